"""The rollers' DXF files, and their addresses."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calc_core.cad.dxf import write_dxf
from calc_core.cad.sizes import NotDrawableError
from calc_core.catalogue import Part
from calc_core.codes.grammar import TYPE, grammar_of
from calc_core.codes.parts import Variant
from calc_core.render.addresses import part_anchor
from raceway.drawings.roller_outlines import roller_outline


@dataclass(frozen=True)
class Outline:
    """One form of a roller. It has an address and a file, or else the reason why not."""

    name: str
    address: str = ""
    content: bytes = b""
    reason: str = ""


@lru_cache(maxsize=1024)
def outlines(part: Part) -> tuple[Outline, ...]:
    return tuple(_outlines(part)) if part.family.kind == "roller" else ()


def _outlines(part: Part) -> Iterator[Outline]:
    grammar = grammar_of(part)
    for prefix, name in grammar.forms(part).items():
        try:
            drawing = roller_outline(Variant(part, {**grammar.usual_values(part), TYPE: prefix}))
        except NotDrawableError as error:
            yield Outline(name, reason=str(error))
        else:
            address = f"cad/{part.family.id}/{part_anchor(name).strip('.-')}.dxf"
            yield Outline(name, address, write_dxf(drawing).encode("ascii"))
