"""What a carriage carries: masses and forces, the mounting, the drive, and their resultant in each phase."""

from functools import cached_property
from typing import NamedTuple

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import LARGEST, Choice, Group, Quantity, Rows, Text
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, InputError, Result, Table, Work, quietly
from calc_core.mechanics.cycle import MOTION_OUTPUTS, Cycle, Phase, plan_cycle
from calc_core.mechanics.formulas import motion, statics
from calc_core.mechanics.motion import CYCLE_RATE, HOURS_PER_YEAR, RAMPS, STROKE, TOP_SPEED, Motion, read_motion
from calc_core.quantities.arithmetic import net
from calc_core.quantities.records import entity, record
from calc_core.quantities.units import ACCELERATION, ANGLE, FORCE, GRAVITY, LENGTH, MASS, MOMENT, Dimension

Vector = tuple[float, float, float]

_GRAVITY: dict[str, Vector] = {
    "horizontal": (0, 0, -GRAVITY),
    "ceiling": (0, 0, GRAVITY),
    "wall": (0, -GRAVITY, 0),
    "vertical": (-GRAVITY, 0, 0),
}


def _signed(name: str, label: str, dimension: Dimension, symbol: str = "", about: str = "") -> Quantity:
    return Quantity(
        name, label, dimension, default=0, minimum=-LARGEST, symbol=symbol, help=about, machine_size=dimension is LENGTH
    )


_NAMED_ROWS = 3  # For so many loads, what is left blank is named.
_PLACE = tuple(_signed(axis, f"Position {axis}", LENGTH, axis) for axis in "xyz")
_ON = Choice("on", "Acts", {"both": "Out and back", "out": "Out", "back": "Back"}, default="both")
_NAME = Text("name", "Name", max_length=40)

MOUNTING = (
    Choice(
        "mounting",
        "Mounting",
        {
            "horizontal": "Horizontal (gravity −Z)",
            "ceiling": "Ceiling (gravity +Z)",
            "wall": "Wall (gravity −Y)",
            "vertical": "Vertical (gravity −X)",
            "inclined": "Inclined",
        },
        default="horizontal",
        help="Sets the direction of the masses' weight.",
        assumed="horizontal mounting",
    ),
    Quantity(
        "incline",
        "Incline",
        ANGLE,
        symbol="theta",
        minimum=-90,
        maximum=90,
        help="For an inclined mounting: how steeply +X rises.",
    ),
)
MASSES = Rows(
    "masses",
    "Masses",
    (Quantity("mass", "Mass", MASS, symbol="m", required=True), *_PLACE, _ON, _NAME),
    "mass",
    help="x, y and z give its centre of gravity. Include the carriage itself.",
)
FORCES = Rows(
    "forces",
    "Forces",
    (*(_signed(f"f{axis}", f"Force along {axis.upper()}", FORCE, f"F_{axis}") for axis in "xyz"), *_PLACE, _ON, _NAME),
    "force",
    help="x, y and z give the point where it acts.",
    assumed="no force but weight and inertia",
)
DRIVE = (
    _signed("drive_y", "Drive position along Y", LENGTH, "y_d", "The drive takes all force along X."),
    _signed("drive_z", "Drive position along Z", LENGTH, "z_d"),
)
LOADS = Group("Loads", (*MOUNTING, MASSES, FORCES, *DRIVE))
MOTION = Group("Motion and duty", (STROKE, TOP_SPEED, *RAMPS, CYCLE_RATE, HOURS_PER_YEAR), folded=True)
CYCLE_OUTPUTS = (
    Output("drive_force", "Drive force", FORCE, help="The highest force along X, without friction."),
    *MOTION_OUTPUTS,
)


@record
class Item:
    """A mass (``force`` is None) or a force."""

    tag: str
    name: str
    at: Vector
    on: str
    mass: float = 0
    force: Vector | None = None

    @property
    def title(self) -> str:
        return f"{self.tag} ({self.name})" if self.name else self.tag


class Resultant(NamedTuple):
    """About the centre of the supports, with the drive's reaction taken into the moments."""

    x: float
    y: float
    z: float
    roll: float
    pitch: float
    yaw: float


@entity
class Application:
    items: tuple[Item, ...]
    gravity: Vector
    drive: tuple[float, float]
    cycle: Cycle

    def forces(self, phase: Phase, work: Work = quietly) -> list[tuple[Item, Vector]]:
        acting = (item for item in self.items if item.on in ("both", phase.way))
        return [(item, item.force or self._mass_force(item, phase, work)) for item in acting]

    def _mass_force(self, item: Item, phase: Phase, work: Work) -> Vector:
        (g_x, g_y, g_z), m, a = self.gravity, item.mass, phase.acceleration
        along = statics.mass_force_x.named(f"{item.title}: weight and inertia along X")
        return (
            work(along, m=m, g_x=g_x, a=a) if g_x or a else 0,
            work(statics.mass_force_y.named(f"{item.title}: weight along Y"), m=m, g_y=g_y) if g_y else 0,
            work(statics.mass_force_z.named(f"{item.title}: weight along Z"), m=m, g_z=g_z) if g_z else 0,
        )

    def resultant(self, phase: Phase, work: Work = quietly) -> Resultant:
        forces = self.forces(phase, work)
        x, y, z = ([item.at[axis] for item, _ in forces] for axis in range(3))
        fx, fy, fz = ([force[axis] for _, force in forces] for axis in range(3))
        return Resultant(
            net(fx),
            work(statics.total_y, F_y=fy),
            work(statics.total_z, F_z=fz),
            work(statics.moment_x, y=y, z=z, F_y=fy, F_z=fz),
            work(statics.moment_y, x=x, z=z, z_d=self.drive[1], F_x=fx, F_z=fz),
            work(statics.moment_z, x=x, y=y, y_d=self.drive[0], F_x=fx, F_y=fy),
        )

    @cached_property
    def resultants(self) -> list[Resultant]:
        """One for each phase."""
        return [self.resultant(phase) for phase in self.cycle.phases]

    @property
    def drive_force(self) -> float:
        return max(abs(resultant.x) for resultant in self.resultants)

    def report(self, result: Result) -> None:
        """Where there are several phases, their resultants go into the working as a table."""
        phases = self.cycle.phases
        if not any(item.mass or any(item.force or ()) for item in self.items):
            result.incomplete("loads", "Loads", "No mass and no force is entered. Enter what it carries.", "masses")
        result.outputs["drive_force"] = self.drive_force
        if len(phases) > 1 and result.explained:
            columns = [Column("Phase"), Column("", ACCELERATION, "a")]
            columns += [Column("", FORCE, f"R_{axis}") for axis in "xyz"]
            columns += [Column("", MOMENT, f"M_{axis}") for axis in "xyz"]
            rows = [(phase.name, phase.acceleration, *r) for phase, r in zip(phases, self.resultants, strict=True)]
            result.working.append(Table("Total forces and moments in each phase", columns, rows))


def read_application(inputs: Inputs, result: Result) -> Application:
    masses = [_item(f"m{i}", row, mass=row.number("mass")) for i, row in enumerate(inputs.rows("masses"), 1)]
    forces = [_item(f"F{i}", row, force=_vector(row, "f")) for i, row in enumerate(inputs.rows("forces"), 1)]
    items = (*masses, *forces)
    gravity = _gravity(inputs, result)
    cycle = plan_cycle(_motion(inputs, result), ways_differ=any(item.on != "both" for item in items))
    application = Application(items, gravity, (inputs.number("drive_y"), inputs.number("drive_z")), cycle)
    if result.explained:
        _state_dangers(application, result)
        _state_blanks(application, inputs, result)
    return application


def _motion(inputs: Inputs, result: Result) -> Motion:
    """The phases of a cycle need its stroke and its speed."""
    moved = read_motion(inputs, result)
    if moved.acceleration and not moved.speed:
        raise InputError("speed", "With an acceleration, give the speed that it leads to.")
    if moved.acceleration and not moved.stroke:
        raise InputError("stroke", "With an acceleration, give the stroke.")
    return moved


def _state_dangers(application: Application, result: Result) -> None:
    if application.gravity[0]:
        result.danger(
            "The load can fall along this axis. It needs a brake and a fall arrest, which are not sized here."
        )
    if application.gravity[2] > 0:
        result.danger("The load hangs from the guide. It falls if a bearing or a fixing breaks, so give it a catch.")


def _state_blanks(application: Application, inputs: Inputs, result: Result) -> None:
    moved, has_mass = application.cycle.motion, any(item.mass for item in application.items)
    if moved.hardest is None and has_mass and moved.speed != 0:
        text = "The masses' inertia, which can outweigh them. Enter the stroke, with the speed or the cycles a minute."
        result.leave_unchecked(text, "stroke", "speed", "acceleration", "cycles_per_minute")
    elif moved.hardest and not has_mass:
        result.leave_unchecked("Inertia, since no mass is entered. Enter weights as masses, not as forces.", "masses")
    elif not has_mass:
        result.assume("no weight but what the forces include", "masses")
    if moved.hardest and "deceleration" not in inputs.given:
        result.assume("braking no harder than the start", "deceleration")
    rows = (*inputs.rows("masses"), *inputs.rows("forces"))
    for row, item in zip(rows[:_NAMED_ROWS], application.items, strict=False):
        names = [*(("fx", "fy", "fz") if item.force else ()), *"xyz"]
        if blank := [name for name in names if name not in row.given]:
            zeros = " = ".join(name.replace("f", "F") for name in blank)
            result.assume(f"{zeros} = 0 for {item.title}", *(f"{row.path}.{name}" for name in blank))
    if len(rows) > _NAMED_ROWS:
        result.assume("0 for any other blank position or force", "masses", "forces")
    blank = [name for name in ("drive_y", "drive_z") if name not in inputs.given]
    if blank and application.drive_force:
        result.assume(f"the drive acts at {' = '.join(name[-1] for name in blank)} = 0", *blank)


def _vector(row: Inputs, prefix: str = "") -> Vector:
    return row.number(prefix + "x"), row.number(prefix + "y"), row.number(prefix + "z")


def _item(tag: str, row: Inputs, mass: float = 0, force: Vector | None = None) -> Item:
    return Item(tag, row.word("name"), _vector(row), row.word("on"), mass, force)


def _gravity(inputs: Inputs, result: Result) -> Vector:
    mounting, incline = inputs.word("mounting"), inputs.maybe("incline")
    if mounting != "inclined":
        if incline:
            raise InputError("incline", "An incline needs the mounting “inclined”. Choose that, or empty this field.")
        return _GRAVITY[mounting]
    if incline is None:
        raise InputError("incline", "An inclined mounting needs its angle.")
    result.heading("Gravity")
    along = result.work(motion.gravity_along, g=GRAVITY, theta=incline)
    return along, 0, result.work(motion.gravity_across, g=GRAVITY, theta=incline)
