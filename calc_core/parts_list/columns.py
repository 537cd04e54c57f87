"""Find which columns of a customer's table hold the codes, the quantities and the notes."""

import re
from collections.abc import Sequence

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.items import look_up
from calc_core.parts_list.lines import PIECES
from calc_core.quantities.display import listed
from calc_core.quantities.records import record
from calc_core.sheets.rows import Row, SheetError, column_letter

SAMPLE = 40  # The rows that decide.

# Without spaces or punctuation, and the likeliest first.
_CODES = (
    "ordercode orderingcode code partnumber partno partcode designation bestellcode bestellbezeichnung codice "
    "código codigo référence part pn productcode itemcode articlenumber articleno artikelnummer artikelnr artnr "
    "teilenummer article artikel articolo product model type typ sku stocknumber item bezeichnung désignation "
    "description"
)
_QUANTITIES = (
    "quantity qty orderqty orderquantity menge anzahl stückzahl quantité quantite qté qte quantità quantita qtà qta "
    "cantidad aantal antal count pieces pcs stück stk amount"
)
_NOTES = "note notes comment comments remark remarks bemerkung notiz remarque nota reference ref"
_IN_BRACKETS = re.compile(r"[(\[][^()\[\]]*[)\]]")
_NUMBER = re.compile(rf"[x×]? ?[0-9][0-9.,' ]*+(?:[x×]|{PIECES})?", re.IGNORECASE)


@record
class Columns:
    heading: Row | None
    code: int
    quantity: int | None
    note: int | None
    score: int  # How well it fits, to choose between separators.

    def unread(self, rows: Sequence[Row]) -> list[str]:
        """The names of the other columns that hold anything."""
        used = {column for row in rows if len(row.cells) > 1 for column, cell in enumerate(row.cells) if cell}
        return [
            (self.heading and self.heading.cell(column)[:40]) or column_letter(column)
            for column in sorted(used - {self.code, self.quantity, self.note})
        ]


def _named(row: Row, names: str) -> list[int]:
    keys = ["".join(filter(str.isalnum, _IN_BRACKETS.sub("", cell[:60].lower()))) for cell in row.cells]
    return [column for name in names.split() for column, key in enumerate(keys) if key == name]


def _codes_in(rows: Sequence[Row], column: int, catalogue: Catalogue) -> int:
    """A code that is nearly right counts for half as much."""
    cells = (cell for row in rows if (cell := row.cell(column)) and not _NUMBER.fullmatch(cell))
    items = (look_up(cell, catalogue) for cell in cells)
    return sum(2 if item.status != "invalid" else bool(item.nearest) for item in items)


def by_heading(rows: Sequence[Row], catalogue: Catalogue) -> Columns | None:
    """A row that names the quantity is a better sign than one that names only the code, which a title might."""
    top = rows[:SAMPLE]
    heading = next((row for row in top if _named(row, _QUANTITIES) and _named(row, _CODES)), None) or next(
        (row for row in top if _named(row, _QUANTITIES) or _named(row, _CODES)), None
    )
    if heading is None or any(_NUMBER.fullmatch(cell) for cell in heading.cells if not _named(heading, _CODES)):
        return None
    body = [row for row in rows[: 2 * SAMPLE] if row.number > heading.number]
    codes, quantities, notes = (_named(heading, names) for names in (_CODES, _QUANTITIES, _NOTES))
    others = [column for column in range(len(heading.cells)) if column not in quantities]
    if not others:
        return None
    found = {column: _codes_in(body, column, catalogue) for column in (*codes, *others)}
    code = max(found, key=found.__getitem__)
    if len(quantities) > 1 and heading.cell(quantities[0]).lower() == heading.cell(quantities[1]).lower():
        raise SheetError(f"Row {heading.number} has two columns named {heading.cell(quantities[0])}. Rename one.")
    quantity = quantities[0] if quantities else _numbers(body, code)
    note = next((column for column in notes if column not in (code, quantity)), None)
    return Columns(heading, code, quantity, note, 1 + bool(codes) + bool(quantities))


def by_content(rows: Sequence[Row], catalogue: Catalogue) -> Columns | None:
    top = [row for row in rows[:SAMPLE] if len(row.cells) > 1]
    found = {column: _codes_in(top, column, catalogue) for column in range(max((len(r.cells) for r in top), default=0))}
    if not any(found.values()):
        return None
    code = max(found, key=found.__getitem__)
    quantity = _numbers(top, code)
    texts = [column for column in found if column not in (code, quantity) and not _is_numeric(top, column)]
    note = next((column for column in texts if any(row.cell(column) for row in top)), None)
    return Columns(None, code, quantity, note, found[code])


def _is_numeric(rows: Sequence[Row], column: int) -> bool:
    cells = [cell for row in rows if (cell := row.cell(column))]
    return 2 * sum(bool(_NUMBER.fullmatch(cell)) for cell in cells) >= len(cells) > 0


def _numbers(rows: Sequence[Row], code: int) -> int | None:
    """The one column of numbers, passing over one that only counts the lines."""
    width = max((len(row.cells) for row in rows), default=0)
    columns = [column for column in range(width) if column != code and _is_numeric(rows, column)]
    if len(columns) > 1:
        columns = [column for column in columns if not _counts_lines(rows, column)] or columns
    if len(columns) > 1:
        names = listed(map(column_letter, columns[:5]))
        raise SheetError(f"Columns {names} hold numbers. Head the right one “Quantity”, and the codes “Code”.")
    return next(iter(columns), None)


def _counts_lines(rows: Sequence[Row], column: int) -> bool:
    cells = [cell for row in rows if (cell := row.cell(column)).isdecimal()]
    return any(cells == [str(step * n) for n in range(1, len(cells) + 1)] for step in (1, 10))
