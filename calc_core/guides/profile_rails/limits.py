"""A block's limits of speed, acceleration, stroke, temperature and surroundings, and the length of its rail."""

from calc_core.calculation.fields import Flag
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Check, Result, meets
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.sizes import read_size
from calc_core.guides.profile_rails.choice import Block
from calc_core.guides.profile_rails.layout import Layout, block_length
from calc_core.guides.profile_rails.ordering import can_be_jointed, comes_as_set
from calc_core.guides.profile_rails.rails import has_stainless_rail, longest_piece, marked, rail_of
from calc_core.mechanics.limits import Demand, General, check_limit
from calc_core.mechanics.motion import Motion
from calc_core.mechanics.service_life import check_stroke, state_unknown_motion
from calc_core.mechanics.temperature import WORKING_TEMPERATURE, Climate, check_temperature
from calc_core.quantities.display import quantity
from calc_core.quantities.units import ACCELERATION, LENGTH, SPEED

CONDITIONS = (WORKING_TEMPERATURE, Flag("corrosive", "Corrosive surroundings", assumed="no corrosion"))

_IKO, _REXROTH = "from IKO CAT-1578E", "from Bosch Rexroth R1621"
GENERAL_SPEEDS = {35: General(3, _IKO), 45: General(2, _IKO), 55: General(1.67, _IKO), 65: General(1.25, _IKO)}
GENERAL_ACCELERATION = General(50, _REXROTH)
GENERAL_CLIMATE = Climate(General(-10, _REXROTH), General(80, "from THK General Catalog 511RU"))
_SHORT_STROKE = "The life formula may not hold for a stroke of less than two block lengths (Schneeberger MINIRAIL)."


def general_speed(size: float | None) -> General:
    """The table's limits fall in proportion as the size grows, and so does Raceway's own beyond its end."""
    largest = max(GENERAL_SPEEDS)
    if size is None:
        return General(GENERAL_SPEEDS[largest].value, f"{_IKO} for size {largest}, as no size is entered")
    if size > largest:
        return General(round(GENERAL_SPEEDS[largest].value * largest / size, 2), "Raceway's own, beyond IKO's table")
    return GENERAL_SPEEDS[min(each for each in GENERAL_SPEEDS if each >= size)]


def check_limits(block: Block, layout: Layout, motion: Motion, inputs: Inputs, result: Result) -> None:
    figures, length = block.figures, block_length(block)
    if motion.speed is not None:
        demand = Demand("speed", "Speed", motion.speed, SPEED, advice="Lower the speed.")
        check_limit(demand, figures, "max_speed", general_speed(figures.number("size")), result)
    if motion.hardest:
        demand = Demand("acceleration", "Acceleration", motion.hardest, ACCELERATION, advice="Start more gently.")
        check_limit(demand, figures, "max_acceleration", GENERAL_ACCELERATION, result)
    if motion.stroke:
        check_stroke(motion.stroke, "≥", length and 2 * length, _SHORT_STROKE, inputs, result)
    _check_rail(block, (motion.stroke or 0) + layout.wheelbase + (length or 0), result)
    check_temperature(figures, inputs.maybe("temperature"), None, GENERAL_CLIMATE, result)
    if inputs.flag("corrosive"):
        _check_corrosion(block, result)
    if result.explained:
        state_unknown_motion(motion, result)
        if layout.blocks > 1 and figures.missing("length", "width"):
            result.leave_unchecked("whether the blocks have room", "ratings.length", "ratings.width")


def is_stainless(block: Block) -> bool:
    """A stainless block is taken with a stainless rail, unless its code has another."""
    if block.variant is None:
        return False
    part, values = block.variant.part, block.variant.values
    is_steel = bool(
        part.data.get("rust_resistant") or marked(part, values, "rust_resistant").keys() - {"rail_material"}
    )
    has_own_rail = "length" in values and "rail_material" in grammar_of(part).segments
    return is_steel and (not has_own_rail or has_stainless_rail(part, values))


def _check_rail(block: Block, needed: float, result: Result) -> None:
    """``needed`` holds the carriage and its stroke."""
    check, variant = ("rail_length", "Rail length"), block.variant
    if variant and "length" in variant.values:
        coded = read_size(variant.values["length"]).mm
        result.compare(*check, coded, "≥", needed, LENGTH, advice="The code's rail does not hold the blocks' travel.")
        needed = max(needed, coded)
    if entered := block.figures.number("max_length"):
        result.compare("joint", "Longest rail", needed, "≤", entered, LENGTH, advice="Shorten the stroke.")
        return
    rail = variant and rail_of(variant.part, variant.values)
    if not (variant and rail):
        result.leave_unchecked("the longest rail that is made", "ratings.max_length")
    elif meets(needed, ">", longest := longest_piece(rail, stainless=is_stainless(block))):
        if can_be_jointed(variant.part):
            result.warn(f"One piece of rail is at most {quantity(longest, LENGTH)} long, so this one is jointed.")
        else:
            message = "That is one piece. The sources give no jointed rail: ask the maker, and enter what is confirmed."
            needs = ("ratings.max_length",)
            result.checks.append(
                Check("joint", "Longest rail", "incomplete", message, needed, "≤", longest, LENGTH, needs)
            )


def _check_corrosion(block: Block, result: Result) -> None:
    check = ("corrosion", "Corrosion")
    if block.variant is None:
        result.leave_unchecked("whether your block and its rail resist rust")
    elif is_stainless(block) and not comes_as_set(block.variant.part):
        result.incomplete(*check, "The block is stainless. Its rail is ordered apart, and is not known to be.")
    elif is_stainless(block):
        result.passed(*check, "Stainless steel, for the rail too. Ask whether it stands your medium.")
    elif block.variant.with_marked("rust_resistant"):
        result.incomplete(*check, "Choose stainless steel (M) for both the blocks and the rail.", "material")
    else:
        result.failed(*check, f"No stainless form of {block.variant.designation} is listed.")
