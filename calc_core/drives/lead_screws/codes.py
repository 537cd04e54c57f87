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


def _cut(part: Part, values: Values) -> tuple[Part, float, int] | None:
    """The screw that a code orders, its length, and the nuts on it."""
    try:
        length = read_size(values["length"]).mm
    except (KeyError, UnreadableError):
        return None
    if part.family.kind == "lead-screw":
        return part, length, 0
    screws, count = fitting(part, "lead-screw"), values[TYPE].partition(" ")[0]
    return (screws[0], length, int(count) if count.isdecimal() else 1) if screws else None


def findings(part: Part, values: Values) -> dict[str, Finding]:
    if not (cut := _cut(part, values)):
        return {}
    screw, length, nuts = cut
    text = read_size(values["length"]).text if grammar_of(part).is_description else values["length"]
    if (longest := screw.number("max_length")) and length > longest:
        return {"length": Finding(text, fault=f"{screw.designation} is at most {quantity(longest, LENGTH)} long.")}
    if (taken := nuts * (part.number("nut_length") or 0)) > length:
        return {"length": Finding(text, fault=f"The shaft must hold {quantity(taken, LENGTH)} of nut.")}
    return {}


def warnings(part: Part, values: Values) -> Iterator[str]:
    if (cut := _cut(part, values)) and cut[2] == 1:
        yield "The sources do not show the code for a shaft with one nut. State the number of nuts on the order."


def mass(part: Part, values: Values) -> float | None:
    if not (cut := _cut(part, values)):
        return part.number("mass")
    screw, length, nuts = cut
    per_metre, each = screw.number("mass_per_metre"), part.number("mass") if nuts else 0
    return None if per_metre is None or each is None else nuts * each + per_metre * length / 1000


def pieces(part: Part, values: Values) -> list[tuple[str, int]]:
    """A set is priced as its nuts and its shaft."""
    if not ((cut := _cut(part, values)) and cut[2]):
        return []
    key = grammar_of(cut[0])
    return [(part.designation, cut[2]), (key.write({**key.usual_values(cut[0]), **values, **cut[0].code}), 1)]
