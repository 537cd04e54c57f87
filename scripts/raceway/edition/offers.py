"""``offers.json``: stock numbers, prices and lead times."""

from collections.abc import Sequence
from typing import Any

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import identify
from calc_core.catalogue.parts import Catalogue, Json
from calc_core.engine import calculate
from calc_core.publishing.problem import Problem, shown
from calc_core.quantities.display import listed
from calc_core.quantities.typed_numbers import UnreadableError
from raceway.kinds import KINDS

OFFERS = "offers.json"


def resolve_code(text: str, catalogue: Catalogue) -> dict[str, Any]:
    """The ``code`` as the maker writes it and, if it has a row, its ``part`` and its segments' ``values``.

    What every order must state, such as a rail's length, may be left open. Raises ``UnreadableError``.
    """
    try:
        variant = identify(catalogue, text, None)
    except UnreadableError:
        reply = calculate({"calculator": "order-code", "inputs": {"code": text}}, catalogue)
        if reply["errors"]:
            raise UnreadableError(" ".join(error["message"] for error in reply["errors"])) from None
        return {"code": reply["outputs"]["code"]}
    grammar, values = grammar_of(variant.part), dict(variant.values)
    is_open = any(segment.is_required(values) and name not in values for name, segment in grammar.segments.items())
    code = " ".join(text.split()) if grammar.is_description and is_open else grammar.write(values)
    return {"code": code, "part": variant.part.designation, "values": values}


def sound_offers(entries: Sequence[Json], catalogue: Catalogue) -> tuple[list[Json], list[Problem]]:
    """The entries as the core takes them, and the faults."""
    kept: list[Json] = []
    problems = []
    seen: dict[object, str] = {}
    for entry in entries:
        try:
            offer = {**entry, **resolve_code(entry["code"], catalogue)}
        except UnreadableError as error:
            problems.append(Problem(OFFERS, str(error), entry["code"], "code"))
            continue
        same = (offer.get("part", offer["code"]), frozenset(offer.get("values", {}).items()))
        for column, key in (("code", same), ("stock", offer.get("stock", "").upper())):
            if key and key in seen:
                problems.append(Problem(OFFERS, f"{shown(seen[key])} has it already", entry["code"], column))
            seen.setdefault(key, entry["code"])
        if fault := _price_fault(offer, catalogue):
            problems.append(Problem(OFFERS, fault, entry["code"], "per"))
        kept.append(offer)
    return kept, problems


def _price_fault(offer: Json, catalogue: Catalogue) -> str:
    if "price" not in offer:
        return ""
    segments = grammar_of(catalogue.by_designation[offer["part"]]).segments if "part" in offer else {}
    by_metre = offer.get("per") == "metre"
    if by_metre and not (
        "length" in segments and KINDS[catalogue.by_designation[offer["part"]].family.kind].by_the_metre
    ):
        cut = listed((f"a {name.replace('-', ' ')}" for name, kind in KINDS.items() if kind.by_the_metre), "or")
        return f"only {cut} with a table can be priced by the metre"
    for name, segment in segments.items():
        is_open = name not in offer["values"] and segment.is_required(offer["values"])
        is_cut = name == "length" or (segment.number or {}).get("unit") == "mm"  # As a screw's thread is, too.
        if (segment.number or segment.measure) and is_open and not (by_metre and is_cut):
            advice = ", or else “metre” under Per" if name == "length" else ""
            return f"a price needs the {segment.label.lower()} in the code{advice}"
    return ""
