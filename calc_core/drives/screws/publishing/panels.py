"""Beside a ball screw: the supports that fit it, and other makers' screws of its size."""

from functools import lru_cache

from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.drives.screws.choice import tabled_screw
from calc_core.drives.screws.supports import fitting_supports, is_listed
from calc_core.publishing.panels import Comparison, Line, Panel

_MOST = 6
_SAME = ("diameter", "lead", "nut_diameter", "flange_diameter", "bolt_circle")
_DIFFERING = {"nut_length": "Nut length", "flange_thickness": "Flange thickness", "flange_flats": "Across the flats"}


def _supports(part: Part) -> Comparison:
    screw = tabled_screw(standard(part))
    fit = fitting_supports(part.family.catalogue, screw)
    if not fit:
        return Comparison(f"No support here is known to fit {part.designation}. The form says what its bearing needs.")
    listed = [each for each in fit if is_listed(each, screw.diameter)]
    words = "Their makers list these for its diameter" if listed else "No maker lists one for it. These are of its size"
    shown = (listed or fit)[:_MOST]
    parts = [each.part for each in shown]
    lines = [
        Line("With, at the far end", [each.partner for each in shown]),
        Line.of("Bore", parts, "bore"),
        Line.of("Permissible load", parts, "permissible_load"),
        Line.of("Dynamic load", parts, "dynamic_load"),
    ]
    return Comparison(f"{words}, and their journals can be turned from the shaft of {part.designation}.", parts, lines)


@lru_cache(maxsize=2)
def _by_size(catalogue: Catalogue) -> dict[tuple[float | None, ...], list[Part]]:
    screws: dict[tuple[float | None, ...], list[Part]] = {}
    for each in catalogue.parts("ball-screw"):
        screws.setdefault(tuple(map(each.number, _SAME)), []).append(each)
    return screws


def _same_size(part: Part) -> Comparison:
    sizes = tuple(map(part.number, _SAME))
    alike = [
        each for each in _by_size(part.family.catalogue).get(sizes, ()) if all(sizes) and each.family is not part.family
    ]
    if not alike:
        return Comparison(f"No other family here has the diameter, lead and flange of {part.designation}.")
    parts = [part, *alike[:_MOST]]
    differing = (Line.of(label, parts, key) for key, label in _DIFFERING.items())
    lines = [
        Line("Ratings from", [each.figures["dynamic_load"].source for each in parts]),
        Line.of("Dynamic load", parts, "dynamic_load"),
        Line.of("Static load", parts, "static_load"),
        *(line for line in differing if line.differs),
    ]
    words = (
        f"These have the diameter, lead, nut diameter and bolt circle of {part.designation}. "
        "Change the nut and the shaft together, and size the new screw with its own ratings."
    )
    return Comparison(words, parts, lines)


SUPPORTS = Panel("supports", "End supports", _supports)
SAME_SIZE = Panel("interchange", "Interchange", _same_size)
