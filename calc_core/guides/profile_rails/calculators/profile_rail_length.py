"""``profile-rail-length``: the holes, end distances, mass and code of a profile rail, from its length or the stroke."""

import math
from functools import partial

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Flag, Group, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.profile_rails import codes, options, rail_formulas
from calc_core.guides.profile_rails.layout import BLOCKS_PER_RAIL, WHEELBASE
from calc_core.guides.profile_rails.ordering import comes_as_set, cut_to
from calc_core.guides.profile_rails.rails import LONGEST, NEVER_ANOTHER, Holes, Pattern, rail_of, rails_for
from calc_core.guides.profile_rails.running import reference
from calc_core.guides.profile_rails.shapes.rail import Cut, rail_drawing, sketch
from calc_core.mechanics.motion import STROKE
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import LENGTH, MASS, NUMBER

OPTIONS = (options.RAIL_FIXING, options.ACCURACY, options.PRELOAD, options.SEALS, options.MATERIAL)
_EITHER = "Give the length or the stroke"


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    variant, rail = _parts(inputs)
    result.subject = rail.designation
    result.heading("Length")
    pattern = Pattern.of(rail, result.work)
    blocks = 0 if variant.part is rail else int(variant.values.get("blocks") or inputs.word("blocks_per_rail"))
    length = result.outputs["length"] = _length(variant, blocks, pattern, inputs, result)
    _order(variant, rail, length, blocks, inputs, result)
    result.heading("Holes")
    holes = _holes(rail, pattern, length, inputs, result)
    if pattern.standard(length, longer=True) == length:
        result.note("This is a standard length.")
    else:
        result.heading("Standard lengths")
        for name, longer in (("shorter_standard", False), ("longer_standard", True)):
            if nearest := pattern.standard(length, longer=longer, work=result.work):
                result.outputs[name] = nearest
    if per_metre := rail.number("mass_per_metre"):
        result.heading("Mass")
        result.outputs["mass"] = result.work(rail_formulas.rail_mass, q=per_metre, L=length)
    if blocks:
        _running_parallelism(variant, length, result)
    cut = Cut(rail, length, holes, pattern.pitch)
    result.sketches.append(partial(sketch, cut))
    result.draft = partial(rail_drawing, cut)


def _parts(inputs: Inputs) -> tuple[Variant, Part]:
    """What is ordered, which is the block if there is one, and the rail."""
    block, named = inputs.part("block"), inputs.part("rail")
    if not (variant := block or named):
        raise InputError("block", "Choose a block, or a rail alone.")
    variant = options.with_options(variant, OPTIONS, inputs)
    if block and named:
        own = rails_for(block.part)
        if named.part not in own:
            runs = f" It runs on {listed((each.designation for each in own), 'or')}." if own else ""
            raise InputError("rail", f"{block.designation} does not go on {named.designation}. {NEVER_ANOTHER}{runs}")
        if named.values != standard(named.part).values:
            raise InputError("rail", "With a block, name the rail alone, and give its length and options below.")
        if (
            "rail_fixing" in variant.values.keys() - variant.added
            and rail_of(block.part, variant.values) is not named.part
        ):
            raise InputError("rail", f"The rail fixing is {variant.values['rail_fixing']}. Leave the rail empty.")
        return variant, named.part
    if not (rail := rail_of(variant.part, variant.values)):
        raise InputError("block", f"No rail is listed for {variant.designation}.")
    return variant, rail


def _length(variant: Variant, blocks: int, pattern: Pattern, inputs: Inputs, result: Result) -> int:
    length, stroke = inputs.maybe("length"), inputs.maybe("stroke")
    if length and stroke:
        raise InputError("length", f"{_EITHER}, but not both.")
    carriage = _carriage(variant, blocks, inputs, result, is_needed=bool(stroke))
    if stroke and carriage:
        length = result.work(rail_formulas.length_for_stroke, s=stroke, **carriage, s_o=inputs.number("overtravel"))
        if "overtravel" not in inputs.given:
            result.assume("no overtravel, and no room for grease nipples", "overtravel")
    coded = read_size(variant.values["length"]).mm if "length" in variant.values else 0
    if length and coded and length != coded:
        raise InputError("block" if blocks else "rail", "The code has another length in it. Leave that out.")
    if not (length := length or coded):
        raise InputError("length", f"{_EITHER}.")
    if inputs.flag("standard_length"):
        length = pattern.standard(length, longer=True, work=result.work) or length
    if (whole := math.ceil(round(length, 6)) or 1) > LONGEST:
        raise InputError("stroke" if stroke else "length", f"A rail can be at most {quantity(LONGEST, LENGTH)} long.")
    if whole != round(length, 6):
        result.note(f"A code has whole millimetres, so the length is rounded up to {quantity(whole, LENGTH)}.")
    if carriage:
        free = result.outputs["longest_stroke"] = result.work(rail_formulas.longest_stroke, L=whole, **carriage)
        if free < 0 and blocks > 1:
            raise InputError("wheelbase", f"The blocks do not fit on {quantity(whole, LENGTH)} of rail this far apart.")
    return whole


def _carriage(
    variant: Variant, blocks: int, inputs: Inputs, result: Result, *, is_needed: bool
) -> dict[str, float] | None:
    """The wheelbase and the length of a block, where both are known."""
    wheelbase, length = inputs.maybe("wheelbase"), variant.number("length") or variant.part.number("length")
    if not (blocks and length):
        if is_needed:
            raise InputError("stroke", "This needs a block whose length is known. Give the rail's length instead.")
        return None
    if variant.number("length") is None:
        result.warn("An option lengthens the block by an amount that is not published. Allow for that.")
    if blocks == 1:
        return {"l_x": 0, "l_b": length}
    if wheelbase is None:
        if is_needed:
            raise InputError("wheelbase", "With two blocks on the rail, give the wheelbase.")
        return None
    if meets(wheelbase, "<", least := (blocks - 1) * length):
        raise InputError("wheelbase", f"The blocks would overlap: it must be at least {quantity(least, LENGTH)}.")
    return {"l_x": wheelbase, "l_b": length}


def _order(variant: Variant, rail: Part, length: int, blocks: int, inputs: Inputs, result: Result) -> None:
    is_set = bool(blocks) and comes_as_set(variant.part)
    code = cut_to(variant if is_set or not blocks else standard(rail), rail, length, blocks)
    for fault in code.faults:
        field = "stroke" if inputs.maybe("stroke") else "length"
        raise InputError(fault.segment if fault.segment in {each.name for each in OPTIONS} else field, fault.message)
    result.outputs["parts"] = [{"code": code.text, "quantity": 1}]
    if code.doubts:
        result.incomplete("availability", "Availability", " ".join(code.doubts))
    _explain_code(code, variant, result)


def _explain_code(code: Code, variant: Variant, result: Result) -> None:
    assert code.part
    for name in ("preload", "accuracy"):
        if name in code.values.keys() - variant.values.keys():
            result.assume(f"{name} {code.values[name]}", name)
    if "joint" in code.values:
        result.warn("This is longer than one piece, so the rail is jointed (T). The maker places the joints.")
    for warning in codes.supply_warnings(code.part, code.values):
        result.warn(warning)


def _holes(rail: Part, pattern: Pattern, length: int, inputs: Inputs, result: Result) -> Holes:
    first, least = inputs.maybe("first_end"), pattern.least_end
    most = rail.number("max_end_distance") or pattern.pitch - least
    if first is not None and not (meets(first, "≥", least) and meets(first, "≤", most)):
        span = f"from {quantity(least, LENGTH)} to {quantity(most, LENGTH)}"
        raise InputError("first_end", f"It must be {span}, to keep the end clear of the holes.")
    holes = pattern.holes(length, first, result.work)
    result.outputs |= {"holes": holes.number * (2 if rail.number("hole_row_spacing") else 1)}
    result.outputs |= {"first_end_distance": holes.first_end, "last_end_distance": holes.last_end}
    result.outputs["hole_pitch"] = pattern.pitch
    result.compare("holes", "Holes along the rail", holes.number, "≥", 2, advice="One screw cannot hold a rail.")
    if meets(holes.last_end, ">", most) and holes.number > 1:
        advice = "The end would cut the place of the next hole. Change the first end distance."
        result.compare("end", "Last end distance", holes.last_end, "≤", most, LENGTH, advice=advice)
    elif meets(max(holes[1:]), ">", pattern.pitch / 2):
        result.warn("An end stands more than half a pitch beyond its screw, where HIWIN advises at most half.")
    if holes[1:] != (pattern.end, pattern.end):
        result.note("These are not the standard end distances, so state them on the order.")
    if rail.number("min_end_distance") is None:
        result.note(f"No least end distance is published. Raceway keeps to {quantity(least, LENGTH)}.")
    return holes


def _running_parallelism(block: Variant, length: int, result: Result) -> None:
    """A row is named like “500 to 700” or “Over 2000”, and its first figure is for the standard class."""
    for row in reference(block.part, "running-parallelism"):
        words = row["name"].split()
        if words[0] == "Over" or (words[-1].isdecimal() and length <= int(words[-1])):
            by_class = {key: value for key, value in row.items() if key != "name"}
            if value := by_class.get(block.values.get("accuracy") or next(iter(by_class))):
                result.outputs["running_parallelism"] = value / 1000
            return


PROFILE_RAIL_LENGTH = Calculator(
    name="profile-rail-length",
    title="Profile rail length",
    summary="Hole pattern, end distances, mass and order code of a profile rail, from its length or from the stroke.",
    groups=(
        Group(
            "",
            (
                PartName("block", "Block", "block", blank="None: a rail alone"),
                PartName("rail", "Rail", "profile-rail", blank="The block's own"),
                Quantity("length", "Length", LENGTH, symbol="L", positive=True, maximum=LONGEST, machine_size=True),
                BLOCKS_PER_RAIL,
                Quantity(
                    "first_end", "End to first hole", LENGTH, symbol="E_1", positive=True, help="If empty, equal ends."
                ),
                Flag("standard_length", "Round up to a standard length"),
            ),
        ),
        Group(
            "From the stroke instead",
            (
                STROKE,
                WHEELBASE,
                Quantity("overtravel", "Overtravel", LENGTH, symbol="s_o", default=0, help="At each end."),
            ),
            folded=True,
            help="Leave the length empty.",
        ),
        Group("Fixing, accuracy and other options", OPTIONS, folded=True),
    ),
    outputs=(
        Output("length", "Length", LENGTH, headline=True),
        Output("holes", "Holes", NUMBER, headline=True),
        Output("first_end_distance", "End to first hole", LENGTH),
        Output("last_end_distance", "Last hole to end", LENGTH),
        Output("hole_pitch", "Hole pitch", LENGTH),
        Output("longest_stroke", "Longest stroke", LENGTH, help="With the blocks running from end to end."),
        Output("shorter_standard", "Shorter standard", LENGTH),
        Output("longer_standard", "Longer standard", LENGTH),
        Output("running_parallelism", "Running parallelism", LENGTH, help="Over this length, in its accuracy class."),
        Output("mass", "Mass of the rail", MASS),
        Output("parts", "Parts", detail=True, help="A list of code and quantity."),
    ),
    run=run,
    unchecked=("the load on the rail and its screws",),
    example={"block": "HGH20CA", "length": "1000"},
)
