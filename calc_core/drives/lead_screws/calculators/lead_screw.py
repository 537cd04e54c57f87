"""``lead-screw``: flank pressure, sliding speed, efficiency and the shaft of a trapezoidal screw with its nut."""

from dataclasses import replace

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Group, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.lead_screws import formulas
from calc_core.drives.lead_screws.choice import NUT, RATINGS, SCREW, read_pair
from calc_core.drives.lead_screws.drive import FRICTION, report_drive
from calc_core.drives.lead_screws.nut import check_nut
from calc_core.drives.lead_screws.screw import WARMING, check_screw
from calc_core.mechanics.accuracy import ACCURACY, POSITION_ERROR
from calc_core.mechanics.formulas.screw_shafts import screw_speed
from calc_core.mechanics.safety import LARGER_SIZE, REQUIRED_SAFETY
from calc_core.mechanics.screw_shaft import DRIVE_INERTIA, ENDS, OVERALL, SCREW_SPEED, SHAFT_OUTPUTS, SPAN
from calc_core.mechanics.service_life import REQUIRED_LIFE
from calc_core.mechanics.temperature import WORKING_TEMPERATURE
from calc_core.mechanics.thrust import DUTY, MORE_DUTY, PEAK_FORCE, THRUST_OUTPUTS, read_thrust
from calc_core.quantities.units import ANGLE, FORCE, LENGTH, NUMBER, POWER, PRESSURE_SPEED, STRESS, TORQUE
from calc_core.trials.duty import SHOCKS

LIVES = tuple(field.name for field in REQUIRED_LIFE)
LIFE = ("life", "Life")


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    pair, inputs = read_pair(inputs, result)
    diameter, lead, middle = pair.number("diameter"), pair.number("lead"), pair.number("pitch_diameter")
    assert diameter
    assert lead
    if middle is None:
        middle = diameter
        result.assume("the screw's diameter for its pitch diameter, which is the safe side", "ratings.pitch_diameter")
    thrust = read_thrust(inputs, result)
    result.heading("Speed")
    rpm = result.work(screw_speed, v=thrust.speed, P_h=lead)
    angle = result.work(formulas.lead_angle, P_h=lead, d_2=middle)
    sliding = result.work(formulas.sliding_speed, d_2=middle, n=rpm, alpha=angle)
    result.outputs |= {"lead": lead, "screw_speed": rpm, "lead_angle": angle, "sliding_speed": sliding}
    check_nut(pair, thrust, sliding, inputs, result)
    report_drive(lead, angle, thrust, inputs, result)
    check_screw(pair, diameter, thrust, rpm, inputs, result)
    if inputs.given.isdisjoint(LIVES):
        result.leave_unchecked("wear and life", *LIVES)
    else:
        result.incomplete(*LIFE, "No method for a sliding nut's wear is published. Ask the maker, or test one.")
    result.assume("one nut, kept greased, with no side load")


LEAD_SCREW = Calculator(
    name="lead-screw",
    title="Lead screw",
    summary="Flank pressure, sliding speed, efficiency, torque and shaft of a trapezoidal screw with its nut.",
    groups=(
        Group("", (NUT, SCREW, SPAN, ENDS, Choice("shock", "Running", SHOCKS, default="varying", assumed="no shocks"))),
        DUTY,
        MORE_DUTY,
        Group(
            RATINGS.label,
            (RATINGS,),
            folded=True,
            help="For what is not published, such as bronze's allowed pressure and pV, or for a screw that is not in "
            "the catalogue, such as a Tr8.",
        ),
        Group(
            "Length, friction and torque",
            (
                OVERALL,
                Quantity(
                    "thread_friction",
                    "Friction in the thread",
                    NUMBER,
                    default=FRICTION,
                    minimum=0.01,
                    maximum=1,
                    help="THK charts 0.1 to 0.2.",
                    assumed="a friction of 0.2 in the thread",
                ),
                Quantity(
                    "efficiency", "Efficiency", NUMBER, minimum=0.01, maximum=1, help="If empty, from the friction."
                ),
                Quantity(
                    "applied_torque",
                    "Torque applied",
                    TORQUE,
                    positive=True,
                    help="To show the thrust that it gives. It is not checked.",
                ),
            ),
            folded=True,
        ),
        Group(
            "Requirements",
            (
                replace(
                    REQUIRED_SAFETY,
                    help="It counts where it is above THK's 2 to 4.",
                    assumed="no more safety than THK asks for",
                ),
                ACCURACY,
                Quantity(
                    "warming",
                    "Warming of the screw",
                    NUMBER,
                    default=WARMING,
                    maximum=500,
                    help="In kelvin, for the accuracy.",
                ),
                WORKING_TEMPERATURE,
                *REQUIRED_LIFE,
            ),
            folded=True,
        ),
    ),
    outputs=(
        Output("safety_factor", "Safety factor", NUMBER, headline=True),
        Output("pressure", "Flank pressure", STRESS, headline=True, help="At the peak force."),
        Output("sliding_speed", "Sliding speed", formulas.SLIDING_SPEED, headline=True),
        Output("torque", "Drive torque", TORQUE, headline=True, help="For the peak force, without inertia."),
        replace(PEAK_FORCE, headline=False),
        replace(SCREW_SPEED, headline=False),
        Output("pv", "pV", PRESSURE_SPEED),
        Output("required_pressure", "Pressure to be rated for", STRESS, help="With the safety factor."),
        Output("efficiency", "Efficiency", NUMBER),
        Output("self_locking", "Self-locking"),
        Output("friction_heat", "Heat of friction", POWER, help="The mean over the cycle."),
        Output("applied_thrust", "Thrust from the torque applied", FORCE),
        Output("lead", "Lead", LENGTH),
        Output("lead_angle", "Lead angle", ANGLE),
        *SHAFT_OUTPUTS,
        Output("length", "Overall length", LENGTH),
        DRIVE_INERTIA,
        POSITION_ERROR,
        *THRUST_OUTPUTS,
        LARGER_SIZE,
    ),
    run=run,
    sized="nut",
    unchecked=("the end bearings and their journals", "the nut's fixings", "the screw's sag and twist"),
    example={
        "nut": "DCM25",
        "mass": "60",
        "incline": "90",
        "stroke": "400",
        "speed": "0.04",
        "acceleration": "0.5",
        "cycles_per_minute": "0.5",
        "span": "550",
    },
)
