"""A recognised table, whose cells are read as text, words or figures. Each fault is reported at its cell."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import islice, pairwise

from calc_core.catalogue.curves import CURVE_FORM, Curve
from calc_core.publishing.columns import PART, Column
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import dimension_of
from calc_core.sheets.rows import EMPTY, Cell, Row
from raceway.importing.amounts import Numerals, convert
from raceway.importing.columns import RATINGS
from raceway.importing.grid import TITLE_ROWS, Grid, is_guidance
from raceway.importing.headings import Header, Heading, meant, plain, word_of
from raceway.importing.money import is_same_currency
from raceway.importing.report import Place, Report, some

MAX_TEXT, MAX_DESCRIPTION = 300, 3000
PUBLISHED, NOT_APPLICABLE = "published", "n/a"  # What a template puts in the cells that are not to be filled in.

_NOTHING = {"", "-", "–", "—", NOT_APPLICABLE, PUBLISHED, "n.a.", "n. p.", "n.p.", "not published"}
_MOST_REMARKS = 3
_NOT_FIGURES = (PART, "supplier", "remark", "per", "currency", "form")


class Table:
    def __init__(self, grid: Grid, header: Header, decimal: str | None, report: Report) -> None:
        self.grid, self.name, self.kind, self.report = grid, grid.name, header.kind, report
        self.titles = [row for row in grid.rows[:TITLE_ROWS] if row.number < header.row.number]
        self.header, self.columns, self.extras = header, header.columns, list[Heading]()
        rows = [row for row in grid.rows if row.number > header.row.number and not is_guidance(row)]
        self.pass_over([row.number for row in rows if row.hidden], "hidden")
        rows = self._read_headings(header, [row for row in rows if not row.hidden])
        name = self.columns[PART].at if rows else 0
        struck = {row.number for row in rows if row.cell(name).struck and not row.cell(name).text}
        self.pass_over(sorted(struck), "struck out")
        self.lines = self._lines([row for row in rows if row.number not in struck])
        self._remarks: dict[Place, str] = {}
        numeric = [each for each in self.header.headings if _is_numeric(each)]
        cells = (line.row.cell(each.at) for line in self.lines for each in numeric)
        texts = [cell.text for cell in cells if cell.number is None and not cell.fault]
        for each in (each for each in self.header.headings if each.column and each.column.curve):
            texts += (
                text for line in self.lines for text in re.split("[;:]", line.row.cell(each.at).text[:MAX_DESCRIPTION])
            )
        self.numerals = Numerals(texts, decimal, lambda message: report.note(Place(self.name), message))

    def _read_headings(self, header: Header, rows: list[Row]) -> list[Row]:
        """Returns the rows below them."""
        if rows and (with_units := _with_units(header, rows[0])):
            header, rows = with_units, rows[1:]
        self.header, self.columns = header, header.columns
        self.extras = [each for each in header.headings if not each.column and any(r.cell(each.at).text for r in rows)]
        self._check_headings()
        if hidden := [quoted(each.text) for each in header.headings if each.at in self.grid.hidden_columns]:
            self.report.note(Place(self.name), f"Hidden, and read all the same: {some(hidden)}.")
        return rows

    def _lines(self, rows: Sequence[Row]) -> list["Line"]:
        return [Line(self, row) for row in rows if self._is_sound(row)]

    def fault(self, line: "Line", key: str | Heading, message: str) -> None:
        self.report.fault(line.place(key), message)

    def pass_over(self, numbers: Sequence[int], what: str) -> None:
        if numbers:
            rows = f"row {numbers[0]}" if len(numbers) == 1 else f"rows {some([*map(str, numbers)], 4)}"
            self.report.note(Place(self.name), f"Passed over, as {what}: {rows}.")

    def remark(self, place: Place, remark: str) -> None:
        """The first few are told, and the rest counted."""
        self._remarks[place] = remark

    def tell_remarks(self) -> None:
        for place, remark in islice(self._remarks.items(), _MOST_REMARKS):
            self.report.note(place, remark)
        if rest := sorted({place.row for place in islice(self._remarks, _MOST_REMARKS, None)}):
            rows = f"row{'s' * (len(rest) > 1)} {some([*map(str, rest)], 4)}"
            self.report.note(Place(self.name), f"More cells are struck out, merged or rounded for show, in {rows}.")

    def place(self, heading: Heading, row: int = 0) -> Place:
        return Place(self.name, row or self.header.row.number, heading.at, heading.text[:60])

    def _check_headings(self) -> None:
        seen: dict[str, Heading] = {}
        for each in self.header.headings:
            key = each.column.key if each.column else f"+{each.text.casefold()}"
            first = seen.setdefault(key, each)
            if fault := self.header.row.cell(each.at).fault or _too_long(each.text, MAX_TEXT):
                self.report.fault(self.place(each), fault)
            elif first is not each and key != "remark":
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
            done = "Passed over" if self.kind == RATINGS else "Shown in the table, but read by no calculation"
            self.report.note(Place(self.name), f"{done}: {listed(quoted(each.text) for each in self.extras)}.")

    def _is_sound(self, row: Row) -> bool:
        """Whether it is a row of data whose cells stand under their headings."""
        width, headings, name = row.width, self.header.row.width, self.columns[PART]
        if plain(row.cell(name.at).text) == plain(name.text):
            if any(row.cell(each.at).text.casefold() != each.text.casefold() for each in self.header.headings):
                self.report.fault(
                    Place(self.name, row.number), "Other headings start here. Give them a sheet of their own."
                )
            return False
        split = self.grid.separator == "," and any(
            re.search(r"[0-9]$", left.text) and re.match(r"[0-9]", right.text) for left, right in pairwise(row.cells)
        )
        hint = " A number with a comma in it needs quotation marks." if split else ""
        for at, cell in enumerate(row.cells):
            if cell.text and not self.header.row.cell(at).text:
                self.report.fault(Place(self.name, row.number, at), f"{quoted(cell.text)} has no heading.{hint}")
                return False
        short = 1 < width <= self.header.headings[-1].at
        if short or (split and width > headings):
            fault = f"It has {width} cells for {headings} headings, so figures may have slipped.{hint}"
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


@dataclass(frozen=True, slots=True)
class Line:
    """A row of data. What cannot be read is reported, and is then taken as empty."""

    table: Table
    row: Row

    def place(self, key: str | Heading) -> Place:
        heading = self.table.columns.get(key) if isinstance(key, str) else key
        return self.table.place(heading, self.row.number) if heading else Place(self.table.name, self.row.number)

    def fault(self, key: str | Heading, message: str) -> None:
        self.table.fault(self, key, message)

    def has(self, key: str | Heading) -> bool:
        heading = self.table.columns.get(key) if isinstance(key, str) else key
        return heading is not None and self.row.cell(heading.at).text.lower() not in _NOTHING

    def filled(self) -> Iterator[tuple[Heading, Column]]:
        """The known columns in which it states something, beyond what a template puts there."""
        for key, heading in self.table.columns.items():
            if heading.column and key not in _NOT_FIGURES and self.has(heading):
                yield heading, heading.column

    def cell(self, key: str | Heading) -> Cell:
        heading = self.table.columns.get(key) if isinstance(key, str) else key
        if heading is None:
            return EMPTY
        cell = self.row.cell(heading.at)
        if cell.remark:
            self.table.remark(self.place(key), cell.remark)
        if cell.text.lower() in _NOTHING:
            return EMPTY
        if cell.fault or len(cell.text) > MAX_TEXT:
            is_long = key == "description" or (heading.column and heading.column.curve)
            if fault := cell.fault or _too_long(cell.text, MAX_DESCRIPTION if is_long else MAX_TEXT):
                self.fault(key, fault)
                return EMPTY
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
