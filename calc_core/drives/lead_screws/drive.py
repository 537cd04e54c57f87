"""What the thread's friction costs: efficiency, torque and heat. And whether it holds the load, which is no brake."""

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Work, meets, quietly
from calc_core.drives.lead_screws import formulas
from calc_core.mechanics.formulas.screw_shafts import drive_torque
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.arithmetic import tan

LEAST_FRICTION, FRICTION = 0.1, 0.2  # The range of THK's chart.
HEAVY_SHARE, HEAVY_HEAT = 0.3, 5  # Of the time in motion, and in W. Raceway's own; they only warn and rank.


def heat(thrust: Thrust, efficiency: float, work: Work = quietly) -> float:
    forces, distances = [abs(leg.force) for leg in thrust.legs], [leg.distance for leg in thrust.legs]
    mean = work(formulas.mean_thrust, F=forces, s=distances, s_c=2 * thrust.stroke)
    return work(formulas.friction_heat, F_m=mean, s_c=2 * thrust.stroke, eta=efficiency, t=thrust.period)


def runs_much(thrust: Thrust) -> bool:
    return thrust.dwell < (1 - HEAVY_SHARE) * thrust.period


def report_drive(lead: float, angle: float, thrust: Thrust, inputs: Inputs, result: Result) -> None:
    result.heading("Drive")
    friction = inputs.number("thread_friction")
    if friction * tan(angle) >= 1:
        raise InputError("thread_friction", "With this friction and so steep a lead, turning the screw jams it.")
    efficiency = inputs.maybe("efficiency") or result.work(formulas.efficiency, mu=friction, alpha=angle)
    if inputs.maybe("efficiency"):
        result.rest_on("the efficiency", "efficiency")
    result.outputs |= {
        "efficiency": efficiency,
        "torque": result.work(drive_torque, F=thrust.peak, P_h=lead, eta=efficiency),
        "friction_heat": (watts := heat(thrust, efficiency, result.work)),
    }
    if torque := inputs.maybe("applied_torque"):
        result.outputs["applied_thrust"] = result.work(formulas.thrust, eta=efficiency, T=torque, P_h=lead)
    if runs_much(thrust) and watts > HEAVY_HEAT:
        result.warn("This is heavy, continuous duty for a sliding nut: it runs hot and wears. Consider a ball screw.")

    if meets(tan(angle), "≤", min(friction, LEAST_FRICTION)):
        result.outputs["self_locking"] = "Likely, but it is no brake"
    else:
        result.outputs["self_locking"] = "Not when well greased" if meets(tan(angle), "≤", friction) else "No"
    if thrust.holding:
        result.danger("A self-locking screw is no brake. Vibration lets it creep, and a worn nut can strip.")
