"""A sheet as either reader gives it."""

import unicodedata
from typing import NamedTuple

from calc_core.sheets.rows import SheetError, tidy

MAX_ROWS = 20_000
TITLE_ROWS = 40  # The headings must stand among the first so many rows that hold anything.
TOO_LONG = f"A table can have at most {MAX_ROWS} rows. Split it into several files."

_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)}


class Cell(NamedTuple):
    text: str = ""
    number: float | None = None  # A workbook's own number, in which no decimal mark can be mistaken.
    sign: str = ""  # The currency or unit that its number format shows.
    fault: str = ""  # Why it cannot be used.


class Row(NamedTuple):
    number: int
    cells: list[Cell]

    def cell(self, index: int) -> Cell:
        return self.cells[index] if index < len(self.cells) else Cell()

    @property
    def is_guidance(self) -> bool:
        return self.cell(0).text.startswith("# ")


class Grid(NamedTuple):
    name: str
    rows: list[Row]
    separator: str = ""  # Of a text file.


def cleaned(text: str) -> str:
    """One spelling for accents and for full-width signs. A raised digit stays raised, so it is never read as one."""
    return text if text.isascii() else tidy(unicodedata.normalize("NFC", text).translate(_NARROW))


def refuse_long(count: int) -> None:
    if count > MAX_ROWS + TITLE_ROWS:
        raise SheetError(TOO_LONG)
