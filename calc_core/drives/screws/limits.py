"""A ball screw's limits of speed, length, temperature and surroundings."""

from calc_core.calculation.fields import Flag
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.drives.screws import formulas
from calc_core.drives.screws.choice import Screw
from calc_core.drives.screws.grades import MOST_DIAMETERS, Grade
from calc_core.mechanics.limits import Demand, General, check_demand, check_limit
from calc_core.mechanics.temperature import WORKING_TEMPERATURE, Climate, check_temperature
from calc_core.quantities.display import number
from calc_core.quantities.units import LENGTH, NUMBER, ROTATION

PROTECTED = Flag("protected", "Ball screw coated or enclosed against corrosion")
CONDITIONS = (
    WORKING_TEMPERATURE,
    Flag("dirty", "Dirty surroundings", assumed="clean surroundings"),
    Flag("corrosive", "Corrosive surroundings", assumed="no corrosion"),
    PROTECTED,
)
GENERAL_DN = General(50000, "THK's and TBI's for rolled screws")
GENERAL_LENGTH = General(3000, "Raceway's own")
GENERAL_SLENDERNESS = General(MOST_DIAMETERS, f"from {formulas.TBI}")
GENERAL_CLIMATE = Climate(General(-20, "from FLI GL2008-A"), General(80, "from FLI GL2008-A"))
SAGS = 50  # From so many diameters of length.
DN, LONGEST, SLENDER = (
    ("dn", "Speed of the nut (DN)"),
    ("length", "Longest shaft"),
    ("slenderness", "Length / diameter"),
)
CORROSION = ("corrosion", "Corrosion")


def check_nut_speed(screw: Screw, rpm: float, result: Result) -> float:
    own = screw.figures.number("dn_limit")
    limit = result.work(formulas.nut_speed_limit, DN=own or GENERAL_DN.value, d_p=screw.dn_diameter)
    result.outputs["dn_speed_limit"] = limit
    demand = Demand(*DN, rpm, ROTATION, advice="Take a longer lead or a thinner screw.")
    general = General(limit, f"a DN of 50 000, {GENERAL_DN.credit}")
    check_demand(demand, own and limit, general, "ratings.dn_limit", result)
    return limit


def check_length(screw: Screw, grade: Grade, length: float, incline: float, result: Result) -> None:
    figures, longest = screw.figures, screw.figures.entered.get("max_length")
    if grade.is_listed or longest:
        demand = Demand(*LONGEST, length, LENGTH, instead="shorten it")
        check_demand(demand, longest or grade.longest, GENERAL_LENGTH, "ratings.max_length", result)
    else:
        message = f"{figures.name} is not listed in grade {grade.name}. Choose another, or ask the maker."
        result.incomplete(*LONGEST, message, "grade", "ratings.max_length")
    ratio = length / screw.diameter
    demand = Demand(*SLENDER, ratio, NUMBER, instead="shorten it")
    check_limit(demand, figures, "max_slenderness", GENERAL_SLENDERNESS, result)
    if result.explained and ratio > SAGS and abs(incline) < 90:
        result.warn(f"The screw is {number(ratio, 2)} diameters long. Above {SAGS} it may sag under its own weight.")


def check_surroundings(screw: Screw, inputs: Inputs, result: Result) -> None:
    check_temperature(screw.figures, inputs.maybe("temperature"), None, GENERAL_CLIMATE, result)
    if inputs.flag("dirty"):
        result.assume("Covers over the whole screw. The life holds only while dirt is kept off the thread.")
    if not inputs.flag("corrosive"):
        return
    if inputs.flag("protected"):
        result.rest_on("The screw and its supports are protected against corrosion, as you have entered.", "protected")
    elif screw.variant and any(choice.get("rust_resistant") for choice in screw.variant.choices()):
        result.incomplete(*CORROSION, "The screw is stainless, but its supports are not known to be.", "protected")
    else:
        message = "The tables have no stainless screw or support. Enclose them, or ask the maker for a coating."
        result.incomplete(*CORROSION, message, "protected")
