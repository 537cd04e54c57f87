"""Lead screws: each check on both sides of a limit that is worked out here from the makers' tables."""

import math

import pytest

from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.variants import standard
from calc_core.drawing.flat import Circle
from calc_core.drives.lead_screws.codes import mass
from calc_core.drives.lead_screws.publishing.outlines import nut_outline
from calc_core.loading import shipped_catalogue
from support.replies import advice, ask, checks, needs, order_code, refusal, stated, warnings
from support.sliding_duties import TR8

# DCM32: 21 100 N at 9.8 N/mm². One turn slides √((29π)² + 6²) mm, and travels 6 mm.
AREA, SLIDE = 21_100 / 9.8, math.hypot(29 * math.pi, 6) / 6 * 60
BRONZE = {"max_pressure": 6, "max_pv": 30}


def screw(force=100, nut="DCM32", **inputs):
    duty = {"mass": 0, "extra_force": force, "stroke": 200, "speed": 0.01, "acceleration": 1}
    return ask("lead-screw", nut=nut, **duty | inputs)


@pytest.mark.parametrize(
    ("pressure", "sliding", "status"),
    [
        (0.5, 47, "pass"),
        (0.506, 1, "incomplete"),
        (0.01, 47.1, "incomplete"),
        (0.49, 60, "incomplete"),
        (0.5, 47.1, "fail"),
    ],
)
def test_only_what_the_one_published_point_proves_is_decided(pressure, sliding, status):
    reply = screw(pressure * AREA, speed=sliding / SLIDE)
    assert (reply["status"], checks(reply)["pv"]) == (status, status)
    assert (reply["outputs"]["pressure"], reply["outputs"]["sliding_speed"]) == pytest.approx((pressure, sliding))


def test_an_entered_pv_settles_the_rest_but_not_a_published_failure():
    def status(pressure, sliding, **ratings):
        return screw(pressure * AREA, speed=sliding / SLIDE, ratings=ratings)["status"]

    assert [status(2, 10, max_pv=pv) for pv in (19.9, 20, "0.34 MPa m/s")] == ["fail", "pass", "pass"]
    assert status(0.6, 50, max_pv=1000, max_sliding_speed=100) == "fail"
    assert status(0.1, 50, max_pv=20) == "incomplete"
    assert [status(0.1, 50, max_pv=20, max_sliding_speed=most) for most in (49, 50)] == ["fail", "pass"]


@pytest.mark.parametrize(
    ("inputs", "factor"), [({}, 3), ({"shock": "steady"}, 3), ({"shock": "light"}, 4), ({"required_safety": 5}, 5)]
)
def test_a_thrust_that_reverses_needs_thks_safety_factor(inputs, factor):
    found = [checks(screw(21_100 / factor * share, **inputs))["limit_load"] for share in (1, 1.001)]
    assert found == ["pass", "fail"]


def test_a_steady_thrust_in_one_direction_needs_two():
    replies = (screw(0, force_out=-push, force_back=-push, shock="steady") for push in (10_550, 10_560))
    assert [checks(reply)["limit_load"] for reply in replies] == ["pass", "fail"]


def test_an_entered_thrust_changes_no_pressure_and_the_flange_still_limits():
    reply = screw(20_000, ratings={"permissible_thrust": 90_000})
    assert reply["outputs"]["pressure"] == pytest.approx(20_000 / AREA)
    assert (checks(reply)["limit_load"], checks(reply)["flange"]) == ("pass", "fail")  # 54 200 N / 3


def test_bronze_says_what_it_needs_and_passes_on_those_figures():
    reply = screw(530, "bfm 16-4")  # 530 mm²
    assert (reply["status"], needs(reply)) == ("incomplete", {"ratings.max_pressure", "ratings.max_pv"})
    assert "3 N/mm² or more" in advice(reply)
    assert [screw(force, "BFM16-4", ratings=BRONZE)["status"] for force in (1060, 1061)] == ["pass", "fail"]
    limit = 25 / 60 * 4 / math.hypot(13.905 * math.pi, 4)
    found = [screw(10, "BFM16-4", speed=limit * share, ratings=BRONZE)["status"] for share in (0.999, 1.001)]
    assert found == ["pass", "incomplete"]


def test_any_screw_is_sized_from_entered_figures():
    reply = screw(60, None, ratings=TR8 | BRONZE)
    assert (reply["status"], reply["outputs"]["self_locking"]) == ("pass", "No")
    slope = 8 / (7 * math.pi)
    efficiency = slope / math.tan(math.atan(slope) + math.atan(0.2))
    assert reply["outputs"]["torque"] == pytest.approx(60 * 0.008 / (2 * math.pi * efficiency))
    bare = screw(60, None, ratings={"diameter": 8, "lead": 8, "permissible_thrust": 900})
    assert needs(bare) == {"ratings.bearing_area", "ratings.root_diameter", "ratings.nut_length", "span"}
    two_starts = screw(60, None, screw="tr 16-8 p4", span=250, ratings=BRONZE | {"bearing_area": 500})
    assert (two_starts["status"], two_starts["outputs"]["lead"]) == ("pass", 8)
    assert "room for the nut" in stated(two_starts, "Not checked").lower()


def test_a_screw_that_locks_itself_is_still_no_brake():
    reply = screw(0, mass=50, incline=90)
    assert reply["outputs"]["self_locking"] == "Likely, but it is no brake"
    assert "needs a brake" in warnings(reply)
    assert screw(1, None, screw="TR16-8P4")["outputs"]["self_locking"] == "Not when well greased"  # tan α = 0.183


def test_heat_is_what_friction_takes():
    reply = screw(1000, efficiency=0.25, cycles_per_minute=1)  # 400 J of work a minute, and three times that is lost.
    assert reply["outputs"]["friction_heat"] == pytest.approx(20)
    assert "continuous duty" in warnings(reply)
    assert "continuous duty" not in warnings(screw(1000, efficiency=0.25, cycles_per_minute=0.4))


def test_the_shaft_buckles_whirls_and_has_a_longest_length():
    def check(name, force=10, **inputs):
        return checks(screw(force, "DCM12", span=1400, **inputs))[name]

    load, rpm = 10 * 9.5**4 / 1400**2 * 1e4, 15.1 * 9.5 / 1400**2 * 1e7
    assert [check("buckling", load * share) for share in (0.999, 1.001)] == ["pass", "fail"]
    assert [check("whirl", speed=rpm * 2 / 60_000 * share) for share in (0.999, 1.001)] == ["pass", "fail"]
    assert [check("length", length=length) for length in (1500, 1501)] == ["pass", "fail"]
    assert [checks(screw(span=span))["span"] for span in (256, 255)] == ["pass", "fail"]
    assert "may sag" in warnings(screw(10, "DCM12", span=1400))


def test_accuracy_adds_lead_error_backlash_stretch_and_growth():
    duty = {"stroke": 600, "span": 700, "force": 1000}
    total = 0.3 + 0.1 + 1000 * 700 / (206_000 * math.pi / 4 * 25.5**2) + 12e-6 * 5 * 600
    found = [screw(**duty, accuracy=total * share, ratings={"backlash": 0.1})["status"] for share in (0.999, 1.001)]
    assert found == ["fail", "pass"]
    assert needs(screw(**duty, accuracy=1)) == {"ratings.backlash"}
    assert screw(**duty, accuracy=0.3)["status"] == "fail"
    assert needs(screw(**duty, nut="2 DCM32 +900L K", accuracy=1, ratings={"backlash": 0.1})) == {"ratings.lead_error"}


@pytest.mark.parametrize("life", ["required_life", "required_hours", "required_years"])
def test_a_required_life_is_never_met(life):
    assert (screw()["status"], screw(**{life: 0.001})["status"]) == ("pass", "incomplete")


def test_heat_needs_the_makers_limit_and_factor():
    assert screw(temperature=40)["status"] == "pass"
    assert needs(screw(temperature=41)) == {"ratings.max_temperature", "ratings.temperature_factor"}
    reply = screw(temperature=90, ratings={"max_temperature": 100, "temperature_factor": 0.5})
    assert (reply["status"], reply["outputs"]["safety_factor"]) == ("pass", pytest.approx(105.5))


def test_a_nut_that_is_too_small_names_one_that_passes():
    # 1500 mm is the longest CS16.
    assert screw(10, "DCM12", screw="CS12", length=1800, span=500)["outputs"]["larger_size"] == "DCM18"


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"screw": "TR32-6"}, "screw", "goes on CS32"),
        ({"nut": None}, "ratings.diameter", "Choose a nut"),
        ({"nut": None, "ratings": {"diameter": 8}}, "ratings.lead", "enter the lead"),
        ({"ratings": {"root_diameter": 29}}, "ratings.root_diameter", "less than the pitch diameter"),
        ({"ratings": {"diameter": 20}}, "ratings.diameter", "less than the screw diameter"),
        ({"nut": None, "ratings": {"diameter": 2, "lead": 40}}, "thread_friction", "jams"),
        ({"screw": "CS32 T +900L", "length": 800}, "length", "900"),
        ({"nut": "2 DC20 +2500L T"}, "nut", "at most 2000"),
    ],
)
def test_what_contradicts_itself_is_refused(inputs, field, words):
    assert words in refusal(screw(**inputs), field)


@pytest.mark.parametrize(
    ("typed", "code", "family"),
    [
        ("2dc20+1500lt", "2 DC20 +1500L T", "thk-dc"),
        ("cs 20 t 1500", "CS20 T +1500L", "thk-cs"),
        ("lrm 16 4", "LRM16-4", "fli-lrm"),
        ("tr10-4p2 x 500", "FLI TR10-4P2 screw, length 500 mm, right-hand", "fli-tr"),
        ("DC 20 / 2000 SB", "DC 20 / 2000 SB", "aluminium-rails"),
        ("DC 19", "DC 19", "aluminium-rails"),
        ("DC 20 2000", "DC 20 / 2000", "aluminium-rails"),
    ],
)
def test_codes_are_read_and_nadellas_dc_rails_keep_theirs(typed, code, family):
    outputs = order_code(typed)["outputs"]
    assert (outputs["code"], outputs["family"]) == (code, family)


@pytest.mark.parametrize(
    "code", ["CS20 T +2001L", "2 DC20", "4 DC20 +120L T", "TR16-8P4 screw, length 500 mm, left-hand"]
)
def test_what_is_not_made_is_no_code(code):
    assert order_code(code)["status"] == "invalid"


def test_a_nuts_outline_has_its_published_sizes_and_no_guessed_holes():
    def circles(name):
        drawing = nut_outline(standard(shipped_catalogue().by_designation[name]))
        return sorted(each.diameter for each in drawing.entities if isinstance(each, Circle))

    assert circles("DCM20") == [6.6, 6.6, 6.6, 6.6, 20, 32, 42, 56]
    assert circles("BFM16-4") == [16, 28, 38, 48]
    assert circles("DC20") == [20, 32]


def test_a_set_weighs_its_nuts_and_its_shaft():
    code = read_code(shipped_catalogue(), "2 DC20 +1500L T").code
    assert mass(code.part, code.values) == pytest.approx(2 * 0.11 + 1.5 * 2)
