"""Reading extracted text: passages, tab-separated tables and the values in their cells."""

import re
from dataclasses import dataclass
from itertools import groupby

FOOTNOTE_MARK = re.compile(r"[⁰¹²³⁴-⁹]+⁾|(?<= )\d+\)")
NUMBER = re.compile(r"\d+(?:[.,]\d+)?", re.ASCII)


class NotInSourceError(Exception):
    """The text lacks something that the description of the publication expects."""


@dataclass(frozen=True)
class Grid:
    """A printed table, as rows of cells."""

    head: list[list[str]]
    body: list[list[str]]

    def heading(self, column: int) -> str:
        """Return the heading that stands nearest above a column's cells."""
        return next((row[column] for row in reversed(self.head) if row[column]), "")

    def group(self, column: int) -> str:
        """Return the top heading over a column, which is written in the first cell that it spans."""
        return next(filter(None, self.head[0][column::-1]), "")


def passage(text: str, start: str, end: str) -> str:
    """Return the text from the line that reads ``start`` to the next that reads ``end``."""
    found = re.search(rf"^{re.escape(start)}$.*?(?=^{re.escape(end)}$)", text, re.MULTILINE | re.DOTALL)
    if found is None:
        raise NotInSourceError(f"no passage runs from {start!r} to {end!r}")
    return found.group()


def grid(text: str, index: int, head_rows: int = 2) -> Grid:
    """Return a table of a passage, counting from 0. A table is a run of lines that have tabs."""
    tables = [list(lines) for tabbed, lines in groupby(text.splitlines(), lambda line: "\t" in line) if tabbed]
    if index >= len(tables):
        raise NotInSourceError(f"there is no table {index + 1} under {text.splitlines()[0]!r}")
    rows = [[cell.strip() for cell in line.split("\t")] for line in tables[index]]
    if len({len(row) for row in rows}) > 1:
        raise NotInSourceError(f"the rows of table {index + 1} under {text.splitlines()[0]!r} differ in length")
    return Grid(rows[:head_rows], rows[head_rows:])


def cell_value(cell: str) -> float | str | None:
    """Return a cell's number, or its text in a form that ignores spacing, or None if it is blank."""
    text = FOOTNOTE_MARK.sub("", cell).strip()
    if NUMBER.fullmatch(text.removeprefix("-")):
        number = float(text.replace(",", "."))
        return int(number) if number.is_integer() else number
    return squash(text) or None


def squash(text: str) -> str:
    return "".join(text.replace("×", "x").split())


def numbers(text: str) -> set[float]:
    return {float(number.replace(",", ".")) for number in NUMBER.findall(text)}
