"""Ball bushings, alone and four in a slide."""

import math

import pytest

from support.replies import ask, checks, needs, refusal, stated, warnings

LM20 = {"bearing": "LM 20", "load": 150, "load_factor": 1}  # 863 N for 50 km; 1370 N static; five rows
SLIDE = {"bearing": "LM 20", "wheelbase": 200, "track": 150, "load_factor": 1}


def bushing(**changes):
    return ask("bushing", **{**LM20, **changes})


def slide(**changes):
    return ask("slide", **{**SLIDE, **changes})


@pytest.mark.parametrize(("hardness", "factor"), [(40, 0.27), (45, 0.40), (52.5, 0.615), (58, 0.88), (60, 1), (64, 1)])
def test_hardness_factor(hardness, factor):
    outputs = bushing(hardness=hardness)["outputs"]
    assert outputs["hardness_factor"] == pytest.approx(factor)
    assert outputs["life"] == pytest.approx(50 * (863 * factor / 150) ** 3)


def test_a_shaft_counts_at_the_low_end_of_its_hardness_and_a_soft_one_is_refused():
    assert bushing(shaft="HG stainless")["outputs"]["hardness_factor"] == 0.53
    assert refusal(bushing(shaft="HG stainless", hardness=60), "hardness")
    assert refusal(bushing(hardness=39), "hardness")


@pytest.mark.parametrize(
    ("conditions", "factor"),
    [
        ({}, 1.5),
        ({"speed": "50 ft/min"}, 1.5),
        ({"speed": "51 ft/min"}, 2),
        ({"speed": "191 ft/min"}, 3.5),
        ({"acceleration": "0.6 g"}, 2),
        ({"acceleration": "1.5 g"}, 3.5),
        ({"shock": "heavy"}, 3.5),
        ({"stroke": 1000, "cycles_per_minute": 30}, 3.5),
    ],
)
def test_the_load_factor_is_the_top_of_the_harshest_range(conditions, factor):
    assert bushing(load_factor=None, **conditions)["outputs"]["load_factor"] == factor


def test_a_low_load_factor_is_warned_of_and_none_is_guessed_beyond_the_table():
    assert "2 to 3.5" in warnings(bushing(speed=2))
    assert needs(bushing(load_factor=None, acceleration="3 g")) == {"load_factor"}


def test_each_rating_keeps_its_basis():
    assert bushing(travel=400)["outputs"]["life_factor"] == pytest.approx(0.5)
    assert bushing(bearing=None, travel="16e6 in")["outputs"]["life_factor"] == pytest.approx(0.5)
    assert bushing(travel=1)["outputs"]["life_factor"] == 1


@pytest.mark.parametrize("more", [{}, {"reliability": 99}, {"hardness": 52}, {"through_opening": True}])
def test_a_bushing_of_the_required_rating_lasts_the_required_travel(more):
    needed = bushing(bearing=None, travel=3000, **more)["outputs"]["required_rating"]
    reply = bushing(bearing=None, travel=3000, ratings={"dynamic_load": needed}, **more)
    assert (reply["status"], reply["outputs"]["life"]) == ("pass", pytest.approx(3000))


def test_required_years_become_travel():
    duty = {"stroke": "4.5 in", "cycles_per_minute": 4, "hours_per_year": 8760, "required_years": 10}
    assert bushing(bearing=None, **duty)["outputs"]["life_factor"] == pytest.approx(0.22, abs=0.001)  # Nook, example 1


@pytest.mark.parametrize(
    ("size", "rating", "factor"), [("LM 10", 373, 1.41), ("LM 20", 863, 1.46), ("LM 30", 1570, 1.28)]
)
def test_two_rows_sharing_the_load(size, rating, factor):
    assert bushing(bearing=size, orientation="maximum")["outputs"]["life"] == pytest.approx(
        50 * (rating * factor / 150) ** 3
    )


def test_an_open_bushing_has_half_its_rating_through_the_opening_and_no_published_maximum():
    outputs = bushing(bearing="LM 20-OP", through_opening=True)["outputs"]
    assert (outputs["life"], outputs["safety_factor"]) == pytest.approx((50 * (863 / 300) ** 3, 1370 / 300))
    assert bushing(bearing="LM 20-OP", orientation="maximum")["status"] == "incomplete"


def test_the_static_check_uses_the_peak():
    assert checks(bushing(peak_load=1400)) == {"rating": "pass", "load_share": "pass", "limit_load": "fail"}


def test_a_load_above_the_rating_fails_without_any_requirement():
    assert checks(bushing(load=900))["rating"] == "fail"


def test_friction_follows_nooks_table():
    outputs = bushing(load=863 / 2, lubrication="grease")["outputs"]
    assert (outputs["static_friction"], outputs["rolling_friction"]) == pytest.approx((431.5 * 0.0029, 431.5 * 0.0019))


@pytest.mark.parametrize(
    "changes",
    [
        {"bearing": "XLEC12"},
        {"bearing": None},
        {"temperature": -20},
        {"bearing": "SBR20UU", "temperature": 90},
        {"bearing": "SL20UU", "moment": 0.1},
        {"bearing": "LM 20-OP", "moment": 0.1},
        {"lubrication": "none"},
        {"stroke": 84, "travel": 100},
    ],
)
def test_what_is_not_published_never_passes(changes):
    assert bushing()["status"] == "pass"
    assert bushing(**changes)["status"] == "incomplete"


@pytest.mark.parametrize("bearing", ["LM 20", "LME20", "LMK20L", "SC20UU"])
def test_thks_own_limit_of_heat_is_80_degrees(bearing):
    assert [bushing(bearing=bearing, temperature=heat)["status"] for heat in (80, 81)] == ["pass", "fail"]


def test_an_entered_rating_completes_a_nook_bushing():
    assert bushing(bearing="XLEC12", ratings={"dynamic_load": "100 lbf"})["status"] == "pass"


def test_a_slide_shares_a_centred_load_equally():
    outputs = slide(forces=[{"fz": -400, "fy": 300}])["outputs"]
    assert (outputs["normal_load"], outputs["lateral_load"], outputs["bearing_load"]) == pytest.approx((100, 75, 125))
    assert outputs["life"] == pytest.approx(50 * (863 / 125) ** 3)


def test_open_bushings_are_derated_only_when_pulled_off_the_shaft():
    pressed, hung = (
        slide(bearing="LM 20-OP", mounting=way, masses=[{"mass": 40}]) for way in ("horizontal", "ceiling")
    )
    assert pressed["outputs"]["life"] == pytest.approx(8 * hung["outputs"]["life"])


def test_a_slide_names_the_larger_of_the_sizes_for_life_and_for_deflection():
    # 100 N on each bushing for 1000 km needs 271 N. 200 N on a shaft bends it by 0.23 mm when it is 31 mm thick.
    outputs = slide(forces=[{"fz": -400}], required_life=1000, span=800, max_deflection=0.23, mounting="vertical")[
        "outputs"
    ]
    least = (200 * 800**3 * 64 / (48 * 206843 * math.pi * 0.23)) ** 0.25
    assert outputs["min_diameter"] == pytest.approx(least, abs=0.011)
    assert (outputs["size_for_life"], outputs["size_for_deflection"], outputs["size"]) == ("LM 10", "LM 35", "LM 35")


def test_thk_publishes_no_allowed_misalignment_so_a_general_limit_stands_in():
    # P·l²/(16·E·I) with 300 N on a 20 mm shaft is 0.11° at 400 mm, 0.32° at 700 mm and 1.5° at 1500 mm.
    loads = {"forces": [{"fz": -600}], "mounting": "vertical"}
    assert slide(**loads, span=400)["status"] == "pass"
    assert needs(slide(**loads, span=700)) == {"ratings.misalignment_limit"}
    assert slide(**loads, span=700, ratings={"misalignment_limit": 0.4})["status"] == "pass"
    assert checks(slide(**loads, span=1500))["slope"] == "fail"


def test_a_slide_that_cannot_be_built_is_refused():
    assert refusal(slide(track=30), "track")
    assert refusal(slide(wheelbase=40), "wheelbase")
    assert refusal(slide(stroke=500, span=600), "span")


def test_closed_bushings_without_a_span_or_a_stroke_say_that_bending_is_not_checked():
    loads = {"forces": [{"fz": -100}]}
    assert "bending over the travel" in stated(slide(**loads), "Not checked")
    for more in ({"span": 400}, {"stroke": 200}):
        assert "bending" not in stated(slide(**loads, **more), "Not checked")
