"""The rails that a roller runs on, and the room that two of them take."""

from dataclasses import replace
from functools import lru_cache

from calc_core.calculation.result import InputError, meets
from calc_core.catalogue.fits import Fit, fits_of
from calc_core.catalogue.parts import Part
from calc_core.quantities.display import quantity
from calc_core.quantities.records import record
from calc_core.quantities.units import LENGTH

FAR_APART = 600  # mm. The maker gives no distance from which one side should float; this is Raceway's own.


@record
class Rail:
    part: Part
    holes: str  # The suffix that the maker's layout asks for, if it does.
    offset: float | None  # From its base to the axis of a V roller.
    beside_holes: bool = False  # The roller has room on the drilled face.
    on_plain_faces: bool = True  # It is listed for the faces without holes.

    @property
    def is_ground(self) -> bool:
        return self.part.code.get("finish") == "M"

    def least_track(self, arrangement: str) -> float:
        """V rails between the rollers stand back to back. Flat ones may lie on either side, so the wider counts."""
        if arrangement == "flat":
            return max(self.part.number("h") or 0, self.part.number("S") or 0)
        return 2 * self.offset if arrangement == "between" and self.offset else 0


@lru_cache(maxsize=1024)
def rails_for(roller: Part) -> tuple[Rail, ...]:
    """Those listed for it, the lightest first.

    A carriage needs three faces of a flat rail, so one roller runs on the drilled one. Where the maker lists rails with
    room for that, only those count, and first those that are listed for the other faces too.
    """
    every = [_rail(roller, fit) for fit in fits_of(roller) if fit.part.family.kind == "rail"]
    plain = {rail.part for rail in every if not rail.beside_holes}
    listed: dict[Part, Rail] = {}
    for rail in [each for each in every if each.beside_holes] or every:
        listed.setdefault(rail.part, replace(rail, on_plain_faces=rail.part in plain))
    return tuple(sorted(listed.values(), key=lambda r: (not r.on_plain_faces, r.part.number("mass_per_metre") or 0)))


def _rail(roller: Part, fit: Fit) -> Rail:
    table = fit.table or {}
    return Rail(fit.part, table.get("holes", ""), _offset(roller, fit), table.get("beside_holes", False))


def _offset(roller: Part, fit: Fit) -> float | None:
    groove, point = roller.number("T"), fit.part.number("H")
    return groove + point if groove and point else fit.value


@lru_cache(maxsize=1024)
def _slimmest(roller: Part, arrangement: str) -> tuple[float, Rail | None]:
    needs = ((rail.least_track(arrangement), rail) for rail in rails_for(roller))
    return min(needs, key=lambda each: each[0], default=(0, None))


def refuse_overlapping_rails(roller: Part, arrangement: str, track: float) -> None:
    least, slimmest = _slimmest(roller, arrangement)
    if slimmest and meets(track, "<", least):
        pair = f"two {slimmest.part.designation} {'side by side' if arrangement == 'flat' else 'back to back'}"
        raise InputError("track", f"The rails would overlap: {pair} need a track of {quantity(least, LENGTH)}.")
