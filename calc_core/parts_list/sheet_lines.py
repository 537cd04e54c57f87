"""The lines of one sheet. Every row that holds anything becomes a line, or is named in a remark."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.assemblies import parents_in
from calc_core.parts_list.columns import CODE, LINEAR, Columns, cell_of, columns_of, likeness
from calc_core.parts_list.free_text import read_lines
from calc_core.parts_list.headings import PARTS, heading_of
from calc_core.parts_list.items import OTHER, look_up
from calc_core.parts_list.lines import ASSUMED, MAX_LINES, Line, count_in, too_many, without_description
from calc_core.parts_list.remarks import Remarks
from calc_core.parts_list.table_rows import RowReader
from calc_core.parts_list.tables import NUMBER, Table, filled, tables_in
from calc_core.quantities.display import listed, quoted
from calc_core.sheets.rows import EMPTY, Row, Sheet, column_letter
from calc_core.sheets.work import Work, within

_DIGIT = re.compile(r"[0-9]")
_LONGEST_ITEM = 80  # Beside a table, a longer text without a quantity is prose.
_LONGEST_TITLE = 40
_LONGEST_LINE = 200
_SENTENCE_END = re.compile(r"(?<=[a-z0-9)]{4}[.!?]) (?=[A-ZÀ-Ý][a-zà-ÿ' ])|(?<=[0-9][.!?]) (?=[A-Z][a-z])")


class Choices(NamedTuple):
    """What the user settles. Whatever is empty is read the likeliest way."""

    sheets: Sequence[str] = ()
    part: str = ""  # A column's letter or heading.
    quantity: str = ""  # Likewise, or “none”.
    multiply: bool = True  # A part's quantity by that of its assembly.


class SheetReader:
    def __init__(self, catalogue: Catalogue, choices: Choices, separator: str = "") -> None:
        self.catalogue, self.choices, self.separator = catalogue, choices, separator
        self.lines: list[Line] = []
        self.texts: list[str] = []  # Each line as it was written.
        self.remarks = Remarks()
        self.columns: list[Columns] = []  # Of each table.
        self.has_assemblies = False
        self._has_headings = False
        self._title = ""  # The last row, if it was one.

    def read(self, sheet: Sheet) -> Work[None]:
        """Raises ``SheetError``."""
        tables, done, before = tables_in(self._visible(sheet)), 0, None
        size = sum(len(table.rows) for table in tables)
        self._has_headings = any(table.heading for table in tables)
        for table in tables:
            if table.heading and before and table.heading.cells == before.cells:
                self.remarks.about(table.heading.number, "{repeats|repeat} the headings")
            before = table.heading
            work = columns_of(table, self.catalogue, self.choices.part, self.choices.quantity)
            columns = yield from within(work, done / (size or 1), 1)
            start, done = done, done + len(table.rows)
            yield from within(self._table(table, columns), start / (size or 1), done / (size or 1))
        unread = dict.fromkeys(each.title[:40] or column_letter(each.at) for c in self.columns for each in c.unread)
        if unread:
            self.remarks.add(f"{'Column' if len(unread) == 1 else 'Columns'} not read: {listed(unread)}.")

    def _visible(self, sheet: Sheet) -> list[Row]:
        rows, hidden = [], set()
        for row in sheet.rows:
            if row.hidden:
                self.remarks.about(row.number, "{is|are} hidden, and left out", row.text)
                continue
            if sheet.hidden_columns:
                hidden |= {at for at, cell in enumerate(row.cells) if cell.text} & sheet.hidden_columns
                cells = [EMPTY if at in sheet.hidden_columns else cell for at, cell in enumerate(row.cells)]
                rows += [row._replace(cells=cells)] * any(cell.text or cell.struck for cell in cells)
            else:
                rows.append(row)
        if hidden:
            names = listed(map(column_letter, sorted(hidden)))
            self.remarks.add(f"Hidden, and not read: {'column' if len(hidden) == 1 else 'columns'} {names}.")
        return rows

    def _table(self, table: Table, columns: Columns) -> Work[None]:
        is_table = columns.part is not None and (table.heading is not None or columns.part.score > 0)
        if is_table and not table.heading and self._has_headings:  # Mostly a title block.
            is_table = bool(columns.quantity and columns.part and columns.part.score >= 2 * len(columns.part.texts))
        if is_table:
            self.columns.append(columns)
        for remark in columns.remarks if is_table or table.heading else ():
            self.remarks.add(remark)
        reader = RowReader(columns, self.catalogue, self.remarks, self._title)
        parents = parents_in(table.rows, columns) if is_table and columns.quantity else {}
        counts: dict[int, int | None] = {}  # Of each row that may be an assembly, in the whole machine, if sure.
        last, cancelled = table.heading, set()
        for place, row in enumerate(table.rows):
            parent, self._title = parents.get(row.number), ""
            if self._is_cancelled(row, columns if is_table else None) or (parent and parent.number in cancelled):
                cancelled.add(row.number)
                struck = " ".join(filter(None, (cell.struck or cell.text for cell in row.cells)))
                self.remarks.about(row.number, "{is|are} struck out, and left out", struck)
            elif is_table and self._belongs(row, last, table, columns):
                lines = [self._unslipped(line, row, table, columns) for line in reader.lines(row)]
                times = counts.get(parent.number, 1) if parent else 1
                if parent and times != 1:
                    lines = [self._in_assembly(line, row, parent, times, columns) for line in lines]
                if likeness(lines[0].code, self.catalogue) < CODE:
                    counts[row.number] = count_in(lines[0].quantity) if lines[0].quantity else times
                self._add(lines, row.text, needs_quantity=columns.quantity is not None)
                last = row
            else:
                yield from (place / len(table.rows) for _ in self._loose(row))
            yield place / len(table.rows)

    def _is_cancelled(self, row: Row, columns: Columns | None) -> bool:
        cell = cell_of(row, columns.part if columns else None)
        return not row.text or bool(cell.struck and not cell.text and likeness(row.text, self.catalogue) < CODE)

    def _belongs(self, row: Row, last: Row | None, table: Table, columns: Columns) -> bool:
        """A lone cell is a row of the table if it is a part that lacks its quantity, and not a heading or prose."""
        if filled(row) > 1 or any(cell.fault for cell in row.cells):
            return True
        text = cell_of(row, columns.part).text
        if not text or not table.heading or row.is_heading:
            return bool(table.heading and NUMBER.fullmatch(cell_of(row, columns.quantity).text))
        if likeness(text, self.catalogue) == CODE:
            return True
        step = 2 if last is table.heading else 1  # Markdown has a rule below its headings.
        follows = last is not None and row.number <= last.number + step
        return follows and (bool(_DIGIT.search(text)) or len(columns.every) <= 2) and not text.endswith(":")

    def _unslipped(self, line: Line, row: Row, table: Table, columns: Columns) -> Line:
        """A comma inside a number, as in 1,200, puts the cells after it under the wrong headings."""
        if self.separator != "," or not table.heading or not columns.quantity:
            return line
        after = row.cells[columns.quantity.at :]
        extra = len(row.cells) - max(table.heading.width, len(table.heading.cells))
        if extra <= 0 or len(after) < 2 or not (after[1].text.isdecimal() and after[0].text[:1].isdigit()):
            return line
        said = "{has|have} more cells than there are headings. A cell with a comma in it needs quotation marks."
        self.remarks.about(row.number, said)
        return line._replace(quantity=f"{after[0].text} or {after[1].text}?")

    def _in_assembly(self, line: Line, row: Row, parent: Row, times: int | None, columns: Columns) -> Line:
        count = count_in(line.quantity)
        if not count or (columns.quantity and columns.quantity.role == "total"):
            return line
        self.has_assemblies = True
        if not self.choices.multiply:
            self.remarks.add("Quantities are as written, not multiplied by those of their assemblies.")
            return line
        if times is None:
            self.remarks.about(row.number, "{is|are} in an assembly whose quantity is not a number of pieces")
            return line._replace(quantity=f"{count} in each")
        said = "{is|are} multiplied by the quantity of the assembly above. Check that the file has not done so already."
        self.remarks.about(row.number, said)
        name = quoted(cell_of(parent, columns.part).text or parent.text)
        note = "; ".join(filter(None, (line.note, f"{count} in each of {times} {name}")))
        return Line(line.code, str(count * times), note)

    def _loose(self, row: Row) -> Work[None]:
        """A row outside any table. A paragraph is read a sentence at a time."""
        joint = ", " if self.separator == "," else " "
        text = joint.join(filter(None, (cell.text for cell in row.cells)))
        for cell in row.cells:
            self.remarks.of_cell(row.number, cell.remark)
            self.remarks.of_cell(row.number, "" if self._has_headings else cell.fault)
        text = without_description(text, self.catalogue)
        for piece in _SENTENCE_END.split(text) if len(text) > _LONGEST_LINE else (text,):
            self._words(row, piece)
            yield 0

    def _words(self, row: Row, text: str) -> None:
        """Beside a table with headings, only what orders something is a line."""
        lines = read_lines(text, self.catalogue)
        is_linear = any(likeness(line.code, self.catalogue) >= LINEAR for line in lines)
        has_quantity, has_digit = any(line.quantity for line in lines), bool(_DIGIT.search(text))
        if self._has_headings:
            is_item = is_linear and has_digit and not row.is_heading and len(text) <= _LONGEST_ITEM
            is_line = is_item or (has_quantity and (is_linear or len(text) <= _LONGEST_ITEM))
        else:
            heading = heading_of(text)
            is_title = text.endswith(":") and is_linear and not has_digit and len(text) <= _LONGEST_TITLE
            is_line = not (
                is_title or (heading.is_whole and heading.role in PARTS) or (row.is_heading and not has_digit)
            )
        if is_line:
            self._add(lines, text, needs_quantity=False)
        else:
            self.remarks.about(row.number, "{is|are} taken as {a title or a comment|titles or comments}", text)
            self._title = text if len(text) <= _LONGEST_ITEM else ""

    def _add(self, lines: Sequence[Line], text: str, *, needs_quantity: bool) -> None:
        """An empty cell among quantities is a fault, to be shown at its line."""
        for line in lines:
            item = look_up(line.code, self.catalogue)
            is_counted = item.status != OTHER or item.is_unknown_code
            is_assumed = is_counted and not line.quantity and not needs_quantity
            self.lines.append(line._replace(quantity=ASSUMED) if is_assumed else line)
            self.texts.append(text)
        if len(self.lines) > MAX_LINES:
            raise too_many()
