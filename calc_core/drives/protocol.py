"""What the axis asks of a drive and of the motors.

A drive's ``selection`` has a ``DRIVE``, and the motors' has ``MOTORS``. There are too many pairs to try each in its
calculator, so both answer twice: quickly for all, and then with a trial for the few that lead.
"""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import KW_ONLY
from typing import Any, NamedTuple

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Field
from calc_core.calculation.result import Result, Verdict
from calc_core.catalogue.codes.variants import Variant
from calc_core.quantities.records import entity
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.order import Order
from calc_core.trials.outcome import Outcome
from calc_core.trials.protocol import Appraisal, C, O, Technology


class Transmission(NamedTuple):
    """A drive as its motor feels it, at the shaft that is turned."""

    lead: float  # The travel in one turn, in mm.
    efficiency: float
    inertia: float  # Of all that turns or runs with it, in kg·m², without the carriage and its load.
    idle_torque: float = 0  # Against the turning, whatever the load.


class DriveCandidate(NamedTuple):
    """One way to build a drive: a part, on its supports or its pulleys."""

    name: str  # No other candidate has it, and it does not change with the duty.
    main: Variant | None  # None if the catalogue has no such parts.
    transmission: Transmission
    mass: float  # Roughly, in kg. It only ranks, and is never shown.
    own: Any = None  # What else its technology needs to keep.
    # No trial ends better than this. If it is not "pass", ``obstacle`` is the title of a check that says why.
    at_best: Verdict = "pass"
    obstacle: str = ""
    drawbacks: Sequence[str] = ()  # Phrases for what an engineer would avoid though it passes. They rank it lower.
    grave: int = 0  # So many of them should put it behind almost any other.

    @property
    def demerits(self) -> int:
        return len(self.drawbacks) + 2 * self.grave


class Layout(NamedTuple):
    """What a sketch of the axis shows of a drive."""

    shape: str  # "shaft" between two bearings, "loop" round two pulleys, or "bar" along which the motor rides.
    span: float  # Between the bearings or the pulleys' centres, or the bar's length.
    diameter: float  # Of the shaft, the pulleys or the pinion.
    journal: float | None = None  # The diameter that a coupling grips, if it is known.
    length: float | None = None  # Of its main part, if that is ordered by length.


@entity
class Drive:
    _: KW_ONLY
    name: str  # As the axis's input ``drive`` has it.
    title: str
    calculator: Calculator
    candidates: Callable[[DriveDuty], Sequence[DriveCandidate]]  # All of them, those that cannot work too.
    trial: Callable[[DriveCandidate, DriveDuty], Outcome[Any]]
    parts: Callable[[Outcome[Any], Order, Result], None]  # What has to be said about the order goes into the result.
    layout: Callable[[Outcome[Any]], Layout]
    describe: Callable[[Outcome[Any]], str]  # A few words to stand under its name, such as "20 × 10 mm, fixed ends".
    appraise: Callable[[Outcome[Any]], Appraisal]
    fields: tuple[Field, ...] = ()  # What the axis's form asks for its sake.
    heeds: Collection[str] = ()  # Requirements of the axis that its trial meets, though its calculator does not ask.
    # Those of its fields that stand for an input of its calculator under another name.
    stand_for: Callable[[Outcome[Any]], Mapping[str, Sequence[str]]] = lambda _outcome: {}


class MotorCandidate(NamedTuple):
    name: str
    main: Variant | None  # None for a motor that the user describes.
    power: float  # In W: a servo's rating, or the most on a stepper's curve. It ranks.
    own: Any = None
    drawbacks: Sequence[str] = ()


class Coupling(NamedTuple):
    """What a motor turns, and through what."""

    transmission: Transmission
    ratio: float  # 1 without a gearbox.
    journal: float | None = None
    accuracy: float | None = None  # What the drive leaves of a required accuracy.


# For a motor, a ratio and the worst verdict that will do: in rising order, the places of the transmissions with which
# its trial may end so well. It may name too many, but never too few.
Sieve = Callable[[MotorCandidate, float, Verdict], Iterable[int]]


@entity
class Motors:
    _: KW_ONLY
    calculator: Calculator
    candidates: Callable[[DriveDuty], Sequence[MotorCandidate]]  # If the user has pinned one, that alone.
    is_pinned: Callable[[DriveDuty], bool]
    ratios: Callable[[DriveDuty], Sequence[float]]  # Rising. If the user has fixed one, that alone.
    sieve: Callable[[DriveDuty, Sequence[Transmission]], Sieve]
    # A drawback of this motor with this transmission and ratio, or "". It is asked before a trial, so it must be quick.
    strain: Callable[[MotorCandidate, Transmission, float, DriveDuty], str]
    trial: Callable[[MotorCandidate, Coupling, DriveDuty], Outcome[Any]]
    blames_drive: Callable[[Outcome[Any]], bool]  # Whether it fails in a way that no other motor or ratio would mend.
    parts: Callable[[Outcome[Any], Order, Result], None]  # With the gearbox, the coupling and the brake.
    describe: Callable[[Outcome[Any]], str]
    fields: tuple[Field, ...] = ()  # The first names the motor to pin, and the second fixes the ratio.
    heeds: Collection[str] = ()


@entity
class Listing(Technology[C, O]):
    """A table of drives under an axis that asks for guides alone. A drive's ``selection`` may have a ``LISTING``."""

    _: KW_ONLY
    output: Output  # The axis's output that lists its trials. The label heads their table.
    noun: str  # Heads the column of names.
    columns: Sequence[Choice | Output]  # Inputs and outputs of its calculator, to show for each.
    demand: Output  # What the axis needs of any of them. Its label completes "The axis needs a".
