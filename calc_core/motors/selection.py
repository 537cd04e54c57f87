"""The motors' part in selection."""

import math
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import Any

from calc_core.calculation.fields import PartName
from calc_core.calculation.result import Check, Result
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.protocol import Coupling, MotorCandidate, Motors, Transmission
from calc_core.motors import formulas
from calc_core.motors.calculators.motor import MOTOR
from calc_core.motors.fittings import BRAKE, is_braked
from calc_core.motors.limits import PROTECTED
from calc_core.motors.motor import CURVE, MOTOR_TYPE, RATINGS, Motor, filled
from calc_core.motors.sieve import GEARBOX_EFFICIENCY as USUAL_EFFICIENCY
from calc_core.motors.sieve import MotorSieve, train_of
from calc_core.motors.train import COUPLING, GEARBOX, GEARBOX_EFFICIENCY, RATIO, is_geared
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import POWER
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.order import Order
from calc_core.trials.outcome import Outcome

RATIOS = (1, 2, 3, 5, 7, 10, 15, 20, 30, 50)
_EASY_SPEED = 0.9  # Of the top speed. The control needs the rest to catch up: Raceway's own rule.
# The axis would hand an input named as the calculator's to the guides as well.
_OWN = {"ratings": "motor_ratings", "curve": "motor_curve"}


def is_pinned(duty: DriveDuty) -> bool:
    inputs = duty.inputs
    return bool(inputs.part("motor") or inputs.record(_OWN["ratings"]).given or filled(inputs.rows(_OWN["curve"])))


def candidates(duty: DriveDuty) -> Sequence[MotorCandidate]:
    """In their order of rank. It raises ``InputError`` for a motor whose entered figures contradict each other."""
    inputs = duty.inputs
    kind, braked = inputs.word(MOTOR_TYPE.name), is_braked(inputs, duty.thrust)
    if not is_pinned(duty):
        return _listed(duty.catalogue, kind, braked)
    main, entered = inputs.part("motor"), (inputs.record(_OWN["ratings"]), inputs.rows(_OWN["curve"]))
    return [_candidate(main, Motor(main, *entered, kind, braked=braked))]


@lru_cache(maxsize=16)
def _listed(catalogue: Catalogue, kind: str, braked: bool) -> tuple[MotorCandidate, ...]:
    mains = map(standard, catalogue.parts("motor"))
    every = (_candidate(main, Motor(main, None, (), "", braked=braked)) for main in mains)
    wanted = [each for each in every if kind in ("", each.own.kind)]
    most = max((each.power for each in wanted), default=0)
    wanted = [each._replace(power=each.power or most) for each in wanted]  # What is unknown never ranks as small.
    return tuple(sorted(wanted, key=lambda each: (bool(each.drawbacks), each.power, each.own.most_torque or 0)))


def _candidate(main: Variant | None, motor: Motor) -> MotorCandidate:
    points = motor.curve.points if motor.curve else []
    if motor.rated_speed and motor.rated_torque:
        points = [(motor.rated_speed, motor.rated_torque)]
    power = motor.ratings.number("rated_power") or max((n * T * math.pi / 30 for n, T in points), default=0)
    drawbacks = {
        "Its motor's torque at speed is not known": not power,
        "Its motor's curve is in doubt": motor.doubt,
        "Its stepper is not listed with a brake": main
        and motor.is_stepper
        and motor.braked
        and not motor.braked_inertia,
    }
    name = motor.name or f"Your {motor.kind}"
    return MotorCandidate(name, main, power, motor, tuple(words for words, holds in drawbacks.items() if holds))


def ratios(duty: DriveDuty) -> Sequence[float]:
    """Whoever describes a gearbox means to have one."""
    fixed = duty.inputs.maybe(RATIO.name)
    return (fixed,) if fixed else RATIOS[is_geared(duty.inputs, 1) :]


def strain(candidate: MotorCandidate, transmission: Transmission, ratio: float, duty: DriveDuty) -> str:
    most = candidate.own.speed_limit
    is_near = most and formulas.motor_speed(duty.thrust.speed, ratio, transmission.lead) > _EASY_SPEED * most
    return "The motor runs near its top speed" if is_near else ""


def trial(candidate: MotorCandidate, coupling: Coupling, duty: DriveDuty) -> Outcome[MotorCandidate]:
    inputs, train = duty.inputs, train_of(coupling.transmission, coupling.ratio, duty)
    own: dict[str, Any] = {
        "motor": candidate.main,
        "lead": train.lead,
        "ratio": train.ratio,
        "efficiency": train.efficiency,
        "drive_inertia": train.drive_inertia,
        "idle_torque": train.idle_torque or None,
        "gearbox_efficiency": train.gearbox_efficiency if is_geared(inputs, train.ratio) else None,
        "journal": coupling.journal,
        "accuracy": None if coupling.accuracy is None else max(coupling.accuracy, 1e-6),  # Its field takes no zero.
    }
    if is_pinned(duty):
        own |= {name: inputs.value(theirs) for name, theirs in _OWN.items()}
    own = {name: value for name, value in own.items() if value is not None}
    result = duty.attempt(MOTOR, own)
    result.checks = [_in_axis_terms(check, duty) if check.needs else check for check in result.checks]
    return Outcome(candidate, duty, MOTOR, own, result)


def blames_drive(outcome: Outcome[MotorCandidate]) -> bool:
    """The sieve knows neither the drive's journal nor what it leaves of an accuracy."""
    bore = outcome.duty.inputs.record(COUPLING.name).maybe("max_bore")
    if bore and outcome.own.get("journal", 0) > bore * (1 + 1e-6):
        return True
    is_slack = any(check.name == "gearbox_backlash" for check in outcome.obstacles)
    return is_slack and outcome.status == "fail" and not outcome.candidate.own.is_stepper


def _in_axis_terms(check: Check, duty: DriveDuty) -> Check:
    """Figures that are entered with no motor pinned would describe another one."""
    if not is_pinned(duty) and any(path.partition(".")[0] in _OWN for path in check.needs):
        return replace(check, needs=("motor",), message=f"{check.message} Pin this motor before you enter a figure.")

    def renamed(path: str) -> str:
        name, dot, rest = path.partition(".")
        return _OWN.get(name, name) + dot + rest

    return replace(check, needs=tuple(map(renamed, check.needs)))


def parts(outcome: Outcome[MotorCandidate], order: Order, result: Result) -> None:
    if main := outcome.candidate.main:
        order.add(main, 1)
        if note := main.part.family.data["code"].get("note"):
            result.note(f"{main.name}: {note}")
    for line in outcome.worked.outputs.get("to_source", ()):
        order.source(line["text"], line["quantity"])


def describe(outcome: Outcome[MotorCandidate]) -> str:
    motor: Motor = outcome.candidate.own
    power, frame = motor.ratings.number("rated_power"), motor.ratings.number("nema_size")
    size = quantity(power, POWER) if power else f"NEMA {number(frame)}" if frame else ""
    what = f"{size} {motor.kind}" if size else motor.kind.capitalize()
    gearing = f"geared {number(outcome.own['ratio'])}:1" if "gearbox_efficiency" in outcome.own else "direct"
    return f"{what}{' with brake' * motor.braked}, {gearing}"


MOTORS = Motors(
    calculator=MOTOR,
    candidates=candidates,
    is_pinned=is_pinned,
    ratios=ratios,
    sieve=MotorSieve,
    strain=strain,
    trial=trial,
    blames_drive=blames_drive,
    parts=parts,
    describe=describe,
    fields=(
        PartName("motor", "Motor", "motor", blank="Raceway chooses"),
        replace(RATIO, default=None, assumed="", help="If empty, the usual ones are tried."),
        replace(MOTOR_TYPE, blank="Any"),
        replace(
            RATINGS,
            name=_OWN["ratings"],
            fields=tuple(replace(each, label=f"Motor's {each.label.lower()}") for each in RATINGS.fields),
        ),
        replace(CURVE, name=_OWN["curve"], label="Motor's curve", noun="point of the motor's curve"),
        replace(GEARBOX_EFFICIENCY, help=f"If empty, {USUAL_EFFICIENCY}."),
        GEARBOX,
        COUPLING,
        BRAKE,
        PROTECTED,
    ),
    # No maker here publishes a life, or a limit on shocks or dirt. Every result says that they are not checked.
    heeds=("required_life", "required_hours", "required_years", "reliability", "shock", "dirty"),
)
