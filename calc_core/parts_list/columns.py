"""Find which columns of a customer's table hold the parts, the quantities, the lengths and the notes."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import islice, pairwise

from calc_core.catalogue.offers import codes_by_stock
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.headings import PARTS, QUANTITIES, Heading, Role, heading_of
from calc_core.parts_list.items import OTHER, look_up
from calc_core.parts_list.tables import NUMBER, Table, filled
from calc_core.parts_list.units import is_unit
from calc_core.quantities.display import listed, quoted
from calc_core.sheets.rows import Cell, Row, column_letter
from calc_core.sheets.work import Work

CODE, LINEAR = 4, 3
SAMPLE = 40  # The rows that decide.

_CENTS = re.compile(r"[0-9][.,]([0-9]{2}|[1-9]|[0-9]+(?=[eE]))(?![0-9])")
_ADDRESS = re.compile(r"https?://|www\.")
_OUTLINE = re.compile(r"[0-9]{1,4}(?:\.[0-9]{1,4})*\.?")
_MOST_DETAILS = 4
_MOST_LOOKED_UP = 12  # Columns of words. A table with more is judged by those that are headed as parts, and the first.


@dataclass(eq=False)
class Column:
    at: int
    title: str  # Its heading, if it has one.
    heading: Heading
    texts: list[str]  # What the sample has in it.
    has_sign: bool
    score: int = 0  # How much its texts are like parts.

    @property
    def role(self) -> Role:
        return self.heading.role

    @property
    def name(self) -> str:
        return quoted(self.title) if self.title else column_letter(self.at)

    @property
    def label(self) -> str:
        """What a user chooses it by."""
        return f"{column_letter(self.at)}: {self.title[:40]}" if self.title else column_letter(self.at)

    def is_called(self, name: str) -> bool:
        return name.casefold() in (self.label.casefold(), self.title.casefold(), column_letter(self.at).casefold())

    @property
    def is_numeric(self) -> bool:
        return 2 * sum(text[0] == "=" or bool(NUMBER.fullmatch(text)) for text in self.texts) >= len(self.texts) > 0

    @property
    def is_money(self) -> bool:
        """An amount of 300.00 is, but a column without a heading must have cents in most cells, and not only zeros."""
        cents = [match[1] for text in self.texts if (match := _CENTS.search(text))]
        signed = self.has_sign or any(set(text) & set("€$£") for text in self.texts)
        is_mostly = 2 * len(cents) > len(self.texts) and any(each.strip("0") for each in cents)
        return signed or (bool(cents) if self.role else is_mostly)

    @property
    def holds_units(self) -> bool:
        return 5 * sum(map(is_unit, self.texts)) >= 4 * len(self.texts) > 0

    def counts_lines(self, least: int = 2) -> bool:
        if not all(map(_OUTLINE.fullmatch, self.texts)):
            return False
        if any("." in text.rstrip(".") for text in self.texts) and self.texts[0].rstrip(".") == "1":
            return True
        numbers = [int(text.partition(".")[0]) for text in self.texts]
        steps = {after - before for before, after in pairwise(numbers)}
        if len(numbers) > 4 and min(steps) > 0 and numbers[-1] - numbers[0] >= len(numbers) - 1:
            return True  # Some have been deleted, or it is a sample of a longer table.
        return (steps == {10} and numbers[0] == 10) or (steps == {1} and numbers[0] == 1 and len(numbers) >= least)


@dataclass
class Columns:
    every: list[Column]
    part: Column | None = None
    details: list[Column] = field(default_factory=list)  # They say more of the part.
    quantity: Column | None = None
    notes: list[Column] = field(default_factory=list)
    remarks: list[str] = field(default_factory=list)
    is_doubtful: bool = False

    def first(self, role: Role) -> Column | None:
        return next((each for each in self.every if each.role == role and each not in (self.part, self.quantity)), None)

    @property
    def unread(self) -> list[Column]:
        roles: tuple[Role, ...] = ("length", "unit", "option", "maker")
        others = map(self.first, roles)
        used = (self.part, self.quantity, *others, *self.details, *self.notes)
        return [each for each in self.every if each not in used and each.texts]


def cell_of(row: Row, column: Column | None) -> Cell:
    return row.cell(column.at if column else None)


def sample_of(rows: Sequence[Row]) -> Sequence[Row]:
    """From all over, as the linear motion may be the last of a machine's parts."""
    return rows[:: 1 + (len(rows) - 1) // SAMPLE] if rows else rows


def _is_figure(text: str, catalogue: Catalogue) -> bool:
    """An edition's stock number is none, unless it is short enough to be a quantity."""
    is_stocked = catalogue.has_offers and len(text) > 3 and text in codes_by_stock(catalogue)
    return bool(NUMBER.fullmatch(text)) and not is_stocked


def likeness(text: str, catalogue: Catalogue) -> int:
    """To a part: ``CODE``, ``LINEAR`` for other linear motion, 1 for other goods, or 0."""
    if _is_figure(text, catalogue) or _ADDRESS.match(text):
        return 0
    item = look_up(text, catalogue)
    return CODE if item.is_code else LINEAR if item.kind != OTHER else int(item.is_goods)


def row_likeness(row: Row, catalogue: Catalogue) -> int:
    words = (cell.text for cell in row.cells if cell.text and not _is_figure(cell.text, catalogue))
    return max((likeness(text, catalogue) for text in islice(words, _MOST_LOOKED_UP)), default=0)


def columns_of(table: Table, catalogue: Catalogue, part: str = "", quantity: str = "") -> Work[Columns]:
    """``part`` and ``quantity`` are the user's choices, which hold in each table that has such a column."""
    rows = [row for row in table.rows if filled(row) > 1] or (table.rows if table.heading else [])
    sample = sample_of(rows)
    used = sorted({at for row in rows for at, cell in enumerate(row.cells) if cell.text})
    titled = [at for at, cell in enumerate(table.heading.cells) if cell.text] if table.heading else []
    every = []
    for at in sorted({*used, *titled}):
        title = table.heading.cell(at).text if table.heading else ""
        cells = [cell for row in sample if (cell := row.cell(at)).text]
        is_signed = any(cell.sign and not cell.sign.strip(". ").isalpha() for cell in cells)
        if at in used or heading_of(title).role in (*PARTS, *QUANTITIES):
            every.append(Column(at, title, heading_of(title), [cell.text for cell in cells], is_signed))
    for column in every:
        if column.holds_units and column.role in ("", "count", "position", "figure", "detail", "length"):
            column.heading = Heading("unit")
    stocked = [each for each in every if any(text.isdecimal() and likeness(text, catalogue) for text in each.texts)]
    worded = [each for each in every if each.role not in QUANTITIES and (each in stocked or not each.is_numeric)]
    worded += [each for each in every if each.role in PARTS and each not in worded]
    worded = sorted(worded, key=lambda each: each.role not in PARTS)[:_MOST_LOOKED_UP]
    for column in worded:
        column.score = sum(likeness(text, catalogue) for text in column.texts)
        yield 0
    columns = Columns(every)
    columns.part = _called(every, part) or _part([each for each in worded if each.texts])
    columns.remarks += [
        f"The column {e.name} is empty." for e in every if e.role in PARTS and not e.texts and not columns.part
    ]
    if columns.part:
        _choose_quantity(columns, quantity)
        _choose_words(columns, has_headings=table.heading is not None)
    return columns


def _called(columns: Sequence[Column], name: str) -> Column | None:
    return next((each for each in columns if each.is_called(name)), None) if name else None


def _part(worded: Sequence[Column]) -> Column | None:
    """Comments and categories speak of parts too, so they count only where nothing else does."""
    likely = [each for each in worded if each.role in (*PARTS, "")]
    if not any(each.score for each in likely):
        likely = [each for each in worded if each.score >= CODE * len(each.texts) > 0] or likely
    weights = {"code": 4, "name": 4, "detail": 3, "": 3}
    return max(
        likely or worded,
        key=lambda each: (each.score * weights.get(each.role, 1), each.role == "name", len(each.texts)),
        default=None,
    )


def _choose_quantity(columns: Columns, wanted: str) -> None:
    if wanted.casefold() == "none":
        return
    if chosen := _called(columns.every, wanted):
        columns.quantity = chosen
        return
    others = [each for each in columns.every if each is not columns.part]
    counts = [each for each in others if each.role == "count" and (each.is_numeric or _has_numbers(each))]
    for money in (each for each in counts if each.is_money):
        columns.remarks.append(f"The column {money.name} holds money, so it is not the quantity.")
        columns.is_doubtful = True
    named = [each for each in others if each.role in QUANTITIES[:3]]
    named += [each for each in counts if not each.is_money and not each.counts_lines(least=4)]
    named.sort(key=lambda each: (not each.texts, QUANTITIES.index(each.role)))
    has_prices = any(each.role == "money" for each in others)
    sums = [each for each in others if each.role == "sum" and each.is_numeric and not (each.is_money or has_prices)]
    unnamed = _unnamed(others, columns.part)
    metres = [each for each in others if each.role == "length" and each.title.casefold() == each.heading.unit != "mm"]
    found = named + sums if named else sums + unnamed if len(unnamed) > 1 else unnamed or metres
    if not found:
        for position in (each for each in others if each.is_numeric and not each.role and each.counts_lines()):
            columns.remarks.append(f"The column {position.name} is taken for positions, not for quantities.")
            columns.is_doubtful = True
        return
    columns.quantity, *rivals = found
    if rivals or (not named and columns.quantity.title):
        titles = [each.title for each in found]
        taken, *passed = (
            f"{column_letter(e.at)} ({e.name})" if e.title and titles.count(e.title) > 1 else e.name for e in found
        )
        instead = f", not {listed(passed[:5], 'or')}" if passed else ""
        columns.remarks.append(f"The column {taken} is taken as the quantity{instead}.")
        columns.is_doubtful = True


def _has_numbers(column: Column) -> bool:
    return any(text[0].isdigit() for text in column.texts)


def _unnamed(others: Sequence[Column], part: Column | None) -> list[Column]:
    """Columns of numbers that no heading explains. Quantities are the small ones, and stand beside their parts."""
    at = part.at if part else 0
    least = len(part.texts) / 2 if part else 0
    numeric = [each for each in others if each.is_numeric and not each.is_money and len(each.texts) > least]
    # “No.” heads positions, but also quantities.
    likely = [each for each in numeric if not each.role or (each.role == "position" and len(each.title) <= 3)]
    likely = [each for each in likely if not each.role or (each.title[0] in "#Nn" and not _rises(each))]
    likely = [e for e in likely if e.at > at or not e.counts_lines(least=2 if len(numeric) > 1 or e.title else 3)]
    if len(likely) > 1:
        likely = [each for each in likely if not each.counts_lines(least=3)] or likely

    def digits(column: Column) -> int:
        return sorted(sum(map(str.isdigit, text)) for text in column.texts)[len(column.texts) // 2]

    likely = [each for each in likely if digits(each) <= 4 or len(numeric) == 1]
    return sorted(likely, key=lambda each: (digits(each) > 2, abs(each.at - at), each.at < at))


def _rises(column: Column) -> bool:
    return all((len(before), before) < (len(after), after) for before, after in pairwise(column.texts))


def _least_telling(column: Column) -> tuple[bool, int]:
    return column.role not in PARTS, -column.score


def _choose_words(columns: Columns, *, has_headings: bool) -> None:
    rest = [each for each in columns.every if each not in (columns.part, columns.quantity) and each.texts]
    columns.details = [each for each in rest if each.role in PARTS or (has_headings and not each.role and each.score)]
    columns.details = sorted(sorted(columns.details, key=_least_telling)[:_MOST_DETAILS], key=lambda each: each.at)
    columns.notes = [each for each in rest if each.role == "note"]
    if not has_headings:
        words = [each for each in rest if not (each.role or each.is_numeric or each.is_money)]
        columns.details = [each for each in words if not any(map(_ADDRESS.match, each.texts))][:2]
