"""Each check of a timing belt on both sides of its limit. The figures are worked out here, from the makers' tables."""

import math

import pytest

from support.replies import advice, ask, checks, needs, refusal, stated, warnings

LBF, LBF_IN = 4.4482216, 0.11298483
AT5, GT2MM, GT3MM = "ELATECH M AT5 25", "GT3 2 mm 6", "GT3 3 mm 6"


def pulled(name, force, teeth=24, speed=2, **more):
    """A steady pull with no service factor. The ramp is gentle enough for the belt's own inertia not to count."""
    duty = {"mass": 0, "extra_force": force, "stroke": 1e9, "speed": speed, "acceleration": 0.01, "service_factor": 1}
    light = {"ratings": {"mass_per_metre": 1e-8, **more.pop("ratings", {})}}
    return ask("belt", belt=name, teeth=teeth, **duty | light | more)


def moved(name=AT5, **more):
    duty = {"teeth": 24, "span": 1300, "mass": 20, "stroke": 1000, "speed": 2, "acceleration": 10}
    return ask("belt", belt=name, **duty | more)


@pytest.mark.parametrize(
    ("name", "teeth", "speed", "more", "limit"),
    [
        (AT5, 24, 2, {}, 26.49 * 12 * 2.5),  # 1000 rpm
        (AT5, 48, 4, {}, 26.49 * 12 * 2.5),  # No more than twelve teeth count.
        (AT5, 21, 1.75, {}, 26.49 * 10 * 2.5),
        (AT5, 24, 2.1, {}, (26.49 + 25.96) / 2 * 12 * 2.5),
        (AT5, 24, 2, {"welded": True}, 26.49 * 6 * 2.5),
        ("SYNCHROFLEX T10 50", 20, 1, {}, 39.1 * 10 * 5),  # 300 rpm
        (GT2MM, 20, 2 / 3, {}, 1.43 * LBF_IN / (0.04 / 2 / math.pi)),  # 1000 rpm
        ("GT3 3 mm 9", 20, 1, {}, 1.5 * 8.53 * LBF_IN / (0.06 / 2 / math.pi)),
        (GT2MM, 22, 2.2 / 3, {}, (1.43 + 1.76) / 2 * LBF_IN / (0.044 / 2 / math.pi)),
        (GT2MM, 20, 0.001, {}, 1.63 * LBF_IN / (0.04 / 2 / math.pi)),  # Slower than the table: its first row.
    ],
)
def test_the_teeth_carry_their_rating_at_the_pulleys_speed(name, teeth, speed, more, limit):
    below, above = (pulled(name, share * limit, teeth, speed, **more) for share in (0.999, 1.001))
    assert below["outputs"]["tooth_limit"] == pytest.approx(limit, rel=1e-6)
    assert (checks(below)["tooth_shear"], checks(above)["tooth_shear"]) == ("pass", "fail")


@pytest.mark.parametrize(
    ("name", "teeth", "last", "beyond"),
    [("SYNCHROFLEX T5 25", 24, 20, 20.1), (GT3MM, 80, 32, 32.1)],  # 10 000 rpm; and 8000, after which it is blank.
)
def test_a_table_is_never_extended(name, teeth, last, beyond):
    assert checks(pulled(name, 1, teeth, last))["tooth_shear"] == "pass"
    reply = pulled(name, 1, teeth, beyond)
    assert (checks(reply)["tooth_shear"], "tooth_limit" in reply["outputs"]) == ("incomplete", False)
    assert checks(pulled(GT2MM, 1, 81))["tooth_shear"] == "incomplete"


@pytest.mark.parametrize(("teeth", "factor"), [(12, 1), (10, 0.8), (9, 0.6), (6, 0.4)])
def test_few_teeth_in_mesh_lower_a_rated_torque(teeth, factor):
    reply = pulled(None, 1, teeth, ratings={"pitch": 2, "width": 6, "rated_torque": 0.1})
    assert reply["outputs"]["tooth_limit"] == pytest.approx(factor * 0.1 / (teeth * 0.002 / 2 / math.pi))


def test_the_cords_carry_the_pull_and_the_pretension():
    slow = {"speed": 0.01}  # The teeth would carry 1090 N.
    assert checks(pulled(AT5, 874, **slow))["cord_tension"] == "pass"
    assert checks(pulled(AT5, 876, **slow))["cord_tension"] == "fail"
    assert checks(pulled(AT5, 500, pretension=1249, **slow))["cord_tension"] == "pass"
    assert checks(pulled(AT5, 500, pretension=1251, **slow))["cord_tension"] == "fail"
    assert [checks(pulled(AT5, force, welded=True, **slow))["cord_tension"] for force in (437, 438)] == ["pass", "fail"]
    assert "ratings.welded_tension" in needs(pulled("ELATECH M ATL5 25", 10, 30, welded=True))


def test_a_rubber_belts_pull_alone_is_held_to_its_working_tension():
    assert [pulled(GT3MM, force, 40, 0.5)["status"] for force in (119.9, 120.1)] == ["pass", "fail"]
    assert pulled(GT3MM, 50, 40, pretension=360)["status"] == "pass"
    assert pulled(GT3MM, 50, 40, pretension=361)["status"] == "incomplete"


def test_the_pretension_is_the_peak_force_or_the_tabled_least():
    assert moved()["outputs"]["pretension"] == moved(shock="heavy")["outputs"]["pretension"] == 200
    assert pulled(GT2MM, 2)["outputs"]["pretension"] == pytest.approx(3 * LBF)
    assert [checks(moved(pretension=force))["pretension"] for force in (200, 199)] == ["pass", "fail"]


def test_the_pull_has_the_belt_and_the_idle_pulley_in_it():
    radius = 0.12 / 2 / math.pi
    pulley, belt = 2700 * math.pi * radius**2 * 0.035, 0.09 * 2.72
    pull = (20 + belt + pulley / 2) * 10
    outputs = moved()["outputs"]
    assert (outputs["peak_force"], outputs["belt_length"]) == (200, 2720)
    assert outputs["design_pull"] == pytest.approx(1.5 * pull)
    assert moved(shock="heavy")["outputs"]["design_pull"] == pytest.approx(2 * pull)
    assert outputs["torque"] == pytest.approx(pull * radius)
    assert outputs["shaft_load"] == pytest.approx(400 + pull)
    assert outputs["drive_inertia"] == pytest.approx((belt + pulley) * radius**2)
    assert outputs["strand_frequency"] == pytest.approx(math.sqrt(200 / 0.09) / (2 * 1.3))
    safety = 26.49 * 30 / (1.5 * pull)
    assert [moved(required_safety=share * safety)["status"] for share in (0.999, 1.001)] == ["pass", "fail"]
    assert "below the 1.5" in warnings(moved(service_factor=1.2))


def test_a_starting_torque_is_held_to_the_rating_at_rest():
    torque = 36.8 * 12 * 5 * 0.15 / 2 / math.pi
    replies = [moved("ELATECH M HTD5M 50", teeth=30, starting_torque=share * torque) for share in (0.999, 1.001)]
    assert [reply["status"] for reply in replies] == ["pass", "fail"]
    assert replies[0]["outputs"]["pretension"] == pytest.approx(0.999 * 36.8 * 60)


@pytest.mark.parametrize(
    ("name", "least", "speed", "more", "below"),
    [
        ("SYNCHROFLEX AT5 25", 15, 1, {}, "fail"),
        ("SYNCHROFLEX AT10 25", 25, 1, {"back_bending": True}, "fail"),
        (AT5, 20, 1, {}, "incomplete"),
        ("ELATECH M ATL5 25", 30, 1, {}, "incomplete"),
        ("ELATECH M HTD5M 25", 30, 1, {}, "incomplete"),
        (AT5, 15, 1, {"ratings": {"min_teeth": 15}}, "fail"),
        (GT3MM, 16, 1, {}, "fail"),  # 1250 rpm
        (GT3MM, 18, 2, {}, "fail"),  # 2222 rpm
        (GT3MM, 20, 4, {}, "fail"),
    ],
)
def test_the_least_pulley(name, least, speed, more, below):
    assert [pulled(name, 1, teeth, speed, **more)["status"] for teeth in (least, least - 1)] == ["pass", below]


def test_no_least_pulley_is_known_beyond_its_table():
    assert [checks(pulled(GT3MM, 1, 20, speed))["pulley"] for speed in (5, 5.01)] == ["pass", "incomplete"]


@pytest.mark.parametrize(
    ("name", "field", "within", "beyond", "status"),
    [
        ("SYNCHROFLEX AT10 25", "speed", 60, 60.1, "fail"),
        (AT5, "speed", 10, 10.1, "incomplete"),
        (AT5, "clamped_teeth", 7, 6, "fail"),
        ("ELATECH M ATL5 25", "clamped_teeth", 12, 11, "fail"),
        (GT2MM, "clamped_teeth", 12, 11, "incomplete"),
        (AT5, "temperature", 60, 61, "incomplete"),
        (AT5, "temperature", 0, -1, "incomplete"),
        (AT5, "corrosive", False, True, "incomplete"),
    ],
)
def test_an_operating_limit(name, field, within, beyond, status):
    assert [pulled(name, 1, 60, **{field: value})["status"] for value in (within, beyond)] == ["pass", status]


def test_the_makers_word_settles_corrosion():
    assert moved(corrosive=True, resistant=True)["status"] == "pass"


def test_the_stiffness_is_the_least_on_the_stroke():
    least = min(437_500 * (1 / strand + 1 / (2720 - strand)) for strand in range(150, 1151))
    outputs = moved()["outputs"]
    assert (outputs["stiffness"], outputs["stretch"]) == pytest.approx((least / 1000, 200 / least))
    error = 200 / least + 0.4
    assert [moved(accuracy=share * error, belt_pitch_error=0.4)["status"] for share in (1.001, 0.999)] == [
        "pass",
        "fail",
    ]
    assert needs(moved(accuracy=5)) == {"belt_pitch_error"}
    assert moved(accuracy=0.1)["status"] == "fail"  # The stretch alone is more.


def test_an_estimated_stiffness_is_shown_and_proves_no_accuracy():
    light = {"mass": 0.5, "accuracy": 5, "belt_pitch_error": 0.4}
    reply = moved(GT2MM, **light)
    assert reply["outputs"]["stiffness"] == pytest.approx(2048 * 2.05 * LBF * (1 / 1150 + 1 / 1498) / 1000)
    assert needs(reply) == needs(moved("SYNCHROFLEX AT5 25", **light)) == {"ratings.spring_rate"}
    assert moved(GT2MM, **light, ratings={"spring_rate": "15 kN"})["status"] == "pass"


def test_it_warns_of_ringing_of_slow_running_and_of_a_falling_load():
    assert "will ring" in warnings(moved(speed=0.6))  # 29 Hz, and a ramp of 0.06 s.
    assert not warnings(moved())
    slow = [warnings(pulled(GT3MM, 1, 20, rpm / 1000)) for rpm in (199, 200)]  # Shaded at 100 rpm, and not at 200.
    assert ["reduced life" in each for each in slow] == [True, False]
    assert "A broken belt drops the load" in warnings(moved(incline=5))
    assert "life: no formula is published" in stated(moved(), "Not checked")


def test_the_span_must_hold_the_stroke_and_the_clamps():
    assert refusal(moved(span=999), "span")
    assert [moved(span=span)["status"] for span in (1034, 1035)] == ["fail", "pass"]
    assert "make the span 1110" in warnings(moved(span=1100))
    assert moved(span=None)["outputs"]["belt_length"] == 2 * 1110 + 120
    assert moved("25 AT5 / 2720", span=None)["outputs"]["fitted_span"] == 1300
    assert refusal(moved("25 AT5 / 3000"), "span")
    assert refusal(moved("25 AT5 / 450", span=None), "belt")


def test_it_names_a_wider_belt_that_passes():
    assert moved(mass=60)["outputs"]["larger_size"] == "ELATECH M AT5 32"  # 795 N is too little, and 1017 N enough.


def test_a_missing_rating_can_be_entered():
    assert needs(moved("GT3 5 mm 15", mass=5)) == {"ratings.rated_torque"}
    assert moved("GT3 5 mm 15", mass=5, ratings={"rated_torque": 5})["status"] == "pass"
    assert needs(moved("GT3 3 mm 15", mass=5)) == {"ratings.working_tension"}
    replaced = moved(ratings={"tooth_force": 5})
    assert (replaced["status"], "replaces the table" in warnings(replaced)) == ("fail", True)


def test_a_look_alike_gets_no_rating():
    reply = moved(GT2MM, mass=0.5, look_alike=True)
    assert (reply["status"], reply["outputs"]["lead"]) == ("incomplete", 48)
    assert "is not entered" in advice(reply)
    own = {"rated_torque": 0.1, "working_tension": 20}
    assert needs(moved(None, mass=0.5, ratings={"pitch": 2, "width": 6, **own})) == {"ratings.mass_per_metre"}
    own["mass_per_metre"] = 0.008
    assert moved(GT2MM, mass=0.5, look_alike=True, ratings=own)["status"] == "pass"
    assert moved(None, mass=0.5, ratings={"pitch": 2, "width": 6, **own})["status"] == "pass"
    assert "its own maker’s ratings" in refusal(moved("GT2 6 mm"), "belt")


@pytest.mark.parametrize(
    ("name", "ratings", "field"),
    [
        (None, {}, "belt"),
        (None, {"width": 6}, "ratings.pitch"),
        (AT5, {"width": 50}, "ratings.width"),
        (AT5, {"allowable_tension": 6250}, "ratings.allowable_tension"),
        ("AT5 20", {}, "belt"),
    ],
)
def test_what_is_refused(name, ratings, field):
    assert refusal(moved(name, ratings=ratings), field)


def test_a_name_that_two_makers_have_is_lent_neither_ones_higher_rating():
    # Elatech's cords allow 1750 N and SYNCHROFLEX's 2030; at 1000 rpm their teeth carry 795 and 771 N.
    for force, speed, stronger in ((900, 0.01, "SYNCHROFLEX AT5 25"), (780, 2, AT5)):
        assert pulled(stronger, force, speed=speed)["status"] == "pass"
        for name in ("AT5 25", "25 AT5"):
            reply = pulled(name, force, speed=speed)
            assert (reply["status"], "Name the maker" in warnings(reply)) == ("fail", True)
