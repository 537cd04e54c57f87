"""What a heading of a price list may mean."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.sheets.rows import Row
from raceway.importing import money
from raceway.importing.amounts import is_bare_number
from raceway.importing.price_lists import words
from raceway.importing.price_lists.basis import METRE, PACKED, Basis, agreed, read_basis

CODE, STOCK, PRICE, PER, UNIT, LEAD_TIME, CURRENCY = "code", "stock", "price", "per", "unit", "lead_time", "currency"
OFFERED = (STOCK, PRICE, LEAD_TIME)
SELLING, PLAIN, OTHER, TIERED, OLD, GROSS, AMOUNT, COST = range(8)  # The ranks of a price.

_NAMES = {
    CODE: words.CODE_NAMES,
    STOCK: words.STOCK_NAMES,
    PER: words.PER_NAMES,
    UNIT: words.UNIT_NAMES,
    LEAD_TIME: words.LEAD_TIME_NAMES,
    CURRENCY: words.CURRENCY_NAMES,
}
_LONGEST = 100
_CAMEL = re.compile(r"(?<=[a-z])(?=[A-Z][a-z])")
_DOTTED = re.compile(r"(?<=\b[^\W\d])\.(?=[^\W\d]\b)")  # As in P.U.
_PER_CENT = re.compile(r"(?<![0-9])(?<![0-9] )([%‰]) ?([a-z]*)")  # German trade writes “% St.” for a hundred.
_HUNDRED = re.compile(r"\b(?:au|le|les|du|par|pour|per) cent\b|(?<=[a-z] )x(?= ?100+\b)")
_QUANTITY = re.compile(r"(?<![0-9.,])(?!20[0-9]{2})[0-9]+(?:[.,]000)?(?![0-9]|[.,][0-9]| ?%)")
_ASIDE = re.compile(r"[(\[].*|\s*[1-3]\W*$")
_JOINED = re.compile(r"(.*?)(preise?|price|kosten)(.*)")
_PER = "|".join(sorted(words.PER - {"a", "x", "for", "fur", "le", "au"}))
_PER_WHAT = re.compile(rf"(?:/|\b(?:{_PER})(?![a-z]))[ .]*([0-9](?:[0-9.,'’]| (?=[0-9]))*)? ?([a-z]+[23]?\b)?")
_SO_MANY = re.compile(r"(?<![0-9.,])(10{1,3}|1[., '’]000)(?![0-9%]| %) ?([a-z]+)?")
_TIER = re.compile(r"[>≥<≤]|[0-9] ?\+|[0-9] ?[-–] ?[0-9]")
_UNKNOWN_CURRENCY = re.compile(r"[(\[]([A-Z]{3})[)\]/ ]")
_USUAL = words.PRICE | words.SELLING | words.USUAL | words.PER | words.PIECE | words.METRE
_QUALIFIERS = _USUAL | words.GROSS | words.COST | words.OLD


def _spaced(text: str) -> str:
    return _CAMEL.sub(" ", text).replace("w/o", "ex")


def _words(text: str) -> list[str]:
    """“Verkaufspreis” is two."""
    found: list[str] = []
    for word in map(words.bare, words.words_in(_DOTTED.sub("", _spaced(text)))):
        match = _JOINED.fullmatch(word) if word not in words.NOT_A_PRICE else None
        start = next((each for each in ("netto", "brutto") if match and match[1].startswith(each)), "")
        found += filter(None, (start, match[1][len(start) :], match[2], match[3])) if match else [word]
    return found


@lru_cache(maxsize=4096)
def meanings(text: str) -> Mapping[str, int]:
    """What the column may hold, each with its rank among such headings. The lowest is the likeliest."""
    if len(text) > _LONGEST:
        return {}
    name = words.bare(text.replace("#", " no "))
    for each in (name, words.bare(_ASIDE.sub("", text)), words.bare(_without_period(text))):
        if found := {role: names[each] for role, names in _NAMES.items() if each in names}:
            if PER in found and each != name and _price_rank(text) is not None and money.currencies_in(text):
                break  # “Price/unit (EUR)” is the price itself.
            return {PRICE: PLAIN} if PER in found and re.search(r"(?i)^pr\w+ ?/", text) else found
    rank = _price_rank(text)
    return {} if rank is None else {PRICE: rank}


def _price_rank(text: str) -> int | None:
    said = set(_words(text))
    currencies = {words.bare(each) for each in money.currencies_in(text.upper())}
    unusual = {word for word in said - _USUAL - currencies if not word.isdecimal()}
    is_money = bool(currencies or said & {"net", "netto", "neto", "gross", "brutto"}) and unusual <= words.GROSS
    if re.search("[0-9]", text) and said & words.DATED:  # “Preisliste 2031” has prices, where “Preisliste” has a name.
        said = said - words.DATED - words.TIER | ({"preis"} & {word[:5] for word in said})
    if words.bare(_ASIDE.sub("", text)) in words.AMOUNT:
        return AMOUNT
    if said & words.NOT_A_PRICE or not (said & (words.PRICE | words.COST_ALONE) or is_money):
        return None
    if said & words.COST or words.bare(_ASIDE.sub("", text)) in words.VALUATION:
        return COST
    if said & words.GROSS or (not said & words.PRICE.union(words.USUAL) and unusual):
        return GROSS
    if said & words.OLD:
        return OLD
    if said & words.TIER or _TIER.search(text):
        return PLAIN if quantity_in(text) == 1 and unusual <= words.TIER else TIERED
    if _PER_CENT.search(text):
        return OTHER
    return OTHER if unusual or not said & words.PRICE else SELLING if said & words.SELLING else PLAIN


def quantity_in(heading: str) -> int:
    """The first count, as in “Price from 10”, or else 0."""
    return int(re.sub("[.,]", "", found[0])) if (found := _QUANTITY.search(heading)) else 0


def has_word(heading: str, among: frozenset[str]) -> bool:
    return not among.isdisjoint(_words(heading[:_LONGEST]))


def is_pack_size(heading: str) -> bool:
    """Such as “Box qty” or “VPE”."""
    return has_word(heading, words.PACK | words.PACK_SIZE) and not (
        PRICE in meanings(heading) or has_word(heading, words.OF_THE_GOODS)
    )


def _without_period(text: str) -> str:
    return " ".join(word for word in _words(text) if word not in words.PERIODS and word not in ("in", "en"))


def period_of(heading: str) -> str:
    """The unit of a lead time that is only a number."""
    if bracket := re.search(r"[(\[](?:in |en )?([^()\[\]]+)[)\]]", heading):
        return bracket[1].strip()
    said = re.findall(r"[^\W\d_]+", _CAMEL.sub(" ", heading))
    return re.sub(r"(?i)(?<=tage)n$", "", " ".join(word for word in said if words.bare(word) in words.PERIODS))


def is_qualifier(text: str) -> bool:
    """Whether it could be the second line of a price's heading, such as “net” or “EUR/100”."""
    currencies = {words.bare(each) for each in money.currencies_in(text.upper())}
    said = {word for word in _words(re.sub(r"\b10{1,3}\b", "", text)) if word not in currencies}
    is_counted = not re.search("[0-9]", text) or _PER_WHAT.search(words.folded(text))
    return bool(said or currencies or "/" in text) and said <= _QUALIFIERS and bool(is_counted)


def is_heading_row(row: Row, *, named: bool = True) -> bool:
    """Whether it heads a price list. Unless ``named``, no heading need be that of the codes."""
    found = [meanings(cell.text) for cell in row.cells if cell.text]
    naming = [each for each in found if CODE in each or STOCK in each]
    if any(PRICE in each or LEAD_TIME in each for each in found):
        return bool(naming) or (not named and len(found) > 1 and not any(is_bare_number(c.text) for c in row.cells))
    return len(naming) > 1 and any(each.get(STOCK, words.VAGUE) < words.VAGUE for each in naming)


class Terms(NamedTuple):
    """What the heading of a price says about each of them."""

    basis: Basis
    currencies: list[str]


def terms_of(heading: str) -> Terms:
    """Raises ``UnreadableError``."""
    plain = words.folded(_spaced(heading)).replace("_", " ")
    plain = _HUNDRED.sub(lambda found: "per" if found[0] == "x" else "per 100", plain)
    plain = re.sub(PACKED, lambda pack: f" {'per ' * ('per ' not in plain)}{pack[1] or pack[2]} pcs ", plain)
    said = _words(plain)
    if scale := next((word for word in said if word in words.SCALES - {"p"} or said[-1] == word == "p"), None):
        raise UnreadableError(f"{quoted(scale)} is no part of a price. Give the prices in whole units of money.")
    currencies = money.currencies_in(re.sub(r"\b(?:eur|usd|gbp|chf)\b", lambda code: code[0].upper(), heading))
    currencies += (each for each in _UNKNOWN_CURRENCY.findall(heading) if words.bare(each) not in _QUALIFIERS)
    currencies += money.currencies_in(plain.upper()) if "_" in heading else ()
    bases = [read_basis(word) for word in said if word in words.OTHER_MEASURES or word in words.COUNTS.keys() - {"c"}]
    if words.METRE.intersection(said) and not re.search(r"\bm\.? ?(?:mw|ust)", plain):  # That “m.” is “mit”.
        bases.append(Basis(unit=METRE))
    for match in _PER_WHAT.finditer(plain):
        digits, word = match[1] or "", match[2] or ""
        is_unit = word in words.PIECE or word in words.METRE or word in words.COUNTS
        if word in words.PER_NAMES or word in words.UNIT_NAMES or word in words.USUAL - {"stuck", "meter", "each"}:
            word = ""  # As in “Preis/ME”, a column says.
        elif not is_unit and (word in _QUALIFIERS or word in words.PACK or money.currencies_in(word.upper())):
            word = ""
        if digits or word:
            bases.append(read_basis(f"{digits} {word}".strip()))
    for sign, word in _PER_CENT.findall(plain):
        if word in words.PIECE | words.METRE:
            bases.append(read_basis(f"{sign} {word}"))
        elif not {"vat", "tax", "mwst", "mw", "ust", "tva", "iva"}.intersection(said):
            if set(said) - _USUAL - {words.bare(each) for each in currencies}:
                raise UnreadableError("Is this the price of 100, or a percentage? Head it “Price per 100” or “Price”.")
            bases.append(read_basis(sign))
    is_tiered = words.TIER.intersection(said) or _TIER.search(heading)
    if not any(each.number for each in bases) and not is_tiered and (many := _SO_MANY.search(plain)):
        if many[2] not in words.PIECE | words.METRE:
            raise UnreadableError(
                f"Is this the price of {many[1]}, or of one? Head it “Price per {many[1]}” or “Price”."
            )
        bases.append(read_basis(many[0]))
    return Terms(agreed(bases), currencies)


def basis_in_title(title: str) -> Basis | None:
    """From such a line as “All prices per 100 pieces”."""
    if not words.PRICE.intersection(_words(title[:300])):
        return None
    counted = (match for match in _PER_WHAT.finditer(words.folded(title[:300])) if match[0][0] != "/" or match[2])
    for match in counted:
        if re.fullmatch(r"10{1,3}|1\W000", digits := (match[1] or "").rstrip(".,")):
            return read_basis(f"{digits} {match[2] if match[2] in words.METRE else ''}")
    return None
