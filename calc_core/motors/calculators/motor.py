"""``motor``: speed, torques and inertia ratio of a servo or a stepper, and what its gearbox and coupling must meet."""

from dataclasses import replace
from functools import partial

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Flag, Group, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.catalogue.parts import Catalogue
from calc_core.mechanics.accuracy import ACCURACY
from calc_core.mechanics.safety import LARGER_SIZE, REQUIRED_SAFETY
from calc_core.mechanics.temperature import WORKING_TEMPERATURE
from calc_core.mechanics.thrust import DUTY, MORE_DUTY, PEAK_FORCE, THRUST_OUTPUTS, read_thrust
from calc_core.motors import charts, statements
from calc_core.motors.fittings import BRAKE, check_fittings, is_braked
from calc_core.motors.limits import PROTECTED, check_motor, margin
from calc_core.motors.motor import CURVE, MOTOR_TYPE, RATINGS, Motor
from calc_core.motors.train import COUPLING, GEARBOX, GEARBOX_EFFICIENCY, RATIO, read_train, work_torques
from calc_core.quantities.units import ANGLE, INERTIA, LENGTH, NUMBER, POWER, ROTATION, TORQUE

_NEEDS = {
    "coupling.rated_torque": Output("coupling_torque", "Coupling must carry", TORQUE),
    "gearbox.peak_torque": Output("gearbox_peak_torque", "Gearbox must give, peak", TORQUE),
    "gearbox.rated_torque": Output("gearbox_rated_torque", "Gearbox must give, continuous", TORQUE),
    "gearbox.backlash": Output("gearbox_backlash", "Most backlash", ANGLE, help="At the gearbox's output."),
    BRAKE.name: Output("brake_torque", "Brake must hold", TORQUE, help="At the motor's shaft."),
}


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    thrust, train, journal = read_thrust(inputs, result), read_train(inputs), inputs.maybe("journal")
    described = inputs.record("ratings"), inputs.rows("curve"), inputs.word("motor_type")
    motor = Motor(inputs.part("motor"), *described, braked=is_braked(inputs, thrust))
    result.subject = motor.name or f"Your {motor.kind}"
    if result.explained:
        result.heading("The motor")
        statements.show_motor(motor, result)
        if not (motor.name or inputs.word("motor_type")):
            result.assume(f"a {motor.kind}", "motor_type")
    torques = work_torques(train, thrust, motor.inertia or 0, result)
    if motor.inertia:
        result.outputs |= {"peak_torque": torques.peak, "rms_torque": torques.rms}
    else:
        result.warn("Without the rotor's inertia, the torques are those of the load alone.")
    check_motor(motor, torques, thrust.period, inputs, result)
    needs = check_fittings(motor, train, thrust, journal, inputs, result)
    result.outputs |= {output.name: needs[path] for path, output in _NEEDS.items() if path in needs}
    if result.explained:
        statements.state_train(inputs, train, result)
        statements.note_energy(motor, torques, thrust, result)
        lines = statements.to_source(motor, train, needs, journal)
        result.outputs["to_source"] = [{"text": text, "quantity": 1} for text in lines]
        result.charts.append(partial(charts.speed_chart, motor, torques, margin(motor, inputs)))
        result.charts.append(partial(charts.cycle_chart, thrust, torques))


MOTOR = Calculator(
    name="motor",
    title="Motor",
    summary="Speed, peak and RMS torque and inertia ratio of a servo or a stepper, with its gearbox and brake.",
    groups=(
        Group("", (PartName("motor", "Motor", "motor", blank="My own figures"),)),
        DUTY,
        Group(
            "What it turns",
            (
                Quantity(
                    "lead",
                    "Lead",
                    LENGTH,
                    symbol="P_h",
                    required=True,
                    positive=True,
                    help="The travel in one turn of the screw or pulley.",
                ),
                RATIO,
                Quantity(
                    "efficiency",
                    "Efficiency",
                    NUMBER,
                    symbol="eta",
                    default=0.9,
                    minimum=0.01,
                    maximum=1,
                    help="Of the whole train, with any gearbox.",
                    assumed="an efficiency of 0.9, which a lead screw does not reach",
                ),
                Quantity(
                    "drive_inertia",
                    "Drive's inertia",
                    INERTIA,
                    symbol="J_D",
                    default=0,
                    help="Of the screw, or the pulleys and the belt.",
                    assumed="no inertia in the screw or pulleys",
                ),
                Quantity(
                    "idle_torque",
                    "Idle torque",
                    TORQUE,
                    symbol="T_0",
                    default=0,
                    help="Of bearings, seals and preload, at the screw or pulley.",
                    assumed="no idle torque",
                ),
            ),
        ),
        MORE_DUTY,
        Group(
            "The motor's own figures",
            (MOTOR_TYPE, RATINGS, CURVE),
            folded=True,
            help="For a motor that is not listed, or in place of a listed one's.",
        ),
        Group(
            "Gearbox, coupling and brake",
            (
                GEARBOX_EFFICIENCY,
                GEARBOX,
                COUPLING,
                Quantity(
                    "journal",
                    "Drive's shaft",
                    LENGTH,
                    positive=True,
                    help="The diameter that the coupling grips.",
                    unchecked="the coupling's fit on the drive",
                ),
                BRAKE,
            ),
            folded=True,
            help="Enter the figures of those that you have chosen, to check them.",
        ),
        Group(
            "Requirements and surroundings",
            (
                replace(
                    REQUIRED_SAFETY,
                    help="On the peak torque, if it is more than the usual margin.",
                    assumed="the usual margins on torque",
                ),
                replace(ACCURACY, help="What the screw or belt leaves for the motor and the gearbox."),
                WORKING_TEMPERATURE,
                Flag("corrosive", "Corrosive or wash-down", assumed="no corrosion"),
                PROTECTED,
            ),
            folded=True,
        ),
    ),
    outputs=(
        Output("motor_speed", "Motor speed", ROTATION, headline=True),
        Output("peak_torque", "Peak torque", TORQUE, headline=True, help="Without a margin."),
        Output("rms_torque", "RMS torque", TORQUE, headline=True, help="Over the whole cycle, pauses included."),
        Output("inertia_ratio", "Inertia ratio", NUMBER, headline=True, help="The load's over the rotor's."),
        Output("safety_factor", "Safety factor", NUMBER, help="The torque that the motor gives, over the peak."),
        Output("load_torque", "Torque to run", TORQUE, help="At constant speed, the harder way."),
        Output("holding_torque", "Torque at rest", TORQUE),
        Output("running_power", "Power to run", POWER),
        Output("load_inertia", "Inertia of the load", INERTIA, help="At the motor, with all that turns."),
        Output("mass_inertia", "Inertia of the mass", INERTIA, help="At the motor."),
        *_NEEDS.values(),
        replace(PEAK_FORCE, headline=False),
        *THRUST_OUTPUTS,
        LARGER_SIZE,
        Output("to_source", "To source", detail=True, help="What goes with the motor: a list of text and quantity."),
    ),
    run=run,
    sized="motor",
    unchecked=("the motor's life, shocks, dirt and side loads on its shaft", "the amplifier or driver, and its tuning"),
    example={
        "motor": "R88M-G40030",
        "mass": "40",
        "stroke": "600",
        "speed": "0.6",
        "acceleration": "6",
        "cycles_per_minute": "12",
        "lead": "10",
        "drive_inertia": "0.0001",
        "drag": "20",
    },
)
