"""Which sizing forms a datasheet has, by the kind of its family."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from calc_core.catalogue import Family, Part
from calc_core.codes.grammar import grammar_of
from calc_core.fits import fits_of
from calc_core.models.roller_choice import SUFFIXES
from calc_core.render.markup import Markup
from raceway.site.controls import Option, part_options
from raceway.site.forms import calculator_form
from raceway.site.page import Page

_EXAMPLE_SHARE = 0.2  # A form opens with about this much of its part's limit load.


@dataclass(frozen=True)
class Mirror:
    """A tick box of a sizing form that stands for a suffix in the order-code builder."""

    flag: str
    option: str
    text: str


@dataclass(frozen=True)
class Sizing:
    calculator: str
    title: str
    form: Markup
    follows: str | None = None  # The field that holds the datasheet's chosen part.
    intro: str = ""
    mirrors: Sequence[Mirror] = ()
    onward: Mapping[str, str] = field(default_factory=dict)  # Link text by calculator, to carry the part to.


def _roller_form(page: Page, start: Part, rollers: Sequence[Part], options: Sequence[Option]) -> Markup:
    figures = {key: figure.value for key, figure in start.figures.items()}
    limit = figures.get("radial_limit")
    values: dict[str, object] = {"roller": start.designation, "overload_factor": 1.3}
    if isinstance(limit, float):
        values["radial_load"] = radial = float(f"{limit * _EXAMPLE_SHARE:.1g}")
        if figures.get("axial_limit") and figures.get("y_factor"):
            values["axial_load"] = float(f"{radial / 3:.1g}")
    else:
        values["radial_load"] = 100
    suffixes = {text for part in rollers for segment in grammar_of(part).suffixes for text in segment.offered}
    omit = [flag for flag, suffix in SUFFIXES.items() if suffix not in suffixes]
    if not any("oil_speed_gain" in part.figures for part in rollers):
        omit.append("lubrication")
    return calculator_form(page, "roller", values, options={"roller": options}, omit=omit)


def _size_rollers(page: Page, family: Family, chosen: Part) -> list[Sizing]:
    mirrors = [
        Mirror(flag, f"options.{segment.name}", suffix)
        for flag, suffix in SUFFIXES.items()
        for segment in grammar_of(chosen).suffixes
        if suffix in segment.offered
    ]
    form = _roller_form(page, chosen, family.parts, part_options(family.parts))
    onward = {"carriage": "Size a whole carriage with this roller"}
    return [Sizing("roller", "Size it", form, "roller", mirrors=mirrors, onward=onward)]


def _size_partners(page: Page, family: Family, chosen: Part) -> list[Sizing]:
    """A rail or an accessory has no rating of its own, so its page sizes the rollers that go with it."""
    partners: dict[Part, list[str]] = {}
    for part in family.parts:
        for roller in dict.fromkeys(fit.part for fit in fits_of(part) if fit.part.family.kind == "roller"):
            partners.setdefault(roller, []).append(part.designation)
    rollers = sorted(partners, key=lambda part: (part.family.data["order"], part.family.parts.index(part)))
    start = next((roller for roller in rollers if chosen.designation in partners[roller]), None)
    if start is None:
        return []
    form = _roller_form(page, start, rollers, part_options(rollers, partners))
    intro = "The list holds the rollers that go with the chosen size."
    onward = {"carriage": "Size a whole carriage with this roller"}
    return [Sizing("roller", "Size its rollers", form, intro=intro, onward=onward)]


_BY_KIND: dict[str, tuple[Callable[[Page, Family, Part], list[Sizing]], ...]] = {
    "roller": (_size_rollers,),
    "rail": (_size_partners,),
    "lubricator": (_size_partners,),
    "pin": (_size_partners,),
}


def sizing_forms(page: Page, family: Family, chosen: Part) -> list[Sizing]:
    return [sizing for make in _BY_KIND[family.kind] for sizing in make(page, family, chosen)]
