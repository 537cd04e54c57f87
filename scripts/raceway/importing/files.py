"""From files to the tables in them, each with its row of headings."""

import re
from collections.abc import Iterator, Sequence
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from calc_core.quantities.display import quoted
from calc_core.sheets import workbook
from calc_core.sheets.collecting import Tally
from calc_core.sheets.rows import Limits, Row, SheetError
from calc_core.sheets.text import refuse_large
from raceway.importing.columns import PRICES
from raceway.importing.grid import LIMITS, MAX_ROWS, TITLE_ROWS, TOO_LONG, Grid, cleaned, is_guidance
from raceway.importing.headings import Header, find_header
from raceway.importing.price_lists.headings import CODE, STOCK, meanings
from raceway.importing.price_lists.sayings import is_lone, sayings
from raceway.importing.progress import Progress
from raceway.importing.report import Place, Report, some
from raceway.importing.text_files import read_text

_WANTED = (
    "Prices need “Code” and one of “Price”, “Stock number” or “Lead time”, or else --column code=HEADING and --column "
    "price=HEADING; ratings need “Part” and a figure such as “Rated thrust (N)”; a family's first heading is its kind, "
    "such as “Roller”. --template writes each of them."
)
_FIGURE = re.compile(r"\W*[0-9]")
_ROW_BYTES = 40  # About what a row takes in a file, by which a long wait is foreseen.


class Reading(NamedTuple):
    """How the user asks for the files to be read."""

    encoding: str | None = None
    sheets: Sequence[str] = ()
    headings: Sequence[str] = ()  # Of the columns that are named.


def read_files(paths: Sequence[Path], how: Reading, report: Report, progress: Progress) -> list[tuple[Grid, Header]]:
    """The limits hold for all the files together, since all are in memory at once."""
    tables: list[tuple[Grid, Header]] = []
    tally, rows, names = Tally(LIMITS, "import"), 0, list[str]()
    for path in paths:
        limits = tally.left()
        try:
            grids = _grids(path, how, limits, names, report, progress)
            for row in () if path is paths[-1] else (row for grid in grids for row in grid.rows):
                tally.add_row(row.cells)
        except (SheetError, OSError) as error:
            why = f"The file cannot be read: {error.strerror}" if isinstance(error, OSError) else str(error)
            report.fault(Place(str(path)), why + " That is what the files before it leave." * _is_shared(why, limits))
            continue
        for grid, header in _headed(str(path), grids, how, report):
            rows += sum(row.number > header.row.number and not is_guidance(row) for row in grid.rows)
            if rows > MAX_ROWS:
                report.fault(Place(grid.name), TOO_LONG)
                report.stop_if_faulty()
            tables.append((grid, header))
    for name in how.sheets:
        if name.casefold() not in map(str.casefold, names):
            there = f"There are {some([*map(quoted, names)])}." if names else "Only a workbook has sheets."
            report.fault(Place("--sheet"), f"No sheet is named {quoted(name)}. {there}")
    return tables


def _is_shared(why: str, limits: Limits) -> bool:
    counts = (limits.cells, limits.different, limits.characters)
    return limits != LIMITS and any(f"more than {count} " in why for count in counts)


def _grids(
    path: Path, how: Reading, limits: Limits, names: list[str], report: Report, progress: Progress
) -> list[Grid]:
    """It adds the names of the sheets to ``names``."""
    name = str(path)
    refuse_large(path.stat().st_size, limits)
    with path.open("rb") as file:
        data = file.read(limits.bytes + 1)
    refuse_large(len(data), limits)
    progress.start(f"Reading {path.name}", len(data) // _ROW_BYTES)
    if not workbook.is_workbook(data):
        grid = progress.follow(read_text(name, data, how.encoding, how.headings, limits, report))
        if not grid.rows:
            raise SheetError("The file is empty.")
        return [grid]
    if not (sheets := progress.follow(workbook.sheets(data, limits))):
        raise SheetError("The file is empty.")
    names += (sheet.name for sheet in sheets)
    wanted = [name.casefold() for name in how.sheets]
    taken = [sheet for sheet in sheets if (sheet.name.casefold() in wanted if wanted else not sheet.hidden)]
    if not wanted and (hidden := [quoted(sheet.name) for sheet in sheets if sheet.hidden]):
        message = f"Hidden sheets are passed over, unless --sheet names them: {some(hidden)}."
        (report.note if taken else report.fault)(Place(name), message)
    if any(sheet.is_cut for sheet in taken):
        raise SheetError(TOO_LONG)
    for row in (row for sheet in taken for row in sheet.rows if not row.text.isascii()):
        row.cells[:] = (
            cell if (text := cleaned(cell.text)) == cell.text else cell._replace(text=text) for cell in row.cells
        )
    return [
        Grid(f"{name}, sheet {each.name}" if sheets[1:] else name, each.rows, each.hidden_columns) for each in taken
    ]


def _headed(name: str, grids: Sequence[Grid], how: Reading, report: Report) -> Iterator[tuple[Grid, Header]]:
    headers = [find_header(grid.rows, how.headings) for grid in grids]
    if not any(headers):
        headers = [find_header(grid.rows, how.headings, loosely=True) for grid in grids]
    bare = [grid for grid, header in zip(grids, headers, strict=True) if not header]
    if bare and any(headers):
        sheets = some([quoted(grid.name.removeprefix(f"{name}, sheet ")) for grid in bare])
        report.note(Place(name), f"Sheets with no headings that are known are passed over: {sheets}.")
    elif bare:
        _unknown(max(bare, key=lambda grid: len(grid.rows)), report)
    for grid, header in zip(grids, headers, strict=True):
        if header:
            yield from _tables(grid, header) if header.kind == PRICES and not how.headings else [(grid, header)]


def _tables(grid: Grid, first: Header) -> list[tuple[Grid, Header]]:
    """Other headings below a price list start another table. The sheet's titles hold for each."""
    rows, top = grid.rows, grid.rows.index(first.row)
    starts, latest = [(top, first)], top
    for at in range(top + 1, len(rows)):
        if _may_head(row := rows[at]) and at > latest + 1:
            latest = at
            if row.text.casefold() != starts[-1][1].row.text.casefold() and (header := find_header([row])):
                starts.append((at, header))
    if len(starts) == 1:
        return [(grid, first)]
    cuts = [top]
    for at, _ in starts[1:]:
        cuts.append(next(each for each in range(at, top, -1) if not is_lone(rows[each - 1])))
    part = grid._replace(is_part=True, sayings=sayings(rows))
    return [
        (part._replace(rows=rows[:top] + rows[start:end]), header)
        for (start, end), (_, header) in zip(pairwise([*cuts, len(rows)]), starts, strict=True)
    ]


def _may_head(row: Row) -> bool:
    if row.hidden or any(_FIGURE.match(cell.text) for cell in row.cells):
        return False
    names = [cell.text for cell in row.cells if cell.text and not cell.text[-1].isdigit()]
    return any(CODE in (meant := meanings(name)) or STOCK in meant for name in names[:5])


def _unknown(grid: Grid, report: Report) -> None:
    row = max(grid.rows[:TITLE_ROWS], key=lambda row: sum(bool(cell.text) for cell in row.cells))
    seen = ", ".join([quoted(cell.text) for cell in row.cells if cell.text][:6])
    report.fault(Place(grid.name, row.number), f"These are not headings of a known table: {seen}. {_WANTED}")
