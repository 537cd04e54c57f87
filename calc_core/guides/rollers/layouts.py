"""The arrangements of a roller carriage: which roller sits where."""

from functools import cached_property, lru_cache

from calc_core.calculation.fields import Choice, Group, PartName
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Part
from calc_core.guides.rollers import formulas
from calc_core.guides.rollers.choice import catalogue_roller, choose_roller
from calc_core.guides.rollers.options import SUFFIXES, with_options
from calc_core.guides.rollers.rails import refuse_overlapping_rails
from calc_core.guides.rollers.ratings import Roller
from calc_core.guides.rollers.seats import Carrying, Opposed, Seat, Sideways
from calc_core.mechanics.frame import CORNERS, Frame
from calc_core.quantities.display import quantity
from calc_core.quantities.records import record
from calc_core.quantities.units import LENGTH

ARRANGEMENT = Choice(
    "arrangement",
    "Arrangement",
    {
        "between": "Guide between the rollers",
        "outside": "Guides outside the rollers",
        "flat": "Flat rails, 12 rollers",
        "floating": "Fixed and floating side",
    },
    default="between",
)
FIXED_SIDE = Choice("fixed_side", "Fixed side", {"left": "Left (+Y)", "right": "Right (−Y)"}, default="left")
OTHER_ROLLERS = Group(
    "Other rollers",
    (
        PartName("counter_roller", "Counter rollers", "roller", blank="The same", help="On flat rails."),
        PartName("side_roller", "Side rollers", "roller", blank="The same", help="On flat rails."),
        PartName(
            "floating_roller", "Floating rollers", "roller", blank="The matching size", help="On a floating side."
        ),
        FIXED_SIDE,
    ),
    folded=True,
)
_ROLES = ("supporting", "counter")
_USED_BY = {"counter_roller": "flat", "side_roller": "flat", "floating_roller": "floating"}
ASSUMPTIONS = {
    "flat": "Each corner has a supporting, a counter and a side roller, each loaded radially and one way only. "
    "The track is between the supporting rollers, and z is measured from the side rollers' middle.",
    "floating": "Each corner has a roller above its guide and one below, with their axes along Y. The fixed side takes "
    "all side load, half on each V roller of a corner. The track is between the guides, and z is from their middle.",
}
Seating = list[tuple[tuple[Seat, ...], Roller]]  # Runs of seats, each with the roller that they hold.


@record
class Rollers:
    """``others`` are by the name of their input."""

    arrangement: str
    main: Roller
    others: dict[str, Roller]
    fixed_side: int  # The sign of its y.

    @cached_property
    def distinct(self) -> list[Roller]:
        return list(dict.fromkeys([self.main, *self.others.values()]))

    def seated(self, wheelbase: float, track: float, result: Result) -> Seating | None:
        """None if the roller's size is needed and not known. Refuses a carriage whose rollers would overlap."""
        largest = max(roller.diameter or 0 for roller in self.distinct)
        for name, spacing in (("track", track), ("wheelbase", wheelbase)):
            if spacing <= largest:
                size = quantity(largest, LENGTH)
                raise InputError(
                    name, f"The rollers would overlap: the {name} must be more than their diameter, {size}."
                )
        for roller in self.distinct:
            if roller.part:
                refuse_overlapping_rails(roller.part, self.arrangement, track)
        main, frame = self.main, Frame(wheelbase, track)
        if self.arrangement == "flat":
            held = (main, self.others["counter_roller"], self.others["side_roller"])
            return list(zip(flat_seats(frame), held, strict=True))
        angle = main.number("contact_angle") if main.profile == "v" else None
        if self.arrangement == "floating":
            seats = _floating_seats(frame, self.fixed_side, angle or 0)
            return [((seat,), main if seat.holds_sideways else self.others["floating_roller"]) for seat in seats]
        between = self.arrangement == "between"
        distance = _contact_distance(main, track, between=between, result=result)
        if distance is None:
            return None
        return [(tuple(Opposed(corner, Frame(wheelbase, distance), angle, between) for corner in CORNERS), main)]


@lru_cache(maxsize=4)
def flat_seats(frame: Frame) -> list[tuple[Seat, ...]]:
    """Those of the supporting, the counter and the side rollers."""
    carrying = [tuple(Carrying(corner, frame, role) for corner in CORNERS) for role in _ROLES]
    return [*carrying, tuple(Sideways(corner, frame) for corner in CORNERS)]


@lru_cache(maxsize=4)
def _floating_seats(frame: Frame, fixed_side: int, angle: float) -> list[Carrying]:
    return [Carrying(corner, frame, role, corner.y == fixed_side, angle) for role in _ROLES for corner in CORNERS]


def choose_rollers(inputs: Inputs, result: Result) -> Rollers:
    arrangement = inputs.word("arrangement")
    main = choose_roller(inputs, result, "flat" if arrangement == "flat" else "v")
    others = {}
    for name, user in _USED_BY.items():
        variant = inputs.part(name)
        if user != arrangement:
            if variant:
                raise InputError(name, f"This is only for the arrangement “{ARRANGEMENT.options[user]}”.")
            continue
        if user == "floating":
            variant = variant or _matching(inputs.part("roller"))
        if name not in inputs.given:
            result.assume(f"{name.replace('_', ' ')}s of the same size", name)
        others[name] = _other(with_options(variant, inputs), main, result) if variant else main
    if arrangement == "flat":
        for name, roller in {"roller": main, **others}.items():
            if roller.profile != "flat":
                grooved = roller.name or "Your roller"
                raise InputError(name, f"{grooved} has a V groove. Flat rails need flat rollers, such as PK or GC.")
    if arrangement == "floating":
        if main.profile != "v":
            raise InputError("roller", "The fixed side needs V rollers that take axial load, such as RKU.")
        if others["floating_roller"].profile == "v":
            raise InputError("floating_roller", "This side needs floating or flat rollers, such as RKUL or PK.")
    return Rollers(arrangement, main, others, 1 if inputs.word("fixed_side") == "left" else -1)


def _other(variant: Variant, main: Roller, result: Result) -> Roller:
    """What is entered for the main roller holds wherever the same part sits."""
    other = catalogue_roller(variant, None, result)
    return main if other.part is main.part and other.published == main.published else other


def floating_partner(roller: Part) -> Part | None:
    """The floating roller of the same diameter that runs on the same rail."""
    for rail in fitting(roller, "rail"):
        for other in fitting(rail, "roller"):
            if other.figures["profile"].value == "floating" and other.number("diameter") == roller.number("diameter"):
                return other
    return None


def _matching(fixed: Variant | None) -> Variant:
    partner = fixed and floating_partner(fixed.part)
    if not (fixed and partner):
        raise InputError("floating_roller", "Choose the rollers of the floating side.")
    matching = standard(partner)
    for suffix in set(SUFFIXES.values()).intersection(fixed.values.values()):
        matching = matching.with_suffix(suffix) or matching
    return matching


def _contact_distance(roller: Roller, track: float, *, between: bool, result: Result) -> float | None:
    """None if the roller's size is not known."""
    diameter, offset = roller.diameter, roller.number("contact_offset")
    if offset is not None and roller.name and "contact_offset" not in roller.published:
        raise InputError("ratings.contact_offset", f"This is for Rolbloc only, not for {roller.name}. Leave it empty.")
    if offset is not None:
        if between and track <= 2 * offset:
            least = quantity(2 * offset, LENGTH)
            raise InputError("track", f"The rails would overlap: the track must be more than {least}.")
        return result.work(formulas.rolbloc_between if between else formulas.rolbloc_outside, l_y=track, l_h=offset)
    if diameter is None:
        return None
    return result.work(formulas.contact_between if between else formulas.contact_outside, l_y=track, D_e=diameter)
