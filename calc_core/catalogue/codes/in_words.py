"""Who makes what a code orders, and what it is, for someone who does not know the code."""

import re

from calc_core.catalogue.codes.grammar import TYPE, Segment
from calc_core.catalogue.codes.meanings import meaning
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.parts import Family, Part


def maker_of(family: Family) -> str:
    return str(family.data.get("maker") or family.catalogue.sources[family.data["source"]]["maker"])


def title_of(family: Family) -> str:
    """Without the maker's name."""
    return str(family.data["title"]).removeprefix(maker_of(family).partition(" ")[0] + " ")


def in_words(code: Code) -> dict[str, str]:
    """The ``maker`` and a ``description`` of a code that has no fault."""
    family, segments = code.grammar.family, code.grammar.segments
    meanings = (
        _detail(segment, code.values[name], code.part)
        for name, segment in segments.items()
        if code.values.get(name) and name != TYPE and len(segment.choices) != 1 and not code.grammar.is_description
    )
    details, title = "; ".join(dict.fromkeys(filter(None, meanings))), title_of(family)
    return {"maker": maker_of(family), "description": f"{title}: {details}" if details else title}


def _detail(segment: Segment, text: str, part: Part | None) -> str:
    """The first clause of its meaning. A bare figure gets its label."""
    words = re.split(r"[.:;] ", meaning(segment, text, part).removesuffix("."))[0]
    if segment.number and not segment.meaning:
        words = f"{segment.label} {words}"
    elif not segment.choices and "{" not in (segment.meaning or "{"):
        return ""  # It says what the segment is, and nothing of this part.
    return words[:1].lower() + words[1:] if words[1:2].islower() or words[1:2] == " " else words
