"""Machines that would break or cannot be built, described as a hurried designer would. None may pass."""

import math

import pytest

from support.replies import advice, ask, carriage, checks, needs, order_code, refusal, roller, stated, warnings

G = 9.80665
SLIDE = {"bearing": "LM 20", "wheelbase": 100, "track": 150, "masses": [{"mass": 20, "z": 300}]}
NUT = {"nut": "RS4-35-4", "idling_torque": 0.1, "mass": 20, "speed": 0.2, "acceleration_time": 0.2, "span": 1000}


def slide(**changes):
    return ask("slide", **{**SLIDE, **changes})


def bushing(**changes):
    return ask("bushing", **{"bearing": "LM 20", "load": 50, **changes})


def nut(**changes):
    return ask("drive-nut", **{**NUT, **changes})


def shaft(**changes):
    return ask("shaft", **{"diameter": 20, "span": 1000, **changes})


def test_the_machines_that_the_tests_below_change_do_pass():
    assert {make()["status"] for make in (slide, bushing, nut, shaft)} == {"pass"}


@pytest.mark.parametrize("name", ["axis", "carriage", "slide"])
def test_a_carriage_with_no_load_does_not_pass(name):
    part = {"carriage": {"roller": "RKU 55"}, "slide": {"bearing": "LM 20"}}.get(name, {})
    reply = ask(name, **part, wheelbase=300, track=300, stroke=500, speed=0.5, acceleration=1)
    assert (reply["status"], needs(reply)) == ("incomplete", {"masses"})


def test_a_speed_and_a_stroke_force_an_inertia():
    # a = v²/s = 18 m/s², so Pa = m·g/4 + m·a·z/(2·lx).
    reply = carriage("RKU 55", masses=[{"mass": 300, "z": 600}], stroke=500, speed=3)
    assert reply["status"] == "fail"
    assert reply["outputs"]["axial_load"] == pytest.approx(300 * G / 4 + 300 * 18 * 600 / 800)


def test_hard_acceleration_raises_the_overload_factor():
    gentle, hard = (roller("RKU 55", radial_load=3000, acceleration=a)["outputs"]["life"] for a in (9, 11))
    assert hard == pytest.approx(gentle * (1.5 / 2) ** (10 / 3))
    assert "overload factor" in stated(
        roller("RKU 55", radial_load=3000, acceleration=11, overload_factor=1), "Rests on your figures"
    )


def test_a_roller_has_a_limit_of_acceleration_and_of_short_stroke():
    assert needs(roller("RKU 55", radial_load=100, acceleration=51)) == {"ratings.max_acceleration"}
    turn = math.pi * 55
    strokes = (roller("RKU 55", radial_load=100, stroke=turn + more, required_life=1) for more in (-1, 1))
    assert [reply["status"] for reply in strokes] == ["incomplete", "pass"]


@pytest.mark.parametrize(("track", "status"), [(65, "invalid"), (65.2, "pass")])
def test_v_rails_need_room_back_to_back(track, status):
    assert carriage("RKU 55", track=track, masses=[{"mass": 10}])["status"] == status  # lh = 32.6 on GU 28 M


def test_rollers_of_unknown_size_say_that_their_room_is_not_checked():
    reply = carriage("BL 252", wheelbase=10, track=10, arrangement="outside", masses=[{"mass": 500}])
    assert "whether the rollers have room" in stated(reply, "Not checked")


def test_an_own_roller_on_flat_rails_is_flat():
    own = {"dynamic_load": 9000, "radial_limit": 5000, "rolling_element": "roller"}
    flat = {"arrangement": "flat", "masses": [{"mass": 50}]}
    assert "your roller is flat" in stated(carriage(**flat, ratings=own), "Assumed").lower()
    assert refusal(carriage(**flat, ratings=own | {"profile": "v"}), "roller")


def test_naming_the_same_roller_again_keeps_its_typed_rating():
    hung = {"arrangement": "flat", "mounting": "ceiling", "masses": [{"mass": 2000}], "ratings": {"radial_limit": 4000}}
    reply = carriage("PK 52 C", **hung, counter_roller="PK 52 C")
    assert reply["outputs"]["safety_factor"] == pytest.approx(4000 / (2000 * G / 4))


def test_a_typed_rating_does_not_pass_to_the_eccentric_form_that_has_none():
    hung = {"arrangement": "flat", "mounting": "ceiling", "masses": [{"mass": 20}], "ratings": {"radial_limit": 900}}
    assert carriage("GC 40", **hung, counter_roller="GCR 40")["status"] == "incomplete"


def test_the_floating_side_gets_the_seals_of_the_fixed_one():
    assert carriage("RKU 55 V", arrangement="floating", masses=[{"mass": 50}], temperature=110)["status"] == "pass"


def test_typing_the_published_limit_of_heat_keeps_the_published_peak():
    hot = {"radial_load": 1000, "temperature": 60, "peak_temperature": 95}
    assert roller("RKU 55", **hot, ratings={"max_temperature": 80})["status"] == "pass"


def test_a_stroke_forces_a_span():
    outputs = slide(masses=[{"mass": 20}], stroke=1000, mounting="ceiling")["outputs"]
    span, inertia = 1000 + 100 + 42, math.pi * 20**4 / 64
    assert outputs["span"] == span
    assert outputs["deflection"] > 20 * G / 2 * span**3 / (48 * 206843 * inertia)  # Its own weight adds to that.


def test_a_span_limits_a_blank_stroke():
    reply = slide(span=342, speed=2.4, required_life=100, load_factor=3.5)
    assert reply["status"] == "fail"
    assert reply["outputs"]["peak_acceleration"] == pytest.approx(2.4**2 / 0.2)
    assert "stroke of 200 mm" in stated(reply, "Assumed")
    assert checks(bushing(span=100, travel=100))["stroke"] == "incomplete"  # 58 mm, and LM 20 is 42 mm long.


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"speed": 2.6}, "ratings.max_speed"),
        ({"acceleration": 101, "load_factor": 3.5}, "ratings.max_acceleration"),
        ({"temperature": -11}, "ratings.min_temperature"),
        ({"temperature": 81, "bearing": "SBR20UU"}, "ratings.max_temperature"),
        ({"load": 440, "load_factor": 1}, "ratings.max_load_share"),  # Of 863 N
    ],
)
def test_a_bushing_beyond_a_general_limit_waits_for_the_makers_own(changes, field):
    assert (bushing(**changes)["status"], needs(bushing(**changes))) == ("incomplete", {field})


def test_a_steel_bushing_does_not_pass_in_corrosive_duty():
    assert checks(bushing(corrosive=True, shaft="HG stainless"))["corrosion"] == "incomplete"


def test_an_open_bushing_is_no_stronger_sideways_than_just_through_its_opening():
    lives = [
        slide(bearing="LM 20-OP", mounting="wall", masses=[{"mass": 120, "z": z}])["outputs"]["life"] for z in (0, 0.01)
    ]
    assert lives == pytest.approx([50 * (863 / (1.5 * 2 * 120 * G / 4)) ** 3] * 2, rel=1e-4)


@pytest.mark.parametrize(
    ("bearing", "bore"), [("Twin pillow block", 80), ("Twin pillow block open", 20), ("LM 20", 40)]
)
def test_a_typed_bore_must_be_one_that_is_made(bearing, bore):
    assert refusal(bushing(bearing=bearing, ratings={"bore": bore, "dynamic_load": 1000}), "ratings.bore")


def test_a_type_without_listed_sizes_says_so():
    assert "made in this size" in stated(bushing(bearing="EXCEL 300 mm", ratings={"dynamic_load": 900}), "Not checked")
    assert "inch sizes only" in refusal(order_code("Twin pillow block 20 mm open"), "code")
    assert order_code("Twin pillow block 3/4 in open")["status"] == "incomplete"


def test_a_typed_misalignment_does_not_hide_a_steep_slope():
    reply = slide(masses=[{"mass": 40}], span=1200, ratings={"misalignment_limit": 10})
    assert "misalignment allowed 10°" in stated(reply, "Rests on your figures")
    assert "self-aligning" in warnings(reply)
    assert "bears on its ends" in warnings(reply)


def test_the_weight_of_a_mass_on_a_shaft_bends_it():
    reply = shaft(load=100, carried_mass=500, rpm=50)
    assert reply["status"] == "fail"
    assert reply["outputs"]["stress"] == pytest.approx(500 * G * 1000 / 4 / (math.pi * 20**3 / 32), rel=0.005)


def test_a_turning_shaft_is_allowed_half_the_stress():
    short = {"span": 100, "load": 7000, "carried_mass": 0}  # 223 MPa
    assert (checks(shaft(**short))["stress"], checks(shaft(**short, rpm=10))["stress"]) == ("pass", "incomplete")


def test_a_mass_lowers_the_critical_speed():
    # 10 kg on 48·E·I/l³ = 78 N/mm whirls at 843 rpm, and the bare shaft at 2450 rpm.
    assert [shaft(rpm=1000, **more)["status"] for more in ({}, {"carried_mass": 10})] == ["pass", "fail"]


@pytest.mark.parametrize("changes", [{"shaft": "HG alloy", "bore": 10}, {"shaft": "HG stainless", "diameter": 60}])
def test_a_shaft_that_is_not_made_fails(changes):
    assert shaft(**changes)["status"] == "fail"


@pytest.mark.parametrize(
    "changes",
    [
        {"span": 600, "mass": 2000, "speed": 0.8, "acceleration_time": 4},  # Starting and stopping take 3200 mm.
        {"span": 1001, "stroke": 1000},
        {"span": 400, "nuts": 20},
    ],
)
def test_a_nuts_span_must_hold_it_and_its_travel(changes):
    assert refusal(nut(**changes), "span")


def test_a_nut_that_jams_must_not_buckle_its_shaft():
    # Euler's load for 20 mm over 5 m is 641 N.
    upright = {"nut": "RS4-20-4", "rated_thrust": 400, "mass": 5, "speed": 0.005, "incline": 90, "span": 5000}
    reply = nut(**upright)
    assert checks(reply)["buckling"] == "fail"
    assert reply["outputs"]["buckling_limit"] == pytest.approx(641.3 / 2, rel=1e-3)


def test_a_small_nut_cannot_have_a_large_ones_thrust():
    assert refusal(nut(nut="RS3-10-4", rated_thrust=4000), "rated_thrust")


def test_a_nut_with_nothing_to_move_does_not_pass():
    assert needs(nut(mass=0)) == {"mass"}


def test_lubrication_reads_the_rails_length():
    long, stub = (ask("lubrication", roller="RKU 65", rail=f"GU 35 MT {length} SB") for length in (9000, 100))
    assert long["outputs"]["pins"] == 2 * 3 * 2  # Two rails of three pieces, each at most 4020 mm.
    assert (stub["status"], ask("rail", rail="GU 35 MT", length=100)["status"]) == ("incomplete", "fail")


@pytest.mark.parametrize(
    ("name", "inputs", "part", "larger", "between"),
    [
        ("roller", {"radial_load": 17_500}, ("roller", "RKU 55"), "RKU 75", "RKU 65"),
        ("bushing", {"load": 400, "travel": 500}, ("bearing", "LM 20"), "LM 30", "LM 25"),
    ],
)
def test_a_larger_size_is_named_and_is_the_first_that_passes(name, inputs, part, larger, between):
    field, small = part
    assert f"Choose {larger}, which passes" in advice(ask(name, **inputs, **{field: small}))
    assert [ask(name, **inputs, **{field: size})["status"] for size in (between, larger)] == ["fail", "pass"]


def test_no_larger_size_is_named_on_a_typed_rating_or_where_there_is_none():
    assert "No larger RKU" in advice(roller("RKU 55", radial_load=200_000, ratings={"radial_limit": 190_000}))
