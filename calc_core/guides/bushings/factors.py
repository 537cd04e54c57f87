"""The factors on a ball bushing's rating, and its friction: what the method reads from tables."""

from collections.abc import Mapping, Sequence
from functools import lru_cache

from calc_core.calculation.fields import Choice, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, InputError, Result, Table, Work, meets, quietly
from calc_core.catalogue.codes.variants import Variant
from calc_core.guides.bushings import formulas
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.ratings import Ratings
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
        hardness = _hardness_of(shaft, hardness, result)
    elif hardness is None:
        hardness = _HARDEST
        result.assume(f"A shaft of {_HARDEST} HRC. A softer one shortens the life greatly.", "shaft", "hardness")
    else:
        result.leave_unchecked("whether such a shaft is made", "shaft")
    factor = read_off(formulas.HARDNESS_FACTOR, hardness, result.work, "Hardness factor, between its entries", "R_h")
    if factor < 1:
        result.note("The maker's hardness curve is not in the sources: the factor is Raceway's own interpolation.")
    result.outputs["hardness_factor"] = factor
    return factor


def _hardness_of(shaft: Variant, entered: float | None, result: Result) -> float:
    low, high = shaft.part.number("min_hardness"), shaft.part.number("max_hardness")
    if entered is not None:
        if high and entered > high:
            raise InputError("hardness", f"{shaft.designation} is at most {quantity(high, HARDNESS)}.")
        if not low or low < min(entered, _HARDEST):
            result.rest_on(
                f"A hardness of {quantity(entered, HARDNESS)}: {shaft.designation} may be softer.", "hardness"
            )
        return entered
    if low is None:
        message = (
            f"That of {shaft.designation} is not published, so the figures are for {_HARDEST} HRC. "
            "Get it from the maker and enter it."
        )
        result.incomplete("hardness", "Shaft hardness", message, "hardness")
        return _HARDEST
    if low < _SOFTEST:
        raise InputError("hardness", f"{shaft.designation} has no published hardness of {_SOFTEST} HRC or more.")
    if result.explained:
        result.note(f"{shaft.designation} is taken at the low end of its hardness, {quantity(low, HARDNESS)}.")
    return low


@lru_cache(maxsize=8)  # Selection asks the same for every size.
def usual_load_factors(motion: Motion, shock: str) -> tuple[float, float, float]:
    """Of Nook's row for the harshest of speed, acceleration and impacts: its highest acceleration, and its range."""
    speed, acceleration = motion.speed or 0, motion.hardest or 0
    rows = list(formulas.LOAD_FACTORS.values())[list(formulas.LOAD_FACTORS).index(shock) :]
    fitting = (row for row in rows if meets(speed, "≤", row[0]) and meets(acceleration, "≤", row[1]))
    return next(fitting, rows[-1])[1:]


def load_factor(bushing: Ratings, motion: Motion, inputs: Inputs, result: Result) -> float:
    """The top of the usual range, unless one is entered."""
    hardest, low, high = usual_load_factors(motion, inputs.word("shock"))
    entered = inputs.maybe("load_factor")
    if meets(motion.hardest or 0, ">", hardest):
        beyond = f"The table of load factors ends at {quantity(hardest, ACCELERATION)}."
        if entered is None:
            result.incomplete("load_factor", "Load factor", f"{beyond} Ask the maker for one.", "load_factor")
        else:
            result.warn(beyond)
    if result.explained:
        usual = f"{number(low)} to {number(high)}"
        if entered is None:
            conditions = "these conditions" if motion.speed else "slow running, as no speed is entered"
            text = f"A load factor of {number(high)}, the top of Nook's {usual} for {conditions}."
            result.assume(text, "load_factor")
            _quote_thk(bushing, motion.speed or 0, high, result)
        elif entered < low:
            text = f"For this speed, acceleration and impact Nook gives a load factor of {usual}, more than yours."
            result.warn(text)
    result.outputs["load_factor"] = factor = entered or high
    return factor


def _quote_thk(bushing: Ratings, speed: float, taken: float, result: Result) -> None:
    family = bushing.part and bushing.part.family
    if family and family.catalogue.sources[family.data["source"]]["maker"] == "THK":
        _, low, high = next(row for row in formulas.THK_LOAD_FACTORS if meets(speed, "≤", row[0]))
        if high < taken:
            result.note(
                f"THK's own load factor for this speed is {number(low)} to {number(high)}. Raceway takes Nook's, "
                "which is the safer and heeds acceleration too."
            )


def report_friction(
    bushing: Ratings, loads: Sequence[tuple[str, float]], rating: float | None, inputs: Inputs, result: Result
) -> None:
    """By the maker's own figures, if it has any. Else by Nook's table, whose highest count without a rating."""
    result.heading("Friction")
    if (coefficient := bushing.number("friction_coefficient")) and (drag := bushing.number("block_drag")):
        total = sum(load for _, load in loads)
        force = result.work(formulas.block_friction, mu=coefficient, P=total, n=len(loads), F_0=drag)
        result.outputs["rolling_friction"] = force
        result.note("Friction is for the top of the maker's ranges. It gives none for starting.")
        return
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
    result.working.append(Table("Load times the coefficient from Nook's table", columns, rows))
    result.outputs |= {"static_friction": static, "rolling_friction": rolling}
    result.note("Friction is from Nook's table, which starts at a quarter of the rating. Seals and dirt add to it.")
