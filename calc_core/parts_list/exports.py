"""A checked list as a table, as a request for quotation, as text and as JSON."""

from collections import Counter
from collections.abc import Callable, Sequence

from calc_core.catalogue.offers import money, price_credit
from calc_core.catalogue.parts import Catalogue, Json
from calc_core.parts_list.items import OTHER, Item
from calc_core.parts_list.lines import ASSUMED, VERDICTS, Checked, described
from calc_core.quantities.display import listed, number, printable, quantity
from calc_core.quantities.units import MASS
from calc_core.sheets.writing import Cell, write_csv, write_xlsx

_COLUMNS: dict[str, Callable[[Checked], Cell]] = {
    "Quantity": lambda each: each.quantity or each.line.quantity,
    "Order code": lambda each: each.item.code,
    "Note": lambda each: each.line.note,
    "Family": lambda each: family_title(each.item) or each.item.understood,
    "Check": lambda each: VERDICTS[each.status],
    "Findings": lambda each: " ".join(findings(each)),
    "Mass each (kg)": lambda each: each.item.mass and round(each.item.mass, 4),
    "Mass (kg)": lambda each: each.mass and round(each.mass, 4),
    "Meaning": lambda each: each.item.meaning,
}
_LAST: dict[str, Callable[[Checked], Cell]] = {
    "Maker": lambda each: each.item.maker,
    "Kind": lambda each: each.item.kind,
}
_TALLIED = {"pass": "valid", "incomplete": "not confirmed", "choose": "to choose", "invalid": "to mend", OTHER: "other"}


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


def _rows(lines: Sequence[Checked], catalogue: Catalogue) -> list[list[Cell]]:
    columns = _COLUMNS | _edition_columns(catalogue) | _LAST
    return [list(columns), *([cell(each) for cell in columns.values()] for each in lines)]


def as_csv(lines: Sequence[Checked], catalogue: Catalogue, *, decimal_comma: bool = False) -> str:
    return write_csv(_rows(lines, catalogue), decimal_comma=decimal_comma)


def as_xlsx(lines: Sequence[Checked], catalogue: Catalogue) -> bytes:
    return write_xlsx(_rows(lines, catalogue), "Parts list")


def family_title(item: Item) -> str:
    return item.description.partition(": ")[0]


def still_to_choose(each: Checked) -> str:
    return f"Still to choose: {listed(each.item.to_choose)}." if each.item.to_choose else ""


def findings(each: Checked) -> list[str]:
    labels = [suggestion.label for suggestion in each.item.suggestions] if each.item.status == "choose" else []
    offered = f"In this catalogue: {'; '.join(labels)}." if labels else ""
    return list(filter(None, (still_to_choose(each), offered, *each.remarks)))


def _brief(each: Checked, description: str = "") -> str:
    stock = f"stock number {each.item.offer.stock}" if each.item.offer and each.item.offer.stock else ""
    assumed = "quantity to be confirmed" if each.line.quantity == ASSUMED else ""
    unclear = f"quantity: {each.line.quantity}" if each.line.quantity and not each.quantity else ""
    words = "; ".join(filter(None, (stock, each.line.note, assumed, unclear)))
    note = words and f" ({words})"
    # A look-alike's name stays as it is, not filled in to one maker's code.
    code = each.line.code if each.item.understood else each.item.code
    about = description and f" [{description}]"
    return printable(f"{each.quantity or '?'} x {code}{about}{note}")


def as_quotation(lines: Sequence[Checked]) -> str:
    """Lines that are not confirmed stand apart, so that none is taken for a valid code. Others are left out."""
    sound = [_brief(each, described(each.item)) for each in lines if each.status == "pass"]
    doubtful = [_brief(each, described(each.item)) for each in lines if each.status not in ("pass", OTHER)]
    blocks = {"Please quote price and lead time for:": sound, "Please check these, and quote if you can:": doubtful}
    return "\n\n".join("\n".join([title, "", *texts]) for title, texts in blocks.items() if texts) + "\n"


def tally(lines: Sequence[Checked]) -> str:
    counts = Counter(each.status for each in lines)
    found = ", ".join(f"{number(counts[status])} {word}" for status, word in _TALLIED.items() if counts[status])
    return f"{number(len(lines))} {'line' if len(lines) == 1 else 'lines'}: {found}"


def total_mass(lines: Sequence[Checked], show: Callable[[float], str] = lambda kg: quantity(kg, MASS)) -> str:
    known = [each.mass for each in lines if each.mass]
    if not known:
        return "Mass not known"
    return f"Mass {show(sum(known))}{_without(_linear(lines) - len(known), 'of unknown mass')}"


def total_price(lines: Sequence[Checked], catalogue: Catalogue) -> str:
    """Empty if no line has a price."""
    known = [each.price for each in lines if each.price is not None]
    return f"Total {money(sum(known), catalogue)}{_without(_linear(lines) - len(known), 'not priced')}" if known else ""


def _linear(lines: Sequence[Checked]) -> int:
    return sum(each.status != OTHER for each in lines)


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
    """What is not linear motion comes last, a line each."""
    texts, others = [], []
    for place, each in enumerate(lines, 1):
        if each.status == OTHER:
            others.append(f"{place:>4}  {_brief(each) if each.line.quantity else printable(each.line.code)}")
            continue
        texts.append(f"{place:>4}  {_brief(each)}: {VERDICTS[each.status]}")
        said = (each.item.meaning or each.item.understood, offer_words(each, catalogue), *findings(each))
        texts += [f"        {text}" for text in filter(None, said)]
    if others:
        texts += [*[""] * bool(texts), f"{VERDICTS[OTHER]}:", *others]
    texts += ["", f"{tally(lines)}. {total_mass(lines)}."]
    if total := total_price(lines, catalogue):
        texts.append(f"{total}. {price_credit(catalogue)}")
    return "\n".join(texts).replace("\u202f", " ").replace("\u00a0", " ")


def as_json(each: Checked, text: str) -> Json:
    """``text`` is the line as it was written."""
    item, status = each.item, each.status
    return {
        "text": text,
        "quantity": each.quantity if item.is_code or each.line.quantity != ASSUMED else None,
        "length": item.length and (int(item.length) if item.length % 1 == 0 else item.length),
        "kind": item.kind,
        "status": "incomplete" if status == "choose" else status,
        "part": item.part and item.part.designation,
        "code": item.code if item.status == "pass" else None,
        "quantity_is_assumed": each.line.quantity == ASSUMED,
        "maker": item.maker or None,
        "description": item.description or item.understood or None,
        "to_choose": list(item.to_choose),
        "suggestions": list(dict.fromkeys([*item.nearest, *(s.code or s.label for s in item.suggestions)])),
        "note": each.line.note,
        "remarks": each.remarks,
    }
