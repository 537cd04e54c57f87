"""The slides that the catalogue's bushings can make."""

import re
from collections.abc import Mapping
from functools import cached_property, lru_cache
from typing import NamedTuple

from calc_core.catalogue.codes.variants import Variant, identify, standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Catalogue, Family, Part
from calc_core.guides.bushings import room
from calc_core.guides.protocol import GuideCandidate
from calc_core.quantities.records import entity
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.trials.duty import Duty

SYSTEMS = {"ends": "Shafts held at their ends", "supported": "Shafts on support rails"}
_ALONE = ", 1 per shaft"
_ALONE_AS_TYPED = re.compile(r"[\s,]+1\s*per\s*shaft\s*$|,?1pershaft$", re.IGNORECASE)


@entity
class Slide(GuideCandidate):
    bore: float
    length: float  # Of one bushing; zero if it is not published.

    @cached_property
    def sizes(self) -> Mapping[str, float]:
        outside, across = self.main.number("outside_diameter"), room.width(self.main.number)
        more = {"Outside Ø": outside, "Width": across if across != outside else None}
        return {"Bore": self.bore, **{label: size for label, size in more.items() if size}}

    @cached_property
    def ratings(self) -> tuple[float, float, float]:
        """Dynamic and static, which are zero if they are not known, and the travel that the first is for."""
        dynamic, static, basis = (
            self.main.number(key) or 0 for key in ("dynamic_load", "static_load", "rating_travel")
        )
        return dynamic, static or dynamic, basis

    @cached_property
    def alike(self) -> tuple[object, ...]:
        """Slides that agree in all this fare alike, wherever they have room."""
        figures = map(self.main.number, ("moment_factor", "pair_moment_factor", "misalignment_limit"))
        shafts = is_short_listed(self.main.part.family) and tuple(fitting(self.main.part, "shaft"))
        return self.system, self.places, self.bore, self.length, shafts, *self.ratings, *figures


class Series(NamedTuple):
    """One family's slides of one system and arrangement, from the smallest bore up."""

    slides: tuple[Slide, ...]
    is_short_listed: bool


def is_short_listed(family: Family) -> bool:
    """Raceway's own families with masses, of which the lightest that will do can stand for the rest."""
    return "mass" in family.headings and not family.is_imported


@lru_cache(maxsize=8)
def every_series(catalogue: Catalogue, places: int, *, dirty: bool) -> tuple[Series, ...]:
    """Types without sizes cannot be ordered from here, and are left out."""
    found: dict[tuple[Family, str], list[Slide]] = {}
    for part in catalogue.parts("bushing"):
        for name, plain in _sizes(part).items():
            if slide := _slide(name, plain, places, dirty=dirty):
                found.setdefault((part.family, slide.system), []).append(slide)
    return tuple(
        Series(tuple(sorted(slides, key=lambda each: each.bore)), True)
        if places == 1 or is_short_listed(family)
        else Series(tuple(slides), False)
        for (family, _), slides in found.items()
    )


def named(duty: Duty, name: str) -> Slide | None:
    """Any bushing by its code, with the words for one on each shaft unless the duty allows nothing else."""
    code, alone = _ALONE_AS_TYPED.subn("", name.strip())
    try:
        variant = identify(duty.catalogue, code, "bushing")
    except UnreadableError:
        return None
    if not variant.part.family.shown:
        return None
    places = 1 if alone or not duty.allows(2, 2) else 2
    return _slide(variant.name, variant, places, dirty=duty.inputs.flag("dirty"))


def _slide(name: str, plain: Variant, places: int, *, dirty: bool) -> Slide | None:
    if not (bore := plain.number("bore")):
        return None
    system = "supported" if plain.figures()["form"].value == "open" else "ends"
    fitted = (plain.with_marked("sealed") if dirty else None) or plain
    size, length = room.width(plain.number) or bore, fitted.number("length") or 0
    return Slide(name + _ALONE * (places == 1), fitted, system, size, bore, length, places=places)


def _sizes(part: Part) -> dict[str, Variant]:
    """Closed and open. A type that is ordered by its bore has the sizes that an edition gives figures for."""
    plain = standard(part)
    sizes = {variant.name: variant for variant in filter(None, (plain, plain.with_suffix("OP")))}
    for each in part.supplied:
        if "bore" in each:
            name = f"{part.designation} {each['bore']}{' open' if each['form'] == 'open' else ''}"
            sizes[name] = Variant(part, {**plain.values, "bore": each["bore"], "form": each["form"]})
    return sizes
