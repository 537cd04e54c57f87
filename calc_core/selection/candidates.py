"""The guide systems that the catalogue offers for an application."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

from calc_core.catalogue import Catalogue, Part
from calc_core.codes.parts import Variant, standard
from calc_core.fits import fits_of
from calc_core.models.roller_layouts import floating_partner
from calc_core.selection.shafting import shaft_for

SYSTEMS = {
    "v": "V rails, 4 rollers",
    "floating": "V rails, fixed and floating side",
    "flat": "Flat rails, 12 rollers",
    "ends": "Shafts held at their ends",
    "supported": "Shafts on support rails",
}


@dataclass(frozen=True)
class Rail:
    part: Part
    holes: str  # The suffix that the maker's layout asks for, if it does.


@dataclass(frozen=True)
class Candidate:
    name: str
    system: str
    bearing: Variant
    size: float  # The bearing's outside diameter.
    floating: Variant | None = None
    rails: tuple[Rail, ...] = ()  # Those listed for it, the lightest first.
    shaft: Variant | None = None

    @property
    def calculator(self) -> str:
        return "slide" if self.bearing.part.family.kind == "bushing" else "carriage"


@lru_cache(maxsize=8)
def candidates(catalogue: Catalogue, *, ground: bool, corrosive: bool) -> tuple[Candidate, ...]:
    """Parts known only from an example, and types without sizes, cannot be ordered from here and are left out."""
    return (*_rollers(catalogue, ground=ground), *_bushings(catalogue, corrosive=corrosive))


def _rollers(catalogue: Catalogue, *, ground: bool) -> Iterator[Candidate]:
    for family in catalogue.families.values():
        if family.kind != "roller" or family.data.get("partial"):
            continue
        rails = {part: _rails(part, ground=ground) for part in family.parts}
        has_rails = any(rails.values())
        for part in family.parts:
            size, profile = part.number("diameter"), part.figures["profile"].value
            # Where the maker lists rails for a family, a size in none of its layouts is not offered.
            if size is None or profile == "floating" or (has_rails and not rails[part]):
                continue
            yield Candidate(part.designation, str(profile), standard(part), size, rails=rails[part])
            if profile == "v" and (partner := floating_partner(part)):
                name = f"{part.designation} + {partner.designation}"
                yield Candidate(name, "floating", standard(part), size, standard(partner), rails[part])


def _rails(roller: Part, *, ground: bool) -> tuple[Rail, ...]:
    listed: dict[Part, Rail] = {}
    for fit in fits_of(roller):
        if fit.part.family.kind == "rail":
            listed.setdefault(fit.part, Rail(fit.part, fit.table.get("holes", "") if fit.table else ""))

    def preference(rail: Rail) -> tuple[bool, float]:
        return (rail.part.code.get("finish") == "M") != ground, rail.part.number("mass_per_metre") or 0

    return tuple(sorted(listed.values(), key=preference))


def _bushings(catalogue: Catalogue, *, corrosive: bool) -> Iterator[Candidate]:
    for part in catalogue.parts("bushing"):
        bore = part.number("bore")
        if bore is None:
            continue
        size, shaft = part.number("outside_diameter") or bore, shaft_for(catalogue, bore, corrosive=corrosive)
        plain = standard(part)
        for variant in filter(None, (plain, plain.with_suffix("OP"))):
            system = "supported" if variant.figures()["form"].value == "open" else "ends"
            yield Candidate(variant.name, system, variant, size, shaft=shaft)
