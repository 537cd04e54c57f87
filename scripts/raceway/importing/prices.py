"""Stock numbers, prices and lead times, from rows to ``offers.json``."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.catalogue.parts import Catalogue, Json
from calc_core.publishing.columns import PART
from calc_core.publishing.records import rounded
from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from raceway.edition.offers import OFFERS, resolve_code
from raceway.importing import money
from raceway.importing.amounts import LARGEST, is_bare_number
from raceway.importing.draft import Draft, compare
from raceway.importing.report import Place
from raceway.importing.table import Line, Table

_ON_REQUEST = ("on request", "poa", "p.o.a.", "call", "ask")
_SHORTENED = re.compile(r"[0-9](?:[.,][0-9]+)?[eE]\+[0-9]+")


def import_prices(tables: Sequence[Table], draft: Draft, catalogue: Catalogue, *, replacing: bool) -> None:
    """A row states all that its table has columns for, so an empty cell in it clears what was there."""
    earlier = {identity(each["code"], catalogue): each for each in draft.entries(OFFERS)}
    offers = {} if replacing else dict(earlier)
    named: dict[object, Line] = {}
    stated: dict[tuple[object, str], Line] = {}
    for table in tables:
        for line, cells in _rows(table, catalogue.edition.currency):
            try:
                found = resolve_code(name, catalogue) if (name := line.name()) else None
            except UnreadableError as error:
                found = None
                if not draft.lacks_families:
                    line.fault(PART, str(error))
            if found is None:
                continue
            key = _key(found)
            if other := next((each for name in cells if (each := stated.setdefault((key, name), line)) != line), None):
                line.fault(PART, f"{found['code']} is given twice: also in {other.place('')}.")
                continue
            was = offers.get(key, {}).get("stock", "")
            if was.startswith("0") and cells.get("stock") == was.lstrip("0"):
                line.fault("stock", f"This was {was}: Excel drops such zeros from a CSV file. Use xlsx, or --replace.")
            merged = {**offers.get(key, {"code": found["code"]}), **cells}
            offers[key] = {name: value for name, value in merged.items() if value is not None}
            named[key] = draft.origins[OFFERS, offers[key]["code"], ""] = line
    draft.put(OFFERS, list(offers.values()))
    draft.report.changes.append(compare("Prices", earlier, offers, named, lambda offer: offer["code"]))


def identity(code: str, catalogue: Catalogue) -> object:
    """The same for every way to write one code."""
    try:
        return _key(resolve_code(code, catalogue))
    except UnreadableError:
        return code


def _key(found: Json) -> object:
    return found.get("part", found["code"]), frozenset(found.get("values", {}).items())


def _rows(table: Table, currency: str) -> Iterator[tuple[Line, dict[str, Any]]]:
    per = _heading_basis(table, currency)
    for line in table.lines:
        if any(map(line.has, ("stock", "price", "lead_time"))):
            cells = {"stock": _stock(line), **_price(line, per, currency), "lead_time": _lead_time(line)}
            yield (
                line,
                {key: cell for key, cell in cells.items() if (key if key != "per" else "price") in table.columns},
            )


def _heading_basis(table: Table, currency: str) -> str:
    if not (heading := table.columns.get("price")) or not currency:
        return ""
    try:
        per = money.basis_of(heading.unit, currency)
    except UnreadableError as error:
        table.report.fault(table.place(heading), str(error))
        return ""
    if not money.currencies_in(heading.unit.upper()) and "currency" not in table.columns:
        for row in table.titles:
            for sign in money.currencies_in(" ".join(cell.text for cell in row.cells)):
                try:
                    money.check_currency(sign, currency)
                except UnreadableError as error:
                    table.report.fault(Place(table.name, row.number), str(error))
    return per


def _price(line: Line, heading_basis: str, currency: str) -> dict[str, Any]:
    cell, nothing = line.cell("price"), {"price": None, "per": None}
    if not cell.text or cell.text.lower() in _ON_REQUEST:
        return nothing
    if not currency:
        line.table.report.fault(Place("edition.toml"), 'Prices need a currency, such as currency = "EUR".')
        return nothing
    try:
        money.check_currency(line.text("currency"), currency)
    except UnreadableError as error:
        line.fault("currency", str(error))
    try:
        before, rest = money.parted(cell.text)
        price, after = line.table.numerals.split(rest) if cell.number is None else (cell.number, cell.sign)
        if re.match(r"[-–/]? ?[0-9]", after):
            raise UnreadableError(f"{quoted(cell.text)} is not one price.")
        bases = {heading_basis, line.word("per"), *(money.basis_of(each, currency) for each in (before, after))} - {""}
        if len(bases) > 1:
            raise UnreadableError("The price is said to be both per piece and per metre.")
        if not 0 < price <= LARGEST:
            raise UnreadableError(f"{quoted(cell.text)} cannot be a price. Leave it empty for “on request”.")
    except UnreadableError as error:
        line.fault("price", str(error))
        return nothing
    return {"price": rounded(price), "per": "metre" if "metre" in bases else None}


def _stock(line: Line) -> str | None:
    if _SHORTENED.fullmatch(text := line.text("stock")):
        line.fault("stock", f"Excel has shortened this to {text}. Format the column as text, and type it again.")
    return text or None


def _lead_time(line: Line) -> str | None:
    if not is_bare_number(text := line.text("lead_time")):
        return text or None
    if not (unit := line.table.columns["lead_time"].unit.lower()):
        line.fault("lead_time", f"{quoted(text)} needs its unit, here or in the heading, as in “Lead time (days)”.")
    return f"{text} {unit.removesuffix('s') if text == '1' else unit}".strip()
