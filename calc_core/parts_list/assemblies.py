"""Assemblies in a table: a row with a quantity, and its parts indented below it."""

import re
from collections.abc import Sequence

from calc_core.parts_list.columns import Column, Columns, cell_of
from calc_core.sheets.rows import Row

BRANCHES = "↳└├│─╰→⤷"  # Drawn before the name of an assembly's part.

_OUTLINE = re.compile(r"[0-9]{1,4}(?:\.[0-9]{1,4})*")
_AS_POINTS = str.maketrans(",-/", "...")
_LEVEL = re.compile(r"[.+* -]*([0-9]{1,2})")


def parents_in(rows: Sequence[Row], columns: Columns) -> dict[int, Row]:
    """The assembly of each row that has one, by the row's number."""
    for column in columns.every:
        is_position = column.role == "position" or (column.at == 0 and column.role in ("", "name", "level"))
        if is_position and column is not columns.quantity and (parents := _by_position(rows, column.at)):
            return parents
    if level := columns.first("level"):
        matches = (_LEVEL.fullmatch(row.cell(level.at).text) for row in rows)
        return _by_depth(rows, [int(match[1]) if match else None for match in matches])
    if parent := columns.first("parent"):
        return _by_name(rows, columns, parent)
    names = (cell_of(row, columns.part) for row in rows)
    indents = [name.indent + len(name.text) - len(name.text.lstrip(BRANCHES + " ")) for name in names]
    return _by_depth(rows, [row.level for row in rows]) or _by_depth(rows, indents)


def _by_position(rows: Sequence[Row], at: int) -> dict[int, Row]:
    """2.1 is a part of 2, if it follows that or another of its parts."""
    parents: dict[int, Row] = {}
    above: list[tuple[str, Row]] = []
    for row in rows:
        position = row.cell(at).text.translate(_AS_POINTS).rstrip(".").removesuffix(".0")
        if _OUTLINE.fullmatch(position):
            while above and not position.startswith(above[-1][0] + "."):
                above.pop()
            if above:
                parents[row.number] = above[-1][1]
            above.append((position, row))
    return parents


def _by_name(rows: Sequence[Row], columns: Columns, parent: Column) -> dict[int, Row]:
    parents: dict[int, Row] = {}
    above: dict[str, Row] = {}
    for row in rows:
        if (name := row.cell(parent.at).text) and name in above:
            parents[row.number] = above[name]
        above |= {cell_of(row, each).text: row for each in (columns.part, columns.first("position"), *columns.details)}
    return parents


def _by_depth(rows: Sequence[Row], depths: Sequence[int | None]) -> dict[int, Row]:
    parents: dict[int, Row] = {}
    above: list[tuple[int, Row]] = []
    for row, depth in zip(rows, depths, strict=True):
        if depth is not None:
            while above and above[-1][0] >= depth:
                above.pop()
            if above:
                parents[row.number] = above[-1][1]
            above.append((depth, row))
    return parents
