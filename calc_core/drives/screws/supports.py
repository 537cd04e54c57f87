"""The end supports: which fit a screw, which to take, and whether the fixed one carries the thrust."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.fields import Group, PartName, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Check, InputError, Result, meets
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.drives.screws.choice import Screw
from calc_core.drives.screws.formulas import bearing_life
from calc_core.drives.screws.life import Wear, life_of
from calc_core.mechanics.ratings import Ratings
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import FORCE, LENGTH, ROTATION, STIFFNESS, TRAVEL
from calc_core.trials.order import to_carry

KIND = "screw-support"
SUPPORT = PartName("support", "Fixed support", KIND, blank="Raceway chooses")
RATINGS = Record(
    "support_ratings",
    "Own end bearing",
    (
        Quantity("permissible_load", "Permissible axial load", FORCE, symbol="F_a", positive=True),
        Quantity("dynamic_load", "Dynamic axial load", FORCE, symbol="C_a", positive=True),
        Quantity("bore", "Bore", LENGTH, positive=True, maximum=1e5),
        Quantity("stiffness", "Axial stiffness", STIFFNESS, symbol="K_b", positive=True),
        Quantity("speed_limit", "Speed limit", ROTATION, positive=True),
    ),
    of="support",
)
RATINGS_GROUP = Group(
    RATINGS.label,
    (RATINGS,),
    folded=True,
    help="For a fixed bearing that is not in the catalogue, or a missing figure.",
)
THINNEST = 0.6  # Of the shaft: Raceway's own bound on a journal. No pair that the makers list has a thinner one.
LOAD, LIFE = ("support_load", "Load on the fixed support"), ("support_life", "Life of the fixed support")
FIT, NONE = ("support_fit", "Journal"), ("support", "Fixed support")


class Support(NamedTuple):
    """A fixed support, in plain figures."""

    part: Part
    variant: Variant
    partner: Part | None  # For the supported end.
    bore: float
    permissible: float | None
    rating: float | None
    stiffness: float | None
    speed_limit: float | None
    length: float
    screws: Sequence[float]  # The nominal diameters for which its maker lists it.
    maker: str


class Service(NamedTuple):
    """What the fixed support must bear."""

    load: float
    rpm: float
    wear: Wear


@lru_cache(maxsize=512)
def support_of(part: Part) -> Support:
    listed, family = part.figures.get("screws"), part.family
    screws = [float(size) for size in re.findall(r"[0-9]+(?:\.[0-9]+)?", str(listed.value))] if listed else []
    bore, length = part.number("bore") or 0, part.number("length")
    load, rating, stiffness, speed = map(part.number, ("permissible_load", "dynamic_load", "stiffness", "speed_limit"))
    partner = next((other for other in fitting(part, KIND) if not is_fixed(other)), None)
    maker = family.catalogue.sources[family.data["source"]]["maker"]
    return Support(
        part, standard(part), partner, bore, load, rating, stiffness, speed, length or 2 * bore, screws, maker
    )


def is_fixed(part: Part) -> bool:
    return part.figures["side"].value == "fixed"


def is_listed(support: Support, diameter: float) -> bool:
    return diameter in support.screws


def fitting_supports(catalogue: Catalogue, screw: Screw, *, precise: bool = False) -> list[Support]:
    """Those whose journal can be turned from the shaft, the likeliest first. An accuracy needs a known stiffness."""
    fit = _fitting(catalogue, screw.diameter, screw.outer, screw.root or 0, screw.maker)
    return sorted(fit, key=lambda each: not each.stiffness) if precise else fit


@lru_cache(maxsize=1024)
def _fitting(catalogue: Catalogue, diameter: float, outer: float, root: float, maker: str) -> list[Support]:
    every = map(support_of, filter(is_fixed, catalogue.parts(KIND)))
    fit = [s for s in every if s.bore <= root and (is_listed(s, diameter) or s.bore >= THINNEST * outer)]
    fit = [s for s in fit if outer >= (s.part.number("least_shaft") or 0)]
    return sorted(fit, key=lambda s: (not is_listed(s, diameter), s.maker != maker, not s.partner, not _is_block(s)))


def _is_block(support: Support) -> bool:
    return bool(support.part.number("centre_height"))


def serves(support: Support, service: Service) -> bool:
    load, rpm, wear = service
    return (
        meets(load, "≤", support.permissible or 0)
        and meets(rpm, "≤", support.speed_limit or math.inf)
        and (not wear.required or bool(support.rating and meets(life_of(support.rating, wear), "≥", wear.required)))
    )


def journals(support: Support | None, ends: str, diameter: float) -> float:
    """What the ends add to the span: the supports, and three bores for each lock nut and the coupling."""
    if support is None:
        return 5 * diameter
    far = support.partner.number("length") if support.partner else None
    other = {"fixed-free": 0, "fixed": support.length + support.bore}.get(ends, far or support.length)
    return support.length + 3 * support.bore + other


class Bearing(NamedTuple):
    figures: Ratings
    support: Support | None  # None for the user's own.


def choose_support(
    screw: Screw, service: Service, inputs: Inputs, catalogue: Catalogue, result: Result
) -> Bearing | None:
    named, entered = inputs.part("support"), inputs.record("support_ratings")
    if named and not is_fixed(named.part):
        raise InputError("support", f"{named.designation} takes no thrust. Name the support of the fixed end.")
    if named is None and "permissible_load" in entered.given:
        return Bearing(Ratings("", {}, RATINGS.fields, entered), None)
    if named is None and entered.given:
        message = "Enter this too, or name the support to which your figures belong."
        raise InputError("support_ratings.permissible_load", message)
    if named is None:
        fit = fitting_supports(catalogue, screw, precise=inputs.maybe("accuracy") is not None)
        if not (found := next((each for each in fit if serves(each, service)), None)):
            _ask_for_one(screw, service, fit, result)
            return None
        named = found.variant
        if result.explained:
            result.assume(f"{_whose(found)} as the fixed support: the first that fits and carries the duty.", "support")
    figures = Ratings(named.part.designation, named.figures(), RATINGS.fields, entered, named.part)
    return Bearing(figures, support_of(named.part))


def _whose(support: Support) -> str:
    maker = support.maker.split()[0]
    return f"{maker}'s {support.part.designation.removesuffix(f' {maker}')}"


def needs(screw: Screw, service: Service) -> str:
    """What a fixed bearing that is found elsewhere must have."""
    wanted, wear = [f"a permissible axial load of {to_carry(service.load)}"], service.wear
    if wear.required and any(wear.means):
        wanted.append(f"a dynamic load of {to_carry(math.cbrt(wear.required / life_of(1, wear)))}")
    if screw.root:
        wanted.append(f"a bore of at most {quantity(math.floor(screw.root), LENGTH)}")
    return ", ".join(wanted)


def _ask_for_one(screw: Screw, service: Service, fit: Sequence[Support], result: Result) -> None:
    why = "that fits this screw is strong enough" if fit else "is known to fit this screw"
    message = f"No support in the catalogue {why}. It needs {needs(screw, service)}. Enter your own bearing's figures."
    fields, instead = ("support_ratings.permissible_load",), "take a stronger bearing" if fit else ""
    result.checks.append(Check(*NONE, "incomplete", message, needs=fields, instead=instead))


def check_support(screw: Screw, bearing: Bearing, service: Service, result: Result) -> None:
    (figures, support), (load, rpm, wear) = bearing, service
    if support:
        result.outputs["support"] = support.part.designation
    advice = "Take a larger support."
    if permissible := figures.number("permissible_load"):
        result.compare(*LOAD, load, "≤", permissible, FORCE, advice=advice)
    else:
        figures.ask_for(result, *LOAD, ["permissible_load"])
    if rating := figures.number("dynamic_load"):
        result.outputs["support_life"] = life = life_of(rating, wear, work=result.work, formula=bearing_life)
        if wear.required:
            result.compare(*LIFE, life, "≥", wear.required, TRAVEL, advice=advice)
        if result.explained and life < result.outputs.get("life", 0):
            say = result.note if wear.required else result.warn
            say(f"The fixed support wears out before the nut, after {quantity(life, TRAVEL)}.")
    elif wear.required:
        figures.ask_for(result, *LIFE, ["dynamic_load"])
    else:
        result.leave_unchecked("the end bearing's life", "support_ratings.dynamic_load")
    if limit := figures.number("speed_limit"):
        result.compare("support_speed", "Speed of the support", rpm, "≤", limit, ROTATION, advice="Take a longer lead.")
    else:
        result.leave_unchecked("the end bearing's speed", "support_ratings.speed_limit")
    _check_fit(screw, bearing, result)


def _check_fit(screw: Screw, bearing: Bearing, result: Result) -> None:
    bore, support = bearing.figures.number("bore"), bearing.support
    if not bore:
        result.leave_unchecked("whether the end bearing's journal can be turned", "support_ratings.bore")
        return
    listed, root = bool(support and is_listed(support, screw.diameter)), screw.root or screw.outer
    is_sure = bore >= screw.outer or not (listed or screw.figures.missing("root_diameter"))
    least = (support and support.part.number("least_shaft")) or 0
    if not meets(bore, "≤", root) and not is_sure:
        message = "The journal may reach into the thread. Ask the maker, or take a smaller support."
        result.checks.append(Check(*FIT, "incomplete", message, bore, "≤", root, LENGTH, ("support",)))
    elif not result.compare(*FIT, bore, "≤", root, LENGTH, advice="It cannot be turned from the shaft's core."):
        return
    elif screw.outer < least:
        advice = "The maker asks for a thicker shaft in this support."
        result.compare("support_shoulder", "Shaft at the journal", screw.outer, "≥", least, LENGTH, advice=advice)
    elif not listed and bore < THINNEST * screw.outer:
        message = "No maker lists so thin a journal on this screw, and its strength is not checked."
        check, thinnest = ("support_size", "Thin journal"), THINNEST * screw.outer
        result.checks.append(Check(*check, "incomplete", message, bore, "≥", thinnest, LENGTH, ("support",)))
    elif support and not listed and result.explained:
        result.warn(f"{_whose(support)} is not listed for a screw of {number(screw.diameter)} mm. Check the shoulder.")
