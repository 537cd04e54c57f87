"""The guide systems that the catalogue offers for an application."""

from collections.abc import Iterator
from functools import cached_property, lru_cache

from calc_core.catalogue import Catalogue, Part
from calc_core.codes.parts import Variant, standard
from calc_core.fits import fits_of
from calc_core.models.roller_layouts import floating_partner
from calc_core.records import record
from calc_core.selection.shafting import shaft_for

SYSTEMS = {
    "v": "V rails, 4 rollers",
    "floating": "4 V rails, 8 rollers, one side floating",
    "flat": "Flat rails, 12 rollers",
    "ends": "Shafts held at their ends",
    "supported": "Shafts on support rails",
}


@record
class Rail:
    part: Part
    holes: str  # The suffix that the maker's layout asks for, if it does.


@record
class Candidate:
    name: str
    system: str
    bearing: Variant
    size: float  # The bearing's outside diameter.
    floating: Variant | None = None
    rails: tuple[Rail, ...] = ()  # Those listed for it, the lightest first.
    shaft: Variant | None = None

    @cached_property
    def suppliers(self) -> list[str]:
        return sorted({name for each in (self.bearing, self.floating) if each for name in each.suppliers()})

    @cached_property
    def length(self) -> float:
        """Of the bearing, along the travel."""
        return (self.bearing.number("length") or 0) if self.calculator == "slide" else self.size

    @cached_property
    def bore(self) -> float:
        return self.bearing.number("bore") or 0

    @property
    def calculator(self) -> str:
        return "slide" if self.bearing.part.family.kind == "bushing" else "carriage"


@lru_cache(maxsize=8)
def candidates(catalogue: Catalogue, *, ground: bool, corrosive: bool) -> tuple[Candidate, ...]:
    """Parts known only from an example, and types without sizes, cannot be ordered from here and are left out."""
    return (*_rollers(catalogue, ground=ground), *_bushings(catalogue, corrosive=corrosive))


def _rollers(catalogue: Catalogue, *, ground: bool) -> Iterator[Candidate]:
    for family in catalogue.families.values():
        if family.kind != "roller" or family.data.get("partial") or not family.shown:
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
        for name, variant in _sizes(part).items():
            if bore := variant.number("bore"):
                system = "supported" if variant.figures()["form"].value == "open" else "ends"
                shaft = shaft_for(catalogue, bore, corrosive=corrosive)
                yield Candidate(name, system, variant, variant.number("outside_diameter") or bore, shaft=shaft)


def _sizes(part: Part) -> dict[str, Variant]:
    """Closed and open. A type that is ordered by its bore has the sizes that an edition gives figures for."""
    plain = standard(part)
    sizes = {variant.name: variant for variant in filter(None, (plain, plain.with_suffix("OP")))}
    for each in part.supplied:
        if "bore" in each:
            name = f"{part.designation} {each['bore']}{' open' if each['form'] == 'open' else ''}"
            sizes[name] = Variant(part, {**plain.values, "bore": each["bore"], "form": each["form"]})
    return sizes
