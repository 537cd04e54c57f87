"""An edition's stock numbers, prices and lead times, and which of them holds for a code."""

from functools import lru_cache

from calc_core.catalogue.codes.grammar import Values, grammar_of
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.rules import Code, code_rules
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.parts import Catalogue, Json, Part
from calc_core.quantities.display import GROUP
from calc_core.quantities.records import record
from calc_core.quantities.typed_numbers import UnreadableError


@record
class Offer:
    stock: str
    price: float | None  # Of one piece, as long as the code says.
    lead_time: str
    is_sum: bool = False  # Of the prices of a set's parts.


@lru_cache(maxsize=4)
def codes_by_stock(catalogue: Catalogue) -> dict[str, str]:
    """By the stock number in capitals."""
    return {entry["stock"].upper(): entry["code"] for entry in catalogue.offers if "stock" in entry}


@lru_cache(maxsize=4096)
def offer_for(catalogue: Catalogue, text: str) -> Offer | None:
    """``text`` is a code as the maker writes it. The offer that says the most about it wins."""
    if not catalogue.has_offers:
        return None
    code = read_code(catalogue, text).code
    entries = _near(code.part, code.values) if code and code.part else catalogue.offers_by_part.get(text, ())
    fitting = (entry for entry in entries if "values" not in entry or (code and _covers(entry["values"], code)))
    best = max(fitting, key=lambda entry: len(entry.get("values", ())), default=None)
    if best is None:
        return _of_its_pieces(catalogue, code) if code and not code.faults else None
    price = best.get("price")
    if price is not None and best.get("per") == "metre":
        price = round(price * read_size(code.values["length"]).mm / 1000, 2) if code else None
    return Offer(best.get("stock", ""), price, best.get("lead_time", ""))


def _near(part: Part, values: Values) -> list[Json]:
    """The part's offers, less those for quite another length, of which there may be many thousands."""
    groups, mm = _by_length(part), _length(part, values)
    keys = (None,) if mm is None else (None, mm - 1, mm, mm + 1)
    entries = part.family.catalogue.offers_by_part.get(part.designation, [])
    return [entries[at] for at in sorted(at for key in keys for at in groups.get(key, ()))]


@lru_cache(maxsize=4096)
def _by_length(part: Part) -> dict[int | None, list[int]]:
    groups: dict[int | None, list[int]] = {}
    for at, entry in enumerate(part.family.catalogue.offers_by_part.get(part.designation, ())):
        groups.setdefault(_length(part, entry.get("values", {})), []).append(at)
    return groups


def _length(part: Part, values: Values) -> int | None:
    if "length" not in values or "length" not in grammar_of(part).free:
        return None
    try:
        return round(read_size(values["length"]).mm)
    except UnreadableError:
        return None


def _of_its_pieces(catalogue: Catalogue, code: Code) -> Offer | None:
    """A set that has no offer of its own costs what its parts do, if each of those has a price."""
    pieces = getattr(code.part and code_rules(code.part), "pieces", None)
    parts = pieces(code.part, code.values) if pieces else []
    if any(read_code(catalogue, text).faults for text, _ in parts):  # Some options come only in a set.
        return None
    offers = [(offer_for(catalogue, text), count) for text, count in parts]
    priced = [(offer, offer.price * count) for offer, count in offers if offer and offer.price is not None]
    if not priced or len(priced) < len(offers):
        return None
    lead_times = dict.fromkeys(offer.lead_time for offer, _ in priced if offer.lead_time)
    return Offer("", round(sum(price for _, price in priced), 2), "; ".join(lead_times), is_sum=True)


def _covers(values: Json, code: Code) -> bool:
    """An offer may leave open what every order must state, such as a length. An option has a price of its own."""
    segments = code.grammar.segments

    def same(name: str) -> bool:
        mine, theirs = values[name], code.values.get(name)
        return mine == theirs or bool(theirs and segments[name].measure and read_size(mine).equals(read_size(theirs)))

    return all(map(same, values)) and all(
        segments[name].is_required(values) for name in code.values.keys() - values.keys()
    )


def money(amount: float, catalogue: Catalogue) -> str:
    """Two decimals, and up to six where a price has them."""
    whole, _, decimals = f"{amount:,.{6 if amount < 1e6 else 2}f}".partition(".")
    text = f"{whole}.{decimals.rstrip('0'):0<2}"
    return f"{text.replace(',', GROUP)}\u00a0{catalogue.edition.currency}".strip()


def price_credit(catalogue: Catalogue) -> str:
    edition = catalogue.edition
    return f"Stock numbers, prices and lead times are from {edition.name}. {edition.price_note}".strip()
