"""What is understood of words that name a part but no whole code, and what is still to choose."""

from collections.abc import Iterator, Sequence
from functools import cached_property

from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.parts_list.wording.codes import LENGTH, length_of, names_maker, prefixes, thing_of
from calc_core.parts_list.wording.names import Name
from calc_core.parts_list.wording.sizes import stated_by
from calc_core.parts_list.wording.subject import Subject
from calc_core.parts_list.wording.suggestions import (
    MOST,
    Candidate,
    Suggestion,
    alike,
    candidates,
    parts_of,
    sought,
    suggestion,
)
from calc_core.parts_list.wording.sure import doubts
from calc_core.parts_list.wording.traits import shows
from calc_core.quantities.display import listed, millimetres, quoted

LOOK_ALIKE = (
    "Other makers sell look-alikes under such names. If you buy a look-alike, go by its own ratings, "
    "not by the catalogue's."
)

_WHICH = "make and type"
_MOST_NAMED = 3
_SAID = {
    "size": "size {}",
    "frame": "NEMA {}",
    "profile": "profile {}",
    "teeth": "{} teeth",
    "width": "{} mm wide",
    "torque": "{} N·m",
    "power": "{} W",
    "travel": "{} mm of travel",
}


class Choice:
    """Of a subject that has a thing."""

    def __init__(self, subject: Subject, catalogue: Catalogue) -> None:
        self.subject, self.catalogue = subject, catalogue
        self.stated = stated_by(subject)
        self.name = self._described() or subject.name
        self.whole = self._whole()
        found = candidates(self.stated, self.name, catalogue)
        if self.whole:
            found = [self.whole, *(each for each in found if each.code.text != self.whole.code.text)]
        self.is_nearest = not found
        self.found = (found or self._nearest())[:MOST]

    def _described(self) -> Name | None:
        """All of it as a maker's ordering description that only lacks something."""
        if not prefixes(self.catalogue).may_be_code(self.subject.folded):
            return None
        reading = read_code(self.catalogue, self.subject.text)
        code = reading.code
        if not (code and code.part and code.grammar.is_description and thing_of(code) is self.stated.thing):
            return None
        is_its_own = names_maker(self.subject.text, code.grammar.family) or not self.subject.named
        is_unfinished = reading.faults and all(fault.missing for fault in reading.faults)
        return Name(0, self.stated.thing, reading=reading) if is_its_own and is_unfinished else None

    def _whole(self) -> Candidate | None:
        """A whole code among the words, unless it would lose their length."""
        code, stated = self.name.whole if self.name else None, self.stated
        if not (code and code.part and code.part.family.shown and thing_of(code) is stated.thing):
            return None
        return Candidate(code) if not stated.lengths or stated.length == length_of(code) else None

    def _nearest(self) -> list[Candidate]:
        reading = self.name.reading if self.name and not self.stated.lengths else None
        codes = (read_code(self.catalogue, text).code for text in reading.nearest) if reading else ()
        own = (code for code in codes if code and thing_of(code) is self.stated.thing)
        return [Candidate(code) for code in own if code.part and code.part.family.shown]

    @cached_property
    def part(self) -> Part | None:
        """The one that the words name, if nothing else in them speaks against it."""
        name, stated = self.name, self.stated
        if not name or (name.spelling and not name.spelling.is_series and not self.whole) or stated.clashes:
            return None
        named = alike(name, stated.thing, self.catalogue)
        named = [part for part in named if part.family.kind == named[0].family.kind]
        own = next((each for each in self.found if each.code.part in named and not each.lacking), None)
        only_fits = not name.spelling and name.thing is not self.subject.thing
        if len(named) != 1 or own is None or self.is_nearest or only_fits:
            return None
        part, rivals = (
            named[0],
            [token for token in self.subject.tokens if token.name and token.name.thing is name.thing],
        )
        is_of_another_size = any(value not in map(part.number, part.figures) for value in stated.unplaced)
        is_of_another_form = any(
            not any(each.code.part is part and shows(part, each.code.values, trait) for each in self.found)
            for trait in stated.traits
        )
        has_rival = len({self.subject.word(token) for token in rivals}) > 1
        return None if has_rival or is_of_another_size or is_of_another_form else part

    @property
    def is_makers_own(self) -> bool:
        """Rather than a name of the trade, which many makers use."""
        is_named = any(names_maker(self.subject.text, each.code.grammar.family) for each in self.found)
        return is_named or not (self.name and self.name.spelling)

    def understood(self) -> str:
        stated = self.stated
        sizes = (
            _SAID.get(name, f"{name} {{}} mm").format(size if isinstance(size, str) else millimetres(size))
            for name, size in stated.sizes.items()
            if name not in stated.clashes
        )
        length = [f"{millimetres(stated.length)} mm long"] if stated.length else []
        return ", ".join((stated.thing.name, *(trait.name for trait in stated.traits), *sizes, *length))

    def to_choose(self) -> list[str]:
        stated, codes = self.stated, [each.code for each in self.found]
        is_open = not any(each.is_alike for each in self.found)
        sizes = [
            size for size in stated.thing.sizes if size in stated.clashes or (is_open and size not in stated.sizes)
        ]
        length = [LENGTH] if stated.thing.is_cut and not stated.length else []
        if not codes or self.is_nearest:
            return [*sizes, *length]
        first = codes[0]
        segments, own = first.grammar.segments, [code for code in codes if code.grammar is first.grammar]
        if not self.part and any(code.grammar.family.kind == first.grammar.family.kind for code in codes[len(own) :]):
            return [*sizes, _WHICH, *length]
        differing = [
            name for name, each in segments.items() if each.names_part and len({c.values.get(name) for c in own}) > 1
        ]
        names = [*([] if self.part else differing), *(fault.segment for fault in first.faults if fault.missing)]
        labels = (LENGTH if name == LENGTH else segments[name].label.lower() for name in names)
        return list(dict.fromkeys((*sizes, *([] if self.part or differing else [_WHICH]), *labels, *length)))

    def suggestions(self) -> Sequence[Suggestion]:
        return [suggestion(each, self.stated) for each in self.found]

    def remarks(self) -> Iterator[str]:
        stated, name, first = self.stated, self.name, next(iter(self.found), None)
        if len(stated.lengths) > 1:
            yield f"It states more than one length: {listed(map(millimetres, sorted(stated.lengths)))} mm."
        yield from (f"It states more than one {size}." for size in dict.fromkeys(stated.clashes))
        if self.whole and len(self.subject.tokens) > 1:
            words = [quoted(word) for word in doubts(self.subject, self.whole.code)[:_MOST_NAMED]] or ["the rest"]
            yield f"{self.whole.code.text} is a whole code, but {listed(words)} may change what is meant."
        elif name and name.reading and name.reading.faults and not name.spelling and not (name.code and name.code.part):
            yield name.reading.fault()
        elif not parts_of(self.catalogue, stated.thing):
            yield f"The catalogue has none of this kind. {stated.thing.advice}".strip()
        elif self.is_nearest and (sought(stated) or (name and name.thing is stated.thing)):
            yield f"The catalogue has none of this size.{' These are the nearest.' if first else ''}"
        if first and first.lacking:
            yield f"The catalogue lists none of this size as {listed(trait.name for trait in first.lacking)}."
        yield from (fault.message for fault in (first.code.faults if first else ()) if not fault.missing)
        if first and not self.is_makers_own:
            yield LOOK_ALIKE
