"""Comparing the catalogue with each form in which a figure is printed: table, pairing chart or sentence."""

import re
import unicodedata
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from calc_core.catalogue.parts import Json
from raceway.catalogue.compare.ledger import ABSENT, Address, Ledger
from raceway.catalogue.compare.text import FOOTNOTE_MARK, Grid, NotInSourceError, cell_value, numbers, squash

TOLERANCE = re.compile(r"[±+] ?[\d.]+")
HEADING_WORDS = re.compile(r"Ø outer|\b(Threading|Radial|Axial|Din|Dyn|Stat?|mm)\b")
UNIT_SPELLINGS = {"N·m": r"\bNm\b", "rpm": r"r\.p\.m|min ?⁻¹", "kg": r"\b[kK]g\b(?!/)"}
PROSE_KEYS = frozenset(
    {"summary", "description", "remarks", "label", "meaning", "note", "reason", "unconfirmed", "why"}
)


def compare_table(ledger: Ledger, table: Grid, columns: str, name: str = "{}") -> None:
    """Compare a table cell by cell, and its headings with the symbols, units and tolerances in the catalogue.

    ``columns`` gives the catalogue's key for each printed column, in printed order. ``-`` passes a column over.
    ``part`` is the designation, after ``name`` is formatted with it, and ``part=key`` a figure that also names
    the row. ``a/b`` is a cell of one or two values, of which one stands for both.
    """
    keys = columns.split()
    if len(keys) != len(table.head[0]):
        raise NotInSourceError(f"a table has {len(table.head[0])} columns, not the {len(keys)} of {columns!r}")
    naming = next(index for index, key in enumerate(keys) if key.partition("=")[0] == "part")
    headings: dict[Address, int] = {}
    for row in table.body:
        part = name.format(row[naming])
        if part not in ledger.family_of:
            ledger.mismatch((part,), "the source has this part and the catalogue does not")
            continue
        for index, (key, cell) in enumerate(zip(keys, row, strict=True)):
            for figure, printed in _cell_figures(key.removeprefix("part="), cell):
                for address in compare_cell(ledger, part, figure, printed):
                    headings[*address[:3], "columns", figure] = index
    for address, index in headings.items():
        _compare_heading(ledger, address, table.heading(index), table.group(index))


def _cell_figures(key: str, cell: str) -> list[tuple[str, float | str | None]]:
    if key in ("-", "part"):
        return []
    if "/" not in key:
        return [(key, cell_value(cell))]
    first, second = key.split("/")
    values = FOOTNOTE_MARK.sub("", cell).split() or [""]
    return [(first, cell_value(values[0])), (second, cell_value(values[-1]))]


def compare_cell(ledger: Ledger, part: str, key: str, printed: float | str | None) -> list[Address]:
    """Compare one figure of a part, and return where the catalogue holds it."""
    addresses = [each for each in ledger.find(ledger.family_of.get(part, ""), "rows", part, key) if each[1] == "tables"]
    if not addresses:
        ledger.mismatch((part, key), "the source has this figure and the catalogue does not")
    for address in addresses:
        held = ledger.values[address]
        ledger.compare("table cells", address, printed, squash(held) if isinstance(held, str) else held)
    return addresses


def _compare_heading(ledger: Ledger, column: Address, heading: str, group: str) -> None:
    heading = FOOTNOTE_MARK.sub("", heading)
    tolerance = TOLERANCE.search(heading)
    if tolerance or (*column, "tolerance") in ledger.values:
        ledger.compare("tolerances", (*column, "tolerance"), tolerance.group() if tolerance else ABSENT)
    if symbol := ledger.values.get((*column, "symbol")):
        printed = HEADING_WORDS.sub("", TOLERANCE.sub("", heading))
        ledger.compare("column symbols", (*column, "symbol"), _letters(printed), _letters(symbol))
    if unit := ledger.values.get((*column, "unit")):
        above = f"{group} {heading}"
        spelling = UNIT_SPELLINGS.get(unit, rf"\({re.escape(unit)}\)| {re.escape(unit)}$")
        ledger.compare("column units", (*column, "unit"), unit if re.search(spelling, above) else above)


def _letters(symbol: str) -> str:
    return re.sub(r"[\s_{}.]", "", unicodedata.normalize("NFKC", symbol))


def compare_fits(ledger: Ledger, part: str, printed: Iterable[str]) -> None:
    address = (ledger.family_of.get(part, ""), "parts", part, "fits")
    held = ledger.values.get(address, ())
    ledger.compare("lists of parts that fit", address, sorted(map(squash, printed)), sorted(map(squash, held)))


Chart = Mapping[str, Mapping[tuple[str, ...], float | bool | str]]
"""A pairing chart as printed: by row, then by the designations that head a column."""


def compare_chart(ledger: Ledger, family: str, table_id: str, chart: Chart) -> None:
    """Compare a combination table. A column that the print lacks must be null throughout."""
    address = (family, "combinations", table_id)
    tables = ledger.families.get(family, {}).get("combinations", ())
    table: Json = next((table for table in tables if table["id"] == table_id), {"columns": [], "rows": []})
    keys = {tuple(column["parts"]): column["key"] for column in table["columns"]}
    rows = {row["part"] for row in table["rows"]}
    for part, cells in chart.items():
        if part not in rows:
            ledger.mismatch((*address, part), "the source has this row and the catalogue does not")
            continue
        for parts in sorted(cells.keys() - keys.keys()):
            ledger.mismatch((*address, part), f"the catalogue has no column for {', '.join(parts)}")
        for parts, key in keys.items():
            ledger.compare("combination cells", (*address, "rows", part, "cells", key), cells.get(parts))


def stated(text: str, pattern: str) -> float:
    """Return the number that a pattern's group matches. If it matches in several places, they must agree."""
    found = {cell_value(match) for match in re.findall(pattern, text)}
    value = found.pop() if len(found) == 1 else None
    if not isinstance(value, int | float):
        raise NotInSourceError(f"{pattern!r} does not match exactly one number")
    return value


def said(text: str, pattern: str) -> str:
    """Return the text that a pattern's group matches. If it matches in several places, they must agree."""
    found: set[str] = set(re.findall(pattern, text))
    if len(found) != 1:
        raise NotInSourceError(f"{pattern!r} does not match exactly one text")
    return found.pop()


def compare_fact(ledger: Ledger, families: Sequence[str], key: str, printed: float | str | None) -> None:
    for family in families:
        ledger.compare("facts", (family, "facts", key, "value"), printed)


def compare_option(ledger: Ledger, family: str, option: str, key: str, printed: float) -> None:
    tail = ("choices", option, "sets", key)
    for address in ledger.find(family, *tail) or [(family, *tail)]:
        ledger.compare("figures set by options", address, printed)


def compare_prose(ledger: Ledger, family: str, is_printed: Callable[[float], bool]) -> None:
    """Look for each number in a family's sentences in the print. That it is there does not prove the sentence."""
    _look_for_numbers(ledger, _sentences(ledger, family), is_printed)


def compare_words(ledger: Ledger, family: str, is_printed: Callable[[float], bool]) -> None:
    """Treat the cells and facts that are in Raceway's own words, and are not yet compared, as sentences."""
    _look_for_numbers(ledger, ledger.take_words(family), is_printed)


def _look_for_numbers(
    ledger: Ledger, sentences: Iterable[tuple[Address, str]], is_printed: Callable[[float], bool]
) -> None:
    for address, sentence in sentences:
        for number in sorted(numbers(sentence)):
            ledger.counts["numbers in sentences (presence only)"] += 1
            if not is_printed(number):
                ledger.mismatch(address, f"{number:g} is not on the family's pages of the source")


def _sentences(ledger: Ledger, family: str) -> Iterator[tuple[Address, str]]:
    for address, value in ledger.values.items():
        if address[0] == family and "columns" not in address and (address[-1] in PROSE_KEYS or "footnotes" in address):
            yield address, " ".join(value) if isinstance(value, list) else str(value)
