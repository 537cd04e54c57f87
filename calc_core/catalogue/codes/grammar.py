"""A family's order-code key: its segments, their choices, and how a code is written."""

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache

from calc_core.catalogue.parts import Catalogue, Family, Json, Part, spellings_of
from calc_core.quantities.records import record

TYPE = "type"
Values = Mapping[str, str]  # The text of each segment that a code has.

_TOKEN = re.compile(r"(?:[^\s\-‐‑–—−_/+.,\u200b\ufeff]|(?<=[0-9])[.,](?=[0-9]))+")
_LOOSE_COMMA = re.compile(r", (?=,)")
_LOOSE_STROKE = re.compile(r"(?<=[+/])/+|(?<=-)-+")
_SIZE = re.compile(r"([0-9]+)(?:\.[0-9]{1,2})?")
_TWO_LETTERS = re.compile(r"\s*[A-Za-z]{2}")
SLOT = re.compile(r"\{(\w+)\}")


@record
class Squeezed:
    """Text in capitals without its separators, and the positions where they stood."""

    text: str
    breaks: frozenset[int]


def squeeze(text: str) -> Squeezed:
    joined = ""
    breaks = {0}
    for token in _TOKEN.findall(text.upper()):
        joined += token.replace(",", ".")
        breaks.add(len(joined))
    return Squeezed(joined, frozenset(breaks))


_pieces = lru_cache(maxsize=1024)(SLOT.split)


def fill(template: str, values: Values) -> str:
    """The separators beside an empty segment go with it."""
    pieces = _pieces(template)[:]
    pieces[1::2] = [values.get(name, "") for name in pieces[1::2]]
    filled = " ".join("".join(pieces).split())
    return _LOOSE_STROKE.sub("", _LOOSE_COMMA.sub("", filled.replace(" -", "-"))).strip("-/+, ")


class Segment:
    """One place in a code. Its text is a choice, a whole ``number``, a ``measure`` or one of some ``multiples``."""

    def __init__(self, data: Json, family: Family) -> None:
        self.name: str = data["name"]
        self.label: str = data["label"]
        self.meaning: str | None = data.get("meaning")
        self.suffix: bool = data.get("suffix", False)
        self.implied: bool = data.get("implied", False)
        self.omitted: str | None = data.get("omitted")
        self.unconfirmed_without: str | None = data.get("unconfirmed_without")
        self.needs: str = data.get("needs", "")  # The optional segment without which a code cannot have this one.
        self.number: Json | None = data.get("number")
        self.measure: Json | None = data.get("measure")
        self.words: list[str] = (self.measure or data).get("words", [])  # They name a size in a description.
        self.multiples: Json | None = data.get("multiples")
        self.untabled: Json | None = data.get("untabled")
        self.is_open_ended = bool(self.untabled or self.multiples or self.measure)  # Its choices are not all.
        of_parts: dict[str, Json] = {part.code[self.name]: {} for part in family.parts if self.name in part.code}
        self.names_part = bool(of_parts)
        # Without it a code names no part.
        self.is_always_written = self.names_part and self.omitted is None and not (self.needs or self.implied)
        self.choices: dict[str, Json] = {choice["text"]: choice for choice in data.get("choices", ())} or of_parts

    @cached_property
    def offered(self) -> list[str]:
        return [text for text, choice in self.choices.items() if "refused" not in choice]

    @cached_property
    def is_open(self) -> bool:
        """Whether the buyer has anything to decide, once the part is chosen."""
        typed = self.number or self.measure or self.multiples
        return not self.names_part and bool(typed or len(self.offered) + (self.omitted is not None) > 1)

    @cached_property
    def spellings(self) -> list[tuple[Squeezed, str, str]]:
        """Each way to write a choice: squeezed, as written, and today's text."""
        return [
            (squeeze(written), written, text)
            for text, choice in self.choices.items()
            for written in (spellings_of(choice) if choice else (text,))
        ]

    @cached_property
    def by_initial(self) -> dict[str, list[tuple[Squeezed, str, str]]]:
        """The spellings by their first character: squeezed, today's text, and as written if that is an older way."""
        found: dict[str, list[tuple[Squeezed, str, str]]] = {}
        for spelling, written, text in self.spellings:
            is_old = written != text and written in self.choices[text].get("was", ())
            found.setdefault(spelling.text[:1], []).append((spelling, text, written if is_old else ""))
        return found

    @cached_property
    def squeezed(self) -> frozenset[str]:
        return frozenset(spelling.text for spelling, _, _ in self.spellings)

    def choices_for(self, part: Part | None) -> Mapping[str, Json]:
        """The choices by their text, which for multiples depends on the part."""
        if not self.multiples:
            return self.choices
        base = part.figures[self.multiples["of"]].value if part else None
        steps = self.multiples["steps"]
        return {f"{step['factor'] * base:.6g}": step for step in steps} if isinstance(base, int | float) else {}

    def allows(self, text: str, part: Part | None, values: Values | None = None) -> bool:
        """With the code's other values, a choice that goes only with some of them is held to that too."""
        choice = self.choices.get(text, {})
        if "refused" in choice:
            return False
        if values and "needs" in choice and choice["needs"] not in values:
            return False
        partners = choice.get("only_with", {})
        if values and any(name in values and values[name] not in texts for name, texts in partners.items()):
            return False
        if part is None:
            return True
        name = part.designation
        return name not in choice.get("not_for", ()) and name in choice.get("only_for", (name,))

    def possible(self, part: Part | None, values: Values | None = None) -> list[str]:
        return [text for text in self.choices_for(part) if self.allows(text, part, values)]

    def is_untabled(self, text: str) -> bool:
        """Whether this is a well-formed size that has no row in the catalogue."""
        if not self.untabled or text in self.choices:
            return False
        if "texts" in self.untabled:
            return text in self.untabled["texts"]
        match = _SIZE.fullmatch(text)
        return match is not None and len(match[1]) <= self.untabled["digits"] and float(text) > 0

    def has_place(self, values: Values) -> bool:
        return not self.needs or self.needs in values

    def is_required(self, values: Values) -> bool:
        return self.omitted is None and self.has_place(values)

    def usual(self, part: Part | None) -> str:
        """What a builder starts from: nothing for an option, else the first text that the part can have."""
        if self.omitted is not None:
            return ""
        if typed := self.number or self.measure:
            return str(typed["example"])
        return next(iter(self.possible(part)), (self.untabled or {}).get("example", ""))


class Grammar:
    def __init__(self, family: Family) -> None:
        self.family = family
        self.data: Json = family.data["code"]
        self.is_description: bool = self.data.get("description", False)  # Plain words, for want of a part number.
        self.is_code: bool = self.data.get("is_code", not self.is_description)  # The maker's own, however it is read.

    @cached_property
    def segments(self) -> dict[str, Segment]:
        return {segment["name"]: Segment(segment, self.family) for segment in self.data["segments"]}

    @cached_property
    def head(self) -> list[Segment]:
        return [segment for segment in self.segments.values() if not segment.suffix]

    @cached_property
    def suffixes(self) -> list[Segment]:
        return [segment for segment in self.segments.values() if segment.suffix]

    @cached_property
    def free(self) -> frozenset[str]:
        """The numbers and measures, such as a length, on whose text no choice depends."""
        every = self.segments.values()
        bound = {name for each in every for choice in each.choices.values() for name in choice.get("only_with", ())}
        typed = (each for each in every if (each.number or each.measure) and not (each.choices or each.untabled))
        return frozenset(each.name for each in typed) - bound

    def write(self, values: Values) -> str:
        return fill(self.data["template"], values)

    def designate(self, values: Values) -> str:
        """The part's name in the form that the code asks for, such as RKUR 65."""
        short = {name: self._short.get((name, text), text) for name, text in values.items()} if self._short else values
        return fill(self.data["designation"], short)

    @cached_property
    def _short(self) -> dict[tuple[str, str], str]:
        choices = ((name, choice) for name, segment in self.segments.items() for choice in segment.choices.values())
        return {(name, choice["text"]): choice["short"] for name, choice in choices if "short" in choice}

    def find_part(self, values: Values) -> Part | None:
        found = (parts.get(tuple(map(values.get, names))) for names, parts in self._parts.items())
        return next(filter(None, found), None)

    @cached_property
    def _parts(self) -> dict[tuple[str, ...], dict[tuple[str | None, ...], Part]]:
        """By the names of the segments that identify them, and then by the texts of those."""
        parts: dict[tuple[str, ...], dict[tuple[str | None, ...], Part]] = {}
        for part in self.family.parts:
            parts.setdefault(tuple(part.code), {}).setdefault(tuple(part.code.values()), part)
        return parts

    def usual_values(self, part: Part | None) -> dict[str, str]:
        own = part.code if part else {}
        usual = {name: own.get(name) or s.usual(part) for name, s in self.segments.items() if not s.needs}
        return {name: text for name, text in usual.items() if text}

    def forms(self, part: Part) -> dict[str, str]:
        """The part's designation under each prefix that it comes with, the standard one first."""
        prefix, usual = self.segments[TYPE], self.usual_values(part)
        texts = [part.code[TYPE]] if TYPE in part.code else prefix.offered
        texts = [text for text in texts if prefix.allows(text, part)]
        texts[1:] = [text for text in texts[1:] if "unlisted" not in prefix.choices[text]]
        return {text: self.designate({**usual, TYPE: text}) for text in texts}


@lru_cache(maxsize=2048)
def key_of(family: Family) -> Grammar:
    return Grammar(family)


def grammar_of(part: Part) -> Grammar:
    return key_of(part.family)


def grammars(catalogue: Catalogue) -> dict[str, Grammar]:
    """The key of every family, by the family's id."""
    return {family.id: key_of(family) for family in catalogue.families.values()}


def _bare(text: str) -> str:
    return "".join(filter(str.isalnum, text.upper().casefold()))


_Prefixes = dict[str, list[tuple[int, Family]]]  # The families that have each, with their places in the catalogue.


@lru_cache(maxsize=4)
def _types(catalogue: Catalogue) -> tuple[_Prefixes, _Prefixes, list[int]]:
    """Of the codes and of the descriptions, and the lengths of the first."""
    coded: _Prefixes = {}
    described: _Prefixes = {}
    for place, family in enumerate(catalogue.families.values()):
        for prefix in family.head["prefixes"]:
            (described if "description" in family.head else coded).setdefault(_bare(prefix), []).append((place, family))
    return coded, described, sorted({len(prefix) for prefix in coded})


def families_named(catalogue: Catalogue, text: str) -> list[Family]:
    """Those whose type starts a code, or stands anywhere in a description. It passes over the rest unread."""
    bare, (coded, described, lengths) = _bare(text), _types(catalogue)
    is_word = bool(_TWO_LETTERS.match(text))  # A lone R is no prefix of RKU.
    found: dict[int, Family] = {}
    for length in lengths:
        if length <= len(bare) and not (is_word and length == 1):
            found.update(coded.get(bare[:length], ()))
    for prefix in filter(bare.__contains__, described):
        found.update(described[prefix])
    return [found[place] for place in sorted(found)]
