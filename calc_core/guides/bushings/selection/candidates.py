"""The slides that the catalogue's bushings can make."""

from functools import lru_cache

from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.protocol import GuideCandidate
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty

SYSTEMS = {"ends": "Shafts held at their ends", "supported": "Shafts on support rails"}


@entity
class Slide(GuideCandidate):
    bore: float
    length: float  # Of one bushing; zero if it is not published.


def candidates(duty: Duty) -> tuple[Slide, ...]:
    return _offered(duty.catalogue, dirty=duty.inputs.flag("dirty"))


@lru_cache(maxsize=8)
def _offered(catalogue: Catalogue, *, dirty: bool) -> tuple[Slide, ...]:
    """Types without sizes cannot be ordered from here, and are left out."""
    slides = []
    for part in catalogue.parts("bushing"):
        for name, plain in _sizes(part).items():
            if bore := plain.number("bore"):
                system = "supported" if plain.figures()["form"].value == "open" else "ends"
                fitted = (plain.with_marked("sealed") if dirty else None) or plain
                size = plain.number("outside_diameter") or bore
                slides.append(Slide(name, fitted, system, size, bore, fitted.number("length") or 0))
    return tuple(slides)


def _sizes(part: Part) -> dict[str, Variant]:
    """Closed and open. A type that is ordered by its bore has the sizes that an edition gives figures for."""
    plain = standard(part)
    sizes = {variant.name: variant for variant in filter(None, (plain, plain.with_suffix("OP")))}
    for each in part.supplied:
        if "bore" in each:
            name = f"{part.designation} {each['bore']}{' open' if each['form'] == 'open' else ''}"
            sizes[name] = Variant(part, {**plain.values, "bore": each["bore"], "form": each["form"]})
    return sizes
