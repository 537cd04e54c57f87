"""An operating limit: the maker's own or, where there is none, a credited general one.

Beyond the maker's limit a check fails. Beyond a general one it is incomplete, until the maker's own is entered.
"""

from typing import NamedTuple

from calc_core.calculation.result import Check, Relation, Result, meets
from calc_core.mechanics.ratings import Ratings
from calc_core.quantities.units import Dimension


class General(NamedTuple):
    value: float
    credit: str  # Completes "A general limit, …", with the short title of its source.


GENERAL_LOAD_SHARE = General(50, "up to which the life formula holds (SKF Handbuch Linearführungen)")


class Demand(NamedTuple):
    """What the machine asks of a part, under the name and the title of its check."""

    name: str
    title: str
    value: float
    dimension: Dimension
    relation: Relation = "≤"
    advice: str = ""
    instead: str = ""  # As in ``Check``.


def check_demand(demand: Demand, own: float | None, general: General, field: str | None, result: Result) -> None:
    """``own`` is the maker's limit, and ``field`` the input that takes it, if the form has one."""
    name, title, value, dimension, relation, advice, instead = demand
    if own is not None:
        result.compare(name, title, value, relation, own, dimension, advice=advice, instead=instead)
        return
    figures = (value, relation, general.value, dimension)
    if meets(value, relation, general.value):
        result.checks.append(Check(name, title, "pass", f"A general limit, {general.credit}.", *figures))
        result.assume("general limits where the maker's own are missing", *filter(None, [field]))
    else:
        message = f"That is a general limit, {general.credit}. Beyond it, only the maker's own figure will do."
        result.checks.append(Check(name, title, "incomplete", message, *figures, (field,) if field else (), instead))


def check_limit(demand: Demand, part: Ratings, key: str, general: General, result: Result) -> None:
    check_demand(demand, part.number(key), general, part.path(key), result)
