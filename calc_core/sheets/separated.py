"""Text with a separator between its cells. A quotation mark may enclose a cell, or be an inch or ditto mark."""

import re

from calc_core.sheets.cells import of_text, refuse_long
from calc_core.sheets.collecting import Collector, Tally, forget_if_many
from calc_core.sheets.rows import EMPTY, MAX_CELL, MAX_COLUMNS, Cell, Limits, Row, SheetError
from calc_core.sheets.work import Work

_STEP = 1 << 15


class _Known(dict[str, Cell]):
    def __missing__(self, text: str) -> Cell:
        refuse_long(len(text))
        # Exports write ="000104" to keep the zeros, and a spreadsheet shows what is inside.
        is_kept = text.startswith('="') and text.endswith('"') and text.count('"') == 2
        cell = self[text] = of_text(text[2:-1] if is_kept else text)
        return cell


def rows(text: str, separator: str, limits: Limits) -> Work[list[Row]]:
    """They are numbered as in a spreadsheet, where a cell of several lines is in one row."""
    text = text.replace("\r\n", "\n").replace("\r", "\n")
    sheet, known, quotes = Collector(Tally(limits, "file")), _Known(), _Quotes(text, separator or "\n")
    blank = re.compile(rf"[\s{re.escape(separator)}]*\n")
    at = number = width = step = 0
    while at < len(text) and len(sheet.rows) < limits.rows:
        end = _line_end(text, at)
        line, remark, count = text[at:end], "", len(sheet.rows)
        number += 1
        if not separator:
            fields, cells = [line], [of_text(line)]
        else:
            if '"' in line:
                fields, end, remark = quotes.row(at, end, width, number)
            else:
                fields = line.split(separator, MAX_COLUMNS)
            if len(fields) > MAX_COLUMNS and "".join(fields[MAX_COLUMNS:]).replace(separator, "").strip():
                raise sheet.too_wide(number)
            cells = list(map(known.__getitem__, fields[:MAX_COLUMNS]))
        if remark:  # On every cell, since only some columns are read.
            cells = [cell if cell is EMPTY else cell._replace(remark=remark) for cell in cells]
        sheet.add(Row(number, cells, width=len(fields)))
        if len(sheet.rows) > count:
            width = len(fields)
        elif found := blank.match(text, end):
            number += text.count("\n", end + 1, found.end())
            end = found.end() - 1
        at = end + 1
        if at > step + _STEP:
            forget_if_many(known)
            yield min((step := at) / len(text), 1)
    return sheet.rows


class _Quotes:
    """Reads the rows that have quotation marks."""

    def __init__(self, text: str, separator: str) -> None:
        self.text, self.separator = text, separator
        mark, padding = re.escape(separator), "[" + " \u00a0\t".replace(separator, "") + "]*+"
        ends = rf"{padding}(?=[{mark}\n]|\Z)"
        self.opening = re.compile(padding + '"')
        self.closing = re.compile('"' + ends)
        self.proper = re.compile(rf'((?>[^"]*+(?:""[^"]*+){{0,{MAX_CELL}}}))"{ends}')

    def row(self, at: int, end: int, width: int, number: int) -> tuple[list[str], int, str]:
        """Its cells, where it ends, and a remark. ``width`` is that of the row before."""
        line, separator = self.text[at:end], self.separator
        fields = line[1:-1].split(f'"{separator}"', MAX_COLUMNS)
        if line[0] == line[-1] == '"' and line.count('"') == 2 * len(fields):
            return fields, end, ""
        fields, last, is_stray = self._fields(at, len(self.text), number, stretch=False)
        if last > end:
            refuse_long(max(map(len, fields)))
            width = max(width if width > 1 else len(fields), 2)
            lines = [each for each in self.text[at:last].split("\n") if each.strip()]
            broken = [field for field in fields if "\n" in field]
            # Lines that are each as wide as the table are its rows, if a ditto or an inch mark would close the cell.
            are_ditto = all(each[0] in separator + "\n" and each[-1] in separator + "\n" for each in broken)
            are_inches = len(lines) > 2 and all(each[-1].isdigit() for each in broken)
            if (are_ditto or are_inches) and lines[1:] and {each.count(separator) for each in lines} == {width - 1}:
                remark = f"In row {number}, a quotation mark is taken as text, not as the start of a longer cell."
                return self._fields(at, end, 0, stretch=False)[0], end, remark
            if any(each.count(separator) >= width // 2 for field in broken for each in field.split("\n")):
                remark = f"Quotation marks make one row of {len(lines)} lines, from row {number}. Is one of them stray?"
                return fields, last, remark
        if is_stray and (other := self._fields(at, len(self.text), number, stretch=True))[0] != fields:
            # As in "rod 1/4" long, steel": only the width of the table tells where the cell ends.
            if (len(fields) == width) == (len(other[0]) == width):
                raise _unclosed(number)
            if len(fields) != width:
                return other[0], other[1], ""
        return fields, last, ""

    def _fields(self, at: int, stop: int, number: int, *, stretch: bool) -> tuple[list[str], int, bool]:
        """The cells, where they end, and whether a mark is stray. With no row number, any mark may be text."""
        text, separator = self.text, self.separator
        fields: list[str] = []
        is_stray, line_end = False, _line_end(text, at)
        while True:
            opening = self.opening.match(text, at, line_end)
            if opening and (found := self.proper.match(text, opening.end(), stop)):
                fields.append(found[1].replace('""', '"'))
                if (end := found.end()) > line_end:
                    line_end = _line_end(text, end)
            else:
                if (end := text.find(separator, at, line_end)) < 0:
                    end = line_end
                if opening and stretch:
                    closing = self.closing.search(text, opening.end(), line_end)
                    end, stretch = closing.end() if closing else end, bool(closing)
                field = text[at:end]
                if opening and (inner := field.strip()[1:]):
                    is_stray = True
                    if number and text.find('"', opening.end(), line_end) < 0:
                        raise _unclosed(number)
                    field = inner[:-1].replace('""', '"') if inner.endswith('"') and inner.count('"') > 1 else field
                fields.append(field)
            if end == line_end:
                return fields, end, is_stray
            at = end + 1
            if len(fields) == MAX_COLUMNS:  # The rest is one piece, which must be empty.
                return [*fields, text[at:line_end].replace('""', "")], line_end, is_stray


def _line_end(text: str, at: int) -> int:
    end = text.find("\n", at)
    return len(text) if end < 0 else end


def _unclosed(number: int) -> SheetError:
    return SheetError(f"In row {number}, a cell opens with a quotation mark but does not end with one.")
