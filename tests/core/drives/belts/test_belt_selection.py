"""Belts in a whole axis: the quick screening against the trial, and what an engineer would order."""

from collections import Counter

import pytest

from calc_core import calculate
from calc_core.calculation.result import Result
from calc_core.drives.belts.selection import DRIVE
from calc_core.drives.belts.selection.candidates import HANGS, LENGTH_MADE, REDUCED_LIFE, SOFT
from calc_core.trials.order import Order
from support.belts import drive_duty
from support.duties import SEED, Dice
from support.replies import order_code

FRAME = {"wheelbase": 150, "track": 120}
PRINTER = {**FRAME, "masses": [{"mass": 0.6}], "stroke": 300, "speed": 0.2, "acceleration": 3}
PICKER = {**FRAME, "masses": [{"mass": 8}], "stroke": 1000, "speed": 3, "acceleration": 30, "shock": "heavy"}
LIFT = {**FRAME, "mounting": "vertical", "masses": [{"mass": 300}], "stroke": 2500, "speed": 0.5, "acceleration": 1}


def random_duty(dice):
    inputs = {**FRAME, "masses": [{"mass": dice.size(0.2, 400)}], "stroke": dice.size(100, 9000)}
    inputs |= {"speed": dice.size(0.02, 16), "acceleration": dice.size(0.5, 60)}
    inputs |= dice.some(mounting="vertical", shock="heavy", required_safety=dice.size(1, 3), belt_pitch_error=0.2)
    inputs |= dice.some(0.2, accuracy=dice.size(0.2, 5), temperature=dice.randint(-20, 90))
    return drive_duty(inputs | dice.some(0.2, pulley_teeth=dice.randint(8, 90)) | dice.some(0.05, corrosive=True), 4)


def test_the_screening_gives_the_verdict_and_the_figures_of_the_trial():
    dice, seen = Dice(f"belts {SEED}"), Counter()
    for _ in range(40):
        duty = random_duty(dice)
        candidates = DRIVE.candidates(duty)
        assert len({each.name for each in candidates}) == len(candidates)
        for candidate in candidates:
            outcome = DRIVE.trial(candidate, duty)
            seen[outcome.status] += 1
            assert candidate.at_best == outcome.status, outcome.request
            assert candidate.obstacle in ([check.title for check in outcome.obstacles] or [""]), outcome.request
            assert candidate.transmission.inertia == pytest.approx(outcome.result.outputs["drive_inertia"])
            assert (SOFT in candidate.drawbacks) == any("will ring" in each for each in outcome.result.warnings)
        outcome = DRIVE.trial(dice.choice(candidates), duty)
        alone = calculate(outcome.request)
        assert alone["status"] == outcome.status or outcome.obstacles[0].title == LENGTH_MADE
        assert alone["outputs"]["design_pull"] == pytest.approx(outcome.result.outputs["design_pull"])
    assert min(seen[status] for status in ("pass", "incomplete", "fail")) > 300


def best(inputs, verdict="pass"):
    duty = drive_duty(inputs, 5)
    passing = (each for each in DRIVE.candidates(duty) if each.at_best == verdict)
    outcome, order = DRIVE.trial(min(passing, key=lambda c: (len(c.drawbacks), c.mass)), duty), Order(duty.catalogue)
    DRIVE.parts(outcome, order, Result())
    return outcome, order.to_json()


@pytest.mark.parametrize(
    ("inputs", "name"), [(PRINTER, "GT3 2 mm 6, 16 teeth"), (PICKER, "ELATECH M AT5 25, 20 teeth")]
)
def test_a_usual_machine_gets_the_usual_belt_in_whole_teeth(inputs, name):
    outcome, order = best(inputs)
    assert (outcome.name, outcome.status, outcome.candidate.drawbacks) == (name, "pass", ())
    (line,) = order["parts"]
    reply, length = order_code(line["code"]), outcome.result.outputs["belt_length"]
    assert (reply["status"], line["code"].endswith(f"length {length:g} mm")) == ("pass", True)
    assert not any(note.startswith("Warning") for note in reply["notes"])
    assert DRIVE.layout(outcome).span > inputs["stroke"] + 150 + 100
    needed = [
        (each["text"].partition(":")[0].split(" ")[1].strip(","), each["quantity"]) for each in order["to_source"]
    ]
    assert needed == [("pulley", 1), ("pulley", 1), ("clamp", 2), ("tensioner", 1)]


def test_a_heavy_lift_has_only_a_belt_whose_length_is_to_be_confirmed():
    # 1.5 × 3250 N is more than the 3950 N that the widest open belt's teeth carry at 200 rpm.
    outcome, order = best(LIFT, "incomplete")
    assert not [each for each in DRIVE.candidates(drive_duty(LIFT, 5)) if each.at_best == "pass"]
    assert (outcome.name[:11], outcome.status, outcome.candidate.drawbacks) == ("SYNCHROFLEX", "incomplete", (HANGS,))
    assert order["parts"] == []
    assert "ask whether it is made" in order["to_source"][0]["text"]


def test_the_teeth_can_be_fixed_and_slow_running_is_a_drawback():
    candidates = {
        each.name: each for each in DRIVE.candidates(drive_duty(PRINTER | {"pulley_teeth": 26, "speed": 0.1}))
    }
    assert len(candidates) == 67
    assert candidates["GT3 3 mm 6, 26 teeth"].transmission.lead == 78
    assert REDUCED_LIFE in candidates["GT3 3 mm 6, 26 teeth"].drawbacks
    assert REDUCED_LIFE not in candidates["GT3 2 mm 6, 26 teeth"].drawbacks
