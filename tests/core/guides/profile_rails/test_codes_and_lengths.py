"""The makers' order codes for sets, blocks and rails, and a rail's holes at any length."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core.cad.download import download
from calc_core.loading import shipped_catalogue
from calc_core.parts_list.items import look_up
from raceway.site.cad import outlines
from support.dxf import Dxf
from support.replies import advice, ask, order_code, refusal, warnings

CATALOGUE = shipped_catalogue()
BLOCKS, RAILS = ([part.designation for part in CATALOGUE.parts(kind)] for kind in ("block", "profile-rail"))


def lay(**inputs):
    return ask("profile-rail-length", **inputs)


def test_every_block_and_rail_of_the_sources_is_there():
    assert (len(BLOCKS), len(RAILS)) == (117 + 121, 36 + 22)


@pytest.mark.parametrize(
    ("printed", "part"),
    [
        ("HG W 25 C A 2 R 1600 ZA P II + DD", "HGW25CA"),
        ("HG W 25 C A ZA P + ZZ", "HGW25CA"),
        ("HG R 25 R 1200 P", "HGR25R"),
        ("MGN 12 C 2 R1600 Z1 P M II + U", "MGN12C"),
        ("MGN 12 C Z1 P M", "MGN12C"),
        ("MGN R 12 R1000 P M", "MGNR12R"),
        ("SHS25 LC 2 QZ KKHH C0 +1200L P Z T -II", "SHS25LC"),
        ("HSR25CA2SS+1500L-II", "HSR25CA"),
    ],
)
def test_the_makers_own_examples(printed, part):
    reply = order_code(printed)
    assert (reply["status"], reply["outputs"]["code"], reply["outputs"]["part"]) == (
        "pass",
        printed.replace(" ", ""),
        part,
    )


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("HGH20CAZBH", "only as a set"),
        ("HGH20CAZASP", "only as a set"),
        ("HGR20R1000UP", "only as a set"),
        ("MGN12H1R400ZFH", "class C only"),
        ("MGN12HZ0SP", "accuracy"),
        ("MGN7CZ0C+U", "sizes 9, 12 and 15"),
        ("MGN9C1R195Z0C+RC", "sizes 12 and 15"),
        ("MGN12HZ0CHC", "block alone"),
        ("EGH20CA1U400Z0C", "sizes 15 and 30"),
        ("HGL20CAZ0C", "There is no HGL20CA. Nearest"),
        ("HGH20CAZ0CII", "without the rail length"),
        ("HGH20CA2Z0C", "rail length is missing"),
        ("HGH20CA", "preload is missing"),
        ("HGH20CA4R280Z0C", "blocks take 310"),
        ("HGR20R70C", "two fixing holes"),
        ("SHS15C2C0+400L", "size 15"),
        ("SSR20XW2C0+400L", "No C0"),
        ("HSR45A2M+1000L", "no stainless"),
        ("SSR20XW2+400LY", "sizes 15 and 25"),
        ("SHS25C2SS+3040L", "Add T"),
        ("HSR25A2M+2080LM", "2020"),
    ],
)
def test_the_makers_rules(code, words):
    assert words in refusal(order_code(code), "code")


@pytest.mark.parametrize(
    ("code", "words"),
    [
        ("HGH20CA2R4060Z0C", "jointed"),
        ("MGNR9R1195C", "1000"),
        ("HGR15R90C", "from 100"),
        ("HGH20CAZ0C+SH", "some sizes"),
        ("SHS25CSS", "block alone"),
        ("SHS25 rail, 45 cm", "rail alone"),
    ],
)
def test_what_the_sources_do_not_confirm(code, words):
    reply = order_code(code)
    assert (reply["status"], words in advice(reply)) == ("incomplete", True)


def test_what_a_valid_code_must_still_be_told():
    assert order_code("MGNR9R1195CM")["status"] == "pass"
    assert "smaller screws" in warnings(order_code("SSR15XW2UU+400L"))
    assert "the rail is not" in warnings(order_code("HSR25A2M+1000L"))
    assert "Equal ones are 30" in warnings(order_code("HGR25R1200P"))


def test_a_parts_list_weighs_a_set_with_its_rail_and_all_its_blocks():
    masses = {"HGH20CA2R1000Z0C": 2 * 0.3 + 2.21, "HGH20CAZ0C": 0.3, "HGR20R400C": 0.884, "SHS25 rail, 0.4 m": 1.28}
    assert {code: look_up(code, CATALOGUE).mass for code in masses} == pytest.approx(masses)


def test_hg_keeps_its_meaning_and_offers_both_where_it_could_be_either():
    assert order_code("HG alloy 20 x 500")["outputs"]["family"] == "hg"
    assert "shape" not in refusal(order_code("HG alloy"), "code")
    either = order_code("HG 25")
    assert {order_code(each)["outputs"]["family"] for each in either["outputs"]["nearest"]} == {"hg", "hiwin-hg"}


@given(st.sampled_from(BLOCKS), st.integers(60, 4500), st.sampled_from([1, 2]), st.booleans())
def test_a_set_of_any_length_reads_back_as_its_form_gave_it(block, length, count, standard):
    reply = lay(block=block, length=length, blocks_per_rail=count, standard_length=standard)
    if reply["errors"]:
        assert length < 2 * 310
        return
    outputs, (line,) = reply["outputs"], reply["outputs"]["parts"]
    read = order_code(line["code"].lower())
    texts = {segment["name"]: segment["text"] for segment in read["outputs"]["segments"]}
    assert (read["status"], read["outputs"]["code"], read["outputs"]["part"]) == (reply["status"], line["code"], block)
    assert (int(texts["length"]), int(texts["blocks"])) == (outputs["length"], count)


@given(st.sampled_from(RAILS), st.integers(400, 3000))
def test_the_holes_fill_the_rail_and_none_breaks_an_end(rail, length):
    part, outputs = CATALOGUE.by_designation[rail], lay(rail=rail, length=length)["outputs"]
    first, last, pitch = (outputs[name] for name in ("first_end_distance", "last_end_distance", "hole_pitch"))
    rows = 2 if rail == "MGWR15R" else 1
    assert first + (outputs["holes"] / rows - 1) * pitch + last == pytest.approx(length)
    assert first == pytest.approx(last)
    assert max(part.number("min_end_distance") or 0, (part.number("counterbore_diameter") or 0) / 2) <= first < pitch


def test_lengths_by_hand():
    standard = lay(block="HGH20CA", length=1000, accuracy="P")["outputs"]  # 16 × 60 + 2 × 20
    assert (standard["holes"], standard["first_end_distance"], standard["mass"]) == (17, 20, 2.21)
    assert (standard["running_parallelism"], standard["parts"][0]["code"]) == (0.009, "HGH20CA2R1000Z0P")
    odd = lay(rail="MGNR12R", length=400, first_end=10)["outputs"]
    assert (odd["holes"], odd["last_end_distance"]) == (16, 15)
    assert (odd["shorter_standard"], odd["longer_standard"]) == (395, 420)
    stroke = {"stroke": 500, "wheelbase": 200, "overtravel": 20, "seals": "KK", "standard_length": True}
    found = lay(block="SSR25XW", **stroke)["outputs"]  # 500 + 200 + 96.1 + 40 = 836.1
    assert (found["parts"][0]["code"], found["longest_stroke"]) == ("SSR25XW2KK+880LY", pytest.approx(583.9))
    assert lay(block="HSR25A", length=2500, material="M")["outputs"]["parts"][0]["code"] == "HSR25A2M+2500LTM"
    assert lay(block="HGH20CA", rail="HGR20T", length=400)["outputs"]["parts"][0]["code"] == "HGH20CA2T400Z0C"


@pytest.mark.parametrize(
    ("inputs", "field", "words"),
    [
        ({"block": "HGH20CA", "rail": "EGR20R", "length": 400}, "rail", "never goes on another series"),
        ({"block": "HGH20CA", "rail": "HSR20", "length": 400}, "rail", "HGR20R or HGR20T"),
        ({"rail": "HGR20R", "length": 400, "first_end": 4}, "first_end", "from 7"),
        ({"rail": "HGR20R", "stroke": 400}, "stroke", "needs a block"),
        ({"block": "HGH20CA", "stroke": 400}, "wheelbase", "give the wheelbase"),
        ({"block": "HGH20CA", "length": 400, "wheelbase": 350}, "wheelbase", "do not fit"),
        ({"block": "HGH20CA", "length": 400, "stroke": 100}, "length", "not both"),
        ({"block": "HGH20CA2R400Z0C", "length": 460}, "block", "another length"),
        ({"block": "MGN12H", "length": 400, "preload": "ZF", "accuracy": "P"}, "preload", "class C only"),
        ({"length": 400}, "block", "Choose"),
    ],
)
def test_bad_input_is_refused_at_its_field(inputs, field, words):
    assert words in refusal(lay(**inputs), field)


def test_a_rails_dxf_has_its_holes():
    file = download("profile-rail-length", [("rail", "MGWR15R"), ("length", "110")], CATALOGUE)
    dxf = Dxf(file["text"].encode())
    assert sorted(dxf.circles("HOLES")) == [(x, y, 4.5) for x in (15, 55, 95) for y in (-11.5, 11.5)]
    assert dxf.boxes("ENVELOPE")[0] == (0, -21, 110, 42)
    assert "G99TE20-1808" in dxf.notes


@pytest.mark.parametrize(
    ("block", "holes"),
    [
        ("HGH20CA", [(x, y, 5) for x in (-18, 18) for y in (-16, 16)]),
        ("HSR25B", [(x, y, 7) for x in (-22.5, 22.5) for y in (-28.5, 28.5)]),
        ("EGH15SA", [(0, -13, 4), (0, 13, 4)]),
    ],
)
def test_a_blocks_dxf_has_its_holes(block, holes):
    (outline,) = outlines(CATALOGUE.by_designation[block])
    assert sorted(Dxf(outline.content).circles("HOLES")) == holes
