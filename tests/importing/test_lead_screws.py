"""An edition prices lead screws, supplies what bronze lacks, and imports its own. Its figures are made up."""

import pytest

from calc_core.calculation.result import Result
from calc_core.drives.lead_screws.selection import DRIVE
from calc_core.trials.order import Order
from raceway.site.schematics import draw
from support.replies import order_code
from support.sliding_duties import drive_duty

MOTION = {"stroke": 200, "speed": 0.02, "acceleration": 1}


def test_a_screw_is_priced_by_the_metre_and_a_set_by_its_parts(desk):
    desk.take("Code,Price (EUR),Per\nDC20,15,piece\nCS20,40,metre\nTR16-4,10,metre\n")
    prices = {"2 DC20 +1500L T": 90, "CS20 T +500L": 20, "CS20 G +500L": None, "TR16-4 screw, length 300 mm": 3}
    assert {code: order_code(code, desk.catalogue)["outputs"].get("price") for code in prices} == prices


def test_supplied_limits_let_bronze_pass(desk):
    desk.take("Part,Allowed pressure (MPa),Allowed pV (N/mm²·m/min)\nBFM16-4,6,30\n")
    replies = [desk.calc("lead-screw", nut=nut, mass=0, drag=530, **MOTION) for nut in ("BFM16-4", "LRM16-4")]
    assert [reply["status"] for reply in replies] == ["pass", "incomplete"]
    assert replies[0]["outputs"]["safety_factor"] == pytest.approx(6)


def test_an_imported_nut_is_sized_on_its_screw_and_ordered(full_desk):
    reply = full_desk.calc("lead-screw", nut="qln 8-8", mass=0, drag=100, **MOTION)
    limits = {check["name"]: check.get("limit") for check in reply["checks"]}
    assert (reply["status"], reply["outputs"]["safety_factor"]) == ("pass", pytest.approx(6))
    assert (limits["pv"], limits["sliding_speed"], limits["length"]) == pytest.approx((30, 40, 1000))
    catalogue = full_desk.catalogue
    duty = drive_duty(DRIVE, catalogue=catalogue, masses=[{"mass": 2}], **MOTION)
    outcome = DRIVE.trial(next(each for each in DRIVE.candidates(duty) if each.name == "QLN 8-8"), duty)
    DRIVE.parts(outcome, order := Order(catalogue), Result())
    assert (outcome.status, order.codes) == ("pass", {"QLN 8-8": 1, "QLS 8-8 455": 1})
    assert all(draw(catalogue.by_designation[name]) for name in ("QLN 8-8", "QLS 8-8"))


@pytest.mark.parametrize(
    ("row", "words"),
    [("XN 16,16,4,30,400,CS16", "that of CS16"), ("XN 16,16,4,30,800,TR16-4", "at most 754")],
)
def test_a_nut_that_cannot_be_so_is_refused(desk, row, words):
    heads = "Lead nut,Screw diameter (mm),Lead (mm),Nut length (mm),Bearing area (mm²),Fits screws\n"
    assert words in str(desk.refusal(heads + row))
