"""The sizing forms on the datasheets of shafts, bushings and slides."""

from calc_core.catalogue.codes.sizes import listed_sizes
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings.calculators.slide import SLIDE
from calc_core.publishing.forms import Form, example_load


def shaft_form(chosen: Part) -> Form:
    diameter = next((text for text, size in listed_sizes(chosen, "diameter") if size >= 25), "25")
    return Form("shaft", "Size it", {"diameter": diameter, "span": 600, "load": 900}, follows="shaft")


def bushing_form(chosen: Part) -> Form:
    values = {"load": example_load(chosen.number("dynamic_load") or 1000), "travel": 500}
    onward = {"slide": "Size a whole slide with this bushing"}
    return Form("bushing", "Size it", values, follows="bearing", onward=onward, carries="bearing")


def slide_form(_chosen: Part) -> Form:
    intro = "This gives the rating that the slide's bushings need. Take their spacing from the maker's table."
    return Form("slide", "Size it", {**SLIDE.example, "bearing": None}, intro=intro)
