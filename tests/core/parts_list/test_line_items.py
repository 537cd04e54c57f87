"""What is said of a line: a code's maker, a near miss's neighbours, and the parts that words may mean."""

import copy
import json
from urllib.parse import parse_qsl

import pytest

from calc_core import technologies
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.engine import calculate
from calc_core.loading import catalogue_of, shipped_catalogue
from calc_core.parts_list.free_text import read_lines
from calc_core.parts_list.items import look_up
from calc_core.parts_list.lines import Line
from calc_core.parts_list.wording.choice import LOOK_ALIKE
from calc_core.parts_list.wording.lexicon import Lexicon, lexicon

CATALOGUE = shipped_catalogue()
LINE_KINDS = {
    *("block", "profile-rail", "bushing", "shaft", "support", "ball-screw", "lead-screw"),
    *("nut", "belt", "pulley", "motor", "roller", "rail"),
}


def item(text, catalogue=CATALOGUE):
    return look_up(text, catalogue)


def opened(suggestion):
    """The page, and the builder's inputs."""
    page, _, fragment = suggestion.address.partition("#")
    pairs = dict(parse_qsl(fragment))
    options = {key.rpartition(".")[2]: text for key, text in pairs.items() if key.startswith("order-code.options.")}
    assert pairs["part"] == pairs["order-code.part"]
    return page, {"part": pairs["part"], "options": options}


def edition(*families, **more):
    document = {**CATALOGUE.document, **more}
    return catalogue_of({**document, "families": [*document["families"], *families]})


def test_every_kind_of_family_is_a_kind_of_line():
    assert {thing.kind for thing in lexicon().folders} == LINE_KINDS
    assert all(lexicon().of_family(kind) for kind in technologies.KINDS)


def test_a_technology_needs_no_words(monkeypatch):
    monkeypatch.setattr(technologies, "FOLDERS", ("guides", "motors"))
    assert [thing.kind for thing in Lexicon().folders] == ["motor"]


@pytest.mark.parametrize("family", CATALOGUE.families)
def test_a_code_is_what_the_calculator_makes_of_it(family):
    for part in CATALOGUE.families[family].parts:
        grammar = grammar_of(part)
        text = grammar.write(grammar.usual_values(part))
        reply = calculate({"calculator": "order-code", "inputs": {"code": text}})
        if reply["status"] != "invalid":
            assert read_lines(f"3 x {text}", CATALOGUE) == read_lines(f"{text}, 3 pcs", CATALOGUE) == [Line(text, "3")]
            assert read_lines(text, CATALOGUE) == [Line(text, "")]
            found = item(text)
            assert (found.status, found.code, found.part) == (reply["status"], reply["outputs"]["code"], part)
            assert found.kind in LINE_KINDS
            assert found.maker


@pytest.mark.parametrize(
    ("text", "kind", "length", "maker"),
    [
        ("HGH20CAZ0C", "block", None, "HIWIN"),
        ("HGH20CA2R1000Z0C", "profile-rail", 1000, "HIWIN"),
        ("BK12", "support", None, "THK"),
        ("DCM12", "nut", None, "THK"),
        ("SCR01605FC7-800", "ball-screw", 800, "TBI"),
        ("FLI FTSN20GW supported shaft, length 20 in", "shaft", 508, "FLI"),
    ],
)
def test_a_code_has_a_kind_a_length_and_a_maker(text, kind, length, maker):
    found = item(text)
    assert (found.status, found.kind, found.length, found.maker.split()[0]) == ("pass", kind, length, maker)


@pytest.mark.parametrize(
    ("text", "kind", "nearest"),
    [
        ("RKU 66", "roller", ["RKU 65", "RKU 75"]),
        ("RKU 74", "roller", ["RKU 75", "RKU 65"]),
        ("RKU 200", "roller", ["RKU 115"]),
        ("LM 9 UU", "bushing", ["LM 8 UU", "LM 10 UU"]),
        ("SK14", "support", ["SK13", "SK16"]),
        ("RUK 65", "roller", ["RKU 65"]),
        ("KRU 65 for the door", "roller", ["RKU 65"]),
        ("LN8UU", "bushing", ["LM 8 UU"]),
        ("50 AK5 / 450", "belt", ["50 AT5 / 450"]),
    ],
)
def test_a_near_miss_offers_its_neighbours_on_both_sides(text, kind, nearest):
    found = item(text)
    assert (found.status, found.kind, found.part, list(found.nearest[:2])) == ("invalid", kind, None, nearest)


@pytest.mark.parametrize(
    ("text", "kind", "meant", "part"),
    [
        ("MNG12H", "block", "MGN12H", "MGN12H"),
        ("MGM9C carriage", "block", "MGN9C carriage", "MGN9C"),
        ("HRG20-900", "profile-rail", "HGR20-900", "HGR20R"),
        ("SUF1204", "ball-screw", "SFU1204", "SFU01204-4"),
    ],
)
def test_a_slip_in_a_trade_name_offers_what_the_name_would(text, kind, meant, part):
    found = item(text)
    assert (found.status, found.kind, found.part) == ("invalid", kind, None)
    assert f"a slip for “{meant}”" in found.remarks[0]
    assert opened(found.suggestions[0])[1]["part"] == part


def test_a_bare_length_after_a_code_is_offered_and_not_called_missing():
    found = item("GU 35 MT SB, 1500")
    assert (found.status, list(found.nearest)) == ("invalid", ["GU 35 MT 1500 SB"])
    assert "missing" not in found.remarks[0]


@pytest.mark.parametrize(
    ("text", "word"),
    [
        ("FK 52 waterproof", "waterproof"),
        ("LM8UU, 12 mm", "12 mm"),
        ("guide roller RKU 65 X", "X"),
        ("not RKU 65", "not"),
    ],
)
def test_the_word_that_puts_a_code_in_doubt_is_named(text, word):
    assert f"is a whole code, but “{word}” may" in item(text).remarks[0]


def test_a_wrong_option_leaves_the_part_and_the_length():
    found = item("GU 35 MT 960 XX")
    assert (found.status, found.part.designation, found.length) == ("invalid", "GU 35 MT", 960)


def test_a_look_alikes_code_offers_the_makers_own():
    found = item("SFU1204-4")
    assert (found.status, found.kind, found.part, list(found.nearest)) == (
        "incomplete",
        "ball-screw",
        None,
        ["SFU01204-4"],
    )


@pytest.mark.parametrize("text", ["QQQ 12", "A4988", "R10", "LJ12A3", "CR10S", "SAE 30", "HSS 20", "XT60"])
def test_what_only_looks_like_a_code_keeps_the_readers_message(text):
    found = item(text)
    assert (found.status, found.is_unknown_code, found.is_goods, len(found.remarks)) == ("other", True, False, 1)


@pytest.mark.parametrize(
    ("text", "understood", "to_choose", "part"),
    [
        ("MGN12H", "Block for a profile rail, size 12", ["preload", "accuracy"], "MGN12H"),
        ("MGN12H Z1", "Block for a profile rail, size 12", ["accuracy"], "MGN12H"),
        ("HGR20-900", "Profile rail, size 20, 900 mm long", ["rail fixing", "accuracy"], None),
        ("GU 35 MT", "Rail for rollers", ["length", "holes"], "GU 35 MT"),
        ("linear rail", "Profile rail", ["size", "length"], None),
        ("SFU1605 L750", "Ball screw, diameter 16 mm, lead 5 mm, 750 mm long", ["make and type"], None),
        ("Tr8x4", "Lead screw, diameter 8 mm, lead 4 mm", ["length"], None),
        ("GT2 belt, 3 m", "Timing belt, pitch 2 mm, 3000 mm long", ["width"], None),
        ("GT2 pulley 20T 5mm bore 6mm belt", "Pulley, pitch 2 mm, 20 teeth, bore 5 mm", [], None),
        ("Stepper NEMA 17, 44 Ncm", "Motor, stepper, NEMA 17, 0.44 N·m", ["make and type"], None),
        ("LM8UU long", "Linear bushing, long, bore 8 mm", ["make and type"], None),
    ],
)
def test_what_is_understood_and_what_is_to_choose(text, understood, to_choose, part):
    found = item(text)
    assert (found.status, found.understood, list(found.to_choose)) == ("choose", understood, to_choose)
    assert (found.part and found.part.designation) == part


@pytest.mark.parametrize(
    ("text", "page", "part", "options"),
    [
        ("MGN12H", "hiwin-mgn", "MGN12H", {}),
        ("MGN12H Z1", "hiwin-mgn", "MGN12H", {"preload": "Z1"}),
        ("MGN9 rail 260 mm", "hiwin-mgnr", "MGNR9R", {"length": "260"}),
        ("Smooth rod Ø12 x 450 mm", "thk-sf", "SF12", {"length": "450"}),
        ("SBR16-500", "fli-ftsn", "FTSN16GW", {"length": "500 mm"}),
        ("Tr16x4 1m", "fli-tr", "TR16-4", {"length": "1000 mm"}),
        ('1/2" shaft 24"', "hg", "HG alloy", {"diameter": "1/2 in", "length": "24 in"}),
    ],
)
def test_the_first_suggestion_opens_its_builder_filled_in(text, page, part, options):
    address, inputs = opened(item(text).suggestions[0])
    assert (address, inputs["part"]) == (f"parts/{page}.html", part)
    assert inputs["options"].items() >= options.items()


@pytest.mark.parametrize(
    "text", ["SFU1605 L750", "shaft 20x700", "2GT belt, 6 mm wide, 3 m", "RKU 65 stainless", "LMH8UU", "nut for Tr16x4"]
)
def test_a_builder_makes_the_code_that_is_suggested(text):
    whole = [each for each in item(text).suggestions if each.code]
    assert whole
    for each in whole:
        reply = calculate({"calculator": "order-code", "inputs": opened(each)[1]})
        assert (reply["status"], reply["outputs"]["code"]) == ("pass", each.code)


def test_a_trade_name_gets_the_parts_of_its_size_with_a_reminder():
    found = item("RM1605 500mm")
    parts = [CATALOGUE.by_designation[opened(each)[1]["part"]] for each in found.suggestions]
    assert {(part.number("diameter"), part.number("lead")) for part in parts} == {(16, 5)}
    assert len({part.family for part in parts}) == 4
    assert LOOK_ALIKE in found.remarks
    assert LOOK_ALIKE in item("MGN12H").remarks
    assert LOOK_ALIKE not in item("HIWIN MGN12H").remarks


def test_a_whole_code_among_words_is_the_first_suggestion():
    found = item("RKU 65 stainless")
    assert [each.code for each in found.suggestions] == ["RKU 65", "RKU 65 NX"]
    assert item("linear bearing LM8UU").suggestions[0].code == "LM 8 UU"


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("GT2 pulley", "none of this kind"),
        ("Tr8x4", "none of this size"),
        ("shaft support SK8", "These are the nearest"),
        ("GT2 belt, 6 mm, 200 mm, closed", "none of this size as endless"),
        ("rod 8 mm, 300 mm, 350 mm", "more than one length: 300 and 350 mm"),
    ],
)
def test_what_the_catalogue_cannot_supply_is_said(text, said):
    found = item(text)
    assert said in " ".join(found.remarks)
    assert "nearest" in said or not any(each.code for each in found.suggestions)


def test_an_edition_suggests_nothing_that_it_hides():
    own = edition(edition={"hidden": ["tbi-sfu", "hiwin-mgn", "rku"]})
    assert not any("tbi-sfu" in each.address for each in item("SFU1605 L750", own).suggestions)
    assert item("SFU1605 L750", own).suggestions
    assert (item("MGN12H", own).kind, item("MGN12H", own).suggestions) == ("block", [])
    assert not item("RKU 66", own).nearest


def test_an_editions_stock_number_is_its_code():
    own = edition(offers=[{"code": "RKU 65", "part": "RKU 65", "stock": "000104"}])
    assert read_lines("4 x 000104 (spare)", own) == [Line("000104", "4", "spare")]
    assert (item("000104", own).code, item("000104", own).kind) == ("RKU 65", "roller")


def test_an_editions_own_family_is_read_and_suggested():
    family = json.loads(json.dumps(copy.deepcopy(CATALOGUE.families["thk-sk"].data)).replace("SK", "WQH"))
    own = edition({**family, "id": "wqh"})
    assert read_lines("two shaft supports WQH12", own) == [Line("WQH12", "2", "shaft supports")]
    assert item("WQH12", own).kind == "support"
    assert "WQH12" in [each.code for each in item("shaft support, 12 mm", own).suggestions]
