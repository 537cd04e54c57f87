"""CSV that Excel opens as it was meant, and in which no cell can become a formula."""

import re
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from calc_core.sheets.rows import tidy

Cell: TypeAlias = str | float | None

_SIGNS = "=+\\-@＝＋－＠"
# Also after a separator: a spreadsheet that expects another one than the file's would start a cell there.
_FORMULA = re.compile(f"""(^|[,;|])(?=['"]*[{_SIGNS}])""")
_GUARD = re.compile(f"""(^|[,;|])'(?=['"]*[{_SIGNS}])""")


def write_csv(rows: Iterable[Sequence[Cell]], *, decimal_comma: bool = False) -> str:
    """Where a comma is the decimal mark, Excel expects semicolons. The byte-order mark tells it that this is UTF-8."""

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return cell and '"' + _FORMULA.sub(r"\1'", tidy(cell)).replace('"', '""') + '"'
        return "" if cell is None else f"{cell:.12g}".replace(".", "," if decimal_comma else ".")

    separator = ";" if decimal_comma else ","
    return "\ufeff" + "".join(separator.join(map(written, row)) + "\r\n" for row in rows)


def unguarded(cell: str) -> str:
    """A text as it was before ``write_csv`` put an apostrophe in front of what looked like a formula."""
    return _GUARD.sub(r"\1", cell)
