"""The parts of a slide on four bushings."""

from calc_core.calculation.result import Result
from calc_core.guides.bushings.selection.shafting import HELD
from calc_core.guides.bushings.selection.trial import SlideOutcome
from calc_core.guides.bushings.shaft_supply import describe
from calc_core.guides.protocol import Build
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH
from calc_core.trials.order import Order, to_carry

_BUSHINGS, _SHAFTS = 4, 2


def build(outcome: SlideOutcome) -> Build:
    """The housings' mass is not known."""
    steel = shafts.own_weight(shafts.DENSITY, 1, outcome.shaft.diameter, 0) * (outcome.shaft.length or 0)
    masses = [(outcome.candidate.main.part.number("mass"), _BUSHINGS), (steel, _SHAFTS)]
    return Build(outcome.shafting.part if outcome.shafting else None, masses, is_whole=False)


def parts(outcome: SlideOutcome, order: Order, result: Result) -> None:
    bushing, shaft = outcome.candidate.main, outcome.shaft
    diameter, length = (quantity(size or 0, LENGTH, digits=7) for size in shaft[:2])
    if outcome.shafting:
        order.add(describe(outcome.shafting, shaft).text, _SHAFTS)
    else:
        order.lack(f"Hardened and ground shaft of {diameter}, {length} long", _SHAFTS)
    order.add(bushing, _BUSHINGS)

    load = outcome.result.outputs.get("bearing_load", 0)
    outside, long = bushing.number("outside_diameter"), bushing.number("length")
    size = f" ({quantity(outside, LENGTH)} across, {quantity(long, LENGTH)} long)" if outside and long else ""
    housing = "Open housing" if shaft.drilled else "Housing"
    order.lack(f"{housing} for {bushing.designation}{size}, to carry {to_carry(load)}", _BUSHINGS)
    if shaft.drilled:
        order.lack(f"Support rail for a shaft of {diameter}, {length} long, with its screws", _SHAFTS)
        return
    carrying = f"for a shaft of {diameter}, to carry {to_carry(2 * load)} and the shaft"
    for fixed in SUPPORTS[outcome.duty.inputs.word("ends")].fixed:
        order.lack(f"End support {carrying}{', clamped so that it cannot tilt' if fixed else ''}", _SHAFTS)
    result.assume(f"each end support holds {quantity(HELD * shaft.diameter, LENGTH)} of the shaft")
