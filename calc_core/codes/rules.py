"""Hold a code's segments against its family's rules, and find the nearest code that obeys them."""

import difflib
import math
import re
from dataclasses import dataclass

from calc_core.catalogue import Part
from calc_core.codes.grammar import Grammar, Segment, Values
from calc_core.display import listed, quoted

_NUMBERS = re.compile(r"[0-9]{1,9}(?:\.[0-9]{1,9})?")
_THOUSANDS = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")


@dataclass(frozen=True)
class Fault:
    segment: str
    message: str
    missing: bool = False


@dataclass(frozen=True)
class Code:
    """A code, whether read or built. It can be ordered if it has no fault."""

    grammar: Grammar
    values: Values
    part: Part | None
    faults: tuple[Fault, ...]
    notes: tuple[str, ...]

    @property
    def text(self) -> str:
        return self.grammar.write(self.values)


def review(grammar: Grammar, given: Values) -> Code:
    values = dict(given)
    notes = []
    for name, segment in grammar.segments.items():
        if segment.implied and name not in values:
            values[name] = segment.offered[0]
            notes.append(f"{values[name]} has been added: it is part of the standard {grammar.family.name} code.")
        elif segment.number and values.get(name, "").isdecimal():
            values[name] = str(int(values[name]))
    part = grammar.find_part(values)
    faults = [fault for segment in grammar.segments.values() if (fault := _fault(grammar, segment, values, part))]
    naming = [name for name, segment in grammar.segments.items() if segment.names_part]
    if part is None and naming and not any(fault.segment in naming for fault in faults):
        sizes = listed(part.designation for part in grammar.family.parts)
        faults.append(Fault(naming[0], f"There is no {grammar.designate(values)}. The sizes are {sizes}."))
    return Code(grammar, values, part, tuple(faults), tuple(notes))


def _fault(grammar: Grammar, segment: Segment, values: Values, part: Part | None) -> Fault | None:
    text = values.get(segment.name)
    label = segment.label.lower()
    possible = [choice for choice in segment.offered if segment.allows(choice, part)]
    if text is None:
        if segment.omitted is not None:
            return None
        how = f": {listed(possible, 'or')}" if possible else ""
        return Fault(segment.name, f"The {label} is missing{how}.", missing=True)
    if segment.number:
        low, high = segment.number["min"], segment.number["max"]
        if text.isdecimal() and low <= int(text) <= high:
            return None
        unit = f" of {segment.number['unit']}" if "unit" in segment.number else ""
        return Fault(
            segment.name, f"The {label} must be a whole number{unit} from {low} to {high}, not {quoted(text)}."
        )
    if text not in segment.choices:
        has = f" It has {listed(possible)}." if possible else ""
        return Fault(segment.name, f"{grammar.family.name} has no {label} {quoted(text)}.{has}")
    if segment.allows(text, part):
        return None
    choice = segment.choices[text]
    name = part.designation if part and "refused" not in choice else grammar.family.name
    return Fault(
        segment.name, f"{name} cannot have {text}. {choice.get('refused') or choice.get('reason', '')}".strip()
    )


def nearest(code: Code) -> list[str]:
    """Codes that can be ordered and differ from this one only where they must."""
    found = [mended.text for mended in _mend(code.grammar, code.values, len(code.grammar.segments))]
    return list(dict.fromkeys(found))


def _mend(grammar: Grammar, values: Values, tries: int) -> list[Code]:
    code = review(grammar, values)
    if not code.faults:
        return [code]
    if tries == 0:
        return []
    segment = grammar.segments[code.faults[0].segment]
    text = code.values.get(segment.name, "")
    changes: list[Values] = []
    if segment.names_part:
        changes += [part.code for part in _nearest_parts(grammar.family.parts, code.values)]
    elif segment.number:
        changes += [{segment.name: whole} for whole in _whole_numbers(text)]
    else:
        possible = [choice for choice in segment.offered if segment.allows(choice, code.part)]
        if segment.omitted is not None:
            changes.append({segment.name: ""})
        else:
            changes += [{segment.name: choice} for choice in sorted(possible, key=lambda c: _distance(c, text))[:1]]
        if code.part and text in segment.offered:  # Or keep the option and change the size.
            others = [part for part in grammar.family.parts if segment.allows(text, part)]
            changes += [part.code for part in _nearest_parts(others, code.values)[:1]]
    merged = ({name: text for name, text in {**code.values, **change}.items() if text} for change in changes)
    return [mended for option in merged for mended in _mend(grammar, option, tries - 1)]


def _whole_numbers(text: str) -> list[str]:
    """No number is offered for one that is missing or out of range: that would be a guess."""
    if _THOUSANDS.fullmatch(text):
        return [text.replace(".", "")]
    if _NUMBERS.fullmatch(text) and "." in text:
        return [str(math.ceil(float(text)))]
    return []


def _nearest_parts(parts: list[Part], values: Values) -> list[Part]:
    """The closest size, or both where two are equally close. With no size to go by, none."""
    if not parts or not any(name in values for name in parts[0].code):
        return []
    distances = [sum(_distance(text, values.get(name, text)) for name, text in part.code.items()) for part in parts]
    return [part for part, distance in zip(parts, distances, strict=True) if distance == min(distances)][:2]


def _distance(one: str, other: str) -> float:
    ones, others = ([float(number) for number in _NUMBERS.findall(text)] for text in (one, other))
    if ones and len(ones) == len(others):
        return sum(abs(a - b) for a, b in zip(ones, others, strict=True))
    return 1000 * (1 - difflib.SequenceMatcher(None, one, other).ratio()) if other else 0
