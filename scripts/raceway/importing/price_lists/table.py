"""A price list as a table: its columns chosen, its titles and totals passed over, its faulty rows set aside."""

import marshal
import re
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calc_core.publishing.columns import PART
from calc_core.quantities.display import quoted
from calc_core.sheets.rows import EMPTY, Cell, Row
from raceway.importing.amounts import is_bare_number
from raceway.importing.grid import Grid
from raceway.importing.headings import Header, Heading
from raceway.importing.price_lists import words
from raceway.importing.price_lists.choosing import Chooser
from raceway.importing.price_lists.codes import Codes
from raceway.importing.price_lists.headings import CODE, PRICE, STOCK, is_heading_row, is_qualifier, meanings
from raceway.importing.price_lists.sayings import is_lone, sayings
from raceway.importing.report import Place, Report
from raceway.importing.table import Line, Table

_FEW = 1
_CUT_NUMBER = re.compile(r"[0-9]\n[0-9]")


class Aside(NamedTuple):
    """Why a row is not taken."""

    line: Line
    key: str
    reason: str
    is_unknown: bool = False


class PriceTable(Table):
    def __init__(
        self, grid: Grid, header: Header, decimal: str | None, report: Report, codes: Codes, named: Mapping[str, str]
    ) -> None:
        self.aside: dict[int, Aside] = {}  # By the row's number.
        self._codes, self.named, self._first_headings = codes, named, header.row
        self._packed: dict[int, str] = {}
        self.counts: list[Heading] = []
        super().__init__(grid, header, decimal, report)
        self.sayings = grid.sayings if grid.is_part else sayings(grid.rows)
        if not grid.is_part and self.lines:  # A footer holds as a title does.
            last = next((line.row.number for line in reversed(self.lines) if not is_lone(line.row)), 0)
            self.titles += (row for row in self.sayings if row.number > max(last, header.row.number))
        self._pack()

    def _pack(self) -> None:
        """The other columns of a wide export would fill the memory as cells. As one text they take a tenth.

        Memory is given back only in blocks, so the cells that stay are made anew, once all the old ones are gone.
        """
        used = sorted(each.at for each in self.header.headings)
        wide = [line.row for line in self.lines if len(line.row.cells) > len(used) + _FEW]
        kept = []
        for row in wide:
            self._packed[row.number] = "\n".join(self.texts(row))
            kept.append(marshal.dumps([tuple(row.cell(at)) for at in used]))
            row.cells.clear()
        made = lru_cache(maxsize=10_000)(Cell._make)
        for row in reversed(wide):
            row.cells.extend([EMPTY] * (used[-1] + 1))
            for at, fields in zip(used, marshal.loads(kept.pop()), strict=True):
                row.cells[at] = made(fields)

    def texts(self, row: Row) -> list[str]:
        """The row as it came."""
        if row.number in self._packed:
            return self._packed[row.number].split("\n")
        return [f"{cell.text} {cell.sign}" if cell.sign else cell.text for cell in row.cells]

    def fault(self, line: Line, key: object, message: str) -> None:
        self.aside.setdefault(line.row.number, Aside(line, key if isinstance(key, str) else "", message))

    def _read_headings(self, header: Header, rows: list[Row]) -> list[Row]:
        if rows and (joined := _joined(header.row, rows[0])):
            header, rows = replace(header, row=joined), rows[1:]
        chooser = Chooser(self.grid, header, rows, self._codes, self.report)
        self.header = chooser.choose(self.named, self._codes.catalogue.edition.currency)
        self.columns, self.counts = self.header.columns, chooser.counts
        return rows if PART in self.columns else []

    def _lines(self, rows: Sequence[Row]) -> list[Line]:
        if not rows:
            return []
        lines, titles, name, price = [], [], self.columns[PART], self.columns.get(PRICE)
        heading, width = self._first_headings.cell(name.at).text, self._width(rows)
        for row in rows:
            code, figure = row.cell(name.at).text, row.cell(price and price.at).text
            is_headed = (code and code == heading) or (figure[:1].isalpha() and PRICE in meanings(figure))
            if is_headed and (code == heading or is_heading_row(row)):
                self._check_repeated(row)
            elif not code[-1:].isdigit() and self._is_title(row, code, figure):
                titles.append(row.number)
            else:
                lines.append(line := Line(self, row))
                if row.width > width:
                    self._check_slipped(line, width)
        self.pass_over(titles, "a title or a total")
        return lines

    def _width(self, rows: Sequence[Row]) -> int:
        """Some programs end each row but the headings with a separator, or with a column that has no heading."""
        own = self._first_headings.width
        [(usual, count)] = Counter(row.width for row in rows).most_common(1)
        has_commas = self.grid.separator == "," and any(_is_cut(row, self.columns.get(PRICE)) for row in rows[:100])
        return usual if usual > own and count > max(1, len(rows) / 2) and not has_commas else own

    def _check_repeated(self, row: Row) -> None:
        first = self._first_headings
        if any(
            words.bare(row.cell(each.at).text) != words.bare(first.cell(each.at).text) for each in self.header.headings
        ):
            self.report.fault(
                Place(self.name, row.number), "Other headings start here. Give them a sheet of their own."
            )

    def _is_title(self, row: Row, code: str, figure: str) -> bool:
        if code:
            return not words.TOTAL.isdisjoint(words.words_in(code)[:1]) or not any(map(str.isalnum, row.text))
        texts = [cell.text for cell in row.cells if cell.text]
        is_total = any(words.TOTAL.intersection(words.words_in(text)[:1]) or not text.strip("*") for text in texts)
        is_alone = len(texts) == 1 and not is_bare_number(texts[0])
        return is_total or is_alone or not any(map(str.isalnum, row.text)) or is_qualifier(figure)

    def _check_slipped(self, line: Line, width: int) -> None:
        """A separator in a cell without quotation marks moves the rest of the row to the right."""
        is_cut = self.grid.separator == "," and _is_cut(line.row, self.columns.get(PRICE))
        hint = "A number with a comma" if is_cut else f"A text with {quoted(self.grid.separator)}"
        fault = f"It has {line.row.width} cells for {width} headings, so figures may have slipped."
        if is_cut or len(line.row.cells) > width or len(line.row.cells) > self.header.headings[-1].at + 1:
            line.fault("", f"{fault} {hint} in it needs quotation marks.")


def _is_cut(row: Row, price: Heading | None) -> bool:
    """Whether the price may be the first half of a number."""
    return bool(price and _CUT_NUMBER.search(f"{row.cell(price.at).text}\n{row.cell(price.at + 1).text}"))


def _joined(top: Row, below: Row) -> Row | None:
    """The headings, if they go on in the next row, as “Price” does with “net” or with “EUR/100”."""
    cells, above, is_continued = [], "", False
    for at in range(max(len(top.cells), len(below.cells))):
        own, more = top.cell(at).text, below.cell(at).text
        above = own or (above if more else "")  # It is merged over several columns.
        meant = meanings(above)
        if more and (is_bare_number(more) or (meant.keys() & {CODE, STOCK} and more != own and not meanings(more))):
            return None
        is_new = bool(more) and more.strip("()[]") not in own
        is_continued = is_continued or bool(more and PRICE in meant and (is_qualifier(more) or more == own))
        is_continued = is_continued or words.bare(more) in words.PERIODS
        is_foreign = is_new and meant.keys() & {CODE, STOCK}
        cells.append(Cell(f"{above} {more}".strip() if is_new and not is_foreign else own))
    return top._replace(cells=cells) if is_continued else None
