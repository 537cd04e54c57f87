"""The timing belts' part in the design of a whole axis."""

from dataclasses import replace
from typing import Any

from calc_core.drives.belts.calculators.belt import BELT, TEETH
from calc_core.drives.belts.selection.candidates import (
    LENGTH_MADE,
    PULLEY_TEETH,
    belt_length,
    candidates,
    is_unconfirmed,
)
from calc_core.drives.belts.selection.kit import parts
from calc_core.drives.belts.stiffness import PITCH_ERROR
from calc_core.drives.protocol import Drive, DriveCandidate, Layout
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, LENGTH
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.outcome import Outcome
from calc_core.trials.protocol import Appraisal


def trial(candidate: DriveCandidate, duty: DriveDuty) -> Outcome[DriveCandidate]:
    pairing, span = candidate.own
    own = {"belt": candidate.main, "teeth": pairing.teeth, "span": span}
    result = duty.attempt(BELT, own)
    if is_unconfirmed(pairing, span):  # In its own calculator, the belt is one that the user has found.
        length = quantity(belt_length(pairing, span), LENGTH, digits=7)
        result.incomplete("length", LENGTH_MADE, f"The sources do not show that one of {length} is made.")
    return Outcome(candidate, duty, BELT, own, result)


def layout(outcome: Outcome[Any]) -> Layout:
    pairing, span = outcome.candidate.own
    return Layout("loop", span, pairing.diameter, length=belt_length(pairing, span))


def describe(outcome: Outcome[Any]) -> str:
    belt, lead = outcome.candidate.own[0].belt, quantity(outcome.candidate.transmission.lead, LENGTH)
    return f"{'endless' if belt.is_endless else 'open'} belt, {quantity(belt.width, LENGTH)} wide, {lead} a turn"


def appraise(outcome: Outcome[Any]) -> Appraisal:
    outputs = outcome.result.outputs
    bad = ["No published life or pitch error"]
    if "stretch" in outputs:
        bad.insert(0, f"Stretches by {quantity(outputs['stretch'], LENGTH, digits=2)} under the peak force")
    if "shaft_load" in outputs:
        bad.append(f"Loads its pulleys' shafts with {quantity(outputs['shaft_load'], FORCE, digits=2)}")
    return Appraisal(["Fast at any length, with no shaft to whirl", "Light, and runs without grease"], bad)


DRIVE = Drive(
    name="belt",
    title="Timing belt",
    calculator=BELT,
    candidates=candidates,
    trial=trial,
    parts=parts,
    layout=layout,
    describe=describe,
    appraise=appraise,
    fields=(
        replace(TEETH, name=PULLEY_TEETH, label="Teeth of a belt's pulleys", help="If empty, usual ones."),
        PITCH_ERROR,
    ),
    # No belt has a life formula. The ratings are for continuous duty, and every result says so.
    heeds=("required_life", "required_hours", "required_years", "hours_per_year", "reliability"),
)
