"""Lead screws, racks and drive nuts, as the axis asks them."""

import copy
import math
from collections import Counter

import pytest

from calc_core import calculate
from calc_core.calculation.result import Result
from calc_core.drives.lead_screws.selection import DRIVE as LEAD_SCREW
from calc_core.drives.racks.selection import DRIVE as RACK
from calc_core.drives.rolling_ring.selection import DRIVE as DRIVE_NUT
from calc_core.loading import catalogue_of, shipped_catalogue
from calc_core.trials.order import Order
from support.duties import SEED, Dice
from support.replies import order_code
from support.sliding_duties import axis_inputs, drive_duty

SLOW = {"masses": [{"mass": 20}], "stroke": 300, "speed": 0.02, "acceleration": 1, "cycles_per_minute": 0.2}
TRAVERSE = {"masses": [{"mass": 3}], "stroke": 300, "speed": 0.1, "acceleration": 2, "cycles_per_minute": 9}


def with_idling_torque():
    """A made-up 0.1 N·m for the one nut whose thrust is published."""
    document = copy.deepcopy(shipped_catalogue().document)
    family = next(each for each in document["families"] if each["id"] == "rs")
    next(row for row in family["tables"][0]["rows"] if row["rated_thrust"])["idling_torque"] = 0.1
    return catalogue_of(document)


CATALOGUE = with_idling_torque()


def tried(drive, name, **inputs):
    duty = drive_duty(drive, catalogue=CATALOGUE, **inputs)
    return drive.trial(next(each for each in drive.candidates(duty) if each.name == name), duty)


def ordered(drive, outcome):
    drive.parts(outcome, order := Order(CATALOGUE), result := Result())
    listed = order.to_json()
    return dict(order.codes), " | ".join(" ".join(each["text"].split()) for each in listed["to_source"]), result


@pytest.mark.parametrize(
    ("drive", "speeds", "figures"),
    [
        (LEAD_SCREW, (0.003, 0.15), {"bronze_pressure": 5, "bronze_pv": 20, "zinc_pv": 20, "nut_backlash": 0.05}),
        (RACK, (0.2, 7), {"rack_force": 3000, "pinion_diameter": 50, "rack_life": 9000, "rack_backlash": 0.05}),
        (DRIVE_NUT, (0.05, 2), {}),
    ],
    ids=lambda each: getattr(each, "name", ""),
)
def test_the_quick_verdict_is_the_trials_and_that_is_the_calculators(drive, speeds, figures):
    dice, seen = Dice(f"{drive.name} {SEED}"), Counter()
    for _ in range(80):
        duty = drive_duty(drive, catalogue=CATALOGUE, **axis_inputs(dice, *speeds), **dice.some(0.7, **figures))
        outcomes = [drive.trial(each, duty) for each in drive.candidates(duty)]
        for outcome in outcomes:
            assert outcome.candidate.at_best == outcome.status, outcome.request
            assert outcome.candidate.obstacle in ([check.title for check in outcome.obstacles] or [""])
            seen[outcome.status] += 1
        for outcome in dice.sample(outcomes, min(3, len(outcomes))):
            reply = calculate(outcome.request, CATALOGUE)
            assert reply["status"] == outcome.status
            numbers = {key: value for key, value in outcome.result.outputs.items() if isinstance(value, float)}
            assert {key: reply["outputs"][key] for key in numbers} == pytest.approx(numbers)
            assert drive.describe(outcome)
            assert drive.layout(outcome).span > duty.thrust.stroke
            codes, missing, _ = ordered(drive, outcome)
            if outcome.status == "pass":
                assert all(order_code(code)["status"] == "pass" for code in codes)
                assert "to be confirmed" not in missing
    assert min(seen[status] for status in ("pass", "incomplete", "fail")) > 0


def test_a_lead_screw_is_ordered_as_nut_and_shaft_with_bearings_to_find():
    # The span is 300 + 100 + 2 · 50 + the nut's 40, and the ends add five diameters. 20 kg at 1 m/s², and the drag.
    outcome = tried(LEAD_SCREW, "DCM20", **SLOW)
    codes, missing, _ = ordered(LEAD_SCREW, outcome)
    assert (outcome.status, codes) == ("pass", {"DCM20": 1, "CS20 T +640L": 1})
    assert "Fixed end bearing for 30 N along the screw, on a journal of less than 15.5 mm, at 300 rpm" in missing
    assert outcome.candidate.transmission[:2] == pytest.approx((4, 0.257), rel=0.005)  # THK's, on page A-836.


def test_bronze_passes_in_an_axis_only_on_figures_entered_for_bronze():
    assert tried(LEAD_SCREW, "BFM16-4", **SLOW, zinc_pv=20, bronze_pressure=5).status == "incomplete"
    outcome = tried(LEAD_SCREW, "BFM16-4", **SLOW, bronze_pv=20, bronze_pressure=5)
    assert outcome.status == "pass"
    assert ordered(LEAD_SCREW, outcome)[0] == {"BFM16-4": 1, "FLI TR16-4 screw, length 615 mm, right-hand": 1}


def test_heavy_continuous_duty_ranks_a_lead_screw_lower():
    lift = SLOW | {"mounting": "vertical"}  # 196 N at 0.02 m/s is 3.9 W, and three times that is lost.
    rare, busy = (tried(LEAD_SCREW, "DCM20", **lift | {"cycles_per_minute": rate}) for rate in (0.2, 1.9))
    assert (rare.candidate.drawbacks, busy.candidate.drawbacks) == ((), ("heavy, continuous duty wears a sliding nut",))


def test_a_racks_rating_counts_only_with_its_pinion():
    alone = tried(RACK, "Rack, 40 mm pinion", **TRAVERSE, rack_force=5000)
    assert alone.status == "incomplete"
    assert "Enter that pinion's pitch diameter" in ordered(RACK, alone)[2].warnings[-1]
    duty = drive_duty(RACK, **TRAVERSE, rack_force=5000, pinion_diameter=45)
    assert [(each.name, each.at_best) for each in RACK.candidates(duty)] == [("Rack, 45 mm pinion", "pass")]


def test_a_rack_is_listed_with_what_it_must_meet():
    # (3 · 2 + 10) N · 1.25 · 1.4 · 0.95 · 1.5 = 39.9 N
    codes, missing, result = ordered(RACK, tried(RACK, "Rack, 40 mm pinion", **TRAVERSE, accuracy=0.2))
    assert not codes
    assert "Rack, 540 mm long, rated for a feed force of more than 40 N" in missing
    assert "within 0.2 mm" in missing
    assert "ride on the carriage" in result.warnings[0]


def test_a_drive_nuts_motor_gives_the_torque_of_its_set_thrust_and_the_guides_drag_counts():
    outcome = tried(DRIVE_NUT, "RS4-35-4R17.5", **TRAVERSE)
    assert (outcome.status, outcome.result.outputs["required_thrust"]) == ("pass", pytest.approx(2 * 3 * 2 + 10))
    assert outcome.candidate.transmission.idle_torque == pytest.approx(900 * 0.0175 / (2 * math.pi) + 0.1)
    codes, missing, _ = ordered(DRIVE_NUT, outcome)
    assert [code[:60] for code in codes] == [
        "RS4-35-4R17.5",
        "Rino Cf53 precision shaft, h6, diameter 35 mm, length 920 mm",
    ]
    assert "Bearing with housing for a 35 mm shaft at 343 rpm; one takes 900 N" in missing


def test_a_drive_nut_is_set_lower_where_its_rings_would_not_last():
    # 20 000 km at 17.5 mm a turn is 1143 million turns: 15 900 / 2.5 / ∛1143 = 608.3 N.
    outcome = tried(DRIVE_NUT, "RS4-35-4R17.5", **TRAVERSE, required_life=20_000)
    assert (outcome.status, outcome.request["inputs"]["set_thrust"]) == ("pass", 608)
    assert "608 N" in ordered(DRIVE_NUT, outcome)[2].warnings[0]


def test_a_drive_nut_meets_no_accuracy_and_no_years_without_hours():
    assert tried(DRIVE_NUT, "RS4-35-4R17.5", **TRAVERSE, accuracy=50).status == "fail"
    assert tried(DRIVE_NUT, "RS4-35-4R17.5", **TRAVERSE, required_years=1).status == "incomplete"
