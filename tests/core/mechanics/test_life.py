"""Life in km, hours and years. Each load is a tenth of its rating once fw is applied, so the powers are plain."""

import pytest

from support.replies import carriage, refusal, roller

TENTH = {"radial_load": 2100, "overload_factor": 2}  # PK 52 C has Cw = 42000.
LIFE = 100 * 10 ** (10 / 3)


@pytest.mark.parametrize(("element", "life"), [("ball", 100_000), ("roller", LIFE), ("needle", LIFE)])
def test_the_exponent_follows_the_bearing(element, life):
    ratings = {"dynamic_load": 42000, "radial_limit": 9000, "rolling_element": element}
    assert roller(ratings=ratings, **TENTH)["outputs"]["life"] == pytest.approx(life)


@pytest.mark.parametrize(("radial", "axial"), [(560, 10), (0, 210)])
def test_a_combined_needle_bearing_lasts_as_long_as_its_weaker_row(radial, axial):
    reply = roller("FRN 32 EI", radial_load=radial, axial_load=axial, overload_factor=1)  # Cwr 5600, Cwa 2100
    assert reply["outputs"]["life"] == pytest.approx(LIFE)


def test_a_small_x_factor_does_not_lengthen_the_life_under_radial_load():
    ratings = {"dynamic_load": 42000, "radial_limit": 9000, "rolling_element": "roller", "x_factor": 0.56}
    assert roller(ratings=ratings, **TENTH)["outputs"]["life"] == pytest.approx(LIFE)


@pytest.mark.parametrize(
    ("reliability", "factor"),  # NTN catalogue 2203/E, table 3.2
    [(90, 1), (95, 0.64), ("96", 0.55), ("97 %", 0.47), (98.0, 0.37), ("99%", 0.25)],
)
def test_reliability_shortens_every_form_of_the_life(reliability, factor):
    duty = {"stroke": 2500, "cycles_per_minute": 10, "hours_per_year": 4000}  # 3 km an hour
    outputs = roller("PK 52 C", **TENTH, **duty, reliability=reliability)["outputs"]
    lives = (outputs["life"], outputs["life_hours"], outputs["life_years"])
    assert lives == pytest.approx((factor * LIFE, factor * LIFE / 3, factor * LIFE / 12000))


@pytest.mark.parametrize(("name", "per_km"), [("required_life", 1), ("required_hours", 7.2), ("required_years", 14400)])
@pytest.mark.parametrize(("share", "status"), [(0.999, "pass"), (1.001, "fail")])
def test_a_required_life_is_held_against_the_life_at_the_reliability(name, per_km, share, status):
    required = {name: share * 0.25 * LIFE / per_km}
    assert roller("PK 52 C", **TENTH, speed=2, hours_per_year=2000, reliability=99, **required)["status"] == status


@pytest.mark.parametrize(
    ("stroke", "speed", "seconds"),
    [(3500, 2, 5), (375, 1, 1.5)],  # One way: 1 s, 1 s and 0.5 s; or, too short for full speed, 0.5 s and 0.25 s.
)
def test_without_a_rate_the_hours_are_those_of_unbroken_cycles(stroke, speed, seconds):
    motion = {"stroke": stroke, "speed": 2, "acceleration": 2, "deceleration": 4}
    outputs = carriage("RKU 65", masses=[{"mass": 500}], **motion)["outputs"]
    assert (outputs["peak_speed"], outputs["cycle_time"]) == pytest.approx((speed, seconds))
    assert outputs["life_hours"] == pytest.approx(outputs["life"] * 1e6 / (2 * stroke) * seconds / 3600)
    assert outputs["drive_force"] == pytest.approx(2000)


def test_a_load_carried_one_way_doubles_the_life_and_leaves_the_safety_factor():
    outputs = carriage("PK 52 C", forces=[{"fy": 4200, "on": "back"}], overload_factor=2)["outputs"]
    assert (outputs["life"], outputs["safety_factor"]) == pytest.approx((2 * LIFE, 11900 / 2100))


def test_with_no_load_every_life_is_unlimited():
    reply = roller("PK 52 C", radial_load=0, speed=1, hours_per_year=2000, required_years=50, reliability=99)
    assert reply["status"] == "pass"
    assert [reply["outputs"][name] for name in ("life", "life_hours", "life_years", "safety_factor")] == [None] * 4


def test_a_rate_needs_a_stroke():
    assert refusal(roller("PK 52 C", **TENTH, cycles_per_minute=10), "stroke")
