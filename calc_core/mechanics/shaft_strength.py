"""Whether a shaft yields, tires or buckles."""

from calc_core.calculation.fields import Quantity
from calc_core.calculation.result import Result, quietly
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.limits import Demand, General, check_demand
from calc_core.mechanics.shaft_bending import Beam
from calc_core.quantities.units import FORCE, STRESS

MAX_STRESS = Quantity(
    "max_stress", "Stress allowed", STRESS, positive=True, of="shaft", help="If empty, a general limit."
)
THICK = 100  # mm
CORE_YIELD = General(325, "the yield of a shaft's soft core (Cf53 data sheet)")
THICK_CORE_YIELD = General(310, "the yield of a thick shaft's soft core (C60 data sheet)")
TURNING_SHARE = 0.5  # Of the yield, since each turn reverses the stress. Raceway's own.
EULER_SHARE = 0.5  # As the makers of ball screws take it.


def general_stress(diameter: float, *, turning: bool) -> General:
    still = THICK_CORE_YIELD if diameter > THICK else CORE_YIELD
    if turning:
        return General(TURNING_SHARE * still.value, f"{still.credit}, which Raceway halves for a shaft that turns")
    return still


def check_stress(
    beam: Beam, stress: float, entered: float | None, result: Result, *, turning: bool, instead: str
) -> None:
    demand = Demand("stress", "Bending stress", stress, STRESS, instead=instead)
    check_demand(demand, entered, general_stress(beam.diameter, turning=turning), MAX_STRESS.name, result)
    if entered is not None:
        result.rest_on("the shaft's allowed stress", MAX_STRESS.name)


def check_buckling(beam: Beam, thrust: float, gravity_along: float, result: Result) -> None:
    """The thrust is taken to push over the whole span, together with half the weight of a shaft that stands."""
    result.heading("Buckling")
    inertia = beam.section(quietly)[0]
    if gravity_along:
        along = shafts.own_weight.named("Own weight along the shaft", "w_x")
        weight = result.work(along, rho=shafts.DENSITY, g=gravity_along, d=beam.diameter, d_i=beam.bore)
        thrust = result.work(shafts.compression, F=thrust, w_x=weight, l=beam.span)
    allowed = result.work(
        shafts.buckling_limit, s_k=EULER_SHARE, k_E=beam.supports.euler, E=shafts.MODULUS, I=inertia, l=beam.span
    )
    result.outputs["buckling_limit"] = allowed
    result.compare("buckling", "Buckling", thrust, "≤", allowed, FORCE, instead="shorten the span or fix the ends")
