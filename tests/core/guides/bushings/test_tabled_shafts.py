"""SF shafts, supported shafts and end supports, and the codes of the round-shaft families."""

import itertools
import math

import pytest

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.loading import shipped_catalogue
from support.replies import advice, ask, checks, needs, order_code, refusal, stated, warnings

STIFFNESS = 206843 * math.pi / 64
SLIDE = {"bearing": "SC20UU", "wheelbase": 150, "track": 150, "forces": [{"fz": -200}], "mounting": "vertical"}
FAMILIES = [each for each in shipped_catalogue().families.values() if each.data["order"] in range(351, 400)]


def shaft(**inputs):
    return ask("shaft", **{"span": 600, "load": 100, "self_weight": False, **inputs})


def slide(**changes):
    return ask("slide", **{**SLIDE, **changes})


@pytest.mark.parametrize(
    ("inputs", "outside", "inside"),
    [
        ({"shaft": "SF25"}, 25, 0),
        ({"shaft": "SF25 g6 -600L", "diameter": 25}, 25, 0),
        ({"shaft": "SF25 g6-700L K"}, 25, 15),
        ({"shaft": "SF25", "hollow": True}, 25, 15),
        ({"shaft": "SF20 K"}, 20, 14),  # The weaker of its two.
        ({"shaft": "SF20 K", "bore": 10}, 20, 10),
        ({"support": "SHF30"}, 30, 0),
    ],
)
def test_a_tabled_shaft_or_support_brings_its_section(inputs, outside, inside):
    reply = shaft(**inputs)
    expected = 100 * 600**3 / (48 * STIFFNESS * (outside**4 - inside**4))
    assert (reply["status"], reply["outputs"]["deflection"]) == ("pass", pytest.approx(expected, rel=1e-4))


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({}, "diameter", "Enter the outside diameter"),
        ({"shaft": "SF25", "diameter": 20}, "diameter", "25"),
        ({"shaft": "SF25 g6-500L"}, "shaft", "at least 600"),
        ({"shaft": "SF25 g6-600L", "support": "SK25"}, "shaft", "at least 624"),
        ({"shaft": "SF25", "support": "SK20"}, "support", "Choose SK25"),
        ({"shaft": "SF6", "hollow": True}, "hollow", "No hollow form"),
        ({"diameter": 20, "hollow": True}, "hollow", "Choose a shafting"),
        ({"shaft": "FTSN20GW"}, "shaft", "support rail"),
    ],
)
def test_what_contradicts_the_table_is_refused(inputs, field, words):
    assert words in refusal(shaft(**inputs), field)


def test_a_shaft_that_is_not_made_fails():
    assert checks(shaft(shaft="SF13", span=1600, load=0))["size"] == "fail"
    assert checks(shaft(shaft="SF25", bore=20))["hollow"] == "fail"


def test_the_smallest_listed_size_keeps_its_form():
    # 0.3 mm under 100 N needs d⁴ − d_i⁴ of 147 700: 160 000 of SF20, but only 121 584 of its hollow form.
    sizes = [shaft(shaft="SF10", hollow=hollow, max_deflection=0.3)["outputs"]["size"] for hollow in (False, True)]
    assert sizes == ["SF20", "SF25"]


def test_a_support_carries_the_load_beside_it_and_fixes_no_end():
    outputs = shaft(support="SK20", self_weight=True)["outputs"]
    assert (outputs["support_load"], outputs["shaft_length"]) == pytest.approx(
        (100 + 0.3 * 2.466 * 9.807, 620), rel=1e-4
    )
    assert needs(shaft(support="SK20", ends="fixed")) == {"ends"}


def test_a_slide_runs_on_the_shaft_of_its_bore_at_the_low_end_of_its_hardness():
    solid, hollow = (slide(shaft=code, span=500)["outputs"] for code in ("SF20", "SF20 K"))
    assert solid["hardness_factor"] == pytest.approx(0.88)
    assert hollow["deflection"] / solid["deflection"] == pytest.approx(20**4 / (20**4 - 14**4))
    assert "Choose SF20" in refusal(slide(shaft="SF25"), "shaft")


def test_a_larger_bushing_is_tried_on_its_own_shaft():
    reply = slide(shaft="SF20", span=1300)
    larger = reply["outputs"]["larger_size"]
    assert reply["status"] != "pass"
    assert slide(bearing=larger, shaft=f"SF{larger[2:4]}", span=1300)["status"] == "pass"


def test_a_supported_shaft_passes_only_with_what_the_sources_lack():
    on_rail = {"bearing": "LME20-OP", "shaft": "FTSN20GW"}
    assert needs(slide(**on_rail)) == {"hardness", "rail_confirmed"}
    reply = slide(**on_rail, hardness=60, rail_confirmed=True)
    assert (reply["status"], "clears the rail" in stated(reply, "Rests on your figures")) == ("pass", True)
    assert "closed" in refusal(slide(shaft="FTSN20GW"), "shaft")
    assert refusal(slide(**on_rail, span=900), "span")
    assert "holes for a support rail" in advice(slide(bearing="SBR20UU", shaft="SF20", rail_confirmed=True))


@pytest.mark.parametrize(
    ("typed", "code"),
    [
        ("LM8LUU", "LM8LUU"),
        ("lm 10 l uu", "LM10LUU"),
        ("LM8UU", "LM 8 UU"),
        ("LME 16 UU OP", "LME16UU-OP"),
        ("lmk12luu", "LMK12LUU"),
        ("LMF8SUU", "LMF8SUU"),
        ("SC 12", "SC12UU"),
        ("sbr-16-uu", "SBR16UU"),
        ("SK 12", "SK12"),
        ("shf20", "SHF20"),
        ("SF25 g6 -500L", "SF25 g6-500L"),
        ("SF25G6500LK", "SF25 g6-500L K"),
        ("SF25-500", "SF25 g6-500L"),
        ("ftsn20gw 1.2 m", "FLI FTSN20GW supported shaft, length 1.2 m"),
    ],
)
def test_a_code_reads_in_any_spacing(typed, code):
    reply = order_code(typed)
    assert (reply["status"], reply["outputs"]["code"]) == ("pass", code)


@pytest.mark.parametrize(
    ("typed", "words"),
    [
        ("LME12-OP", "earlier edition"),
        ("LM7LUU", "LM6LUU"),
        ("LM 7", "LM 6"),
        ("SBR12UU", "SBR16UU"),
        ("SF3 g6-401L", "from 20 to 400"),
        ("SF60 g6-199L", "from 200 to 3000"),
        ("SF6 g6-100L K", "from SF8"),
        ("SF25 h6-500L", "only in g6"),
    ],
)
def test_a_near_miss_says_what_is_made(typed, words):
    assert words in refusal(order_code(typed), "code")


def test_the_hollow_sf20_needs_its_inside_diameter_stated():
    assert "10 or 14" in warnings(order_code("SF20 g6-500L K"))
    assert not warnings(order_code("SF25 g6-500L K"))


@pytest.mark.parametrize("family", FAMILIES, ids=lambda family: family.id)
def test_every_code_that_is_built_reads_back(family):
    for part in family.parts:
        free = {
            name: ["400"] if name == "length" else ["", *segment.possible(part)]
            for name, segment in grammar_of(part).segments.items()
            if name == "length" or segment.omitted is not None
        }
        for texts in itertools.product(*free.values()):
            options = {name: text for name, text in zip(free, texts, strict=True) if text}
            code = order_code(part=part.designation, options=options)["outputs"]["code"]
            reply = order_code(code)
            assert (reply["status"], reply["outputs"]["code"], reply["outputs"]["part"]) == (
                "pass",
                code,
                part.designation,
            )
