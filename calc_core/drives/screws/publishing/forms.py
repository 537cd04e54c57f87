"""The forms on the datasheets of ball screws, their shafts and their supports."""

from functools import lru_cache
from typing import Any

from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.drives.screws.choice import tabled_screw
from calc_core.drives.screws.supports import KIND, fitting_supports, is_fixed
from calc_core.publishing.forms import Form, Offered, first_for, partners, rounded_load


def _duty(screw: Part) -> dict[str, Any]:
    """A level axis that this screw drives with ease."""
    diameter, lead = screw.number("diameter") or 16, screw.number("lead") or 5
    stroke = rounded_load(max(20 * diameter, 4 * (screw.number("nut_length") or 0)))
    mass, speed = rounded_load(diameter**2 / 4), rounded_load(lead * min(1000, 20000 / diameter) / 60000)
    duty = {"mass": mass, "stroke": stroke, "speed": speed, "acceleration": 1, "friction": 0.005}
    return duty | {"extra_force": rounded_load(mass * 2), "required_hours": 10000}


def screw_form(chosen: Part) -> Form:
    return Form("screw", "Size it", _duty(chosen), follows="screw", offers={"support": _fixed_supports(chosen)})


def _fixed_supports(part: Part) -> Offered:
    return Offered(list(filter(is_fixed, part.family.catalogue.parts(KIND))), blank="Raceway chooses")


def shaft_form(chosen: Part) -> Form | None:
    nuts = partners(chosen, "ball-screw")
    if not (start := first_for(chosen, nuts)):
        return None
    offers = {"screw": Offered(nuts, nuts), "support": _fixed_supports(chosen)}
    intro = "The list holds the nuts that go on the chosen shaft."
    return Form("screw", "Size it with a nut", {"screw": start.designation, **_duty(start)}, offers=offers, intro=intro)


def screws_for(support: Part) -> list[Part]:
    """Those that a fixed support fits, with the screws that take it by choice first."""
    return _screws_by_support(support.family.catalogue).get(support, [])


@lru_cache(maxsize=2)
def _screws_by_support(catalogue: Catalogue) -> dict[Part, list[Part]]:
    places: dict[Part, dict[Part, int]] = {}
    for screw in catalogue.parts("ball-screw"):
        for place, each in enumerate(fitting_supports(catalogue, tabled_screw(standard(screw)))):
            places.setdefault(each.part, {})[screw] = place
    return {support: sorted(screws, key=screws.__getitem__) for support, screws in places.items()}


def support_form(chosen: Part) -> Form | None:
    """A supported end is sized through the fixed one that it is paired with."""
    parts = chosen.family.parts
    fixed = {part: [part] if is_fixed(part) else fitting(part, KIND) for part in parts}
    screws: dict[Part, list[str]] = {}
    for part, ends in fixed.items():
        for screw in dict.fromkeys(screw for end in ends for screw in screws_for(end)):
            screws.setdefault(screw, []).append(part.designation)
    if not (start := next((screw for end in fixed[chosen] for screw in screws_for(end)), None)):
        return None
    values = {"screw": start.designation, **_duty(start)}
    offers = {
        "screw": Offered([each for each in chosen.family.catalogue.parts("ball-screw") if each in screws], screws)
    }
    intro = "The list holds the screws on which its journal can be turned."
    if is_fixed(chosen):
        return Form("screw", "Size it with a screw", values, follows="support", offers=offers, intro=intro)
    paired = partners(chosen, KIND)
    values["support"], offers["support"] = fixed[chosen][0].designation, Offered(paired, paired)
    intro = "It takes no thrust, so the screw is sized with the fixed support that it is paired with."
    return Form("screw", "Size it with a screw", values, offers=offers, intro=intro)
