"""Which shafting a bushing gets."""

from functools import lru_cache

from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.bushings.selection.candidates import is_short_listed
from calc_core.guides.bushings.shaft_supply import Shaft, describe, obstacles
from calc_core.guides.bushings.tabled_shafts import DIAMETER, is_same


@lru_cache(maxsize=1024)
def shaft_for(bushing: Part, shaft: Shaft, *, corrosive: bool) -> tuple[Variant | None, bool]:
    """And whether it is confirmed. A short-listed bushing gets the shaft that is listed for it, if that will do.

    It gives way only to an edition's own. An open block runs on a rail of its own, which no other shaft replaces.
    """
    catalogue = bushing.family.catalogue
    if not is_short_listed(bushing.family):
        return _hardest(catalogue, shaft, corrosive=corrosive)
    partners = _partners(bushing)
    if shaft.drilled and not partners:
        return None, False
    listed = next((each for each in partners if _suits(each, corrosive) and not any(obstacles(each, shaft))), None)
    if listed and not catalogue.edition.sources:
        return listed, True
    hardest, confirmed = _hardest(catalogue, shaft, corrosive=corrosive)
    return (listed, True) if listed and not (hardest and hardest.part.family.is_imported) else (hardest, confirmed)


@lru_cache(maxsize=512)
def _partners(bushing: Part) -> list[Variant]:
    return [standard(part) for part in fitting(bushing, "shaft")]


def _suits(shafting: Variant, corrosive: bool) -> bool:
    return bool(shafting.part.number("min_hardness") and (shafting.part.data.get("rust_resistant") or not corrosive))


@lru_cache(maxsize=128)
def _of_diameter(catalogue: Catalogue, diameter: float) -> list[Variant]:
    return [standard(part) for part in catalogue.parts("shaft") if is_same(part.number(DIAMETER) or diameter, diameter)]


@lru_cache(maxsize=512)
def _hardest(catalogue: Catalogue, shaft: Shaft, *, corrosive: bool) -> tuple[Variant | None, bool]:
    """The hardest that is listed in this size, and resists rust if it must. An edition's own wins a tie.

    Failing that, one that may be made so. It comes with its size, so that its calculator also says that it is in doubt.
    """
    made: dict[Part, tuple[bool, float, bool]] = {}
    for each in _of_diameter(catalogue, shaft.diameter):
        if _suits(each, corrosive):
            faults, doubts = obstacles(each, shaft)
            if not faults:
                hardness = each.part.number("min_hardness") or 0
                made[each.part] = (not doubts, hardness, not doubts and each.part.family.is_imported)
    if not made:
        return None, False
    part = max(made, key=made.__getitem__)
    return (standard(part), True) if made[part][0] else (Variant(part, describe(standard(part), shaft).values), False)
