"""The factors on a ball bushing's rating, and its friction: what the method reads from tables."""

from collections.abc import Mapping, Sequence

from calc_core.calculation.fields import Choice, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, InputError, Result, Table, Work, meets, quietly
from calc_core.guides.bushings import formulas
from calc_core.mechanics.motion import Motion
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import ACCELERATION, FORCE, HARDNESS, NUMBER, PERCENT

_SOFTEST, _HARDEST = min(formulas.HARDNESS_FACTOR), max(formulas.HARDNESS_FACTOR)

SHAFT_HARDNESS = (
    PartName("shaft", "Shafting", "shaft", blank="By its hardness"),
    Quantity(
        "hardness",
        "Shaft hardness",
        HARDNESS,
        minimum=_SOFTEST,
        maximum=80,
        of="shaft",
        help="If empty, the shafting's lowest.",
    ),
)
SHOCK = Choice(
    "shock",
    "Impacts and vibration",
    {"none": "None", "light": "Slight", "heavy": "Marked"},
    default="none",
    assumed="no impacts or vibration",
)
LOAD_FACTOR = Quantity(
    "load_factor",
    "Load factor",
    NUMBER,
    symbol="f",
    minimum=1,
    maximum=10,
    help="If empty, from speed and impacts.",
)


def read_off(table: Mapping[int, float], x: float, work: Work = quietly, title: str = "", symbol: str = "y") -> float:
    """Straight between the entries, and level beyond them."""
    x = min(max(x, min(table)), max(table))
    low, high = max(key for key in table if key <= x), min(key for key in table if key >= x)
    if low == high:
        return table[low]
    return work(formulas.interpolated.named(title, symbol), x=x, x_1=low, x_2=high, y_1=table[low], y_2=table[high])


def hardness_factor(inputs: Inputs, result: Result) -> float:
    hardness, shaft = inputs.maybe("hardness"), inputs.part("shaft")
    if shaft:
        low, high = (shaft.part.figures[key].value for key in ("min_hardness", "max_hardness"))
        if hardness is None:
            if not isinstance(low, float) or low < _SOFTEST:
                raise InputError(
                    "hardness", f"{shaft.designation} has no published hardness of {_SOFTEST} HRC or more."
                )
            hardness = low
            result.note(f"{shaft.designation} is taken at the low end of its hardness, {quantity(low, HARDNESS)}.")
        elif isinstance(high, float) and hardness > high:
            raise InputError("hardness", f"{shaft.designation} is at most {quantity(high, HARDNESS)}.")
        elif not isinstance(low, float) or low < min(hardness, _HARDEST):
            result.rest_on(
                f"A hardness of {quantity(hardness, HARDNESS)}: {shaft.designation} may be softer.", "hardness"
            )
    if hardness is None:
        hardness = _HARDEST
        result.assume(f"A shaft of {_HARDEST} HRC. A softer one shortens the life greatly.", "shaft", "hardness")
    elif not shaft:
        result.leave_unchecked("whether such a shaft is made", "shaft")
    factor = read_off(formulas.HARDNESS_FACTOR, hardness, result.work, "Hardness factor, between its entries", "R_h")
    if factor < 1:
        result.note("The maker's hardness curve is not in the sources: the factor is Raceway's own interpolation.")
    result.outputs["hardness_factor"] = factor
    return factor


def load_factor(motion: Motion, inputs: Inputs, result: Result) -> float:
    """The top of the range for the harshest of speed, acceleration and impacts, unless one is entered."""
    speed, acceleration = motion.speed or 0, motion.hardest or 0
    rows = list(formulas.LOAD_FACTORS.values())[list(formulas.LOAD_FACTORS).index(inputs.word("shock")) :]
    fitting = (row for row in rows if meets(speed, "≤", row[0]) and meets(acceleration, "≤", row[1]))
    _, hardest, low, high = next(fitting, rows[-1])
    entered, usual = inputs.maybe("load_factor"), f"{number(low)} to {number(high)}"
    if meets(acceleration, ">", hardest):
        beyond = f"The table of load factors ends at {quantity(hardest, ACCELERATION)}."
        if entered is None:
            result.incomplete("load_factor", "Load factor", f"{beyond} Ask the maker for one.", "load_factor")
        else:
            result.warn(beyond)
    if entered is None:
        conditions = "these conditions" if speed else "slow running, as no speed is entered"
        result.assume(f"A load factor of {number(high)}, the top of Nook's {usual} for {conditions}.", "load_factor")
    elif entered < low:
        result.warn(f"For this speed, acceleration and impact Nook gives a load factor of {usual}, more than yours.")
    result.outputs["load_factor"] = factor = entered or high
    return factor


def report_friction(loads: Sequence[tuple[str, float]], rating: float | None, inputs: Inputs, result: Result) -> None:
    """Without a rating the coefficients are the table's highest."""
    rolling_table = formulas.ROLLING_FRICTION[inputs.word("lubrication")]
    rows, static, rolling = [], 0.0, 0.0
    for name, load in loads:
        share = 100 * load / rating if rating else min(rolling_table)
        at_rest, moving = read_off(formulas.STATIC_FRICTION, share), read_off(rolling_table, share)
        forces = formulas.friction(at_rest, load), formulas.friction(moving, load)
        rows.append((name, load, share, at_rest, moving, *forces))
        static, rolling = static + forces[0], rolling + forces[1]
    columns = [Column("Bushing"), Column("Load", FORCE, "P"), Column("Of the rating", PERCENT)]
    columns += [Column("Static", NUMBER, "f_s"), Column("Rolling", NUMBER, "f_d")]
    columns += [Column("Static", FORCE, "F_s"), Column("Rolling", FORCE, "F_d")]
    result.heading("Friction")
    result.working.append(Table("Load times the coefficient from Nook's table", columns, rows))
    result.outputs |= {"static_friction": static, "rolling_friction": rolling}
    result.note("Friction is from Nook's table, which starts at a quarter of the rating. Seals and dirt add to it.")
