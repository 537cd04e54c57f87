"""Hold a code's segments against its family's rules."""

import re
from collections.abc import Iterable, Iterator, Mapping
from functools import cache
from importlib import import_module
from typing import Protocol, cast

from calc_core.catalogue.codes.grammar import TYPE, Grammar, Segment, Values
from calc_core.catalogue.codes.measures import Finding, is_outside, judge_measure
from calc_core.catalogue.parts import Json, Part
from calc_core.quantities.display import listed, quoted, with_unit
from calc_core.quantities.records import record

_MOST_LISTED = 24
_DECIMAL = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,2})?")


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


def review(grammar: Grammar, given: Values) -> Code:
    segments = grammar.segments
    values = {name: _tidy(segments[name], text) for name, text in given.items() if name in segments}
    part = grammar.find_part(values)
    implied = {name: segment.usual(part) for name, segment in segments.items() if segment.implied}
    implied = {name: text for name, text in implied.items() if segments[name].has_place(values)}
    added = {name: text for name, text in implied.items() if text and name not in values}
    values |= added
    findings = {name: judge_measure(segments[name], values[name], part) for name in values if segments[name].measure}
    if part and (rules := code_rules(part)):
        findings |= rules.findings(part, values)
    values |= {name: finding.text for name, finding in findings.items()}

    faults = [fault for segment in segments.values() if (fault := _fault(grammar, segment, values, part))]
    faults += [Fault(name, finding.fault) for name, finding in findings.items() if finding.fault]
    untabled = [s.untabled["why"] for n, s in segments.items() if s.untabled and s.is_untabled(values.get(n, ""))]
    naming = [name for name, segment in segments.items() if segment.names_part]
    if part is None and naming and not untabled and not any(fault.segment in naming for fault in faults):
        names = [part.designation for part in grammar.family.parts]
        sizes = f" The sizes are {listed(names)}." if len(names) <= _MOST_LISTED else ""
        faults.append(Fault(naming[0], f"There is no {grammar.designate(values)}.{sizes}"))

    chosen = {name: s.choices_for(part).get(values[name], {}) for name, s in segments.items() if name in values}
    broken = list(_broken_limits(chosen, findings, part))
    faults += [Fault(name, limit["refused"]) for name, limit in broken if "refused" in limit]
    doubts = [
        *(untabled or [grammar.data.get("unconfirmed")]),
        *(finding.doubt for finding in findings.values()),
        *(segment.unconfirmed_without for name, segment in segments.items() if name not in values),
        *(holder.get("unconfirmed") for holder in (*chosen.values(), *(limit for _, limit in broken))),
    ]
    return Code(
        grammar,
        values,
        part,
        tuple(faults),
        notes=tuple(_addition(grammar, segments[name], text) for name, text in added.items()),
        doubts=tuple(filter(None, doubts)),
        cautions=tuple(finding.caution for finding in findings.values() if finding.caution),
        added=frozenset(added),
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
    possible = segment.possible(part, values)
    if text is None:
        how = f": {listed(possible, 'or')}" if possible else ""
        return Fault(segment.name, f"The {label} {'are' if _is_plural(label) else 'is'} missing{how}.", missing=True)
    if segment.measure or text in possible or segment.is_untabled(text):
        return None
    if segment.number:
        return _number_fault(segment, segment.number, text)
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
