"""The sheets of an xlsx workbook as grids."""

import io
import math
import re
import warnings
import zipfile
from collections.abc import Iterator
from itertools import repeat
from typing import Any

from openpyxl import load_workbook
from openpyxl.cell.rich_text import CellRichText, TextBlock
from openpyxl.styles.numbers import is_builtin
from openpyxl.utils.escape import unescape

from calc_core.sheets.rows import MAX_COLUMNS, SheetError, tidy
from calc_core.sheets.workbook import MAX_UNPACKED
from raceway.importing.grid import Cell, Grid, Row, cleaned, refuse_long
from raceway.importing.report import Place, Report

MAX_CELLS = 500_000

_DAMAGED = "This is not an Excel workbook (xlsx), or it is damaged. Save the table again, as xlsx or as CSV."
_TOO_LARGE = f"The workbook has more than {MAX_CELLS} cells. Copy the table alone into a new one."
_UNCALCULATED = "The formula has no saved result. Open the workbook in Excel and save it, or type the value."
_DATE = "Excel has made this a date or a time. Format the cell as text, and type it again."
_SCALED = "The cell's format shows another number than it holds. Format it as a plain number."
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_ELEMENT = re.compile(rb"<(?:\w+:)?(?:c|si|xf)[ >/]")
_FORMAT_PIECE = re.compile(r'"([^"]*)"|\[\$([^\]-]*)[^\]]*\]|\\(.)|[_*].|\[[^\]]*\]|([$€£¥₹])')
_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
_EXCEL_ROWS = 1_048_576


def read_workbook(name: str, data: bytes, report: Report) -> list[Grid]:
    try:
        with warnings.catch_warnings(action="ignore"):  # About styles and extensions, which are not read.
            sheets = list(_sheets(data, formulas=_inspect(data)))
    except SheetError:
        raise
    except Exception as error:  # openpyxl lets through whatever its parsers raise.
        raise SheetError(_DAMAGED) from error
    for title, rows in sheets:
        if rows is None:
            report.note(Place(f"{name}, sheet {title}"), "It is hidden, and is passed over.")
    return [Grid(f"{name}, sheet {title}" if len(sheets) > 1 else name, rows) for title, rows in sheets if rows]


def _inspect(data: bytes) -> bool:
    """Refuse what would take long to parse. Returns whether there is any formula."""
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        if sum(entry.file_size for entry in archive.infolist()) > MAX_UNPACKED:
            raise SheetError(f"Unpacked, the workbook is larger than {MAX_UNPACKED // 1_000_000} MB.")
        parts = []
        for entry in archive.infolist():
            with archive.open(entry) as file:
                parts.append(file.read(entry.file_size + 1))  # No further, whatever the stream holds.
    if any(b"<!ENTITY" in part for part in parts):
        raise SheetError(_DAMAGED)
    if any(len(_ELEMENT.findall(part)) > MAX_CELLS for part in parts):
        raise SheetError(_TOO_LARGE)
    return any(map(_FORMULA.search, parts))


def _sheets(data: bytes, *, formulas: bool) -> Iterator[tuple[str, list[Row] | None]]:
    """A hidden sheet has None for its rows."""
    values = load_workbook(io.BytesIO(data), read_only=True, data_only=True, keep_links=False, rich_text=True)
    typed = load_workbook(io.BytesIO(data), read_only=True, keep_links=False) if formulas else None
    room = 4 * MAX_CELLS  # With the gaps between them.
    for sheet in values.worksheets:
        if sheet.sheet_state != "visible":
            yield tidy(sheet.title), None
            continue
        rows = []
        pairs = zip(_cells(sheet), _cells(typed[sheet.title]) if typed else repeat(()), strict=False)
        for number, (cells, twins) in enumerate(pairs, 1):
            room -= len(cells)
            if room < 0 or number > _EXCEL_ROWS:
                raise SheetError(_TOO_LARGE)
            read = [_cell(cell, formula=bool(twins) and twins[at].data_type == "f") for at, cell in enumerate(cells)]
            if any(cell.text for cell in read[MAX_COLUMNS:]):
                raise SheetError(f"Row {number} has more than {MAX_COLUMNS} columns.")
            if any(cell.text for cell in read):
                rows.append(Row(number, read[:MAX_COLUMNS]))
                refuse_long(len(rows))
        yield tidy(sheet.title), rows


def _cells(sheet: Any) -> Any:
    sheet.reset_dimensions()  # Some programs state a size that leaves rows out.
    return sheet.iter_rows()


def _cell(cell: Any, *, formula: bool) -> Cell:
    value = cell.value
    if value is None:
        return Cell("=", fault=_UNCALCULATED) if formula and cell.data_type != "str" else Cell()
    if cell.data_type == "d":
        return Cell(str(value), fault=_DATE)
    if cell.data_type == "e":
        return Cell(str(value), fault=f"The cell shows the error {value}. Mend its formula, or type the value.")
    if isinstance(value, bool):
        return Cell("yes" if value else "no")
    if isinstance(value, int | float) and math.isfinite(value):
        return _number(float(value), cell.number_format or "General")
    text = "".join(map(_run, value)) if isinstance(value, CellRichText) else str(value)
    return Cell(cleaned(tidy(unescape(text))))


def _run(run: str | TextBlock) -> str:
    """A raised footnote mark must not become a further digit."""
    raised = isinstance(run, TextBlock) and run.font.vertAlign == "superscript"
    return str(run).translate(_RAISED) if raised else str(run)


def _number(value: float, formats: str) -> Cell:
    layout = formats.split(";")[0]
    digits = _FORMAT_PIECE.sub("", layout)
    if "%" in digits or re.search(r"[0#],+(?![0#,?])", digits):
        return Cell(f"{value:.15g}", fault=_SCALED)
    if value.is_integer() and re.fullmatch(r"0[-0 .\\\"]*0", layout) and "." not in digits:
        figures = iter(f"{value:0{layout.count('0')}.0f}")  # A stock number, shown with its zeros.
        shown = "".join(next(figures) if mark == "0" else mark for mark in layout if mark not in '\\"')
        return Cell(shown + "".join(figures), value)
    # A built-in format shows the reader's own currency, whichever that is.
    pieces = () if is_builtin(formats) else _FORMAT_PIECE.findall(layout)
    return Cell(f"{value:.15g}", value, tidy("".join(map("".join, pieces))))
