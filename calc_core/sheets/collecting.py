"""Gathers the rows of a file within its limits."""

from bisect import bisect_left
from operator import attrgetter

from calc_core.sheets.cells import quoted
from calc_core.sheets.rows import EMPTY, MAX_COLUMNS, Cell, LimitError, Limits, Row, Sheet, tidy

MAX_SHEETS = 1000
MAX_ROWS = 1_000_000  # In all the sheets together.
GAPS = 8  # So many empty cells, to the left of a filled one, count as one.

_SHARED = 50_000
_TEXT, _STRUCK, _NUMBER = attrgetter("text"), attrgetter("struck"), attrgetter("number")


class FullError(Exception):
    """The sheet has more rows than were asked for, so the rest need not be read."""


class Tally:
    """What the whole file has taken of its limits."""

    def __init__(self, limits: Limits, noun: str = "workbook") -> None:
        self.limits, self.noun = limits, noun
        self.cells = self.characters = self.rows = self.different = 0
        self._lately: set[int] = set()

    def add(self, cells: int, characters: int, rows: int = 0) -> None:
        self.cells += cells
        self.characters += characters
        self.rows += rows
        if self.cells > self.limits.cells:
            raise self._too_many(f"{self.limits.cells} cells")
        if self.characters > self.limits.characters:
            raise self._too_many(f"{self.limits.characters} characters")
        if self.rows > MAX_ROWS:
            raise self._too_many(f"{MAX_ROWS} rows")

    def add_row(self, cells: list[Cell]) -> None:
        gaps = cells.count(EMPTY)
        characters = sum(map(len, map(_TEXT, cells))) + sum(map(len, map(_STRUCK, cells)))
        self.add(len(cells) - gaps + gaps // GAPS, characters, 1)
        if self.limits.different is not None:
            if len(self._lately) > 2 * _SHARED:
                self._lately.clear()
            before = len(self._lately)
            self._lately.update(map(id, cells))  # Equal cells are one object.
            self.add_different(len(self._lately) - before)

    def add_different(self, cells: int) -> None:
        self.different += cells
        if self.limits.different is not None and self.different > self.limits.different:
            raise self._too_many(f"{self.limits.different} cells that do not repeat")

    def left(self) -> Limits:
        """For a further file."""
        limits = self.limits
        different = None if limits.different is None else max(0, limits.different - self.different)
        cells, characters = max(0, limits.cells - self.cells), max(0, limits.characters - self.characters)
        return limits._replace(cells=cells, characters=characters, different=different)

    def _too_many(self, what: str) -> LimitError:
        return LimitError(f"The {self.noun} has more than {what}. Copy the table alone into a new one, or split it.")


class Collector:
    """One sheet."""

    def __init__(self, tally: Tally, name: str = "", *, hidden: bool = False) -> None:
        self.tally, self.name, self.hidden = tally, name, hidden
        self.rows: list[Row] = []
        self.hidden_columns: set[int] = set()
        self.is_cut = False

    def add(self, row: Row) -> None:
        """Raises ``FullError``."""
        cells = row.cells
        while cells and cells[-1] is EMPTY:
            cells.pop()
        if not cells:
            return
        if len(cells) > MAX_COLUMNS:
            raise self.too_wide(row.number)
        if len(self.rows) >= self.tally.limits.rows:
            raise FullError
        self.tally.add_row(cells)
        self.rows.append(row)

    def stop(self, why: FullError | LimitError) -> None:
        if isinstance(why, LimitError) and not self.hidden:
            raise why
        self.is_cut = True

    def too_wide(self, number: int) -> LimitError:
        where = self.name and f" of the sheet {quoted(self.name)}"
        return LimitError(f"Row {number}{where} has more than {MAX_COLUMNS} columns.")

    def sort(self) -> None:
        self.rows.sort(key=_NUMBER)

    def merge(self, top: int, left: int, bottom: int, right: int) -> None:
        """The first cell covers the others, and holds for each row that has anything else in it."""
        first, end = (bisect_left(self.rows, number, key=_NUMBER) for number in (top, bottom + 1))
        if first >= end or not 0 <= left <= right or left >= MAX_COLUMNS:
            return
        has_top = self.rows[first].number == top
        origin = self.rows[first].cell(left) if has_top else EMPTY
        copy = merged(origin)
        self.tally.add(end - first - has_top, (end - first - 1) * len(origin.text + origin.struck))
        for row in self.rows[first:end]:
            cells, width = row.cells, len(row.cells)
            cells[left : right + 1] = [EMPTY] * len(cells[left : right + 1])
            cell = origin if row.number == top else copy
            if cell is not EMPTY:
                cells += [EMPTY] * (left + 1 - width)
                cells[left] = cell
                self.tally.add((len(cells) - width) // GAPS, 0)
            while cells and cells[-1] is EMPTY:
                cells.pop()

    def sheet(self) -> Sheet:
        rows = [row for row in self.rows if _holds_its_own(row.cells)]
        return Sheet(self.name, rows, self.hidden, frozenset(self.hidden_columns), self.is_cut)


class Shelf:
    """A workbook's sheets. The hidden ones share a tenth of the limits, and past that are cut instead of refused."""

    def __init__(self, limits: Limits) -> None:
        tenth = limits._replace(cells=limits.cells // 10, characters=limits.characters // 10)
        self._tallies = Tally(limits), Tally(tenth)
        self.sheets: list[Collector] = []

    def add(self, name: str, *, hidden: bool) -> Collector:
        if len(self.sheets) == MAX_SHEETS:
            raise LimitError(f"The workbook has more than {MAX_SHEETS} sheets. Copy the table alone into a new one.")
        self.sheets.append(Collector(self._tallies[hidden], tidy(name[:200]), hidden=hidden))
        return self.sheets[-1]


def merged(cell: Cell) -> Cell:
    """What a cell gives to the further rows that it spans."""
    if cell is EMPTY:
        return cell
    return cell._replace(merged=True, remark=cell.remark or f"{quoted(cell.text)} is merged over several rows.")


def _holds_its_own(cells: list[Cell]) -> bool:
    for cell in reversed(cells):  # noqa: SIM110 - It is asked of every row.
        if cell is not EMPTY and not cell.merged:
            return True
    return False


def forget_if_many(known: dict[object, Cell] | dict[str, Cell]) -> None:
    """Equal cells are one object, found among those that were made lately."""
    if len(known) > _SHARED:
        known.clear()
