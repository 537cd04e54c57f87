"""An edition prices motors, supplies a missing curve, and imports motors of its own. Its figures are made up."""

import pytest

from calc_core.motors.selection import MOTORS
from raceway.cli import main
from raceway.site.datasheet import datasheet
from raceway.site.page import Page
from raceway.site.schematics import draw
from support.motors import drive_duty
from support.replies import checks, order_code, stated

HEAD = "Motor,Type of motor,Holding torque (Ncm),Rotor inertia (g·cm²),Step angle (deg),Pull-out curve (rpm: Ncm)"
STEPPERS = f"""{HEAD},Supply of the curve (V),Current of the curve (A),Flange width (mm),Body length (mm)
57XM-56,stepper,120,300,1.8,60: 100; 600: 80; 1200: 40,48,2.8,57,56
57XM-76,,190,480,1.8,,,,57,76
"""
SERVOS = """Motor;Type of motor;Rated power (kW);Rated torque (N·m);Peak torque (N·m);Rated speed (rpm);\
Rotor inertia (kg·cm²);Peak curve;Continuous curve (rpm: N·m)
XS 40;servo;0,4;1,3;3,9;3000;0,5;"0 rpm: 3,9 Nm; 3000 rpm: 3,9 Nm; 5000 rpm: 190 Ncm";"0: 1,3; 3000: 1,3; 5000: 0,7"
"""
SUPPLIED = "Part,Pull-out curve (rpm: N·m),Supply of the curve (V),Current of the curve (A)\n"
CURVE = SUPPLIED + "QSH5718-56-28-126,60: 1.125; 600: 0.8; 1200: 0.4,48,2.8\n"
# At 900 rpm, where each stepper's curve has 0.6 N·m.
BELT = {"mass": 2, "stroke": 800, "speed": 0.6, "acceleration": 3, "cycles_per_minute": 5, "lead": 40}


def limit(reply, name):
    return next(check["limit"] for check in reply["checks"] if check["name"] == name)


def test_an_imported_stepper_is_sized_on_its_curve(desk):
    desk.take(STEPPERS)
    reply = desk.calc("motor", motor="57xm 56", **BELT)
    assert (reply["status"], limit(reply, "peak_torque")) == ("pass", pytest.approx(0.3))
    assert reply["outputs"]["inertia_ratio"] == pytest.approx(2.702, abs=0.001)  # 2 kg × (40 mm / 2π)² / 0.00003
    assert "48 V, 2.8 A a phase" in stated(reply, "Assumed")
    assert checks(desk.calc("motor", motor="57XM-76", **BELT))["peak_torque"] == "incomplete"
    catalogue = desk.catalogue
    assert order_code("57XM-56", catalogue)["status"] == "pass"
    assert draw(catalogue.by_designation["57XM-56"])
    assert "Pull-out curve, as rpm: N·m" in datasheet(Page(catalogue, "parts/57xm.html"), catalogue.families["57xm"])
    duty = drive_duty(catalogue=catalogue, masses=[{"mass": 2}], stroke=800, speed=0.6, acceleration=3)
    assert "57XM-56" in [each.name for each in MOTORS.candidates(duty)]


def test_an_imported_servo_runs_above_its_rated_speed_on_its_curves(desk):
    desk.take(SERVOS)
    reply = desk.calc("motor", motor="XS 40", **BELT | {"lead": 9})
    assert (reply["status"], reply["outputs"]["motor_speed"]) == ("pass", pytest.approx(4000))
    assert (limit(reply, "peak_torque"), limit(reply, "rms_torque")) == pytest.approx((2.9 / 1.3, 0.8))


def test_a_supplied_curve_completes_a_shipped_stepper(desk):
    assert desk.calc("motor", motor="QSH5718-56-28-126", **BELT)["status"] == "incomplete"
    desk.take(CURVE)
    reply = desk.calc("motor", motor="QSH5718-56-28-126", **BELT)
    assert (reply["status"], limit(reply, "peak_torque")) == ("pass", pytest.approx(0.3))
    assert "Supplied by Made up, for QSH5718-56-28-126: pull-out curve." in reply["notes"]
    catalogue = desk.catalogue
    assert "1.125" in datasheet(Page(catalogue, "parts/trinamic-qsh.html"), catalogue.families["trinamic-qsh"])


@pytest.mark.parametrize(("suffix", "more"), [("xlsx", ()), ("csv", ()), ("csv", ("--decimal", "comma"))])
def test_the_templates_give_the_curves_back(desk, second_desk, suffix, more):
    desk.take(STEPPERS, SERVOS, CURVE)
    paths = {kind: desk.root / f"{kind}.{suffix}" for kind in ("motors", "ratings")}
    for kind, path in paths.items():
        assert main(["import", "--edition", str(desk.folder), "--template", kind, str(path), *more]) == 0
    second_desk.take(*paths.values(), supplier="")
    assert second_desk.figures() == desk.figures()
    assert all(second_desk.json(name) == desk.json(name) for name in ("families/57xm", "families/xs"))


@pytest.mark.parametrize(
    ("table", "cell", "words"),
    [
        (STEPPERS.replace("(rpm: Ncm)", "(rpm: N·m)"), "F2", "more than 5 % above"),
        (STEPPERS.replace(" (rpm: Ncm)", ""), "F2", "The units are not stated"),
        (STEPPERS.replace("600: 80", "6: 80"), "F2", "in rising order"),
        (STEPPERS.replace("600: 80", "600"), "F2", "A curve is 2 to 60 points"),
        (STEPPERS.replace("600: 80", "600: much"), "F2", "“much” is not a number"),
        (STEPPERS.replace(",48,", ",,"), "F2", "Needs the supply and the current"),
        (STEPPERS.replace("g·cm²", "kg·cm²"), "D2", "out of all proportion"),
        (STEPPERS.replace("stepper", "servo"), "C2", "This type of motor has no such figure"),
        (STEPPERS.replace("stepper", ""), "B2", "must be stated"),
        (CURVE.replace("QSH5718-56-28-126", "QSH4218-41-10-035"), "B2", "Trinamic QMot gives this curve"),
        (CURVE.replace("1.125", "11.25"), "B2", "more than 5 % above"),
        (CURVE.replace("QSH5718-56-28-126", "SGM7J-04A"), "B2", "No calculation reads this figure"),
    ],
)
def test_a_faulty_table_is_refused_at_its_cell(desk, table, cell, words):
    assert words in desk.refusal(table).get(cell, ""), desk.refusal(table)


def test_a_motor_has_a_price(desk):
    desk.take("Code,Price\nSGM7J-04A,310\nLDO-42STH48-2504MAC(F),19\n")
    prices = [order_code(code, desk.catalogue)["outputs"]["price"] for code in ("sgm7j04a", "LDO-42STH48-2504MAC(F)")]
    assert prices == [310, 19]
