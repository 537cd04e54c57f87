"""The comparison with printed text, on a made-up data sheet."""

import subprocess
import sys
from pathlib import Path

import pytest

from raceway.catalogue.compare import printed
from raceway.catalogue.compare.ledger import ABSENT, Ledger
from raceway.catalogue.compare.report import compare, report
from raceway.catalogue.compare.text import NotInSourceError, cell_value, grid, numbers, passage

SHEET = """\
WIDGETS
Keep them below 70°C, or 95°C with the hot seal.

Type\tSizes (mm)\t\t\t\tMass (kg)
\td ₁ ¹⁾ ± 0.1\tA\tG\tB\t
W 10\t10,5\t20\tM6x1\t\t0.2
W 20\t20\t30 33 ²⁾\tM8x1\t4\t0.4

Suits\tP\t
\t1\t2
W 10\t•\t
W 20\t\t•
END
"""


def widgets():
    return {
        "id": "w",
        "order": 5,
        "parts": [{"designation": "W 10"}, {"designation": "W 20", "fits": ["P 2"]}],
        "facts": [{"key": "max_temperature", "value": 70}],
        "tables": [
            {
                "id": "sizes",
                "columns": [
                    {"key": "d1", "symbol": "d_1", "unit": "mm", "tolerance": "± 0.1"},
                    {"key": "A", "symbol": "A", "unit": "mm"},
                    {"key": "A_nx", "symbol": "A", "unit": "mm"},
                    {"key": "G", "symbol": "G"},
                    {"key": "B", "symbol": "B", "unit": "mm"},
                    {"key": "mass", "unit": "kg"},
                ],
                "rows": [
                    {"part": "W 10", "d1": 10.5, "A": 20, "A_nx": 20, "G": "M6 × 1", "B": None, "mass": 0.2},
                    {"part": "W 20", "d1": 20, "A": 30, "A_nx": 33, "G": "M8 × 1", "B": 4, "mass": 0.4},
                ],
            }
        ],
        "remarks": ["The limit is 70 °C."],
        "combinations": [
            {
                "id": "suits",
                "columns": [{"key": str(size), "parts": [f"P {size}"]} for size in (1, 2, 3)],
                "rows": [
                    {"part": "W 10", "cells": {"1": True, "3": None}},
                    {"part": "W 20", "cells": {"2": True, "3": None}},
                ],
            }
        ],
        "code": {"segments": [{"name": "seals", "choices": [{"text": "H", "sets": {"max_temperature": 95}}]}]},
    }


def compare_widgets(ledger, read):
    page = passage(read("widgets.txt"), "WIDGETS", "END")
    printed.compare_table(ledger, grid(page, 0), "part d1 A/A_nx G B mass")
    suits = grid(page, 1)
    chart = {
        row[0]: {(f"{suits.group(i)} {suits.heading(i)}",): bool(row[i]) or ABSENT for i in (1, 2)}
        for row in suits.body
    }
    printed.compare_chart(ledger, "w", "suits", chart)
    printed.compare_fits(ledger, "W 20", ["P2"])
    printed.compare_fact(ledger, ["w"], "max_temperature", printed.stated(page, r"below (\d+)°C"))
    printed.compare_option(ledger, "w", "H", "max_temperature", printed.stated(page, r"or (\d+)°C"))
    printed.compare_prose(ledger, "w", numbers(page).__contains__)


@pytest.fixture
def run(tmp_path):
    def lines(family, sheet=SHEET):
        (tmp_path / "widgets.txt").write_text(sheet, encoding="utf-8")
        return list(report(compare([family], tmp_path, [compare_widgets])))

    return lines


def test_a_faithful_catalogue_is_counted_in_full(run):
    lines = run(widgets())
    assert lines[0].split() == ["12", "table", "cells"]
    assert lines[-1] == "33 compared, 0 mismatched, 0 not placed"


@pytest.mark.parametrize(
    ("old", "new", "expected"),
    [
        ("10,5", "10,6", "rows/W 10/d1: the catalogue has 10.5, the source 10.6"),
        ("30 33", "30 34", "rows/W 20/A_nx: the catalogue has 33, the source 34"),
        ("M8x1", "M8x2", 'rows/W 20/G: the catalogue has "M8x1", the source "M8x2"'),
        ("M6x1\t", "M6x1\t3", "rows/W 10/B: the catalogue has null, the source 3"),
        ("± 0.1", "+ 0.1", 'columns/d1/tolerance: the catalogue has "± 0.1", the source "+ 0.1"'),
        ("\tB\t", "\tB ± 0.2\t", 'columns/B/tolerance: the catalogue has "(absent)"'),
        ("\tB\t", "\tb\t", 'columns/B/symbol: the catalogue has "B", the source "b"'),
        ("(kg)", "(g)", 'columns/mass/unit: the catalogue has "kg"'),
        ("(kg)", "(kg/m)", 'columns/mass/unit: the catalogue has "kg"'),
        ("W 10\t•\t", "W 10\t•\t•", 'rows/W 10/cells/2: the catalogue has "(absent)", the source true'),
        ("W 20\t\t•", "W 20\t\t", 'rows/W 20/cells/2: the catalogue has true, the source "(absent)"'),
        ("\t1\t2", "\t1\t4", "the catalogue has no column for P 4"),
        ("W 20\t\t•", "W 30\t\t•", "suits/W 30: the source has this row and the catalogue does not"),
        ("W 20\t20", "W 30\t20", "W 30: the source has this part and the catalogue does not"),
        ("below 70", "below 60", "facts/max_temperature/value: the catalogue has 70, the source 60"),
        ("below 70", "below 60", "remarks: 70 is not on the family's pages"),
        ("or 95", "or 90", "choices/H/sets/max_temperature: the catalogue has 95, the source 90"),
    ],
)
def test_a_difference_is_reported(run, old, new, expected):
    lines = run(widgets(), SHEET.replace(old, new))
    assert any(line.startswith("Mismatch: ") and expected in line for line in lines), lines


def test_a_figure_that_is_printed_nowhere_is_not_placed(run):
    family = widgets()
    family["facts"].append({"key": "max_speed", "value": 3})
    family["tables"][0]["rows"][0]["C"] = 7
    assert [line for line in run(family) if line.startswith("Not placed")] == [
        "Not placed: w/facts/max_speed/value: 3",
        "Not placed: w/tables/sizes/rows/W 10/C: 7",
    ]


def test_words_are_searched_for_numbers_and_never_place_a_number():
    family = widgets()
    family["facts"].append({"key": "sizes", "value": "10 to 25 mm"})
    ledger = Ledger([family])
    printed.compare_words(ledger, "w", {1, 6, 8, 10}.__contains__)
    assert ledger.mismatches == ["w/facts/sizes/value: 25 is not on the family's pages of the source"]
    assert "w/tables/sizes/rows/W 10/mass: 0.2" in ledger.unplaced()


def test_a_printed_figure_that_the_catalogue_lacks_is_a_mismatch(run):
    family = widgets()
    del family["tables"][0]["rows"][1]["mass"]
    family["parts"][1]["fits"] = ["P 1"]
    assert run(family)[:2] == [
        "Mismatch: W 20/mass: the source has this figure and the catalogue does not",
        'Mismatch: w/parts/W 20/fits: the catalogue has ["P1"], the source ["P2"]',
    ]


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("END", "FIN", "no passage runs"),
        ("\t0.4", "", "differ in length"),
        ("hot seal", "hot seal, and below 75°C", "exactly one number"),
        ("\n\nSuits\tP\t\n\t1\t2\nW 10\t•\t\nW 20\t\t•", "", "there is no table 2"),
    ],
)
def test_text_of_another_shape_stops_the_comparison(run, old, new, fault):
    with pytest.raises(NotInSourceError, match=fault):
        run(widgets(), SHEET.replace(old, new))


@pytest.mark.parametrize(
    ("cell", "value"), [("0,024", 0.024), ("85 ⁹⁾", 85), ("²⁾", None), ("-20", -20), ("1 x 45°", "1x45°")]
)
def test_cells(cell, value):
    assert cell_value(cell) == value


def test_the_program_says_which_text_it_cannot_find(tmp_path):
    program = Path(__file__).parents[2] / "scripts" / "compare_sources.py"
    done = subprocess.run([sys.executable, program, tmp_path], capture_output=True, text=True, check=False)
    assert done.returncode == 2
    assert "heavy-line-data-sheet.txt" in done.stderr
    assert "Traceback" not in done.stderr
