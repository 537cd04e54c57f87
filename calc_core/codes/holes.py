"""Whether a rail of the length in its code can be screwed down. Every reader of a code, and ``rail``, asks here."""

from calc_core.catalogue import Part
from calc_core.codes.grammar import Values
from calc_core.codes.measures import Finding
from calc_core.display import quantity
from calc_core.models.rail_layout import RailPattern
from calc_core.units import LENGTH

UNDRILLED = {"NF": "The rail has no holes.", "NZ": "The holes follow your drawing, so no pattern is worked out."}
ONE_SCREW = "One screw cannot hold a rail."


def judge_length(part: Part | None, values: Values) -> Finding | None:
    """None unless it is the code of a rail with a table, and has a length."""
    text = values.get("length", "")
    if part is None or part.family.kind != "rail" or not (text.isdecimal() and 0 < int(text) <= RailPattern.LONGEST):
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
