"""Part a sheet's rows into its tables, each under its own headings."""

import re
from collections.abc import Sequence
from itertools import pairwise, zip_longest
from typing import NamedTuple

from calc_core.parts_list.headings import PARTS, QUANTITIES, heading_of
from calc_core.parts_list.lines import PIECES
from calc_core.parts_list.units import is_unit
from calc_core.quantities.units import dimension_of
from calc_core.sheets.rows import EMPTY, Row

NUMBER = re.compile(rf"[x×]? ?[0-9][0-9.,' ]*+(?:[x×]|{PIECES})?", re.IGNORECASE)

_MOST_SIDE_BY_SIDE = 8


class Table(NamedTuple):
    heading: Row | None  # None for the rows above the first headings.
    rows: list[Row]


def filled(row: Row) -> int:
    return sum(1 for cell in row.cells if cell.text or cell.struck)


def is_heading(row: Row, *, is_set_off: bool = True) -> bool:
    """Straight after a row of data, only plain words for a quantity start another table."""
    texts = [cell.text for cell in row.cells if cell.text]
    if row.is_heading and len(row.cells) > 1 and not any(character.isdigit() for character in row.text):
        return True
    numbers = sum(bool(NUMBER.fullmatch(text)) for text in texts)
    if len(texts) < 2 or (numbers and not is_set_off):
        return False
    headings = [each for text in texts if (each := heading_of(text)).role]
    has_part = any(each.role in PARTS for each in headings)
    counts = [each for each in headings if each.role in QUANTITIES]
    sure = [each for each in counts if each.role != "count"]
    if numbers:  # Such as the sizes of a machine, each over its quantities.
        return sum(each.is_whole for each in headings) >= 2 and any(e.is_whole and e.role in PARTS for e in headings)
    if any(each.is_whole or has_part for each in sure):
        return True
    if is_set_off:
        return len(headings) >= 2 and (has_part or bool(counts)) and 2 * len(headings) >= len(texts)
    return has_part and any(each.is_whole for each in counts) and sum(each.is_whole for each in headings) >= 2


def tables_in(rows: Sequence[Row]) -> list[Table]:
    tables, last = [Table(None, [])], None
    for row, below in zip_longest(rows, rows[1:]):
        is_set_off = tables[-1].heading is None or last is None or row.number > last.number + 1 or filled(last) == 1
        is_first = len(tables) == 1 and (last is None or filled(last) == 1 or row.number > last.number + 1)
        if is_heading(row, is_set_off=is_set_off) or (is_first and below and _heads_numbers(row, below)):
            tables.append(Table(row, []))
        elif (heading := tables[-1].heading) and not tables[-1].rows and _holds_units(row):
            tables[-1] = Table(_with_units(heading, row), [])
        else:
            tables[-1].rows.append(row)
        last = row
    return [half for table in tables if table.rows or table.heading for half in _side_by_side(table)]


def _heads_numbers(row: Row, below: Row) -> bool:
    """Headings in any language show by having words where the next row has a number."""
    if filled(row) < 2 or filled(below) > filled(row) or any(map(str.isdigit, row.text)) or len(row.text) > 200:
        return False
    return any(NUMBER.fullmatch(cell.text) and row.cell(at).text for at, cell in enumerate(below.cells))


def _holds_units(row: Row) -> bool:
    units = [unit for cell in row.cells if (unit := cell.text.strip("()[]-–"))]
    return bool(row.text) and all(dimension_of(unit) or is_unit(unit) or unit in "€$£" for unit in units)


def _with_units(heading: Row, units: Row) -> Row:
    cells = [
        cell._replace(text=f"{cell.text} ({unit})") if (unit := units.cell(at).text.strip("()[]-–")) else cell
        for at, cell in enumerate(heading.cells)
    ]
    return heading._replace(cells=cells, number=units.number)


def _side_by_side(table: Table) -> list[Table]:
    """Headings that start again further right or after a gap, each time with a part and a quantity, head a table."""
    if not table.heading:
        return [table]
    texts = [cell.text.casefold() for cell in table.heading.cells]
    first = next(filter(None, texts), "")
    again = [at for at, text in enumerate(texts) if text == first]
    after_gaps = [at for at, text in enumerate(texts) if text and not (at and texts[at - 1])]
    spans = list(pairwise([*(after_gaps if len(after_gaps) > 1 else again), len(texts)]))
    roles = [{heading_of(text).role for text in texts[start:end]} for start, end in spans]
    if not 2 <= len(spans) <= _MOST_SIDE_BY_SIDE or any(
        each.isdisjoint(PARTS) or each.isdisjoint(QUANTITIES) for each in roles
    ):
        return [table]

    def cut(row: Row, start: int, end: int) -> Row:
        return row._replace(cells=[EMPTY] * start + row.cells[start:end])

    return [
        Table(cut(table.heading, *span), [part for row in table.rows if filled(part := cut(row, *span))])
        for span in spans
    ]
