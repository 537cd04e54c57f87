"""Where the table of THK's LM bushings, and the notes that come with it, give each figure."""

import csv
import re
from collections.abc import Callable

from raceway.catalogue.compare.csv_tables import compare_row, notes_of, rows_of
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_cell, compare_fact, compare_prose, compare_words, stated
from raceway.catalogue.compare.round_shafts import MOMENTS, part_three
from raceway.catalogue.compare.text import cell_value, numbers, squash

TABLE = "thk-lm-bushings.csv"
NOTES = "README.md"
COLUMNS = {
    "ball_rows": "ball_rows",
    "bore": "bore_mm",
    "outside_diameter": "outer_diameter_mm",
    "length": "length_mm",
    "dynamic_load": "dynamic_load_N",
    "static_load": "static_load_N",
}


def compare_thk(ledger: Ledger, read: Callable[[str], str]) -> None:
    rows = list(csv.DictReader(read(TABLE).splitlines()))
    notes = " ".join(read(NOTES).partition("**THK LM.**")[2].partition("\n\n")[0].split())
    shared = {count: float(factor) for factor, count in re.findall(r"([\d.]+) \((\d+)(?: rows)?\)", notes)}
    for row in rows:
        for key, column in COLUMNS.items():
            compare_cell(ledger, row["model"], key, cell_value(row[column]))
        compare_cell(ledger, row["model"], "shared_load_factor", shared.get(row["ball_rows"]))
    compare_fact(ledger, ["lm"], "rating_travel", stated(notes, r"for (\d+) km"))
    for form in ("AJ", "OP"):
        first = stated(notes, rf"-{form} \(\w+\) (?:exists )?from LM (\d+)")
        smaller = [row["model"] for row in rows if float(row["bore_mm"]) < first]
        address = ("lm", "code", "segments", "form", "choices", form, "not_for")
        ledger.compare("parts barred from an option", address, smaller)
    _compare_general_catalog(ledger, read, [row["model"] for row in rows])
    printed = numbers(notes) | numbers(notes_of(read))
    compare_words(ledger, "lm", printed.__contains__)
    compare_prose(ledger, "lm", printed.__contains__)


def _compare_general_catalog(ledger: Ledger, read: Callable[[str], str], models: list[str]) -> None:
    """It gives LM the moment factors of the SC unit that holds it."""
    housed = {row["bushings"]: row for row in rows_of(read, "thk-housed-bushings")}
    for model in models:
        row = housed.get(f"1 x {squash(model)}UU", dict.fromkeys(MOMENTS.values(), ""))
        compare_row(ledger, model, row, MOMENTS)
    compare_fact(ledger, ["lm"], "max_temperature", stated(part_three(read), r"below (\d+) °C"))
