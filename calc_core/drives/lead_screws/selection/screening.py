"""Every nut on its screw, judged in plain numbers by the checks of the calculator."""

import math
from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Verdict, meets
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.lead_screws import drive, formulas, nut, screw
from calc_core.drives.lead_screws.calculators.lead_screw import LIFE, LIVES
from calc_core.drives.lead_screws.choice import FIGURES, joined, own_screw
from calc_core.drives.protocol import DriveCandidate, Transmission
from calc_core.mechanics import accuracy, screw_shaft
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import CHECK
from calc_core.mechanics.screw_shaft import Shaft, permissible_load, permissible_speed
from calc_core.trials.drive_duty import DriveDuty

_ENTERED = (  # The axis's field, the figure that it stands for, and the metal of the shipped nuts that it is for.
    ("bronze_pressure", "Bronze nuts: allowed pressure", "max_pressure", "bronze"),
    ("bronze_pv", "Bronze nuts: allowed pV", "max_pv", "bronze"),
    ("zinc_pv", "Zinc nuts: allowed pV", "max_pv", "zinc"),
    ("nut_backlash", "Sliding nut's backlash", "backlash", ""),
)
_FIGURES = {field.name: field for field in FIGURES}
FIELDS = tuple(
    replace(_FIGURES[key], name=name, label=label, help="From its maker.") for name, label, key, _ in _ENTERED
)
_LIMITS = [
    "permissible_thrust",
    "max_pressure",
    "max_pv",
    "max_sliding_speed",
    "flange_load",
    "max_length",
    "lead_error",
    "backlash",
    "min_temperature",
    "max_temperature",
]
_NEAR = 0.8  # Of the permissible whirl speed.


class Pair(NamedTuple):
    nut: Variant
    screw: Variant
    metal: str
    is_flanged: bool
    diameter: float
    lead: float
    root: float | None
    nut_length: float
    area: float | None
    point: nut.Point | None
    sliding: float  # At one turn a minute.
    efficiency: float
    limits: Mapping[str, float]  # Those that are known.


class Setting(NamedTuple):
    pair: Pair
    span: float
    ends: str
    entered: dict[str, float]


@lru_cache(maxsize=4)
def _pairs(catalogue: Catalogue) -> list[Pair]:
    nuts = ((each, own_screw(each)) for each in map(standard, catalogue.parts("lead-nut")))
    return [_pair(each, its_screw) for each, its_screw in nuts if its_screw]


def _pair(its_nut: Variant, its_screw: Variant) -> Pair:
    figures = Ratings("", joined(its_nut, its_screw), (), None)
    diameter, lead = figures.number("diameter") or 1, figures.number("lead") or 1
    middle, rating = figures.number("pitch_diameter") or diameter, nut.published_area(figures)
    angle = formulas.lead_angle(lead, middle)
    return Pair(
        its_nut,
        its_screw,
        figures.word("metal"),
        not figures.missing("flange_diameter"),
        diameter,
        lead,
        figures.number("root_diameter"),
        figures.number("nut_length") or 0,
        figures.number("bearing_area") or (formulas.bearing_area(*rating) if rating else None),
        nut.known_point(figures),
        formulas.sliding_speed(middle, 1, angle),
        formulas.efficiency(drive.FRICTION, angle),
        {key: value for key in _LIMITS if (value := figures.number(key)) is not None},
    )


def candidates(duty: DriveDuty) -> list[DriveCandidate]:
    inputs, thrust = duty.inputs, duty.thrust
    typed = [(key, metal, value) for name, _, key, metal in _ENTERED if (value := inputs.maybe(name)) is not None]
    required = max(nut.usual_safety(thrust, inputs.word("shock")), inputs.number("required_safety"))
    useful = drive.heat(thrust, 0.5) * drive.runs_much(thrust)  # At an efficiency of ½, the heat equals the work.
    found = []
    for pair in _pairs(duty.catalogue):
        entered = {key: value for key, metal, value in typed if metal in ("", pair.metal) and key not in pair.limits}
        span, rpm = duty.length(pair.nut_length), 60000 * thrust.speed / pair.lead
        root = pair.root or pair.diameter
        ends, whirl = "fixed-simple", permissible_speed(root, span, "fixed-simple")
        if rpm > _NEAR * whirl or thrust.peak > permissible_load(root, span, ends):
            ends, whirl = "fixed", permissible_speed(root, span, "fixed")
        setting, length = Setting(pair, span, ends, entered), math.ceil(span + screw.journals(pair.diameter))
        limits = {**pair.limits, **entered} if entered else pair.limits
        failure = next(_failures(setting, limits, length, rpm, required, duty), "")
        gap = "" if failure else next(_gaps(pair, limits, rpm, duty), "")
        verdict: Verdict = "fail" if failure else "incomplete" if gap else "pass"
        drawbacks = (
            ("heavy, continuous duty wears a sliding nut",) * (useful * (1 / pair.efficiency - 1) > drive.HEAVY_HEAT)
            + ("a screw near its whirl limit",) * (rpm > _NEAR * whirl)
            + ("a slender screw, which sags",) * (span > screw.SLENDER * pair.diameter and abs(thrust.incline) < 90)
            + ("a nut without a flange, which needs a housing",) * (not pair.is_flanged)
        )
        turned = Transmission(pair.lead, pair.efficiency, screw_shaft.shaft_inertia(pair.diameter, length))
        mass = 5e-6 * pair.diameter**2 * length + (pair.nut.number("mass") or 0)
        found.append(
            DriveCandidate(
                pair.nut.designation,
                pair.nut,
                turned,
                mass,
                setting,
                verdict,
                failure or gap,
                drawbacks,
                rpm > _NEAR * whirl,
            )
        )
    return found


def _over(value: float, limit: float | None) -> bool:
    return limit is not None and value > limit and meets(value, ">", limit)


def _failures(
    setting: Setting, limits: Mapping[str, float], length: float, rpm: float, required: float, duty: DriveDuty
) -> Iterator[str]:
    """The titles of the checks that fail."""
    (pair, span, ends, _), force, limit = setting, duty.thrust.peak, limits.get
    pressure, sliding = force / (pair.area or math.inf), pair.sliding * rpm
    if _over(required * force, limit("permissible_thrust")) or _over(required * pressure, limit("max_pressure")):
        yield CHECK[1]
    if _over(required * force, limit("flange_load")):
        yield "Load on the flange"
    if _over(pressure * sliding, limit("max_pv")) or (pair.point and pair.point.verdict(pressure, sliding) == "fail"):
        yield nut.PV[1]
    if _over(sliding, limit("max_sliding_speed")):
        yield nut.SLIDING[1]
    heat = duty.inputs.maybe("temperature")
    if heat is not None and (_over(heat, limit("max_temperature")) or _over(limit("min_temperature", heat), heat)):
        yield "Temperature"
    if _over(length, limit("max_length")):
        yield screw.LENGTH_CHECK[1]
    if root := pair.root:
        if _over(force, permissible_load(root, span, ends)):
            yield screw_shaft.BUCKLING[1]
        if _over(rpm, permissible_speed(root, span, ends)):
            yield screw_shaft.WHIRL[1]
        if _over(force, screw_shaft.permissible_tension(root)):
            yield screw_shaft.TENSION[1]
    if wanted := duty.inputs.maybe("accuracy"):
        shaft = Shaft(root, span, ends) if root else None
        errors = screw.errors(limit("lead_error"), limit("backlash"), shaft, duty.thrust, screw.WARMING)
        if _over(sum(each.size or 0 for each in errors), wanted):
            yield accuracy.CHECK[1]


def _gaps(pair: Pair, limits: Mapping[str, float], rpm: float, duty: DriveDuty) -> Iterator[str]:
    """The titles of the checks that stay incomplete."""
    inputs, sliding = duty.inputs, pair.sliding * rpm
    if not ("permissible_thrust" in limits or (pair.area and "max_pressure" in limits)):
        yield CHECK[1]
    if not pair.area or not (
        "max_pv" in limits or (pair.point and pair.point.verdict(duty.thrust.peak / pair.area, sliding) == "pass")
    ):
        yield nut.PV[1]
    if "max_sliding_speed" not in limits and _over(sliding, pair.point.speed if pair.point else nut.GENERAL_SLIDING[0]):
        yield nut.SLIDING[1]
    if not nut.is_mild(inputs.maybe("temperature")):
        yield "Temperature factor"
    if not pair.root:
        yield "Buckling and whirl"
    if inputs.maybe("accuracy") and not {"lead_error", "backlash"} <= limits.keys():
        yield accuracy.CHECK[1]
    if not inputs.given.isdisjoint(LIVES):
        yield LIFE[1]


def stand_for(pair: Pair) -> dict[str, tuple[str]]:
    return {f"ratings.{key}": (name,) for name, _, key, metal in _ENTERED if metal in ("", pair.metal)}
