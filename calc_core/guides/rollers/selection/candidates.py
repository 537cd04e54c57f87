"""The roller systems that the catalogue offers."""

from collections.abc import Iterator
from dataclasses import replace
from functools import cached_property, lru_cache

from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.protocol import GuideCandidate
from calc_core.guides.rollers.choice import axle_bore, eccentric_form
from calc_core.guides.rollers.layouts import floating_partner
from calc_core.guides.rollers.rails import Rail, rails_for
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty

SYSTEMS = {
    "v": "V rails, 4 rollers",
    "floating": "4 V rails, 8 rollers, one side floating",
    "flat": "Flat rails, 12 rollers",
}


@entity
class RollerSet(GuideCandidate):
    rails: tuple[Rail, ...]  # Those listed for it, the lightest first.
    floating: Variant | None = None

    @property
    def rated(self) -> list[Variant]:
        return [each for each in (self.main, self.floating) if each]

    @cached_property
    def lacks_eccentric(self) -> bool:
        return not all(map(eccentric_form, self.rated))

    @cached_property
    def mounts_directly(self) -> bool:
        """It needs no axles or adjusters."""
        return not (self.lacks_eccentric or any(axle_bore(each.part) for each in self.rated))


def candidates(duty: Duty) -> tuple[RollerSet, ...]:
    return _offered(duty.catalogue, dirty=duty.inputs.flag("dirty"))


@lru_cache(maxsize=8)
def _offered(catalogue: Catalogue, *, dirty: bool) -> tuple[RollerSet, ...]:
    return tuple(map(_sealed, _sets(catalogue)) if dirty else _sets(catalogue))


def _sealed(candidate: RollerSet) -> RollerSet:
    main, other = candidate.main, candidate.floating
    floating = other and (other.with_marked("sealed") or other)
    return replace(candidate, main=main.with_marked("sealed") or main, floating=floating)


def _sets(catalogue: Catalogue) -> Iterator[RollerSet]:
    """Parts known only from an example cannot be ordered from here, and are left out."""
    for family in catalogue.families.values():
        if family.kind != "roller" or family.data.get("partial") or not family.shown:
            continue
        has_rails = any(map(rails_for, family.parts))
        for part in family.parts:
            size, profile, rails = part.number("diameter"), part.figures["profile"].value, rails_for(part)
            # Where the maker lists rails for a family, a size in none of its layouts is not offered.
            if size is None or profile == "floating" or (has_rails and not rails):
                continue
            yield RollerSet(part.designation, standard(part), str(profile), size, rails)
            if profile == "v" and (partner := floating_partner(part)):
                name = f"{part.designation} + {partner.designation}"
                yield RollerSet(name, standard(part), "floating", size, rails, standard(partner))
