"""Whether a rail of the length in its code can be made, fixed and hold its blocks: the ``CodeRules`` of both kinds."""

from collections.abc import Iterator

from calc_core.catalogue.codes.grammar import Values, grammar_of
from calc_core.catalogue.codes.measures import Finding
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.parts import Part
from calc_core.guides.profile_rails.ordering import can_be_jointed
from calc_core.guides.profile_rails.rails import LONGEST, Pattern, has_stainless_rail, longest_piece, marked, rail_of
from calc_core.quantities.display import quantity
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import LENGTH

JOINTED = "T"


def findings(part: Part, values: Values) -> dict[str, Finding]:
    rail, length = rail_of(part, values), _length(values)
    if not (rail and length):
        return {}
    is_description = grammar_of(part).is_description
    text = read_size(values["length"]).text if is_description else values["length"]
    found = _too_short(part, rail, values, length) or _too_long(part, rail, values, length)
    return {"length": Finding(text, **found)} if found else {}


def _length(values: Values) -> float | None:
    try:
        length = read_size(values.get("length") or "0").mm
    except UnreadableError:
        return None
    return length if 0 < length <= LONGEST else None


def _mm(length: float) -> str:
    return quantity(length, LENGTH, digits=6)


def _too_short(part: Part, rail: Part, values: Values, length: float) -> dict[str, str]:
    pattern, count = Pattern.of(rail), values.get("blocks", "")
    if count.isdecimal() and len(count) < 3 and (taken := int(count) * _block_length(part, values)) > length:
        blocks = "The block takes" if count == "1" else f"The {count} blocks take"
        return {"fault": f"{blocks} {_mm(taken)}, and the rail is only {_mm(length)} long."}
    if pattern.holes(length).number < 2:
        shortest = _mm(pattern.pitch + 2 * pattern.end)
        return {"fault": f"{_mm(length)} is too short for two fixing holes. The shortest standard rail is {shortest}."}
    if (least := rail.number("min_length")) and length < least:
        return {"doubt": f"The maker lists rails from {_mm(least)}. Ask about a shorter one."}
    return {}


def _block_length(block: Part, values: Values) -> float:
    seals = grammar_of(block).segments.get("seals")
    key = seals.choices.get(values.get("seals", ""), {}).get("takes", {}).get("length", "") if seals else ""
    return block.number(key) or block.number("length") or 0


def _too_long(part: Part, rail: Part, values: Values, length: float) -> dict[str, str]:
    stainless = has_stainless_rail(part, values)
    longest = longest_piece(rail, stainless=stainless)
    if length <= longest or values.get("joint"):
        return {}
    one_piece = f"One piece of {'stainless ' if stainless else ''}{rail.designation} is at most {_mm(longest)} long."
    if can_be_jointed(part):
        return {"fault": f"{one_piece} Add {JOINTED} for a jointed rail."}
    return {"doubt": f"{one_piece} The sources give no code for a jointed rail: ask the maker."}


def warnings(part: Part, values: Values) -> Iterator[str]:
    yield from supply_warnings(part, values)
    rail, length = rail_of(part, values), _length(values)
    if rail and length and (pattern := Pattern.of(rail)).standard(length, longer=True) != length:
        ends = _mm(pattern.holes(length).first_end)
        yield f"This is not a standard length, so state the end distances on the order. Equal ones are {ends}."


def supply_warnings(part: Part, values: Values) -> Iterator[str]:
    if not ((rail := rail_of(part, values)) and "length" in values):
        return
    if has_stainless_rail(part, values) and not rail.number("max_length_stainless"):
        yield f"The longest {rail.designation} in stainless steel is not published. It may be shorter."
    if (
        part is not rail
        and "material" in marked(part, values, "rust_resistant")
        and not has_stainless_rail(part, values)
    ):
        yield "The blocks are stainless, and the rail is not."
    if _takes_smaller_screws(part, values):
        yield "Without Y, the rail has holes for smaller screws than those in the table."


def _takes_smaller_screws(part: Part, values: Values) -> bool:
    holes = grammar_of(part).segments.get("holes")
    return bool(holes and holes.possible(part) and "holes" not in values)


def mass(part: Part, values: Values) -> float | None:
    rail, length = rail_of(part, values), _length(values)
    if not length:
        return part.number("mass")
    per_metre, count = rail.number("mass_per_metre") if rail else None, int(values.get("blocks", 0))
    each = part.number("mass") if count else 0
    return None if per_metre is None or each is None else count * each + per_metre * length / 1000


def pieces(part: Part, values: Values) -> list[tuple[str, int]]:
    """A set is priced as its blocks and its rail, unless it has something that neither's code can hold."""
    rail, block = rail_of(part, values), grammar_of(part)
    if rail is None or rail is part or "length" not in values or {"joint", "tape"} & values.keys():
        return []
    own = {name: text for name, text in values.items() if name != "length" and not block.segments[name].needs}
    key = grammar_of(rail)
    cut = {name: text for name, text in values.items() if name in key.segments and name != "material"}
    if key.is_description and "accuracy" in values:
        return []
    if "material" in key.segments and (values.get("rail_material") or not key.is_description):
        cut["material"] = key.segments["material"].offered[0] if key.is_description else values.get("material", "")
    return [(block.write(own), int(values["blocks"])), (key.write({**cut, **rail.code}), 1)]
