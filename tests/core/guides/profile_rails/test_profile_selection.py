"""Profile rails in the axis designer: the short list loses nothing, and the ranking suits the machine."""

import pytest

from calc_core import calculate
from calc_core.loading import shipped_catalogue
from support.duties import duties
from support.replies import ask, order_code, refusal, warnings

HEAD = {"mounting": "wall", "wheelbase": 45, "track": 45, "masses": [{"mass": 0.6, "z": 25}], "stroke": 300}
HEAD |= {"speed": 0.2, "acceleration": 3, "cycles_per_minute": 10, "hours_per_year": 2000, "required_years": 5}
TABLE = {"wheelbase": 300, "track": 250, "masses": [{"mass": 200, "z": 80}], "stroke": 800, "speed": 0.8}
TABLE |= {"acceleration": 3, "required_life": 20_000}


def axis(machine=TABLE, **changes):
    return ask("axis", **machine | changes)


def best(reply):
    return reply["outputs"]["passing"][0]


def parts(reply):
    return {line["code"]: line["quantity"] for line in reply["outputs"]["parts"]}


def test_a_print_head_gets_a_miniature_rail():
    assert best(axis(HEAD))["name"].startswith("MG")
    assert best(axis(HEAD))["rails"] == 1


@pytest.mark.parametrize("mass", [15, 150, 900])
@pytest.mark.parametrize("track", [200, 500, 1200])
def test_a_dirty_transfer_of_six_metres_gets_rollers(mass, track):
    reply = axis(stroke=6000, speed=1.5, wheelbase=500, track=track, masses=[{"mass": mass, "z": 150}], dirty=True)
    leader, *others = reply["outputs"]["technologies"]
    assert leader["technology"] == "Guide rollers"
    assert (
        "Needs covers against the dirt" in next(each for each in others if each["technology"] == "Profile rails")["bad"]
    )


def test_a_table_gets_two_rails_though_one_block_would_carry_it():
    reply = axis(masses=[{"mass": 60}])
    assert (best(reply)["rails"], best(reply)["blocks_per_rail"]) == (2, 2)
    assert not best(reply)["name"].startswith("MG")
    assert axis(masses=[{"mass": 60}], rails=1, blocks_per_rail=1)["status"] == "pass"


def test_with_no_required_life_the_choice_still_has_ample_static_safety():
    assert (
        best(axis(required_life=None, track=150, masses=[{"mass": 200, "z": 400}], acceleration=9))["safety_factor"]
        >= 3
    )


def test_each_technology_shows_its_best_and_no_series_fills_the_list():
    outputs = axis(masses=[{"mass": 10}], stroke=300, required_life=2000)["outputs"]
    leaders = outputs["technologies"]
    assert {each["technology"] for each in leaders} == {
        "Profile rails",
        "Guide rollers",
        "Cam followers",
        "Round shafts",
    }
    assert all(each["good"] and each["bad"] for each in leaders if each["status"] == "pass")
    assert leaders[0]["name"] == outputs["choice"]
    assert len([each for each in outputs["passing"] if each["name"].startswith("HG") and each["rails"] == 2]) <= 4


@pytest.mark.parametrize(("rails", "blocks"), [(1, 1), (1, 2), (2, 1), (2, 2)])
def test_the_user_can_fix_the_rails_and_blocks(rails, blocks):
    spacing = {"wheelbase": 200 if blocks == 2 else None, "track": 150 if rails == 2 else None}
    reply = axis(masses=[{"mass": 20, "y": 30, "z": 60}], rails=rails, blocks_per_rail=blocks, **spacing)
    tried = [each for name in ("passing", "missing_data", "ruled_out") for each in reply["outputs"][name]]
    assert {(each["rails"], each["blocks_per_rail"]) for each in tried} == {(rails, blocks)}
    ((code, count),) = parts(reply).items()
    texts = {each["name"]: each["text"] for each in order_code(code)["outputs"]["segments"]}
    assert (count, texts["blocks"], texts.get("rails")) == (rails, str(blocks), "II" if rails == 2 else None)


def test_a_spacing_is_needed_unless_its_count_is_one():
    assert "needed" in refusal(axis(track=None, blocks_per_rail=1), "track")


def test_where_one_rail_is_too_little_two_are_offered():
    reply = axis(rails=1, masses=[{"mass": 4000, "y": 500}], track=1200, wheelbase=600, speed=0.2)
    assert {"input": "rails", "value": "2"}.items() <= reply["outputs"]["remedies"][0].items()


def test_any_block_can_be_chosen_by_name():
    # 800 + 300 + 84 + 2 × 50 = 1284 mm, and 1300 is standard, with 22 holes.
    reply = axis(choice="hgw 25 cc", compare="HSR25A; MGN15H, 2 blocks on 1 rail; HGH99CA")
    assert parts(reply) == {"HGW25CC2R1300Z0CII": 2}
    assert {"text": "Rail screw M6x20", "quantity": 44} in reply["outputs"]["to_source"]
    assert reply["outputs"]["mass"] == pytest.approx(4 * 0.59 + 2 * 1.3 * 3.21)
    assert reply["outputs"]["edition"] == "HIWIN G99TE20-1808"
    assert ("HGH99CA" in warnings(reply), "MGN15H" in warnings(reply)) == (True, False)


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"choice": "HGH25CA", "dirty": True}, "HGH25CA2R1300Z0CII+ZZ"),
        ({"choice": "HSR25R", "corrosive": True}, "HSR25R2UUM+1300LM-II"),
        ({"choice": "SSR25XW"}, "SSR25XW2UU+1300LY-II"),
        ({"choice": "SHS25V", "stroke": 5000}, "SHS25V2SS+5500LT-II"),
    ],
)
def test_the_options_follow_the_duty(changes, code):
    assert parts(axis(**changes)) == {code: 2}


def test_a_rail_that_only_the_overtravel_makes_too_long_does_not_pass():
    assert [axis(choice="HGH25CA", stroke=stroke)["status"] for stroke in (3516, 3517)] == ["pass", "incomplete"]


@pytest.mark.sweep
@pytest.mark.parametrize("inputs", duties("axis", 96), ids=lambda inputs: inputs.get("mounting", "level"))
def test_the_short_list_has_a_block_that_passes_wherever_its_series_has_one(inputs):
    plain = {"system": "profile", "rails": 2, "blocks_per_rail": 2, "corrosive": False, "dirty": False, "overtravel": 0}
    outputs = ask("axis", **inputs | plain)["outputs"]
    request = next(each for name in ("passing", "missing_data", "ruled_out") for each in outputs[name])["request"]
    for family in shipped_catalogue().families.values():
        if family.kind == "block":
            sizes = {part.number("dynamic_load"): part.designation for part in reversed(family.parts)}.values()
            alone = (calculate({**request, "inputs": request["inputs"] | {"block": name}}) for name in sizes)
            listed = [each for each in outputs["passing"] if each["name"].startswith(family.name)]
            assert listed or not any(reply["status"] == "pass" for reply in alone), family.name
