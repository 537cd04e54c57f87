"""How the families of motors are checked, drawn, shown and imported."""

from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.parts import Part
from calc_core.motors.formulas import TURN
from calc_core.motors.motor import Motor
from calc_core.motors.publishing.drawings import servo, stepper, stepper_outline
from calc_core.motors.publishing.handbook import HANDBOOK
from calc_core.motors.publishing.rules import MOTOR_RULES
from calc_core.motors.publishing.table import MOTOR_TABLE
from calc_core.publishing.forms import Form, rounded_load
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]


def _form(chosen: Part) -> Form:
    """A screw for a servo and a belt for a stepper, with a load of about four times the rotor's inertia."""
    motor = Motor(standard(chosen), None, (), "", braked=False)
    lead, speed = (40, 0.2) if motor.is_stepper else (10, round((motor.rated_speed or 1000) / 7500, 2))
    mass = rounded_load(4 * motor.inertia * (TURN / lead) ** 2) if motor.inertia else 1
    duty = {"mass": mass, "stroke": 400, "speed": speed, "acceleration": 10, "cycles_per_minute": 6, "lead": lead}
    return Form("motor", "Size it", duty, follows="motor")


PUBLICATIONS = {
    "motor": Publication(
        rules=MOTOR_RULES,
        schematics={"servo-motor": servo, "stepper-motor": stepper},
        outline=stepper_outline,
        forms=(_form,),
        table=MOTOR_TABLE,
        ratings=RatingsSheet(40, "Motors"),
        asks_what_fits=False,
    ),
}
