"""The sizing forms on the datasheets of rollers, rails and their accessories."""

from collections.abc import Collection, Iterator
from dataclasses import replace

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.parts import Part
from calc_core.guides.rollers.calculators.lubrication import LUBRICATION
from calc_core.guides.rollers.choice import RATINGS
from calc_core.guides.rollers.followers.hardness import TABLED
from calc_core.guides.rollers.followers.ratings import FIGURES
from calc_core.guides.rollers.options import FLAGS, is_follower, suffixes_of
from calc_core.guides.rollers.ratings import ROLLER_FIGURES
from calc_core.publishing.forms import Form, Offered, example_load, first_for, partners, rounded_load

_FIXED = ("profile", "rolling_element", "fixing", "ring")  # For a follower of the catalogue.


def _sizing(title: str, start: Part, rollers: Collection[Part]) -> Form:
    limits = filter(None, map(start.number, ("track_load", "stud_limit") if is_follower(start) else ("radial_limit",)))
    radial = example_load(min(limits, default=500))
    values: dict[str, object] = {"roller": start.designation, "overload_factor": 1.3, "radial_load": radial}
    if start.number("axial_limit") and start.number("y_factor"):
        values["axial_load"] = rounded_load(radial / 3)
    if is_follower(start):
        values["track_hardness"] = TABLED
    used = {name for part in rollers for name in _fields_for(part)}
    optional = ("track_hardness", *FLAGS, *(f"ratings.{field.name}" for field in RATINGS.fields))
    omit = [name for name in optional if name not in used]
    if not any("oil_speed_gain" in part.figures for part in rollers):
        omit.append("lubrication")
    onward = {"carriage": "Size a whole carriage with this roller"}
    brings = {"arrangement": "flat"} if start.figures["profile"].value == "flat" else {}
    return Form("roller", title, values, omit=omit, onward=onward, carries="roller", brings=brings)


def _fields_for(roller: Part) -> Iterator[str]:
    """Those of its options, and of the figures that its method reads."""
    offered = {text for segment in grammar_of(roller).suffixes if not segment.implied for text in segment.offered}
    yield from (flag for flag, suffix in suffixes_of(roller).items() if suffix in offered)
    if is_follower(roller):
        yield "track_hardness"
        unused = (*_FIXED, *(() if "stud_limit" in roller.figures else ("stud_limit",)))
        yield from (f"ratings.{field.name}" for field in FIGURES if field.name not in unused)
    else:
        yield from (f"ratings.{field.name}" for field in ROLLER_FIGURES)


def roller_form(chosen: Part) -> Form:
    return replace(_sizing("Size it", chosen, chosen.family.parts), follows="roller", suffixes=suffixes_of(chosen))


def its_rollers_form(chosen: Part) -> Form | None:
    """A rail or an accessory has no rating of its own, so its page sizes the rollers that go with it."""
    rollers = partners(chosen, "roller")
    if not (start := first_for(chosen, rollers)):
        return None
    intro = "The list holds the rollers that go with the chosen size."
    return replace(
        _sizing("Size its rollers", start, rollers), offers={"roller": Offered(rollers, rollers)}, intro=intro
    )


def rail_form(_chosen: Part) -> Form:
    plated = {"nickel_plated": "NW"}
    return Form("rail", "Length, holes and joints", {"length": 2000}, follows="rail", suffixes=plated, gives_dxf=True)


def lubrication_form(chosen: Part) -> Form | None:
    rollers, rails = (partners(chosen, kind) for kind in ("roller", "rail"))
    if not (roller := first_for(chosen, rollers)):
        return None
    rail = first_for(chosen, rails)
    values = {**LUBRICATION.example, "roller": roller.designation, "rail": rail and rail.designation}
    offers = {"roller": Offered(rollers, rollers), "rail": Offered(rails, rails, "Not chosen")}
    return Form("lubrication", "How many, and how often", values, offers=offers)
