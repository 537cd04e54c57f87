"""The lines of one sheet. Every row that holds anything becomes a line, or is named in a remark."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.assemblies import parents_in
from calc_core.parts_list.columns import CODE, Columns, cell_of, columns_of, likeness
from calc_core.parts_list.items import OTHER, look_up
from calc_core.parts_list.lines import ASSUMED, MAX_LINES, Line, count_in, too_many
from calc_core.parts_list.loose_rows import CANCELLED, LooseReader
from calc_core.parts_list.remarks import Remarks
from calc_core.parts_list.table_rows import RowReader
from calc_core.parts_list.tables import NUMBER, Table, filled, is_heading, tables_in
from calc_core.quantities.display import listed, quoted
from calc_core.sheets.rows import EMPTY, Row, Sheet, column_letter
from calc_core.sheets.work import Work, within

_DIGIT = re.compile(r"[0-9]")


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

    def read(self, sheet: Sheet) -> Work[None]:
        """Raises ``SheetError``."""
        tables, done, before = tables_in(self._visible(sheet)), 0, None
        size = sum(len(table.rows) for table in tables)
        loose = LooseReader(self.catalogue, self.remarks, is_beside_table=any(table.heading for table in tables))
        for table in tables:
            if table.heading and before and table.heading.cells == before.cells:
                self.remarks.about(table.heading.number, "{repeats|repeat} the headings")
            elif table.heading and not (table.rows and is_heading(table.heading)):
                self.remarks.about(table.heading.number, "{is|are} taken as headings", table.heading.text)
            before = table.heading
            work = columns_of(table, self.catalogue, self.choices.part, self.choices.quantity)
            columns = yield from within(work, done / (size or 1), 1)
            start, done = done, done + len(table.rows)
            yield from within(self._table(table, columns, loose), start / (size or 1), done / (size or 1))
        unread = dict.fromkeys(
            each.title[:40].rstrip(".:") or column_letter(each.at) for c in self.columns for each in c.unread
        )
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

    def _table(self, table: Table, columns: Columns, loose: LooseReader) -> Work[None]:
        is_table = columns.part is not None and (table.heading is not None or columns.part.score > 0)
        if is_table and not table.heading and loose.is_beside_table:  # Mostly a title block.
            is_table = bool(columns.quantity and columns.part and columns.part.score >= 2 * len(columns.part.texts))
        if is_table:
            self.columns.append(columns)
        for remark in columns.remarks if is_table or table.heading else ():
            self.remarks.add(remark)
        reader = RowReader(columns, self.catalogue, self.remarks, loose.title)
        parents = parents_in(table.rows, columns) if is_table and columns.quantity else {}
        counts: dict[int, int | None] = {}  # Of each row that may be an assembly, in the whole machine, if sure.
        last, cancelled = table.heading, set()
        for place, row in enumerate(table.rows):
            parent, loose.title = parents.get(row.number), ""
            if self._is_cancelled(row, columns if is_table else None) or (parent and parent.number in cancelled):
                cancelled.add(row.number)
                struck = " ".join(filter(None, (cell.struck or cell.text for cell in row.cells)))
                self.remarks.about(row.number, "{is|are} struck out, and left out", struck)
            elif filled(row) > 1 and any(CANCELLED.fullmatch(cell.text) for cell in row.cells):
                cancelled.add(row.number)
                self.remarks.about(row.number, "{is|are} marked as cancelled, and left out", row.text)
            elif is_table and self._belongs(row, last, table, columns):
                lines = [self._unslipped(line, row, table, columns) for line in reader.lines(row)]
                times = counts.get(parent.number, 1) if parent else 1
                if parent and columns.quantity and columns.quantity.role not in ("total", "sum"):
                    name = cell_of(parent, columns.part).text or parent.text
                    lines = [self._in_assembly(line, row, name, times) for line in lines]
                if likeness(lines[0].code, self.catalogue) < CODE:
                    counts[row.number] = count_in(lines[0].quantity) if lines[0].quantity else times
                self._add(lines, self._as_written(row), needs_quantity=columns.quantity is not None)
                last = row
            else:
                yield from (place / len(table.rows) for _ in self._loose(row, loose))
            yield place / len(table.rows)

    def _as_written(self, row: Row) -> str:
        return self.separator.join(cell.text for cell in row.cells) if self.separator else row.text

    def _is_cancelled(self, row: Row, columns: Columns | None) -> bool:
        cell = cell_of(row, columns.part if columns else None)
        return not row.text or bool(cell.struck and not cell.text and likeness(row.text, self.catalogue) < CODE)

    def _belongs(self, row: Row, last: Row | None, table: Table, columns: Columns) -> bool:
        """A lone cell is a row of the table if it is a part that lacks its quantity, and not a heading or prose."""
        count = cell_of(row, columns.quantity).text
        if self.separator == "," and count and not NUMBER.fullmatch(count) and _is_sentence(row.text):
            return False
        if filled(row) > 1 or any(cell.fault for cell in row.cells):
            return True
        text = cell_of(row, columns.part).text
        if not text or not table.heading or row.is_heading:
            return bool(table.heading and NUMBER.fullmatch(count))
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

    def _in_assembly(self, line: Line, row: Row, name: str, times: int | None) -> Line:
        count = count_in(line.quantity)
        if not count or times == 1:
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
        note = "; ".join(filter(None, (line.note, f"{count} in each of {times} {quoted(name)}")))
        return Line(line.code, str(count * times), note)

    def _loose(self, row: Row, reader: LooseReader) -> Work[None]:
        """A row outside any table."""
        text = (", " if self.separator == "," else " ").join(filter(None, (cell.text for cell in row.cells)))
        if self.lines and self.lines[-1].quantity == ASSUMED and (quantity := reader.quantity_of_last(row, text)):
            self.lines[-1] = self.lines[-1]._replace(quantity=quantity)
            self.texts[-1] += f" {text}"
            return
        for sentence, lines in reader.read(row, text):
            if assembly := reader.assembly_of(row):
                lines[:] = [self._in_assembly(line, row, *assembly) for line in lines]
            reader.remember(row, lines)
            self._add(lines, sentence, needs_quantity=False)
            yield 0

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


def _is_sentence(text: str) -> bool:
    return text.count(" ") > 4 and text.endswith((".", "!", "?")) and not text.endswith(ASSUMED)
