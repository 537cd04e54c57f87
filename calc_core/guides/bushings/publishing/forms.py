"""The sizing forms on the datasheets of shafts, bushings, supports and slides."""

from collections.abc import Callable, Iterable

from calc_core.catalogue.codes.sizes import listed_sizes
from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings.calculators.slide import SLIDE
from calc_core.guides.bushings.choice import BEARING
from calc_core.guides.bushings.end_supports import SUPPORT
from calc_core.guides.bushings.factors import SHAFT_HARDNESS
from calc_core.guides.bushings.tabled_shafts import DIAMETER, is_same
from calc_core.publishing.forms import Form, Offered, example_load, first_for

_SPAN = 30  # Diameters, in the form of a tabled shaft or a support.


def _diameter(part: Part) -> float | None:
    return part.number(DIAMETER) or part.number("bore")


def _is_on_rail(part: Part) -> bool:
    return "carried_on" in part.figures


def _is_open(part: Part) -> bool:
    return part.figures["form"].value == "open"


def _has_open_form(part: Part) -> bool:
    return standard(part).with_suffix("OP") is not None


def _matching(chosen: Part, kind: str, blank: str, wanted: Callable[[Part], bool] = lambda _part: True) -> Offered:
    """The parts of a kind, each offered with the sizes of the chosen family that have its diameter, if it has one.

    Those that have one stand first, so that a change of size moves from one of them to the next.
    """

    def sizes(other: Part) -> Iterable[str]:
        for part in chosen.family.parts:
            one, two = _diameter(part), _diameter(other)
            if not two or is_same(one or 0, two):
                yield part.designation

    others = sorted(filter(wanted, chosen.family.catalogue.parts(kind)), key=lambda other: not _diameter(other))
    found = {other: names for other in others if (names := list(sizes(other)))}
    return Offered(found, found, blank)


def _supported_shaft_form(chosen: Part) -> Form:
    bushings = _matching(chosen, "bushing", BEARING.blank, _has_open_form)
    first = first_for(chosen, bushings.only_for or {})
    return Form(
        "bushing",
        "Size it",
        {"bearing": first and first.designation, "through_opening": True, "load": 30, "travel": 500},
        follows="shaft",
        offers={"bearing": bushings},
        omit=("span", "ends", "hollow", "max_deflection", "max_stress"),
        intro="On its rail it does not bend. This sizes the open form of a bushing on it, loaded through the opening.",
    )


def shaft_form(chosen: Part) -> Form:
    if _is_on_rail(chosen):
        return _supported_shaft_form(chosen)
    if diameter := chosen.number(DIAMETER):
        offers = {"support": _matching(chosen, "support", SUPPORT.blank)}
        values = {"span": 300, "load": example_load(diameter**2 / 2)}
        return Form(
            "shaft", "Size it", values, follows="shaft", offers=offers, omit=("diameter",), suffixes={"hollow": "K"}
        )
    size = next((text for text, size in listed_sizes(chosen, "diameter") if size >= 25), "25")
    return Form(
        "shaft", "Size it", {"diameter": size, "span": 600, "load": 900}, follows="shaft", omit=("support", "hollow")
    )


def support_form(chosen: Part) -> Form | None:
    if not (diameter := chosen.number(DIAMETER)):
        return None
    offers = {"shaft": _matching(chosen, "shaft", "Any steel shaft", lambda part: not _is_on_rail(part))}
    values = {"span": _SPAN * diameter, "load": example_load(5 * diameter**2)}
    intro = "This sizes the shaft between two of them, and gives the load on each."
    return Form("shaft", "Size it", values, follows="support", offers=offers, omit=("diameter",), intro=intro)


def bushing_form(chosen: Part) -> Form:
    values = {"load": example_load(chosen.number("dynamic_load") or 1000), "travel": 500}
    onward = {"slide": "Size a whole slide with this bushing"}
    is_open = any(_is_open(part) or _has_open_form(part) for part in chosen.family.parts)
    shafts = _matching(chosen, "shaft", SHAFT_HARDNESS[0].blank, lambda part: is_open or not _is_on_rail(part))
    omitted = () if is_open else ("rail_confirmed",)
    return Form(
        "bushing",
        "Size it",
        values,
        follows="bearing",
        offers={"shaft": shafts},
        omit=omitted,
        onward=onward,
        carries="bearing",
    )


def slide_form(_chosen: Part) -> Form:
    intro = "This gives the rating that the slide's bushings need. Take their spacing from the maker's table."
    return Form("slide", "Size it", {**SLIDE.example, "bearing": None}, intro=intro)
