"""The sheets of an OpenDocument workbook."""

import re

from calc_core.sheets import cells, dates
from calc_core.sheets.cells import PLAIN, Font
from calc_core.sheets.collecting import Collector, FullError, Shelf, forget_if_many
from calc_core.sheets.formats import GENERAL, Formats
from calc_core.sheets.ods_styles import UNSTYLED, Styles
from calc_core.sheets.package import DAMAGED, LAST_ROW, MAX_DEPTH, Attributes, Local, Package
from calc_core.sheets.rows import EMPTY, MAX_COLUMNS, Cell, LimitError, Limits, Row, Sheet, SheetError, tidy
from calc_core.sheets.work import Work

_ERROR = re.compile(r"#(?:[A-Z/0]+[!?]|N/A)|Err:[0-9]+")
_BARE = re.compile(r"-?[0-9]+(?:[.,][0-9]+)?")
_SPACES = {"s": " ", "tab": "\t", "line-break": "\n"}
_NOT_TEXT = ("annotation", "note", "ruby-text", "frame", "custom-shape")
_GROUPS = ("table-rows", "table-header-rows", "table-columns", "table-header-columns", "table-column-group")


def sheets(package: Package, limits: Limits) -> Work[list[Sheet]]:
    reader = _Reader(limits)
    for path in ("styles.xml", "content.xml"):
        if path in package:
            for share in package.parse(path, reader.start, reader.end, reader.pieces.append):
                reader.between_steps()
                yield share
    if not reader.shelf.sheets:
        raise SheetError(DAMAGED)
    return [sheet.sheet() for sheet in reader.shelf.sheets]


class _Reader:
    def __init__(self, limits: Limits) -> None:
        self.shelf = Shelf(limits)
        self.local, self.styles, self.formats = Local(), Styles(), Formats()
        self.known: dict[object, Cell] = {}
        self.pieces: list[str] = []  # The parser puts all text here.
        self.depth = 0
        self.skipped = 0  # The depth of the element that is being passed over.
        self.body = 0  # The depth of the spreadsheet, while it is open.
        # The sheet that is open.
        self.sheet: Collector | None = None
        self.column_styles: list[str] = []
        self.merges: list[tuple[int, int, int, int]] = []
        self.number = self.level = 0
        # Its row.
        self.in_row = False
        self.of_row: Attributes = {}
        self.cells: list[Cell] = []
        self.column = 0
        # Its cell.
        self.of_cell: Attributes | None = None
        self.runs: list[tuple[str, Font]] = []
        self.length = 0
        self.fonts: list[Font] = []  # Of the paragraph and the spans that are open.
        self.style = UNSTYLED
        self.style_name = ""
        self.has_paragraph = False

    def start(self, name: str, attributes: Attributes) -> None:
        self.depth += 1
        if self.depth > MAX_DEPTH:
            raise SheetError(DAMAGED)
        if self.skipped:
            return
        local = self.local
        name = local[name]
        if attributes:
            attributes = {local[key]: value for key, value in attributes.items()}
        if self.of_cell is not None:
            self._start_text(name, attributes)
        elif self.sheet:
            self._start_grid(name, attributes, self.sheet)
        elif not self.body:
            self.body = self.depth if name == "spreadsheet" else 0
            self.pieces.clear()
            if name in ("master-styles", "settings", "scripts", "meta"):
                self.skipped = self.depth
            self.styles.start(name, attributes)
        elif name == "table":
            hidden = self.styles.get("table", attributes.get("style-name", "")).hidden
            self.sheet = self.shelf.add(attributes.get("name", ""), hidden=hidden)
            self.column_styles, self.merges, self.number, self.level = [], [], 1, 0
        else:  # Such as tracked changes, which hold cells too.
            self.skipped = self.depth

    def _start_grid(self, name: str, attributes: Attributes, sheet: Collector) -> None:
        if name == ("table-row" if self.in_row else "table-cell"):  # Out of place, so that cells would be lost.
            raise SheetError(DAMAGED)
        if name == "table-cell":
            self.of_cell, self.runs, self.length, self.has_paragraph = attributes, [], 0, False
            self.style_name = self._style_name(attributes, self.column)
            self.style = self.styles.get("table-cell", self.style_name)
        elif name == "table-row":
            self.in_row, self.of_row, self.cells, self.column = True, attributes, [], 0
        elif name == "table-column":
            first = len(self.column_styles)
            count = min(_count(attributes, "number-columns-repeated"), MAX_COLUMNS - first)
            self.column_styles += [attributes.get("default-cell-style-name", "Default")] * count
            if self._is_hidden(name, attributes):
                sheet.hidden_columns.update(range(first, first + count))
        elif name == "table-row-group":
            self.level += 1
        elif name not in _GROUPS:
            if name == "covered-table-cell":
                self.column += _count(attributes, "number-columns-repeated")
            self.skipped = self.depth

    def _start_text(self, name: str, attributes: Attributes) -> None:
        if not self.fonts:
            if name in ("p", "h"):
                font = self.style.over()
                if attributes:
                    font = self.styles.get("paragraph", attributes.get("style-name", "")).over(font)
                if self.has_paragraph:
                    self._add("\n", font)
                self.fonts.append(font)
                self.has_paragraph = True
                self.pieces.clear()
            elif name not in ("list", "list-item"):  # A comment, or a drawing that is anchored here.
                self.skipped = self.depth
            return
        self._flush()
        font = self.fonts[-1]
        if name in _NOT_TEXT:
            self.skipped = self.depth
            return
        if name in _SPACES:
            self._add(_SPACES[name] * min(_count(attributes, "c"), 255), font)
        self.fonts.append(self.styles.get("text", attributes.get("style-name", "")).over(font))

    def _flush(self) -> None:
        if self.pieces:
            text = "".join(self.pieces)
            self.pieces.clear()
            self._add(text if self.runs else text.lstrip(" \t\n"), self.fonts[-1])

    def _add(self, text: str, font: Font) -> None:
        if text:
            self.runs.append((text, font))
            self.length += len(text)

    def end(self, name: str) -> None:
        self.depth -= 1
        if self.skipped:
            if self.depth < self.skipped:
                self.skipped = 0
                self.pieces.clear()
                if self.depth == self.body:
                    self.sheet = None
        elif self.fonts:
            self._flush()
            self.fonts.pop()
        elif self.sheet:
            try:
                self._end_grid(self.local[name], self.sheet)
            except (FullError, LimitError) as why:
                self.sheet.stop(why)
                self.in_row = False
                self.skipped = self.body + 1 if self.depth > self.body else 0
            if self.depth == self.body:
                self.sheet = None
        elif self.body:
            self.body = 0
        else:
            self.styles.end(self.local[name], "".join(self.pieces))
            self.pieces.clear()

    def _end_grid(self, name: str, sheet: Collector) -> None:
        if name == "table-cell" and self.of_cell is not None:
            attributes, self.of_cell = self.of_cell, None
            self._place(attributes, sheet)
        elif name == "table-row":
            self.in_row, count = False, _count(self.of_row, "number-rows-repeated")
            if self.cells:
                if self.number > LAST_ROW:
                    raise SheetError(DAMAGED)
                hidden = self._is_hidden(name, self.of_row)
                for number in range(self.number, self.number + count):
                    sheet.add(Row(number, self.cells[:], hidden, self.level))
            self.number += count
        elif name == "table-row-group":
            self.level -= 1
        elif self.depth == self.body:
            for merge in self.merges:
                sheet.merge(*merge)

    def _place(self, attributes: Attributes, sheet: Collector) -> None:
        column = self.column
        self.column += _count(attributes, "number-columns-repeated")
        if not self.runs and "value-type" not in attributes and "formula" not in attributes:
            return
        cell = self._shared(attributes, self.style_name)
        while cell is not EMPTY:
            if column >= MAX_COLUMNS:
                raise sheet.too_wide(self.number)
            if column > len(self.cells):
                self.cells += [EMPTY] * (column - len(self.cells))
            self.cells.append(cell)
            if "number-rows-spanned" in attributes and (rows := _count(attributes, "number-rows-spanned")) > 1:
                self.merges.append((self.number, column, self.number + rows - 1, column))
            column += 1
            if column == self.column:
                return
            if len(self.runs) + len(attributes) < 20:  # A repeated cell takes the style of each column.
                cell = self._shared(attributes, self._style_name(attributes, column))

    def _shared(self, attributes: Attributes, style_name: str) -> Cell:
        key = (style_name, self.has_paragraph, *attributes.items(), *self.runs)
        return self.known.get(key) or self.known.setdefault(key, self._cell(attributes, style_name))

    def _style_name(self, attributes: Attributes, column: int) -> str:
        name = attributes.get("style-name") or self.of_row.get("default-cell-style-name")
        return name or (self.column_styles[column] if column < len(self.column_styles) else "Default")

    def _cell(self, attributes: Attributes, style_name: str) -> Cell:
        style, runs = self.styles.get("table-cell", style_name), self.runs
        cells.refuse_long(self.length + len(attributes.get("string-value", "")))
        if style is not self.style:
            runs = [(text, style.over() if font == self.style.over() else font) for text, font in runs]
        kind, formula = attributes.get("value-type"), attributes.get("formula")
        is_plain = len(runs) == 1 and runs[0][1] == PLAIN
        shown = runs[0][0] if is_plain else "".join([text for text, _ in runs])
        struck = not is_plain and (all(font.struck for _, font in runs) if runs else bool(style.struck))
        if kind == "error" or (formula and _ERROR.fullmatch(shown)):
            cell = cells.of_error(shown)
        elif kind in ("float", "currency", "percentage") and attributes.get("value"):
            cell = self._number(attributes, style.code, shown)
        elif kind in ("date", "time") and (value := attributes.get(f"{kind}-value")):
            cell = dates.of_iso(value, has_time=kind == "time" or style.code is None or "h" in style.code)
        elif kind == "boolean" and "boolean-value" in attributes:
            cell = cells.of_truth(attributes["boolean-value"])
        elif formula and not runs and "string-value" not in attributes and (kind or not self.has_paragraph):
            cell = cells.of_formula(re.sub(r"^\w+:|\[\.|\]", "", formula[:100]).replace(":.", ":"))
        elif not runs:
            cell = cells.of_text(attributes.get("string-value", ""))
            cell = self.formats[style.code].text(cell) if style.code else cell
        else:  # It is stored as it is shown, with what its format adds.
            is_plain = is_plain or all(font == PLAIN for _, font in runs)
            cell, struck = cells.of_text(shown) if is_plain else cells.of_runs(runs), False
        return cells.styled(cell, struck=struck, indent=style.indent) if struck or style.indent else cell

    def _number(self, attributes: Attributes, code: str | None, shown: str) -> Cell:
        value = float(attributes["value"])
        if code is not None and code != "General":
            return self.formats[code].number(value)
        # A formula may show the format of the cells that it uses, and a small program may write no styles.
        if attributes["value-type"] == "percentage":
            return self.formats["0.##########%"].number(value)
        if shown in ("TRUE", "FALSE"):
            return cells.of_truth(shown)
        cell = GENERAL.number(value)
        if shown != cell.text and _BARE.fullmatch(shown) and float(text := shown.replace(",", ".")) == value:
            cell = cell._replace(text=text)
        return cell._replace(sign=tidy(attributes["currency"][:20])) if "currency" in attributes else cell

    def _is_hidden(self, family: str, attributes: Attributes) -> bool:
        style = self.styles.get(family, attributes.get("style-name", ""))
        return style.hidden or attributes.get("visibility", "visible") != "visible"

    def between_steps(self) -> None:
        if self.skipped or (self.body and not self.fonts):
            self.pieces.clear()
        elif self.body:
            cells.refuse_long(self.length + sum(map(len, self.pieces)))
        else:
            del self.pieces[:-20]
        forget_if_many(self.known)


def _count(attributes: Attributes, key: str) -> int:
    if key not in attributes:
        return 1
    if (count := int(attributes[key])) < 0:
        raise SheetError(DAMAGED)
    return count or 1
