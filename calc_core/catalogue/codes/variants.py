"""From a designation or a full order code to the part, with its figures as the options change them."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property, lru_cache

from calc_core.catalogue.codes.grammar import SLOT, Values, grammar_of
from calc_core.catalogue.codes.nearest import nearest
from calc_core.catalogue.codes.products import find_product
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.rules import Code, Fault, review
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.parts import Catalogue, Figure, Json, Part
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.records import record
from calc_core.quantities.typed_numbers import UnreadableError

_KNOWN_MARKS = {"UU": "sealed", "D": "dry"}  # An imported family has no marks, but these mean the same in all.


@record
class Variant:
    """A part in one form, with its options."""

    part: Part
    values: Values
    added: frozenset[str] = frozenset()  # The segments that were filled in as implied, not typed.

    @cached_property
    def designation(self) -> str:
        return grammar_of(self.part).designate(self.values)

    @cached_property
    def name(self) -> str:
        """The shortest text that stands for it, options and all."""
        grammar = grammar_of(self.part)
        return self.designation if self.values == standard(self.part).values else grammar.write(self.values)

    def choices(self) -> Iterator[Json]:
        """In the order of the key."""
        used = (
            (each, self.values[name]) for name, each in grammar_of(self.part).segments.items() if name in self.values
        )
        return (segment.choices_for(self.part).get(text, {}) for segment, text in used)

    def figures(self) -> Mapping[str, Figure]:
        return self._figures

    @cached_property
    def _figures(self) -> Mapping[str, Figure]:
        figures = dict(self.part.figures)
        source = self.part.family.catalogue.cite(grammar_of(self.part).data["source"])
        for choice in self.choices():
            figures |= {key: self.part.figures[other] for key, other in choice.get("takes", {}).items()}
            figures |= {key: Figure(value, source) for key, value in choice.get("sets", {}).items()}
        for name, segment in grammar_of(self.part).segments.items():
            if segment.measure and "sets" in segment.measure and name in self.values:
                figures[segment.measure["sets"]] = Figure(read_size(self.values[name]).mm, "your description")
        return figures | self.part.family.supplied_figures(e for e in self.part.supplied if _is_for(e, figures))

    def number(self, key: str) -> float | None:
        """As ``Part.number``, with the options."""
        figure = self._figures.get(key)
        return figure.value if figure and isinstance(figure.value, float) else None

    def suppliers(self) -> list[str]:
        """Whose figures it has, other than the makers' that Raceway comes with."""
        if not self.part.family.catalogue.edition.sources:
            return []
        return sorted({figure.source for figure in self.figures().values() if figure.supplied})

    def with_suffix(self, text: str) -> "Variant | None":
        """The same part with one more suffix, or None if it cannot have it."""
        for segment in grammar_of(self.part).suffixes:
            if text in segment.choices and segment.allows(text, self.part, self.values):
                return Variant(self.part, {**self.values, segment.name: text}, self.added - {segment.name})
        return None

    def with_marked(self, mark: str) -> "Variant | None":
        """The same part with the first option that has this mark in the catalogue, such as ``sealed``."""
        for name, segment in grammar_of(self.part).segments.items():
            for text, choice in segment.choices.items():
                if (choice.get(mark) or _KNOWN_MARKS.get(text) == mark) and segment.allows(
                    text, self.part, self.values
                ):
                    return Variant(self.part, {**self.values, name: text}, self.added - {name})
        return None


def _is_for(entry: Json, figures: dict[str, Figure]) -> bool:
    """Whether a supplied figure is for this very bore and form."""
    bore = figures["bore"].value if "bore" in entry else None
    same_bore = isinstance(bore, float) and math.isclose(bore, read_size(entry["bore"]).mm)
    return same_bore and entry["form"] == figures["form"].value


def find_variant(catalogue: Catalogue, text: str, kind: str | None = None) -> Variant | None:
    """A name is enough: what only an order needs, such as a rail's length, may be left out."""
    reading = read_code(catalogue, text, kind) if kind else read_code(catalogue, text)  # As its cache has it.
    code = reading.code
    if code is None or code.part is None or kind not in (None, code.grammar.family.kind) or _wrong(code):
        return None
    return None if reading.faults and find_product(catalogue, text) else Variant(code.part, code.values, code.added)


def _wrong(code: Code) -> list[Fault]:
    return [fault for fault in code.faults if not fault.missing or code.grammar.segments[fault.segment].names_part]


def identify(catalogue: Catalogue, text: str, kind: str | None) -> Variant:
    """As ``find_variant``, but it raises ``UnreadableError``, which says why and offers the nearest."""
    if variant := find_variant(catalogue, text, kind):
        return variant
    reading = read_code(catalogue, text, kind)
    code = reading.code
    if (code is None or reading.faults) and (indexed := find_product(catalogue, text)):
        raise UnreadableError(_no_table(catalogue, indexed.text, kind))
    if code is None:
        raise UnreadableError(reading.message())
    family = code.grammar.family
    if kind not in (None, family.kind):
        noun, needed = (name.replace("-", " ") for name in (family.kind, str(kind)))
        raise UnreadableError(f"{quoted(text)} is a {noun}, and this field needs a {needed}.")
    if code.untabled or not family.parts:
        raise UnreadableError(_no_table(catalogue, code.grammar.designate(code.values), kind))
    segments = code.grammar.segments
    usual = {name: s.usual(code.part) for name, s in segments.items() if s.is_required(code.values)}
    usual = {name: text for name, text in usual.items() if not (segments[name].names_part or segments[name].implied)}
    whole = review(code.grammar, {name: text for name, text in {**usual, **code.values}.items() if text})
    mended = (read_code(catalogue, offer, kind).code for offer in nearest(whole))
    names = list(dict.fromkeys(code.grammar.designate(other.values) for other in mended if other))
    offer = f" Nearest: {listed(names, 'or')}." if names and names != [code.grammar.designate(code.values)] else ""
    raise UnreadableError(" ".join(fault.message for fault in _wrong(code)) + offer)


def _no_table(catalogue: Catalogue, name: str, kind: str | None) -> str:
    rated = kind and catalogue.kind(kind).own_ratings
    advice = " Leave the part out and enter your own ratings, from the maker's table." if rated else ""
    return f"The catalogue has no table for {name}.{advice}"


@lru_cache(maxsize=4096)
def standard(part: Part) -> Variant:
    """The part as its designation alone names it."""
    grammar = grammar_of(part)
    if grammar.is_description:
        return identify(part.family.catalogue, part.designation, part.family.kind)
    named = SLOT.findall(grammar.data["designation"])
    usual = grammar.usual_values(part).items()
    code = review(grammar, {name: text for name, text in usual if name in named or name in part.code})
    return Variant(part, code.values, code.added)
