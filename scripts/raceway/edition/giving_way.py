"""An edition may have added a family before Raceway shipped one with the same names. Then Raceway's gives way."""

from collections.abc import Collection, Iterable, Iterator, Mapping
from typing import Any

from calc_core.catalogue.codes.grammar import squeeze
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.parts import Catalogue, Family, Json

# These have been shipped for as long as there have been editions, so a clash with one is a fault.
ALWAYS_SHIPPED = frozenset(
    """
    aluminium-rails bl fg fgu fk fku frn gc gp gu hg lm lubp lubu nook-bushings nook-pillow-blocks
    nook-slide-numbers nook-slides nsb pfv pk rino-shafts rku rkul rky rs sag steel-rails xlec
    """.split()  # noqa: SIM905
)


def clashes(shipped: Catalogue, designations: Iterable[str]) -> Iterator[tuple[str, Family]]:
    """Each designation that a later family would read as one of its own parts."""
    named = {squeeze(name).text: part for name, part in shipped.by_designation.items()}
    for name in designations:
        code = read_code(shipped, name).code
        read = code.part if code and all(fault.missing for fault in code.faults) else None
        if (part := named.get(squeeze(name).text) or read) and part.family.id not in ALWAYS_SHIPPED:
            yield name, part.family


def without(documents: Mapping[str, Any], gone: Collection[Family]) -> dict[str, Any]:
    """The shipped files, less those families and every mention of their parts."""
    ids = {family.id for family in gone}
    names = {part.designation for family in gone for part in family.parts}

    def trimmed(part: Json) -> Json:
        fits = [name for name in part.get("fits", ()) if name not in names]
        return {key: value for key, value in {**part, "fits": fits}.items() if value != []}

    return {
        file: {**each, "parts": list(map(trimmed, each["parts"]))} if "parts" in each else each
        for file, each in documents.items()
        if each.get("id") not in ids
    }
