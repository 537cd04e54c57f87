"""A template as an xlsx or a CSV file, in which no text can become a formula."""

import io
import re
from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from openpyxl import Workbook
from openpyxl.styles import Alignment, Font, PatternFill
from openpyxl.worksheet.worksheet import Worksheet

from calc_core.publishing.columns import Column
from calc_core.quantities.display import printable
from calc_core.sheets.rows import column_letter
from calc_core.sheets.writing import Cell, write_csv
from raceway.errors import CommandError
from raceway.importing.draft import Draft
from raceway.importing.report import Report
from raceway.importing.table import NOT_APPLICABLE, PUBLISHED
from raceway.importing.templates import Sheet, template

_GREY = Font(color="666666", italic=True)


def write_template(folder: Path, kind: str, out: Path, decimal: str | None = None) -> None:
    """A file that exists is never overwritten."""
    if out.suffix.lower() not in (".xlsx", ".csv"):
        raise CommandError(f"Name a file that ends in .xlsx or .csv, not {out}.")
    if out.exists():
        raise CommandError(f"{out} exists already, and is left as it is. Name another file, or delete that one.")
    is_text = out.suffix.lower() == ".csv"
    sheets = template(kind, Draft(folder, Report()), one_sheet=is_text)
    if not sheets:
        raise CommandError("The families that this edition shows lack no figure.")
    content = _csv(sheets[0], comma=decimal == "comma") if is_text else _workbook(sheets)
    with out.open("xb") as file:
        file.write(content)


def _rows(sheet: Sheet, *, comma: bool = False) -> Iterator[list[Any]]:
    yield from ([f"# {line}"] for line in sheet.guidance)
    yield [column.heading for column in sheet.columns]
    yield [f"# {sheet.columns[0].help or 'Hints'}", *(column.help or None for column in sheet.columns[1:])]
    for row in sheet.rows:
        cells = ((column, row.get(column.key)) for column in sheet.columns)
        yield [_curve(cell, comma=comma) if column.curve and cell and ":" in cell else cell for column, cell in cells]


def _curve(text: str, *, comma: bool) -> str:
    """A fourth decimal keeps 1.125 from looking like thousands."""
    return re.sub(r"\b[1-9][0-9]{0,2}\.[0-9]{3}\b", r"\g<0>0", text).replace(".", "," if comma else ".")


def _csv(sheet: Sheet, *, comma: bool) -> bytes:
    def unmistakable(cell: Cell) -> Cell:
        """A fourth decimal keeps 1.125 from looking like thousands."""
        if isinstance(cell, float) and re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", f"{cell:.12g}"):
            return f"{cell:.4f}".replace(".", "," if comma else ".")
        return cell

    return write_csv(([*map(unmistakable, row)] for row in _rows(sheet, comma=comma)), decimal_comma=comma).encode()


def _workbook(sheets: Sequence[Sheet]) -> bytes:
    book, file = Workbook(), io.BytesIO()
    book.remove(book.worksheets[0])
    for sheet in sheets:
        _fill(book.create_sheet(sheet.title), sheet)
    book.save(file)
    return file.getvalue()


def _is_text(column: Column) -> bool:
    """Excel would drop a stock number's zeros, and make a date of 3/4."""
    return column.key == "bore" or column.is_list or (column.unit is None and not column.key.startswith("+"))


def _unit(column: Column) -> str | None:
    return None if column.key == "price" else column.unit


def _fill(page: Worksheet, sheet: Sheet) -> None:
    header = len(sheet.guidance) + 1
    for number, row in enumerate(_rows(sheet), 1):
        for at, value in enumerate(row):
            cell: Any = page.cell(number, at + 1, printable(value) if isinstance(value, str) else value)
            if isinstance(value, str):
                cell.data_type = "s"
            if number == header:
                cell.font, cell.fill = Font(bold=True), PatternFill("solid", fgColor="DDE5EE")
            elif number <= header + 1 or value in (PUBLISHED, NOT_APPLICABLE):
                cell.font = _GREY
            if number in (header, header + 1):
                cell.alignment = Alignment(wrap_text=True, vertical="top")
            elif number > header and _is_text(sheet.columns[at]) and not isinstance(value, int | float):
                cell.number_format = "@"
            elif number > header and isinstance(value, int | float) and (unit := _unit(sheet.columns[at])):
                cell.number_format = f'General" {unit}"'  # It keeps its unit if the heading is given another.
    for at, column in enumerate(sheet.columns):
        dimensions = page.column_dimensions[column_letter(at)]
        dimensions.width = min(40, max([15, *(len(str(row.get(column.key, ""))) for row in sheet.rows)]) + 2)
        if _is_text(column):
            dimensions.number_format = "@"
    page.freeze_panes = f"B{header + 1}"
