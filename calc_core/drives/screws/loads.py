"""What the screw carries: the phases of the cycle, or load steps in their place."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.fields import LARGEST, Group, Quantity, Rows
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Work, quietly
from calc_core.drives.screws import formulas
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, LENGTH, PERCENT, SPEED

STEPS = Rows(
    "steps",
    "Load steps",
    (
        Quantity("force", "Force", FORCE, required=True, minimum=-LARGEST, help="Negative the other way."),
        Quantity("distance", "Distance", LENGTH, positive=True),
        Quantity("speed", "Or speed", SPEED, positive=True, maximum=1000),
        Quantity("share", "and share of time", PERCENT, positive=True, maximum=100),
    ),
    "step",
    assumed="no loads but those of the cycle",
)
STEPS_GROUP = Group(
    "Load steps",
    (STEPS,),
    folded=True,
    help="For the life, in place of the cycle. Each is the whole force on the nut, over a distance or for a share of "
    "the time at a speed.",
)
_DIRECTIONS = ((1, "pushing out", "F_m1"), (-1, "pushing back", "F_m2"))


class Loads(NamedTuple):
    steps: Sequence[tuple[float, float]]  # Each signed force, with its distance.
    peak: float
    steady: float  # The most without m·a, which is what is left as the carriage comes into position.
    speed: float
    motion: Motion  # That which turns distance into hours.


def cycle_loads(thrust: Thrust, inputs: Inputs) -> Loads:
    out, back = inputs.number("mass"), inputs.maybe("mass_back")
    masses = {True: out, False: out if back is None else back}
    steady = max(abs(leg.force - masses[sum(leg.speeds) > 0] * leg.acceleration) for leg in thrust.legs)
    steady = max(steady if steady > 1e-9 * thrust.peak else 0, thrust.holding)
    return Loads([(leg.force, leg.distance) for leg in thrust.legs], thrust.peak, steady, thrust.speed, thrust.motion)


def read_loads(thrust: Thrust, inputs: Inputs, result: Result) -> Loads:
    cycle, rows = cycle_loads(thrust, inputs), inputs.rows("steps")
    if not rows:
        return cycle
    needed = ("distance",) if "distance" in rows[0].given else ("speed", "share")
    for row in rows:
        for name in ("distance", "speed", "share"):
            if (name in row.given) != (name in needed):
                message = "Give every step a distance, or else every step a speed and a share of the time."
                raise InputError(f"{row.path}.{name}", message)
    forces, motion, speed = [row.number("force") for row in rows], cycle.motion, cycle.speed
    if "speed" in needed:
        speeds, shares = ([row.number(name) for row in rows] for name in needed)
        motion = Motion(speed=result.work(formulas.mean_speed, v=speeds, q=shares, q_all=sum(shares)))
        speed = max(speed, *speeds)
    distances = [math.prod(map(row.number, needed)) for row in rows]
    highest = max(map(abs, forces))
    if highest:
        result.checks[:] = [check for check in result.checks if check.name != "loads"]
    result.rest_on("The life rests on your load steps alone, and not on the mass and forces of the cycle.", "steps")
    result.outputs["peak_force"] = peak = max(cycle.peak, highest)
    loads = Loads(list(zip(forces, distances, strict=True)), peak, max(cycle.steady, highest), speed, motion)
    if max(mean_loads(loads)) < math.cbrt(0.5) * thrust.holding * (1 - 1e-6):  # It may be borne on one way only.
        held = quantity(thrust.holding, FORCE)
        message = f"They are lighter than the {held} that the nut holds even at rest. Each step is the whole force."
        result.incomplete("steps", "Load steps", message, "steps")
    return loads


def mean_loads(loads: Loads, preload: float = 0, work: Work = quietly) -> list[float]:
    """One for each direction. A preload bears on both, until a load lifts the idle side clear."""
    whole, means = sum(distance for _, distance in loads.steps), []
    for sign, words, symbol in _DIRECTIONS:
        own = [(load, way) for force, way in loads.steps if (load := _load(sign * force, preload, work))]
        named = formulas.mean_load.named(f"Mean load, {words}", symbol)
        means.append(work(named, F=[f for f, _ in own], s=[s for _, s in own], s_all=whole) if own else 0)
    return means


def _load(force: float, preload: float, work: Work) -> float:
    if abs(force) >= 2**1.5 * preload:
        return max(force, 0)
    return work(formulas.preloaded, F_pr=preload, F=force) if force > 0 else preload
