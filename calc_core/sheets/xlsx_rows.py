"""The two large parts of an xlsx workbook: its shared strings, and a sheet.

The handlers run for each element of a file that may have millions, so they keep their state in local variables.
"""

import re

from calc_core.sheets.cells import PLAIN, Font, refuse_long
from calc_core.sheets.collecting import Collector, Tally, forget_if_many
from calc_core.sheets.package import DAMAGED, LAST_COLUMN, LAST_ROW, MAX_DEPTH, Attributes, Local, Package
from calc_core.sheets.rows import EMPTY, MAX_COLUMNS, Cell, Row, SheetError
from calc_core.sheets.work import Work
from calc_core.sheets.xlsx_cells import Book, Runs
from calc_core.sheets.xlsx_styles import font_with, is_on

_RANGE = re.compile(r"\$?([A-Z]{1,3})\$?([0-9]{1,8}):\$?([A-Z]{1,3})\$?([0-9]{1,8})")


class _Columns(dict[str, int]):
    def __missing__(self, letters: str) -> int:
        if not re.fullmatch("[A-Z]{1,3}", name := letters.replace("$", "").upper()) or len(letters) > 5:
            raise SheetError(DAMAGED)
        self[letters] = sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(name))) - 1
        return self[letters]


class _Text:
    """Gathers the runs of one string."""

    def __init__(self) -> None:
        self.pieces: list[str] = []  # The parser puts all text here.
        self.runs: Runs = []
        self.font: Font | None = None
        self.is_aid = False  # In a phonetic run, which helps to read the others.
        self.is_open = False  # In an element whose text is wanted.
        self.length = 0

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "t":
            self.pieces.clear()
            self.is_open = True
        elif name == "rPr":
            self.font = PLAIN
        elif name == "rPh":
            self.is_aid = True
        elif self.font:
            self.font = font_with(self.font, name, attributes)

    def end(self, name: str) -> None:
        if name == "t":
            self.is_open = False
            if self.pieces and not self.is_aid:
                self.runs.append((text := "".join(self.pieces), self.font))
                self.length += len(text)
                self.pieces.clear()
        elif name == "r":
            self.font = None
        elif name == "rPh":
            self.is_aid = False

    def take(self) -> Runs:
        runs, self.runs, self.length = self.runs, [], 0
        return runs

    def between_steps(self, *, is_open: bool = False) -> None:
        if not is_open and not self.is_open:
            self.pieces.clear()
        refuse_long(self.length + sum(map(len, self.pieces)))


def read_strings(package: Package, path: str, book: Book, tally: Tally) -> Work[None]:
    local, text, depth = Local(), _Text(), 0

    def start(name: str, attributes: Attributes) -> None:
        nonlocal depth
        depth += 1
        if depth > MAX_DEPTH:
            raise SheetError(DAMAGED)
        if depth > 2:
            text.start(local[name], attributes)

    def end(name: str) -> None:
        nonlocal depth
        depth -= 1
        if depth > 1:
            text.end(local[name])
        elif local[name] == "si":
            tally.add(1 + len(text.runs) // 3, text.length)
            tally.add_different(1)
            book.share(text.take())

    for share in package.parse(path, start, end, text.pieces.append):
        text.between_steps()
        yield share


def read_rows(package: Package, path: str, book: Book, sheet: Collector) -> Work[None]:
    local, columns, text = Local(), _Columns(), _Text()
    pieces = text.pieces
    known: dict[object, Cell] = {}
    cells: list[Cell] = []
    of_row: Attributes = {}
    of_cell: Attributes = {}
    value: str | None = None
    formula: str | None = None
    depth = number = column = 0
    in_data = in_value = False  # Drawings have a row and a col too.

    def start(name: str, attributes: Attributes) -> None:
        nonlocal depth, of_cell, of_row, value, formula, in_data, in_value, number, column
        depth += 1
        name = local[name]
        if depth == 4 and name == "c":
            of_cell, value, formula = attributes, None, None
        elif depth == 5 and name in ("v", "f"):
            pieces.clear()
            in_value = True
        elif depth > MAX_DEPTH or (depth == 1 and name != "worksheet"):
            raise SheetError(DAMAGED)
        elif not in_data:
            in_data = name == "sheetData" and depth == 2
            if in_data and number:
                raise SheetError(DAMAGED)
            if depth == 3:
                _layout(name, attributes, sheet, columns)
        elif depth == 3 and name == "row":
            of_row, number, column = attributes, int(attributes.get("r") or number + 1), -1
            if not 0 < number <= LAST_ROW:
                raise SheetError(DAMAGED)
        elif name in ("row", "c"):  # Out of place, so that it would be passed over.
            raise SheetError(DAMAGED)
        else:
            text.start(name, attributes)

    def end(name: str) -> None:
        nonlocal depth, value, formula, in_data, in_value, column, cells
        depth -= 1
        if not in_data:
            in_value = False
            return
        name = local[name]
        if name == "v":
            value, in_value = "".join(pieces), False
        elif name == "c":
            reference = of_cell.get("r")
            column = columns[reference.rstrip("0123456789")] if reference else column + 1
            if column >= LAST_COLUMN:
                raise SheetError(DAMAGED)
            if formula is not None or text.runs:
                cell = _written(book, of_cell, value, formula, text.take(), known)
            elif value:
                key = (of_cell.get("t", "n"), of_cell.get("s", ""), value)
                cell = known.get(key) or known.setdefault(key, book.cell(*key))
            else:
                return
            if cell is EMPTY:
                return
            if column >= MAX_COLUMNS:
                raise sheet.too_wide(number)
            if column == len(cells):
                cells.append(cell)
                return
            cells += [EMPTY] * (column + 1 - len(cells))
            if cells[column] is not EMPTY:
                raise SheetError(DAMAGED)
            cells[column] = cell
        elif name == "row":
            if cells:
                hidden = is_on(of_row.get("hidden")) or float(of_row.get("ht") or 15) < 1
                level = min(max(int(of_row.get("outlineLevel") or 0), 0), 255)
                sheet.add(Row(number, cells[:], hidden, level))  # The copy takes no spare room.
                cells = []
        elif name == "f":
            formula, in_value = "".join(pieces), False
        elif depth == 1:
            in_data = False
            sheet.sort()
        else:
            text.end(name)

    for share in package.parse(path, start, end, pieces.append):
        text.between_steps(is_open=in_value)
        forget_if_many(known)
        yield share


def _written(
    book: Book, attributes: Attributes, value: str | None, formula: str | None, runs: Runs, known: dict[object, Cell]
) -> Cell:
    """A cell with a formula, or with a string of its own."""
    kind, style = attributes.get("t", "n"), attributes.get("s", "")
    if runs and (kind == "inlineStr" or not value):
        key = (style, *runs)
        return known.get(key) or known.setdefault(key, book.inline(runs, style))
    is_missing = value is None or (kind != "str" and (not value.strip() or (value == "0" and book.is_uncalculated)))
    if formula is not None and is_missing and not (kind in ("s", "b") and value):
        return book.formula(formula, style)
    stored = (kind, style, value or "")
    return known.get(stored) or known.setdefault(stored, book.cell(*stored))


def _layout(name: str, attributes: Attributes, sheet: Collector, columns: _Columns) -> None:
    if name == "col" and (is_on(attributes.get("hidden")) or float(attributes.get("width") or 9) < 0.1):
        first = int(attributes["min"])
        sheet.hidden_columns.update(range(max(first - 1, 0), min(int(attributes.get("max", first)), MAX_COLUMNS)))
    elif name == "mergeCell" and (found := _RANGE.fullmatch(attributes.get("ref", ""))):
        sheet.merge(int(found[2]), columns[found[1]], int(found[4]), columns[found[3]])
