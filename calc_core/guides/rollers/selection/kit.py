"""The parts of a roller carriage and its rails."""

from typing import NamedTuple

from calc_core.calculation.result import InputError, Result, Trial
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.fits import fitting
from calc_core.guides.protocol import Build
from calc_core.guides.rollers.calculators.lubrication import FELT_LIMITS, PER_RACEWAY, PINS_PER_PIECE, lubricator_for
from calc_core.guides.rollers.calculators.rail import RAIL
from calc_core.guides.rollers.carriage import needs_floating_side
from calc_core.guides.rollers.choice import axle_bore, eccentric_form
from calc_core.guides.rollers.followers.hardness import SOFTEST, TABLED
from calc_core.guides.rollers.options import suffixes_of
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.guides.rollers.rails import Rail
from calc_core.guides.rollers.selection.rail_choice import PLATED
from calc_core.guides.rollers.selection.sets import FOLLOWERS
from calc_core.guides.rollers.selection.trial import RollerOutcome
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import HARDNESS, LENGTH
from calc_core.trials.duty import Duty
from calc_core.trials.order import Order, to_carry


class Kit(NamedTuple):
    rollers: int  # Of the main kind; a floating side has as many again.
    rails: int
    raceways: int  # That the main rollers run on; likewise.


KITS = {"v": Kit(4, 2, 2), "floating": Kit(4, 4, 2), "flat": Kit(12, 2, 6), FOLLOWERS: Kit(12, 2, 6)}
_HOLE = {"hole_diameter": "a hole of {}", "counterbore_diameter": "a counterbore of {}"}


def build(outcome: RollerOutcome) -> Build:
    candidate, kit, rail, rail_mass = outcome.candidate, KITS[outcome.candidate.system], outcome.rail, None
    if rail and (per_metre := RailPattern.of(rail.part).mass_per_metre):
        rail_mass = per_metre * outcome.ordered_length / 1000
    masses = [*((each.number("mass"), kit.rollers) for each in candidate.rated), (rail_mass, kit.rails)]
    unsealed = candidate.system == FOLLOWERS and not candidate.main.with_marked("sealed")
    too_wide = candidate.system == "v" and needs_floating_side("between", outcome.duty.track)
    found = {
        "No eccentric form": candidate.lacks_eccentric,
        "Too wide without a floating side": too_wide,
        "Rail's edge not listed for it": rail and not rail.on_plain_faces,
        "No seals against dirt": unsealed and outcome.duty.inputs.flag("dirty"),
    }
    drawbacks = [words for words, holds in found.items() if holds]
    return Build(rail.part if rail else None, masses, candidate.mounts_directly, drawbacks)


def parts(outcome: RollerOutcome, order: Order, result: Result) -> None:
    kit = KITS[outcome.candidate.system]
    pieces = (_tracks if outcome.candidate.system == FOLLOWERS else _rails)(order, outcome, result)
    for roller in outcome.candidate.rated:
        _rollers(order, _with_options(roller, outcome), outcome, result)
    for roller in outcome.candidate.rated:
        _lubricators(order, roller, kit.raceways, outcome.duty, result)
    if outcome.rail and pieces and (pins := fitting(outcome.rail.part, "pin")):
        order.add(standard(pins[0]), PINS_PER_PIECE * kit.rails * pieces)


def _with_options(variant: Variant, outcome: RollerOutcome) -> Variant:
    for flag, suffix in suffixes_of(variant.part).items():
        if outcome.own.get(flag):
            variant = variant.with_suffix(suffix) or variant
    return variant


def _rollers(order: Order, roller: Variant, outcome: RollerOutcome, result: Result) -> None:
    count, name = KITS[outcome.candidate.system].rollers, roller.designation
    if eccentric := eccentric_form(roller):
        order.add(roller, count // 2)
        order.add(eccentric, count // 2)
        result.note(f"Half the {name} are eccentric, to take up play. Put the concentric ones on the more loaded side.")
    else:
        order.add(roller, count)
        result.warn(f"{name} has no eccentric form with published ratings, so half the rollers need adjusters.")
    outputs = outcome.result.outputs
    loads = [f"{to_carry(load)} {way}ly" for way in ("radial", "axial") if (load := outputs.get(f"{way}_load"))]
    carrying = f", to carry {listed(loads)}" if loads else ""
    if bore := axle_bore(roller.part):
        axle = f"with its nut, for the {quantity(bore, LENGTH)} bore of {name}{carrying}"
        order.lack(f"Axle {axle}", count if eccentric else count // 2)
        if not eccentric:
            order.lack(f"Eccentric or adjustable axle {axle}", count // 2)
    elif not eccentric:
        stud = roller.number("d1")
        size = f"{quantity(stud, LENGTH)} " if stud else ""
        order.lack(f"Adjustable mounting for the {size}stud of {name}{carrying}", count // 2)


def _lubricators(order: Order, roller: Variant, raceways: int, duty: Duty, result: Result) -> None:
    corrosive, dirty = duty.inputs.flag("corrosive"), duty.inputs.flag("dirty")
    count = raceways * PER_RACEWAY["wipe" if dirty else "oil"]
    if lubricator := lubricator_for(roller.part, corrosive=corrosive):
        order.add(lubricator, count)
        result.leave_unchecked("whether the lubricators have room", "overtravel")
        result.leave_unchecked(FELT_LIMITS)
        if corrosive:
            order.source(f"Lubricant for the dry felts of {lubricator.designation} that suits the corrosive duty", 1)
    else:
        what = "Lubricator and wiper" if dirty else "Lubricator, or a grease point,"
        oil = ", without mineral oil" if corrosive else ""
        order.source(f"{what} for a raceway of {roller.designation}{oil}", count)


def track_hardness(outcome: RollerOutcome) -> float:
    """That for which the followers are sized or, if it is too soft to be sized for, the least that will do."""
    entered = outcome.duty.inputs.maybe("track_hardness")
    return max(TABLED if entered is None else entered, outcome.result.outputs.get("least_track_hardness", SOFTEST))


def _tracks(order: Order, outcome: RollerOutcome, result: Result) -> int:
    """Returns the number of pieces that have a code, as ``_rails`` does."""
    follower, outputs, hardness = outcome.candidate.main, outcome.result.outputs, track_hardness(outcome)
    steel = "corrosion-resistant steel" if outcome.duty.inputs.flag("corrosive") else "steel"
    width = follower.number("ring_width")
    order.lack(
        f"Flat track of {steel}, at least {quantity(outcome.length, LENGTH, digits=7)} long and "
        f"{quantity(hardness, HARDNESS)} hard, with a free width of {quantity(width, LENGTH) if width else 'the ring'} "
        f"on its top, underside and outer edge, to carry {to_carry(outputs.get('radial_load', 0))} under a "
        f"{follower.figures()['ring'].value} ring of {quantity(outcome.candidate.size, LENGTH)} outside diameter",
        KITS[FOLLOWERS].rails,
    )
    result.note("Let each track stand out from its support, with its screws clear of the three running faces.")
    if (least := outputs.get("least_track_hardness", hardness)) < hardness:
        result.note(f"At this load a track of {quantity(least, HARDNESS)} would do as well.")
    return 0


def _rails(order: Order, outcome: RollerOutcome, result: Result) -> int:
    """Returns the number of pieces in each."""
    rail, length, count = outcome.rail, outcome.length, KITS[outcome.candidate.system].rails
    plated = (
        outcome.duty.inputs.flag("corrosive") and rail is not None and bool(standard(rail.part).with_suffix(PLATED))
    )
    laid = rail and _lay(rail, length, outcome.duty, plated=plated)
    if not (rail and laid):
        what = rail.part.designation if rail else f"Hardened rail for {outcome.candidate.name}"
        order.lack(f"{what}, at least {quantity(length, LENGTH, digits=7)} long", count)
        return 0
    for code in laid.outputs["codes"]:
        order.add(code, count)
    hole = [words.format(quantity(size, LENGTH)) for key, words in _HOLE.items() if (size := rail.part.number(key))]
    if holes := laid.outputs.get("holes"):
        order.source(f"Rail screw for {' with '.join(hole) or rail.part.designation}", holes * count)
    _explain_rail(rail, outcome, result)
    if (pieces := int(laid.outputs["pieces"])) > 1:
        result.note(f"Each rail is {pieces} pieces. On the order, say that they must be matched.")
    return pieces


def _lay(rail: Rail, length: float, duty: Duty, *, plated: bool) -> Result | None:
    """None if it is too long for an order code."""
    wanted = {"length": length, "standard_length": True, "drilling": rail.holes, "nickel_plated": plated}
    try:
        laid = RAIL.answer({"rail": rail.part.designation, **wanted}, duty.catalogue, Trial())
    except InputError:
        return None
    return None if laid.errors else laid


def _explain_rail(rail: Rail, outcome: RollerOutcome, result: Result) -> None:
    listed_rails, why = outcome.candidate.rails, outcome.why_ground
    if why and not rail.is_ground:
        result.warn(f"Heavy duty needs ground rails, and {why}. Make sure that {rail.part.designation} is ground.")
    elif why and not all(each.is_ground for each in listed_rails):
        result.note(f"The rails are ground, because {why}.")
    elif not rail.is_ground and any(each.is_ground for each in listed_rails):
        result.assume("no need of a ground rail's accuracy", "ground_rails")
    if rail.beside_holes:
        result.note(
            f"One roller of each corner runs beside the fixing holes, so they are {rail.holes}. Let the rail stand out "
            "from its support, to leave its top, its underside and its edge free."
        )
    if not rail.on_plain_faces:
        result.leave_unchecked("whether the rail's edge is wide enough for the side rollers")
    if others := [each.part.designation for each in listed_rails if each is not rail]:
        result.note(f"The maker also lists {listed(others)} for this roller.")
