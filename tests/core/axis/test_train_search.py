"""The quick search for a drive train, held against one that runs every combination through the calculators."""

import math

import pytest

from calc_core.axis.systems import DRIVES, MOTORS
from calc_core.axis.trains import Driven
from calc_core.engine import evaluate
from calc_core.loading import shipped_catalogue
from support.whole_axes import whole_axes

DUTIES = whole_axes(12)


def drives_of(inputs):
    return evaluate({"calculator": "axis", "inputs": inputs}, shipped_catalogue())[1].selection.drives


def order(duty, drive, motor, ratio):
    """The ranking as the handbook gives it."""
    drawbacks = (
        len(drive.drawbacks)
        + 2 * drive.grave
        + len(motor.drawbacks)
        + bool(MOTORS.strain(motor, drive.transmission, ratio, duty))
    )
    torque = duty.thrust.peak * drive.transmission.lead / 1000 / (2 * math.pi) / drive.transmission.efficiency
    gearbox = 0 if ratio == 1 else (200 if ratio <= 10 else 400) + 15 * torque
    return 2**drawbacks * (motor.power + gearbox + 20 * drive.mass)


def passing_before(limit, technology, duty):
    """No quick answer is heeded. Only what would rank at or after ``limit`` is spared its trial."""
    pairs = [(motor, ratio) for motor in MOTORS.candidates(duty) for ratio in MOTORS.ratios(duty)]
    for drive in technology.candidates(duty):
        driven = Driven(technology, drive, duty)
        if driven.outcome.status == "pass":
            ahead = (pair for pair in pairs if limit is None or order(duty, drive, *pair) < limit * (1 - 1e-9))
            trains = (driven.turned_by(*pair) for pair in ahead)
            yield from (f"{train.name} at {train.ratio}" for train in trains if train.status == "pass")


@pytest.mark.sweep
@pytest.mark.parametrize("inputs", DUTIES)
def test_pruning_loses_no_better_design(inputs):
    drives = drives_of(inputs)
    for contender in drives.contenders:
        train = contender.train
        found = (
            order(drives.duty, train.driven.candidate, train.motor.candidate, train.ratio)
            if train.status == "pass"
            else None
        )
        assert next(passing_before(found, train.driven.technology, drives.duty), None) is None, train.name


def test_the_full_search_finds_what_the_quick_one_does_so_the_test_above_shows_something():
    drives = drives_of(DUTIES[0] | {"masses": [{"mass": 1}], "speed": 0.1, "cycles_per_minute": None, "stroke": 200})
    train = drives.chosen
    size = order(drives.duty, train.driven.candidate, train.motor.candidate, train.ratio)
    found = passing_before(size * 1.0001, train.driven.technology, drives.duty)
    assert f"{train.name} at {train.ratio}" in found


def test_the_duties_reach_several_drives_and_gearboxes():
    trains = [each.train for inputs in DUTIES for each in drives_of(inputs).contenders if each.train.status == "pass"]
    assert len({train.driven.technology for train in trains}) >= 3
    assert {train.ratio == 1 for train in trains} == {True, False}


@pytest.mark.parametrize("name", DRIVES)
def test_no_two_drives_of_a_technology_share_a_name(name):
    names = [each.name for each in DRIVES[name].candidates(drives_of(DUTIES[0]).duty)]
    assert len(set(names)) == len(names) > 0
