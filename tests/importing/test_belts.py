"""An edition prices belts, supplies what their makers do not publish, and imports its own. Its figures are made up."""

import pytest

from calc_core.drives.belts.selection import DRIVE
from raceway.site.schematics import draw
from support.belts import drive_duty
from support.replies import checks, order_code

DUTY = {"teeth": 24, "span": 1400, "mass": 5, "stroke": 1000, "speed": 1, "acceleration": 10}
HEADS = "Belt,Supplied as,Belt pitch (mm),Belt width (mm),"


def test_a_belt_is_priced_by_the_metre_or_by_the_piece(desk):
    desk.take("Code,Price (EUR),Per\nELATECH M AT5 25,20,metre\nGT3 2 mm 6,4,metre\n10 AT5 / 450,9,piece\n")
    prices = {"ELATECH AT5 25 x 2.5 m": 50, "GT3 2 mm 6 x 1500": 6, "10 AT5 / 450": 9, "10 AT5 / 455": None}
    catalogue = desk.catalogue
    assert {code: order_code(code, catalogue)["outputs"].get("price") for code in prices} == prices


def test_a_supplied_torque_holds_from_its_pulley_up_and_to_its_last_speed(desk):
    assert desk.calc("belt", belt="GT3 5 mm 15", **DUTY)["status"] == "incomplete"
    desk.take("Part,Belt torque (rpm: N·m),Teeth of that pulley\nGT3 5 mm 15,100: 9; 600: 7,24\n")
    reply = desk.calc("belt", belt="GT3 5 mm 15", **DUTY)  # 500 rpm
    assert (reply["status"], reply["outputs"]["tooth_limit"]) == ("pass", pytest.approx(7.4 / 0.0190986, rel=1e-5))
    assert any(note.startswith("Supplied by Made up") for note in reply["notes"])
    for change in ({"teeth": 23}, {"speed": 1.21}):
        assert checks(desk.calc("belt", belt="GT3 5 mm 15", **DUTY | change))["tooth_shear"] == "incomplete"


def test_an_imported_family_is_sized_ordered_and_selected(desk):
    desk.take(desk.tables / "belts.csv")
    catalogue = desk.catalogue
    reply = desk.calc("belt", belt="qat10-25", **DUTY, accuracy=1)  # 250 rpm
    assert (reply["status"], reply["outputs"]["tooth_limit"]) == ("pass", pytest.approx(62.5 * 12 * 2.5))
    assert reply["outputs"]["position_error"] == pytest.approx(0.5 + 50 / (900_000 * (1 / 1200 + 1 / 1840)))
    assert order_code("QAT10 25 / 3040", catalogue)["status"] == "pass"
    assert draw(catalogue.by_designation["QAT10 25"])
    lift = {"mounting": "vertical", "masses": [{"mass": 300}], "stroke": 2500, "speed": 0.5, "acceleration": 1}
    duty = drive_duty({"wheelbase": 500, "track": 400, **lift}, 0, catalogue)
    own = {each.name: each for each in DRIVE.candidates(duty) if each.name.startswith("QAT")}
    assert all(each.at_best == DRIVE.trial(each, duty).status for each in own.values())
    assert [own[f"QAT10 {width}, 24 teeth"].at_best for width in (25, 100)] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("heading", "cell", "fault"),
    [
        ("Tooth force (rpm: N/cm)", "0: 900; 500: 700", "too much for one tooth"),
        ("Belt torque (rpm: N·m)", "0: 9; 500: 7", "for one pulley"),
        ("Mass per metre (kg/m)", "160", "not possible"),
    ],
)
def test_a_figure_that_cannot_be_right_is_refused(desk, heading, cell, fault):
    assert fault in str(desk.refusal(f"{HEADS}{heading}\nQB 25,open,10,25,{cell}\n"))
