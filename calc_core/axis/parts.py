"""From a system to the parts to order, their price, and what they are in words."""

import re
from functools import lru_cache

from calc_core.axis.systems import GuideOutcome, guide_of
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.codes.grammar import TYPE, Segment
from calc_core.catalogue.codes.meanings import meaning
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.offers import offer_for
from calc_core.catalogue.parts import Catalogue, Part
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
def in_words(catalogue: Catalogue, text: str) -> dict[str, str]:
    """The ``maker`` and a ``description`` of a valid order code."""
    code = read_code(catalogue, text).code
    assert code
    family, segments = code.grammar.family, code.grammar.segments
    meanings = (
        _detail(segment, code.values[name], code.part)
        for name, segment in segments.items()
        if code.values.get(name) and name != TYPE and len(segment.choices) != 1 and not code.grammar.is_description
    )
    details = "; ".join(dict.fromkeys(filter(None, meanings)))
    maker = family.data.get("maker") or catalogue.sources[family.data["source"]]["maker"]
    title = family.data["title"].removeprefix(maker.split()[0] + " ")
    return {"maker": maker, "description": f"{title}: {details}" if details else title}


def _detail(segment: Segment, text: str, part: Part | None) -> str:
    """The first clause of its meaning. A bare figure gets its label."""
    words = re.split(r"[.:;] ", meaning(segment, text, part).removesuffix("."))[0]
    if segment.number and not segment.meaning:
        words = f"{segment.label} {words}"
    elif not segment.choices and "{" not in (segment.meaning or "{"):
        return ""  # It says what the segment is, and nothing of this part.
    return words[:1].lower() + words[1:] if words[1:2].islower() or words[1:2] == " " else words
