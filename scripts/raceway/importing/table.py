"""A recognised table, whose cells are read as text, words or figures. Each fault is reported at its cell."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import pairwise

from calc_core.catalogue.curves import CURVE_FORM, Curve
from calc_core.publishing.columns import PART, Column
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import dimension_of
from raceway.importing.amounts import Numerals, convert
from raceway.importing.columns import PRICES, RATINGS
from raceway.importing.grid import Cell, Grid, Row
from raceway.importing.headings import Header, Heading, meant, plain, word_of
from raceway.importing.money import is_same_currency
from raceway.importing.report import Place, Report

MAX_TEXT, MAX_DESCRIPTION = 300, 3000
PUBLISHED, NOT_APPLICABLE = "published", "n/a"  # What a template puts in the cells that are not to be filled in.

_NOTHING = {"", "-", "–", "—", NOT_APPLICABLE, PUBLISHED, "n.a.", "n. p.", "n.p.", "not published"}
_NOT_FIGURES = (PART, "supplier", "remark", "per", "currency", "form")


class Table:
    def __init__(self, grid: Grid, header: Header, decimal: str | None, report: Report) -> None:
        self.name, self.kind, self.report, self._separator = grid.name, header.kind, report, grid.separator
        self.titles = [row for row in grid.rows if row.number < header.row.number]
        rows = [row for row in grid.rows if row.number > header.row.number and not row.is_guidance]
        if rows and (with_units := _with_units(header, rows[0])):
            header, rows = with_units, rows[1:]
        self.header, self.columns = header, header.columns
        self.extras = [each for each in header.headings if not each.column and any(r.cell(each.at).text for r in rows)]
        self._check_headings()
        self.lines = [Line(self, row) for row in rows if self._is_sound(row)]
        numeric = [each for each in header.headings if _is_numeric(each)]
        cells = (line.row.cell(each.at) for line in self.lines for each in numeric)
        texts = [cell.text for cell in cells if cell.number is None and not cell.fault]
        for each in (each for each in header.headings if each.column and each.column.curve):
            texts += (
                text for line in self.lines for text in re.split("[;:]", line.row.cell(each.at).text[:MAX_DESCRIPTION])
            )
        self.numerals = Numerals(texts, decimal, lambda message: report.note(Place(self.name), message))

    def place(self, heading: Heading, row: int = 0) -> Place:
        return Place(self.name, row or self.header.row.number, heading.at, heading.text[:60])

    def _check_headings(self) -> None:
        seen: dict[str, Heading] = {}
        for each in self.header.headings:
            key = each.column.key if each.column else f"+{each.text.casefold()}"
            first, used = seen.setdefault(key, each), each.column or self.kind != PRICES
            if used and (fault := self.header.row.cell(each.at).fault or _too_long(each.text, MAX_TEXT)):
                self.report.fault(self.place(each), fault)
            elif used and first is not each and key != "remark":
                fault = f"{quoted(first.text)} is this column already. Delete one, or give it another heading."
                self.report.fault(self.place(each), fault)
        for each in self.extras:
            if column := meant(each, self.header):
                fault = f"Is this {quoted(column.heading)}? Head it so; if not, add that column too, even if empty."
                self.report.fault(self.place(each), fault)
            elif self.kind == RATINGS and not self.header.has_offers:
                fault = "No calculation reads such a figure. Use a heading of the ratings template, or “Remark”."
                self.report.fault(self.place(each), fault)
        if self.extras:
            done = "Passed over" if self.kind in (PRICES, RATINGS) else "Shown in the table, but read by no calculation"
            self.report.note(Place(self.name), f"{done}: {listed(quoted(each.text) for each in self.extras)}.")

    def _is_sound(self, row: Row) -> bool:
        """Whether it is a row of data whose cells stand under their headings."""
        headings, name = self.header.row.cells, self.columns[PART]
        if plain(row.cell(name.at).text) == plain(name.text):
            if any(row.cell(each.at).text.casefold() != each.text.casefold() for each in self.header.headings):
                self.report.fault(
                    Place(self.name, row.number), "Other headings start here. Give them a sheet of their own."
                )
            return False
        split = self._separator == "," and any(
            re.search(r"[0-9]$", left.text) and re.match(r"[0-9]", right.text) for left, right in pairwise(row.cells)
        )
        hint = " A number with a comma in it needs quotation marks." if split else ""
        for at, cell in enumerate(row.cells):
            if cell.text and not self.header.row.cell(at).text:
                self.report.fault(Place(self.name, row.number, at), f"{quoted(cell.text)} has no heading.{hint}")
                return False
        short = self._separator and self.kind != PRICES and 1 < len(row.cells) <= self.header.headings[-1].at
        if short or (split and len(row.cells) > len(headings)):
            fault = f"It has {len(row.cells)} cells for {len(headings)} headings, so figures may have slipped.{hint}"
            self.report.fault(Place(self.name, row.number), fault)
            return False
        return True


def _with_units(header: Header, row: Row) -> Header | None:
    """The headings with the units that stand in a row of their own below them, if this is such a row."""
    units = {at: cell.text.strip("()[] ") for at, cell in enumerate(row.cells) if cell.text not in _NOTHING}
    named = [each for each in header.headings if each.at in units]
    is_price = [each.column is not None and each.column.key == "price" for each in named]
    if len(named) < len(units) or header.columns[PART].at in units:
        return None
    if named and all(each.unit == units[each.at] for each in named):  # They only repeat the headings' own.
        return header
    if not all(price or dimension_of(units[each.at]) for each, price in zip(named, is_price, strict=True)):
        return None
    if not all(_is_same_unit(each.unit, units[each.at]) for each in named if each.unit):
        return None
    if any(character.isdigit() for unit in units.values() for character in unit.replace("1/min", "")):
        return None
    headings = [each._replace(unit=each.unit or units.get(each.at, "")) for each in header.headings]
    return replace(header, headings=headings)


def _is_same_unit(one: str, other: str) -> bool:
    dimension = dimension_of(one)
    return dimension.find(one) is dimension.find(other) if dimension else is_same_currency(one, other)


def _is_numeric(heading: Heading) -> bool:
    column = heading.column
    if column is None:
        return bool(heading.unit)
    return column.key == "price" or (column.unit is not None and not column.is_list)


def _too_long(text: str, most: int) -> str:
    return f"The text is longer than {most} characters." if len(text) > most else ""


@dataclass(frozen=True)
class Line:
    """A row of data. What cannot be read is reported, and is then taken as empty."""

    table: Table
    row: Row

    def place(self, key: str | Heading) -> Place:
        heading = self.table.columns.get(key) if isinstance(key, str) else key
        return self.table.place(heading, self.row.number) if heading else Place(self.table.name, self.row.number)

    def fault(self, key: str | Heading, message: str) -> None:
        self.table.report.fault(self.place(key), message)

    def has(self, key: str | Heading) -> bool:
        heading = self.table.columns.get(key) if isinstance(key, str) else key
        return heading is not None and self.row.cell(heading.at).text.lower() not in _NOTHING

    def filled(self) -> Iterator[tuple[Heading, Column]]:
        """The known columns in which it states something, beyond what a template puts there."""
        for key, heading in self.table.columns.items():
            if heading.column and key not in _NOT_FIGURES and self.has(heading):
                yield heading, heading.column

    def cell(self, key: str | Heading) -> Cell:
        if not self.has(key):
            return Cell()
        heading = self.table.columns[key] if isinstance(key, str) else key
        cell, is_long = self.row.cell(heading.at), key == "description" or (heading.column and heading.column.curve)
        if fault := cell.fault or _too_long(cell.text, MAX_DESCRIPTION if is_long else MAX_TEXT):
            self.fault(key, fault)
            return Cell()
        return cell

    def text(self, key: str) -> str:
        return self.cell(key).text

    def name(self) -> str:
        if not self.has(PART):
            self.fault(PART, "The row does not say which part it is for.")
        return self.text(PART)

    def word(self, key: str) -> str:
        if not (text := self.text(key)):
            return ""
        column = self.table.columns[key].column
        assert column
        if not (word := word_of(column, text)):
            words = listed((quoted(spellings.split(",")[0]) for spellings in column.words.values()), "or")
            self.fault(key, f"{quoted(text)} is not known here. Write {words}.")
        return word

    def measure(self, key: str | Heading) -> tuple[float, str] | None:
        """The number and its unit, as they are written."""
        if not (cell := self.cell(key)).text:
            return None
        unit = (self.table.columns[key] if isinstance(key, str) else key).unit.strip("-–")
        if cell.number is not None:
            return cell.number, cell.sign or unit
        try:
            return self.table.numerals.measure(cell.text, unit)
        except UnreadableError as error:
            self.fault(key, str(error))
            return None

    def curve(self, column: Column) -> str | None:
        """Its points as the catalogue writes them. A unit stands beside each number, or both in the heading."""
        if not (text := self.text(column.key)):
            return None
        headed = self.table.columns[column.key].unit.partition(":")

        def read(number: str, axis: int) -> float:
            value, unit = self.table.numerals.measure(number.strip(), headed[2 * axis].strip())
            if not unit:
                raise UnreadableError(f"The units are not stated. Head the column {quoted(column.heading)}.")
            return convert(value, unit, column.curve[axis])

        try:
            points = [point.split(":") for point in text.split(";") if point.strip()]
            return Curve((read(x, 0), read(y, 1)) for x, y in points).text
        except UnreadableError as error:
            self.fault(column.key, str(error))
        except ValueError:
            self.fault(column.key, f"A curve is {CURVE_FORM}.")
        return None

    def figure(self, key: str | Heading, unit: str) -> float | None:
        try:
            return convert(*measure, unit) if (measure := self.measure(key)) else None
        except UnreadableError as error:
            heading = self.table.columns[key] if isinstance(key, str) else key
            unitless = measure is not None and not measure[1]  # One fault at the heading stands for the whole column.
            self.table.report.fault(self.table.place(heading) if unitless else self.place(key), str(error))
            return None
