"""The sizing forms on the datasheets of shafts, bushings, supports and slides."""

from collections.abc import Callable, Iterable

from calc_core.catalogue.codes.sizes import listed_sizes
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings.calculators.slide import SLIDE
from calc_core.guides.bushings.choice import BEARING
from calc_core.guides.bushings.end_supports import SUPPORT
from calc_core.guides.bushings.factors import SHAFT_HARDNESS
from calc_core.guides.bushings.tabled_shafts import DIAMETER, is_same
from calc_core.publishing.forms import Form, Offered, example_load

_SPAN = 30  # Diameters, in the form of a tabled shaft or a support.


def _diameter(part: Part) -> float | None:
    return part.number(DIAMETER) or part.number("bore")


def _is_on_rail(part: Part) -> bool:
    return "carried_on" in part.figures


def _can_be_open(part: Part) -> bool:
    choices = (choice for segment in part.family.data["code"]["segments"] for choice in segment.get("choices", ()))
    return part.figures["form"].value == "open" or any(each.get("sets", {}).get("form") == "open" for each in choices)


def _matching(chosen: Part, kind: str, blank: str, wanted: Callable[[Part], bool] = lambda _part: True) -> Offered:
    """The parts of a kind, each offered with the sizes of the chosen family that have its diameter."""

    def sizes(other: Part) -> Iterable[str]:
        for part in chosen.family.parts:
            one, two = _diameter(part), _diameter(other)
            if not (one and two) or is_same(one, two):
                yield part.designation

    found = {
        other: names for other in chosen.family.catalogue.parts(kind) if wanted(other) and (names := list(sizes(other)))
    }
    return Offered(found, found, blank)


def shaft_form(chosen: Part) -> Form:
    if _is_on_rail(chosen):
        intro = "On its rail it does not bend, so this sizes an open bushing that runs on it."
        blocks = _matching(chosen, "bushing", BEARING.blank, lambda part: part.figures["form"].value == "open")
        omitted = ("span", "ends", "hollow", "max_deflection", "max_stress")
        return Form(
            "bushing",
            "Size it",
            {"load": 100, "travel": 500},
            follows="shaft",
            offers={"bearing": blocks},
            omit=omitted,
            intro=intro,
        )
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
    is_open = _can_be_open(chosen)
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
