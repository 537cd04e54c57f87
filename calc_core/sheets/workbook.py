"""The cells of an xlsx workbook as text. The core has only the standard library, so it reads no more than that."""

import io
import re
from collections.abc import Callable, Iterator, Mapping

from calc_core.sheets.rows import LIMITS, MAX_COLUMNS, Cell, Limits, Row, Sheet, SheetError, tidy
from calc_core.sheets.text import refuse_large
from calc_core.sheets.work import Work

MAX_UNPACKED = 30_000_000

_ESCAPE = re.compile(r"_x([0-9A-Fa-f]{4})_")
_DAMAGED = "This is not an Excel workbook (xlsx), or it is damaged. Save the table again, as xlsx or as CSV."

Attributes = Mapping[str, str]


def is_workbook(data: bytes) -> bool:
    return data.startswith(b"PK\x03\x04")


def sheets(data: bytes, limits: Limits = LIMITS) -> Work[list[Sheet]]:
    """The first ``most`` rows of each sheet that holds anything, by the sheet's name."""
    # Imported here, since few visitors open a workbook and each would wait for them.
    import zipfile
    import zlib

    refuse_large(len(data), limits)
    yield 0
    try:
        # The default encoding, named so that the browser's runtime gets its codec.
        with zipfile.ZipFile(io.BytesIO(data), metadata_encoding="cp437") as archive:
            if sum(entry.file_size for entry in archive.infolist()) > limits.unpacked:
                raise SheetError(f"Unpacked, the workbook is larger than {limits.unpacked // 1_000_000} MB.")
            found = _sheets(archive.read, limits.rows + 1)
            return [Sheet(name, rows[: limits.rows], is_cut=len(rows) > limits.rows) for name, rows in found]
    except SheetError:
        raise
    except (zipfile.BadZipFile, zlib.error, LookupError, ValueError, RuntimeError, EOFError, OSError):
        raise SheetError(_DAMAGED) from None


def _sheets(read: Callable[[str], bytes], most: int) -> Iterator[tuple[str, list[Row]]]:
    links = [each for name, each, _ in _elements(read("xl/_rels/workbook.xml.rels")) if name == "Relationship"]
    paths = {each["Id"]: "xl/" + each["Target"].removeprefix("/xl/") for each in links}
    shared = next((paths[each["Id"]] for each in links if each["Type"].endswith("/sharedStrings")), None)
    strings = [text for name, _, text in _elements(read(shared)) if name == "si"] if shared else []
    for name, sheet, _ in _elements(read("xl/workbook.xml")):
        if name == "sheet" and (path := paths.pop(sheet["id"])) and (rows := _rows(read(path), strings, most)):
            yield tidy(sheet["name"]), rows


def _rows(xml: bytes, strings: list[str], most: int) -> list[Row]:
    rows: list[Row] = []
    cells: list[str] = []
    number = column = 0
    for name, attributes, text in _elements(xml):
        if name == "c":
            column = _column(attributes.get("r", "")) or column + 1
            if text and column > MAX_COLUMNS:
                raise SheetError(f"Row {number + 1} has more than {MAX_COLUMNS} columns.")
            if text:
                cells += [""] * (column - 1 - len(cells)) + [_value(attributes.get("t", "n"), text, strings)]
        elif name == "row":
            number = int(attributes.get("r", number + 1))
            if any(cells):
                rows.append(Row(number, [Cell(each) for each in cells]))
            if len(rows) == most:
                break
            cells, column = [], 0
    return rows


def _column(reference: str) -> int:
    letters = reference[:10].rstrip("0123456789")
    return sum((ord(letter) - 64) * 26**place for place, letter in enumerate(reversed(letters)))


def _value(kind: str, text: str, strings: list[str]) -> str:
    if kind == "n":
        return f"{float(text):.15g}"
    if kind == "b":
        return "TRUE" if text == "1" else "FALSE"
    return tidy(_ESCAPE.sub(lambda code: chr(int(code[1], 16)), strings[int(text)] if kind == "s" else text))


def _elements(xml: bytes) -> Iterator[tuple[str, Attributes, str]]:
    """Each element as it ends, without namespace prefixes. A cell or a string comes with the text of its value."""
    import pyexpat

    ended: list[tuple[str, Attributes, str]] = []
    inside: list[tuple[str, Attributes]] = []
    pieces: list[str] = []

    def start(name: str, attributes: Attributes) -> None:
        inside.append((name.rpartition(":")[2], {key.rpartition(":")[2]: text for key, text in attributes.items()}))

    def characters(text: str) -> None:
        if inside[-1][0] in ("v", "t") and inside[-2][0] != "rPh":  # Not a formula, nor a reading aid.
            pieces.append(text)

    def end(_: str) -> None:
        name, attributes = inside.pop()
        ended.append((name, attributes, "".join(pieces) if name in ("c", "si") else ""))
        if name in ("c", "si"):
            pieces.clear()

    def refuse(*_: object) -> None:
        raise SheetError(_DAMAGED)

    parser = pyexpat.ParserCreate()
    parser.StartElementHandler, parser.CharacterDataHandler, parser.EndElementHandler = start, characters, end
    parser.StartDoctypeDeclHandler = refuse  # No workbook has one, and its entities could grow without bound.
    step = 1 << 16
    for at in range(0, len(xml), step):
        try:
            parser.Parse(xml[at : at + step], at + step >= len(xml))
        except pyexpat.ExpatError:
            raise SheetError(_DAMAGED) from None
        yield from ended
        ended.clear()
