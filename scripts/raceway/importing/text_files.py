"""A CSV file as a grid."""

import re
from collections.abc import Sequence

from calc_core.quantities.display import quoted
from calc_core.sheets import text as texts
from calc_core.sheets.rows import Cell, Limits, Row, SheetError
from calc_core.sheets.work import Work
from calc_core.sheets.writing import unguarded
from raceway.importing.grid import TITLE_ROWS, TOO_LONG, Grid, cleaned
from raceway.importing.headings import find_header, known_headings
from raceway.importing.report import Place, Report

_ADVICE = "Save the file again as CSV UTF-8 or as xlsx, or name its encoding, as in --encoding cp1251."
_LOST = f"A letter is lost here. {_ADVICE}"
_NOT_WESTERN = re.compile(r"[^\x00-\x7f]{4}")
_FOREIGN_WORD = re.compile(r"[^\s;,]{0,20}[^\x00-\x7f][^\s;,]{0,20}")
_NOT_ASCII = re.compile(r"[^\x00-\x7f]")


def read_text(
    name: str, data: bytes, encoding: str | None, named: Sequence[str], limits: Limits, report: Report
) -> Work[Grid]:
    """The separator is the one under which the most headings are known."""
    text, choices = texts.separators(_decode(name, data, encoding, limits, report))
    known, errors = {}, []
    for separator in choices:
        try:
            rows = _cleaned(texts.split(text, separator, TITLE_ROWS))
            header = find_header(rows, named) or find_header(rows, named, loosely=True)
            known[separator] = known_headings(header) if header else 0
        except SheetError as error:
            errors.append((text.count(separator), error))
    if errors and not any(known.values()):
        raise max(errors, key=lambda entry: entry[0])[1]
    separator = max(known, key=lambda each: (known[each], text.count(each)), default="")
    rows = yield from texts.split_in_steps(text, separator, limits)
    if len(rows) >= limits.rows:
        raise SheetError(TOO_LONG)
    return Grid(name, _cleaned(rows), separator=separator)


def _decode(name: str, data: bytes, encoding: str | None, limits: Limits, report: Report) -> str:
    try:
        text, certain = texts.decode(data, limits)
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
    if strange := _word_with(_NOT_WESTERN, text):
        raise SheetError(f"It is not UTF-8, and as Western European it gives {quoted(strange)}. {_ADVICE}")
    guess = f"It is not UTF-8, so it is read as Western European, which gives {quoted(_word_with(_NOT_ASCII, text))}."
    report.note(Place(name), f"{guess} If that is wrong, import it again with --encoding, such as cp1250.")
    return text


def _word_with(letters: re.Pattern[str], text: str) -> str:
    found = letters.search(text)
    words = _FOREIGN_WORD.finditer(text, max(0, found.start() - 20)) if found else iter(())
    return next((word[0] for word in words if found and word.end() > found.start()), "")


def _cleaned(rows: list[Row]) -> list[Row]:
    for row in rows:
        if not (text := row.text).isascii() or "'" in text:
            row.cells[:] = map(_cell, row.cells)
    return rows


def _cell(cell: Cell) -> Cell:
    if "\ufffd" in cell.text:
        return cell._replace(fault=_LOST)
    text = cleaned(unguarded(cell.text) if "'" in cell.text else cell.text)
    return cell if text == cell.text else cell._replace(text=text)
