"""Files as people send them, each with its reason in ``samples/files.json``."""

import json
import re
from pathlib import Path

import pytest

from calc_core.loading import shipped_catalogue
from calc_core.parts_list.exports import as_json
from calc_core.parts_list.lines import checking
from calc_core.parts_list.reading import read_file
from calc_core.sheets.work import finished

SAMPLES = Path(__file__).parent / "samples"
CASES = json.loads((SAMPLES / "files.json").read_text("utf-8"))


def read(name):
    catalogue = shipped_catalogue()
    reading = read_file((SAMPLES / "files" / name).read_bytes(), catalogue)
    return list(map(as_json, finished(checking(reading.lines, catalogue)), reading.texts)), " ".join(reading.remarks)


def valid(lines):
    return [[line["quantity"], line["code"]] for line in lines if line["status"] == "pass"]


def squeezed(pairs):
    return [(quantity, re.sub(r"\s", "", code)) for quantity, code in pairs]


@pytest.mark.parametrize("case", [case for case in CASES if "valid" in case], ids=lambda case: case["file"])
def test_the_valid_lines_are_those_of_the_sample(case):
    found, may = squeezed(valid(read(case["file"])[0])), squeezed(case.get("may", []))
    assert [each for each in found if each not in may] == squeezed(case["valid"])
    assert len(set(found)) == len(found)


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("hidden-row.xlsx", "Row 3 is hidden, and left out: “RKU 55 40”"),
        ("hidden-sheet.xlsx", "Hidden, and not read: sheet “Rev A”"),
        ("cover-sheet.xlsx", "Only the sheet “BOM” was read, not “Cover”"),
        ("struck-out.xlsx", "Row 2: .*“4”.*Row 3 is struck out"),
        ("date-as-quantity.xlsx", "Row 2: .*date"),
        ("formula-without-result.xlsx", "Row 3: .*no saved result"),
        ("late-table.md", "Rows 1 to 45 are taken as titles or comments"),
        ("indented.csv", "Row 3 is multiplied"),
        ("metres.csv", "Row 2 has a length as the quantity"),
        ("amount-is-money.csv", "“Amount” holds money"),
        ("position-column.csv", "Column not read: Pos"),
        ("quantity-heading.csv", "Column not read: Pack size"),
    ],
)
def test_what_is_left_out_or_guessed_is_said(name, said):
    assert re.search(said, read(name)[1])


@pytest.mark.parametrize(
    ("name", "pair"),
    [("struck-out.xlsx", [6, "RKU 65"]), ("indented.csv", [6, "RKU 65"]), ("metres.csv", [2, "GU 35 MT 2000 SB"])],
)
def test_the_likeliest_reading_is_taken(name, pair):
    assert pair in valid(read(name)[0])


@pytest.mark.parametrize("name", ["formula-without-result.xlsx", "date-as-quantity.xlsx"])
def test_a_cell_that_is_no_figure_leaves_a_line_to_mend(name):
    assert sorted(line["status"] for line in read(name)[0]) == ["invalid", "pass"]


def test_french_headings():
    lines, _ = read("french-headings.md")
    assert [(line["kind"], line["quantity"], line["length"]) for line in lines] == [
        ("profile-rail", 3, 220),
        ("belt", 2, None),
    ]


def test_a_length_belongs_to_its_line():
    lines, _ = read("length-column.csv")
    assert [(line["quantity"], line["part"]) for line in lines] == [(2, "GU 35 MT"), (1, "GU 28 MT")]
    assert [(line["text"], line["length"]) for line in lines] == [("2,1240,GU 35 MT", 1240), ("1,760,GU 28 MT", 760)]
