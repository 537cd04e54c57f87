"""Selection over the whole catalogue, held against the calculators that size one part."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from calc_core import calculate
from support.machines import EXAMPLES
from support.replies import ask, order_code, refusal, warnings

LIFT, TRANSFER = EXAMPLES["Lift"], EXAMPLES["Transfer unit"]
LISTS = {"passing": "pass", "missing_data": "incomplete", "ruled_out": "fail"}


def axis(example=LIFT, **changes):
    return ask("axis", **{**example, **changes})


def entries(reply):
    return {entry["name"]: entry for name in LISTS for entry in reply["outputs"][name]}


def parts(reply):
    return {line["code"]: line["quantity"] for line in reply["outputs"]["parts"]}


@settings(max_examples=8)
@given(
    st.sampled_from(list(EXAMPLES)),
    st.fixed_dictionaries(
        {
            "mounting": st.sampled_from(["horizontal", "ceiling", "wall", "vertical"]),
            "shock": st.sampled_from(["steady", "heavy"]),
            "arrangement": st.sampled_from(["between", "outside"]),
            "reliability": st.sampled_from([90, 99]),
            "temperature": st.sampled_from([None, 95]),
            "corrosive": st.booleans(),
            "misalignment_limit": st.sampled_from([None, 0.2]),
            "forces": st.lists(st.fixed_dictionaries({"fy": st.integers(-900, 900), "z": st.just(200)}), max_size=1),
        }
    ),
)
def test_each_entry_has_the_figures_of_its_own_calculator(example, changes):
    outputs = axis(EXAMPLES[example], **changes)["outputs"]
    for name, status in LISTS.items():
        for entry in outputs[name]:
            alone = calculate(entry["request"])
            assert entry["status"] == status
            assert bool(entry["reason"]) == (status != "pass")
            if status != "incomplete":
                assert alone["status"] in ((status,) if status == "pass" else ("fail", "invalid"))
            for figure in ("life", "life_years", "safety_factor"):
                assert entry.get(figure) == alone["outputs"].get(figure)
    for nut in outputs["drive_nuts"]:
        assert calculate(nut["request"])["status"] == nut["status"]


def test_every_fitting_system_is_tried():
    names = entries(axis()).keys()
    assert {"RKU 55", "FKU 115", "RKU 65 + RKUL 65", "PK 52 C", "FK 110 C", "FGU 75 130", "LM 3", "LM 60-OP"} <= names
    assert not {"RKUL 55", "RKY 52", "LM 10-OP"} & names
    assert not [name for name in names if name.startswith(("GC 16", "GC 72", "GC 90"))]  # In neither layout.


def test_the_lift_by_hand():
    # Going up or braking on the way down, 300 kg at 350 mm puts 300·(g + 1)·350 / (2·400) on each roller's axis.
    axial = 300 * 10.80665 * 350 / 800
    rku = entries(axis())["RKU 55"]
    assert rku["safety_factor"] == pytest.approx(3900 / axial)
    assert rku["mass"] == pytest.approx(4 * 0.6 + 2 * 1.97 * 2.58)  # 2555 mm, and 2580 mm is standard.


@pytest.mark.parametrize("order", ["size", "mass", "margin"])
def test_ranking(order):
    reply = axis(rank_by=order)
    entries = reply["outputs"]["passing"]
    if order == "mass":
        values = [(len(entry["drawbacks"]), entry["mass"]) for entry in entries if entry["mass_is_whole"]]
    else:
        values = [entry[order] for entry in entries]
    assert len(set(values)) > 5
    assert values == sorted(values, reverse=order == "margin")
    assert reply["outputs"]["choice"] == reply["outputs"]["passing"][0]["name"]


def test_the_parts_of_a_v_carriage():
    assert parts(axis(choice="rku75")) == {"GU 35 MT 2580 SB": 2, "RKU 75": 2, "RKUR 75": 2, "LUBU 75": 2, "SAG 35": 4}


def test_options_follow_the_surroundings_and_long_rails_come_in_pieces():
    reply = axis(choice="RKU 75", corrosive=True, temperature=100, dirty=True, stroke=5000, cycles_per_minute=1)
    assert parts(reply) == {
        "GU 35 MT 2790 SB NW 2R": 2,
        "GU 35 MT 2850 SB NW 1R": 2,
        "RKU 75 NX V": 2,
        "RKUR 75 NX V": 2,
        "LUBU 75 D": 4,
        "SAG 35": 8,
    }
    assert "stainless" in warnings(reply)
    assert "120" in entries(reply)["RKU 115"]["reason"]


def test_an_eccentric_form_with_no_published_limit_is_not_put_on_the_list():
    assert [code for code in parts(axis(choice="GC 40")) if code.startswith("GC")] == ["GC40SW"]


@pytest.mark.parametrize("changes", [{}, {"corrosive": True, "dirty": True, "ground_rails": True}])
def test_every_listed_code_can_be_read_back(changes):
    for entry in axis(TRANSFER, **changes)["outputs"]["passing"][::4]:
        for code in parts(axis(TRANSFER, **changes, choice=entry["name"])):
            assert order_code(code)["outputs"]["code"] == code


def test_a_shaft_that_is_not_listed_keeps_its_bushing_from_passing():
    assert entries(axis(TRANSFER))["LM 30"]["status"] == "pass"  # On SF30, which does not resist rust.
    assert "do not list a diameter of 30 mm" in entries(axis(TRANSFER, corrosive=True, stroke=200))["LM 30"]["reason"]


def test_a_choice_that_fails_never_shows_as_a_pass():
    reply = axis(choice="LM 12-OP")
    assert reply["status"] == "fail"
    assert "parts" not in reply["outputs"]


def test_each_remedy_is_just_enough():
    heavy = LIFT | {"mounting": "horizontal", "masses": [{"mass": 1200, "x": 600, "y": 200}], "system": "v"}
    heavy |= {"required_years": None, "required_safety": 1.2}
    reply = axis(heavy)
    assert reply["status"] == "fail"
    remedies = {each["input"]: each["value"] for each in reply["outputs"]["remedies"]}
    assert remedies.keys() == {"system", "wheelbase", "track", "masses", "masses[0].x", "masses[0].y"}
    for name in ("wheelbase", "track"):
        assert [axis(heavy, **{name: remedies[name] - less})["status"] for less in (0, 1)] == ["pass", "fail"]
    masses = ([{**heavy["masses"][0], "mass": remedies["masses"] * share}] for share in (1, 1.002))
    assert [axis(heavy, masses=each)["status"] for each in masses] == ["pass", "fail"]


def test_drive_nuts_get_the_axis_own_figures():
    nut = next(each for each in axis()["outputs"]["drive_nuts"] if each["name"] == "RS4-35-4R17.5")
    assert nut["status"] == "fail"
    assert calculate(nut["request"])["outputs"]["required_thrust"] == pytest.approx(2 * 300 * (1 + 9.80665))


def test_a_cycle_rate_that_the_motion_cannot_reach_is_refused():
    assert "9\u00a0s" in refusal(axis(cycles_per_minute=7), "cycles_per_minute")


def test_a_hundred_loads_are_taken_and_more_than_the_limit_refused():
    assert axis(masses=[{"mass": 3, "z": 350}] * 100)["outputs"]["life"] == pytest.approx(axis()["outputs"]["life"])
    assert "200" in refusal(axis(masses=[{"mass": 1}] * 201), "masses")
