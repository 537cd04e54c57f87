"""Find the row of headings, and tell from it what kind of table this is."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from difflib import get_close_matches
from functools import cache
from typing import NamedTuple

from calc_core.publishing.columns import PART, Column
from calc_core.quantities.units import dimension_of
from raceway.importing import columns as known
from raceway.importing.amounts import dimension_for
from raceway.importing.columns import PRICES, RATINGS
from raceway.importing.grid import TITLE_ROWS, Row
from raceway.kinds import TABLES

_BRACKETED = re.compile(r"(.*?) ?[(\[]([^()\[\]]*)[)\]][ :*]*")
_GAP = re.compile(r"[\s_.,:*-]+|(?<=[a-z])(?=[A-Z][a-z])|(?=/)")
_LIKENESS = 0.85
_OFFERED = {"stock", "price", "lead_time"}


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
        is_price_list = first.columns.keys() <= {PART, "description", *(column.key for column in known.OFFER)}
        return replace(first, kind=PRICES) if is_price_list and first.has_offers else first
    if name is None:
        return None
    for kind, table in TABLES.items():
        if table.signature and table.signature in (header := _header(row, kind)).columns:
            return replace(header, headings=[name if each.at == name.at else each for each in header.headings])
    figures = {key for key, each in ratings.columns.items() if each.column and each.column.is_figure}
    # A price list may well give a weight or a length, which is not meant as a rating.
    if figures - ({"mass", "length", "bore", "outside_diameter"} if prices.has_offers else set()):
        return ratings
    return prices if prices.has_offers else None


def find_header(rows: Sequence[Row]) -> Header | None:
    return next(filter(None, (_recognise(row) for row in rows[:TITLE_ROWS] if not row.is_guidance)), None)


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
