"""A sheet as either reader gives it."""

from typing import NamedTuple

from calc_core.sheets.rows import SheetError

MAX_ROWS = 20_000
TITLE_ROWS = 40  # The headings must stand among the first so many rows that hold anything.
TOO_LONG = f"A table can have at most {MAX_ROWS} rows. Split it into several files."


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


def refuse_long(count: int) -> None:
    if count > MAX_ROWS + TITLE_ROWS:
        raise SheetError(TOO_LONG)
