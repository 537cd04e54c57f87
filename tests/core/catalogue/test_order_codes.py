"""Order codes, against the keys as the catalogue's files state them."""

import copy
import itertools
import math
import random
import re

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core.loading import catalogue_of, shipped_catalogue
from support.replies import order_code, refusal, warnings

MOST_PER_PART = 2000
MOST_PER_FAMILY = 250  # Every code up to this many; beyond it a seeded sample.


def with_key_only_family():
    """The shipped catalogue and a copy of GU, as QZ, that has an order-code key but no parts."""
    document = copy.deepcopy(shipped_catalogue().document)
    family = copy.deepcopy(shipped_catalogue().families["gu"].data)
    family |= {"id": "qz", "name": "QZ", "parts": [], "tables": [], "combinations": []}
    segments = {segment["name"]: segment for segment in family["code"]["segments"]}
    segments["type"]["choices"] = [{"text": "QZ", "meaning": "A rail"}]
    del segments["size"]["untabled"]
    segments["size"]["choices"] = [{"text": "22", "meaning": "Size 22"}, {"text": "62", "meaning": "Size 62"}]
    document["families"].append(family)
    return catalogue_of(document)


CATALOGUE = with_key_only_family()
SHORTEST_RAIL = 100  # mm. Every size holds a hole in this length.
OWN_LENGTHS = (
    "ball-screw",
    "ball-screw-shaft",
    "lead-nut",
    "lead-screw",
    "block",
    "profile-rail",
    "shaft",
)  # Their own tests try other lengths, which have limits by size.
FAMILIES = {family.id: family.data for family in CATALOGUE.families.values() if "code" in family.data}
CODED = [name for name, family in FAMILIES.items() if "description" not in family["code"]]


def fill(template, values):
    code = " ".join(template.format_map(values).split()).replace(" -", "-")
    head, plus, options = code.partition("+")
    return (head + plus + "/".join(filter(None, options.split("/")))).strip("-+, ")


def alternatives(segment, part):
    """Each text of a segment, with whether this part can have it."""
    if part and segment["name"] in part["code"]:
        return [(part["code"][segment["name"]], True)]
    found = [("", True)] if segment.keys() & {"omitted", "needs"} else []
    if "number" in segment:
        return [*found, (str(segment["number"]["example"]), True)]
    name = part and part["designation"]
    if "multiples" in segment:
        base = CATALOGUE.by_designation[name].figures[segment["multiples"]["of"]].value
        return [(f"{step['factor'] * base:g}", True) for step in segment["multiples"]["steps"]]
    if "choices" not in segment:
        return [((segment.get("measure") or segment["untabled"])["example"], True)]
    for choice in segment["choices"]:
        barred = part and (name in choice.get("not_for", []) or name not in choice.get("only_for", [name]))
        found.append((choice["text"], "refused" not in choice and not barred))
    return found


def clashes(segments, values):
    """How many choices lack the partner that they need."""
    chosen = [
        choice for each in segments for choice in each.get("choices", []) if choice["text"] == values[each["name"]]
    ]
    strangers = sum(values[name] not in texts for each in chosen for name, texts in each.get("only_with", {}).items())
    return strangers + sum(not values[each["needs"]] for each in chosen if "needs" in each)


def is_whole(segments, values):
    """A segment that needs another is there only with it, and then always unless it is optional."""
    return all(
        bool(values[each["name"]]) == bool(values[each["needs"]]) or ("omitted" in each and values[each["needs"]])
        for each in segments
        if "needs" in each
    )


def combinations(segments, part, chance):
    """All of them; or, of very many, a sample in which a code has a few options."""
    options = [alternatives(segment, part) for segment in segments]
    if math.prod(map(len, options)) <= MOST_PER_PART:
        yield from itertools.product(*options)
        return
    for _ in range(40):
        picks = {
            each["name"]: texts[0] if "omitted" in each and chance.random() < 0.4 else chance.choice(texts)
            for each, texts in zip(segments, options, strict=True)
        }
        for each, texts in zip(segments, options, strict=True):
            if "needs" in each and not (picks[each["needs"]][0] and "omitted" in each):
                picks[each["name"]] = chance.choice(texts[1:]) if picks[each["needs"]][0] else texts[0]
        yield picks.values()


def codes(family, *, orderable):
    """(part, the text of each segment) for the codes that can be ordered, or for those with one barred choice."""
    segments, found, chance = family["code"]["segments"], [], random.Random(family["id"])
    for part in family["parts"] or [None]:
        for picks in combinations(segments, part, chance):
            values = {segment["name"]: text for segment, (text, _) in zip(segments, picks, strict=True)}
            barred = sum(not allowed for _, allowed in picks) + clashes(segments, values)
            if barred == (0 if orderable else 1) and is_whole(segments, values):
                found.append((part, values))
    most = MOST_PER_FAMILY if orderable else 25
    return random.Random(0).sample(found, min(most, len(found)))


ORDERABLE = {name: codes(family, orderable=True) for name, family in FAMILIES.items()}


def build(family, part, values):
    if part is None:
        return order_code(catalogue=CATALOGUE, family=family["id"], options=values)
    # A screw's builder holds the size as it is tabled, and its prefix among the options.
    designation = part["designation"] if family["kind"].startswith("ball-screw") else family["code"]["designation"]
    options = {name: text for name, text in values.items() if name not in part["code"]}
    return order_code(catalogue=CATALOGUE, part=fill(designation, values), options=options)


def assert_reads_as(text, family, part, values):
    reply = order_code(text, CATALOGUE)
    assert reply["status"] in ("pass", "incomplete"), (text, reply["errors"])
    outputs = reply["outputs"]
    assert outputs["code"] == fill(family["code"]["template"], values), text
    assert (outputs["family"], outputs.get("part")) == (family["id"], part and part["designation"]), text
    assert {s["name"]: s["text"] for s in outputs["segments"]} == {k: v for k, v in values.items() if v}, text
    assert all(segment["meaning"] for segment in outputs["segments"])
    return reply


def assert_offers_are_valid(reply):
    for offer in reply["outputs"].get("nearest", []):
        assert order_code(offer, CATALOGUE)["outputs"].get("code") == offer


@pytest.mark.sweep
@pytest.mark.parametrize("name", FAMILIES)
def test_every_code_that_can_be_built_reads_back_the_same(name):
    family = FAMILIES[name]
    assert ORDERABLE[name]
    for part, values in ORDERABLE[name]:
        code = fill(family["code"]["template"], values)
        read = assert_reads_as(code, family, part, values)
        assert_reads_as(code.replace(" ", "").lower(), family, part, values)
        built = build(family, part, values)
        read["outputs"].pop("nearest", None)  # What else the text could have meant.
        assert (built["status"], built["outputs"]) == (read["status"], read["outputs"]), built["errors"]
        # No diameter of the first is listed, and no length of the others.
        if part and part["designation"].startswith(("HG instrument", "SYNCHROFLEX T")):
            assert read["status"] == "incomplete"
            continue
        doubted = (
            "unconfirmed" in family["code"]
            or "partial" in family
            or "is not listed in grade" in read["checks"][0]["message"]  # The ball screws' own tests say which.
            or any("unconfirmed_without" in each and not values[each["name"]] for each in family["code"]["segments"])
            or any(
                "unconfirmed" in choice and choice["text"] == values[segment["name"]]
                for segment in family["code"]["segments"]
                for choice in segment.get("choices", [])
            )
        )
        assert read["status"] == ("incomplete" if doubted else "pass"), code


@pytest.mark.parametrize("name", CODED)
def test_a_code_reads_the_same_however_spaced_and_cased(name):
    family, chance = FAMILIES[name], random.Random(name)
    for part, usual in chance.choices(ORDERABLE[name], k=40):
        values = dict(usual)
        for segment in family["code"]["segments"]:
            if (number := segment.get("number")) and values[segment["name"]] and family["kind"] not in OWN_LENGTHS:
                low, high = SHORTEST_RAIL if segment["name"] == "length" else number["min"], number["max"]
                values[segment["name"]] = str(
                    chance.choice([low, high, chance.randint(low, math.isqrt(low * high)), chance.randint(low, high)])
                )
        pieces = family["code"]["template"].replace("}{", "} {").format_map(values).split()
        spaced = "".join(piece + chance.choice(["", " ", "   ", "\t", "\u00a0", "-", " / "]) for piece in pieces)
        text = "".join(chance.choice([letter, letter.lower()]) for letter in spaced)
        assert_reads_as(" " + text, family, part, values)


@pytest.mark.parametrize("name", FAMILIES)
def test_a_barred_choice_is_refused_with_the_catalogues_reason(name):
    family = FAMILIES[name]
    for part, values in codes(family, orderable=False):
        reasons = [
            choice.get("refused") or choice.get("reason")
            for segment in family["code"]["segments"]
            for choice in segment.get("choices", [])
            if choice["text"] == values[segment["name"]]
        ]
        read = order_code(fill(family["code"]["template"], values), CATALOGUE)
        for reply in [read, build(family, part, values)]:
            assert reply["status"] == "invalid"
            assert any(reason in reply["errors"][0]["message"] for reason in reasons if reason), reply["errors"]
            assert "code" not in reply["outputs"]
            assert_offers_are_valid(reply)
        assert read["outputs"]["nearest"]


@pytest.mark.parametrize(
    ("code", "why", "offer"),
    [
        ("RKU 115 V", "Viton", "RKU 115"),
        ("RKU 60", "60", "RKU 65"),
        ("RKV 65", "prefix", "RKU 65"),
        ("RKU 65 ZZ", "ZZ", "RKU 65"),
        ("RKU 65 V V", "twice", "RKU 65 V"),
        ("FKUR 65", "prefix", "FKU 65"),
        ("GP 2626 M 1060 SB", "cannot have SB", "GP 2626 M 1060 SA"),
        ("GU 35 MT 960 SA", "cannot have SA", "GU 35 MT 960 SB"),
        ("GU 35 MT 960 SB NF", "exclude each other", "GU 35 MT 960 SB"),
        ("GU 40 MT 960 SB", "40", "GU 35 MT 960 SB"),
        ("GU 35 MT 960", "missing", "GU 35 MT 960 SB"),
        ("GU 35 MT 4.300 SB", "whole number", "GU 35 MT 4300 SB"),
        ("GU 35 MT SB", "length is missing", None),
        ("GU 35 MT 0 SB", "whole number", None),
    ],
)
def test_a_refusal_says_why_and_what_is_nearest(code, why, offer):
    reply = order_code(code)
    assert why in refusal(reply, "code")
    assert offer in reply["outputs"]["nearest"] if offer else not reply["outputs"]["nearest"]
    assert_offers_are_valid(reply)


@pytest.mark.parametrize("name", CODED)
def test_a_mistyped_code_is_read_in_full_or_refused_with_valid_offers(name):
    family, chance = FAMILIES[name], random.Random(name)
    for _, values in chance.choices(ORDERABLE[name], k=25):
        code = fill(family["code"]["template"], values)
        at = chance.randrange(len(code))
        text = code[:at] + chance.choice(["", *"0179RXMV.,é٣"]) + code[at + chance.randint(0, 1) :]
        reply = order_code(text, CATALOGUE)
        if reply["status"] == "invalid":
            assert refusal(reply, "code")
            assert_offers_are_valid(reply)
        else:
            digits = re.sub(r"[^1-9]", "", reply["outputs"]["code"])
            explained = re.search("earlier spelling|it is the standard pitch", " ".join(reply["notes"]))
            assert digits == re.sub(r"[^1-9]", "", text) or explained, text


@given(
    st.lists(
        st.sampled_from(["GU", "GP", "FG", "GC", "LM", "RS", "C", "35", "1", "R", "M", "SB", "EE", " ", ".", "ß", "²"]),
        max_size=30,
    )
)
def test_no_jumble_raises(pieces):
    assert_offers_are_valid(order_code("".join(pieces), CATALOGUE))


@pytest.mark.parametrize(
    ("old", "today"),
    [("GP 4321 M 1020 A", "GP 4321 M 1020 SA"), ("GP 4321 M 1020 B R", "GP 4321 M 1020 SB 1R")],
)
def test_earlier_spellings_are_read_and_todays_written(old, today):
    assert order_code(old)["outputs"]["code"] == today


def rail(length):
    return order_code(part="GU 35 MT", options={"length": length, "holes": "SB"})


@pytest.mark.parametrize("length", [4300, "4 300", "4.3 m", "4,3 m", "430cm"])
def test_a_length_is_typed_like_any_number(length):
    assert rail(length)["outputs"]["code"] == "GU 35 MT 4300 SB"


@pytest.mark.parametrize("length", ["4,300", "960.5", "-960", "0", "1e9", "3 kg"])
def test_a_bad_length_is_refused_at_its_field(length):
    assert refusal(rail(length), "options.length")


def test_a_length_with_a_point_before_three_digits_draws_the_caution():
    assert "4000" in warnings(rail("4.000"))


def test_a_rail_longer_than_one_piece_says_so():
    assert "pieces" in warnings(rail(4300))
    assert not warnings(rail(4020))


@pytest.mark.parametrize(
    ("text", "offers"),
    [
        ("GU 35 MT 2.5m SB", ["GU 35 MT 2500 SB"]),
        ("GU 35 M 2 m SB", ["GU 35 M 2000 SB"]),
        ("GU 35 MT 2.5 SB", []),
        ("GC 3O", ["GC30SW"]),
    ],
)
def test_a_slip_of_unit_or_letter_is_not_mended_into_another_part(text, offers):
    reply = order_code(text)
    assert (reply["status"], reply["outputs"]["nearest"]) == ("invalid", offers)


@pytest.mark.parametrize(
    ("length", "status"), [(3, "invalid"), (35, "invalid"), (36, "incomplete"), (125, "incomplete"), (126, "pass")]
)
def test_a_rail_must_hold_two_whole_holes(length, status):
    # Holes at 30 and 120 mm, with counterbores of 11 mm.
    assert order_code(f"GU 35 MT {length} SB")["status"] == status
