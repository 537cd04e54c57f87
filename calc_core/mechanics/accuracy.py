"""A required positioning accuracy, held against the sum of a drive's errors."""

from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import Quantity
from calc_core.calculation.result import Column, Result, Table, meets
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import LENGTH

ACCURACY = Quantity(
    "accuracy",
    "Positioning accuracy",
    LENGTH,
    positive=True,
    help="The most that the carriage may be off, anywhere on the stroke.",
    unchecked="positioning accuracy",
)
POSITION_ERROR = Output("position_error", "Positioning error", LENGTH, help="The sum of its errors, if all are known.")
CHECK = ("accuracy", "Positioning error")


class Error(NamedTuple):
    title: str  # Such as "Lead error".
    size: float | None  # None if it is neither published nor entered.
    field: str = ""  # The input that would make it known.


def check_accuracy(errors: Sequence[Error], required: float | None, result: Result, advice: str = "") -> None:
    """The errors are added, which is the worst case. One that is unknown leaves a required accuracy unproven."""
    total = sum(each.size or 0 for each in errors)
    unknown = [each for each in errors if each.size is None]
    if result.explained:
        rows = [(title, "not published" if size is None else size) for title, size, _ in errors]
        result.working.append(Table("Positioning error", (Column("Cause"), Column("Error", LENGTH)), rows))
    if not unknown:
        result.outputs["position_error"] = total
    if required is None:
        return
    if unknown and meets(total, "≤", required):
        names = listed(each.title.lower() for each in unknown)
        known = f" The other errors come to {quantity(total, LENGTH)}." if total else ""
        result.incomplete(*CHECK, f"Not known: {names}.{known}", *(each.field for each in unknown if each.field))
    else:
        result.compare(*CHECK, total, "≤", required, LENGTH, advice=advice)
        result.leave_unchecked("errors of the guide, the frame and the control")
