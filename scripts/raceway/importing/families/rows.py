"""A row of a family's table as a record: its values by key, in the catalogue's units. An empty cell is None."""

import math
import re
from typing import Any

from calc_core.publishing.columns import PART, Column
from calc_core.publishing.records import Record, capitals, parted
from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import INCH
from raceway.importing.amounts import convert, dimension_for, is_bare_number
from raceway.importing.columns import OFFER
from raceway.importing.headings import Heading
from raceway.importing.ratings import size_text
from raceway.importing.table import Line

EXTRA = "+"  # Starts the key of a column that is only shown. The rest is its heading.
EXTRA_UNITS = ("mm", "N", "kg", "kg/m", "N·m", "rpm", "deg", "°C", "m/s", "HRC")
MAX_DESIGNATION = 40


def read_record(line: Line) -> Record | None:
    record: Record = {PART: capitals(line.name())}
    for heading in line.table.header.headings:
        if heading.column and heading.column.key != PART and heading.column not in OFFER:
            record[heading.column.key] = _value(line, heading.column)
        elif heading in line.table.extras:
            record |= _extra(line, heading)
    if not parted(record[PART]) or len(record[PART]) > MAX_DESIGNATION:
        shape = f"letters and then a size, such as XY 52, with at most {MAX_DESIGNATION} of A to Z, 0 to 9 and . / -"
        line.fault(PART, f"{quoted(line.text(PART))} cannot be a designation. That is {shape}.")
        return None
    return record


def _value(line: Line, column: Column) -> Any:
    if column.curve:
        return line.curve(column)
    if column.is_list:
        return _sizes(line, column.key)
    if column.unit is not None:
        return line.figure(column.key, column.unit)
    return (line.word(column.key) if column.words else line.text(column.key)) or None


def _sizes(line: Line, key: str) -> list[str] | None:
    """Each with its unit. One that is written after the last holds for those that have none."""
    cell, unit, sizes = line.cell(key), line.table.columns[key].unit, []
    try:
        if cell.number is not None:
            measures = [(cell.number, cell.sign or unit)]
        else:
            items = [item.strip() for item in re.split(r";|, ", cell.text) if item.strip()]
            read = line.table.numerals.measure
            unit = unit or (read(items[-1], "")[1] if items else "")
            measures = [read(item, unit) for item in items]
        for value, written in measures:
            if not (mm := convert(value, written, "mm")) > 0:
                raise UnreadableError("A size must be more than zero.")
            sizes.append(size_text(mm, inch=math.isclose(mm, value * INCH)))
    except UnreadableError as error:
        line.fault(key, f"{error} Put ; between sizes.")
        return None
    return list(dict.fromkeys(sizes)) or None


def _extra(line: Line, heading: Heading) -> Record:
    """A number where the cell holds one alone. Anything else, and what looks like a reference, stays as typed."""
    cell = line.cell(heading)
    unit = next((each for each in EXTRA_UNITS if dimension_for(each).find(heading.unit)), "")
    key = EXTRA + (f"{heading.name} ({unit or heading.unit})" if heading.unit else heading.text)
    is_reference = not heading.unit and re.fullmatch(r"0[0-9]+|[0-9]{6,}", cell.text)
    if is_reference or not is_bare_number(cell.text):
        return {
            key: f"{cell.text} {heading.unit}" if cell.text and unit not in ("", heading.unit) else cell.text or None
        }
    if cell.sign and not unit:
        return {key: f"{cell.text} {cell.sign}"}
    return {key: line.figure(heading if unit else heading._replace(unit=""), unit)}
