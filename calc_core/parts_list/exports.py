"""A checked list as CSV, as a request for quotation, and as text."""

from collections import Counter
from collections.abc import Callable, Sequence

from calc_core.catalogue.offers import money, price_credit
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.lines import ASSUMED, VERDICTS, Checked
from calc_core.quantities.display import number, printable, quantity
from calc_core.quantities.units import MASS
from calc_core.sheets.writing import Cell, write_csv

_COLUMNS: dict[str, Callable[[Checked], Cell]] = {
    "Quantity": lambda each: each.quantity or each.line.quantity,
    "Order code": lambda each: each.item.code,
    "Note": lambda each: each.line.note,
    "Family": lambda each: each.item.description,
    "Check": lambda each: VERDICTS[each.status],
    "Findings": lambda each: " ".join(each.remarks),
    "Mass each (kg)": lambda each: each.item.mass and round(each.item.mass, 4),
    "Mass (kg)": lambda each: each.mass and round(each.mass, 4),
    "Meaning": lambda each: each.item.meaning,
}


def _edition_columns(catalogue: Catalogue) -> dict[str, Callable[[Checked], Cell]]:
    currency, credit = catalogue.edition.currency, price_credit(catalogue)
    offered: dict[str, Callable[[Checked], Cell]] = {
        "Stock number": lambda each: each.item.offer.stock if each.item.offer else "",
        f"Price each ({currency})": lambda each: each.item.offer.price if each.item.offer else None,
        f"Price ({currency})": lambda each: each.price,
        "Lead time": lambda each: each.item.offer.lead_time if each.item.offer else "",
        "Source of price": lambda each: credit if each.item.offer else "",
    }
    supplied: dict[str, Callable[[Checked], Cell]] = {"Mass supplied by": lambda each: each.item.mass_supplier}
    return (offered if catalogue.has_offers else {}) | (supplied if catalogue.edition.sources else {})


def as_csv(lines: Sequence[Checked], catalogue: Catalogue, *, decimal_comma: bool = False) -> str:
    columns = _COLUMNS | _edition_columns(catalogue)
    rows = ([cell(each) for cell in columns.values()] for each in lines)
    return write_csv([list(columns), *rows], decimal_comma=decimal_comma)


def _brief(each: Checked) -> str:
    stock = f"stock number {each.item.offer.stock}" if each.item.offer and each.item.offer.stock else ""
    assumed = "quantity to be confirmed" if each.line.quantity == ASSUMED else ""
    words = "; ".join(filter(None, (stock, each.line.note, assumed)))
    note = words and f" ({words})"
    return printable(f"{each.quantity or each.line.quantity or '?'} x {each.item.code}{note}")


def as_quotation(lines: Sequence[Checked]) -> str:
    """Lines that are not confirmed stand apart, so that none is taken for a valid code."""
    sound = [_brief(each) for each in lines if each.status == "pass"]
    doubtful = [_brief(each) for each in lines if each.status != "pass"]
    blocks = {"Please quote price and lead time for:": sound, "Please check these, and quote if you can:": doubtful}
    return "\n\n".join("\n".join([title, "", *texts]) for title, texts in blocks.items() if texts) + "\n"


def tally(lines: Sequence[Checked]) -> str:
    counts = Counter(each.status for each in lines)
    words = {"pass": "valid", "incomplete": "not confirmed", "invalid": "to mend"}
    found = ", ".join(f"{number(counts[status])} {word}" for status, word in words.items() if counts[status])
    return f"{number(len(lines))} {'line' if len(lines) == 1 else 'lines'}: {found}"


def total_mass(lines: Sequence[Checked], show: Callable[[float], str] = lambda kg: quantity(kg, MASS)) -> str:
    known = [each.mass for each in lines if each.mass]
    if not known:
        return "Mass not known"
    return f"Mass {show(sum(known))}{_without(len(lines) - len(known), 'of unknown mass')}"


def total_price(lines: Sequence[Checked], catalogue: Catalogue) -> str:
    """Empty if no line has a price."""
    known = [each.price for each in lines if each.price is not None]
    return f"Total {money(sum(known), catalogue)}{_without(len(lines) - len(known), 'not priced')}" if known else ""


def _without(count: int, which: str) -> str:
    return f", without {number(count)} {'line' if count == 1 else 'lines'} {which}" if count else ""


def offer_words(each: Checked, catalogue: Catalogue) -> str:
    offer = each.item.offer
    if offer is None:
        return ""
    price = None if offer.price is None else f"{money(offer.price, catalogue)} each"
    words = (offer.stock and f"Stock number {offer.stock}", price, offer.lead_time and f"Lead time: {offer.lead_time}")
    return " · ".join(filter(None, words))


def as_text(lines: Sequence[Checked], catalogue: Catalogue) -> str:
    texts = []
    for place, each in enumerate(lines, 1):
        texts.append(f"{place:>4}  {_brief(each)}: {VERDICTS[each.status]}")
        texts += [
            f"        {text}" for text in filter(None, (each.item.meaning, offer_words(each, catalogue), *each.remarks))
        ]
    texts += ["", f"{tally(lines)}. {total_mass(lines)}."]
    if total := total_price(lines, catalogue):
        texts.append(f"{total}. {price_credit(catalogue)}")
    return "\n".join(texts).replace("\u202f", " ").replace("\u00a0", " ")
