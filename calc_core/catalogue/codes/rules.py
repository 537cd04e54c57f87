"""Hold a code's segments against its family's rules."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache, lru_cache
from importlib import import_module
from typing import NamedTuple, Protocol, cast

from calc_core.catalogue.codes.grammar import TYPE, Grammar, Segment, Values
from calc_core.catalogue.codes.measures import Finding, is_outside, judge_measure
from calc_core.catalogue.parts import Json, Part
from calc_core.quantities.display import listed, quoted, with_unit
from calc_core.quantities.records import record

_MOST_LISTED = 24
_DECIMAL = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,2})?")

_Shape = tuple[tuple[str, str], ...]


@record
class Fault:
    segment: str
    message: str
    missing: bool = False


@record
class Code:
    """A code, whether read or built. It can be ordered if it has no fault, and is confirmed if it has no doubt."""

    grammar: Grammar
    values: Values
    part: Part | None
    faults: tuple[Fault, ...]
    notes: tuple[str, ...]
    doubts: tuple[str, ...] = ()
    cautions: tuple[str, ...] = ()
    added: frozenset[str] = frozenset()  # The implied segments that were filled in.

    @property
    def text(self) -> str:
        return self.grammar.write(self.values)

    @property
    def untabled(self) -> bool:
        """Whether it names a well-formed size that has no row in the catalogue."""
        return any(self.grammar.segments[name].is_untabled(text) for name, text in self.values.items())


class CodeRules(Protocol):
    """The module that a kind names for what the family's file cannot say of a code."""

    def findings(self, part: Part, values: Values) -> Mapping[str, Finding]:
        """By the name of the segment."""

    def warnings(self, part: Part, values: Values) -> Iterable[str]:
        """What an order for a sound code must state besides."""

    # With the same arguments it may also have ``mass``, of all that a code orders, and ``pieces``: the code and the
    # count of each part of a set, by which that is priced.


def code_rules(part: Part) -> CodeRules | None:
    name = part.family.catalogue.kind(part.family.kind).code_rules
    return _imported(name) if name else None


@cache
def _imported(name: str) -> CodeRules:
    return cast(CodeRules, import_module(name))


class _Choices(NamedTuple):
    """What follows from a code's choices, whatever its length."""

    faults: dict[str, Fault | None]  # Of each segment, in order, but for the free ones that the code has.
    untabled: list[str]
    limited: dict[str, Json]
    doubts: list[str]  # Of what is left out, and of what is chosen.


def review(grammar: Grammar, given: Values) -> Code:
    segments, free = grammar.segments, grammar.free
    values = {name: _tidy(segments[name], text) for name, text in given.items() if name in segments}
    part, added, notes = _named(grammar, _shape(values, free))
    values |= added
    findings = {name: judge_measure(segments[name], values[name], part) for name in values if segments[name].measure}
    if part and (rules := code_rules(part)):
        findings |= rules.findings(part, values)
    for name, finding in findings.items():
        values[name] = finding.text

    choices = _choices(grammar, _shape(values, free), part)
    typed = {name: _fault(grammar, segments[name], values, part) for name in free if name in values}
    faults = list(filter(None, (choices.faults | typed).values()))
    faults += [Fault(name, finding.fault) for name, finding in findings.items() if finding.fault]
    if part is None and not choices.untabled:
        naming = [name for name, segment in segments.items() if segment.names_part]
        if naming and not any(fault.segment in naming for fault in faults):
            names = [part.designation for part in grammar.family.parts]
            sizes = f" The sizes are {listed(names)}." if len(names) <= _MOST_LISTED else ""
            faults.append(Fault(naming[0], f"There is no {grammar.designate(values)}.{sizes}"))

    doubts = [*(choices.untabled or [grammar.data.get("unconfirmed", "")]), *[f.doubt for f in findings.values()]]
    doubts += choices.doubts
    for name, limit in _broken_limits(choices.limited, findings, part):
        faults += [Fault(name, limit["refused"])] if "refused" in limit else []
        doubts.append(limit.get("unconfirmed", ""))
    cautions = tuple([finding.caution for finding in findings.values() if finding.caution])
    return Code(grammar, values, part, tuple(faults), notes, tuple(filter(None, doubts)), cautions, frozenset(added))


def _shape(values: Values, free: frozenset[str]) -> _Shape:
    """The same for every length, so that a price list's thousands are reviewed as one."""
    return tuple([(name, "1" if name in free else text) for name, text in values.items()])


@lru_cache(maxsize=8192)
def _named(grammar: Grammar, shape: _Shape) -> tuple[Part | None, Values, tuple[str, ...]]:
    """The part, the implied segments that the code leaves out, and a note on each of those."""
    values = dict(shape)
    part = grammar.find_part(values)
    lacking = (each for name, each in grammar.segments.items() if each.implied and name not in values)
    added = {each.name: text for each in lacking if each.has_place(values) and (text := each.usual(part))}
    return part, added, tuple(_addition(grammar, grammar.segments[name], text) for name, text in added.items())


@lru_cache(maxsize=8192)
def _choices(grammar: Grammar, shape: _Shape, part: Part | None) -> _Choices:
    values, segments = dict(shape), grammar.segments
    chosen = {name: s.choices_for(part).get(values[name], {}) for name, s in segments.items() if name in values}
    doubts = [segment.unconfirmed_without for name, segment in segments.items() if name not in values]
    return _Choices(
        {
            n: None if n in grammar.free and n in values else _fault(grammar, s, values, part)
            for n, s in segments.items()
        },
        [s.untabled["why"] for n, s in segments.items() if s.untabled and s.is_untabled(values.get(n, ""))],
        {name: choice for name, choice in chosen.items() if "within" in choice},
        list(filter(None, (*doubts, *(choice.get("unconfirmed") for choice in chosen.values())))),
    )


def _tidy(segment: Segment, text: str) -> str:
    if segment.number and text.isdecimal():
        return str(int(text))
    return f"{float(text):.12g}" if segment.multiples and _DECIMAL.fullmatch(text) else text


def _addition(grammar: Grammar, segment: Segment, text: str) -> str:
    if grammar.is_description:
        return f"{segment.label}: “{text}” has been added, as nothing else was asked for."
    if len(segment.offered) == 1:
        return f"{text} has been added: it is part of the standard {grammar.family.name} code."
    return f"{text} has been added: it is the standard {segment.label.lower()}."


def _broken_limits(
    chosen: dict[str, Json], findings: dict[str, Finding], part: Part | None
) -> Iterator[tuple[str, Json]]:
    for name, choice in chosen.items():
        for limit in choice.get("within", ()):
            size = findings.get(limit["segment"])
            if part and size and not size.fault and is_outside(limit, size.text, part):
                yield name, limit


def _fault(grammar: Grammar, segment: Segment, values: Values, part: Part | None) -> Fault | None:
    text = values.get(segment.name)
    label = segment.label.lower()
    if segment.multiples and not segment.choices_for(part):
        return None  # Without the size there is nothing to hold it against, and that fault is reported.
    if text is None and not _is_wanted(grammar, segment, values):
        return None
    if text is not None and segment.omitted is not None and not segment.has_place(values):
        needed = grammar.segments[segment.needs].label.lower()
        return Fault(segment.name, f"{segment.label}: {text} has no place in a code without the {needed}.")
    if text is None:
        possible = segment.possible(part, values)
        how = f": {listed(possible, 'or')}" if possible else ""
        return Fault(segment.name, f"The {label} {'are' if _is_plural(label) else 'is'} missing{how}.", missing=True)
    is_possible = text in segment.choices_for(part) and segment.allows(text, part, values)
    if segment.measure or is_possible or segment.is_untabled(text):
        return None
    if segment.number:
        return _number_fault(segment, segment.number, text)
    possible = segment.possible(part, values)
    name = grammar.family.name if grammar.family.parts else values.get(TYPE, grammar.family.name)
    if segment.multiples and part:
        sizes = with_unit(listed(sorted(possible, key=float)), segment.multiples["unit"])
        return Fault(segment.name, f"{part.designation} has no {label} {quoted(text)}. It has {sizes}.")
    if segment.untabled and "digits" in segment.untabled:
        return Fault(segment.name, f"{quoted(text)} cannot be read as a {label}. Keep it apart from any other number.")
    if text not in segment.choices:
        has = f" It has {listed(possible)}." if possible else ""
        owner = grammar.family.name if segment.name == TYPE else name
        return Fault(segment.name, f"{owner} has no {label} {quoted(text)}.{has}")
    choice = segment.choices[text]
    name = part.designation if part and "refused" not in choice else name
    barred = f"be {text}" if grammar.is_description else f"have {text}"
    return Fault(segment.name, f"{name} cannot {barred}. {choice.get('refused') or choice.get('reason', '')}".strip())


def _is_wanted(grammar: Grammar, segment: Segment, values: Values) -> bool:
    """Even an optional segment is, once the code has one that only comes with it, as a count of blocks does."""
    if segment.omitted is None:
        return segment.has_place(values)
    others = (grammar.segments[name] for name in values)
    return any(other.needs == segment.name and other.omitted is None for other in others)


def _is_plural(label: str) -> bool:
    return label.endswith("s") and not label.endswith(("ss", "ies"))


def _number_fault(segment: Segment, number: Json, text: str) -> Fault | None:
    low, high = number["min"], number["max"]
    if text.isdecimal() and low <= int(text) <= high:
        return None
    unit = f" of {'inches' if number['unit'] == 'in' else number['unit']}" if "unit" in number else ""
    message = f"The {segment.label.lower()} must be a whole number{unit} from {low} to {high}, not {quoted(text)}."
    return Fault(segment.name, message)
