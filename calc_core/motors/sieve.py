"""Which transmissions a motor can turn through a gear ratio, found without a trial of each.

The limits are the calculator's own. The torques are its formulas with the sums over the cycle taken once.
"""

import math
from bisect import bisect_left, bisect_right
from collections.abc import Iterable, Iterator, Sequence
from functools import partial
from typing import NamedTuple

from calc_core.calculation.result import Trial, Verdict
from calc_core.drives.protocol import MotorCandidate, Transmission
from calc_core.motors import formulas
from calc_core.motors.fittings import BRAKE, SERVICE_FACTOR, check_fittings, entered_figures
from calc_core.motors.formulas import TURN
from calc_core.motors.limits import STEADY_SHARE, at_rest, check_surroundings, inertia_limits, margin
from calc_core.motors.motor import Motor
from calc_core.motors.train import Train, direction, is_geared
from calc_core.trials.drive_duty import DriveDuty

GEARBOX_EFFICIENCY = 0.9  # Raceway's own. It becomes a requirement on the gearbox.
_SLACK = 1 + 1e-8  # More than a check allows for rounding.


def train_of(transmission: Transmission, ratio: float, duty: DriveDuty) -> Train:
    inputs, (lead, efficiency, inertia, idle) = duty.inputs, transmission
    share = (inputs.maybe("gearbox_efficiency") or GEARBOX_EFFICIENCY) if is_geared(inputs, ratio) else 1
    coupling, gearbox = (inputs.record(name).maybe("inertia") or 0 for name in ("coupling", "gearbox"))
    return Train(lead, efficiency * share, inertia, idle, coupling, ratio, share, gearbox)


class _Reach(NamedTuple):
    """The most that a motor allows at any speed, and the travel in one turn of it that follows from that."""

    peak: float
    steady: float
    rest: float
    inertia: float
    shortest: float
    longest: float  # Behind a gearbox without losses.


class MotorSieve:
    def __init__(self, duty: DriveDuty, transmissions: Sequence[Transmission]) -> None:
        self._duty, self._transmissions = duty, transmissions
        self._by_lead = sorted(range(len(transmissions)), key=transmissions.__getitem__)
        self._leads = [transmissions[place].lead for place in self._by_lead]
        self._best = max((each.efficiency for each in transmissions), default=1)
        self._reaches: dict[tuple[Motor, bool], _Reach | None] = {}
        self._gearings: dict[float, Train] = {}
        self._entered = entered_figures(duty.inputs)
        self._has_fittings = bool(self._entered or duty.inputs.maybe("accuracy"))
        self._fits: dict[tuple[object, ...], bool] = {}

        thrust = duty.thrust
        legs = [(leg.force, leg.acceleration, direction(leg), leg.time / thrust.period) for leg in thrust.legs]
        self._ramps = [leg[:3] for leg in legs if leg[1]]  # The peak is in one of them.
        self._ff, self._aa, self._ss, self._fa, self._fs = (
            sum(leg[i] * leg[j] * leg[3] for leg in legs) for i, j in ((0, 0), (1, 1), (2, 2), (0, 1), (0, 2))
        )
        self._ff += thrust.holding**2 * thrust.dwell / thrust.period
        # Forces to which inertia and idle torque can only add.
        self._peak_force = max((abs(f) for f, a, s in self._ramps if f * a >= 0 and f * s >= 0), default=0)
        self._rms_force = math.sqrt(self._ff) if self._fs >= 0 else 0

    def __call__(self, candidate: MotorCandidate, ratio: float, worst: Verdict) -> Iterable[int]:
        if worst == "fail":
            return range(len(self._leads))
        key = candidate.own, worst == "pass"
        if key not in self._reaches:
            self._reaches[key] = self._reach(*key)
        if not (reach := self._reaches[key]):
            return ()
        shortest, longest = reach.shortest * ratio, reach.longest * ratio
        if self._entered:
            least, most = self._fitted_leads(ratio)
            shortest, longest = max(shortest, least), min(longest, most)
        first, last = bisect_left(self._leads, shortest), bisect_right(self._leads, longest)
        return self._places(sorted(self._by_lead[first:last]), reach, ratio, *key) if first < last else ()

    def _fitted_leads(self, ratio: float) -> tuple[float, float]:
        """Bounds on the lead, from the speeds and torques that the entered gearbox, coupling and brake allow."""
        thrust, most = self._duty.thrust, partial(_entered_or_unlimited, self._entered)
        fastest = min(most("coupling.max_speed"), most("gearbox.max_speed") / ratio)
        torques = (
            (min(most("coupling.rated_torque"), most("gearbox.peak_torque")) * self._best, self._peak_force),
            (most("gearbox.rated_torque") * self._best, self._rms_force),
            (most(BRAKE.name) * ratio, thrust.holding),
        )
        arm = min([math.inf, *(torque / force for torque, force in torques if force)]) / SERVICE_FACTOR
        return formulas.motor_speed(thrust.speed, 1, fastest) / _SLACK, TURN * arm * _SLACK

    def _reach(self, motor: Motor, strict: bool) -> _Reach | None:
        inputs, thrust = self._duty.inputs, self._duty.thrust
        known = (motor.curve.end if motor.curve else 0, motor.rated_speed or 0)
        fastest = min(motor.speed_limit or math.inf, max(known) if strict else math.inf) * _SLACK
        if not fastest or (strict and not motor.inertia):
            return None
        factor = margin(motor, inputs)
        peak = motor.peak_at(0).torque / factor * _SLACK
        steady = math.inf if motor.is_stepper else STEADY_SHARE * motor.steady_at(0).torque * _SLACK
        rest, is_sure = at_rest(motor, factor)
        if strict and thrust.holding and not is_sure:
            return None
        own, general = inertia_limits(motor, formulas.moves(thrust.period))
        limit = general.value if strict and general else own
        inertia = limit * motor.inertia * _SLACK if limit and motor.inertia else math.inf
        loads = (peak, self._peak_force), (steady, self._rms_force), (rest * _SLACK, thrust.holding)
        arm = min([math.inf, *(torque * self._best / force for torque, force in loads if force)])
        longest = TURN * min(arm, math.sqrt(inertia / thrust.mass) if thrust.mass else math.inf)
        shortest = formulas.motor_speed(thrust.speed, 1, fastest)
        if shortest > longest:
            return None
        if inputs.flag("corrosive") or inputs.maybe("temperature") is not None:
            check_surroundings(motor, inputs, trial := Trial())
            if not _will_do(trial, strict):
                return None
        return _Reach(peak, steady, rest * _SLACK, inertia, shortest, longest)

    def _places(self, places: list[int], reach: _Reach, ratio: float, motor: Motor, strict: bool) -> Iterator[int]:
        duty, thrust = self._duty, self._duty.thrust
        if ratio not in self._gearings:
            self._gearings[ratio] = train_of(Transmission(1, 1, 0), ratio, duty)
        *_, coupling, _, share, gearbox = self._gearings[ratio]
        ff, aa, ss, fa, fs = self._ff, self._aa, self._ss, self._fa, self._fs
        rotor, mass, holding, squared = motor.inertia or 0, thrust.mass, thrust.holding, ratio * ratio
        limits: dict[float, tuple[float, float]] = {}
        for place in places:
            lead, efficiency, inertia, idle = self._transmissions[place]
            arm, turning = lead / (TURN * ratio), (inertia + coupling) / squared + gearbox
            # A phase's torque is k · force + c · acceleration + i · direction.
            k, c, i = arm / (efficiency * share), (rotor + turning) / arm, idle / (ratio * share)
            if mass * arm * arm + turning > reach.inertia or k * holding > reach.rest:
                continue
            mean = k * (k * ff + 2 * c * fa + 2 * i * fs) + c * c * aa + i * i * ss
            most, steady = limits.get(lead) or reach[:2]
            if mean > steady * steady:
                continue
            peak = max(k * holding, *[abs(k * f + c * a + i * s) for f, a, s in self._ramps])
            if peak > most:
                continue
            if lead not in limits:
                most, steady = limits[lead] = self._limits(
                    motor, formulas.motor_speed(thrust.speed, ratio, lead), strict
                )
                if peak > most or mean > steady * steady:
                    continue
            if not self._has_fittings or self._has_room(motor, place, ratio, strict):
                yield place

    def _has_room(self, motor: Motor, place: int, ratio: float, strict: bool) -> bool:
        """Whether the fittings will do. Few of a motor's figures bear on that, so most motors share an answer."""
        duty, figures = self._duty, map(motor.ratings.number, ("shaft_diameter", "step_angle"))
        if (key := (place, ratio, strict, motor.is_stepper, *figures)) not in self._fits:
            train = train_of(self._transmissions[place], ratio, duty)
            check_fittings(motor, train, duty.thrust, None, duty.inputs, trial := Trial())
            self._fits[key] = _will_do(trial, strict)
        return self._fits[key]

    def _limits(self, motor: Motor, speed: float, strict: bool) -> tuple[float, float]:
        """The permitted peak and RMS torque at this speed. No peak is below the first where a pass cannot be had."""
        peak, is_sure = motor.peak_at(speed)
        steady, is_steady = (math.inf, True) if motor.is_stepper else motor.steady_at(speed)
        if strict and not (is_sure and is_steady):
            return -1, 0
        return peak / margin(motor, self._duty.inputs) * _SLACK, STEADY_SHARE * steady * _SLACK


def _entered_or_unlimited(entered: dict[str, float], path: str) -> float:
    return entered.get(path, math.inf)


def _will_do(trial: Trial, strict: bool) -> bool:
    return all(check.status == "pass" if strict else check.status != "fail" for check in trial.checks)
