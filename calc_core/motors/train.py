"""What lies between a motor and its load, and the torque at each end of it through the cycle."""

from typing import NamedTuple

from calc_core.calculation.fields import Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, InputError, Result, Table, meets
from calc_core.mechanics.thrust import Leg, Thrust
from calc_core.motors import formulas
from calc_core.quantities.units import ANGLE, FORCE, INERTIA, LENGTH, NUMBER, ROTATION, TIME, TORQUE

RATIO = Quantity(
    "ratio",
    "Gear ratio",
    NUMBER,
    symbol="R",
    default=1,
    minimum=0.1,
    maximum=10_000,
    help="Turns of the motor for one of the screw or pulley.",
    assumed="a gear ratio of 1",
)
GEARBOX_EFFICIENCY = Quantity(
    "gearbox_efficiency",
    "Gearbox's efficiency",
    NUMBER,
    symbol="eta_G",
    minimum=0.01,
    maximum=1,
    help="Its part of the whole efficiency.",
)
GEARBOX = Record(
    "gearbox",
    "Gearbox",
    (
        Quantity("peak_torque", "Gearbox's peak torque", TORQUE, positive=True, help="At its output."),
        Quantity("rated_torque", "Gearbox's continuous torque", TORQUE, positive=True, help="At its output."),
        Quantity("max_speed", "Gearbox's highest speed", ROTATION, positive=True, help="At its input."),
        Quantity("backlash", "Gearbox's backlash", ANGLE, maximum=360, help="For arcmin, type the unit."),
        Quantity("inertia", "Gearbox's inertia", INERTIA, symbol="J_G", help="At its input."),
    ),
)
COUPLING = Record(
    "coupling",
    "Coupling",
    (
        Quantity("rated_torque", "Coupling's torque", TORQUE, positive=True),
        Quantity("max_speed", "Coupling's highest speed", ROTATION, positive=True),
        Quantity("max_bore", "Coupling's largest bore", LENGTH, positive=True),
        Quantity("inertia", "Coupling's inertia", INERTIA, symbol="J_C", help="It sits on the screw or pulley."),
    ),
)


class Train(NamedTuple):
    lead: float
    efficiency: float  # Of the whole.
    drive_inertia: float
    idle_torque: float
    coupling_inertia: float
    ratio: float = 1
    gearbox_efficiency: float = 1
    gearbox_inertia: float = 0

    @property
    def drive_alone(self) -> "Train":
        """What the gearbox's output and the coupling turn."""
        efficiency = min(1, self.efficiency / self.gearbox_efficiency)
        return Train(self.lead, efficiency, self.drive_inertia, self.idle_torque, self.coupling_inertia)


class Torques(NamedTuple):
    """At the shaft that turns a train. Only those of the legs have a sign."""

    speed: float
    load_inertia: float
    legs: list[float]
    peak: float
    rms: float
    running: float
    holding: float


def is_geared(inputs: Inputs, ratio: float) -> bool:
    return ratio != 1 or bool(inputs.record(GEARBOX.name).given)


def read_train(inputs: Inputs) -> Train:
    ratio, whole = inputs.number("ratio"), inputs.number("efficiency")
    share = inputs.maybe("gearbox_efficiency") if is_geared(inputs, ratio) else None
    if share and meets(share, "<", whole):
        raise InputError("efficiency", "This is of the whole train, so it cannot be above the gearbox's.")
    coupling, gearbox = (inputs.record(name).maybe("inertia") or 0 for name in ("coupling", "gearbox"))
    drive = inputs.number("drive_inertia"), inputs.number("idle_torque")
    return Train(inputs.number("lead"), whole, *drive, coupling, ratio, share or 1, gearbox)


def direction(leg: Leg) -> int:
    return 1 if sum(leg.speeds) > 0 else -1


def work_torques(train: Train, thrust: Thrust, rotor: float, result: Result) -> Torques:
    """It writes the working, and the outputs that need no figure of the motor."""
    work, legs, ratio = result.work, thrust.legs, train.ratio
    gearing = {"P_h": train.lead, "R": ratio}
    result.heading("Speed and inertia")
    speed = work(formulas.motor_speed, v=thrust.speed, **gearing)
    moving = work(formulas.mass_inertia, m=thrust.mass, **gearing)
    inertias = {"J_D": train.drive_inertia, "J_C": train.coupling_inertia, "J_G": train.gearbox_inertia}
    turning = work(formulas.turning_inertia, R=ratio, **inertias)
    load = work(formulas.load_inertia, J_W=moving, J_T=turning)

    result.heading("Torque")
    gearing["eta"] = train.efficiency
    idle = train.idle_torque
    idle = idle and work(formulas.idle_torque, T_0=idle, R=ratio, eta_G=train.gearbox_efficiency)
    steady = ({"F": _steady_force(legs, way), "T_i": way * idle, **gearing} for way in (1, -1))
    running = abs(work(formulas.load_torque, **max(steady, key=lambda way: abs(formulas.load_torque(**way)))))
    power = work(formulas.running_power, T_L=running, n=speed)
    holding = thrust.holding and work(formulas.holding_torque, F_h=thrust.holding, **gearing)
    shared = {"J_M": rotor, "J_T": turning, **gearing}
    terms = [{"F": leg.force, "T_i": direction(leg) * idle, "a": leg.acceleration, **shared} for leg in legs]
    torques = [formulas.torque.function(**each) for each in terms]
    hardest = max(range(len(legs)), key=lambda at: abs(torques[at]))
    if result.explained:
        work(formulas.torque.named(f"Highest torque: {legs[hardest].name.lower()}"), **terms[hardest])
        rows = [(leg.name, leg.time, leg.force, each) for leg, each in zip(legs, torques, strict=True)]
        rows += [("At rest", thrust.dwell, thrust.holding, holding)] if thrust.dwell else []
        columns = Column("Phase"), Column("", TIME, "t"), Column("", FORCE, "F"), Column("", TORQUE, "T")
        result.working.append(Table("Torque in each phase", columns, rows))
    times = [*(leg.time for leg in legs), thrust.dwell]
    rms = work(formulas.rms_torque, T=[*torques, holding], t=times, t_all=thrust.period)
    result.outputs |= {"motor_speed": speed, "mass_inertia": moving, "load_inertia": load}
    result.outputs |= {"load_torque": running, "running_power": power} | (
        {"holding_torque": holding} if holding else {}
    )
    return Torques(speed, load, torques, max(abs(torques[hardest]), holding), rms, running, holding)


def _steady_force(legs: tuple[Leg, ...], way: int) -> float:
    """At constant speed, which a short stroke never has. Starting and braking cancel in the mean over time."""
    own = [leg for leg in legs if direction(leg) == way]
    return sum(leg.force * leg.time for leg in own) / sum(leg.time for leg in own)
