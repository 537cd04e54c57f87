"""Which sizing forms a datasheet has, by the kind of its family."""

from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

from calc_core.calculators import CALCULATORS
from calc_core.catalogue import Family, Part
from calc_core.codes.grammar import grammar_of
from calc_core.codes.sizes import listed_sizes
from calc_core.fits import fitting
from calc_core.models.roller_choice import SUFFIXES
from calc_core.render.markup import Markup
from raceway.site.controls import Option, part_options
from raceway.site.forms import calculator_form
from raceway.site.page import Page

_EXAMPLE_SHARE = 0.2  # A form opens with about this much of its part's rating.
_TO_CARRIAGE = {"carriage": "Size a whole carriage with this roller"}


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
    carries: str = "roller"  # The field that those links take with them.


def _figure(part: Part, key: str) -> float | None:
    value = part.figures[key].value if key in part.figures else None
    return value if isinstance(value, float) else None


def _round(value: float) -> float:
    return float(f"{value:.1g}")


def _mirrors(part: Part, flags: Mapping[str, str]) -> list[Mirror]:
    suffixes = grammar_of(part).suffixes
    return [
        Mirror(flag, f"options.{s.name}", text) for flag, text in flags.items() for s in suffixes if text in s.offered
    ]


def _own_form(page: Page, name: str, chooser: str, chosen: Part, values: Mapping[str, Any]) -> Markup:
    """A calculator whose list of parts is the family's."""
    options = {chooser: part_options(chosen.family.parts)}
    return calculator_form(page, name, {**values, chooser: chosen.designation}, options=options)


def _partners(family: Family, kind: str) -> dict[Part, list[str]]:
    """The parts of one kind that go with any of the family's, each with those that it goes with."""
    partners: dict[Part, list[str]] = {}
    for part in family.parts:
        for other in fitting(part, kind):
            partners.setdefault(other, []).append(part.designation)
    return {other: partners[other] for other in family.catalogue.parts(kind) if other in partners}


def _first_for(chosen: Part, partners: Mapping[Part, Sequence[str]]) -> Part | None:
    return next((part for part, owners in partners.items() if chosen.designation in owners), None)


def _roller_form(page: Page, start: Part, rollers: Collection[Part], options: Sequence[Option]) -> Markup:
    radial = _round((_figure(start, "radial_limit") or 500) * _EXAMPLE_SHARE)
    values: dict[str, object] = {"roller": start.designation, "overload_factor": 1.3, "radial_load": radial}
    if _figure(start, "axial_limit") and _figure(start, "y_factor"):
        values["axial_load"] = _round(radial / 3)
    suffixes = {text for part in rollers for segment in grammar_of(part).suffixes for text in segment.offered}
    omit = [flag for flag, suffix in SUFFIXES.items() if suffix not in suffixes]
    if not any("oil_speed_gain" in part.figures for part in rollers):
        omit.append("lubrication")
    return calculator_form(page, "roller", values, options={"roller": options}, omit=omit)


def _roller(page: Page, chosen: Part) -> Sizing:
    form = _roller_form(page, chosen, chosen.family.parts, part_options(chosen.family.parts))
    return Sizing("roller", "Size it", form, "roller", mirrors=_mirrors(chosen, SUFFIXES), onward=_TO_CARRIAGE)


def _its_rollers(page: Page, chosen: Part) -> Sizing | None:
    """A rail or an accessory has no rating of its own, so its page sizes the rollers that go with it."""
    rollers = _partners(chosen.family, "roller")
    if not (start := _first_for(chosen, rollers)):
        return None
    form = _roller_form(page, start, rollers, part_options(rollers, rollers))
    intro = "The list holds the rollers that go with the chosen size."
    return Sizing("roller", "Size its rollers", form, intro=intro, onward=_TO_CARRIAGE)


def _rail(page: Page, chosen: Part) -> Sizing:
    form = _own_form(page, "rail", "rail", chosen, {"length": 2000})
    return Sizing("rail", "Length, holes and joints", form, "rail", mirrors=_mirrors(chosen, {"nickel_plated": "NW"}))


def _lubrication(page: Page, chosen: Part) -> Sizing | None:
    rollers, rails = (_partners(chosen.family, kind) for kind in ("roller", "rail"))
    if not (roller := _first_for(chosen, rollers)):
        return None
    rail = _first_for(chosen, rails)
    values = {**CALCULATORS["lubrication"].example, "roller": roller.designation, "rail": rail and rail.designation}
    options = {
        "roller": part_options(rollers, rollers),
        "rail": [*part_options(rails, rails), Option("", "Not chosen")],
    }
    form = calculator_form(page, "lubrication", values, options=options)
    return Sizing("lubrication", "How many, and how often", form)


def _drive_nut(page: Page, chosen: Part) -> Sizing:
    values = {"mass": 5, "speed": 0.2, "acceleration_time": 0.2, "span": 500}
    return Sizing("drive-nut", "Size it", _own_form(page, "drive-nut", "nut", chosen, values), "nut")


def _shaft(page: Page, chosen: Part) -> Sizing:
    diameter = next((text for text, size in listed_sizes(chosen, "diameter") if size >= 25), "25")
    form = _own_form(page, "shaft", "shaft", chosen, {"diameter": diameter, "span": 600, "load": 900})
    return Sizing("shaft", "Size it", form, "shaft")


def _bushing(page: Page, chosen: Part) -> Sizing:
    load = _round((_figure(chosen, "dynamic_load") or 1000) * _EXAMPLE_SHARE)
    form = _own_form(page, "bushing", "bearing", chosen, {"load": load, "travel": 500})
    onward = {"slide": "Size a whole slide with this bushing"}
    return Sizing("bushing", "Size it", form, "bearing", onward=onward, carries="bearing")


def _slide(page: Page, _chosen: Part) -> Sizing:
    values = {**CALCULATORS["slide"].example, "bearing": None}
    intro = "This gives the rating that the slide's bushings need. Take their spacing from the maker's table."
    return Sizing("slide", "Size it", calculator_form(page, "slide", values), intro=intro)


_BY_KIND: dict[str, tuple[Callable[[Page, Part], Sizing | None], ...]] = {
    "roller": (_roller,),
    "rail": (_rail, _its_rollers),
    "lubricator": (_lubrication, _its_rollers),
    "pin": (_lubrication, _its_rollers),
    "drive-nut": (_drive_nut,),
    "shaft": (_shaft,),
    "bushing": (_bushing,),
    "slide": (_slide,),
}


def sizing_forms(page: Page, chosen: Part) -> list[Sizing]:
    return [sizing for make in _BY_KIND[chosen.family.kind] if (sizing := make(page, chosen))]
