"""Racks in an axis. A candidate is a size of pinion to look for, not a catalogue part."""

import math
from dataclasses import replace
from functools import lru_cache
from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Verdict
from calc_core.drives.protocol import Drive, DriveCandidate, Layout, Transmission
from calc_core.drives.racks import formulas
from calc_core.drives.racks.calculators.rack import EFFICIENCY, PINION, RACK, RATINGS, STEEL
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH, ROTATION, TORQUE, TRAVEL
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.order import Order, to_carry
from calc_core.trials.outcome import Outcome
from calc_core.trials.protocol import Appraisal

PINIONS = (20, 30, 40, 60, 80, 100, 160)
_USUAL_FORCE = 2.5  # N for each mm² of the pinion's diameter squared. Raceway's own, and it only ranks.
_SMALL = ("a small pinion for this force",)
_OWN = {field.name: field for field in RATINGS.fields}
_ENTERED = {  # The axis's fields, by the rating that each stands for.
    key: replace(_OWN[key], name=name, label=label, help=hint or _OWN[key].help)
    for key, name, label, hint in (
        ("feed_force", "rack_force", "Rack's rated feed force", "It counts only with its pinion's diameter."),
        ("life", "rack_life", "Rack's confirmed life", ""),
        ("pitch_error", "rack_pitch_error", "Rack's pitch error", ""),
        ("backlash", "rack_backlash", "Rack's backlash", ""),
    )
}
_STAND_FOR = {f"{RATINGS.name}.{key}": (field.name,) for key, field in _ENTERED.items()} | {
    f"{RATINGS.name}.feed_force": (_ENTERED["feed_force"].name, PINION.name)
}

RackOutcome = Outcome[DriveCandidate]


@lru_cache(maxsize=32)
def _pinion(diameter: float) -> DriveCandidate:
    inertia = formulas.pinion_inertia(STEEL, diameter)
    transmission = Transmission(formulas.lead(diameter), EFFICIENCY, inertia)
    return DriveCandidate(f"Rack, {diameter:g} mm pinion", None, transmission, 0, diameter)


def candidates(duty: DriveDuty) -> list[DriveCandidate]:
    """The verdict does not depend on the pinion, so one trial gives it for all."""
    given = duty.inputs.maybe("pinion_diameter")
    pinions = [_pinion(diameter) for diameter in ((given,) if given else PINIONS)]
    tried = trial(pinions[0], duty)
    verdict: Verdict = "pass" if tried.status == "pass" else "fail" if tried.status == "fail" else "incomplete"
    obstacle = next((check.title for check in tried.obstacles), "")
    force = 0 if given else tried.result.outputs.get("required_force", 0)
    return [
        each._replace(
            mass=STEEL * 1e-9 * (each.own / 2) ** 2 * duty.length(each.own),  # A square bar as wide as the pinion.
            at_best=verdict,
            obstacle=obstacle,
            drawbacks=_SMALL if force > _USUAL_FORCE * each.own**2 else (),
        )
        for each in pinions
    ]


def trial(candidate: DriveCandidate, duty: DriveDuty) -> RackOutcome:
    """A feed force holds for one pinion, so it is not lent to the usual ones."""
    typed = {key: duty.inputs.maybe(field.name) for key, field in _ENTERED.items()}
    if duty.inputs.maybe("pinion_diameter") is None:
        typed["feed_force"] = None
    given = frozenset(key for key, value in typed.items() if value is not None)
    own: dict[str, Any] = {
        "pinion_diameter": candidate.own,
        "efficiency": EFFICIENCY,
        "ratings": Inputs(dict.fromkeys(_OWN) | typed, given, RATINGS.name),
    }
    return Outcome(candidate, duty, RACK, own, duty.attempt(RACK, own))


def parts(outcome: RackOutcome, order: Order, result: Result) -> None:
    figures, inputs = outcome.result.outputs, outcome.duty.inputs
    if "required_force" not in figures:
        return
    needs = [f"rated for a feed force of more than {to_carry(figures['required_force'])} with its pinion"]
    if isinstance(outcome.duty, DriveDuty) and (travel := outcome.duty.required_travel):
        needs.append(f"for {quantity(math.ceil(travel), TRAVEL)}")
    if accuracy := inputs.maybe("accuracy"):
        needs.append(f"pitch error and backlash together within {quantity(accuracy, LENGTH)}")
    order.lack(f"Rack, {quantity(layout(outcome).span, LENGTH)} long, {', '.join(needs)}", 1)
    diameter, torque = quantity(outcome.candidate.own, LENGTH), quantity(figures["pinion_torque"], TORQUE, digits=3)
    order.lack(
        f"Pinion for that rack, pitch diameter {diameter}, for {torque} at "
        f"{quantity(figures['pinion_speed'], ROTATION, digits=3)}, on bearings that carry "
        f"{to_carry(math.hypot(figures['peak_force'], figures['separating_force']))} across its shaft",
        1,
    )
    order.source("Drag chain for the motor's cables", 1)
    result.warn(
        "With a rack, the motor and its gearbox ride on the carriage. Raceway does not add them: see that they are "
        f"among the masses. The teeth also push the carriage off the rack with {to_carry(figures['separating_force'])}."
    )
    if inputs.maybe("rack_force") and not inputs.maybe("pinion_diameter"):
        result.warn("The rack's feed force holds for one pinion. Enter that pinion's pitch diameter too.")


def layout(outcome: RackOutcome) -> Layout:
    return Layout("bar", outcome.duty.length(outcome.candidate.own), outcome.candidate.own)


def describe(outcome: RackOutcome) -> str:
    force = outcome.result.outputs.get("required_force")
    return f"to be rated above {to_carry(force)}" if force else "not a catalogue part"


DRIVE = Drive(
    name="rack",
    title="Rack and pinion",
    calculator=RACK,
    candidates=candidates,
    trial=trial,
    parts=parts,
    layout=layout,
    describe=describe,
    stand_for=lambda _outcome: _STAND_FOR,
    appraise=lambda _outcome: Appraisal(
        ("any length, with no whirl or buckling", "as stiff at the end as at the start"),
        ("the motor rides on the carriage", "backlash", "needs daily grease"),
    ),
    fields=(
        replace(PINION, required=False, help="Of the pitch circle, for a rack. If empty, usual ones are tried."),
        *_ENTERED.values(),
    ),
)
