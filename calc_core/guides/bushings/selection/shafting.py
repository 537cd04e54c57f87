"""Which shafting a bushing gets."""

import math
from functools import lru_cache

from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.bushings.shaft_supply import Shaft, describe, obstacles

HELD = 1.5  # Diameters of shaft in each end support: Raceway's own allowance.


def needed_shaft(bore: float, span: float, *, on_rail: bool) -> Shaft:
    return Shaft(bore, span if on_rail else math.ceil(round(span + 2 * HELD * bore, 6)), drilled=on_rail)


@lru_cache(maxsize=512)
def shaft_for(catalogue: Catalogue, shaft: Shaft, *, corrosive: bool) -> Variant | None:
    """The hardest that is listed in this size, and resists rust if it must. An edition's own wins a tie.

    Failing that, one that may be made so. It comes with its size, so that its calculator also says that it is in doubt.
    """
    made: dict[Part, tuple[bool, float, bool]] = {}
    for part in catalogue.parts("shaft"):
        hardness = part.number("min_hardness")
        if hardness and (part.data.get("rust_resistant") or not corrosive):
            faults, doubts = obstacles(standard(part), shaft)
            if not faults:
                made[part] = (not doubts, hardness, not doubts and part.family.is_imported)
    if not made:
        return None
    part = max(made, key=made.__getitem__)
    return standard(part) if made[part][0] else Variant(part, describe(standard(part), shaft).values)
