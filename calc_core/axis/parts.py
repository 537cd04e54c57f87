"""From a system to the parts to order, their price, and what they are in words."""

from functools import lru_cache

from calc_core.axis.systems import GuideOutcome, guide_of
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.codes.in_words import in_words
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.offers import offer_for
from calc_core.catalogue.parts import Catalogue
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
    return priced(order_for(outcome, Trial()))


def priced(order: Order) -> tuple[float, bool]:
    """The price of the parts that have one, and whether that is all of them."""
    total, whole = 0.0, order.is_whole
    for code, count in order.codes.items():
        offer = offer_for(order.catalogue, code)
        if offer and offer.price is not None:
            total += offer.price * count
        else:
            whole = False
    return round(total, 2), whole


@lru_cache(maxsize=256)
def described(catalogue: Catalogue, text: str) -> dict[str, str]:
    """The ``maker`` and a ``description`` of a valid order code."""
    code = read_code(catalogue, text).code
    assert code
    return in_words(code)
