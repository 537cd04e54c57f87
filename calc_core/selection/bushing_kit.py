"""The parts of a slide on four bushings."""

from calc_core.display import quantity
from calc_core.formulas import shafts
from calc_core.models.shaft_supply import describe
from calc_core.models.shaft_supports import SUPPORTS
from calc_core.result import Result
from calc_core.selection.order import Order, to_carry
from calc_core.selection.shafting import HELD
from calc_core.selection.trials import Bench, Outcome
from calc_core.units import LENGTH

_BUSHINGS, _SHAFTS = 4, 2


def masses(outcome: Outcome, bench: Bench) -> list[tuple[float | None, int]]:
    """Each with its count."""
    shaft = bench.shaft(outcome.candidate)
    steel = shafts.own_weight(shafts.DENSITY, 1, shaft.diameter, 0) * (shaft.length or 0)
    return [(outcome.candidate.bearing.part.number("mass"), _BUSHINGS), (steel, _SHAFTS)]


def fill(order: Order, outcome: Outcome, bench: Bench, result: Result) -> None:
    bushing, shaft = outcome.candidate.bearing, bench.shaft(outcome.candidate)
    diameter, length = (quantity(size or 0, LENGTH, digits=7) for size in shaft[:2])
    if outcome.shaft:
        order.add(describe(outcome.shaft, shaft).text, _SHAFTS)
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
    for fixed in SUPPORTS[bench.inputs.word("ends")].fixed:
        order.lack(f"End support {carrying}{', clamped so that it cannot tilt' if fixed else ''}", _SHAFTS)
    result.assume(f"each end support holds {quantity(HELD * shaft.diameter, LENGTH)} of the shaft")
