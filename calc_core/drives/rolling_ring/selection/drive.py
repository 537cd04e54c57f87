"""A drive nut as the axis's drive: on its own shaft, at its standard pitch."""

import math
from functools import lru_cache
from typing import Any, NamedTuple

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import InputError, Result, Trial, Verdict, meets, quietly
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.protocol import Drive, DriveCandidate, Layout, Transmission
from calc_core.drives.rolling_ring import formulas
from calc_core.drives.rolling_ring.calculators.drive_nut import DRIVE_NUT
from calc_core.drives.rolling_ring.shaft import GENERAL_SLOPE
from calc_core.mechanics.accuracy import CHECK as ACCURACY_CHECK
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.screw_shaft import shaft_inertia
from calc_core.mechanics.shaft_bending import Beam
from calc_core.mechanics.shaft_strength import EULER_SHARE
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.mechanics.whipping import critical_speed, runs_calm
from calc_core.quantities.arithmetic import cos, sin
from calc_core.quantities.display import quantity
from calc_core.quantities.records import entity
from calc_core.quantities.units import GRAVITY, LENGTH, ROTATION
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.duty import as_failure
from calc_core.trials.order import Order, to_carry
from calc_core.trials.outcome import Outcome
from calc_core.trials.protocol import Appraisal

ROOM = 4  # Shaft diameters for the nut, whose length is not published. Raceway's own, as is the next.
END = 4  # Shaft diameters beyond the span at each end, for the bearings and the coupling.
_SHAFTS = "rino-shafts"


class Setting(NamedTuple):
    """What a candidate decides."""

    nut: Variant
    diameter: float
    span: float
    ends: str
    set_thrust: float | None  # Where the full thrust would wear the rings out too soon.


@entity
class NutOutcome(Outcome[DriveCandidate]):
    @property
    def shared_inputs(self) -> dict[str, Any]:
        """None: its form asks for the duty in other terms."""
        return {}


@lru_cache(maxsize=4)
def _nuts(catalogue: Catalogue) -> list[tuple[str, Variant, float]]:
    variants = map(standard, catalogue.parts("drive-nut"))
    return [(grammar_of(each.part).write(each.values), each, float(each.values["pitch"])) for each in variants]


@lru_cache(maxsize=8)
def _demands(duty: DriveDuty) -> dict[str, float]:
    """The greater mass and the greater force of the two ways, with the guide's drag."""
    thrust, inputs = duty.thrust, duty.inputs
    demands = {
        "mass": thrust.mass,
        "stroke": thrust.stroke,
        "speed": thrust.speed,
        "acceleration_time": thrust.speed / max(abs(leg.acceleration) for leg in thrust.legs),
        "incline": abs(thrust.incline),
        "extra_force": duty.drag + max(abs(inputs.number(f"force_{way}")) for way in ("out", "back")),
        "required_hours": duty.required_travel and duty.required_travel / (3.6 * thrust.speed),
        "temperature": inputs.maybe("temperature"),
        "accuracy": inputs.maybe("accuracy"),
    }
    return {name: value for name, value in demands.items() if value is not None}


def candidates(duty: DriveDuty) -> list[DriveCandidate]:
    asked = _demands(duty)
    needed = formulas.required_thrust(
        asked["mass"], asked["speed"], asked["acceleration_time"], GRAVITY, asked["incline"], 0, asked["extra_force"]
    )
    return [_candidate(*each, needed, duty) for each in _nuts(duty.catalogue)]


def _candidate(name: str, nut: Variant, pitch: float, needed: float, duty: DriveDuty) -> DriveCandidate:
    """The motor must give the torque of the nut's method at all times, so that counts as idle torque."""
    asked, diameter = _demands(duty), nut.number("shaft_diameter") or 0
    rpm, span = formulas.shaft_speed(asked["speed"], pitch), duty.length(ROOM * diameter)
    rated, idling, limit = (nut.number(key) for key in ("rated_thrust", "idling_torque", "speed_limit"))
    lasting = _lasting_thrust(nut, rpm, asked.get("required_hours"))
    reduced = math.floor(lasting) if rated and needed + 1 < lasting < rated else None
    thrust = reduced or rated
    ends, critical, buckles, sags = _ends(diameter, span, rpm, max(needed, thrust or 0), asked["incline"])
    heat, coldest, hottest = asked.get("temperature"), nut.number("min_temperature"), nut.number("max_temperature")
    too_hot = heat is not None and hottest is not None and meets(heat, ">", hottest)
    too_cold = heat is not None and coldest is not None and meets(heat, "<", coldest)
    obstacles: tuple[tuple[object, Verdict, str], ...] = (
        ("accuracy" in asked, "fail", ACCURACY_CHECK[1]),
        (thrust and not meets(needed, "<", thrust), "fail", "Thrust"),
        (limit and meets(rpm, ">", limit), "fail", "Shaft speed"),
        (not meets(rpm, "<", critical), "fail", "Critical speed"),
        (buckles, "fail", "Buckling"),
        (thrust and meets(thrust, ">", lasting), "fail", "Ring life"),
        (too_hot or too_cold, "fail", "Temperature"),
        (not rated, "incomplete", "Rated thrust"),
        (idling is None, "incomplete", "Drive torque"),
        (sags, "incomplete", "Shaft slope"),
    )
    at_best, obstacle = next(((verdict, title) for found, verdict, title in obstacles if found), ("pass", ""))
    length = span + 2 * END * diameter
    torque = formulas.drive_torque(1, thrust or needed, pitch, idling or 0)
    return DriveCandidate(
        name,
        nut,
        Transmission(pitch, 1, shaft_inertia(diameter, length), torque),
        shafts.DENSITY * 1e-6 * math.pi / 4 * diameter**2 * length + (nut.number("mass") or 0),
        Setting(nut, diameter, span, ends, reduced),
        at_best,
        obstacle,
        ("a shaft that may whip",) * (not runs_calm(rpm, critical))
        + ("friction alone holds the load",) * duty.thrust.can_fall,
    )


def _lasting_thrust(nut: Variant, rpm: float, hours: float | None) -> float:
    """The most that the nut may be set to, for its rings to last."""
    rating, factor = nut.number("ring_rating"), nut.number("ring_load_factor")
    return rating / factor * math.cbrt(1e6 / (60 * rpm * hours)) if rating and factor and hours else math.inf


def _ends(diameter: float, span: float, rpm: float, push: float, incline: float) -> tuple[str, float, bool, bool]:
    """The simplest that will do, or else the stiffest: with its critical speed, and whether it buckles or sags."""
    push += shafts.own_weight(shafts.DENSITY, GRAVITY * sin(incline), diameter, 0) * span / 2
    for ends, supports in SUPPORTS.items():
        beam = Beam(supports, span, diameter, gravity=GRAVITY * cos(incline), one_bearing=False)
        allowed = shafts.buckling_limit(EULER_SHARE, supports.euler, shafts.MODULUS, beam.section(quietly)[0], span)
        sags = meets(beam.bend(quietly).slope, ">", GENERAL_SLOPE.value)
        found = ends, critical_speed(beam), meets(push, ">", allowed), sags
        if runs_calm(rpm, found[1]) and not any(found[2:]):
            break
    return found


@lru_cache(maxsize=8)
def _read(duty: DriveDuty) -> tuple[Inputs, list[InputError]]:
    reading = Trial()
    fields = [field for field in DRIVE_NUT.fields if field.name != "nut"]
    return InputReader(duty.catalogue, reading).read(fields, _demands(duty)), reading.errors


def trial(candidate: DriveCandidate, duty: DriveDuty) -> NutOutcome:
    setting: Setting = candidate.own
    own: dict[str, Any] = {"span": setting.span, "ends": setting.ends}
    if setting.set_thrust:
        own["set_thrust"] = setting.set_thrust
    read, errors = _read(duty)
    with as_failure(result := Trial()):
        if errors:
            raise InputError(errors[0].field, errors[0].message)
        DRIVE_NUT.run(read.replaced(nut=setting.nut, **own), duty.catalogue, result)
    if duty.inputs.maybe("required_years") and not duty.inputs.maybe("hours_per_year"):
        result.incomplete("life_years", "Life in years", "Enter the hours a year.", "hours_per_year")
    return NutOutcome(candidate, duty, DRIVE_NUT, {"nut": candidate.name, **_demands(duty), **own}, result)


def parts(outcome: Outcome[DriveCandidate], order: Order, result: Result) -> None:
    nut, diameter, span, ends, reduced = setting = outcome.candidate.own
    figures = outcome.result.outputs
    order.add(outcome.name, 1)
    _order_shaft(setting, outcome.duty.catalogue, order)
    if "rpm" in figures:
        push, fixed = max(figures["required_thrust"], figures.get("available_thrust", 0)), sum(SUPPORTS[ends].fixed)
        pairs = f"; two at a fixed end, at least {quantity(2.5 * diameter, LENGTH)} apart" if fixed else ""
        order.lack(
            f"Bearing with housing for a {quantity(diameter, LENGTH)} shaft at "
            f"{quantity(figures['rpm'], ROTATION, digits=3)}; one takes {to_carry(push)} along the shaft{pairs}",
            2 + fixed,
        )
    order.source(f"Link from {nut.designation} to the carriage, which takes up misalignment", 1)
    order.source("Position sensor, for each place where the carriage must stop", 2)
    if reduced:
        result.warn(f"Order the nut set to a reduced thrust of {reduced} N, or its rings will not last.")
    result.assume(
        f"A span of {quantity(span, LENGTH)} for the drive nut's shaft. It allows {ROOM} diameters for the nut, whose "
        "length is not published."
    )


def _order_shaft(setting: Setting, catalogue: Catalogue, order: Order) -> None:
    """The maker's own shaft, where the catalogue has it."""
    length = math.ceil(setting.span + 2 * END * setting.diameter)
    sizes = {"diameter": f"{setting.diameter:g} mm", "length": f"{length} mm"}
    family = catalogue.families.get(_SHAFTS)
    if family and family.shown and family.data["source"] == setting.nut.part.family.data["source"]:
        steel = family.parts[0]
        order.add(Variant(steel, {**standard(steel).values, **sizes}), 1)
    else:
        order.lack(f"Ground shaft, h6, at least 50 HRC, {sizes['diameter']} × {sizes['length']}, one end chamfered", 1)


def layout(outcome: Outcome[DriveCandidate]) -> Layout:
    setting: Setting = outcome.candidate.own
    return Layout("shaft", setting.span, setting.diameter, setting.diameter)


def describe(outcome: Outcome[DriveCandidate]) -> str:
    setting: Setting = outcome.candidate.own
    return f"{setting.diameter:g} mm shaft, {SUPPORTS[setting.ends].label.lower()}"


DRIVE = Drive(
    name="drive-nut",
    title="Drive nut",
    calculator=DRIVE_NUT,
    candidates=candidates,
    trial=trial,
    parts=parts,
    layout=layout,
    describe=describe,
    appraise=lambda _outcome: Appraisal(
        ("a plain shaft, easy to keep clean", "slips if it is overloaded"), ("positioning needs sensors", "low thrust")
    ),
    heeds=("required_life", "required_years", "hours_per_year"),
)
