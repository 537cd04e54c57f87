"""CF, NART and NUTR. Expected figures are typed from the makers' tables, not read from the catalogue."""

import math
import subprocess
import sys
from itertools import product

import pytest

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.engine import evaluate
from calc_core.loading import shipped_catalogue
from support.duties import Dice
from support.replies import advice, carriage, checks, needs, order_code, refusal, roller, stated, warnings

FAMILIES = [shipped_catalogue().families[name] for name in ("thk-cf", "thk-nart", "ntn-nutr")]
OWN = {"dynamic_load_revolutions": 6000, "static_load": 8000, "stud_limit": 7000, "track_load": 2000, "diameter": 30}
TONNE = {"arrangement": "flat", "masses": [{"mass": 1000}]}  # 2452 N on each supporting roller


def limit(reply, name):
    return next(check["limit"] for check in reply["checks"] if check["name"] == name)


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("CF12", "CF12-AB"),
        ("cf12uu", "CF12UU-AB"),
        ("CF 12-1 R UU", "CF12-1UUR-AB"),
        ("CF10-1", "CF10-1-A"),
        ("CF3", "CF3-A"),
        ("CF30-2VUU", "CF30-2VUU-AB"),
        ("NART20UUR", "NART20UUR"),
        ("NART 20", "NART20R"),
        ("nutr 205 x", "NUTR205X"),
    ],
)
def test_a_code_is_found_as_people_write_it(typed, code):
    reply = order_code(typed)
    assert (reply["status"], reply["outputs"]["code"]) == ("pass", code)


@pytest.mark.parametrize(
    ("code", "words"),
    [("CF5V", "no rating without a cage"), ("CF12-A", "only as -AB"), ("CF8-AB", "only as -A."), ("NUTR205UU", "UU")],
)
def test_what_the_sources_do_not_list_cannot_be_ordered(code, words):
    assert words in refusal(order_code(code), "code")


def test_a_stainless_nart_is_neither_confirmed_nor_given_the_steel_ratings():
    assert order_code("NART20MR")["status"] == "incomplete"
    assert needs(roller("NART20MR", radial_load=100)) == {"ratings.static_load", "ratings.dynamic_load_revolutions"}


@pytest.mark.parametrize(("family", "count"), [*zip(FAMILIES, (15 * 16 + 3 * 8, 14 * 8, 18 * 2), strict=True)])
def test_every_code_that_the_builder_makes_reads_back_the_same(family, count):
    codes = set()
    for part in family.parts:
        options = {each.name: ["", *each.possible(part)] for each in grammar_of(part).suffixes if not each.implied}
        for texts in product(*options.values()):
            built = order_code(part=part.designation, options=dict(zip(options, texts, strict=True)))
            read = order_code(built["outputs"]["code"])
            assert (read["status"], read["outputs"]) == (built["status"], built["outputs"])
            codes.add(read["outputs"]["code"])
    assert len(codes) == count


@pytest.mark.parametrize(
    ("plain", "flags", "code"),
    [
        ("CF12", "full_complement stainless sealed crowned", "CF12VMUUR"),
        ("CF12", "cylindrical", "CF12"),
        ("NART20R", "full_complement sealed crowned", "NART20VUUR"),
        ("NUTR205", "cylindrical", "NUTR205X"),
    ],
)
def test_a_tick_box_does_what_its_suffix_does(plain, flags, code):
    duty = {"radial_load": 1000, "speed": 1}
    assert roller(plain, **duty, **dict.fromkeys(flags.split(), True)) == roller(code, **duty)


@pytest.mark.parametrize(
    ("name", "flag"),
    [
        ("CF12", "viton_seals"),  # Neither maker's V may stand for the other's.
        ("RKU 55", "full_complement"),
        ("CF5", "full_complement"),
        ("CF12R", "cylindrical"),
        ("NUTR205X", "crowned"),
        ("NUTR205", "stainless"),
        (None, "sealed"),
    ],
)
def test_an_option_that_the_part_cannot_have_is_refused(name, flag):
    assert refusal(roller(name, radial_load=100, ratings=None if name else OWN, **{flag: True}), flag)


@pytest.mark.parametrize(
    ("name", "lubrication", "rpm"),
    [
        ("CF12", "grease", 14_000),
        ("CF12V", "oil", 1.3 * 5800),
        ("CF12", "oil-intermittent", 1.3 * 14_000),
        ("CF12UU", "oil", 0.7 * 14_000),
        ("NART20VUUR", "grease", 0.4 * 3400),
        ("NUTR205", "oil", 3300),
    ],
)
def test_the_speed_limit_follows_cage_seals_and_oil(name, lubrication, rpm):
    assert limit(roller(name, radial_load=100, speed=1, lubrication=lubrication), "rpm") == pytest.approx(rpm)


def test_above_4_m_s_the_maker_must_agree_though_the_bearing_could_turn_faster():
    fast = {"radial_load": 100, "speed": 6}
    assert (checks(roller("CF12", **fast))["rpm"], needs(roller("CF12", **fast))) == ("pass", {"ratings.max_speed"})
    assert roller("CF12", **fast, ratings={"max_speed": 6})["status"] == "pass"


def test_heat_beyond_thks_limit_fails_and_beyond_a_general_one_is_open():
    replies = [roller(name, radial_load=100, temperature=81) for name in ("CF12", "NUTR205")]
    assert [reply["status"] for reply in replies] == ["fail", "incomplete"]
    assert "Viton" not in advice(replies[0]) + advice(replies[1])
    approved = roller("NUTR205", radial_load=100, temperature=110, ratings={"max_temperature": 120})
    assert "loss of rating with heat" in stated(approved, "Not checked")


@pytest.mark.parametrize(
    ("duty", "status", "warned"),
    [
        ({"radial_load": 4600, "overload_factor": 1.5}, "pass", False),  # 9370 N on the stud gives 2.04,
        ({"radial_load": 4700, "overload_factor": 1.5}, "pass", True),  # and here 1.99.
        ({"radial_load": 4700, "overload_factor": 1.6}, "fail", False),
        ({"radial_load": 4700, "acceleration": 15}, "fail", False),
        ({"radial_load": 4600, "overload_factor": 3}, "pass", True),
        ({"radial_load": 4600, "overload_factor": 3, "required_safety": 3}, "fail", True),
    ],
)
def test_thks_least_safety_factor_is_higher_with_shocks(duty, status, warned):
    reply = roller("CF12", **duty)
    assert (reply["status"], "inside that range" in warnings(reply)) == (status, warned)


@pytest.mark.parametrize(
    ("name", "hardness", "capacity"),
    [("CF12", 20, 0.37 * 7060), ("CF12R", 20, 0.22 * 2450), ("NUTR205", 46, 1.85 * 5550), ("CF12", 65, 3.39 * 7060)],
)
def test_the_track_capacity_follows_the_ring_and_the_hardness(name, hardness, capacity):
    for share, status in ((0.999, "pass"), (1.001, "fail")):
        reply = roller(name, radial_load=share * capacity, track_hardness=hardness)
        assert (reply["outputs"]["track_capacity"], checks(reply)["track_load"]) == (pytest.approx(capacity), status)
        assert "IKO's factor" in stated(reply, "Assumed")


def test_a_track_that_is_too_soft_for_the_load_names_one_that_will_do_and_a_larger_size():
    reply = roller("CF12R", radial_load=2000, track_hardness=30)  # It needs a factor of 0.82, or a tabled 4444 N.
    assert "A track of 38 HRC would carry it. Choose CF20R-AB" in advice(reply)


def test_below_20_hrc_nothing_passes_without_the_makers_factor():
    light, heavy = (roller("CF12", radial_load=load, track_hardness=0) for load in (10, 2700))
    assert (light["status"], heavy["status"]) == ("incomplete", "fail")
    assert "track_capacity" not in light["outputs"]
    own = roller("CF12", radial_load=10, track_hardness=0, ratings={"track_factor": 0.1})
    assert (own["status"], own["outputs"]["track_capacity"]) == ("pass", 706)
    assert "20\u00a0HRC or more" in warnings(own)
    assert "factor for the track's hardness 0.1" in stated(own, "Rests on your figures")


def test_a_factor_above_ikos_is_doubted():
    assert "above IKO's 1.99" in warnings(
        roller("CF12", radial_load=10, track_hardness=50, ratings={"track_factor": 2.8})
    )


@pytest.mark.parametrize(("hardness", "factor"), [(30, 0.45), (50, 1.99)])
def test_a_ring_of_unknown_shape_gets_the_lower_factor(hardness, factor):
    reply = roller(radial_load=10, track_hardness=hardness, ratings=OWN)
    assert reply["outputs"]["track_capacity"] == pytest.approx(2000 * factor)


@pytest.mark.parametrize(
    ("name", "edition"), [("CF12", "General Catalog 511RU"), ("NART20R", "earlier edition"), ("NUTR205", "NTN 2300/E")]
)
def test_the_verdict_names_the_edition_and_the_track_that_it_assumes(name, edition):
    assumed = stated(roller(name, radial_load=100), "Assumed")
    assert all(words in assumed for words in (edition, "look-alike", "hardened to 40 HRC"))


@pytest.mark.parametrize("key", OWN)
def test_a_look_alike_needs_each_of_its_own_figures(key):
    reply = roller(radial_load=500, ratings={**OWN, key: None})
    assert (reply["status"], needs(reply)) == ("incomplete", {f"ratings.{key}"})


def test_a_look_alike_with_a_bore_has_no_stud_limit_and_an_unchecked_axle():
    reply = roller(radial_load=500, ratings={**OWN, "stud_limit": None, "fixing": "bore"})
    assert (reply["status"], reply["outputs"]["safety_factor"]) == ("pass", 16)
    assert "axles" in stated(reply, "Not checked")


@pytest.mark.parametrize(
    ("name", "key", "value"),
    [
        ("CF12", "dynamic_load", 100),
        ("CF12", "ring", "crowned"),
        ("CF12", "fixing", "bore"),
        ("NUTR205", "stud_limit", 100),
        ("GC 30", "dynamic_load_revolutions", 100),
        ("RKU 55", "track_load", 100),
        (None, "radial_limit", 100),
        (None, "profile", "v"),
    ],
)
def test_a_figure_that_would_not_count_is_refused(name, key, value):
    assert refusal(roller(name, radial_load=500, ratings=({} if name else OWN) | {key: value}), f"ratings.{key}")


def test_a_hardness_under_other_rollers_is_said_to_be_unchecked():
    assert "track's hardness" in stated(roller("GC 30", radial_load=500, track_hardness=20), "Not checked")


def test_each_roller_of_a_mixed_carriage_is_sized_by_its_own_method():
    pushed = TONNE | {"forces": [{"fy": 1200}], "overload_factor": 1}  # 600 N on two of the side rollers
    reply = carriage("PK 52 C", **pushed, side_roller="CF4")
    assert reply["outputs"]["safety_factor"] == pytest.approx(780 / 600)
    assert reply["outputs"]["life"] == pytest.approx(math.pi * 12 * (2060 / 600) ** (10 / 3))
    crowned = carriage("CF16", **pushed, side_roller="CF4R")
    assert (crowned["outputs"]["track_capacity"], "Choose" in advice(crowned)) == (470, False)
    assert [check["title"] for check in crowned["checks"] if check["status"] == "fail"] == ["Track load, CF4R-A"]


def test_the_track_is_checked_at_the_peak_of_the_cycle():
    # Braking at 5 m/s², a tonne 400 mm up adds 1000·5·400 / (2·400) = 2500 N to the 2452 N on a front roller.
    moving = {"masses": [{"mass": 1000, "z": 400}], "stroke": 5000, "speed": 1, "acceleration": 5}
    assert [carriage("CF12", **TONNE | moving, track_hardness=h)["status"] for h in (30, 35)] == ["fail", "pass"]


def duties(count):
    dice = Dice("followers")
    for _ in range(count):
        name = dice.choice(["CF6", "CF12R", "CF12VUU", "CF30", "NART12R", "NART30VR", "NUTR204", "NUTR305X"])
        more = {"overload_factor": dice.size(1, 3), "speed": dice.size(0.5, 6), "temperature": dice.randint(-30, 95)}
        needed = {"required_life": dice.size(100, 50_000), "required_safety": dice.size(1, 4), "reliability": "99"}
        yield {
            "roller": name,
            "radial_load": dice.size(500, 15_000),
            "track_hardness": dice.randint(10, 62),
        } | dice.some(0.3, **more, **needed)


def result(inputs):
    return evaluate({"calculator": "roller", "inputs": inputs}, shipped_catalogue())[1]


@pytest.mark.parametrize(
    ("name", "ladder"),
    [
        ("radial_load", (100, 1000, 3000, 9000, 90_000)),
        ("track_hardness", (70, 58, 47, 40, 33, 20, 19.9, 0)),
        ("overload_factor", (1, 1.5, 1.6, 3, 10)),
    ],
)
def test_a_harder_duty_or_a_softer_track_never_mends_a_verdict(name, ladder):
    order, turned = ["pass", "incomplete", "fail"], 0
    for inputs in duties(30):
        statuses = [result(inputs | {name: value}).status for value in ladder]
        assert statuses == sorted(statuses, key=order.index), inputs
        turned += statuses[0] != statuses[-1]
    assert turned


def test_a_blank_never_gives_a_pass_without_a_statement_about_it():
    mended = set()
    for inputs in (each for each in duties(120) if result(each).status != "pass"):
        for name in inputs.keys() - {"roller", "radial_load"}:
            if (answer := result(inputs | {name: None})).status == "pass":
                assert any(name in caveat.inputs for caveat in answer.caveats), (name, inputs)
                mended.add(name)
    assert mended >= {"track_hardness", "required_life", "temperature"}


def test_another_roller_loads_none_of_the_followers_code():
    script = (
        "import sys, calc_core\n"
        "reply = calc_core.calculate({'calculator': 'roller', 'inputs': {'roller': 'RKU 55', 'radial_load': 1}})\n"
        "print(reply['status'], [name for name in sys.modules if 'followers' in name])"
    )
    assert subprocess.check_output([sys.executable, "-c", script], text=True).strip() == "pass []"
