"""The gearbox, the coupling and the brake: what is required of each, held against the figures that are entered."""

from collections.abc import Iterator
from typing import NamedTuple

from calc_core.calculation.fields import Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Relation, Result, Trial
from calc_core.mechanics.accuracy import CHECK
from calc_core.mechanics.thrust import Thrust
from calc_core.motors import formulas
from calc_core.motors.motor import Motor
from calc_core.motors.train import COUPLING, GEARBOX, Train, is_geared, work_torques
from calc_core.quantities.arithmetic import sin
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import GRAVITY, LENGTH, TORQUE

SERVICE_FACTOR = 1.5  # On the torques of all three: Raceway's own.
BRAKE = Quantity("brake_torque", "Brake's torque", TORQUE, positive=True, help="At the motor.")
_FIELDS = {f"{r.name}.{f.name}": f for r in (GEARBOX, COUPLING) for f in r.fields if isinstance(f, Quantity)}
_FIELDS[BRAKE.name] = BRAKE


class Need(NamedTuple):
    path: str  # Of the input that takes the part's own figure.
    value: float
    relation: Relation = "≥"


def is_braked(inputs: Inputs, thrust: Thrust) -> bool:
    return thrust.can_fall or inputs.maybe(BRAKE.name) is not None


def entered_figures(inputs: Inputs) -> dict[str, float]:
    """By their paths."""
    figures = {f"{r.name}.{k}": v for r in (GEARBOX, COUPLING) for k, v in inputs.record(r.name).entered().items()}
    return figures | ({BRAKE.name: brake} if (brake := inputs.maybe(BRAKE.name)) else {})


def check_fittings(
    motor: Motor, train: Train, thrust: Thrust, journal: float | None, inputs: Inputs, result: Result
) -> dict[str, float]:
    """Returns what each figure must meet, by its path."""
    result.heading("Gearbox, coupling and brake")
    needs, entered = list(_needs(motor, train, thrust, journal, inputs, result)), entered_figures(inputs)
    for path, value, relation in needs:
        if path in entered:
            field, name = _FIELDS[path], path.replace(".", "_")
            result.compare(name, field.label, entered[path], relation, value, field.dimension, advice="Choose another.")
    if result.explained:
        if entered:
            figures = (f"{_FIELDS[k].label.lower()} {quantity(v, _FIELDS[k].dimension)}" for k, v in entered.items())
            result.rest_on(f"Entered: {listed(figures)}.", *entered)
        if blank := [need.path for need in needs if need.path not in entered]:
            result.assume("parts that meet the figures to source", *blank)
    return {need.path: need.value for need in needs}


def _needs(
    motor: Motor, train: Train, thrust: Thrust, journal: float | None, inputs: Inputs, result: Result
) -> Iterator[Need]:
    factor, geared = max(SERVICE_FACTOR, inputs.number("required_safety")), is_geared(inputs, train.ratio)
    output = work_torques(train.drive_alone, thrust, 0, Trial())
    peak = result.work(formulas.rating_needed.named("Peak torque at the screw or pulley"), S_T=factor, T=output.peak)
    yield Need("coupling.rated_torque", peak)
    yield Need("coupling.max_speed", output.speed)
    if bore := max(journal or 0, 0 if geared else motor.ratings.number("shaft_diameter") or 0):
        yield Need("coupling.max_bore", bore)
    room = _check_accuracy(motor, train, inputs.maybe("accuracy"), result)
    if geared:
        steady = max(output.rms, output.running, output.holding)
        yield Need("gearbox.peak_torque", peak)
        rule = formulas.rating_needed.named("Continuous torque at the screw or pulley")
        yield Need("gearbox.rated_torque", result.work(rule, S_T=factor, T=steady))
        yield Need("gearbox.max_speed", output.speed * train.ratio)
        if room:
            yield Need("gearbox.backlash", result.work(formulas.backlash, **room), "≤")
    # A steady force that bears some of the weight may fail with the power.
    if motor.braked and (force := max(thrust.holding, thrust.mass * GRAVITY * abs(sin(thrust.incline)))):
        yield Need(BRAKE.name, result.work(formulas.brake_torque, S_T=factor, F_B=force, P_h=train.lead, R=train.ratio))


def _check_accuracy(motor: Motor, train: Train, accuracy: float | None, result: Result) -> dict[str, float] | None:
    """Returns the terms of the backlash, if there is room for any. A loaded stepper may lag by half a step."""
    if accuracy is None:
        return None
    error = 0.0
    if not motor.is_stepper:
        result.leave_unchecked("the encoder's resolution")
    elif angle := motor.ratings.number("step_angle"):
        error = result.work(formulas.step_error, P_h=train.lead, theta=angle, R=train.ratio)
        advice = "A stepper may be off by half a step. Raise the gear ratio, or use a shorter lead or a servo."
        result.compare(*CHECK, error, "<", accuracy, LENGTH, advice=advice)
    else:
        motor.ratings.ask_for(result, *CHECK, ["step_angle"])
    return {"e": accuracy, "e_M": error, "P_h": train.lead} if error < accuracy else None
