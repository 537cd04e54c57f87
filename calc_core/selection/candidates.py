"""The guide systems that the catalogue offers for an application."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache

from calc_core.catalogue import Catalogue, Part
from calc_core.codes.parts import Variant, standard
from calc_core.models.roller_choice import axle_bore, eccentric_form
from calc_core.models.roller_layouts import floating_partner
from calc_core.models.roller_rails import Rail, rails_for
from calc_core.records import record

SYSTEMS = {
    "v": "V rails, 4 rollers",
    "floating": "4 V rails, 8 rollers, one side floating",
    "flat": "Flat rails, 12 rollers",
    "ends": "Shafts held at their ends",
    "supported": "Shafts on support rails",
}


@record
class Candidate:
    name: str
    system: str
    bearing: Variant
    size: float  # The bearing's outside diameter.
    floating: Variant | None = None
    rails: tuple[Rail, ...] = ()  # Those listed for it, the lightest first.

    @property
    def bearings(self) -> list[Variant]:
        return [each for each in (self.bearing, self.floating) if each]

    @cached_property
    def suppliers(self) -> list[str]:
        return sorted({name for each in self.bearings for name in each.suppliers()})

    @cached_property
    def length(self) -> float:
        """Of the bearing, along the travel."""
        return (self.bearing.number("length") or 0) if self.calculator == "slide" else self.size

    @cached_property
    def bore(self) -> float:
        return self.bearing.number("bore") or 0

    @cached_property
    def lacks_eccentric(self) -> bool:
        return self.calculator == "carriage" and not all(map(eccentric_form, self.bearings))

    @cached_property
    def mounts_directly(self) -> bool:
        """It needs no housings, axles or adjusters, whose mass and price the catalogue does not know."""
        on_studs = self.calculator == "carriage" and not any(axle_bore(each.part) for each in self.bearings)
        return on_studs and not self.lacks_eccentric

    @property
    def calculator(self) -> str:
        return "slide" if self.bearing.part.family.kind == "bushing" else "carriage"


@lru_cache(maxsize=8)
def candidates(catalogue: Catalogue, *, dirty: bool) -> tuple[Candidate, ...]:
    """Parts known only from an example, and types without sizes, cannot be ordered from here and are left out."""
    plain = (*_rollers(catalogue), *_bushings(catalogue))
    return tuple(map(_sealed, plain)) if dirty else plain


def _sealed(candidate: Candidate) -> Candidate:
    main, other = candidate.bearing, candidate.floating
    floating = other and (other.with_marked("sealed") or other)
    return replace(candidate, bearing=main.with_marked("sealed") or main, floating=floating)


def _rollers(catalogue: Catalogue) -> Iterator[Candidate]:
    for family in catalogue.families.values():
        if family.kind != "roller" or family.data.get("partial") or not family.shown:
            continue
        has_rails = any(map(rails_for, family.parts))
        for part in family.parts:
            size, profile, rails = part.number("diameter"), part.figures["profile"].value, rails_for(part)
            # Where the maker lists rails for a family, a size in none of its layouts is not offered.
            if size is None or profile == "floating" or (has_rails and not rails):
                continue
            yield Candidate(part.designation, str(profile), standard(part), size, rails=rails)
            if profile == "v" and (partner := floating_partner(part)):
                name = f"{part.designation} + {partner.designation}"
                yield Candidate(name, "floating", standard(part), size, standard(partner), rails)


def _bushings(catalogue: Catalogue) -> Iterator[Candidate]:
    for part in catalogue.parts("bushing"):
        for name, variant in _sizes(part).items():
            if bore := variant.number("bore"):
                system = "supported" if variant.figures()["form"].value == "open" else "ends"
                yield Candidate(name, system, variant, variant.number("outside_diameter") or bore)


def _sizes(part: Part) -> dict[str, Variant]:
    """Closed and open. A type that is ordered by its bore has the sizes that an edition gives figures for."""
    plain = standard(part)
    sizes = {variant.name: variant for variant in filter(None, (plain, plain.with_suffix("OP")))}
    for each in part.supplied:
        if "bore" in each:
            name = f"{part.designation} {each['bore']}{' open' if each['form'] == 'open' else ''}"
            sizes[name] = Variant(part, {**plain.values, "bore": each["bore"], "form": each["form"]})
    return sizes
