"""Ball screws in the axis's selection."""

from dataclasses import replace
from typing import Any

from calc_core.drives.protocol import Drive, DriveCandidate, Layout
from calc_core.drives.screws.calculators.screw import SCREW
from calc_core.drives.screws.limits import PROTECTED
from calc_core.drives.screws.precision import TEMPERATURE_RISE
from calc_core.drives.screws.selection.kit import parts
from calc_core.drives.screws.selection.screening import SHOCKS, Build, candidates
from calc_core.mechanics.screw_shaft import coupling_seat
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import LENGTH
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.outcome import Outcome
from calc_core.trials.protocol import Appraisal


def trial(candidate: DriveCandidate, duty: DriveDuty) -> Outcome[DriveCandidate]:
    build: Build = candidate.own
    own: dict[str, Any] = {"screw": candidate.main, "span": build.span, "ends": build.ends, "length": build.length}
    own["shock"] = SHOCKS[duty.inputs.word("shock")]
    optional = {"support": build.support and build.support.variant, "grade": build.grade, "no_play": build.no_play}
    own |= {name: value for name, value in optional.items() if value}
    return Outcome(candidate, duty, SCREW, own, duty.attempt(SCREW, own))


def layout(outcome: Outcome[DriveCandidate]) -> Layout:
    build: Build = outcome.candidate.own
    return Layout(
        "shaft", build.span, build.screw.outer, build.support and coupling_seat(build.support.bore), build.length
    )


def describe(outcome: Outcome[DriveCandidate]) -> str:
    build: Build = outcome.candidate.own
    ends = "both ends fixed" if build.ends == "fixed" else "one end fixed"
    return f"{number(build.screw.diameter)} × {quantity(build.screw.lead, LENGTH)}, {ends}"


def appraise(outcome: Outcome[DriveCandidate]) -> Appraisal:
    build: Build = outcome.candidate.own
    good, bad = ["Stiff and efficient"], ["Needs machined ends and regular grease"]
    if error := outcome.result.outputs.get("position_error"):
        good.append(f"Positions within {quantity(error, LENGTH, digits=2)}")
    if outcome.result.outputs.get("holding_force"):
        bad.append("Does not hold the load by itself")
    if outcome.duty.inputs.flag("dirty"):
        bad.append("Needs covers against dirt")
    if build.ends == "fixed":
        bad.append("Two fixed ends must be set with a pretension")
    return Appraisal(good, bad)


DRIVE = Drive(
    name="ball-screw",
    title="Ball screw",
    calculator=SCREW,
    candidates=candidates,
    trial=trial,
    parts=parts,
    layout=layout,
    describe=describe,
    appraise=appraise,
    fields=(replace(TEMPERATURE_RISE, assumed=""), PROTECTED),  # The screw's own result says what it assumes.
)
