"""Codes of drive nuts and ball bushings, and of products that have no table, against the publications."""

import pytest

from calc_core import calculate
from calc_core.catalogue.codes.variants import identify
from calc_core.loading import shipped_catalogue
from calc_core.quantities.typed_numbers import UnreadableError
from support.replies import order_code, refusal

CATALOGUE = shipped_catalogue()


def meanings(reply):
    return {segment["text"]: segment["meaning"].replace("\u00a0", " ") for segment in reply["outputs"]["segments"]}


@pytest.mark.parametrize(
    ("typed", "code", "added"),
    [
        ("RS4-35-4R17.5", "RS4-35-4R17.5", set()),
        ("RS 4-35-4", "RS4-35-4R17.5", {"hand", "pitch"}),
        ("rs4154l", "RS4-15-4L7.5", {"pitch"}),
        ("RS4-20-4R10,0", "RS4-20-4R10", set()),
    ],
)
def test_a_nut_is_right_handed_with_half_its_diameter_as_pitch_unless_stated(typed, code, added):
    assert order_code(typed)["outputs"]["code"] == code
    assert identify(CATALOGUE, typed, "drive-nut").added == added


def test_a_pitch_that_is_not_made_is_refused_with_those_that_are():
    reply = order_code("RS4-20-4R15")
    assert "2, 4, 6, 8 and 10" in refusal(reply, "code")
    assert reply["outputs"]["nearest"] == ["RS4-20-4R10"]


@pytest.mark.parametrize("pitch", ["0.3 d", "0.3×d", "10.5", "10,5 mm", "1.05 cm"])
def test_a_pitch_is_built_from_its_factor_or_its_length(pitch):
    assert order_code(part="RS4-35-4", options={"pitch": pitch})["outputs"]["code"] == "RS4-35-4R10.5"


def test_a_left_hand_and_a_fine_pitch_carry_their_notes():
    notes = [choice.get("note", "") for choice in identify(CATALOGUE, "RS4-35-4L7", None).choices()]
    assert "inference" in notes[-2]
    assert "reduced thrust" in notes[-1]
    assert not any("note" in choice for choice in identify(CATALOGUE, "RS4-35-4", None).choices())


def test_an_open_bushing_loses_the_two_row_factor():
    closed, opened = (identify(CATALOGUE, code, "bushing").figures() for code in ("LM20UU", "LM20UU-OP"))
    assert (closed["form"].value, closed["shared_load_factor"].value) == ("closed", 1.46)
    assert (opened["form"].value, opened["shared_load_factor"].value) == ("open", None)


@pytest.mark.parametrize(
    ("typed", "code", "family", "status"),
    [
        ("lm20uu-op", "LM 20 UU-OP", "lm", "pass"),
        ("LM 20 AJ", "LM 20-AJ", "lm", "pass"),
        ("LM 20/1500 SB", "LM 20 / 1500 SB", "aluminium-rails", "incomplete"),
        ("LM 20 1500", "LM 20 / 1500", "aluminium-rails", "incomplete"),
    ],
)
def test_the_shape_tells_a_bushing_from_a_rail(typed, code, family, status):
    reply = order_code(typed)
    assert (reply["outputs"]["code"], reply["outputs"]["family"], reply["status"]) == (code, family, status)
    assert "nearest" not in reply["outputs"]


def test_a_bare_lm_size_is_the_bushing_and_offers_the_rail():
    reply = order_code("LM 20")
    assert (reply["status"], reply["outputs"]["part"]) == ("pass", "LM 20")
    assert [order_code(offer)["outputs"]["family"] for offer in reply["outputs"]["nearest"]] == ["aluminium-rails"]
    assert "rail" in " ".join(reply["notes"])


@pytest.mark.parametrize("typed", ["LM 65", "LM 20 XX"])
def test_an_lm_code_that_is_wrong_as_both_offers_both(typed):
    reply = order_code(typed)
    assert "as a bushing" in refusal(reply, "code")
    assert "as a rail" in refusal(reply, "code")
    assert {order_code(offer)["outputs"]["family"] for offer in reply["outputs"]["nearest"]} >= {
        "lm",
        "aluminium-rails",
    }


@pytest.mark.parametrize(
    "code",
    [
        *("FS 62 MT", "FSH 32 M", "DC 18.65", "GU 62 M", "GU 62 M 960 SB", "DC 18.65 / 900 SB S AC G"),
        *("RKY 62", "BL 275", "FRN 40 EI", "XLEC16", "NSB-12", "212-12-L24"),
        *("RKX 62 NX", "LUBX 52", "FR 22 EU", "FR 22 EU AZ", "BL 252 DS", "C3 RAL", "T4 PFV 3518 250"),
    ],
)
def test_a_product_without_a_table_is_explained_and_incomplete(code):
    reply = order_code(code.lower())
    assert (reply["status"], reply["outputs"]["code"]) == ("incomplete", code)
    assert "part" not in reply["outputs"]
    assert all(meanings(reply).values())


def test_every_name_in_the_index_is_recognised():
    for name in (name for product in CATALOGUE.products if "family" not in product for name in product["names"]):
        reply = order_code(name.replace("…", "22") if "…" in name else f"{name} 22")
        assert reply["status"] == "incomplete", name
        assert name in reply["checks"][0]["message"]


@pytest.mark.parametrize(
    ("code", "why"),
    [
        ("LM 5-AJ", "from LM 6"),
        ("LM 10-OP", "from LM 12"),
        ("RS3-35-4R7", "There is no RS3-35-4"),
        ("FWS 40 / 2000 SB AC", "C, DC and LM"),
        ("C 10 / 2000 SB S", "DC rails only"),
        ("LML 20 / 500 SB CH", "no steel rods"),
        ("FS 62 MC 900 SB", "GP rails only"),
        ("FWS402000NF", "Keep it apart"),
        ("FS MT 900 SB", "size is missing"),
        ("GU 63 M", "no size"),
        ("RKXQ 62", "prefix"),
    ],
)
def test_a_code_that_breaks_a_published_rule_is_refused(code, why):
    assert why in refusal(order_code(code), "code")


@pytest.mark.parametrize(
    ("code", "size", "words"),
    [
        ("GP 6222 M 900 SA", "6222", "62 mm × 22 mm"),
        ("LM 8S", "8S", "Bore 8 mm"),
        ("RKU 65", "65", "Outside diameter 65 mm"),
        ("RS4-35-4", "35", "shaft of 35 mm"),
        ("SAG 35", "35", "GU 35"),
    ],
)
def test_a_size_is_explained_by_its_figures(code, size, words):
    assert words in meanings(order_code(code))[size]


@pytest.mark.parametrize(("name", "kind"), [("RKY 62", "roller"), ("RKX 62", "roller"), ("XLEC16", "bushing")])
def test_a_form_asks_for_own_ratings_where_there_is_no_table(name, kind):
    with pytest.raises(UnreadableError, match=f"no table for {name}.*own ratings"):
        identify(CATALOGUE, name, kind)


@pytest.mark.parametrize("rail", ["GU 62 M", "LM 20", "FS 62 MT 900 SB"])
def test_a_rail_without_a_table_cannot_be_laid_out(rail):
    assert "no table" in refusal(calculate({"calculator": "rail", "inputs": {"rail": rail, "length": 900}}), "rail")


@pytest.mark.parametrize("length", [36, "36", "36 in", "3 ft", "914.4 mm"])
def test_a_length_in_inches_stays_in_inches(length):
    options = {"type": "133", "size": "16", "mark": "L", "length": length}
    assert order_code(family="nook-slide-numbers", options=options)["outputs"]["code"] == "133-16-L36"


def test_only_a_family_without_parts_is_built_by_its_id():
    assert "steel-rails" in refusal(order_code(family="gu"), "family")
    assert refusal(order_code(family="nsb", part="RKU 65"), "family")
    assert refusal(order_code(family="nsb", options={"type": "NSB", "size": "big"}), "options.size")
