"""From a system to the parts to order, and their price."""

from calc_core.axis.systems import GuideOutcome, guide_of
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.offers import offer_for
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import LENGTH
from calc_core.trials.order import Order


def order_for(outcome: GuideOutcome, result: Result) -> Order:
    """What has to be said about it goes into the result."""
    duty, candidate, order = outcome.duty, outcome.candidate, Order(outcome.duty.catalogue)
    guide_of(candidate).parts(outcome, order, result)
    spacing = (("wheelbase", duty.wheelbase, candidate.places), ("track", duty.track, candidate.lines))
    sizes = [f"a {name} of {quantity(size, LENGTH, digits=7)}" for name, size, count in spacing if count > 1]
    order.source(f"Rigid carriage plate{f' with {listed(sizes)}' if sizes else ''}", 1)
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
