"""Whether a rail of the length in its code can be screwed down. These are the ``CodeRules`` of a rail."""

from collections.abc import Iterator

from calc_core.catalogue.codes.grammar import Values
from calc_core.catalogue.codes.measures import Finding
from calc_core.catalogue.parts import Part
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH

UNDRILLED = {"NF": "The rail has no holes.", "NZ": "The holes follow your drawing, so no pattern is worked out."}
ONE_SCREW = "One screw cannot hold a rail."


def findings(part: Part, values: Values) -> dict[str, Finding]:
    finding = judge_length(part, values)
    return {"length": finding} if finding else {}


def warnings(part: Part, values: Values) -> Iterator[str]:
    longest = part.number("max_length")
    if longest and int(values.get("length", 0)) > longest:
        yield (
            f"One piece is at most {quantity(longest, LENGTH)} long, so this rail comes in pieces with ground "
            "ends. State on the order how many pieces make the length, and that they must be matched."
        )


def judge_length(part: Part, values: Values) -> Finding | None:
    """None unless the code has a length."""
    text = values.get("length", "")
    if not (text.isdecimal() and 0 < int(text) <= RailPattern.LONGEST):
        return None
    pattern, length = RailPattern.of(part), int(text)
    if values.get("holes") in UNDRILLED:
        stub = f"The length is in millimetres, and ends before the first hole, at {quantity(pattern.end, LENGTH)}."
        return Finding(text, doubt=stub if length <= pattern.end else "")
    last = pattern.cut(length)[-1]
    shortest = f"The shortest standard rail is {quantity(pattern.pitch + 2 * pattern.end, LENGTH)}."
    if not last.holes:
        first = f"the first hole, at {quantity(pattern.end, LENGTH)}, would break through the end"
        return Finding(text, f"{quantity(length, LENGTH)} is too short to hold a fixing hole: {first}. {shortest}")
    end = pattern.last_end(last)
    caution = ""
    if end > pattern.pitch:
        caution = (
            f"One more hole would break through the end, so the last {quantity(end, LENGTH)} have no screw. "
            "Say so on the order, or choose a standard length."
        )
    return Finding(text, doubt=f"{ONE_SCREW} {shortest}" if last.holes == 1 else "", caution=caution)
