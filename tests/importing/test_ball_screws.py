"""An edition prices ball screws, supplies what they lack, and imports its own. Its figures are made up."""

import pytest

from calc_core.calculation.result import Result
from calc_core.drives.screws.selection import DRIVE
from calc_core.trials.order import Order
from raceway.site.schematics import draw
from support.replies import needs, order_code
from support.sliding_duties import drive_duty

MOTION = {"stroke": 300, "speed": 0.05, "acceleration": 1}


def test_screws_are_priced_by_the_metre_and_supports_by_the_piece(desk):
    desk.take(
        "Code,Price (EUR),Per\nSFNU01605-4,100,metre\nBTK1605-2.6 C7,200,metre\nR16-05T3-FSIDIN,150,metre\n"
        "FSU1605-4,50,metre\nSCR01605,40,metre\nFK12,30,piece\nFK12 HIWIN,25,piece\n"
    )
    prices = {
        "SFNUR01605T4DFC7-740-P0": 74,
        "SFNUR01605T4DFC5-740-P0": None,
        "BTK1605-2.6 +500L C7 T": 100,
        "R16-05T3-FSIDIN-500-600-0.052": 90,
        "FSU1605-4, length 600 mm": 30,
        "SCR01605FC7-1500": 60,
        "FK12": 30,
        "HIWIN FK12": 25,
    }
    assert {code: order_code(code, desk.catalogue)["outputs"].get("price") for code in prices} == prices


def test_supplied_figures_complete_an_accuracy(desk):
    desk.take("Part,Stiffness (N/µm),Axial play (mm),Root diameter (mm)\nFSU1605-4,200,0.05,13\n")
    replies = [
        desk.calc("screw", screw=name, mass=20, drag=50, accuracy=0.3, **MOTION) for name in ("FSU1605-4", "FSU1605-3")
    ]
    assert [reply["status"] for reply in replies] == ["pass", "incomplete"]
    assert replies[0]["outputs"]["tension_limit"] == pytest.approx(116 * 13**2)


def test_an_imported_screw_is_sized_on_imported_supports_and_ordered(full_desk):
    reply = full_desk.calc("screw", screw="qbs1605-4", mass=0, drag=4000, load_factor=1, **MOTION)
    outputs = reply["outputs"]
    assert (reply["status"], outputs["support"], outputs["other_support"]) == ("pass", "QBK 12", "QBF 12")
    assert outputs["life"] == pytest.approx(2**-0.9 * 2 * (700 * 9.80665 / 4000) ** 3 * 5)
    assert (outputs["dn_speed_limit"], outputs["lead_error"]) == pytest.approx((2500, 0.08))
    assert needs(full_desk.calc("screw", screw="QBS 1605-4 P2", mass=20, **MOTION)) == {"preload"}

    catalogue = full_desk.catalogue
    duty = drive_duty(DRIVE, catalogue=catalogue, masses=[{"mass": 20}], dirty=True, **MOTION)
    outcome = DRIVE.trial(next(each for each in DRIVE.candidates(duty) if each.name == "QBS 1605-4"), duty)
    DRIVE.parts(outcome, order := Order(catalogue), Result())
    assert (outcome.status, order.codes["QBS 1605-4 640 ZZ"]) == ("pass", 1)
    assert order_code("QBS 1605-4 1001", catalogue)["status"] == "invalid"
    assert all(draw(catalogue.by_designation[name]) for name in ("QBS 1605-4", "QBK 12"))


@pytest.mark.parametrize(
    ("row", "words"),
    [("XS 1605,16,5,40,7000,15000,17", "times diameter"), ("XS 1605,16,5,40,7000,1500,13", "times the dynamic load")],
)
def test_a_screw_that_cannot_be_so_is_refused(desk, row, words):
    heads = (
        "Ball screw,Screw diameter (mm),Lead (mm),Nut length (mm),Dynamic load (N),Static load (N),Root diameter (mm)\n"
    )
    assert words in str(desk.refusal(heads + row))
