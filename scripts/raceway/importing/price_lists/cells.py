"""What a row states: its stock number, its price for one piece or one metre, and its lead time."""

import re
from functools import lru_cache
from typing import Any

from calc_core.publishing.records import rounded
from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.sheets.rows import Cell
from raceway.edition.offers import Coded
from raceway.importing import money
from raceway.importing.amounts import LARGEST, is_bare_number
from raceway.importing.grid import is_guidance
from raceway.importing.price_lists import headings, words
from raceway.importing.price_lists.basis import METRE, PIECE, Basis, agreed, read_basis
from raceway.importing.price_lists.codes import Codes
from raceway.importing.price_lists.doubts import Doubts
from raceway.importing.price_lists.headings import CURRENCY, LEAD_TIME, PER, PRICE, STOCK, UNIT
from raceway.importing.price_lists.table import PriceTable
from raceway.importing.report import Place
from raceway.importing.table import Line, Table

_SHORTENED = re.compile(r"[0-9](?:[.,][0-9]+)?[eE]\+[0-9]+")
_SECOND_NUMBER = re.compile(r"[-–]? ?[0-9]|/ ?(?!10+\b|1 ?[a-zA-Z])[0-9]")
_BASIS = re.compile(rf"(?i)/|\b(?:{'|'.join(sorted(words.PER))})\b|\b(?=each$|ea$|cad\.?$)")
_NET = re.compile(r"(?i)\b(net|list|netto|neto|HT)\b")


class OfferReader:
    """Reads one table's rows."""

    def __init__(self, table: Table, codes: Codes) -> None:
        currency = codes.catalogue.edition.currency
        self.table, self.currency, self.columns = table, currency, table.columns
        self.divided: dict[Basis, Line] = {}  # The first row with each basis that is not one piece or one metre.
        self._basis = self._heading_basis() if PRICE in self.columns and currency else Basis()
        self._cell_basis = lru_cache(maxsize=256)(self._read_basis)
        self._period = headings.period_of(self.columns[LEAD_TIME].text) if LEAD_TIME in self.columns else ""
        self._period = self._period or (self.columns[LEAD_TIME].unit if LEAD_TIME in self.columns else "")
        self._is_pack = PRICE in self.columns and headings.has_word(self.columns[PRICE].text, words.PACK)
        self._doubts = Doubts(table, codes) if isinstance(table, PriceTable) else None
        if PER in self.columns and PRICE in self.columns and not self._is_pack:
            self._check_counts()

    def read(self, line: Line, code: Coded) -> dict[str, Any]:
        """A row states all that its table has columns for. An empty cell is None."""
        cells: dict[str, Any] = {}
        if STOCK in self.columns:
            cells[STOCK] = _stock(line)
        if PRICE in self.columns:
            cells[PRICE], cells[PER] = self._price(line, code)
        if LEAD_TIME in self.columns:
            cells[LEAD_TIME] = self._lead_time(line)
        return cells

    def _heading_basis(self) -> Basis:
        table, heading = self.table, self.columns[PRICE]
        try:
            basis, signs = headings.terms_of(
                f"{heading.text} {heading.unit if heading.unit not in heading.text else ''}"
            )
            for sign in signs:
                money.check_currency(sign, self.currency)
        except UnreadableError as error:
            table.report.fault(table.place(heading), str(error))
            return Basis()
        for row in table.titles:
            place = Place(table.name, row.number)
            try:
                for sign in () if signs or CURRENCY in self.columns else money.currencies_in(row.text):
                    money.check_currency(sign, self.currency)
                if not (basis.number or PER in self.columns or is_guidance(row) or table.grid.is_part) and (
                    said := headings.basis_in_title(row.text)
                ):
                    basis = agreed((basis, said))
                    table.report.note(place, f"As this title says, every price is taken to be for {said}.")
            except UnreadableError as error:
                table.report.fault(place, str(error))
        return basis

    def _check_counts(self) -> None:
        """Datanorm and its like write 0, 1, 2 and 3 for 1, 10, 100 and 1000."""
        texts = {line.row.cell(self.columns[PER].at).text for line in self.table.lines} - {""}
        if texts - {"1"} and texts <= {"0", "1", "2", "3"}:
            fault = "These may be codes for 1, 10, 100 and 1000. Write the number of pieces, as in “100” or “2 pcs”."
            self.table.report.fault(self.table.place(self.columns[PER]), f"{fault} --column per= passes over them.")

    def _read_basis(self, cell: Cell) -> Basis:
        if cell.number is not None:
            return read_basis(f"{cell.number:.15g} {cell.sign}", float)
        return read_basis(cell.text, lambda digits: self.table.numerals.split(digits)[0])

    def _price(self, line: Line, code: Coded) -> tuple[float | None, str | None]:
        cell = line.cell(PRICE)
        if not cell.text or (cell.text[0].isalpha() and words.bare(cell.text) in words.ON_REQUEST):
            return None, None
        if not self.currency:
            self.table.report.fault(Place("edition.toml"), 'Prices need a currency, such as currency = "EUR".')
            return None, None
        bases = [self._basis]
        try:
            if CURRENCY in self.columns:
                key = CURRENCY
                money.check_currency(line.text(CURRENCY), self.currency)
            for key in (PER, UNIT):
                if key in self.columns and (said := line.cell(key)).text and not self._names_pack(said):
                    bases += [self._cell_basis(said)]
            key = PRICE
            price, around = self._figure(cell)
            bases += (_basis_beside(text, self.currency) for text in around if text)
            basis = agreed(bases)
            if self._is_pack and not (basis.number or (self._doubts and self._doubts.is_settled)):
                raise UnreadableError(
                    "This is the price of a pack, and nothing says how many it holds. If a column does, name it with "
                    "--column per=HEADING."
                )
            if self._doubts:
                self._doubts.check(line, code, basis)
            each = rounded(price / basis.size)
            if not 0 < each <= LARGEST:
                raise UnreadableError(f"{quoted(cell.text)} cannot be a price. Leave it empty for “on request”.")
        except UnreadableError as error:
            line.fault(key, str(error))
            return None, None
        if basis.size != 1:
            self.divided.setdefault(basis._replace(unit=basis.unit or PIECE), line)
        return each, METRE if basis.is_length else None

    def _names_pack(self, unit: Cell) -> bool:
        return self._is_pack and words.bare(unit.text) in words.PACK

    def _figure(self, cell: Cell) -> tuple[float, tuple[str, str]]:
        """And what stands before and after it."""
        if cell.number is not None:
            return cell.number, ("", cell.sign)
        before, rest = money.parted(cell.text)
        price, after = self.table.numerals.split(rest or cell.text)
        if after and _SECOND_NUMBER.match(after):
            raise UnreadableError(f"{quoted(cell.text)} is not one price.")
        return price, (before, after)

    def _lead_time(self, line: Line) -> str | None:
        cell = line.cell(LEAD_TIME)
        if not is_bare_number(text := cell.text):
            return text or None
        if not (unit := cell.sign or self._period):
            line.fault(LEAD_TIME, f"{quoted(text)} needs its unit, here or in the heading, as in “Lead time (days)”.")
        unit = unit if unit.endswith(("age", "ochen")) else unit.lower()  # German nouns keep their capital.
        return f"{text} {re.sub('s$|(?<=ag)e$|(?<=oche)n$', '', unit) if text == '1' else unit}".strip()


@lru_cache(maxsize=256)
def _basis_beside(text: str, currency: str) -> Basis:
    """From such words as “EUR/m”. Raises ``UnreadableError``."""
    match = _BASIS.search(text)
    money.check_currency(_NET.sub("", text[: match.start()] if match else text).strip(" ,"), currency)
    return read_basis(text[match.start() :]) if match else Basis()


def _stock(line: Line) -> str | None:
    if _SHORTENED.fullmatch(text := line.text(STOCK)):
        line.fault(STOCK, f"Excel has shortened this to {text}. Format the column as text, and type it again.")
    return text or None
