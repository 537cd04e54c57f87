"""From a file to the tables in it."""

from pathlib import Path

from calc_core.quantities.display import quoted
from calc_core.sheets.rows import MAX_BYTES, SheetError
from calc_core.sheets.text import refuse_large
from calc_core.sheets.workbook import is_workbook
from raceway.importing.grid import TITLE_ROWS, Grid
from raceway.importing.headings import find_header
from raceway.importing.report import Place, Report
from raceway.importing.table import Table
from raceway.importing.text_files import read_text
from raceway.importing.workbooks import read_workbook

_WANTED = (
    "Prices need “Code” and one of “Price”, “Stock number” or “Lead time”; ratings need “Part” and a figure such as "
    "“Rated thrust (N)”; a family's first heading is its kind, such as “Roller”. --template writes each of them."
)


def read_tables(path: Path, encoding: str | None, decimal: str | None, report: Report) -> list[Table]:
    name = str(path)
    try:
        with path.open("rb") as file:
            data = file.read(MAX_BYTES + 1)
        refuse_large(len(data))
        grids = read_workbook(name, data, report) if is_workbook(data) else [read_text(name, data, encoding, report)]
    except (SheetError, OSError) as error:
        why = f"The file cannot be read: {error.strerror}" if isinstance(error, OSError) else str(error)
        report.fault(Place(name), why)
        return []
    headed = [(grid, find_header(grid.rows)) for grid in grids if grid.rows]
    if not headed:
        report.fault(Place(name), "The file is empty.")
    tables = [Table(grid, header, decimal, report) for grid, header in headed if header]
    for grid, header in headed:
        if not header and tables:
            report.note(Place(grid.name), "It has no headings that are known, and is passed over.")
        elif not header:
            _unknown(grid, report)
    return tables


def _unknown(grid: Grid, report: Report) -> None:
    row = max(grid.rows[:TITLE_ROWS], key=lambda row: sum(bool(cell.text) for cell in row.cells))
    seen = ", ".join([quoted(cell.text) for cell in row.cells if cell.text][:6])
    report.fault(Place(grid.name, row.number), f"These are not headings of a known table: {seen}. {_WANTED}")
