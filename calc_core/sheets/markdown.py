"""Markdown as rows."""

import re

from calc_core.sheets.rows import Cell, Row, tidy

_RULE = re.compile(r"[-:| ]*-[-:| ]*")


def has_table(text: str) -> bool:
    return any("|" in line and _RULE.fullmatch(line) for line in text.splitlines())


def rows(text: str, most: int) -> list[Row]:
    """The first ``most`` rows. A row of a table has its cells, and any other line is one cell."""
    found: list[Row] = []
    for number, line in enumerate(text.splitlines(), 1):
        if _RULE.fullmatch(line) and found:
            found[-1] = found[-1]._replace(is_heading="|" in line)
        elif line.strip("| "):
            plain = re.sub(r"\*\*|`|\[|\]\([^)]*\)", "", line)
            found.append(Row(number, [Cell(tidy(each)) for each in plain.strip("| ").split("|")]))
    return found[:most]
