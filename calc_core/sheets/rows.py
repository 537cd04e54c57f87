"""What every reader of a table gives."""

from typing import NamedTuple

MAX_BYTES = 5_000_000
MAX_COLUMNS = 200

_JOINERS = "\u200c\u200d"  # Invisible, but some scripts are spelt with them.


class SheetError(ValueError):
    """The file cannot be read as a table; the message tells the user why."""


class Row(NamedTuple):
    """A row that holds anything, with the number that an editor or a spreadsheet shows for it."""

    number: int
    cells: list[str]

    def cell(self, column: int | None) -> str:
        return self.cells[column] if column is not None and column < len(self.cells) else ""

    @property
    def text(self) -> str:
        return " ".join(filter(None, self.cells))


def tidy(cell: str) -> str:
    """One line, with single spaces and nothing invisible."""
    words = " ".join(cell.split())
    return words if words.isprintable() else "".join(c for c in words if c.isprintable() or c in _JOINERS).strip()


def column_letter(index: int) -> str:
    return (column_letter(index // 26 - 1) if index >= 26 else "") + chr(ord("A") + index % 26)
