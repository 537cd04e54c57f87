"""``profile-rail``: one or two rails with one or two blocks on each, under any masses and forces, through a cycle."""

from dataclasses import replace
from functools import partial

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Group
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.profile_rails import factors, layout, running
from calc_core.guides.profile_rails.choice import BLOCK, OPTIONS, RATINGS_GROUP, Block, choose_block
from calc_core.guides.profile_rails.layout import Layout
from calc_core.guides.profile_rails.limits import CONDITIONS
from calc_core.guides.profile_rails.shapes.carriage import blocks_sketch
from calc_core.guides.profile_rails.sizing import size_blocks
from calc_core.mechanics.application import CYCLE_OUTPUTS, LOADS, MOTION, Application, read_application
from calc_core.mechanics.cycle_charts import speed_chart, wheelbase_chart
from calc_core.mechanics.safety import LARGER_SIZE, REQUIREMENTS
from calc_core.mechanics.service_life import LIFE_OUTPUTS, required_travel
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, NUMBER, TORQUE

_UNSIZED = 40  # mm, to sketch a block of unknown size.


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    block = choose_block(inputs, result)
    application = read_application(inputs, result)
    result.charts.append(lambda: speed_chart(application.cycle))
    laid = size_blocks(block, application, inputs, result)
    if not result.explained:
        return
    block.figures.show(result, _unused(block, laid))
    result.working.insert(0, result.working.pop())  # The figures stand first.
    original = inputs.part("block")
    name = block.figures.name or (f"Look-alike of {original.designation}" if original else "Your block")
    result.subject = f"{name}, {laid.words}"
    if original and not block.variant and result.wants_larger_size:  # The original's larger sizes say nothing of it.
        result.advise_size("Choose a block with higher ratings")
        result.checks[:] = [replace(check, instead="") for check in result.checks]
    if block.variant:
        _state_edition(block.variant, block, result)
        _state_options(block.variant, result)
        if laid.rails == 2:
            result.outputs |= running.mounting_tolerances(block.variant)
    running.report_greasing(block, application.cycle.motion, result)
    result.note("The carriage and its base are taken as rigid. Heights are measured from the blocks' rows of balls.")
    _draw(block, laid, application, inputs, result)


def _unused(block: Block, laid: Layout) -> set[str]:
    """The figures that this arrangement has no use for, and those that are missing."""
    used = [
        *(["roll"] if laid.rails == 1 else []),
        *(["pitch", "yaw"] if laid.per_rail == 1 else []),
        *(["pair", "contact"] if laid.touching else []),
    ]
    keys = (key for key in block.figures.fields if key.endswith(("_moment", "_factor")) and key != "temperature_factor")
    return {key for key in keys if key.partition("_")[0] not in used} | {*block.figures.missing(*block.figures.fields)}


def _state_edition(variant: Variant, block: Block, result: Result) -> None:
    rating = block.figures.figures.get("dynamic_load")
    if rating is None or rating.value is None or "dynamic_load" in block.figures.entered:
        return
    result.outputs["edition"] = rating.source
    result.assume(f"the maker's own {variant.designation}, not a look-alike", "look_alike")
    family = variant.part.family
    for table in family.data.get("references", ()):
        alike = {part.designation for part in family.parts if part.figures["dynamic_load"] == rating}
        for row in table["rows"] if table["id"] == "earlier-ratings" else ():
            if row["name"] in alike and row["dynamic_load"] < 0.95 * (block.figures.number("dynamic_load") or 0):
                earlier = f"{family.catalogue.cite(table['source'])} gives {quantity(row['dynamic_load'], FORCE)}"
                result.note(f"The dynamic load differs by edition: {earlier}. Check which holds for old stock.")


def _state_options(variant: Variant, result: Result) -> None:
    notes = (choice.get("note") or choice.get("unconfirmed") for choice in variant.choices())
    footnotes = (variant.part.family.data["footnotes"][note] for note in variant.part.data.get("notes", ()))
    for note in filter(None, (*notes, *footnotes)):
        result.note(note)


def _draw(block: Block, laid: Layout, application: Application, inputs: Inputs, result: Result) -> None:
    spacing = min(filter(None, (laid.wheelbase, laid.track)), default=3 * _UNSIZED) / 3
    length, width = layout.block_length(block) or spacing, block.figures.number("width") or 0.7 * spacing
    result.sketches.append(partial(blocks_sketch, application, laid, length, width))
    if laid.is_spaced and not laid.touching:

        def with_wheelbase(wheelbase: float, trial: Result) -> None:
            size_blocks(block, application, inputs.replaced(wheelbase=wheelbase), trial)

        required = required_travel(inputs, application.cycle.motion, Trial())
        result.charts.append(lambda: wheelbase_chart(laid.wheelbase, with_wheelbase, required))


PROFILE_RAIL = Calculator(
    name="profile-rail",
    title="Profile rail guide",
    summary="Loads, life and static safety of one or two profile rails with one or two blocks on each.",
    groups=(
        Group("Guide", (BLOCK, *layout.FIELDS)),
        LOADS,
        MOTION,
        REQUIREMENTS,
        Group("Conditions", (factors.SHOCK, factors.LOAD_FACTOR, *CONDITIONS, layout.BLOCKS_TOUCH), folded=True),
        Group("Preload, seals and other options", OPTIONS, folded=True),
        RATINGS_GROUP,
    ),
    outputs=(
        Output("safety_factor", "Static safety factor", NUMBER, headline=True, help="Null with no load."),
        *LIFE_OUTPUTS,
        Output("edition", "Ratings from", help="The publication and its edition, unless the user has entered them."),
        Output("equivalent_load", "Mean load", FORCE, help="On the shortest-lived block, before the load factor."),
        Output("peak_load", "Peak load", FORCE, help="The highest equivalent load on any block."),
        Output("radial_load", "Its radial part", FORCE),
        Output("lateral_load", "Its lateral part", FORCE),
        Output("roll_moment", "Roll on one block", TORQUE, help="This and the next two, where no spacing takes them."),
        Output("pitch_moment", "Pitch on one rail", TORQUE),
        Output("yaw_moment", "Yaw on one rail", TORQUE),
        Output("load_factor", "Load factor", NUMBER),
        *running.OUTPUTS,
        LARGER_SIZE,
        *CYCLE_OUTPUTS,
        Output(
            "corner_loads",
            "Corner loads",
            FORCE,
            detail=True,
            help="A list of the radial loads at the four corners of a block under a moment, at its peak.",
        ),
        Output("blocks", "Blocks", detail=True, help="Each one's position, and its forces and moments in each phase."),
    ),
    run=run,
    sized="block",
    unchecked=("misalignment of the rails", "crashes into an end stop", "screws and the supporting structure", "dirt"),
    example={
        "block": "HGH20CA",
        "wheelbase": "250",
        "track": "200",
        "masses": [{"mass": "120", "x": "40", "y": "60", "z": "150"}],
        "stroke": "800",
        "speed": "1",
        "acceleration": "5",
        "required_life": "20000",
    },
)
