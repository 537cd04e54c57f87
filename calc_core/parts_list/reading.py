"""Read a customer's list. Every row that holds anything becomes a line, or is named in a remark."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.columns import SAMPLE, Columns, by_content, by_heading
from calc_core.parts_list.free_text import read_line, read_lines
from calc_core.parts_list.items import look_up
from calc_core.parts_list.lines import ASSUMED, MAX_LINES, Line
from calc_core.quantities.display import listed, number, quoted
from calc_core.sheets import text as text_sheets
from calc_core.sheets import workbook
from calc_core.sheets.rows import Row, SheetError
from calc_core.sheets.writing import unguarded

_MOST_ROWS = MAX_LINES + 2 * SAMPLE  # Enough to know that there are too many.


@dataclass
class Reading:
    lines: list[Line] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)


def read_file(data: bytes, catalogue: Catalogue) -> Reading:
    """Raises ``SheetError``."""
    if workbook.is_workbook(data):
        return _read_workbook(data, catalogue)
    text, certain = text_sheets.decode(data)
    reading = read_text(text, catalogue)
    if not certain:
        reading.remarks.append(text_sheets.NOT_UTF8)
    return reading


def read_text(text: str, catalogue: Catalogue) -> Reading:
    """Raises ``SheetError``."""
    text_sheets.refuse_large(len(text))
    if text.lstrip().startswith(("{", "<")):
        raise SheetError("This looks like a project file or a web page, not a list of codes and quantities.")
    text, separators = text_sheets.separators(text)
    plain = text_sheets.split(text, "", _MOST_ROWS)
    found: list[tuple[list[Row], Columns]] = []
    fault = None
    for separator in separators:
        try:
            rows = text_sheets.split(text, separator, _MOST_ROWS)
            columns = by_heading(rows, catalogue) or (
                by_content(rows, catalogue) if _is_table(rows, plain, separator, catalogue) else None
            )
        except SheetError as error:
            # A fault counts only under the separator that most lines have.
            if not found and 2 * sum(separator in row.text or separator == "\t" for row in plain) > len(plain):
                fault = fault or error
            continue
        if columns:
            found.append((rows, columns))
    if fault and not any(columns.heading for _, columns in found):
        raise fault
    if found:
        return _read(*max(found, key=lambda each: (each[1].heading is not None, each[1].score)), catalogue)
    return _read(plain, by_heading(plain, catalogue), catalogue)


def _is_table(rows: Sequence[Row], plain: Sequence[Row], separator: str, catalogue: Catalogue) -> bool:
    """Commas also stand inside an ordering description, which a free line keeps whole."""
    if separator != ",":
        return True
    lines = (read_line(row.text, catalogue) for row in plain[:SAMPLE] if "," in row.text)
    return not any("," in line.code and look_up(line.code, catalogue).status == "pass" for line in lines) and any(
        len(row.cells) > 2 or '"' in line.text for row, line in zip(rows, plain, strict=False)
    )


def _read_workbook(data: bytes, catalogue: Catalogue) -> Reading:
    sheets = workbook.sheets(data, _MOST_ROWS)
    for name, rows in sheets.items():
        columns = by_heading(rows, catalogue) or by_content(rows, catalogue)
        if columns or len(sheets) == 1:
            reading = _read(rows, columns, catalogue)
            if others := [quoted(other) for other in sheets if other != name]:
                reading.remarks.append(f"Only the sheet {quoted(name)} was read, not {listed(others)}.")
            return reading
    raise SheetError("No sheet of this workbook has a column of order codes.")


def _read(rows: Sequence[Row], columns: Columns | None, catalogue: Catalogue) -> Reading:
    if len(rows) == _MOST_ROWS:
        raise too_many()
    reading, heading = Reading(), columns.heading if columns else None
    body: list[Row] = []
    for row in rows:
        if heading and row.cells == heading.cells:
            if row is not heading:
                reading.remarks.append(f"Row {row.number} repeats the headings.")
            continue
        above = heading is not None and row.number < heading.number
        if columns is None or above or (not heading and len(row.cells) == 1):
            lines = read_lines(row.text, catalogue)
        else:
            body.append(row)
            lines = [_from_cells(row, columns, catalogue)]
        if above and all(look_up(line.code, catalogue).status == "invalid" for line in lines):
            reading.remarks.append(f"Row {row.number} is taken as a title: {quoted(row.text)}.")
            continue
        # An empty cell among quantities is a fault, to be shown at its line.
        has_column = body and body[-1] is row and columns and columns.quantity is not None
        reading.lines += (line if line.quantity or has_column else line._replace(quantity=ASSUMED) for line in lines)
    if len(reading.lines) > MAX_LINES:
        raise too_many()
    if not reading.lines:
        raise SheetError("There are no lines to read.")
    if columns and columns.heading and columns.quantity is not None and columns.score < 3:
        name = quoted(columns.heading.cell(columns.quantity))
        reading.remarks.append(f"The column {name} is taken as the quantity.")
    if uncounted := sum(line.quantity == ASSUMED for line in reading.lines):
        have = "1 line has" if uncounted == 1 else f"{number(uncounted)} lines have"
        reading.remarks.append(f"{have} no quantity: “{ASSUMED}” marks that 1 is taken.")
    if columns and (unread := columns.unread(body)):
        reading.remarks.append(f"{'Column' if len(unread) == 1 else 'Columns'} not read: {listed(unread)}.")
    return reading


def _from_cells(row: Row, columns: Columns, catalogue: Catalogue) -> Line:
    code, quantity, note = (unguarded(row.cell(each)) for each in (columns.code, columns.quantity, columns.note))
    if not code:
        return Line("", quantity, row.text)
    if columns.quantity is None:
        line = read_line(code, catalogue)
        return line._replace(note=note or line.note)
    return Line(code, quantity, note)


def too_many() -> SheetError:
    return SheetError(f"A list can have at most {number(MAX_LINES)} lines. Split it, and read one part at a time.")
