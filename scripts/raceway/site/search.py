"""The search index: the catalogue's names, and the words of every page. ``assets/js/search-index.js`` reads it."""

import itertools
import json
import re
from collections.abc import Iterable, Iterator, Mapping
from html import unescape
from typing import Any

from calc_core.catalogue.codes.grammar import TYPE, grammar_of, grammars
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.render.addresses import calculation_address, family_address, part_address
from raceway.site.lookup import product_address, suffix_address

_BLOCK = re.compile(r"</?(?:p|li|ol|ul|pre)>")
_TAG = re.compile(r"<[^>]*>")

Entry = dict[str, Any]


def index_script(catalogue: Catalogue, sections: Iterable[Mapping[str, str]]) -> str:
    """Each section has a ``location``, and its ``title`` and ``text`` as HTML. A page's first one stands for it."""
    written = json.JSONEncoder(separators=(",", ":")).encode  # One at a time, as there may be 200 000 stock numbers.
    names, texts = (",".join(map(written, entries)) for entries in (_names(catalogue), _sections(sections)))
    return f'globalThis.racewaySearchIndex = {{"names":[{names}],"sections":[{texts}]}};\n'


def _hit(title: str, place: str, text: str, address: str) -> Entry:
    return {"title": title, "place": place, "text": text, "address": address}


def _name(hit: Entry, kind: str, keys: Iterable[str], *, coded: bool = True) -> Entry:
    """``keys`` are the texts that find it, and ``coded`` says whether they start a code for the decoder."""
    return {**hit, "kind": kind, "keys": list(dict.fromkeys(keys)), "coded": coded}


def _names(catalogue: Catalogue) -> Iterator[Entry]:
    """In the order in which equally good matches are listed."""
    for part in catalogue.parts():
        grammar = grammar_of(part)
        for prefix, name in grammar.forms(part).items():
            hit = _hit(name, part.family.data["title"], "", part_address(part.family.id, name))
            yield _name(hit, "part", [name, *_other_starts(part, prefix)], coded=not grammar.is_description)
    for offer in catalogue.offers:
        owner = catalogue.by_designation.get(offer.get("part", ""))
        if "stock" in offer and (owner is None or owner.family.shown):
            decoder = calculation_address("order-code", {"code": offer["code"]})
            address = part_address(owner.family.id, owner.designation) if owner else decoder
            yield _name(_hit(offer["code"], f"Stock number {offer['stock']}", "", address), "part", [offer["stock"]])
    for grammar in grammars(catalogue).values():
        family = grammar.family
        if family.shown and not grammar.is_description:
            place = "Datasheet" if family.parts else "Order key"
            hit = _hit(family.data["title"], place, family.data["summary"], family_address(family.id))
            yield _name(hit, "family", grammar.segments[TYPE].offered)
    for product in catalogue.products:
        if product.get("family") not in catalogue.families:
            hit = _hit(", ".join(product["names"]), "Product index", product["description"], product_address(product))
            yield _name(hit, "product", (key for name in product["names"] for key in (name, name.partition("…")[0])))
    for suffix in catalogue.suffixes:
        hit = _hit(suffix["text"], "Suffix index", suffix["meaning"], suffix_address(suffix))
        yield _name(hit, "suffix", [suffix["text"]], coded=False)


def _other_starts(part: Part, prefix: str) -> Iterator[str]:
    """How an order for the part may start, besides with its name."""
    grammar = grammar_of(part)
    if grammar.is_description:
        yield grammar.write({**grammar.usual_values(part), TYPE: prefix}).partition(",")[0]
    else:  # An option may stand inside the name, as in FG 10 30 EEM SW.
        yield from _coded_starts(part, prefix)
    for key in grammars(part.family.catalogue).values():  # A key of its own may number it: 133-16-L36 is Series 133.
        if not key.family.parts and key.family.kind == part.family.kind:
            yield from (text for text in key.segments[TYPE].offered if text.isdecimal() and text in prefix.split())


def _coded_starts(part: Part, prefix: str) -> Iterator[str]:
    """Up to the last segment that names the part. A hand may stand before the size, and a count before the prefix."""
    grammar = grammar_of(part)
    first, usual = grammar.segments[TYPE], grammar.usual_values(part)
    unlisted = (text for text in first.offered if text not in grammar.forms(part) and first.allows(text, part))
    texts = {name: [text] for name, text in part.code.items()}
    texts.setdefault(TYPE, [prefix, *(unlisted if prefix == usual[TYPE] else ())])
    names = list(grammar.segments)
    inner = names[: max(map(names.index, texts)) + 1]
    for hands in ({}, {name: list(grammar.segments[name].offered) for name in inner if name in usual}):
        chosen = {name: each for name, each in hands.items() if each} | texts
        yield from map(" ".join, itertools.product(*(chosen[name] for name in inner if name in chosen)))


def _sections(sections: Iterable[Mapping[str, str]]) -> Iterator[Entry]:
    page_titles: dict[str, str] = {}
    for section in sections:
        address, title = section["location"], _plain(section["title"])
        page = address.partition("#")[0]
        yield _hit(title, page_titles.get(page, ""), _plain(section["text"]), address if page in page_titles else page)
        page_titles.setdefault(page, title)


def _plain(html: str) -> str:
    return " ".join(unescape(_TAG.sub("", _BLOCK.sub(" ", html))).split())
