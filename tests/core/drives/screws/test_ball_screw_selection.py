"""Ball screws, as the axis asks them."""

from collections import Counter

import pytest

from calc_core import calculate
from calc_core.calculation.result import Result
from calc_core.drives.screws.selection import DRIVE
from calc_core.loading import shipped_catalogue
from calc_core.trials.order import Order
from support.ball_screws import axis_inputs
from support.duties import SEED, Dice
from support.replies import order_code
from support.sliding_duties import drive_duty

TABLE = {"masses": [{"mass": 50}], "stroke": 400, "speed": 0.1, "acceleration": 1}


def tried(name, **inputs):
    duty = drive_duty(DRIVE, **TABLE | inputs)
    return DRIVE.trial(next(each for each in DRIVE.candidates(duty) if each.name == name), duty)


def ordered(outcome):
    DRIVE.parts(outcome, order := Order(shipped_catalogue()), Result())
    return dict(order.codes), " | ".join(" ".join(each["text"].split()) for each in order.to_json()["to_source"])


@pytest.mark.sweep
def test_the_quick_verdict_is_the_trials_and_that_is_the_calculators():
    dice, seen = Dice(f"ball screws {SEED}"), Counter()
    for _ in range(70):
        inputs = axis_inputs(dice)
        duty = drive_duty(DRIVE, **inputs)
        outcomes = [DRIVE.trial(each, duty) for each in DRIVE.candidates(duty)]
        assert len({outcome.name for outcome in outcomes}) == 152
        for outcome in outcomes:
            assert outcome.candidate.at_best == outcome.status, (outcome.name, outcome.candidate.obstacle, inputs)
            seen[outcome.status] += 1
        for outcome in dice.sample(outcomes, 4):
            alone = calculate(outcome.request)
            assert alone["status"] == outcome.status, outcome.request
            for name in ("peak_force", "life", "whirl_limit", "safety_factor", "support_load"):
                assert alone["outputs"][name] == pytest.approx(outcome.result.outputs[name])
            if outcome.status == "pass":
                assert all(order_code(code)["status"] == "pass" for code in ordered(outcome)[0])
            assert outcome.candidate.transmission.inertia == pytest.approx(alone["outputs"]["drive_inertia"])
    assert min(seen[status] for status in ("pass", "fail", "incomplete")) > 500


@pytest.mark.parametrize(
    ("name", "codes"),
    [
        # Span: 400 + 100 + 2·50 + the nut, up to the next 10. Ends: BK12 25, BF12 20 and three bores.
        ("SFNU01605-4", {"SFNUR01605T4DFC7-740-P0": 1, "BK12": 1, "BF12": 1}),
        ("BTK1605-2.6", {"BTK1605-2.6 +730L C7 T": 1, "BK12": 1, "BF12": 1}),
        ("R20-05K4-FSCDIN", {"R20-05K4-FSCDIN-640-730-0.052": 1, "EK15 HIWIN": 1, "EF15 HIWIN": 1}),
        ("FSU1605-4", {"FLI FSU1605-4 ball screw, length 740 mm, grade C7": 1, "BK12": 1, "BF12": 1}),
    ],
)
def test_the_screw_is_ordered_at_its_length_with_both_supports(name, codes):
    outcome = tried(name)
    listed, elsewhere = ordered(outcome)
    assert (outcome.status, listed) == ("pass", codes)
    assert ("Machining" in elsewhere, "Housing" in elsewhere, "Cover" in elsewhere) == (True, True, False)


def test_dirt_brings_seals_and_covers():
    listed, elsewhere = ordered(tried("BTK1605-2.6", dirty=True))
    assert "BTK1605-2.6 ZZ +730L C7 T" in listed
    assert "Cover for a screw of 16 mm" in elsewhere


def test_stiffer_ends_are_taken_only_near_the_whirl_limit():
    # BLK2020 over 1250 mm whirls at 15.1e7·17.5/1250² = 1691 rpm with one fixed end, and 2453 rpm with two.
    outcomes = [
        tried("BLK2020-3.6", stroke=1000, speed=speed, masses=[{"mass": 5}]) for speed in (0.44, 0.46, 0.8, 0.83)
    ]
    assert [(each.own["ends"], each.status) for each in outcomes] == [
        ("fixed-simple", "pass"),
        ("fixed", "pass"),
        ("fixed", "pass"),
        ("fixed", "fail"),
    ]
    assert ["Runs near its whirl limit" in each.candidate.drawbacks for each in outcomes[:3]] == [False, False, True]
    assert ordered(outcomes[1])[0]["BK15"] == 2


def test_a_required_accuracy_picks_the_grade_and_takes_the_play_out():
    # Over 400 mm: C7 0.067, C5 0.031, play 0.08, heat 0.023, and under 0.002 of stretch.
    wanted = {0.18: "C7-740-P0", 0.1: "C7-740-P1", 0.06: "C5-740-P1"}
    for accuracy, ending in wanted.items():
        outcome = tried("SFNU01605-4", accuracy=accuracy)
        assert (outcome.status, next(iter(ordered(outcome)[0]))) == ("pass", f"SFNUR01605T4DF{ending}")
    assert tried("SFNU01605-4", accuracy=0.05).status == "fail"
    assert tried("R20-05K4-FSCDIN", accuracy=1).status == "incomplete"  # Its nut's stiffness is not published.


def test_a_length_that_the_usual_grade_lacks_gets_a_coarser_one():
    outcome = tried("BTK1208-2.6", masses=[{"mass": 5}])  # C7 ends at 500 mm, and C8 at 1000 mm.
    assert (outcome.own["grade"], outcome.status) == ("C8", "pass")


def test_what_an_engineer_would_avoid_is_a_drawback():
    assert "Made on request" in tried("SFNU05010-4").candidate.drawbacks
    assert "Slender: more than 50 diameters long" in tried("SFNU01605-4", stroke=600).candidate.drawbacks
    assert not tried("SFNU01605-4").candidate.drawbacks


def test_a_code_that_is_not_confirmed_is_not_listed_as_a_part():
    listed, elsewhere = ordered(tried("SFA01605-3.8"))
    assert listed.keys() == {"BK12", "BF12"}
    assert "to be confirmed" in elsewhere
