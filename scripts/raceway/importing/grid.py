"""A table as its file has it, and how much one import takes."""

import unicodedata
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.sheets.rows import Limits, Row, tidy

MAX_ROWS = 200_000
TITLE_ROWS = 40  # The headings must stand among the first so many rows that hold anything.
LIMITS = Limits(
    bytes=50_000_000,
    unpacked=800_000_000,
    rows=MAX_ROWS + TITLE_ROWS + 2,
    cells=5_000_000,
    characters=50_000_000,
    different=3_200_000,
)
TOO_LONG = f"One import takes at most {MAX_ROWS} rows. Import the rest afterwards, from a file of its own."

_NARROW = {code + 0xFEE0: code for code in range(0x21, 0x7F)}


class Grid(NamedTuple):
    name: str
    rows: list[Row]
    hidden_columns: frozenset[int] = frozenset()
    separator: str = ""  # Of a text file.
    is_part: bool = False  # Its sheet has other tables too.
    sayings: Sequence[Row] = ()  # Then the lines, anywhere in the sheet, that say what prices are for.


def is_guidance(row: Row) -> bool:
    return row.cells[0].text.startswith("# ")


def cleaned(text: str) -> str:
    """One spelling for accents and for full-width signs. A raised digit stays raised, so it is never read as one."""
    return text if text.isascii() else tidy(unicodedata.normalize("NFC", text).translate(_NARROW))
