"""The four questions that the axis asks of any technology: candidates, a trial, a parts list and shapes."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import KW_ONLY, field
from typing import Any, Generic, NamedTuple, TypeVar

from calc_core.calculation.fields import Field
from calc_core.calculation.result import Result, Sketch
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty
from calc_core.trials.order import Order
from calc_core.trials.outcome import Candidate, Outcome

C = TypeVar("C", bound=Candidate)
O = TypeVar("O", bound=Outcome[Any])  # noqa: E741


class Appraisal(NamedTuple):
    """What a system is good and bad at on one duty, in a few short phrases without full stops."""

    good: Sequence[str] = ()
    bad: Sequence[str] = ()  # Besides its drawbacks and its verdict.


def as_its_calculator_draws(outcome: Outcome[Any]) -> Sequence[Sketch]:
    return outcome.worked.sketches


@entity
class Technology(Generic[C, O]):
    """Each answer depends on its arguments alone, so the axis may ask again with a ``Duty.varied``.

    That is how it finds a remedy, and how what one part adds to the duty can be passed on to the next.
    """

    _: KW_ONLY
    candidates: Callable[[Duty], Sequence[C]]  # It may leave out what cannot be ordered, or cannot work.
    trial: Callable[[C, Duty], O]
    parts: Callable[[O, Order, Result], None]  # What has to be said about the order goes into the result.
    shapes: Callable[[O], Sequence[Sketch]] = as_its_calculator_draws
    fields: tuple[Field, ...] = ()  # What the axis's form asks for its sake. Two technologies may share a field.
    # For each check that is its own, the common one that the same changes mend, as ``axis.changes`` names them.
    checks_like: Mapping[str, str] = field(default_factory=dict)
