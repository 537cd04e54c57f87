"""The ball screw's checks, each on both sides of a limit that is worked out by hand from the makers' formulas."""

import math

import pytest

from calc_core.engine import evaluate
from calc_core.loading import shipped_catalogue
from support.replies import advice, ask, checks, needs, refusal, stated, warnings

KGF = 9.80665
SLOW = {"mass": 0, "stroke": 300, "speed": 0.05, "acceleration": 1, "span": 500}
STRONG = {"permissible_load": 1e6, "dynamic_load": 1e6}
LIFT = {"mass": 100, "incline": 90, "load_factor": 1, "acceleration": 0.01, "speed": 0.005}


def screw(name="BTK2005-2.6", **inputs):
    return ask("screw", screw=name, **SLOW | {"extra_force": 100} | inputs)


def either_side(check, field, limit, name="BTK2005-2.6", beyond="fail", **inputs):
    found = [checks(screw(name, **inputs | {field: factor * limit}))[check] for factor in (0.995, 1.005)]
    assert found == ["pass", beyond]


@pytest.mark.parametrize(
    ("name", "root", "ends", "k", "c"),
    [
        ("BTK2005-2.6", 17.2, "fixed-free", 1.3, 3.4),
        ("BTK2005-2.6", 17.2, "simple", 5, 9.7),
        ("BTK2005-2.6", 17.2, "fixed", 20, 21.9),
        ("SFNU02005-4", 20 - 3.175, "fixed-simple", 10.2 * KGF / 10, 15.1),
        ("SFA01605-3.8", 15 - 2.778, "simple", 5.1 * KGF / 10, 9.7),
        ("R20-05K4-FSCDIN", 16.9, "fixed-free", 1.2725, 3.187),
        ("R20-05K4-FSCDIN", 16.9, "fixed", 20.36, 21.68),
        ("FSU2005-3", 20 - 3.175, "fixed-simple", 10, 15.1),
    ],
)
def test_buckling_and_whirl_use_the_makers_own_coefficients(name, root, ends, k, c):
    built = {"ends": ends, "span": 1000}
    either_side("buckling", "extra_force", k * root**4 / 100, name, **built)
    either_side("whirl", "speed", 10 * c * root * 5 / 60000, name, **built)


def test_the_coefficients_are_those_of_beam_theory():
    outputs = screw(ends="simple", span=1000)["outputs"]
    second_moment, area = math.pi * 17.2**4 / 64, math.pi * 17.2**2 / 4
    euler = math.pi**2 * 206000 * second_moment / 1000**2
    critical = 30 * math.pi / 1000**2 * math.sqrt(206000 * second_moment / (7.85e-9 * area))
    assert (outputs["buckling_limit"], outputs["whirl_limit"]) == pytest.approx((euler / 2, 0.8 * critical), rel=0.01)


def test_tension_and_static_safety():
    either_side("tension", "extra_force", 116 * 17.2**2)
    either_side("limit_load", "extra_force", 16500)
    either_side("limit_load", "extra_force", 16500 / 2, shock="light")
    either_side("limit_load", "extra_force", 3875 * KGF / 2.5, "SFNU02005-4", shock="heavy")
    either_side("limit_load", "extra_force", 16500 / 4, required_safety=4)


@pytest.mark.parametrize(
    ("name", "rpm", "lead", "beyond"),
    [
        ("BTK2005-2.6", 50000 / 20.5, 5, "fail"),
        ("BLK2020-3.6", 70000 / 20.75, 20, "fail"),
        ("SFA01605-3.8", 50000 / 16, 5, "fail"),
        ("R16-10K3-FSCDIN", 70000 / 14.7, 10, "fail"),
        ("FSU2005-3", 50000 / 20, 5, "incomplete"),
    ],
)
def test_the_nuts_speed_limit(name, rpm, lead, beyond):
    either_side("dn", "speed", rpm * lead / 60000, name, beyond, acceleration=20)


@pytest.mark.parametrize(
    ("name", "rating", "share"),
    [("BTK2005-2.6", 6000, 1), ("SFNU02005-4", 1551 * KGF, 2**-0.9), ("R20-05K4-FSCDIN", 13400, 2**-0.9)],
)
def test_a_reversing_load_gets_the_makers_own_rule(name, rating, share):
    # 1000 N bears each way over half the distance.
    life = share * (rating / (1.3 * 1000 / 2 ** (1 / 3))) ** 3 * 5
    assert screw(name, extra_force=1000, load_factor=1.3)["outputs"]["life"] == pytest.approx(life)
    either_side("life", "required_life", life, name, extra_force=1000, load_factor=1.3)


def test_a_lift_loads_one_direction_and_drives_back():
    reply = screw("SFNU02005-4", **LIFT, extra_force=0, reliability=99)
    assert reply["outputs"]["life"] == pytest.approx(0.21 * (1551 / 100) ** 3 * 5, rel=1e-4)
    assert reply["outputs"]["back_driving_torque"] == pytest.approx(100 * KGF * 0.005 * 0.85 / (2 * math.pi))
    assert reply["outputs"]["running_torque"] == pytest.approx(100 * KGF * 0.005 / (2 * math.pi * 0.9))
    assert "needs a brake" in warnings(reply)


@pytest.mark.parametrize(
    ("name", "inputs", "factor"),
    [
        ("BLK2020-3.6", {"speed": 0.25}, 1.2),
        ("BLK2020-3.6", {"speed": 0.26}, 1.5),
        ("BLK2020-3.6", {"speed": 1.1, "acceleration": 9}, 2),
        ("BLK2020-3.6", {"acceleration": 10}, 2),
        ("BLK2020-3.6", {"shock": "heavy"}, 3.5),
        ("BLK2020-3.6", {"stroke": 134}, 5),
        ("BLK2020-3.6", {"stroke": 135}, 1.2),
        ("R20-20K2-FSCDIN", {}, 1.2),
        ("R20-20K2-FSCDIN", {"speed": 0.3}, 1.8),
        ("R20-20K2-FSCDIN", {"shock": "heavy"}, 3),
    ],
)
def test_a_blank_load_factor_is_the_top_of_the_range(name, inputs, factor):
    reply = screw(name, **inputs)
    assert reply["outputs"]["load_factor"] == factor
    assert f"load factor of {factor}," in stated(reply, "Assumed")


def test_a_preload_shortens_the_life_and_must_be_known():
    reply = screw("R20-05K4-FSCDIN", extra_force=500, preload=400)
    working = 400 * (1 + 500 / (2**1.5 * 400)) ** 1.5
    assert reply["outputs"]["mean_load"] == pytest.approx(((working**3 + 400**3) / 2) ** (1 / 3))
    torque = 0.05 * (5 / (math.pi * 19.6)) ** -0.5 * 400 * 0.005 / (2 * math.pi)
    assert reply["outputs"]["preload_torque"] == pytest.approx(torque)
    either_side("preload", "preload", 0.05 * 13400, "R20-05K4-FSCDIN", "incomplete")
    assert needs(screw("SFNUR02005T4DFC7-600-P2")) == {"preload"}


def test_room_and_length():
    either_side("span", "stroke", 500 - 40)
    either_side("length", "length", 2000, grade="C7")
    either_side("length", "length", 2200)
    either_side("length", "length", 3000, "FSU5010-4", "incomplete")
    either_side("slenderness", "length", 70 * 20, beyond="incomplete")
    assert checks(screw(length=1500, ratings={"max_slenderness": 80}))["slenderness"] == "pass"
    assert ["may sag" in warnings(screw(length=length)) for length in (1000, 1010)] == [False, True]
    assert checks(screw("MTF1202-3.7", grade="C10", speed=0.01))["length"] == "incomplete"
    assert "less than the span" in refusal(screw(length=499), "length")


def test_a_blank_span_is_the_least_and_is_stated():
    reply = screw(span=None)
    assert reply["outputs"]["span"] == 340
    assert "span of 340 mm" in stated(reply, "Assumed")


def test_an_order_code_brings_its_length_and_grade():
    outputs = screw("BTK2005-2.6 +700L T")["outputs"]
    assert (outputs["length"], outputs["grade"], outputs["lead_error"]) == (700, "C10", pytest.approx(0.21))
    assert "700" in refusal(screw("BTK2005-2.6 +700L T", length=800), "length")
    assert "C10" in refusal(screw("BTK2005-2.6 +700L T", grade="C7"), "grade")
    assert "C7, C8 and C10" in refusal(screw(grade="C5"), "grade")
    assert checks(screw("R20-05K4-FSCDIN-330-600-0.052"))["thread"] == "fail"


def test_the_support_is_checked_with_its_own_makers_ratings():
    either_side("support_load", "extra_force", 3250, "BTK1605-2.6", support="FK12")
    either_side("support_load", "extra_force", 2200, "BTK1605-2.6", support="HIWIN FK12")
    life = 2**-0.9 * (7600 / (1.2 * 1000 / 2 ** (1 / 3))) ** 3 * 5
    either_side("support_life", "required_life", life, "SFNU02005-4", support="BK15", extra_force=1000)
    assert "wears out before the nut" in warnings(screw("SFNU02005-4"))
    either_side("support_speed", "speed", 1000 * 5 / 60000, support_ratings=STRONG | {"speed_limit": 1000})
    assert "no thrust" in refusal(screw(support="BF15"), "support")


def test_two_fixed_ends_add_the_pretension_to_the_supports_load():
    pull = 12e-6 * 5 * 206000 * math.pi * 17.2**2 / 4
    either_side("support_load", "extra_force", 4000 - pull, support="BK15", ends="fixed")


def test_a_blank_support_is_the_first_that_fits_and_serves():
    assert [screw(extra_force=force)["outputs"]["support"] for force in (3990, 4010)] == ["BK15", "BK17"]
    chosen = [screw("SFU01204-4", accuracy=each)["outputs"]["support"] for each in (None, 1)]
    assert chosen == ["EK08 HIWIN", "EK8"]
    assert "THK's BK15" in stated(screw(), "Assumed")
    beyond = screw(extra_force=5900)
    assert (beyond["status"], needs(beyond)) == ("incomplete", {"support_ratings.permissible_load"})
    assert "5900 N, a bore of at most 17 mm" in advice(beyond)
    assert screw(extra_force=5900, support_ratings=STRONG)["status"] == "pass"
    assert screw("SFNU08010-4")["status"] == "incomplete"


@pytest.mark.parametrize(
    ("name", "support", "check", "status"),
    [
        ("BTK2005-2.6", "BK17", "support_fit", "pass"),
        ("BTK2005-2.6", "BK20", "support_fit", "fail"),
        ("BTK1808-3.6", "BK15", "support_fit", "fail"),
        ("BTK1208-2.6", "BK10", "support_fit", "incomplete"),  # THK lists the pair, though the root is 9.7 mm.
        ("BTK2005-2.6", "BK10", "support_size", "incomplete"),
        ("R16-10K3-FSCDIN", "EK12 HIWIN", "support_shoulder", "fail"),
    ],
)
def test_the_journal_must_come_out_of_the_shaft(name, support, check, status):
    assert checks(screw(name, support=support))[check] == status


def test_the_positioning_error_is_the_sum_of_its_parts():
    shaft, nut = math.pi * 17.2**2 / 4 * 206 / 500, 0.8 * 150 * (900 / (0.3 * 6000)) ** (1 / 3)
    compliance = 1 / shaft + 1 / nut + 1 / 100
    error = 0.05 * 450 / 300 + 0.1 + 12e-6 * 5 * 450 + 0.9 * compliance
    duty = {"stroke": 450, "extra_force": 900, "grade": "C7"}
    outputs = screw(**duty)["outputs"]
    assert (outputs["stiffness"], outputs["position_error"]) == pytest.approx((1 / compliance, error))
    assert [checks(screw(**duty, accuracy=f * error))["accuracy"] for f in (1.005, 0.995)] == ["pass", "fail"]
    assert screw(**duty, ends="fixed")["outputs"]["shaft_stiffness"] == pytest.approx(4 * shaft)
    assert needs(screw("FSU2005-3", accuracy=1)) == {"ratings.stiffness", "ratings.axial_play"}
    assert "play" in refusal(screw(no_play=True), "no_play")
    assert "less than the span" in refusal(screw(nut_distance=200), "nut_distance")


def test_surroundings():
    def statuses(**ratings):
        return [screw(temperature=each, ratings=ratings)["status"] for each in (-21, -20, 80, 81)]

    assert statuses(min_temperature=-20, max_temperature=90) == ["fail", "pass", "pass", "pass"]
    assert statuses() == ["incomplete", "pass", "pass", "incomplete"]
    assert [screw(corrosive=True, protected=each)["status"] for each in (False, True)] == ["incomplete", "pass"]
    assert "Covers" in stated(screw(dirty=True), "Assumed")


def test_a_look_alike_gets_none_of_the_originals_ratings():
    reply = screw("SFNU01605-4", look_alike=True)
    assert (reply["status"], needs(reply)) == ("incomplete", {"ratings.dynamic_load", "ratings.static_load"})
    assert "whirl_limit" in reply["outputs"]
    rated = screw("SFNU01605-4", look_alike=True, ratings={"dynamic_load": "780 kgf", "static_load": "1790 kgf"})
    assert (rated["status"], rated["outputs"]["life"]) == ("pass", pytest.approx(screw("FSU1605-4")["outputs"]["life"]))
    assert "enter your own ratings" in refusal(screw("SFU1605"), "screw")


def test_a_screw_is_sized_from_entered_figures_alone():
    figures = {"diameter": 20, "lead": 5, "dynamic_load": 6000, "static_load": 16500}
    assert "ratings.root_diameter" in needs(screw(None, ratings=figures))
    assert screw(None, ratings=figures | {"root_diameter": 17})["status"] == "pass"
    assert "less than" in refusal(screw(None, ratings=figures | {"root_diameter": 20}), "ratings.root_diameter")
    assert "needed" in refusal(screw(None, ratings={"diameter": 20}), "ratings.lead")
    assert "Choose" in refusal(screw(None), "screw")


def test_load_steps_give_the_life_and_count_in_the_peak():
    steps = [{"force": 3000, "speed": 0.01, "share": 10}, {"force": 500, "speed": 0.1, "share": 90}]
    outputs = screw(steps=steps, load_factor=1)["outputs"]
    mean = ((3000**3 * 0.1 + 500**3 * 9) / 9.1) ** (1 / 3)
    assert (outputs["peak_force"], outputs["screw_speed"], outputs["mean_load"]) == pytest.approx((3000, 1200, mean))
    assert outputs["life_hours"] == pytest.approx((6000 / mean) ** 3 * 1e6 / (60 * 1092))
    assert "every step" in refusal(screw(steps=[*steps, {"force": 1, "distance": 5}]), "steps[2].distance")


def test_a_larger_size_that_passes_is_named():
    reply = screw("SFNU01605-4", span=1000, speed=0.17)
    assert (checks(reply)["whirl"], reply["outputs"]["larger_size"]) == ("fail", "SFNU01610-3")


def test_both_charts_mark_the_duty_on_the_curves_scale():
    result = evaluate(
        {"calculator": "screw", "inputs": {"screw": "BTK2005-2.6", **SLOW, "drag": 100}}, shipped_catalogue()
    )[1]
    speed, load = (chart() for chart in result.charts)
    assert (speed.mark[1], load.mark[1]) == ((500, 600), (500, 100))
    own = next(series for series in speed.series if series.label == "One fixed, one simple")
    assert [rpm * span**2 for span, rpm in own.points] == pytest.approx([15.1e7 * 17.2] * len(own.points))
