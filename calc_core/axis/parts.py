"""From a system to the parts to order, and their price."""

from calc_core.axis.systems import GuideOutcome, guide_of
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.offers import offer_for
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH
from calc_core.trials.order import Order


def order_for(outcome: GuideOutcome, result: Result) -> Order:
    """What has to be said about it goes into the result."""
    order, inputs = Order(outcome.duty.catalogue), outcome.duty.inputs
    guide_of(outcome.candidate).parts(outcome, order, result)
    wheelbase, track = (quantity(inputs.number(name), LENGTH, digits=7) for name in ("wheelbase", "track"))
    order.source(f"Rigid carriage plate with a wheelbase of {wheelbase} and a track of {track}", 1)
    return order


def price_of(outcome: GuideOutcome) -> tuple[float, bool]:
    """Of the parts that have a price, and whether that is all of them."""
    order = order_for(outcome, Trial())
    total, whole = 0.0, order.is_whole
    for code, count in order.codes.items():
        offer = offer_for(outcome.duty.catalogue, code)
        if offer and offer.price is not None:
            total += offer.price * count
        else:
            whole = False
    return round(total, 2), whole
