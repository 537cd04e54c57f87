"""What the selection gives can be ordered and put together."""

import pytest

from support.cases import CASES
from support.machines import EXAMPLES
from support.replies import advice, ask, needs, order_code, stated, warnings

MACHINES = {case["name"]: case["inputs"] for case in CASES if case["id"].startswith("machines")} | EXAMPLES
LIGHT = {"wheelbase": 300, "track": 250, "masses": [{"mass": 40, "z": 80}], "stroke": 1000, "speed": 0.2}


def axis(**changes):
    return ask("axis", **{**LIGHT, "acceleration": 3, **changes})


def parts(reply):
    return {line["code"]: line["quantity"] for line in reply["outputs"]["parts"]}


def to_source(reply):
    return {" ".join(line["text"].split()): line["quantity"] for line in reply["outputs"]["to_source"]}


def rail(reply):
    return next(iter(parts(reply)))


@pytest.mark.parametrize("name", MACHINES)
def test_a_common_machine_gets_a_guide_with_valid_codes(name):
    reply = ask("axis", **MACHINES[name])
    assert reply["status"] == "pass"
    assert sum(parts(reply).values()) >= 1
    assert all(order_code(code)["status"] == "pass" and count >= 1 for code, count in parts(reply).items())


@pytest.mark.parametrize("name", ["300 kg lift", "pick and place", "Lift"])
def test_on_v_rails_half_the_rollers_are_eccentric(name):
    reply = ask("axis", **MACHINES[name] | {"system": "v"})
    size = reply["outputs"]["choice"].removeprefix("RKU ")
    assert (parts(reply)[f"RKU {size}"], parts(reply)[f"RKUR {size}"]) == (2, 2)


def test_wheels_need_axles_and_rank_after_rollers_on_studs():
    reply = axis(system="v", choice="FKU 55")
    assert [count for text, count in to_source(reply).items() if "xle" in text and "mm bore" in text] == [2, 2]
    names = [entry["name"][:3] for entry in reply["outputs"]["passing"]]
    assert names == ["RKU"] * 5 + ["FKU"] * 5


def test_an_open_bushing_does_not_pass_without_a_drilled_shaft():
    reply = axis(choice="LM 20-OP")
    assert (reply["status"], "holes for a support rail" in advice(reply)) == ("incomplete", True)
    assert [count for text, count in to_source(reply).items() if text.startswith(("Support rail", "Open"))] == [4, 2]


def test_a_load_to_carry_is_rounded_up():
    reply = axis(choice="LM 20", masses=[{"mass": 5}], stroke=300)  # 12.26 N on each
    assert any(text.startswith("Housing") and text.endswith("to carry 13 N") for text in to_source(reply))


def test_flat_rails_have_their_holes_out_of_the_rollers_way():
    passing = axis(system="flat")["outputs"]["passing"]
    assert all(rail(axis(system="flat", choice=entry["name"])).endswith(" SB") for entry in passing[::3])
    assert parts(axis(system="flat")).keys() >= {"GP 7232 M 1580 SB", "PK 52 C"}  # Both of the maker's layouts list it.


@pytest.mark.parametrize(
    "duty",
    [
        {"ground_rails": True},
        {"shock": "heavy"},
        {"acceleration": 10},
        {"speed": 1, "cycles_per_minute": 9},  # 1.08 km an hour
        {"required_life": 51_000},
        {"masses": [{"mass": 900}]},  # 2206 N of the 3900 N allowed
    ],
)
def test_heavy_duty_gets_ground_rails(duty):
    assert rail(axis(choice="RKU 55")).startswith("GU 28 MT ")
    assert rail(axis(choice="RKU 55", **duty)).startswith("GU 28 M ")


def test_v_rails_far_apart_get_a_floating_side():
    def best_rollers(track):
        return next(each for each in axis(track=track)["outputs"]["passing"] if "rollers" in each["system"])

    assert best_rollers(600)["name"] == "RKU 55"
    assert not best_rollers(2000)["system"].startswith("V rails")
    assert "floating side" in warnings(axis(track=2000, system="v"))


def test_a_narrow_track_gets_the_rail_that_has_room():
    assert rail(axis(choice="RKU 55", track=66)).startswith("GU 28 M ")  # Two MT need 67.2 mm.


def test_dirty_duty_gets_seals_and_wipers():
    assert "LM 20 UU" in parts(axis(dirty=True, stroke=300, choice="LM 20"))
    assert parts(axis(dirty=True, choice="RKU 55"))["LUBU 55"] == 4


def test_a_design_with_no_required_life_says_so():
    assert "no required life" in stated(axis(), "Not checked")
    assert "no required life" not in stated(axis(required_life=100), "Not checked")


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"speed": 15, "stroke": 15_000, "acceleration": 19}, "speed", "speed of at most 4 m/s"),
        ({"temperature": 130}, "temperature", "temperature of at most 120 °C"),
        ({"masses": [{"mass": 2000}], "system": "ends"}, "system", "another kind of guide"),
        ({"masses": [{"mass": 10}, {"mass": 200_000}], "acceleration": 0.1}, "masses[1].mass", "masses of at most"),
    ],
)
def test_when_nothing_passes_the_least_change_is_named_with_its_field(changes, field, words):
    reply = axis(**changes)
    best = reply["outputs"]["remedies"][0]
    assert (needs(reply), words in advice(reply)) == ({field}, True)
    if best["input"] == field:
        assert axis(**changes | {field: best["value"]})["outputs"]["choice"] == best["choice"]


def test_a_nut_with_no_room_is_ruled_out_and_the_guide_still_passes():
    reply = axis(wheelbase=30, track=30, overtravel=0, masses=[{"mass": 0.2}], stroke=100)
    assert reply["status"] == "pass"
    assert "Space" in reply["outputs"]["drive_nuts"][-1]["reason"]
