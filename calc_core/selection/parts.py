"""From a system to the parts to order, their mass and their price."""

from calc_core.display import quantity
from calc_core.offers import offer_for
from calc_core.result import Result, Trial
from calc_core.selection import bushing_kit, roller_kit
from calc_core.selection.order import Order
from calc_core.selection.trials import Bench, Outcome
from calc_core.units import LENGTH

_MASSES = {"carriage": roller_kit.masses, "slide": bushing_kit.masses}
_FILL = {"carriage": roller_kit.fill, "slide": bushing_kit.fill}


def mass_of(outcome: Outcome, bench: Bench) -> tuple[float, bool]:
    """Of the guides and bearings, and whether that is all: some masses are not published."""
    masses = _MASSES[outcome.candidate.calculator](outcome, bench)
    is_whole = outcome.candidate.mounts_directly and all(mass for mass, _ in masses)
    return sum(mass * count for mass, count in masses if mass), is_whole


def order_for(outcome: Outcome, bench: Bench, result: Result) -> Order:
    """What has to be said about it goes into the result."""
    order = Order(bench.catalogue)
    _FILL[outcome.candidate.calculator](order, outcome, bench, result)
    wheelbase, track = (quantity(bench.inputs.number(name), LENGTH, digits=7) for name in ("wheelbase", "track"))
    order.source(f"Rigid carriage plate with a wheelbase of {wheelbase} and a track of {track}", 1)
    return order


def price_of(outcome: Outcome, bench: Bench) -> tuple[float, bool]:
    """Of the parts that have a price, and whether that is all of them."""
    order = order_for(outcome, bench, Trial())
    total, whole = 0.0, order.is_whole
    for code, count in order.codes.items():
        offer = offer_for(bench.catalogue, code)
        if offer and offer.price is not None:
            total += offer.price * count
        else:
            whole = False
    return round(total, 2), whole
