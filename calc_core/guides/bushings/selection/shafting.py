"""Which shafting a bushing gets."""

from functools import lru_cache

from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.bushings.selection.candidates import is_short_listed
from calc_core.guides.bushings.shaft_supply import Shaft, describe, limits_length, obstacles
from calc_core.guides.bushings.tabled_shafts import DIAMETER, is_same


@lru_cache(maxsize=1024)
def shaft_for(bushing: Part, shaft: Shaft, *, corrosive: bool) -> tuple[Variant | None, bool]:
    """And whether it is confirmed. A short-listed bushing gets the shaft that is listed for it, if that will do.

    It gives way only to an edition's own. An open one gets no shaft that is in doubt, and a block for which none is
    listed runs on a rail of its own.
    """
    catalogue = bushing.family.catalogue
    if not is_short_listed(bushing.family):
        return _hardest(catalogue, shaft, corrosive=corrosive)
    partners = _partners(bushing)
    if shaft.drilled:
        drilled, confirmed = _hardest(catalogue, shaft, corrosive=corrosive)
        return (drilled, True) if confirmed and partners else (None, False)
    listed = next((each for each in partners if _suits(each.part, corrosive) and not any(obstacles(each, shaft))), None)
    if listed and not catalogue.edition.sources:
        return listed, True
    hardest, confirmed = _hardest(catalogue, shaft, corrosive=corrosive)
    return (listed, True) if listed and not (hardest and hardest.part.family.is_imported) else (hardest, confirmed)


@lru_cache(maxsize=512)
def _partners(bushing: Part) -> list[Variant]:
    return [standard(part) for part in fitting(bushing, "shaft")]


def _suits(part: Part, corrosive: bool) -> bool:
    return bool(part.number("min_hardness") and (part.data.get("rust_resistant") or not corrosive))


@lru_cache(maxsize=128)
def _of_diameter(catalogue: Catalogue, diameter: float, corrosive: bool) -> list[Part]:
    parts = (part for part in catalogue.parts("shaft") if _suits(part, corrosive))
    return [part for part in parts if is_same(part.number(DIAMETER) or diameter, diameter)]


@lru_cache(maxsize=512)
def _hardest(catalogue: Catalogue, shaft: Shaft, *, corrosive: bool) -> tuple[Variant | None, bool]:
    """The hardest that is listed in this size, and resists rust if it must. An edition's own wins a tie.

    Failing that, one that may be made so. It comes with its size, so that its calculator also says that it is in doubt.
    """
    parts, any_length = _of_diameter(catalogue, shaft.diameter, corrosive), shaft._replace(length=None)
    made = {part: rank for part in parts if (rank := _rank(part, shaft if limits_length(part) else any_length))}
    if not made:
        return None, False
    part = max(made, key=made.__getitem__)
    return (standard(part), True) if made[part][0] else (Variant(part, describe(standard(part), shaft).values), False)


@lru_cache(maxsize=1024)
def _rank(part: Part, shaft: Shaft) -> tuple[bool, float, bool] | None:
    faults, doubts = obstacles(standard(part), shaft)
    hardness = part.number("min_hardness") or 0
    return None if faults else (not doubts, hardness, not doubts and part.family.is_imported)
