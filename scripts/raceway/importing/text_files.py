"""A CSV file as a grid."""

import re

from calc_core.quantities.display import quoted
from calc_core.sheets import text as texts
from calc_core.sheets.rows import SheetError
from calc_core.sheets.writing import unguarded
from raceway.importing.grid import MAX_ROWS, TITLE_ROWS, Cell, Grid, Row, cleaned, refuse_long
from raceway.importing.headings import find_header
from raceway.importing.report import Place, Report

_ADVICE = "Save the file again as CSV UTF-8 or as xlsx, or name its encoding, as in --encoding cp1251."
_LOST = f"A letter is lost here. {_ADVICE}"
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{4}")


def read_text(name: str, data: bytes, encoding: str | None, report: Report) -> Grid:
    """The separator is the one under which the most headings are known."""
    text, choices = texts.separators(_decode(name, data, encoding, report))
    known, errors = {}, []
    for separator in choices:
        try:
            header = find_header(_rows(text, separator, TITLE_ROWS))
            known[separator] = len(header.columns) if header else 0
        except SheetError as error:
            errors.append((text.count(separator), error))
    if errors and not any(known.values()):
        raise max(errors, key=lambda entry: entry[0])[1]
    separator = max(known, key=lambda each: (known[each], text.count(each)), default="")
    rows = _rows(text, separator, MAX_ROWS + TITLE_ROWS + 1)
    refuse_long(len(rows))
    return Grid(name, rows, separator)


def _decode(name: str, data: bytes, encoding: str | None, report: Report) -> str:
    try:
        text, certain = texts.decode(data)
    except SheetError:
        if not encoding:
            raise
        text, certain = "", False
    if certain:  # Unicode shows itself, so one option can serve files of both sorts.
        return text
    if encoding:
        try:
            return data.decode(encoding).lstrip("\ufeff")
        except (LookupError, UnicodeError):
            raise SheetError(f"The file cannot be read in the encoding {quoted(encoding)}.") from None
    words = text.replace(";", " ").replace(",", " ").split()
    if strange := next(filter(_NOT_WESTERN.search, words), None):
        raise SheetError(f"It is not UTF-8, and as Western European it gives {quoted(strange)}. {_ADVICE}")
    sample = next((word for word in words if not word.isascii()), "")
    guess = f"It is not UTF-8, so it is read as Western European, which gives {quoted(sample)}."
    report.note(Place(name), f"{guess} If that is wrong, import it again with --encoding, such as cp1250.")
    return text


def _rows(text: str, separator: str, most: int) -> list[Row]:
    return [
        Row(row.number, [Cell(cleaned(unguarded(cell)), fault=_LOST if "\ufffd" in cell else "") for cell in row.cells])
        for row in texts.split(text, separator, most)
    ]
