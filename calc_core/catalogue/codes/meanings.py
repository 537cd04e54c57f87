"""What each segment of a code means, in words."""

from calc_core.catalogue.codes.grammar import SLOT, Segment
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.parts import Part
from calc_core.quantities.display import listed, number, quantity, with_unit
from calc_core.quantities.units import LENGTH, table_unit

_PRINTED_DIGITS = 7


def meaning(segment: Segment, text: str, part: Part | None) -> str:
    choice = segment.choices_for(part).get(text, {})
    if segment.multiples and choice:
        share = f"{choice['factor']:g} × {segment.multiples['symbol']}"
        return f"{choice['meaning']}: {with_unit(text, segment.multiples['unit'])}, which is {share}"
    if segment.measure:
        size = read_size(text)
        return f"That is {quantity(size.mm, LENGTH, 'metric' if size.unit.symbol in ('in', 'ft') else 'inch', 5)}"
    if written := choice.get("meaning") or _filled(segment.meaning, text, part):
        return str(written)
    if segment.number:
        return with_unit(number(int(text)), segment.number.get("unit", ""))
    return f"{segment.label} {text}" + (": not in the sources' tables" if segment.is_untabled(text) else "")


def _filled(template: str | None, text: str, part: Part | None) -> str:
    """The template with the part's figures, or nothing if one of them is not published."""
    known = {key: text if key == "text" else _shown(part, key) for key in SLOT.findall(template or "")}
    return SLOT.sub(lambda slot: known[slot[1]], template) if template and all(known.values()) else ""


def _shown(part: Part | None, key: str) -> str:
    if part is None:
        return ""
    if key == "fits":
        return listed(part.data["fits"]) if "fits" in part.data else ""
    value = part.figures[key].value if key in part.figures else None
    if not isinstance(value, int | float):
        return value or ""
    unit = table_unit(part.family.headings[key].get("unit", ""))
    return with_unit(number(unit.from_standard(value), _PRINTED_DIGITS), unit.symbol)
