"""From the bytes of a text file to rows."""

import codecs
import csv
import io
import re

from calc_core.sheets.rows import LIMITS, MAX_COLUMNS, Cell, Limits, Row, SheetError, tidy

SEPARATORS = "\t;|,"
NOT_UTF8 = "The file is not UTF-8, so its encoding is a guess. If letters look wrong, save it as UTF-8."

_DECLARED = re.compile(r'"?sep=(.)"?[ \t;,]*(?=[\r\n])', re.IGNORECASE)  # Excel's first line.
_AFTER_QUOTE = re.compile(r'"[ \u00a0]+(?=[\t;|,\r\n]|$)')  # Padding, which a strict reader would refuse.
_OTHER_FILES = {
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file",
    b"PK\x03\x04": "a zip archive or an Office file",
    b"{\\rtf": "a rich-text document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
}


def refuse_large(size: int, limits: Limits = LIMITS) -> None:
    if size > limits.bytes:
        raise SheetError(f"The file is larger than {limits.bytes // 1_000_000} MB.")


def decode(data: bytes, limits: Limits = LIMITS) -> tuple[str, bool]:
    """The text, and whether its encoding is certain. What is not Unicode is taken as Windows-1252."""
    refuse_large(len(data), limits)
    for start, kind in _OTHER_FILES.items():
        if data.startswith(start):
            raise SheetError(f"This is {kind}. Save the table as CSV or as xlsx.")
    try:
        text, certain = _unicode(data), True
    except UnicodeDecodeError:
        if b"\0" in data:
            raise SheetError("The file is cut short, or is not text. Save it again as CSV in UTF-8.") from None
        text, certain = data.decode("utf-8", "replace"), False
        lost = text.count("\ufffd")
        if 2 * lost >= len(text) - len(text.encode("ascii", "ignore")):  # Else it is UTF-8 with a stray byte.
            text = data.removeprefix(codecs.BOM_UTF8).decode("cp1252", "replace")
    text = text.lstrip("\ufeff").rstrip("\x1a\0")  # DOS ends a file with Ctrl-Z.
    if "\0" in text:
        raise SheetError("The file is not text. Save the table as CSV or as xlsx.")
    return text, certain


def _unicode(data: bytes) -> str:
    if data.startswith((codecs.BOM_UTF32_LE, codecs.BOM_UTF32_BE)):
        return data.decode("utf-32")
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return data.decode("utf-16")
    # Without a mark, UTF-16 shows by the zero that goes with each Latin letter.
    start = data[:200]
    if start[1::2].count(0) > len(start) / 4:
        return data.decode("utf-16-le")
    if start[0::2].count(0) > len(start) / 4:
        return data.decode("utf-16-be")
    return data.decode("utf-8")


def separators(text: str) -> tuple[str, str]:
    """The text without a line that declares its separator, and the separators worth trying."""
    if declared := _DECLARED.match(text):
        return text[declared.end() :], declared[1]
    return text, "".join(separator for separator in SEPARATORS if separator in text)


def split(text: str, separator: str, most: int) -> list[Row]:
    """The first ``most`` rows that hold anything. With no separator, each line is one cell."""
    lines = io.StringIO(_AFTER_QUOTE.sub('"', text), newline=None)
    reader = csv.reader(lines, delimiter=separator, skipinitialspace=True, strict=True) if separator else None
    rows: list[Row] = []
    number = 0
    try:
        for number, cells in enumerate(reader or ([line] for line in lines), 1):
            texts = [tidy(cell) for cell in cells]
            while texts and not texts[-1]:
                texts.pop()
            row = Row(number, [Cell(each) for each in texts])
            if row.cells[MAX_COLUMNS:]:
                raise SheetError(f"Row {number} has more than {MAX_COLUMNS} columns.")
            if row.cells:
                rows.append(row)
            if len(rows) == most:
                break
    except csv.Error:
        raise SheetError(
            f"In row {number + 1}, a cell opens with a quotation mark but does not end with one."
        ) from None
    return rows
