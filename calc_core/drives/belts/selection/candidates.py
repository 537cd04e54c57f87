"""Every belt on its usual pulleys, screened with plain figures for the verdict that its trial will give."""

import math
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Verdict, quietly
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.belts import formulas
from calc_core.drives.belts.belt import GENERAL_CLIMATE, GENERAL_SPEED, SERVICE_FACTORS, Belt
from calc_core.drives.belts.codes import findings
from calc_core.drives.belts.limits import BELT_SPEED, CORROSION, PULLEY
from calc_core.drives.belts.loop import OWN_MASS
from calc_core.drives.belts.stiffness import PITCH_ERROR, calm_frequency
from calc_core.drives.belts.strength import CORDS, TEETH, tooth_limit
from calc_core.drives.protocol import DriveCandidate, Transmission
from calc_core.mechanics.accuracy import CHECK as ACCURACY
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import CHECK as SAFETY
from calc_core.quantities.units import GRAVITY
from calc_core.trials.drive_duty import DriveDuty

PULLEY_TEETH = "pulley_teeth"
EFFICIENCY = 0.95  # Raceway's own, with the pulleys' bearings.
# The least suits a motor best; from 24 teeth the most are in mesh; and the larger ones turn more slowly.
USUAL, USUAL_ENDLESS = (16, 20, 24, 30, 40), (16, 24, 40)
LENGTH_MADE = "Length of the endless belt"
WIDE = "The belt is wider than its pulleys are across"
REDUCED_LIFE = "Turns so slowly that the belt's life is reduced"
HANGS = "The load hangs on one belt"
SOFT = "So soft that the load rings after each stop"
_STEEP = 30  # Degrees, from which the load counts as hanging.
_SLACK = 1 + 1e-6  # In doubt, the trial decides.


class Pairing(NamedTuple):
    """A belt on one size of pulley, whatever the duty."""

    name: str
    variant: Variant
    belt: Belt
    teeth: float
    lead: float
    diameter: float
    room: float
    pulley_mass: float
    share: float  # Of what the teeth of its group's first belt carry on this pulley.


@lru_cache(maxsize=8)
def _pairings(catalogue: Catalogue, fixed: float | None) -> list[list[Pairing]]:
    """In groups that read the same rating of the teeth from one table."""
    groups: dict[object, list[Pairing]] = {}
    for part in catalogue.parts("belt"):
        belt = Belt(Ratings(part.designation, part.figures, (), None, part))
        scale = (part.number("width_factor") if belt.tables.pulleys else belt.width) or 0
        for z in (fixed,) if fixed else _usual_teeth(belt):
            d = formulas.pitch_diameter(z, belt.pitch)
            pulley = formulas.pulley_mass(formulas.ALUMINIUM, d, belt.width + formulas.HUB)
            name = f"{part.designation}, {z:g} teeth"
            own = Pairing(name, standard(part), belt, z, z * belt.pitch, d, belt.room(d), pulley, scale or 1)
            groups.setdefault((part if belt.curves or not scale else part.family, belt.pitch, z), []).append(own)
    return [[each._replace(share=each.share / group[0].share) for each in group] for group in groups.values()]


def _usual_teeth(belt: Belt) -> list[float]:
    least = belt.least_teeth(0) or belt.general_pulley.value
    usual: list[float] = [z for z in (USUAL_ENDLESS if belt.is_endless else USUAL) if z >= least] or [least]
    as_wide = 4 * math.ceil(math.pi * belt.width / belt.pitch / 4)
    return [*usual, as_wide] if as_wide > usual[-1] else usual


def is_unconfirmed(pairing: Pairing, span: float) -> bool:
    """Whether it is an endless belt of a length that is not known to be made."""
    if not pairing.belt.is_endless:
        return False
    found = findings(pairing.variant.part, {"length": str(belt_length(pairing, span))})
    return any(each.doubt for each in found.values())


def belt_length(pairing: Pairing, span: float) -> int:
    return math.ceil(round(2 * span + pairing.lead, 6))


def candidates(duty: DriveDuty) -> list[DriveCandidate]:
    return list(_screened(duty))


def _screened(duty: DriveDuty) -> Iterator[DriveCandidate]:
    inputs, thrust = duty.inputs, duty.thrust
    peak, speed, stroke, ramp = thrust.peak, thrust.speed, thrust.stroke, thrust.motion.hardest or 0
    factor, required = SERVICE_FACTORS[inputs.word("shock")], inputs.number("required_safety") / _SLACK
    accuracy, entered_error = inputs.maybe("accuracy"), inputs.maybe(PITCH_ERROR.name)
    calm = (2 * math.pi * calm_frequency(thrust)) ** 2 * thrust.mass / 1000  # The least stiffness, in N/mm.
    base, hangs = duty.length(0), (HANGS,) * (thrust.can_fall and abs(thrust.incline) >= _STEEP)
    heat, always = inputs.maybe("temperature"), CORROSION if inputs.flag("corrosive") else "" if peak else "Loads"
    sags = formulas.sag_tension(1, GRAVITY, thrust.incline, 1)
    for group in _pairings(duty.catalogue, inputs.maybe(PULLEY_TEETH)):
        first = group[0]
        rpm, tables = 60000 * speed / first.lead, first.belt.tables
        limit = tooth_limit(first.belt, first.teeth, rpm, quietly)
        tabled = tables.least_pulley(rpm)
        flaws = hangs + (REDUCED_LIFE,) * tables.shortens_life(first.teeth, rpm)
        for pairing in group:
            name, variant, belt, teeth, lead, diameter, room, pulley, share = pairing
            span = belt.whole_span(base + room)
            length = 2 * span + lead
            running = (belt.mass or 0) * length / 1000 + pulley / 2
            pull, near = factor * (peak + running * ramp), (span + stroke) / 2
            stiffness = belt.spring_rate and belt.spring_rate * (1 / near + 1 / (length - near))

            failed, unknown = "", always
            least = belt.min_teeth or tabled
            if least is None and tables.least_teeth:
                unknown, least = PULLEY, tables.least_teeth[1][-1]
            if teeth < (least or belt.general_pulley.value):
                failed, unknown = (PULLEY, unknown) if least else (failed, PULLEY)
            if speed > (belt.max_speed or GENERAL_SPEED.value) * _SLACK:
                failed, unknown = (BELT_SPEED, unknown) if belt.max_speed else (failed, BELT_SPEED)
            if heat is not None and (beyond := _beyond_temperature(belt, heat)):
                failed, unknown = ("Temperature", unknown) if beyond == "fail" else (failed, "Temperature")
            if accuracy:
                error = belt.figures.number("pitch_error") if entered_error is None else entered_error
                stretch = peak / stiffness if stiffness and belt.figures.number("spring_rate") else None
                if (error or 0) * stroke / 1000 + (stretch or 0) > accuracy * _SLACK:
                    failed = ACCURACY[1]
                elif error is None or stretch is None:
                    unknown = ACCURACY[1]
            of_teeth = limit * share / pull if limit else math.inf
            lost = pull / factor * (1 - (span - stroke) / (2 * length))
            taut = max(peak, lost, belt.installation, (belt.mass or 0) * span * sags)
            of_cords = belt.allowable / (taut + pull) if belt.allowable else math.inf
            of_pull = belt.working / pull if belt.working else math.inf
            if (safety := min(of_teeth, of_cords, of_pull)) < required:
                title = TEETH if of_teeth < 1 else CORDS if of_cords < 1 else "Working tension"
                failed = title if safety < 1 else SAFETY[1]
            elif not (limit and (belt.allowable or belt.working)):
                unknown = CORDS if limit else TEETH
            if not (unknown or belt.mass):
                unknown = OWN_MASS[1]
            if not (failed or unknown) and is_unconfirmed(pairing, span):
                unknown = LENGTH_MADE

            yield DriveCandidate(
                name,
                variant,
                Transmission(lead, EFFICIENCY, (running + pulley / 2) * (diameter / 2000) ** 2),
                running + 1.5 * pulley,
                (pairing, span),
                "fail" if failed else "incomplete" if unknown else "pass",
                failed or unknown,
                flaws + (SOFT,) * bool(stiffness and stiffness < calm) + (WIDE,) * (belt.width > diameter),
            )


def _beyond_temperature(belt: Belt, heat: float) -> Verdict | None:
    cold, hot = belt.figures.number("min_temperature"), belt.figures.number("max_temperature")
    if heat < (GENERAL_CLIMATE.cold.value if cold is None else cold) - 1e-6:
        return "incomplete" if cold is None else "fail"
    if heat > (GENERAL_CLIMATE.heat.value if hot is None else hot) + 1e-6:
        return "incomplete" if hot is None else "fail"
    return None
