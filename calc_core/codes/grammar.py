"""A family's order-code key: its segments, their choices, and how a code is written."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property, lru_cache

from calc_core.catalogue import Catalogue, Family, Json, Part

TYPE = "type"
Values = Mapping[str, str]  # The text of each segment that a code has.

_TOKEN = re.compile(r"(?:[^\s\-‐‑–—−_/.,\u200b\ufeff]|(?<=[0-9])[.,](?=[0-9]))+")
_SLOT = re.compile(r"\{(\w+)\}")


@dataclass(frozen=True)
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


class Segment:
    def __init__(self, data: Json, family: Family) -> None:
        self.name: str = data["name"]
        self.label: str = data["label"]
        self.suffix: bool = data.get("suffix", False)
        self.implied: bool = data.get("implied", False)
        self.omitted: str | None = data.get("omitted")
        self.number: Json | None = data.get("number")
        of_parts: dict[str, Json] = {part.code[self.name]: {} for part in family.parts if self.name in part.code}
        self.names_part = bool(of_parts)
        self.choices: dict[str, Json] = {choice["text"]: choice for choice in data.get("choices", ())} or of_parts

    @cached_property
    def offered(self) -> list[str]:
        return [text for text, choice in self.choices.items() if "refused" not in choice]

    @cached_property
    def spellings(self) -> list[tuple[Squeezed, str, str]]:
        """Each way to write a choice: squeezed, as written, and today's text."""
        return [
            (squeeze(written), written, text)
            for text, choice in self.choices.items()
            for written in (text, *choice.get("was", ()))
        ]

    def allows(self, text: str, part: Part | None) -> bool:
        choice = self.choices.get(text, {})
        if "refused" in choice:
            return False
        if part is None:
            return True
        name = part.designation
        return name not in choice.get("not_for", ()) and name in choice.get("only_for", (name,))

    def usual(self, part: Part | None) -> str:
        """What a builder starts from: nothing for an option, else the first text that the part can have."""
        if self.omitted is not None:
            return ""
        if self.number:
            return str(self.number["example"])
        return next((text for text in self.offered if self.allows(text, part)), "")


class Grammar:
    def __init__(self, family: Family) -> None:
        self.family = family
        self.data: Json = family.data["code"]
        self.segments = {segment["name"]: Segment(segment, family) for segment in self.data["segments"]}
        self.head = [segment for segment in self.segments.values() if not segment.suffix]
        self.suffixes = [segment for segment in self.segments.values() if segment.suffix]

    def write(self, values: Values) -> str:
        return self._fill(self.data["template"], values)

    def designate(self, values: Values) -> str:
        """The part's name in the form that the code asks for, such as RKUR 65."""
        return self._fill(self.data["designation"], values)

    @staticmethod
    def _fill(template: str, values: Values) -> str:
        return " ".join(_SLOT.sub(lambda slot: values.get(slot[1], ""), template).split()).strip("-")

    def find_part(self, values: Values) -> Part | None:
        matches = (part for part in self.family.parts if all(values.get(k) == v for k, v in part.code.items()))
        return next(matches, None)

    def usual_values(self, part: Part) -> dict[str, str]:
        usual = {name: part.code.get(name) or segment.usual(part) for name, segment in self.segments.items()}
        return {name: text for name, text in usual.items() if text}

    def forms(self, part: Part) -> dict[str, str]:
        """The part's designation under each prefix that it comes with, the standard one first."""
        prefix, usual = self.segments[TYPE], self.usual_values(part)
        texts = [part.code[TYPE]] if TYPE in part.code else prefix.offered
        return {text: self.designate({**usual, TYPE: text}) for text in texts if prefix.allows(text, part)}


@lru_cache(maxsize=4)
def grammars(catalogue: Catalogue) -> dict[str, Grammar]:
    """The key of every family that has one, by the family's id."""
    return {family.id: Grammar(family) for family in catalogue.families.values() if "code" in family.data}


def grammar_of(part: Part) -> Grammar:
    return grammars(part.family.catalogue)[part.family.id]
