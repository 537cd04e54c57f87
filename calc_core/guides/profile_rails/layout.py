"""Where the blocks sit, and the share of a resultant that each takes."""

from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.fields import Choice, Flag
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Work, meets, quietly
from calc_core.guides.profile_rails import formulas
from calc_core.guides.profile_rails.choice import Block
from calc_core.mechanics.application import Application, Resultant
from calc_core.mechanics.frame import SPACING
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH

TOUCHING = 1  # mm. Blocks with no more of a gap count as touching: Raceway's own allowance.

_COUNTS = {"1": "One", "2": "Two"}
BLOCKS_PER_RAIL = Choice("blocks_per_rail", "Blocks on each rail", _COUNTS, default="2")
WHEELBASE = replace(SPACING[0], required=False, help="Between two blocks on a rail, centre to centre.")
FIELDS = (
    Choice("rails", "Rails", _COUNTS, default="2"),
    BLOCKS_PER_RAIL,
    WHEELBASE,
    replace(SPACING[1], required=False, help="Between two rails, centre to centre."),
)
BLOCKS_TOUCH = Flag("touching", "The two blocks on a rail touch")
_NUMERALS = {"II": 2, "III": 3, "IV": 4}


class Seat(NamedTuple):
    x: int  # The signs of its position; 0 in the middle.
    y: int


class Share(NamedTuple):
    """Of one block. A touching pair that has moment factors of its own takes its pitch and yaw as one."""

    radial: float  # Positive where it presses on the rail.
    lateral: float  # Along +Y.
    roll: float = 0
    pitch: float = 0
    yaw: float = 0


class Layout(NamedTuple):
    rails: int
    per_rail: int
    wheelbase: float = 0
    track: float = 0
    touching: bool = False
    as_pair: bool = False

    @property
    def blocks(self) -> int:
        return self.rails * self.per_rail

    @property
    def is_spaced(self) -> bool:
        """Whether the wheelbase takes pitch and yaw."""
        return self.per_rail == 2 and not self.as_pair

    @property
    def seats(self) -> list[Seat]:
        xs, ys = (1, -1) if self.is_spaced else (0,), (1, -1) if self.rails == 2 else (0,)
        return [Seat(x, y) for x in xs for y in ys]

    @property
    def words(self) -> str:
        return f"{self.blocks} block{'s' * (self.blocks > 1)} on {self.rails} rail{'s' * (self.rails > 1)}"

    def name(self, seat: Seat) -> str:
        place = f"{('', 'front', 'rear')[seat.x]} {('', 'left', 'right')[seat.y]}"
        return " ".join(f"{place} {'pair' if self.as_pair else 'block'}".split())

    def share(self, load: Resultant, seat: Seat, work: Work) -> Share:
        n, along = self.blocks, {"s_x": seat.x, "l_x": self.wheelbase, "n_r": self.rails}
        radial = work(formulas.radial_share if any(seat) else _ALL_RADIAL, R_z=load.z, n=n)
        if any(seat):
            pitched = work(formulas.from_pitch, M_y=load.pitch, **along) if seat.x else 0
            across = {"s_y": seat.y, "l_y": self.track, "n_b": self.per_rail}
            rolled = work(formulas.from_roll, M_x=load.roll, **across) if seat.y else 0
            radial = work(formulas.radial_load, P_z=radial, P_p=pitched, P_q=rolled)
        if seat.x:
            lateral = work(formulas.lateral_load, R_y=load.y, n=n, M_z=load.yaw, **along)
        else:
            lateral = work(formulas.lateral_share, R_y=load.y, n=n)
        return Share(
            radial,
            lateral,
            work(_ROLL, M=load.roll, n=n) if load.roll and not seat.y else 0,
            work(_PITCH, M=load.pitch, n=self.rails) if load.pitch and not seat.x else 0,
            work(_YAW, M=load.yaw, n=self.rails) if load.yaw and not seat.x else 0,
        )


_ALL_RADIAL = formulas.radial_share.named("Radial load", "P_R")
_ROLL, _PITCH, _YAW = (
    formulas.moment_share.named(f"Its {way}", f"M_{way[0].upper()}") for way in ("roll", "pitch", "yaw")
)


@lru_cache(maxsize=16)  # They are the same for every size.
def shares(layout: Layout, application: Application) -> dict[Seat, list[Share]]:
    """Each seat's in each phase."""
    return {seat: [layout.share(load, seat, quietly) for load in application.resultants] for seat in layout.seats}


def read_layout(block: Block, inputs: Inputs, result: Result) -> Layout:
    """A whole order code says how many rails and blocks there are. Refuses blocks that would overlap."""
    values = block.variant.values if block.variant else {}
    matched = _NUMERALS.get(values.get("rails", ""))
    alone = 1 if "length" in values and "rails" not in inputs.given else None  # A code without a numeral.
    rails = _count("rails", matched or alone, "rails", inputs, result)
    per_rail = _count("blocks_per_rail", int(values.get("blocks", 0)), "blocks on each rail", inputs, result)
    track = _spacing("track", block.figures.number("width"), inputs) if rails == 2 else 0
    if per_rail == 1:
        if inputs.flag("touching"):
            raise InputError("touching", "This needs two blocks on each rail.")
        return Layout(rails, 1, 0, track)
    figures = block.figures
    length = block_length(block)
    has_factors = not figures.missing("pair_pitch_factor")
    if inputs.flag("touching"):
        entered = inputs.maybe("wheelbase")
        if entered and length and abs(entered - length) > TOUCHING:
            raise InputError("wheelbase", f"Touching blocks are {quantity(length, LENGTH)} apart. Leave it empty.")
        if not (length or entered or has_factors):
            raise InputError("ratings.length", "Give the length of a block, which is how far apart touching ones are.")
        return Layout(rails, 2, length or entered or 0, track, True, has_factors)
    wheelbase = _spacing("wheelbase", length, inputs)
    touching = bool(length and meets(wheelbase - length, "≤", TOUCHING))
    return Layout(rails, 2, wheelbase, track, touching, touching and has_factors)


def block_length(block: Block) -> float | None:
    """At least: some options lengthen a block by an amount that is not published."""
    return block.figures.number("length") or (block.variant.part.number("length") if block.variant else None)


def _count(name: str, coded: int | None, noun: str, inputs: Inputs, result: Result) -> int:
    count = int(inputs.word(name))
    if not coded:
        if count == 2 and name not in inputs.given:
            result.assume(f"two {noun}", name)
        return count
    if coded > 2:
        raise InputError("block", f"The code has {coded} {noun}, and Raceway sizes one or two.")
    if name in inputs.given and count != coded:
        raise InputError(name, f"The block's code says {coded}. Choose that, or change the code.")
    return coded


def _spacing(name: str, least: float | None, inputs: Inputs) -> float:
    spacing = inputs.maybe(name)
    if spacing is None:
        raise InputError(name, f"With two {'rails' if name == 'track' else 'blocks on a rail'}, give the {name}.")
    if least and meets(spacing, "<", least):
        raise InputError(name, f"The blocks would overlap: the {name} must be at least {quantity(least, LENGTH)}.")
    return spacing
