"""The rows of a ``<table>`` that stands in Markdown."""

import re
from collections.abc import Iterator

from calc_core.sheets.cells import styled
from calc_core.sheets.collecting import merged
from calc_core.sheets.marks import Marks
from calc_core.sheets.rows import EMPTY, MAX_COLUMNS, Cell, Row

_TAG = re.compile(r"<(/?)(tr|td|th|table)(?=[\s>])([^<>]*+)>|\Z", re.IGNORECASE)
_SPANS = {way: re.compile(way + r"span\s?=\s?[\"']?([0-9]{1,5})", re.IGNORECASE) for way in ("row", "col")}
_MARKDOWN = re.compile(r"\n\n|\]\(|\*\*|~~")
_STRUCK = re.compile("line-through", re.IGNORECASE)


def rows(html: str, number: int, marks: Marks) -> Iterator[Row]:
    """``number`` is that of its first line. Each tag gives a row, most of them empty, so that no step is long."""
    cells: list[Cell] = []
    above: dict[int, tuple[int, Cell]] = {}  # By column: how many more rows a cell spans, and what it gives them.
    opened: re.Match[str] | None = None
    start, at, is_struck, is_heading = number, 0, False, True
    for tag in _TAG.finditer(html):
        text, name = html[at : tag.start()], (tag[2] or "table").lower()
        if opened:
            _fill(cells, above)
            cell = marks.cell(text.strip(" \t\n"), is_markdown=bool(_MARKDOWN.search(text)))
            cell = styled(cell, struck=is_struck or bool(_STRUCK.search(opened[3])), indent=0)
            down, across = (int(found[1]) if (found := span.search(opened[3])) else 1 for span in _SPANS.values())
            is_heading &= opened[2].lower() == "th" or cell is EMPTY
            if cell is not EMPTY or len(cells) < MAX_COLUMNS:
                for each in [cell] + [EMPTY] * (min(across, MAX_COLUMNS - len(cells)) - 1):
                    if down > 1:
                        above[len(cells)] = (down - 1, merged(each))
                    cells.append(each)
        elif text.strip() and not cells:  # A caption.
            yield Row(number, [marks.cell(text.strip())])
        number += html.count("\n", at, tag.end())
        at, opened = tag.end(), tag if name in ("td", "th") and not tag[1] else None
        if cells and (name in ("tr", "table") or len(cells) > MAX_COLUMNS):
            for column in sorted(above):
                if column >= len(cells):
                    cells += [EMPTY] * (column - len(cells))
                    _fill(cells, above)
            yield Row(start, cells, is_heading=is_heading)
            cells, is_heading = [], True
        else:
            yield Row(number, [])
        if name == "tr":
            start, is_struck = number, bool(_STRUCK.search(tag[3]))


def _fill(cells: list[Cell], above: dict[int, tuple[int, Cell]]) -> None:
    while len(cells) in above:
        left, cell = above.pop(len(cells))
        if left > 1:
            above[len(cells)] = (left - 1, cell)
        cells.append(cell)
