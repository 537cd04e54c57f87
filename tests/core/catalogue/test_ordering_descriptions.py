"""Ordering descriptions, for products without part numbers, against the published ranges."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core.catalogue.codes.sizes import listed_sizes
from calc_core.catalogue.codes.variants import identify
from calc_core.loading import shipped_catalogue
from support.replies import order_code, refusal, warnings

CATALOGUE = shipped_catalogue()
HG = "Nook PowerTrax HG stainless shaft, diameter 3/4 in, length 9.25 in, undrilled, ends chamfered"


def shaft(part, diameter, length="24 in", **options):
    return order_code(part=part, options={"diameter": diameter, "length": length, **options})


def test_the_shaft_of_nooks_first_example_is_described_in_full_and_says_so():
    reply = shaft("HG stainless", '0.75"', "9.25 in")
    assert (reply["status"], reply["outputs"]["code"], reply["outputs"]["is_description"]) == ("pass", HG, True)
    assert "not a part number" in reply["notes"][0]


@pytest.mark.parametrize(
    "typed",
    [
        HG.upper(),
        'hg stainless 3/4" x 9.25"',
        "HGstainless Ø¾in × 9,25 in",
        "stainless HG shaft, 9.25 in long, 3/4 in diameter",
        "HG stainless 3/4 in diameter 9.25 in",
        "HG stainless 3/4 in length 9.25 in",
        "HG stainless; length: 9.25 inches; dia. 3/4 inch.",
    ],
)
def test_a_description_is_read_in_any_order(typed):
    assert order_code(typed)["outputs"]["code"] == HG


@pytest.mark.parametrize(
    ("typed", "written"),
    [("600", "600 mm"), ("1 200", "1200 mm"), ("1,5 m", "1.5 m"), ("2'", "2 ft"), ('12 3/8"', "12-3/8 in")],
)
def test_a_size_keeps_the_unit_typed(typed, written):
    code = shaft("HG alloy", "1 in", typed)["outputs"]["code"]
    assert f"length {written}," in code
    assert order_code(code)["outputs"]["code"] == code


@pytest.mark.parametrize(
    ("part", "diameter", "status"),
    [
        ("HG alloy", "4 in", "pass"),
        ("HG alloy", "25.4", "pass"),
        ("HG alloy", "5", "pass"),
        ("HG alloy", "20", "incomplete"),
        ("HG alloy", "4.9", "invalid"),
        ("HG alloy", "4-1/8 in", "invalid"),
        ("HG stainless", "2 in", "pass"),
        ("HG stainless", "3 in", "invalid"),
        ("HG stainless", "5", "invalid"),
        ("HG instrument", "1/4 in", "incomplete"),
        ("Rino X40Cr13", "35", "pass"),
        ("Rino X40Cr13", "30", "incomplete"),
        ("Rino X40Cr13", "80", "invalid"),
    ],
)
def test_a_diameter_is_held_against_the_range_and_the_list(part, diameter, status):
    assert shaft(part, diameter)["status"] == status


@pytest.mark.parametrize(
    ("part", "diameter", "status"),
    [
        ("HG stainless", "1/2 in", "pass"),
        ("HG stainless", "3/8 in", "invalid"),
        ("HG alloy", "2 in", "pass"),
        ("HG alloy", "3 in", "incomplete"),
    ],
)
def test_drilling_has_its_own_range(part, diameter, status):
    assert shaft(part, diameter, drilling="drilled and tapped")["status"] == status


@pytest.mark.parametrize("length", ["0", "-5", "1,800", "3 kg", "101 m", "long", "1e999", "1e-9"])
def test_a_bad_length_is_refused_at_its_field(length):
    assert refusal(shaft("HG alloy", "1 in", length), "options.length")


def test_a_point_before_three_digits_draws_the_caution():
    assert "1800" in warnings(order_code("HG alloy, 1 in, length 1.800"))


@pytest.mark.parametrize(
    ("typed", "why"),
    [
        ("HG alloy, 1 in", "length is missing"),
        ("HG alloy, 1 in, 24 in, 5 in", "no place for “5 in”"),
        ("HG alloy, 1 in, 24 in, not drilled", "no place for “not”"),
        ("HG alloy, 1 in, 24 in, drilled, undrilled", "exclude each other"),
        ("HG alloy, diameter 1 in, length -24 in", "more than zero"),
        ("EXCEL, 1 in, opening", "no place for “opening”"),
        ("ILBB, 1/4 in, sealed", "no internal seals"),
    ],
)
def test_nothing_in_a_description_is_passed_over(typed, why):
    assert why in refusal(order_code(typed), "code")


def test_a_described_bushing_gives_a_form_its_bore_and_form():
    figures = identify(CATALOGUE, "EXCEL, bore 1 in, open", "bushing").figures()
    assert (figures["bore"].value, figures["form"].value) == (25.4, "open")
    assert identify(CATALOGUE, "excel", "bushing").figures()["bore"].value is None


def test_listed_sizes_are_those_of_the_sources_in_ascending_order():
    def sizes(name):
        return listed_sizes(CATALOGUE.by_designation[name], "diameter")

    assert [text for text, _ in sizes("HG stainless")] == [
        f"{d} in" for d in ("1/4", "3/8", "1/2", "3/4", 1, "1-1/2", 2)
    ]
    assert [mm for _, mm in sizes("HG alloy")][-3:] == pytest.approx([76.2, 80, 101.6])
    assert [mm for _, mm in sizes("Rino Cf53")] == [10, 15, 20, 25, 35, 50, 60]
    assert sizes("HG instrument") == []


WORDS = ["HG", "alloy", "Rino", "Cf53", "twin", "dia", "long", "20", "/0", "in", *'x1½²İ-,." ']


@given(st.lists(st.sampled_from(WORDS), max_size=25))
def test_no_jumble_raises_and_what_is_written_reads_back(pieces):
    outputs = order_code("".join(pieces))["outputs"]
    for code in [outputs["code"]] if "code" in outputs else outputs.get("nearest", []):
        assert order_code(code)["outputs"].get("code") == code
