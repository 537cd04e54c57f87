"""``offers.json``: stock numbers, prices and lead times."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import Any, NamedTuple

from calc_core.catalogue.codes.grammar import grammar_of, key_of
from calc_core.catalogue.codes.products import find_product
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.variants import find_variant
from calc_core.catalogue.parts import Catalogue, Family, Json
from calc_core.publishing.problem import Problem, shown
from calc_core.quantities.display import listed
from raceway.catalogue.schema import schema_named, schema_problems
from raceway.edition.settings import SETTINGS
from raceway.kinds import KINDS

OFFERS = "offers.json"

_SCHEMA = schema_named("offers")
MAX_OFFERS: int = _SCHEMA["properties"]["offers"]["maxItems"]
_LONGEST: int = _SCHEMA["$defs"]["text"]["maxLength"]
_DEAREST: float = _SCHEMA["properties"]["offers"]["items"]["properties"]["price"]["maximum"]
_MOST_ADVISED = 50  # Of the codes that are not known, so many get their nearest.
_CUT = listed((f"a {name.replace('-', ' ')}" for name, kind in KINDS.items() if kind.by_the_metre), "or")
_NOT_CUT = f"only {_CUT} with a table can be priced by the metre"


class Coded(NamedTuple):
    """All that the checks of an offer need of its code."""

    code: str  # As the maker writes it.
    key: str  # The same for every way to write it.
    piece_fault: str  # Why it can have no price by the piece.
    metre_fault: str

    def fault(self, offer: Json) -> str:
        return "" if "price" not in offer else self.metre_fault if offer.get("per") == "metre" else self.piece_fault


def shape_problems(document: Any) -> list[Problem]:
    """The schema takes long over many offers, so it is asked only about those that are not plainly sound."""
    entries = document.get("offers") if isinstance(document, dict) else None
    if isinstance(entries, list):
        if len(entries) > MAX_OFFERS:
            return [Problem(OFFERS, f"an edition can have at most {MAX_OFFERS} offers, not {len(entries)}")]
        if all(map(_is_plain, entries)):
            document = {**document, "offers": []}
    return list(schema_problems(OFFERS, document, "offers"))


def _is_plain(entry: object) -> bool:
    if not isinstance(entry, dict) or "code" not in entry:
        return False
    for key, value in entry.items():
        if key in ("code", "stock", "lead_time"):
            is_plain = isinstance(value, str) and len(value) <= _LONGEST and bool(value.strip())
        elif key == "price":
            is_plain = type(value) in (int, float) and 0 <= value <= _DEAREST
        else:
            is_plain = key == "per" and value in ("piece", "metre")
        if not is_plain:
            return False
    return True


def find_code(text: str, catalogue: Catalogue) -> dict[str, Any] | None:
    """The ``code`` as the maker writes it and, if it has a row, its ``part`` and its segments' ``values``.

    What every order must state, such as a rail's length, may be left open.
    """
    if variant := find_variant(catalogue, text):
        grammar, values = grammar_of(variant.part), dict(variant.values)
        is_open = grammar.is_description and any(
            name not in values and segment.is_required(values) for name, segment in grammar.segments.items()
        )
        code = " ".join(text.split()) if is_open else grammar.write(values)
        return {"code": code, "part": variant.part.designation, "values": values}
    reading = read_code(catalogue, text)
    found = reading.code if reading.code and not reading.faults else find_product(catalogue, text)
    return {"code": found.text} if found else None


def coded(found: Json, catalogue: Catalogue) -> Coded:
    if "part" not in found:
        return Coded(found["code"], found["code"], "", _NOT_CUT)
    key = "\n".join([found["part"], *map("=".join, sorted(found["values"].items()))])
    family = catalogue.by_designation[found["part"]].family
    return Coded(found["code"], key, *_price_faults(family, tuple(found["values"])))


def sound_offers(entries: Sequence[Json], catalogue: Catalogue) -> tuple[list[Json], list[Problem]]:
    """The entries as the core takes them, and the faults."""
    kept: list[Json] = []

    def read() -> Iterator[tuple[Json, Coded | None]]:
        for entry in entries:
            if found := find_code(entry["code"], catalogue):
                kept.append({**entry, **found})
            yield entry, coded(found, catalogue) if found else None

    return kept, list(offer_problems(read(), catalogue))


def offer_problems(entries: Iterable[tuple[Json, Coded | None]], catalogue: Catalogue) -> Iterator[Problem]:
    """Each entry comes with its code, if that is known."""
    codes: dict[str, str] = {}
    stocks: dict[str, str] = {}
    unknown, is_priced = 0, False
    for entry, code in entries:
        name = entry["code"]
        if code is None:
            reading, unknown = read_code(catalogue, name), unknown + 1
            yield Problem(OFFERS, reading.message() if unknown <= _MOST_ADVISED else reading.fault(), name, "code")
            continue
        for column, key, seen in (("code", code.key, codes), ("stock", entry.get("stock", "").upper(), stocks)):
            if key and key in seen:
                yield Problem(OFFERS, f"{shown(seen[key])} has it already", name, column)
            seen.setdefault(key, name)
        if fault := code.fault(entry):
            yield Problem(OFFERS, fault, name, "per")
        is_priced = is_priced or "price" in entry
    if is_priced and not catalogue.edition.currency:
        yield Problem(SETTINGS, 'prices need a currency, such as currency = "EUR"', column="currency")


@lru_cache(maxsize=1024)
def _price_faults(family: Family, stated: tuple[str, ...]) -> tuple[str, str]:
    """By the piece and by the metre, for a code that states these segments."""
    segments, values = key_of(family).segments, dict.fromkeys(stated, "")
    piece = metre = ""
    for name, segment in reversed(segments.items()):
        if (segment.number or segment.measure) and name not in values and segment.is_required(values):
            advice = ", or else “metre” under Per" if name == "length" else ""
            piece = f"a price needs the {segment.label.lower()} in the code{advice}"
            is_cut = name == "length" or (segment.number or {}).get("unit") == "mm"  # As a screw's thread is, too.
            metre = metre if is_cut else piece
    return piece, metre if "length" in segments and KINDS[family.kind].by_the_metre else _NOT_CUT
