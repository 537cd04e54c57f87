"""The belt round its pulleys: their size and speed, its length, and what it weighs."""

from typing import NamedTuple

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets
from calc_core.drives.belts import formulas
from calc_core.drives.belts.belt import IN_MESH, Belt
from calc_core.drives.belts.codes import length_of
from calc_core.drives.belts.formulas import ALUMINIUM, HUB
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH

SHORTEST_CLAMP = 7  # Teeth: the least that Elatech asks for.

OWN_MASS = ("mass_per_metre", "Mass of the belt")


class Loop(NamedTuple):
    teeth: float
    diameter: float
    rpm: float
    span: float
    length: float
    running_mass: float


def lay_out(belt: Belt, thrust: Thrust, inputs: Inputs, result: Result) -> Loop:
    result.heading("Pulleys and belt length")
    z, p, work = inputs.maybe("teeth"), belt.pitch, result.work
    if z is None:
        z = max(2 * IN_MESH, belt.min_teeth or belt.general_pulley.value)
        result.assume(f"pulleys of {z:g} teeth", "teeth")
    lead, d = work(formulas.lead, z=z, p=p), work(formulas.pitch_diameter, z=z, p=p)
    rpm = work(formulas.pulley_speed, v=thrust.speed, P_h=lead)
    span = _span(belt, thrust.stroke, lead, d, inputs, result)
    length = work(formulas.belt_length, l=span, z=z, p=p)
    whole = work(formulas.belt_teeth, L=length, p=p)
    fitted = work(formulas.fitted_span, z_B=whole, z=z, p=p)

    result.heading("What runs with the belt")
    if not belt.mass:
        result.incomplete(
            *OWN_MASS, "Enter the belt's mass per metre. Its sag and its inertia need it.", "ratings.mass_per_metre"
        )
    elif belt.figures.missing("mass_per_metre"):
        work(formulas.estimated_mass, m_f=belt.figures.number("mass_factor") or 0)
    pulley = work(formulas.pulley_mass, rho=ALUMINIUM, d=d, b_P=belt.width + HUB)
    running = work(formulas.running_mass, q=belt.mass or 0, L=length, m_P=pulley)
    result.assume(f"two equal pulleys of solid aluminium, {HUB} mm wider than the belt")
    result.outputs |= {
        "teeth": z,
        "lead": lead,
        "pitch_diameter": d,
        "pulley_speed": rpm,
        "belt_length": length,
        "belt_teeth": whole,
        "fitted_span": fitted,
        "drive_inertia": work(formulas.inertia, m_B=running, m_P=pulley, d=d),
    }
    return Loop(z, d, rpm, span, length, running)


def _span(belt: Belt, stroke: float, lead: float, diameter: float, inputs: Inputs, result: Result) -> float:
    """As entered, or as the length in the belt's code makes it, or the least that will do."""
    span, variant, roomy = inputs.maybe("span"), inputs.part("belt"), stroke + belt.room(diameter)
    advised = belt.whole_span(roomy)
    if coded := variant and length_of(variant.values):
        own = (coded - lead) / 2
        if own < stroke:
            fault = f"A belt of {_mm(coded)} is too short for this stroke, which needs {_mm(2 * advised + lead)}."
            raise InputError("belt", fault)
        if span is None:
            span = own
            result.assume(f"a span of {_mm(span)}, from the length in the belt's code", "span")
        elif abs(span - own) > belt.pitch:
            fault = f"On these pulleys, a belt of {_mm(coded)} has a span of {_mm(own)}."
            if belt.is_endless:
                raise InputError("span", f"{fault} Leave this empty, or change the code.")
            result.warn(fault)
    if span is None:
        result.assume(
            f"A span of {_mm(advised)}: the least for the stroke and the clamps. A longer one stretches more.", "span"
        )
        return advised
    if meets(span, "<", stroke):
        raise InputError("span", f"The pulleys must be further apart than the stroke, which is {_mm(stroke)}.")
    if meets(span, "<", roomy):
        advice = f"To keep the clamps clear of the pulleys, make the span {_mm(advised)}."
        if meets(span, "<", stroke + SHORTEST_CLAMP * belt.pitch):
            result.failed("span", "Space", f"The stroke leaves no room for a clamp. {advice}", "span")
        else:
            result.warn(advice)
    return span


def _mm(length: float) -> str:
    return quantity(length, LENGTH, digits=5)
