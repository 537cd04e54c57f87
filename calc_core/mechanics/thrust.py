"""The duty of a drive or a motor: its inputs, and the thrust in each phase of the cycle."""

from dataclasses import replace
from typing import NamedTuple

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import LARGEST, Group, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, InputError, Result, Table, quietly
from calc_core.mechanics.cycle import MOTION_OUTPUTS, plan_cycle
from calc_core.mechanics.formulas import thrust as formulas
from calc_core.mechanics.motion import CYCLE_RATE, RAMPS, STROKE, TOP_SPEED, Motion, read_motion
from calc_core.quantities.records import entity
from calc_core.quantities.units import ACCELERATION, ANGLE, FORCE, GRAVITY, LENGTH, MASS, NUMBER, TIME

FRICTION = Quantity(
    "friction",
    "Friction coefficient",
    NUMBER,
    symbol="mu",
    default=0,
    maximum=10,
    help="Of the guide.",
    assumed="no friction in the guide but its drag",
)
DRAG = Quantity(
    "drag", "Drag", FORCE, symbol="f", default=0, help="Of the guide and its seals.", assumed="no drag of seals"
)
DUTY = Group(
    "Duty",
    (
        Quantity("mass", "Moving mass", MASS, symbol="m", required=True, help="With the carriage."),
        Quantity(
            "incline",
            "Incline",
            ANGLE,
            symbol="theta",
            default=0,
            minimum=-90,
            maximum=90,
            help="90 is vertical. Out is uphill.",
            assumed="level travel",
        ),
        replace(STROKE, required=True),
        replace(TOP_SPEED, positive=True),
        RAMPS[0],
        CYCLE_RATE,
    ),
)
MORE_DUTY = Group(
    "Friction, forces and braking",
    (
        FRICTION,
        DRAG,
        Quantity(
            "extra_force",
            "Extra force",
            FORCE,
            symbol="F_Z",
            default=0,
            help="Against the travel, both ways.",
            assumed="no extra force",
        ),
        replace(RAMPS[1], assumed="braking no harder than the start"),
        Quantity("mass_back", "Mass on the way back", MASS, help="If it differs.", assumed="the same mass both ways"),
        *(
            Quantity(
                f"force_{way}",
                f"Steady force, way {way}",
                FORCE,
                default=0,
                minimum=-LARGEST,
                help="On the carriage, as from a spring or a tool. Positive pushes it out.",
                assumed="no steady force along the travel",
            )
            for way in ("out", "back")
        ),
    ),
    folded=True,
)
DUTY_FIELDS = (*DUTY.fields, *MORE_DUTY.fields)
PEAK_FORCE = Output("peak_force", "Peak force", FORCE, headline=True, help="The highest thrust of the cycle.")
THRUST_OUTPUTS = (Output("holding_force", "Force at rest", FORCE), *MOTION_OUTPUTS)
FALLS = "The load can fall along this axis. It needs a brake and a fall arrest."


class Leg(NamedTuple):
    """One phase of the cycle. All but the distance and the time are signed along +X."""

    name: str
    distance: float
    time: float
    acceleration: float
    speeds: tuple[float, float]  # At its start and its end.
    force: float  # What the drive puts on the carriage, with m·a.


@entity
class Thrust:
    motion: Motion
    stroke: float
    speed: float  # The highest that is reached.
    legs: tuple[Leg, ...]
    peak: float  # This and the next are sizes, without a sign.
    holding: float  # At rest, the greater of the two ways'. Friction is not counted on to help.
    dwell: float  # All the pauses of one cycle; none without a cycle rate.
    mass: float  # The greater of the two ways'.
    incline: float

    @property
    def can_fall(self) -> bool:
        return bool(self.incline and self.mass)

    @property
    def period(self) -> float:
        return sum(leg.time for leg in self.legs) + self.dwell


def read_thrust(inputs: Inputs, result: Result) -> Thrust:
    """From ``DUTY_FIELDS``. It writes its working, ``peak_force`` and ``THRUST_OUTPUTS``."""
    motion = read_motion(inputs, result)
    if not (motion.speed and motion.stroke and motion.time):
        raise InputError("speed", "Give the speed, or the cycles a minute.")
    result.heading("Thrust")
    back, theta = inputs.maybe("mass_back"), inputs.number("incline")
    masses = {"out": inputs.number("mass"), "back": inputs.number("mass") if back is None else back}
    pushes = {way: inputs.number(f"force_{way}") for way in masses}
    differ = masses["out"] != masses["back"] or pushes["out"] != pushes["back"]
    drags = {"mu": inputs.number("friction"), "f": inputs.number("drag"), "F_Z": inputs.number("extra_force")}
    resisting, holding = {}, {}
    for way, m in masses.items():
        work, which = result.work if differ or way == "out" else quietly, f", way {way}" if differ else ""
        against, still = (each.named(each.title + which) for each in (formulas.resistance, formulas.holding_force))
        resisting[way] = work(against, m=m, g=GRAVITY, theta=theta, **drags) * (1 if way == "out" else -1)
        holding[way] = work(still, m=m, g=GRAVITY, theta=theta, F_x=pushes[way]) if theta or pushes[way] else 0.0

    phases = plan_cycle(motion, ways_differ=True).phases
    terms = [{"F_h": holding[p.way], "F_f": resisting[p.way], "m": masses[p.way], "a": p.acceleration} for p in phases]
    legs = tuple(
        Leg(p.name, p.distance, p.distance / 500 / abs(sum(p.speeds)), p.acceleration, p.speeds, formulas.thrust(**own))
        for p, own in zip(phases, terms, strict=True)
    )
    hardest = max(legs, key=lambda leg: abs(leg.force))
    if result.explained:
        result.work(formulas.thrust.named(f"Highest thrust: {hardest.name.lower()}"), **terms[legs.index(hardest)])
        result.working.append(_table(legs))
    dwell = max(0, result.work(formulas.dwell, n_c=motion.rate, t_c=motion.time)) if motion.rate else 0
    peak, at_rest = abs(hardest.force), max(map(abs, holding.values()))
    peak = max(peak, at_rest)
    thrust = Thrust(motion, motion.stroke, motion.speed, legs, peak, at_rest, dwell, max(masses.values()), theta)
    _report(thrust, result)
    return thrust


def _table(legs: tuple[Leg, ...]) -> Table:
    columns = [Column("Phase"), Column("", LENGTH, "s"), Column("", TIME, "t"), Column("", ACCELERATION, "a")]
    rows = [(leg.name, leg.distance, leg.time, leg.acceleration, leg.force) for leg in legs]
    return Table("Thrust in each phase", [*columns, Column("", FORCE, "F")], rows)


def _report(thrust: Thrust, result: Result) -> None:
    result.outputs["peak_force"] = thrust.peak
    if thrust.holding:
        result.outputs["holding_force"] = thrust.holding
    if not thrust.peak:
        result.incomplete("loads", "Loads", "No mass and no force is entered. Enter what it moves.", "mass")
    if thrust.can_fall:
        result.danger(FALLS)
    if not thrust.motion.rate:
        result.assume("no pauses", "cycles_per_minute")
