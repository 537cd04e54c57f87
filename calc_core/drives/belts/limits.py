"""The belt's operating limits: pulley, speed, clamps and surroundings."""

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.drives.belts.belt import GENERAL_CLAMP, GENERAL_CLIMATE, GENERAL_SPEED, Belt
from calc_core.drives.belts.loop import Loop
from calc_core.mechanics.limits import Demand, check_demand, check_limit
from calc_core.mechanics.temperature import check_temperature
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH, NUMBER, ROTATION, SPEED

PULLEY, BELT_SPEED, CORROSION = "Teeth of the pulley", "Belt speed", "Corrosion"
SLOW = "The maker warns of a reduced life for this belt on so slow a pulley."


def check_limits(belt: Belt, loop: Loop, speed: float, inputs: Inputs, result: Result) -> None:
    figures = belt.figures
    _check_pulley(belt, loop, inputs, result)
    check_limit(Demand("speed", BELT_SPEED, speed, SPEED), figures, "max_speed", GENERAL_SPEED, result)
    result.outputs["clamp_teeth"] = belt.clamp_teeth
    if clamped := inputs.maybe("clamped_teeth"):
        demand = Demand("clamp", "Clamped teeth", clamped, NUMBER, "≥", "Use a longer clamp.")
        check_limit(demand, figures, "clamp_teeth", GENERAL_CLAMP, result)
    else:
        result.assume(f"at least {belt.clamp_teeth:g} teeth in each clamp", "clamped_teeth")
    if belt.tables.shortens_life(loop.teeth, loop.rpm):
        result.warn(SLOW)

    check_temperature(figures, inputs.maybe("temperature"), None, GENERAL_CLIMATE, result)
    if inputs.flag("corrosive") and inputs.flag("resistant"):
        result.rest_on("Entered: the belt stands the corrosive surroundings.", "resistant")
    elif inputs.flag("corrosive"):
        words = "The sources do not say what the belt and its cords resist. Ask the maker."
        result.incomplete("corrosion", CORROSION, words, "resistant")
    if inputs.flag("dirty"):
        result.assume("a cover that keeps dirt out of the belt's teeth")


def _check_pulley(belt: Belt, loop: Loop, inputs: Inputs, result: Result) -> None:
    demand = Demand("pulley", PULLEY, loop.teeth, NUMBER, "≥", "Use a larger pulley.")
    least, table = belt.least_teeth(loop.rpm), belt.tables.least_teeth
    if least is None and table and loop.teeth >= (least := table[1][-1] or 0):
        words = f"The least pulley is published only up to {quantity(table[0][-1], ROTATION)}. Use a larger one."
        result.incomplete("pulley", PULLEY, words, "ratings.min_teeth")
    else:
        check_demand(demand, least, belt.general_pulley, "ratings.min_teeth", result)
    if inputs.flag("back_bending"):
        demand = demand._replace(name="back_bending", title=f"{PULLEY}, with an idler on the back")
        check_limit(demand, belt.figures, "min_teeth_back_bending", belt.general_pulley, result)
        if idler := belt.figures.number("min_back_idler"):
            result.assume(f"an idler of at least {quantity(idler, LENGTH)}")
        else:
            result.leave_unchecked("the idler's diameter")
        result.leave_unchecked("the length of belt that the idler takes")
