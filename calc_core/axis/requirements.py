"""A requirement that never reaches a part's calculator is not met, so it keeps the part from passing."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from calc_core.calculation.calculator import Calculator
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome

_REQUIREMENTS = {
    "required_life": "Life",
    "required_hours": "Life in hours",
    "required_years": "Life in years",
    "required_safety": "Safety factor",
    "temperature": "Temperature",
    "corrosive": "Corrosion",
    "dirty": "Dirt",
    "shock": "Shocks",
    "reliability": "Reliability",
    "accuracy": "Positioning accuracy",
}

_ASKS_NOTHING = (False, "steady", "varying", "90")


def unheeded(calculator: Calculator, heeds: tuple[str, ...], duty: Duty) -> list[str]:
    """The requirements that the user states, and that neither the calculator nor its technology's trial reads."""
    inputs = duty.inputs
    return [name for name in _unread(calculator, heeds) if name in inputs.given and _asks(inputs.value(name))]


def mark_unheeded(outcome: Outcome[Any], names: Iterable[str], noun: str) -> None:
    for name in names:
        outcome.result.incomplete(name, _REQUIREMENTS[name], f"This kind of {noun} is not checked for it.", name)


def _asks(value: object) -> bool:
    return not (isinstance(value, bool | str) and value in _ASKS_NOTHING)


@cache
def _unread(calculator: Calculator, heeds: tuple[str, ...]) -> list[str]:
    heeded = {*heeds, *(field.name for field in calculator.fields)}
    return [name for name in _REQUIREMENTS if name not in heeded]
