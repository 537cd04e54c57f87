"""What a guide needs and does in service: friction, deflection, grease, and how true its rails must be mounted."""

from calc_core.calculation.calculator import Output
from calc_core.calculation.result import Result
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Json, Part
from calc_core.guides.profile_rails import formulas
from calc_core.guides.profile_rails.choice import Block
from calc_core.guides.profile_rails.equivalent import Loads
from calc_core.guides.profile_rails.layout import Layout, shares
from calc_core.mechanics.application import Application
from calc_core.mechanics.motion import Motion
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, HOURS, LENGTH, SPEED, TRAVEL

OUTPUTS = (
    Output(
        "friction_force", "Friction, with seals", FORCE, help="At its highest, where both of the next two are known."
    ),
    Output("rolling_friction", "Rolling friction", FORCE),
    Output("seal_drag", "Seal drag", FORCE, help="Of all the blocks."),
    Output("deflection", "Radial deflection", LENGTH, help="Of the most loaded block, where its stiffness is known."),
    Output("grease_travel", "Regrease every", TRAVEL),
    Output("grease_hours", "… which is", HOURS),
    Output("parallelism", "Rails parallel within", LENGTH),
    Output("height_difference", "Rails level within", LENGTH, help="At the spacing that the datasheet gives."),
)


def report_friction(block: Block, layout: Layout, loads: Loads, result: Result) -> None:
    figures, forces = block.figures, {}
    result.heading("Friction")
    if (coefficient := figures.number("friction_coefficient")) is not None:
        together = max(map(sum, zip(*loads.each.values(), strict=True))) * layout.blocks / len(loads.each)
        forces["rolling_friction"] = result.work(formulas.rolling_friction, mu=coefficient, P_all=together)
    else:
        result.leave_unchecked("friction", "ratings.friction_coefficient")
    entered, standard = figures.number("block_drag"), block.variant and block.variant.part.number("seal_drag")
    if entered is not None:
        forces["seal_drag"] = result.work(formulas.seal_drag, n=layout.blocks, n_s=1, F_1=entered)
    elif standard:
        seals = figures.number("end_seals") or 1
        forces["seal_drag"] = result.work(formulas.seal_drag, n=layout.blocks, n_s=seals, F_1=standard)
        if figures.missing("seal_drag"):
            result.warn("These seals drag more than the standard ones, whose figure is shown.")
        elif figures.word("drag_seals"):
            result.note(f"The drag is the most for greased blocks with {figures.word('drag_seals')} seals.")
    else:
        result.leave_unchecked("the seals' drag, which is not published and adds to the friction", "ratings.block_drag")
    result.outputs |= forces
    if len(forces) == 2:
        result.outputs["friction_force"] = sum(forces.values())


def report_deflection(block: Block, layout: Layout, application: Application, result: Result) -> None:
    stiffness = block.figures.number("stiffness")
    every = [share for each in shares(layout, application).values() for share in each]
    if not stiffness:
        result.leave_unchecked("deflection, since no stiffness is published", "ratings.stiffness")
        return
    result.heading("Deflection")
    radial = max(abs(share.radial) for share in every)
    result.outputs["deflection"] = result.work(formulas.deflection, P_R=radial, k=stiffness)
    if any(share.lateral or share.roll or share.pitch or share.yaw for share in every):
        result.note("The deflection is radial alone. Side loads and moments move the carriage further.")
    if block.variant and "stiffness" not in block.figures.entered:
        family = block.variant.part.family
        for note in family.headings.get("stiffness", {}).get("notes", ()):
            result.note(f"The deflection may be understated. Stiffness: {_lowered(family.data['footnotes'][note])}")


def _lowered(sentence: str) -> str:
    return sentence[:1].lower() + sentence[1:]


def report_greasing(block: Block, motion: Motion, result: Result) -> None:
    result.assume("the blocks are kept greased")
    if travel := block.figures.number("grease_travel"):
        result.outputs["grease_travel"] = travel
        if motion.stroke and motion.rate:
            result.heading("Greasing")
            hours = result.work(formulas.grease_hours, L_g=travel, s=motion.stroke, n_c=motion.rate)
            result.outputs["grease_hours"] = hours
    if (limit := block.figures.number("oil_speed")) and (motion.speed or 0) > limit:
        result.note(f"Above {quantity(limit, SPEED)} the maker advises oil in place of grease.")


def reference(part: Part, table: str) -> list[Json]:
    """The rows of one of its family's tables that are not about parts."""
    return next((each["rows"] for each in part.family.data.get("references", ()) if each["id"] == table), [])


def mounting_tolerances(block: Variant) -> dict[str, float]:
    """In mm, for its preload or else the lightest."""
    segment = grammar_of(block.part).segments.get("preload")
    preload = block.values.get("preload") or (segment.usual(block.part) if segment else "")
    row = next((row for row in reference(block.part, "mounting") if row["name"] == block.values.get("size")), {})
    found = {"parallelism": row.get(f"parallelism_{preload}"), "height_difference": row.get(f"height_{preload}")}
    return {name: value / 1000 for name, value in found.items() if value}
