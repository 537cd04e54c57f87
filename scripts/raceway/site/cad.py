"""The DXF files of parts that have one shape, and their addresses."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from functools import lru_cache

from calc_core.cad.dxf import write_dxf
from calc_core.catalogue.codes.grammar import TYPE, grammar_of
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.dimensions import NotDrawableError
from calc_core.catalogue.parts import Part
from calc_core.drawing.flat import Drawing
from calc_core.render.addresses import part_anchor
from raceway.kinds import KINDS


@dataclass(frozen=True)
class Outline:
    """One form of a part. It has an address and a file, or else the reason why not."""

    name: str
    address: str = ""
    content: bytes = b""
    reason: str = ""


@lru_cache(maxsize=1024)
def outlines(part: Part) -> tuple[Outline, ...]:
    outline = KINDS[part.family.kind].outline
    return tuple(_outlines(part, outline)) if outline else ()


def _outlines(part: Part, outline: Callable[[Variant], Drawing]) -> Iterator[Outline]:
    grammar = grammar_of(part)
    for prefix, name in grammar.forms(part).items():
        try:
            drawing = outline(Variant(part, {**grammar.usual_values(part), TYPE: prefix}))
        except NotDrawableError as error:
            yield Outline(name, reason=str(error))
        else:
            address = f"cad/{part.family.id}/{part_anchor(name).strip('.-')}.dxf"
            yield Outline(name, address, write_dxf(drawing).encode("ascii"))
