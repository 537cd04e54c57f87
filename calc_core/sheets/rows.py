"""What every reader of a table gives."""

import unicodedata
from typing import NamedTuple

MAX_BYTES = 5_000_000
MAX_COLUMNS = 200
MAX_CELL = 100_000  # Characters. Excel allows 32,767.

_JOINERS = "\u200c\u200d"  # Invisible, but some scripts are spelt with them.


class SheetError(ValueError):
    """The file cannot be read as a table; the message tells the user why."""


class LimitError(SheetError):
    """It is sound as far as it was read, but holds too much."""


class Limits(NamedTuple):
    bytes: int = MAX_BYTES
    unpacked: int = 30_000_000
    rows: int = 20_000  # Kept of each sheet. One with more is cut, not refused.
    cells: int = 500_000  # That hold anything, in the whole workbook.
    characters: int = 10_000_000  # In the whole workbook. A shared string counts at each use.
    different: int | None = None  # Cells that repeat none shortly before them. It is these that fill the memory.


LIMITS = Limits()


class Cell(NamedTuple):
    text: str = ""  # What the sender saw: 000104, 300.00, 2026-03-04, 4¹, TRUE. A number has a point and no grouping.
    number: float | None = None  # A workbook's own number, unrounded. None for text, a date or an error.
    sign: str = ""  # The currency or unit that its number format shows. It is not in the text.
    fault: str = ""  # Why it is no figure: a date, an error, a percentage, a formula with no saved result.
    remark: str = ""  # What the reader must be told, as a sentence.
    struck: str = ""  # Cancelled text, which is not in ``text``.
    indent: int = 0  # Steps of its alignment, and two or more leading spaces.
    merged: bool = False  # It repeats the cell above, with which it is merged. A quantity may be meant only once.


EMPTY = Cell()


class Row(NamedTuple):
    """A row that holds anything, if only struck-out text, with the number that an editor or a spreadsheet shows."""

    number: int
    cells: list[Cell]  # The last is not empty.
    hidden: bool = False
    level: int = 0  # In the sheet's outline.
    is_heading: bool = False  # Markdown marks it as the headings of a table.
    width: int = 0  # In separated text, the count of its cells with the empty ones at its end.

    def cell(self, column: int | None) -> Cell:
        return self.cells[column] if column is not None and column < len(self.cells) else EMPTY

    @property
    def text(self) -> str:
        return " ".join([cell.text for cell in self.cells if cell.text])


class Sheet(NamedTuple):
    name: str
    rows: list[Row]
    hidden: bool = False
    hidden_columns: frozenset[int] = frozenset()  # Counted from 0.
    is_cut: bool = False  # It has more rows than were asked for.


def tidy(cell: str) -> str:
    """One line, with single spaces and nothing invisible."""
    words = " ".join(cell.split())
    return words if words.isprintable() else "".join(c for c in words if c.isprintable() or c in _JOINERS).strip()


def unaccented(text: str) -> str:
    return "".join(c for c in unicodedata.normalize("NFKD", text) if not unicodedata.combining(c))


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)


def megabytes(size: int) -> str:
    return f"{size / 1_000_000:g} MB"
