"""Read any code: try it against every family's key and keep the best reading."""

import difflib
import re
from dataclasses import dataclass, replace
from functools import lru_cache

from calc_core.catalogue import Catalogue
from calc_core.codes.grammar import TYPE, Grammar, grammars, squeeze
from calc_core.codes.rules import Code, Fault, nearest, review
from calc_core.codes.scanner import Scanner, Split
from calc_core.display import listed, quoted

MAX_NEAREST = 4


@dataclass(frozen=True)
class Reading:
    """``code`` is None where no family, or more than one reading, fits."""

    code: Code | None
    faults: tuple[Fault, ...]
    nearest: tuple[str, ...] = ()

    def message(self) -> str:
        offer = f" Nearest: {listed(self.nearest, 'or')}." if self.nearest else ""
        return " ".join(fault.message for fault in self.faults) + offer


@lru_cache(maxsize=512)
def read_code(catalogue: Catalogue, text: str, kind: str | None = None) -> Reading:
    """With a kind, a family of that kind is preferred where two share a prefix."""
    ranked = _ranked(catalogue, text)
    ranked = [entry for entry in ranked if entry[1].grammar.family.kind == kind] or ranked
    if not ranked:
        return _unknown_prefix(catalogue, text)
    best_rank, best = ranked[0]
    if best.faults:
        best_of_family = {code.grammar.family.id: code for _, code in reversed(ranked)}
        others = [code for code in best_of_family.values() if code is not best]
        offers = dict.fromkeys(offer for code in (best, *others) for offer in nearest(code))
        return Reading(best, best.faults, tuple(offers)[:MAX_NEAREST])
    equals = tuple(dict.fromkeys(code.text for rank, code in ranked if rank == best_rank))
    if len(equals) > 1:
        return Reading(None, (Fault("", "This can be read in more than one way. Space it as you mean it."),), equals)
    return Reading(best, ())


def _ranked(catalogue: Catalogue, text: str) -> list[tuple[tuple[int, ...], Code]]:
    code = squeeze(text)
    found = [
        _judge(grammar, split) for grammar in grammars(catalogue).values() for split in Scanner(grammar, code).splits()
    ]
    return sorted(found, key=lambda entry: entry[0])


def _judge(grammar: Grammar, split: Split) -> tuple[tuple[int, ...], Code]:
    code = review(grammar, split.values)
    offered = [text for segment in grammar.suffixes for text in segment.offered]
    known = f"Its suffixes are {listed(offered)}." if offered else "It has no suffixes."
    faults = list(code.faults)
    if split.strays:
        strays = listed(map(quoted, split.strays), "or")
        faults.append(Fault("", f"No {grammar.family.name} code has {strays} in that place. {known}"))
    for name, second in split.repeats:
        first = split.values[name]
        clash = f"{second} is given twice." if first == second else f"{first} and {second} exclude each other."
        faults.append(Fault(name, clash))
    notes = [f"{old} is an earlier spelling; today it is written {new}." for old, new in split.renamed]
    unread = sum(map(len, split.strays))
    rank = (bool(faults), unread, len(faults), split.strain, len(code.notes))
    return rank, replace(code, faults=tuple(faults), notes=(*notes, *code.notes))


def _unknown_prefix(catalogue: Catalogue, text: str) -> Reading:
    prefixes = [prefix for grammar in grammars(catalogue).values() for prefix in grammar.segments[TYPE].offered]
    match = re.match(r"\s*([A-Z]+)(.*)", text.upper(), re.DOTALL)
    close = difflib.get_close_matches(match[1], prefixes, n=3) if match else []
    guesses = [ranked[0][1] for prefix in close if match and (ranked := _ranked(catalogue, f"{prefix} {match[2]}"))]
    fewest = min((len(code.faults) for code in guesses), default=0)
    offers = dict.fromkeys(offer for code in guesses if len(code.faults) == fewest for offer in nearest(code))
    fault = Fault(TYPE, f"{quoted(text)} does not start with the prefix of any family in this catalogue.")
    return Reading(None, (fault,), tuple(offers)[:MAX_NEAREST])
