"""A moment on one bushing or on two that touch, and slides with one bushing on each shaft."""

import math

import pytest

from support.duties import Dice
from support.replies import advice, ask, checks, needs, refusal, stated, warnings

ALONE = {"bearing": "LM20L", "blocks_per_rail": 1, "track": 120, "load_factor": 1}  # 1400 N, 2750 N, K = 0.164


def bushing(**inputs):
    return ask("bushing", **{"bearing": "LM20L", "load": 100, "load_factor": 1, **inputs})


def slide(**changes):
    return ask("slide", **{**ALONE, **changes})


def test_lm_has_the_factors_of_sc_and_no_others():
    assert bushing(bearing="LM 20", moment=1)["outputs"]["equivalent_load"] == pytest.approx(100 + 257)
    assert needs(bushing(bearing="LM 60", moment=1)) == {"ratings.moment_factor"}  # There is no SC60.
    assert needs(bushing(moment=1, touching=True)) == {"ratings.pair_moment_factor"}


def test_without_its_factor_a_moment_gives_no_life_but_an_overload_still_fails():
    reply = bushing(bearing="SL20UU", moment=1)
    assert not {"life", "safety_factor", "required_rating", "equivalent_load"} & reply["outputs"].keys()
    assert bushing(bearing="SL20UU", moment=1, load=3000)["status"] == "fail"
    entered = bushing(bearing="SL20UU", moment=1, ratings={"moment_factor": 0.1})
    assert (entered["status"], entered["outputs"]["equivalent_load"]) == ("pass", pytest.approx(200))
    assert "moment factor" in stated(entered, "Rests on your figures")


def test_the_peak_moment_counts_only_at_rest_and_cannot_be_the_lesser():
    outputs = bushing(moment=1, peak_moment=5)["outputs"]
    assert (outputs["life"], outputs["safety_factor"]) == pytest.approx((50 * (1400 / 264) ** 3, 2750 / 920))
    assert refusal(bushing(moment=2, peak_moment=1), "peak_moment")


def test_a_moment_always_loads_an_open_bushing_through_its_opening():
    reply = bushing(bearing="SBR20UU", moment=1, ratings={"moment_factor": 0.2})
    assert reply["outputs"]["safety_factor"] == pytest.approx(1400 / 600)


def test_a_touching_pair_puts_both_loads_on_the_shaft():
    one, two = (bushing(bearing="LM 20", span=400, touching=touching)["outputs"] for touching in (False, True))
    by_load = 100 * 400**3 * 64 / (48 * 206843 * math.pi * 20**4)
    assert two["deflection"] - one["deflection"] == pytest.approx(by_load, rel=1e-4)


def test_pitch_and_yaw_are_one_moment_to_a_round_bushing():
    outputs = slide(forces=[{"fx": 100, "y": 30, "z": 40}])["outputs"]
    assert (outputs["moment"], outputs["bearing_load"]) == pytest.approx((2.5, 0.164 * 2500))


def test_only_two_on_each_shaft_need_a_wheelbase():
    loads = {"forces": [{"fz": -100, "x": 10}]}
    assert slide(**loads, wheelbase=500)["outputs"] == slide(**loads)["outputs"]
    assert refusal(slide(**loads, blocks_per_rail=2), "wheelbase")
    assert slide(**loads, stroke=300)["outputs"]["span"] == 300 + 80


def test_bushings_that_touch_in_a_slide_fare_as_thks_pair():
    # 4000 N·mm on each shaft: by statics 95 N on each bushing, by THK's factor 284 N.
    loads = {"bearing": "LM 20", "blocks_per_rail": 2, "forces": [{"fz": -200, "x": 40}]}
    assert slide(**loads, wheelbase=42)["outputs"]["safety_factor"] == pytest.approx(0.81 * 1370 / (50 + 284))
    assert slide(**loads, wheelbase=50)["outputs"]["safety_factor"] == pytest.approx(1370 / (50 + 80))


def test_the_smallest_size_for_life_has_its_own_factor():
    # 2 N·m on each for 1000 km needs C of 2.714·K·2000: 1162 N of LM13L's 814, and 1042 N of LM16L's 1230.
    for bearing in ("LM20L", None):
        outputs = slide(bearing=bearing, forces=[{"fx": 100, "z": 40}], required_life=1000)["outputs"]
        assert outputs["size_for_life"] == "LM16L"


@pytest.mark.parametrize(
    "arrangement", [{}, {"blocks_per_rail": 2, "wheelbase": 200}, {"blocks_per_rail": 2, "wheelbase": 80}]
)
def test_the_loads_balance(arrangement):
    dice, half = Dice("balance"), arrangement.get("wheelbase", 0) / 2
    for _ in range(10):
        force = {name: dice.uniform(-200, 200) for name in ("fx", "fy", "fz", "x", "y", "z")}
        fx, fy, fz, x, y, z = force.values()
        places = slide(forces=[force], **arrangement)["outputs"]["bushings"]
        loads = [
            (
                half if "Front" in each["position"] else -half,
                60 if "eft" in each["position"] else -60,
                each["phases"][0],
            )
            for each in places
        ]
        assert sum(load["normal_load"] for *_, load in loads) == pytest.approx(fz)
        assert sum(load["lateral_load"] for *_, load in loads) == pytest.approx(fy)
        assert sum(across * load["normal_load"] for _, across, load in loads) == pytest.approx(y * fz - z * fy)
        pitch, yaw = z * fx - x * fz, x * fy - y * fx
        if half:
            assert sum(-along * load["normal_load"] for along, _, load in loads) == pytest.approx(pitch)
            assert sum(along * load["lateral_load"] for along, _, load in loads) == pytest.approx(yaw)
        else:
            assert sum(1000 * load["moment"] for *_, load in loads) == pytest.approx(math.hypot(pitch, yaw))


PARTS = ["LM8L", "LMF16L", "LMK25", "LME12", "SC20UU", "SL16UU", "SBR20UU", "LME20-OP"]


@pytest.mark.parametrize("bearing", PARTS)
def test_more_load_or_moment_never_turns_a_fail_into_a_pass(bearing):
    ladders = (
        lambda k: bushing(bearing=bearing, load=20, moment=0.1 * k, travel=500, stroke=200),
        lambda k: bushing(bearing=bearing, load=10 * k, moment=0.1, touching=True),
        lambda k: slide(bearing=bearing, masses=[{"mass": k, "x": 10, "z": 30}], stroke=300, speed=0.2),
    )
    for ladder in ladders:
        statuses = [ladder(k)["status"] for k in (0.5, 3, 20, 100, 1000)]
        assert statuses == sorted(statuses, key=["pass", "incomplete", "fail"].index)
    assert statuses[-1] == "fail"


@pytest.mark.parametrize(
    ("calculator", "inputs", "blank", "words"),
    [
        ("bushing", {"bearing": "LM8L", "load": 50, "moment": 5}, "moment", "a moment on the bushing"),
        ("bushing", {"bearing": "LM8L", "load": 50, "peak_moment": 5}, "peak_moment", "no higher moment"),
        ("bushing", {"bearing": "LM 8", "load": 120, "touching": True}, "touching", "no bushing touches it"),
        (
            "bushing",
            {"bearing": "LM 20", "load": 190, "span": 950, "shaft": "SF20", "hollow": True},
            "hollow",
            "a solid shaft",
        ),
        (
            "slide",
            {**ALONE, "wheelbase": 300, "forces": [{"fz": -200, "x": 200}]},
            "blocks_per_rail",
            "two bushings on each",
        ),
        ("shaft", {"support": "SK20", "diameter": 20, "span": 500, "ends": "fixed"}, "support", "the supports"),
    ],
)
def test_a_blank_gives_no_pass_without_a_statement(calculator, inputs, blank, words):
    reply = ask(calculator, **inputs | {blank: None})
    assert ask(calculator, **inputs)["status"] != "pass" == reply["status"]
    assert words in (stated(reply, "Assumed") + stated(reply, "Not checked")).lower()


@pytest.mark.parametrize(("bearing", "width"), [("LMF20", 54), ("LMK20", 42), ("SC20UU", 54), ("TBR20UU", 68)])
def test_a_flange_or_a_block_takes_its_own_room(bearing, width):
    loads = {"bearing": bearing, "forces": [{"fz": -10}]}
    assert slide(**loads, track=width)["status"] == "pass"
    assert f"{width}\u00a0mm" in refusal(slide(**loads, track=width - 1), "track")


def test_nbs_gives_its_life_formula_a_speed_and_a_temperature():
    block = {"bearing": "SBR20UU", "load_factor": None}
    assert bushing(**block, speed="14 m/min")["status"] == "pass"
    assert needs(bushing(**block, speed="16 m/min")) == {"load_factor"}
    assert bushing(bearing="SBR20UU", speed=1, load_factor=2)["status"] == "pass"
    hot = bushing(**block, temperature=110, ratings={"max_temperature": 120})
    assert (checks(hot)["life_temperature"], "100 °C" in advice(hot)) == ("incomplete", True)
    assert bushing(**block)["outputs"]["rolling_friction"] == pytest.approx(0.005 * 100 + 5)


def test_a_result_names_the_edition_and_its_doubts():
    assert "from THK General Catalog 511RU" in " ".join(bushing()["notes"])
    assert "are from" not in " ".join(bushing(ratings={"dynamic_load": 900})["notes"])
    assert "out of step" in warnings(bushing(bearing="TBR25UU"))


def test_an_outside_diameter_that_is_typed_as_the_bore_is_named_as_such():
    assert "is its outside diameter" in refusal(bushing(ratings={"bore": 32}), "ratings.bore")
