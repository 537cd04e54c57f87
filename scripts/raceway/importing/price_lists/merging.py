"""The rows' offers, merged with those that the edition has."""

from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.catalogue.parts import Json
from calc_core.publishing.columns import PART
from calc_core.quantities.display import listed, quoted
from raceway.edition.offers import MAX_OFFERS, OFFERS
from raceway.importing.draft import Draft, compare
from raceway.importing.price_lists.cells import OfferReader
from raceway.importing.price_lists.codes import Codes
from raceway.importing.price_lists.headings import LEAD_TIME, OFFERED, PRICE, STOCK
from raceway.importing.price_lists.table import Aside, PriceTable
from raceway.importing.progress import Progress
from raceway.importing.report import Place, some
from raceway.importing.table import Line, Table

_Stated = tuple[Line, str, dict[str, Any]]  # A row, its code as the maker writes it, and its cells.


def states_offer(line: Line) -> bool:
    """A price that is struck out withdraws the earlier one."""
    price = line.table.columns.get(PRICE)
    return line.has(PRICE) or line.has(STOCK) or line.has(LEAD_TIME) or bool(line.row.cell(price and price.at).struck)


def import_prices(
    tables: Sequence[Table], draft: Draft, codes: Codes, progress: Progress, *, replacing: bool, skipping: bool
) -> int:
    """Returns how many codes it takes. With ``skipping``, both of two rows that contradict each other are faulty."""
    entries = draft.entries(OFFERS)
    progress.start("Checking the codes", len(entries) + sum(len(table.lines) for table in tables))
    earlier = {codes.key(each["code"]): each for each in progress.over(entries)}
    kept = {} if replacing else earlier
    stated: dict[str, list[_Stated]] = {}
    doubtful: set[str] = set()
    for table in tables:
        for key, row in _rows(table, draft, codes, progress):
            if row is None:
                doubtful.add(key)
            elif _is_new(row, stated.setdefault(key, []), kept.get(key, {}), both=skipping):
                stated[key].append(row)
            elif _is_aside(row[0]):
                doubtful.add(key)
    for key in doubtful if skipping else ():
        for line, code, _ in stated.pop(key, ()):
            line.fault(PART, f"{code} is given in another row too, which has a fault.")

    stated = {key: rows for key, rows in stated.items() if rows}
    offers = kept | {key: _merged(rows, kept.get(key)) for key, rows in stated.items()}
    _keep_stock_numbers_apart(offers, stated, kept, both=skipping)
    if len(offers) > MAX_OFFERS:
        fault = f"An edition can have at most {MAX_OFFERS} offers, and this would make {len(offers)}."
        draft.report.fault(Place(tables[-1].name), f"{fault} --replace drops those that the files lack.")
    draft.put(OFFERS, list(offers.values()))
    draft.report.changes.append(compare("Prices", earlier, offers, stated, lambda offer: offer["code"]))
    if lost := [offers[key]["code"] for key in stated if PRICE in earlier.get(key, ()) and PRICE not in offers[key]]:
        message = f"The earlier price is erased for {some(lost)}, since the row has none. The site says “on request”."
        draft.report.note(Place(tables[-1].name), message)
    return len(stated)


def _is_aside(line: Line) -> bool:
    return isinstance(line.table, PriceTable) and line.row.number in line.table.aside


def _rows(table: Table, draft: Draft, codes: Codes, progress: Progress) -> Iterator[tuple[str, _Stated | None]]:
    """Each row with a known code, under that code's key. A faulty one states nothing."""
    reader, empty, worded = OfferReader(table, codes), [], []
    for line in progress.over(table.lines if table.columns.keys() & OFFERED else ()):
        if not states_offer(line):
            empty.append(line.row.number)
        elif not (name := line.name()):
            continue
        elif code := codes.in_cell(name):
            cells = reader.read(line, code)
            if cells.get(PRICE) and (fault := code.fault(cells)):
                line.fault(PRICE, fault)
            if codes.exact(name) is not code:
                worded.append((name, code.code))
            yield code.key, None if _is_aside(line) else (line, code.code, cells)
        elif draft.lacks_families:
            continue
        elif isinstance(table, PriceTable):
            table.aside.setdefault(line.row.number, Aside(line, PART, codes.why_unknown(name), is_unknown=True))
        else:
            line.fault(PART, codes.why_unknown(name, advise=True))
    if isinstance(table, PriceTable):
        table.pass_over(empty, "without a price, a stock number or a lead time")
    if worded:
        (name, written), more = worded[0], f", and {len(worded) - 1} more alike" * (len(worded) > 1)
        draft.report.note(Place(table.name), f"{quoted(name)} is taken for {written}{more}.")
    if reader.divided:
        bases = listed(
            [f"for {basis}, as in row {line.row.number}" for basis, line in reader.divided.items()][:3], "or"
        )
        draft.report.note(Place(table.name), f"A price {bases}, is converted to that of one piece or one metre.")


def _is_new(row: _Stated, others: Sequence[_Stated], was: Json, *, both: bool) -> bool:
    """A row that only repeats another is no fault. Tables may each give other columns of one code."""
    line, code, cells = row
    for other, _, theirs in others:
        if cells == theirs:
            return False
        if any(cells[name] != theirs[name] for name in cells.keys() & theirs.keys()):
            advice = " --sheet reads one sheet alone." * (
                line.table.name != other.table.name and ", sheet " in line.table.name
            )
            line.fault(PART, f"{code} is given twice, and differently: also in {other.place('')}.{advice}")
            if both:
                other.fault(PART, f"{code} is given twice, and differently: also in {line.place('')}.")
            return False
    if (stock := was.get(STOCK, "")).startswith("0") and cells.get(STOCK) == stock.lstrip("0"):
        line.fault(STOCK, f"This was {stock}: Excel drops such zeros from a CSV file. Use xlsx, or --replace.")
        return False
    return True


def _merged(rows: Sequence[_Stated], was: Json | None) -> Json:
    """An empty cell clears what was there."""
    offer = dict(was or {"code": rows[0][1]})
    for _, _, cells in rows:
        offer |= cells
    return {name: value for name, value in offer.items() if value is not None}


def _keep_stock_numbers_apart(
    offers: dict[str, Json], stated: dict[str, list[_Stated]], kept: dict[str, Json], *, both: bool
) -> None:
    """A row that gives a code another's stock number is undone. That code's earlier number may then clash in turn."""
    holders: dict[str, list[str]] = {}
    for key, offer in offers.items():
        if STOCK in offer:
            holders.setdefault(offer[STOCK].upper(), []).append(key)
    shared = [stock for stock, keys in holders.items() if len(keys) > 1]
    while shared:
        keys = holders[stock := shared.pop()]
        old = [key for key in keys if kept.get(key, {}).get(STOCK, "").upper() == stock]
        new = [key for key in keys if key not in old]
        first = [offers[key]["code"] for key in (*old, *new[:2])]
        holders[stock] = old if old or both else new[:1]
        for key in new[len(holders[stock]) - len(old) :]:
            other = next(code for code in first if code != offers[key]["code"])
            for line, _, _ in stated.pop(key):
                line.fault(STOCK, f"Two codes cannot share a stock number, and {other} has it already.")
            if key not in kept:
                del offers[key]
                continue
            offers[key] = kept[key]
            if before := kept[key].get(STOCK, "").upper():
                holders.setdefault(before, []).append(key)
                shared += [before] * (len(holders[before]) == 2)
