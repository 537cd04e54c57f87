"""The order code of a rail at its length, alone or with its blocks."""

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import Code, review
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Part
from calc_core.guides.profile_rails.rails import has_stainless_rail, longest_piece, marked


def cut_to(variant: Variant, rail: Part, length: int, blocks: int = 0, rails: int = 1) -> Code:
    """What the variant leaves open is the standard: the first preload and class, and the holes of the table."""
    part, grammar = variant.part, grammar_of(variant.part)
    segments = grammar.segments
    wanted = {"length": f"{length} mm" if grammar.is_description else str(length)}
    if part is not rail:
        wanted |= {"blocks": str(blocks), "rail_fixing": rail.code.get("rail_fixing", "")}
        wanted |= {"rails": "II"} if rails == 2 else {}
    values = grammar.usual_values(part) | dict(variant.values) | wanted
    if "length" not in variant.values:
        stainless = "material" in marked(part, variant.values, "rust_resistant")
        for name in ("holes", *(("rail_material",) if stainless else ())):
            values[name] = next(iter(segments[name].possible(part)), "") if name in segments else ""
    values = {name: text for name, text in values.items() if text and name in segments}
    if can_be_jointed(part) and length > longest_piece(rail, stainless=has_stainless_rail(part, values)):
        values["joint"] = segments["joint"].offered[0]
    return review(grammar, values)


def with_usual_seals(block: Part) -> Variant:
    """Where a code without seals has none, those for which the maker gives the drag."""
    plain, seals = standard(block), block.figures.get("drag_seals")
    return Variant(block, {**plain.values, "seals": str(seals.value)}) if seals else plain


def can_be_jointed(part: Part) -> bool:
    return "joint" in grammar_of(part).segments


def comes_as_set(block: Part) -> bool:
    """Whether its code can hold a rail."""
    return "length" in grammar_of(block).segments
