"""Read a customer's list: find the sheet that holds it, and say what else the user could choose."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.columns import SAMPLE, Columns, row_likeness, sample_of
from calc_core.parts_list.headings import QUANTITIES, heading_of
from calc_core.parts_list.lines import ASSUMED, MAX_LINES, Line, too_many
from calc_core.parts_list.sheet_lines import Choices, SheetReader
from calc_core.parts_list.tables import tables_in
from calc_core.parts_list.text_rows import quoted_lines, rows_of
from calc_core.quantities.display import listed, number, quoted
from calc_core.sheets import text as texts
from calc_core.sheets import workbook
from calc_core.sheets.rows import LIMITS, Sheet, SheetError
from calc_core.sheets.work import Work, finished, within

LIKELIEST = Choices()

_MOST_NAMED = 8


@dataclass
class Reading:
    lines: list[Line] = field(default_factory=list)
    texts: list[str] = field(default_factory=list)  # Each line as it was written.
    remarks: list[str] = field(default_factory=list)
    sheets: list[Sheet] = field(default_factory=list)  # All that hold anything.
    read: list[str] = field(default_factory=list)  # The names of those that were read.
    tables: list[Columns] = field(default_factory=list)
    has_assemblies: bool = False
    is_doubtful: bool = False  # Another sheet or column is nearly as likely.


def read_file(data: bytes, catalogue: Catalogue, choices: Choices = LIKELIEST) -> Reading:
    """Raises ``SheetError``."""
    return finished(reading_of(data, catalogue, choices))


def read_text(text: str, catalogue: Catalogue, choices: Choices = LIKELIEST) -> Reading:
    """Raises ``SheetError``."""
    return finished(reading_of(text, catalogue, choices))


def reading_of(source: bytes | str, catalogue: Catalogue, choices: Choices) -> Work[Reading]:
    """Of a file, or of a text. Raises ``SheetError``."""
    reading = Reading()
    if isinstance(source, bytes) and workbook.is_workbook(source):
        reading.sheets = [each for each in (yield from within(workbook.sheets(source), 0, 0.3)) if each.rows]
        sheets, separator = (yield from within(_chosen(reading, catalogue, choices.sheets), 0.3, 0.3)), ""
    else:
        text, certain = texts.decode(source) if isinstance(source, bytes) else (source, True)
        texts.refuse_large(len(text))
        if choices.sheets:
            raise SheetError("Only a workbook has sheets to choose from.")
        rows, separator = yield from within(rows_of(text, catalogue), 0, 0)
        sheets = [Sheet("", rows, is_cut=len(rows) > LIMITS.rows)]
        reading.remarks += [texts.NOT_UTF8] * (not certain)
        if 0 < (earlier := quoted_lines(text)) < len(rows):
            reading.remarks.append(f"{_lines(earlier, 'is', 'are')} quoted from an earlier mail, and read too.")
    start = 0.3 if reading.sheets else 0
    step = (1 - start) / (len(sheets) or 1)
    for place, sheet in enumerate(sheets):
        if sheet.is_cut:
            raise SheetError(f"{too_many()} With titles and hidden rows, a sheet can have {number(LIMITS.rows)} rows.")
        reader = SheetReader(catalogue, choices, separator)
        yield from within(reader.read(sheet), start + place * step, start + (place + 1) * step)
        _take(reading, reader, f"Sheet {quoted(sheet.name)}. " if len(sheets) > 1 else "")
    _refuse_unknown(choices, reading.tables)
    if not reading.lines:
        raise SheetError(" ".join(["There are no lines to read.", *reading.remarks[:3]]))
    if uncounted := sum(line.quantity == ASSUMED for line in reading.lines):
        reading.remarks.append(f"{_lines(uncounted, 'has', 'have')} no quantity: “{ASSUMED}” marks that 1 is taken.")
    return reading


def _lines(count: int, one: str, many: str) -> str:
    return f"1 line {one}" if count == 1 else f"{number(count)} lines {many}"


def _take(reading: Reading, reader: SheetReader, place: str) -> None:
    reading.lines += reader.lines
    reading.texts += reader.texts
    reading.remarks += (place + sentence for sentence in reader.remarks.sentences())
    reading.tables += reader.columns
    reading.has_assemblies |= reader.has_assemblies
    reading.is_doubtful |= reader.has_assemblies or any(each.is_doubtful for each in reader.columns)
    if len(reading.lines) > MAX_LINES:
        raise too_many()


def _names(sheets: Sequence[Sheet], word: str = "and") -> str:
    more = len(sheets) - _MOST_NAMED
    return listed([quoted(each.name) for each in sheets[:_MOST_NAMED]] + [f"{more} more"] * (more > 0), word)


def _chosen(reading: Reading, catalogue: Catalogue, names: Sequence[str]) -> Work[list[Sheet]]:
    """Unless the user names them: the first visible sheet with at least half as many parts as the fullest."""
    sheets = reading.sheets
    if unknown := [name for name in names if name not in (each.name for each in sheets)]:
        known = f" It has {_names(sheets)}." if sheets else ""
        raise SheetError(f"The workbook has no sheet {quoted(unknown[0])} that holds anything.{known}")
    visible = [each for each in sheets if not each.hidden]
    linear: dict[str, float] = {}
    for sheet in visible if len(visible) > 1 else ():
        rows = [row for row in sheet.rows if not row.hidden]
        sample, found = sample_of(rows), 0.0
        for row in sample:
            best = row_likeness(row, catalogue)
            found += best if best > 1 else best / 100
            yield 0
        linear[sheet.name] = found
    orders = [each for each in visible if linear.get(each.name, 0) > 1 and _may_have_quantities(each)] or visible
    most = max((linear.get(each.name, 0) for each in orders), default=0)
    likeliest = [each for each in orders if 2 * linear.get(each.name, 0) >= most][:1]
    chosen = [each for each in sheets if each.name in names] or likeliest
    reading.read = [each.name for each in chosen]
    if others := [each for each in visible if each.name not in reading.read]:
        were = "sheet {} was" if len(chosen) == 1 else "sheets {} were"
        reading.remarks.append(f"Only the {were.format(_names(chosen))} read, not {_names(others, 'or')}.")
    if rivals := [each for each in others if linear.get(each.name, 0) > 1]:
        reading.remarks.append(f"There is linear motion on {_names(rivals)} too.")
        reading.is_doubtful = True
    if hidden := [each for each in sheets if each.hidden and each.name not in reading.read]:
        reading.remarks.append(f"Hidden, and not read: {'sheet' if len(hidden) == 1 else 'sheets'} {_names(hidden)}.")
    return chosen


def _may_have_quantities(sheet: Sheet) -> bool:
    """A price list or a log of changes has headings, and no quantity among them."""
    headings = [table.heading for table in tables_in(sheet.rows[: 2 * SAMPLE]) if table.heading]
    return not headings or any(heading_of(cell.text).role in QUANTITIES for row in headings for cell in row.cells)


def _refuse_unknown(choices: Choices, tables: Sequence[Columns]) -> None:
    columns = [column for table in tables for column in table.every]
    for name in filter(None, (choices.part, choices.quantity if choices.quantity.casefold() != "none" else "")):
        if not any(column.is_called(name) for column in columns):
            labels = list(dict.fromkeys(quoted(column.label) for column in columns))[:20]
            known = f" There are {listed(labels)}." if labels else ""
            raise SheetError(f"No table has a column {quoted(name)}.{known}")
