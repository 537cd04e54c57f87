"""``rack``: the feed force that a rack and pinion must be rated for, held against a rating that the user enters."""

from dataclasses import replace

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Group, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.racks import factors, formulas
from calc_core.mechanics.accuracy import ACCURACY, POSITION_ERROR, Error, check_accuracy
from calc_core.mechanics.limits import General
from calc_core.mechanics.motion import HOURS_PER_YEAR
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import CHECK, REQUIRED_SAFETY
from calc_core.mechanics.service_life import LIFE_OUTPUTS, REQUIRED_LIFE, report_life
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS, WORKING_TEMPERATURE, Climate, check_temperature
from calc_core.mechanics.thrust import DUTY, MORE_DUTY, PEAK_FORCE, THRUST_OUTPUTS, Thrust, read_thrust
from calc_core.quantities.units import FORCE, INERTIA, LENGTH, NUMBER, ROTATION, TORQUE, TRAVEL

EFFICIENCY, PRESSURE_ANGLE, STEEL = 0.9, 20, 7850
CLIMATE = Climate(*(General(limit, "Raceway's own for greased steel teeth") for limit in (0, 60)))
PINION = Quantity(
    "pinion_diameter",
    "Pinion diameter",
    LENGTH,
    symbol="d",
    help="Of its pitch circle.",
    required=True,
    minimum=1,
    maximum=5000,
)
_FIGURES = (
    Quantity(
        "feed_force",
        "Rated feed force",
        FORCE,
        symbol="F_tab",
        positive=True,
        help="From the maker's table, for this rack with this pinion.",
    ),
    Quantity("pitch_error", "Pitch error", LENGTH, help="In all, over the stroke and its joints."),
    Quantity("backlash", "Backlash", LENGTH, help="Between rack and pinion."),
    Quantity("life", "Confirmed life", TRAVEL, positive=True, help="The travel that the maker confirms for this duty."),
    Quantity("life_factor", "Life factor", NUMBER, symbol="f_n", minimum=0.85, maximum=100, help="Needed above 5 m/s."),
    *TEMPERATURE_RATINGS,
)
RATINGS = Record("ratings", "The maker's figures", _FIGURES)


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    rack = Ratings("", {}, _FIGURES, inputs.record("ratings"))
    if result.explained and rack.entered:
        rack.show(result)
    thrust = read_thrust(inputs, result)
    _check_force(rack, thrust, inputs, result)
    _pinion(thrust, inputs, result)
    _check_life(rack, thrust, inputs, result)
    check_temperature(rack, inputs.maybe("temperature"), None, CLIMATE, result)
    if (accuracy := inputs.maybe("accuracy")) or not rack.missing("pitch_error", "backlash"):
        errors = [Error(rack.fields[k].label, rack.number(k), f"ratings.{k}") for k in ("pitch_error", "backlash")]
        check_accuracy(errors, accuracy, result, "Choose a finer rack, or a preloaded pair of pinions.")
        result.leave_unchecked("the rack's thermal growth, and the gearbox's backlash")
    result.assume("The motor and its gearbox ride on the carriage, so the moving mass includes them.", "mass")


def _check_force(rack: Ratings, thrust: Thrust, inputs: Inputs, result: Result) -> None:
    result.heading("Feed force")
    greasing = inputs.word("greasing")
    for_life = rack.number("life_factor") or factors.life_factor(thrust.speed, greasing)
    if for_life is None:
        for_life = factors.LIFE_FACTORS[greasing][-1]
        message = "ATLANTA's life factor ends at 5 m/s, so the force is too low. Enter the maker's own factor."
        result.incomplete("speed", "Speed", message, "ratings.life_factor")
    elif greasing == "continuous" and rack.missing("life_factor"):
        result.note("The life factors for continuous greasing were read only in a reprint, by Engineers Edge.")
    terms = {
        "F": thrust.peak,
        "K_A": factors.load_factor(inputs.word("shock"), inputs.word("motor_shock")),
        "f_n": for_life,
        "L_KHb": factors.BEARING_FACTORS[inputs.word("pinion_bearings")],
    }
    required = factors.required_safety(inputs)
    result.outputs["required_force"] = result.work(formulas.required_force, S_B=required, **terms)
    if (rated := rack.number("feed_force")) is None:
        message = "The catalogue has no racks. Enter the feed force that a maker gives for a rack with this pinion."
        result.incomplete(CHECK[0], "Feed force", message, "ratings.feed_force")
    elif thrust.peak:
        result.outputs["safety_factor"] = safety = result.work(formulas.safety, F_tab=rated, **terms)
        result.compare(*CHECK, safety, ">", required, advice="Choose a stronger rack and pinion, or lower the load.")


def _pinion(thrust: Thrust, inputs: Inputs, result: Result) -> None:
    result.heading("Pinion")
    diameter = inputs.number("pinion_diameter")
    lead = result.work(formulas.lead, d=diameter)
    result.outputs |= {
        "lead": lead,
        "pinion_speed": result.work(formulas.pinion_speed, v=thrust.speed, P_h=lead),
        "pinion_torque": result.work(
            formulas.pinion_torque, F=thrust.peak, d=diameter, eta=inputs.number("efficiency")
        ),
        "separating_force": result.work(formulas.separating_force, F=thrust.peak, alpha=PRESSURE_ANGLE),
        "drive_inertia": result.work(formulas.pinion_inertia, rho=STEEL, d=diameter),
    }
    result.assume("straight teeth with a pressure angle of 20°, on a steel pinion half as wide as it is large")


def _check_life(rack: Ratings, thrust: Thrust, inputs: Inputs, result: Result) -> None:
    names = [each.name for each in REQUIRED_LIFE]
    if life := rack.number("life"):
        result.heading("Life")
        report_life(life, inputs, thrust.motion, result)
    elif inputs.given.intersection(names):
        message = "ATLANTA's method gives no life. Have the maker confirm one for this duty, and enter it."
        result.incomplete("life", "Life", message, "ratings.life")
    else:
        result.leave_unchecked("wear and life", *names)


RACK = Calculator(
    name="rack",
    title="Rack and pinion",
    summary="The feed force that a rack must be rated for, and the torque and speed of its pinion.",
    groups=(
        Group("", (PINION, factors.SHOCK)),
        DUTY,
        Group(RATINGS.label, (RATINGS,), help="The catalogue has no racks. A pass needs the rated feed force."),
        MORE_DUTY,
        Group(
            "Factors",
            (
                factors.MOTOR_SHOCK,
                factors.GREASING,
                factors.PINION_BEARINGS,
                factors.SAFETY,
                Quantity(
                    "efficiency",
                    "Efficiency",
                    NUMBER,
                    symbol="eta",
                    default=EFFICIENCY,
                    minimum=0.01,
                    maximum=1,
                    assumed="an efficiency of 0.9, which is Raceway's own figure",
                ),
            ),
            folded=True,
        ),
        Group(
            "Requirements",
            (
                *REQUIRED_LIFE,
                HOURS_PER_YEAR,
                replace(
                    REQUIRED_SAFETY,
                    help="It counts where it is above the safety coefficient.",
                    assumed="no more safety than that coefficient",
                ),
                ACCURACY,
                WORKING_TEMPERATURE,
            ),
            folded=True,
        ),
    ),
    outputs=(
        Output("required_force", "Rating needed", FORCE, headline=True, help="The maker's feed force must be more."),
        Output("pinion_torque", "Pinion torque", TORQUE, headline=True, help="At the peak force."),
        Output("pinion_speed", "Pinion speed", ROTATION, headline=True),
        replace(PEAK_FORCE, headline=False),
        Output("safety_factor", "Safety factor", NUMBER),
        Output("lead", "Travel in one turn", LENGTH),
        Output("separating_force", "Force that parts the teeth", FORCE, help="The guide carries it."),
        Output("drive_inertia", "Inertia of the pinion", INERTIA, help="An estimate."),
        POSITION_ERROR,
        *(replace(each, headline=False, help="") for each in LIFE_OUTPUTS),
        *THRUST_OUTPUTS,
    ),
    run=run,
    unchecked=("the pinion's shaft and bearings", "the rack's fixings", "the teeth's force on the guide"),
    example={
        "pinion_diameter": "60",
        "mass": "150",
        "stroke": "4000",
        "speed": "1.5",
        "acceleration": "3",
    },
)
