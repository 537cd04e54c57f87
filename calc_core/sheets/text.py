"""From the bytes of a text file to rows."""

import codecs
import re

from calc_core.sheets import separated
from calc_core.sheets.rows import LIMITS, Limits, Row, SheetError, megabytes
from calc_core.sheets.work import Work, finished

SEPARATORS = "\t;|,"
NOT_UTF8 = "The file is not UTF-8, so its encoding is a guess. If letters look wrong, save it as UTF-8."

_DECLARED = re.compile(r'"?sep=(.)"?[ \t;,]*(?=[\r\n])', re.IGNORECASE)  # Excel's first line.
_OTHER_FILES = {
    b"%PDF": "a PDF",
    b"\xd0\xcf\x11\xe0": "an old or password-protected Office file, such as xls",
    b"PK\x03\x04": "a zip archive or an Office file",
    b"{\\rtf": "a rich-text document",
    b"\x89PNG": "a picture",
    b"\xff\xd8\xff": "a picture",
    b"\x1f\x8b": "a compressed file",
    b"7z\xbc\xaf": "a compressed file",
    b"Rar!\x1a": "a compressed file",
}


def refuse_large(size: int, limits: Limits = LIMITS) -> None:
    if size > limits.bytes:
        raise SheetError(f"The file is larger than {megabytes(limits.bytes)}.")


def decode(data: bytes, limits: Limits = LIMITS) -> tuple[str, bool]:
    """The text, and whether its encoding is certain. What is not Unicode is taken as Windows-1252."""
    refuse_large(len(data), limits)
    if data.startswith(b"\xd0\xcf\x11\xe0") and "EncryptedPackage".encode("utf-16-le") in data:
        raise SheetError("The file is password-protected. Save it again without the password.")
    if b"urn:schemas-microsoft-com:office:spreadsheet" in data[:2000] and b"<Workbook" in data[:2000]:
        raise SheetError("This is a workbook in the XML of Excel 2003. Save the table as CSV or as xlsx.")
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
    """The first ``most`` rows that hold anything, however many cells. With no separator, each line is one cell."""
    return finished(split_in_steps(text, separator, Limits(rows=most, cells=2 * len(text), characters=len(text))))


def split_in_steps(text: str, separator: str, limits: Limits = LIMITS) -> Work[list[Row]]:
    """The first ``limits.rows`` rows. More cells or characters than the limits allow are refused."""
    return separated.rows(text, separator, limits)
