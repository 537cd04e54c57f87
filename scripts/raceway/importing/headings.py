"""Find the row of headings, and tell from it what kind of table this is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from calc_core.publishing.columns import PART, Column
from calc_core.quantities.units import dimension_of
from calc_core.sheets.rows import Row
from raceway.importing import columns as known
from raceway.importing.amounts import dimension_for, is_bare_number
from raceway.importing.columns import PRICES, RATINGS
from raceway.importing.grid import TITLE_ROWS, is_guidance
from raceway.importing.price_lists.headings import PRICE, is_heading_row, meanings
from raceway.kinds import TABLES

_BRACKETED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]][ :*]*")
_GAP = re.compile(r"[\s_.,:*-]+|(?<=[a-z])(?=[A-Z][a-z])|(?=/)")
_LONGEST = 1000
_LIKENESS = 0.85
_OFFERED = {"stock", "price", "lead_time"}
# A price list may well give these, which are not meant as ratings.
_OF_ANY_GOODS = {"mass", "length", "width", "height", "bore", "diameter", "outside_diameter"}


class Heading(NamedTuple):
    at: int
    text: str
    name: str  # Without the unit.
    unit: str
    column: Column | None = None


@dataclass(frozen=True)
class Header:
    kind: str
    row: Row
    headings: Sequence[Heading]

    @property
    def columns(self) -> dict[str, Heading]:
        return {each.column.key: each for each in reversed(self.headings) if each.column}

    @property
    def has_offers(self) -> bool:
        return bool(_OFFERED & self.columns.keys())


def plain(text: str) -> str:
    """A name, however it is cased, spaced or joined."""
    return "".join(filter(str.isalnum, text.casefold()))


def word_of(column: Column, text: str) -> str:
    spelt = (word for word, spellings in column.words.items() if plain(text) in map(plain, spellings.split(",")))
    return next(spelt, "")


@cache
def _names(kind: str) -> dict[str, Column]:
    if kind == PRICES:
        columns = known.PRICE_COLUMNS
    else:
        columns = (*(known.rating_columns() if kind == RATINGS else known.family_columns(kind)), *known.OFFER)
    # The key of an outline figure is a bare letter, whose meaning differs from maker to maker.
    spelt = ((c, (c.label, *c.also.split(","), c.key if len(c.key) > 5 else "")) for c in reversed(columns))
    return {plain(name): column for column, names in spelt for name in names if name}


def _splits(text: str) -> Iterator[tuple[str, str, bool]]:
    """Each way to part a name from a unit, and whether brackets make that certain."""
    if match := _BRACKETED.fullmatch(text):
        yield match[1], match[2].strip(), True
    yield text, "", True
    for gap in reversed(list(_GAP.finditer(text[:100]))):
        yield text[: gap.start()], re.sub(r"(?i)^in[ _](?=.)", "", text[gap.end() :]).replace("_", " "), False


def _is_unit_of(column: Column, unit: str) -> bool:
    if column.key in ("price", "lead_time"):
        return bool(re.match(r"(?i)[$€£¥/]|(per|each|[a-z]{3}|days|weeks|working days)\b", unit))
    return bool(column.unit and dimension_for(column.unit).find(unit))


def _heading(at: int, text: str, kind: str) -> Heading:
    if len(text) > _LONGEST:
        return Heading(at, text, text, "")
    for name, unit, certain in _splits(text):
        column = _names(kind).get(plain(name))
        if column and (certain or _is_unit_of(column, unit)):
            return Heading(at, text, name, unit, column)
    name, unit, _ = next(_splits(text))
    return Heading(at, text, name, unit) if dimension_of(unit) else Heading(at, text, text, "")


def _header(row: Row, kind: str) -> Header:
    return Header(kind, row, [_heading(at, cell.text, kind) for at, cell in enumerate(row.cells) if cell.text])


def _recognise(row: Row) -> Header | None:
    families = [header for kind in TABLES if PART in (header := _header(row, kind)).columns]
    prices, ratings = _header(row, PRICES), _header(row, RATINGS)
    name = prices.columns.get(PART)
    first = min(families, key=lambda header: header.columns[PART].at, default=None)
    if first and len(first.columns) > 1 and (name is None or first.columns[PART].at < name.at):
        has_price = any(PRICE in meanings(cell.text) for cell in row.cells)
        is_price_list = first.columns.keys() <= {PART, "description", *(column.key for column in known.OFFER)}
        return replace(first, kind=PRICES) if is_price_list and (first.has_offers or has_price) else first
    is_priced = is_heading_row(row)
    if name is None:
        return prices if is_priced else None
    for kind, table in TABLES.items():
        if table.signature and table.signature in (header := _header(row, kind)).columns:
            return replace(header, headings=[name if each.at == name.at else each for each in header.headings])
    figures = {key for key, each in ratings.columns.items() if each.column and each.column.is_figure}
    is_priced = is_priced or prices.has_offers
    if figures - (_OF_ANY_GOODS if is_priced else set()):
        return ratings
    return prices if is_priced else None


def find_header(rows: Sequence[Row], named: Sequence[str] = (), *, loosely: bool = False) -> Header | None:
    """``named`` are the headings or letters that the user gives. ``loosely``, no heading need be that of the codes."""
    rows = [row for row in rows[:TITLE_ROWS] if not is_guidance(row) and len(row.cells) > 1]
    wanted = {plain(name) for name in named} - {""}
    if row := next((row for row in rows if wanted and wanted <= {plain(cell.text) for cell in row.cells}), None):
        return _recognise(row) or Header(PRICES, row, ())
    if not loosely:
        return _fullest(rows)
    found = [row for row in rows if is_heading_row(row, named=False) or wanted & {plain(c.text) for c in row.cells}]
    if not found and rows and len(wanted) > 1:  # With letters alone, the table starts at the first row that is full.
        first = max(rows, key=lambda row: len(row.cells))
        is_data = _has_figure(first) or any(_has_figure(row) for row in rows if row.number < first.number)
        top = next((row for row in rows if _has_figure(row)), first)
        found = [first._replace(number=top.number - 1, cells=[]) if is_data else first]
    return Header(PRICES, found[0], ()) if found else None


def _fullest(rows: Sequence[Row]) -> Header | None:
    """The first headings, unless they are a line of a report's own head, such as “Article | all | Prices | net”."""
    for at, row in enumerate(rows):
        if header := _recognise(row):
            later = (each for each in rows[at + 1 :] if is_heading_row(each)) if header.kind == PRICES else iter(())
            fuller = next(later, None)
            is_head = fuller and not any(each.number < fuller.number and _has_figure(each) for each in rows[at + 1 :])
            return _recognise(fuller) if fuller and is_head and len(fuller.cells) > len(row.cells) else header
    return None


def _has_figure(row: Row) -> bool:
    return any(is_bare_number(cell.text) for cell in row.cells)


def known_headings(header: Header) -> int:
    known = sum(bool(meanings(cell.text)) for cell in header.row.cells) if header.kind == PRICES else 0
    return max(len(header.columns), known, int(len(header.row.cells) > 1))


def meant(heading: Heading, header: Header) -> Column | None:
    """The column that an unknown heading was probably meant for, whose figures would then go unchecked."""
    absent = {name: column for name, column in _names(header.kind).items() if column.key not in header.columns}
    name = plain(heading.name)
    close = get_close_matches(name, absent, n=1, cutoff=_LIKENESS)
    begun = [
        each
        for each, column in absent.items()
        if (column.key == "price" and each in name) or (" " in column.label and name.startswith(plain(column.label)))
    ]
    turning = ["speedlimit"] if "speedlimit" in absent and dimension_for("rpm").find(heading.unit) else []
    return next((absent[each] for each in (*close, *begun, *turning)), None)
