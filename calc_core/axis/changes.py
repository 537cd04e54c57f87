"""The single changes to an application that may let something pass."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

from calc_core.calculation.inputs import Inputs
from calc_core.quantities.display import quantity
from calc_core.quantities.units import (
    ACCELERATION,
    FORCE,
    HOURS,
    LENGTH,
    MASS,
    RATE,
    SPEED,
    TEMPERATURE,
    TRAVEL,
    YEARS,
    Dimension,
)

WIDEST = 10  # Times the spacing entered.
_STEPS = 1000
_ROOM_TEMPERATURE = 20
# Checks, by their common names. "motion" stands for one that both speed and acceleration decide, and
# "length" for the longest guide that is made.
_TIME = frozenset({"life_hours", "life_years"})
_LIFE = _TIME | {"life"}
_BENDING = frozenset({"slope", "deflection", "stress"})
LOAD_CHECKS = _LIFE | _BENDING | {"limit_load"}

# Each input that may be lowered: its words, its dimension, and the checks that this may mend.
_LOWERED = {
    "speed": ("a speed", SPEED, _LIFE | {"speed", "motion"}),
    "acceleration": ("an acceleration", ACCELERATION, LOAD_CHECKS | {"acceleration", "motion"}),
    "deceleration": ("braking", ACCELERATION, LOAD_CHECKS | {"acceleration", "motion"}),
    "stroke": ("a stroke", LENGTH, _BENDING | {"length"}),
    "cycles_per_minute": ("a cycle rate", RATE, _TIME),
    "required_life": ("a required travel", TRAVEL, _LIFE),
    "required_hours": ("a required life", HOURS, _LIFE),
    "required_years": ("a required life", YEARS, _LIFE),
}


class Change(NamedTuple):
    """From step 0, which is the input as entered, to the ``last``, which goes farthest."""

    path: str
    cures: frozenset[str]  # Names of checks.
    last: int
    value: Callable[[int], float]
    inputs: Callable[[float], dict[str, Any]]
    words: Callable[[float], str]  # Completes "It would pass with".
    entered: float

    def size(self, value: float) -> float:
        """How large a change it is: the ratio between the two figures, at least 1."""
        low, high = sorted((abs(value), abs(self.entered)))
        return high / low if low else math.inf


def changes(inputs: Inputs) -> Iterator[Change]:
    """The required safety factor and the reliability are never offered."""
    yield from (_widened(name, inputs) for name in ("wheelbase", "track") if inputs.maybe(name))
    if total := sum(row.number("mass") for row in inputs.rows("masses")):
        yield _lightened(total, inputs)
        yield from _in_a_row("masses", "xyz", LENGTH, inputs, lambda row: row.number("mass"))
    yield from _in_a_row("forces", ("fx", "fy", "fz"), FORCE, inputs, lambda _: 1)
    for name, (noun, dimension, cures) in _LOWERED.items():
        if entered := inputs.maybe(name):
            yield _lowered(name, entered, noun, dimension, cures)
    if (temperature := inputs.maybe("temperature")) is not None:
        yield _tempered(temperature)


def _towards_zero(value: float) -> float:
    """To three digits, so that the figure that is tried is the one that is shown."""
    if not value:
        return 0
    places = 2 - math.floor(math.log10(abs(value)))
    return round(math.trunc(round(value * 10.0**places, 6)) / 10.0**places, places)


def _widened(name: str, inputs: Inputs) -> Change:
    entered = inputs.number(name)
    start = math.floor(entered)
    return Change(
        name,
        LOAD_CHECKS | {"track", "wheelbase"},
        math.ceil(WIDEST * entered) - start,
        lambda step: start + step,
        lambda value: {name: value},
        lambda value: f"a {name} of at least {quantity(value, LENGTH, digits=7)}",
        entered,
    )


def _lightened(total: float, inputs: Inputs) -> Change:
    rows = inputs.rows("masses")
    return Change(
        "masses",
        LOAD_CHECKS,
        _STEPS - 1,
        lambda step: total * (1 - step / _STEPS),
        lambda value: {"masses": [row.replaced(mass=row.number("mass") * value / total) for row in rows]},
        lambda value: f"masses of at most {quantity(_towards_zero(value), MASS)} in all",
        total,
    )


def _in_a_row(
    name: str, keys: Sequence[str], dimension: Dimension, inputs: Inputs, weight: Callable[[Inputs], float]
) -> Iterator[Change]:
    """For each key, the row in which it counts for most."""
    rows = inputs.rows(name)

    def change(key: str, row: Inputs) -> Change:
        entered, tag = row.number(key), f"{'m' if name == 'masses' else 'F'}{rows.index(row) + 1}"
        return Change(
            f"{row.path}.{key}",
            LOAD_CHECKS,
            _STEPS,
            lambda step: _towards_zero(entered * (1 - step / _STEPS)),
            lambda value: {name: [each.replaced(**{key: value}) if each is row else each for each in rows]},
            lambda value: f"{key.replace('f', 'F')} = {quantity(value, dimension)} for {row.word('name') or tag}",
            entered,
        )

    for key in keys if rows else ():
        row = max(rows, key=lambda row: abs(row.number(key)) * weight(row))
        if row.number(key):
            yield change(key, row)


def _lowered(name: str, entered: float, noun: str, dimension: Dimension, cures: frozenset[str]) -> Change:
    return Change(
        name,
        cures,
        _STEPS - 1,
        lambda step: _towards_zero(entered * (1 - step / _STEPS)),
        lambda value: {name: value},
        lambda value: f"{noun} of at most {quantity(value, dimension)}",
        entered,
    )


def _tempered(entered: float) -> Change:
    start, way, bound = (
        (math.ceil(entered), -1, "most") if entered > _ROOM_TEMPERATURE else (math.floor(entered), 1, "least")
    )
    return Change(
        "temperature",
        frozenset({"temperature"}),
        abs(start - _ROOM_TEMPERATURE),
        lambda step: start + way * step,
        lambda value: {"temperature": value},
        lambda value: f"a temperature of at {bound} {quantity(value, TEMPERATURE)}",
        entered,
    )
