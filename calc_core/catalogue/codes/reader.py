"""Read any code: try it against every family's key and keep the best reading."""

import difflib
import re
from collections.abc import Callable, Iterable
from dataclasses import replace
from functools import cached_property, lru_cache
from typing import NamedTuple

from calc_core.catalogue.codes.grammar import (
    TYPE,
    Grammar,
    Segment,
    Squeezed,
    families_named,
    grammars,
    key_of,
    squeeze,
)
from calc_core.catalogue.codes.nearest import nearest
from calc_core.catalogue.codes.phrases import split_description
from calc_core.catalogue.codes.rules import Code, Fault, review
from calc_core.catalogue.codes.scanner import Scanner, Split
from calc_core.catalogue.parts import Catalogue
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.records import entity
from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import LENGTH

MAX_NEAREST = 4
MAX_SHOWN_STRAYS = 4
_LONGEST_MARK = 3

_LETTER_O = re.compile(r"(?<=[0-9])O(?!P)|(?<![A-Z])O(?=[0-9])", re.IGNORECASE)
_LENGTH = re.compile(r"(?<![0-9.,])[0-9]+(?:[.,][0-9]+)? ?[mc]?m\b", re.IGNORECASE)


@entity
class Reading:
    """``code`` is None where no family, or more than one reading, fits.

    ``nearest`` holds codes that mend the faults or, without faults, what else the text could have meant.
    """

    code: Code | None
    faults: tuple[Fault, ...]
    search: Callable[[], Iterable[str]] = tuple  # For the nearest, which takes far longer than the reading.

    @cached_property
    def nearest(self) -> tuple[str, ...]:
        return tuple(self.search())

    def fault(self) -> str:
        return " ".join(dict.fromkeys(fault.message for fault in self.faults))

    def message(self) -> str:
        return self.fault() + (f" Nearest: {listed(self.nearest, 'or')}." if self.nearest else "")


class _Rank(NamedTuple):
    """The lowest is the best reading."""

    faulty: bool
    unread: int
    nameless: bool  # It is faulty, and not merely a part's name without all that an order needs.
    faults: int
    strain: int
    notes: int


_Judged = tuple[_Rank, Code]


@lru_cache(maxsize=512)
def read_code(catalogue: Catalogue, text: str, kind: str | None = None) -> Reading:
    """With a kind, a family of that kind is preferred where two share a prefix."""
    ranked = (kind and _ranked(catalogue, text, kind)) or _ranked(catalogue, text)
    if not ranked:
        fault = Fault(TYPE, f"{quoted(text)} does not start with the prefix of any family in this catalogue.")
        return Reading(None, (fault,), lambda: _with_near_prefix(catalogue, text))
    best_rank, best = ranked[0]
    if len(ranked) == 1 and not best.faults:
        return Reading(best, ())
    best_of_family = {code.grammar: (rank, code) for rank, code in reversed(ranked)}
    others = [entry for entry in best_of_family.values() if entry[1] is not best]
    # Two makers may use one prefix. The other is a rival if it makes sense of as much of the text.
    rivals = [
        code for rank, code in others if code.values[TYPE] == best.values[TYPE] and rank.unread <= best_rank.unread
    ]
    # One of the same kind that has more faults would only say the same again, as LM-L would of "LM 7".
    kind = best.grammar.family.kind
    rivals = [code for code in rivals if code.grammar.family.kind != kind or len(code.faults) <= len(best.faults)]
    if not best.faults:
        equals = tuple(dict.fromkeys(code.text for rank, code in ranked if rank == best_rank))
        if len(equals) > 1:
            fault = Fault("", "This can be read in more than one way. Space it as you mean it.")
            return Reading(None, (fault,), lambda: equals)
        namesakes = [code for code in rivals if code.grammar.family.kind == kind and code.part and not code.faults]
        return _with_other_meanings(best, [*namesakes, *filter(_only_names_a_size, rivals)])
    if rivals := [code for code in rivals if _is_wrong(best.faults) or not _is_wrong(code.faults)]:
        return _wrong_as_each([best, *rivals])
    if _only_names_a_size(best):
        lacking = " ".join(fault.message for fault in best.faults)
        return Reading(replace(best, faults=(), doubts=(*best.doubts, f"An order needs more. {lacking}")), ())
    likely = [
        code
        for rank, code in others
        if (best_rank.nameless or not rank.nameless)
        and not (rank.unread > best_rank.unread and (code.grammar.is_description or _is_homonym(code, best)))
    ]

    def search() -> list[str]:
        return _retyped(catalogue, text) or _first(offer for code in (best, *likely) for offer in nearest(code))

    return Reading(best, best.faults, search)


def _first(offers: Iterable[str]) -> list[str]:
    return list(dict.fromkeys(offers))[:MAX_NEAREST]


def _is_homonym(code: Code, best: Code) -> bool:
    """Whether it is another kind of part under the same prefix, and names no size of that."""
    same_kind = code.grammar.family.kind == best.grammar.family.kind
    return code.values[TYPE] == best.values[TYPE] and not (same_kind or code.part or code.untabled)


def _is_wrong(faults: Iterable[Fault]) -> bool:
    """Rather than just unfinished."""
    return not all(fault.missing for fault in faults)


def _retyped(catalogue: Catalogue, text: str) -> list[str]:
    """What it is with a zero for each O among digits, and with a length in millimetres."""

    def in_millimetres(length: re.Match[str]) -> str:
        try:
            return f"{read_quantity(length[0], LENGTH).value:.12g}"
        except UnreadableError:
            return length[0]

    # A finish is spelt M too, so each length is tried alone.
    zeroed = _LETTER_O.sub("0", text)
    lengths = list(_LENGTH.finditer(zeroed))[-2:]
    texts = [zeroed, *(zeroed[: each.start()] + in_millimetres(each) + zeroed[each.end() :] for each in lengths)]
    bests = (ranked[0][1] for each in texts if each != text and (ranked := _ranked(catalogue, each)))
    return [code.text for code in bests if not code.faults][:1]


def _only_names_a_size(code: Code) -> bool:
    """A size without a table can still be explained when what only an order needs is left out, as in FS 62 MT."""
    return code.untabled and all(fault.missing for fault in code.faults)


def _completed(code: Code) -> list[str]:
    """The nearest codes; or, to show the shape of one that lacks a number, the same with the key's example."""
    return nearest(code) or nearest(review(code.grammar, {**code.grammar.usual_values(code.part), **code.values}))


def _with_other_meanings(code: Code, rivals: list[Code]) -> Reading:
    examples = [(rival.grammar.family, text) for rival in rivals for text in _completed(rival)[:1]]
    notes = [
        f"{code.values[TYPE]} is also a prefix of the {family.data['title']}, whose codes go on like {text}."
        for family, text in examples
    ]
    return Reading(replace(code, notes=(*code.notes, *notes)), (), lambda: [text for _, text in examples])


def _wrong_as_each(codes: list[Code]) -> Reading:
    titles = [code.grammar.family.data["title"] for code in codes]
    faults = [Fault(TYPE, f"{codes[0].values[TYPE]} is a prefix of the {listed(titles, 'and of the')}.")]
    for code in codes:
        said = " ".join(fault.message for fault in code.faults)
        faults.append(Fault("", f"Read as a {code.grammar.family.kind.replace('-', ' ')}: {said}"))
    each = MAX_NEAREST // 2
    return Reading(codes[0], tuple(faults), lambda: _first(text for code in codes for text in _completed(code)[:each]))


def _ranked(catalogue: Catalogue, text: str, kind: str | None = None) -> list[_Judged]:
    """The best first. Those that could change nothing are left out."""
    keys = [key_of(family) for family in families_named(catalogue, text) if kind in (None, family.kind)]
    if not keys:
        return []
    code = squeeze(text)
    found: dict[Grammar, list[_Judged]] = {}
    unsettled = []
    for key in keys:
        if key.is_description:
            found[key] = [_judge(key, split) for split in split_description(key, text)]
            continue
        found[key] = _scanned(key, code, hopeful=True)
        if not any(map(_settles, found[key])):
            # A wrong reading matters beside a sound one only if it is of an edition's row or of an untabled size.
            if key.family.is_imported or any(each.untabled for each in key.segments.values()):
                found[key] = _scanned(key, code)
            else:
                unsettled.append(key)
    ranked = _in_order([entry for entries in found.values() for entry in entries])
    if not unsettled or (ranked and not ranked[0][0].faulty and _settles(ranked[0])):
        return ranked
    found |= {key: _scanned(key, code) for key in unsettled}
    return _in_order([entry for entries in found.values() for entry in entries])


def _scanned(grammar: Grammar, code: Squeezed, *, hopeful: bool = False) -> list[_Judged]:
    return [_judge(grammar, split) for split in Scanner(grammar, code, hopeful=hopeful).splits()]


def _settles(entry: _Judged) -> bool:
    """Whether no reading with a wrong or a stray piece could say more for its family."""
    rank, code = entry
    is_rowed = bool(code.part and not rank.strain)
    return not (rank.unread or rank.nameless or _yields(code)) and (is_rowed or not code.grammar.family.is_imported)


def _in_order(found: list[_Judged]) -> list[_Judged]:
    if len(found) < 2:
        return found
    found = [entry for entry in found if not _yields(entry[1])] or found
    # A key without a table gives way to an edition's family of its kind that has a row for the size.
    rowed = (code.grammar.family for rank, code in found if code.part and not rank.strain)
    tabled = {family.kind for family in rowed if family.is_imported}
    kept = (e for e in found if e[1].grammar.family.parts or e[1].grammar.family.kind not in tabled)
    # Likewise a description that leaves words out, to a maker's code of its kind that is all there.
    whole = (code for rank, code in found if not (rank.unread or any(fault.missing for fault in code.faults)))
    coded = {code.grammar.family.kind for code in whole if code.grammar.is_description and code.grammar.is_code}
    kept = (e for e in kept if not (e[1].added and e[1].grammar.is_description and e[1].grammar.family.kind in coded))
    return sorted(kept, key=lambda entry: entry[0])


def _yields(code: Code) -> bool:
    """A key may leave to another of its prefix what names none of its parts, or has none of its implied marks."""
    if "yields" not in code.grammar.data:
        return False
    implied = {name for name, segment in code.grammar.segments.items() if segment.implied}
    return code.part is None or bool(implied and implied == code.added)


def _judge(grammar: Grammar, split: Split) -> _Judged:
    code = review(grammar, split.values)
    faults = list(code.faults)
    if split.strays:
        faults.append(Fault("", _stray_message(code, split.strays)))
    for name, second in dict.fromkeys(split.repeats):
        first = split.values[name]
        clash = f"{second} is given twice." if first == second else f"{first} and {second} exclude each other."
        faults.append(Fault(name, clash))
    notes = [f"{old} is an earlier spelling; today it is written {new}." for old, new in split.renamed]
    nameless = bool(faults) and (code.part is None or _is_wrong(faults))
    words = [
        text for name, text in split.values.items() if text.isalpha() and _is_foreign(text, grammar.segments[name])
    ]
    # A maker's code that is read in any order is known as that maker's only when it is whole.
    strain = split.strain + bool(faults and grammar.is_description and grammar.is_code)
    filled = 0 if nameless and grammar.family.parts and code.part is None else len(code.notes)
    rank = _Rank(bool(faults), split.unread + sum(map(len, words)), nameless, len(faults), strain, filled)
    if not (split.strays or split.repeats or notes):
        return rank, code
    return rank, replace(code, faults=tuple(faults), notes=(*notes, *code.notes))


def _is_foreign(text: str, segment: Segment) -> bool:
    """A word that merely stands in the segment's place, such as the grade of another family's shaft."""
    return len(text) > _LONGEST_MARK and text not in segment.choices


def _stray_message(code: Code, strays: tuple[str, ...]) -> str:
    grammar, pieces = code.grammar, listed(map(quoted, strays[:MAX_SHOWN_STRAYS]), "or")
    if grammar.is_description:
        example = grammar.write(grammar.usual_values(code.part or grammar.family.parts[0]))
        return f"This description has no place for {pieces}. Write it like “{example}”."
    offered = [text for segment in grammar.suffixes for text in segment.possible(None, code.values)]
    known = f"Its suffixes are {listed(offered)}." if offered else "It has no suffixes."
    if (grammar.family.data.get("partial") or grammar.data.get("partial")) and not offered:
        return f"The sources give no {grammar.family.name} code with {pieces} in that place, nor any suffix."
    name = grammar.family.name if grammar.family.parts else code.values[TYPE]
    return f"No {name} code has {pieces} in that place. {known}"


def _with_near_prefix(catalogue: Catalogue, text: str) -> list[str]:
    keys = [grammar for grammar in grammars(catalogue).values() if not grammar.is_description]
    prefixes = dict.fromkeys(prefix for grammar in keys for prefix in grammar.segments[TYPE].offered)
    match = re.match(r"\s*([A-Z]+)(.*)", text.upper(), re.DOTALL)
    close = difflib.get_close_matches(match[1], list(prefixes), n=3) if match else []
    guesses = [ranked[0][1] for prefix in close if match and (ranked := _ranked(catalogue, f"{prefix} {match[2]}"))]
    fewest = min((len(code.faults) for code in guesses), default=0)
    likely = sorted((code for code in guesses if len(code.faults) == fewest), key=lambda code: code.untabled)
    return _first(offer for code in likely for offer in nearest(code))
