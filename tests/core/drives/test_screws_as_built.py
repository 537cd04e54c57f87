"""A screw or a belt that is within its ratings, but cannot be built or will not last as described."""

import math

import pytest

from support.replies import ask, checks, warnings

BALL = {"screw": "SFNU01605-4", "mass": 20, "stroke": 500, "speed": 0.1, "acceleration": 1}
SLIDING = {"nut": "DCM20", "mass": 20, "stroke": 300, "speed": 0.05, "acceleration": 1}


def test_a_pretension_wears_the_fixed_supports():
    duty = BALL | {"span": 650, "ends": "fixed", "support": "BK12", "load_factor": 1, "required_life": 1000}
    stretched, sliding = ask("screw", **duty), ask("screw", **duty, temperature_rise=0)
    assert (checks(stretched)["support_life"], sliding["status"]) == ("fail", "pass")
    # THK rates BK12 at 6660 N. Two equal lives combine to 2^-0.9 of one, and the thrust adds a few newtons.
    pull = stretched["outputs"]["pretension"]
    assert pull == pytest.approx(12e-6 * 5 * 206_000 * math.pi * 12.825**2 / 4, rel=0.03)
    assert stretched["outputs"]["support_life"] == pytest.approx((6660 / pull) ** 3 * 5 * 2**-0.9, rel=0.02)


def test_a_pretension_counts_in_the_shafts_tension():
    own = {"permissible_load": 100_000}
    assert (
        checks(ask("screw", **BALL, span=650, ends="fixed", temperature_rise=100, support_ratings=own))["tension"]
        == "fail"
    )


@pytest.mark.parametrize(("name", "duty", "span"), [("screw", BALL, 650), ("lead-screw", SLIDING, 350)])
def test_the_ends_need_room(name, duty, span):
    none, little, enough = (ask(name, **duty, span=span, length=span + more) for more in (0, 50, 120))
    assert [each["status"] for each in (none, little, enough)] == ["fail", "pass", "pass"]
    assert ["usually need" in warnings(each) for each in (little, enough)] == [True, False]


@pytest.mark.parametrize(
    ("name", "duty"),
    [("screw", BALL | {"stroke": 100, "speed": 0.25, "span": 200}), ("lead-screw", SLIDING | {"span": 350})],
)
def test_a_length_that_stands_out_beyond_the_bearings_whirls(name, duty):
    # A free end of 1000 mm may turn at 3.4 · 13 to 16 · 10 = 450 to 530 rpm.
    long, short = (ask(name, **duty, length=duty["span"] + more) for more in (1100, 200))
    assert (checks(long)["overhang"], checks(short)["overhang"]) == ("fail", "pass")


def test_load_steps_cannot_be_lighter_than_a_hanging_load():
    lift = BALL | {"mass": 200, "incline": 90, "span": 650}
    statuses = [ask("screw", **lift, steps=[{"force": force, "distance": 500}])["status"] for force in (10, 2000)]
    assert statuses == ["incomplete", "pass"]


def test_a_long_belt_under_a_light_load_is_tensioned_against_its_sag():
    duty = {"belt": "ELATECH M AT5 50", "mass": 2, "stroke": 10_000, "span": 10_400, "speed": 2, "acceleration": 5}
    tension = ask("belt", **duty)["outputs"]["pretension"]
    assert 0.17 * 9.80665 * 10.4**2 / (8 * tension) == pytest.approx(0.104)


def test_a_belt_that_outweighs_its_load_is_tensioned_for_its_own_inertia():
    duty = {"belt": "ELATECH M AT5 100", "mass": 0.5, "incline": 90, "stroke": 3000, "span": 3200, "speed": 3}
    # 6.5 m of belt weigh 2.2 kg. At 30 m/s² that needs 66 N, beside the load's 20 N.
    assert ask("belt", **duty, acceleration=30)["outputs"]["pretension"] > 0.98 * (66 + 20)
