"""When a guide passes and no drive train does: the one change that would help most."""

from collections.abc import Iterable, Iterator
from functools import cache
from typing import Any

from calc_core.axis.changes import Change, changes
from calc_core.axis.drive_choice import ANY_DRIVE, DriveChoice
from calc_core.axis.remedies import Advice, Remedy, advice_of, first_step
from calc_core.axis.systems import MOTORS
from calc_core.axis.trains import Train
from calc_core.calculation.fields import Field, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError
from calc_core.trials.drive_duty import DriveDuty

_EASED = ("speed", "acceleration", "stroke", "masses", "temperature")
_STEPS = 16  # Each step is a search of its own, so they are coarse.


def advise(drives: DriveChoice) -> Advice | None:
    """What the user has fixed is given up first, since that costs the machine nothing."""
    duty = drives.duty.axis
    found = list(_releases(drives))
    if not found or drives.is_pinned:  # A pinned part may be one that the user must make do with.
        eased = (_least(each, drives) for each in changes(duty.inputs) if each.path in _EASED)
        found += filter(None, eased)
    return advice_of(found, duty) if found else None


def _passing(drives: DriveChoice, values: dict[str, Any]) -> Train | None:
    """Raises ``InputError`` if the values contradict the other inputs."""
    return DriveChoice(DriveDuty(drives.duty.axis.varied(**values), drives.duty.drag)).passing


def _releases(drives: DriveChoice) -> Iterator[Remedy]:
    inputs, (motor, ratio, *_) = drives.duty.axis.inputs, MOTORS.fields
    for name, value, words in (
        (ratio.name, None, "another gear ratio"),
        ("drive_choice", None, "another drive"),
        (motor.name, None, "another motor"),
        ("drive", ANY_DRIVE, "another kind of drive"),
        ("accuracy", None, "no required accuracy"),
    ):
        if inputs.value(name) not in (value, None, "") and (train := _passing(drives, {name: value})):
            yield Remedy(name, value or "", train.name, words, 1)
    for path, field, values in _entered(MOTORS.fields[2:], inputs):
        if train := _passing(drives, values):
            is_freed = MOTORS.is_pinned(drives.duty) and not MOTORS.is_pinned(train.driven.duty)
            words = "another motor" if is_freed else f"a part with another figure for “{field.label}”"
            yield Remedy(path, "", train.name, words, 1)


def _entered(fields: Iterable[Field], inputs: Inputs) -> Iterator[tuple[str, Field, dict[str, Any]]]:
    """Each figure that is entered, with its path and the values that leave it out."""
    for field in fields:
        if isinstance(field, Record):
            record = inputs.record(field.name)
            for each in field.fields:
                if each.name in record.given:
                    without = record.overlaid(Inputs({each.name: None}, frozenset()))
                    yield f"{field.name}.{each.name}", each, {field.name: without}
        elif isinstance(field, Quantity) and field.name in inputs.given:
            yield field.name, field, {field.name: None}


def _least(change: Change, drives: DriveChoice) -> Remedy | None:
    def value(step: int) -> float:
        return change.value((change.last + 1) * step // _STEPS)

    def is_refused(step: int) -> bool:
        try:
            drives.duty.axis.varied(**change.inputs(value(step)))
        except InputError:
            return True  # Too slow for the cycle rate.
        return False

    @cache
    def at(step: int) -> Train | None:
        return _passing(drives, change.inputs(value(step)))

    most = first_step(is_refused, _STEPS) - 1
    if not (most and at(most)):
        return None
    step = first_step(lambda step: bool(at(step)), most)
    train = at(step)
    assert train
    return Remedy(change.path, value(step), train.name, change.words(value(step)), change.size(value(step)))
