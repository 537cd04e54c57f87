"""The roller systems that the catalogue offers."""

from collections.abc import Iterator
from dataclasses import replace
from functools import lru_cache

from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.rollers.layouts import floating_partner
from calc_core.guides.rollers.options import is_follower
from calc_core.guides.rollers.rails import rails_for
from calc_core.guides.rollers.selection.sets import RollerSet
from calc_core.guides.rollers.selection.short_list import short_list
from calc_core.trials.duty import Duty


def candidates(duty: Duty) -> tuple[RollerSet, ...]:
    if not duty.allows(2, 2):
        return ()
    return *_offered(duty.catalogue, dirty=duty.inputs.flag("dirty")), *short_list(duty)


@lru_cache(maxsize=8)
def _offered(catalogue: Catalogue, *, dirty: bool) -> tuple[RollerSet, ...]:
    return tuple(map(_sealed, _sets(catalogue)) if dirty else _sets(catalogue))


def _sealed(candidate: RollerSet) -> RollerSet:
    main, other = candidate.main, candidate.floating
    floating = other and (other.with_marked("sealed") or other)
    return replace(candidate, main=main.with_marked("sealed") or main, floating=floating)


def _sets(catalogue: Catalogue) -> Iterator[RollerSet]:
    """Parts known only from an example cannot be ordered from here, and are left out. So are the followers."""
    for family in catalogue.families.values():
        if family.kind != "roller" or family.data.get("partial") or not family.shown:
            continue
        has_rails = any(map(rails_for, family.parts))
        for part in family.parts:
            size, profile, rails = part.number("diameter"), part.figures["profile"].value, rails_for(part)
            # Where the maker lists rails for a family, a size in none of its layouts is not offered.
            if size is None or profile == "floating" or is_follower(part) or (has_rails and not rails):
                continue
            yield RollerSet(part.designation, standard(part), str(profile), size, rails)
            if profile == "v" and (partner := floating_partner(part)):
                name = f"{part.designation} + {partner.designation}"
                yield RollerSet(name, standard(part), "floating", size, rails, standard(partner))
