"""Whether a screw is made as long as its code says, and what a set weighs and costs: the kinds' ``CodeRules``."""

from collections.abc import Iterator

from calc_core.catalogue.codes.grammar import TYPE, Values, grammar_of
from calc_core.catalogue.codes.measures import Finding
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Part
from calc_core.quantities.display import quantity
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import LENGTH


def _cut(part: Part, values: Values) -> tuple[float, int]:
    """The length of screw that a code orders, if any, and the nuts on it."""
    try:
        length = read_size(values["length"]).mm
    except (KeyError, UnreadableError):
        return 0, 0
    count = values[TYPE].partition(" ")[0]
    return length, 0 if part.family.kind == "lead-screw" else int(count) if count.isdecimal() else 1


def findings(part: Part, values: Values) -> dict[str, Finding]:
    length, nuts = _cut(part, values)
    if not length:
        return {}
    text = read_size(values["length"]).text if grammar_of(part).is_description else values["length"]
    if (longest := part.number("max_length")) and length > longest:
        screw = f"The shaft of {part.designation}" if nuts else part.designation
        return {"length": Finding(text, fault=f"{screw} is at most {quantity(longest, LENGTH)} long.")}
    if (taken := nuts * (part.number("nut_length") or 0)) > length:
        return {"length": Finding(text, fault=f"The shaft must hold {quantity(taken, LENGTH)} of nut.")}
    return {}


def warnings(part: Part, values: Values) -> Iterator[str]:
    if _cut(part, values)[1] == 1:
        yield "The sources do not show the code for a shaft with one nut. State the number of nuts on the order."


def mass(part: Part, values: Values) -> float | None:
    length, nuts = _cut(part, values)
    if not length:
        return part.number("mass")
    screw = next(iter(fitting(part, "lead-screw")), part) if nuts else part
    per_metre, each = screw.number("mass_per_metre"), part.number("mass") if nuts else 0
    return None if per_metre is None or each is None else nuts * each + per_metre * length / 1000


def pieces(part: Part, values: Values) -> list[tuple[str, int]]:
    """A set is priced as its nuts and its shaft."""
    if not ((nuts := _cut(part, values)[1]) and (screws := fitting(part, "lead-screw"))):
        return []
    key = grammar_of(screws[0])
    return [(part.designation, nuts), (key.write({**key.usual_values(screws[0]), **values, **screws[0].code}), 1)]
