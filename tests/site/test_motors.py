"""A motor's curve, typed into the form."""

import pytest

CURVE = {"curve[0].speed": "0", "curve[0].torque": "1", "curve[1].speed": "4000", "curve[1].torque": "60 Ncm"}


@pytest.mark.usefixtures("running_python")
def test_an_entered_curve_completes_its_own_motor_and_no_other(visitor):
    form = visitor.open("calculators/motor.html").form("motor")
    form.fill(motor="QSH5718-56-28-126", mass=2, lead=40, drive_inertia=0)
    assert form.status == "incomplete"
    form.fill(motor_type="stepper")  # This unfolds the section.
    for _ in range(2):
        form.add_row("curve")
    assert form.fill(CURVE).status == "pass"
    assert form.fill(motor="QSH5718-76-28-189").status == "incomplete"
    assert form.text("curve[1].torque") == ""
    assert form.fill(motor="QSH5718-56-28-126").status == "pass"
    assert form.text("curve[1].torque") == "60 Ncm"
