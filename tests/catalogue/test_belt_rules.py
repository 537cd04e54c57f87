"""Each rule for timing belts refuses a spoilt figure."""

import pytest

RATINGS, FORCES, TORQUES = "tables/ratings/rows", "references/tooth-force", "references/rated-torque"
AT5 = f"{RATINGS}/ELATECH M AT5 25"

SPOILT = [
    ("elatech-at5", f"{AT5}/allowable_tension", 17500, "must be less than breaking_load"),
    ("elatech-at5", f"{AT5}/allowable_tension", 1050, "more than the narrower belt's 1120"),
    ("elatech-at5", f"{AT5}/spring_rate", 43750, "would stretch the belt by 4 %"),
    ("elatech-at5", f"{AT5}/mass_per_metre", 0.9, "not possible for a belt of this width"),
    ("elatech-at5", f"{FORCES}/rows/300/tooth_force", 39.12, "must not rise with the speed, as it does at 300"),
    ("elatech-at5", f"{FORCES}/rows/300/name", "fast", "must be whole numbers that rise"),
    ("elatech-at5", f"{FORCES}/columns/tooth_force/unit", "N", "the unit N/cm"),
    ("gates-gt3-2", f"{TORQUES}/rows/10/z20", 6.13, "must rise with the teeth at 10 rpm"),
    ("gates-gt3-2", f"{TORQUES}/rows/10/z20", "high", "positive or null"),
    ("gates-gt3-2", f"{RATINGS}/GT3 2 mm 9/width_factor", None, "every belt needs one"),
    ("gates-gt3-3", "references/least-pulley/rows/2800/min_teeth", 19, "is not teeth × pitch / π"),
    ("synchroflex-t5", "facts/min_teeth/value", 16, "must not exceed min_teeth_back_bending"),
]


@pytest.mark.parametrize(("name", "path", "value", "words"), SPOILT)
def test_a_spoilt_belt_is_refused(copy, name, path, value, words):
    copy.edit(name, path, value)
    assert any(words in problem for problem in copy.problems())
