"""``belt``: teeth, cords, pretension, stretch and length of a timing belt that drives a carriage."""

from dataclasses import replace
from functools import partial

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Flag, Group, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Trial
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.belts.belt import IN_MESH, IN_MESH_WELDED
from calc_core.drives.belts.choice import BELT as BELT_NAME
from calc_core.drives.belts.choice import RATINGS_GROUP, choose_belt, namesakes
from calc_core.drives.belts.formulas import FREQUENCY
from calc_core.drives.belts.limits import check_limits
from calc_core.drives.belts.loop import lay_out
from calc_core.drives.belts.pictures import loop_sketch, tooth_chart
from calc_core.drives.belts.stiffness import OWN_PITCH_ERROR, check_stiffness
from calc_core.drives.belts.strength import check_strength
from calc_core.mechanics.accuracy import ACCURACY, POSITION_ERROR
from calc_core.mechanics.safety import LARGER_SIZE, REQUIRED_SAFETY
from calc_core.mechanics.temperature import WORKING_TEMPERATURE
from calc_core.mechanics.thrust import DUTY, MORE_DUTY, PEAK_FORCE, THRUST_OUTPUTS, Thrust, read_thrust
from calc_core.quantities.display import listed
from calc_core.quantities.units import FORCE, INERTIA, LENGTH, NUMBER, ROTATION, STIFFNESS, TORQUE
from calc_core.trials.duty import SHOCKS

BREAKS = "A broken belt drops the load, whatever brake the motor has. Give the carriage a catch of its own."
NO_LIFE = "The belt's life: no formula is published. Its ratings are for continuous duty."
TEETH = Quantity("teeth", "Teeth of each pulley", NUMBER, symbol="z", minimum=6, maximum=500, whole=True)
_WORST_FIRST = ("fail", "incomplete", "pass")


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    size(read_thrust(inputs, result), _with_the_weaker(inputs, result), result)


def size(thrust: Thrust, inputs: Inputs, result: Result) -> None:
    belt = choose_belt(inputs, result)
    if result.explained:
        result.heading("Belt")
        belt.figures.show(result, belt.figures.missing(*belt.figures.fields))
    loop = lay_out(belt, thrust, inputs, result)
    check_strength(belt, loop, thrust, inputs, result)
    check_limits(belt, loop, thrust.speed, inputs, result)
    check_stiffness(belt, loop, thrust, inputs, result)
    if thrust.can_fall:
        result.danger(BREAKS)
    if result.explained:
        result.subject = f"{belt.figures.name or 'Your belt'}, {loop.teeth:g} teeth"
        if belt.is_endless:
            result.leave_unchecked("whether an endless belt of this length is made")
        in_mesh = IN_MESH_WELDED if inputs.flag("welded") else IN_MESH
        result.sketches.append(partial(loop_sketch, loop, thrust.stroke))
        result.charts.append(partial(tooth_chart, belt, loop, in_mesh, result.outputs["design_pull"]))


def _with_the_weaker(inputs: Inputs, result: Result) -> Inputs:
    """Where a name fits the belts of two makers, it stands for the one that does worse on this duty."""
    alike = namesakes(inputs.part("belt"))
    if len(alike) < 2 or inputs.flag("look_alike"):
        return inputs

    def merit(variant: Variant) -> tuple[int, float]:
        trial = Trial()
        try:
            size(read_thrust(inputs, trial), inputs.replaced(belt=variant), trial)
        except InputError:
            return 0, 0
        return _WORST_FIRST.index(trial.status), trial.outputs.get("safety_factor", 0)

    weaker, names = min(alike, key=merit), listed((each.designation for each in alike), "or")
    result.warn(f"This could be {names}. It is sized as {weaker.designation}, which does worse here. Name the maker.")
    return inputs.replaced(belt=weaker)


BELT = Calculator(
    name="belt",
    title="Timing belt",
    summary="Teeth, cords, pretension, stretch and length of a timing belt that drives a carriage.",
    groups=(
        Group(
            "",
            (
                BELT_NAME,
                TEETH,
                Quantity(
                    "span",
                    "Span",
                    LENGTH,
                    symbol="l",
                    positive=True,
                    machine_size=True,
                    help="Between the pulleys' centres. If empty, the least.",
                ),
            ),
        ),
        DUTY,
        MORE_DUTY,
        Group(
            "Requirements",
            (
                Choice("shock", "Running", SHOCKS, default="varying", assumed="no shocks"),
                Quantity(
                    "service_factor",
                    "Service factor",
                    NUMBER,
                    symbol="c",
                    minimum=1,
                    maximum=10,
                    help="If empty, 1.5 to 2 by the running.",
                ),
                replace(REQUIRED_SAFETY, help="On the teeth and the cords, besides the service factor."),
                ACCURACY,
                OWN_PITCH_ERROR,
            ),
            folded=True,
        ),
        Group(
            "Fitting and starting",
            (
                Quantity(
                    "pretension",
                    "Pretension",
                    FORCE,
                    symbol="F_V",
                    positive=True,
                    help="Of each strand. If empty, the least.",
                    assumed="the belt is tensioned as shown",
                ),
                Quantity("clamped_teeth", "Teeth in each clamp", NUMBER, positive=True, maximum=1000, whole=True),
                Quantity(
                    "starting_torque",
                    "Starting torque",
                    TORQUE,
                    symbol="M_S",
                    positive=True,
                    help="The most that the motor can put on the pulley at rest.",
                    unchecked="a motor that pulls harder than the duty needs",
                ),
                Flag("back_bending", "An idler runs on the belt's back", assumed="no idler on its back"),
                Flag("welded", "The belt is welded into a loop", assumed="no welded joint"),
            ),
            folded=True,
        ),
        Group(
            "Surroundings",
            (
                WORKING_TEMPERATURE,
                Flag("dirty", "Dirty", assumed="clean surroundings"),
                Flag("corrosive", "Corrosive or wash-down", assumed="no corrosion"),
                Flag("resistant", "The maker confirms that the belt stands it", of="belt"),
            ),
            folded=True,
        ),
        RATINGS_GROUP,
    ),
    outputs=(
        PEAK_FORCE,
        Output("safety_factor", "Safety factor", NUMBER, headline=True, help="Besides the service factor."),
        Output("pretension", "Pretension", FORCE, headline=True, help="Of each strand."),
        Output("pulley_speed", "Pulley speed", ROTATION),
        Output("torque", "Torque at the pulley", TORQUE, help="Without losses, or the driving pulley's own inertia."),
        Output("shaft_load", "Load on a pulley's shaft", FORCE),
        Output("teeth", "Teeth of each pulley", NUMBER, detail=True),
        Output("pitch_diameter", "Pitch diameter", LENGTH),
        Output("lead", "Travel in one turn", LENGTH),
        Output("belt_length", "Belt length", LENGTH),
        Output("belt_teeth", "Teeth of the belt", NUMBER, help="The nearest whole number."),
        Output("fitted_span", "Span for those teeth", LENGTH),
        Output("clamp_teeth", "Least teeth in a clamp", NUMBER),
        Output("service_factor", "Service factor", NUMBER),
        Output("design_pull", "Design pull", FORCE, help="With the belt's own inertia and the service factor."),
        Output("tooth_limit", "The teeth carry", FORCE),
        Output("achieved_factor", "Service factor achieved", NUMBER, help="By the teeth."),
        Output("least_width", "Least width for the teeth", LENGTH),
        Output("starting_pull", "Pull of the starting torque", FORCE),
        Output("starting_width", "Least width for the start", LENGTH),
        Output("tension", "Tension of the tight strand", FORCE),
        Output("stiffness", "Least stiffness", STIFFNESS, help="At the carriage, at the worst place on the stroke."),
        Output("stretch", "Stretch", LENGTH, help="There, under the peak force."),
        Output("natural_frequency", "Natural frequency", FREQUENCY, help="Of the load on the belt, there."),
        Output("strand_frequency", "Frequency of the free strand", FREQUENCY, help="Plucked at rest, for tensioning."),
        POSITION_ERROR,
        Output("drive_inertia", "Inertia of belt and pulleys", INERTIA, help="At the driving pulley."),
        *THRUST_OUTPUTS,
        LARGER_SIZE,
    ),
    run=run,
    sized="belt",
    unchecked=(NO_LIFE, "the pulleys, their shafts and bearings", "the belt's tracking"),
    example={
        "belt": "ELATECH M AT5 25",
        "teeth": "24",
        "span": "1300",
        "mass": "20",
        "stroke": "1000",
        "speed": "2",
        "acceleration": "10",
    },
)
