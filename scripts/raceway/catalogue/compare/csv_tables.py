"""Comparing the catalogue with tables that are transcribed as CSV files, whose headings end in their unit."""

import csv
from collections.abc import Callable, Mapping

from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_cell
from raceway.catalogue.compare.text import cell_value, squash

Read = Callable[[str], str]
Row = Mapping[str, str]

FOLDER = "guides"


def rows_of(read: Read, name: str) -> list[Row]:
    return list(csv.DictReader(read(f"{FOLDER}/{name}.csv").splitlines()))


def notes_of(read: Read) -> str:
    """The notes that come with the tables, on one line."""
    return " ".join(read(f"{FOLDER}/README.md").split())


def printed_in(row: Row, column: str) -> float | str | None:
    """A cell as the catalogue holds it, which is in newtons where the table has kilonewtons."""
    value = cell_value(row[column].removeprefix("+"))
    return round(1000 * value, 6) if column.endswith("_kN") and isinstance(value, int | float) else value


def compare_row(ledger: Ledger, part: str, row: Row, columns: Mapping[str, str]) -> None:
    """``columns`` gives the file's heading for each of the catalogue's keys."""
    for key, column in columns.items():
        compare_cell(ledger, part, key, printed_in(row, column))


def compare_reference(ledger: Ledger, family: str, table: str, name: str, cells: Mapping[str, object]) -> None:
    """Compare the row of this name in a table that is not about parts."""
    for key, printed in cells.items():
        address = (family, "references", table, "rows", name, key)
        held = ledger.values.get(address, ...)
        ledger.compare("table cells", address, printed, squash(held) if isinstance(held, str) else held)
