"""The parts of a profile rail guide, and what speaks for and against it."""

from calc_core.calculation.result import Result
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.guides.profile_rails import codes, factors
from calc_core.guides.profile_rails.ordering import comes_as_set, cut_to
from calc_core.guides.profile_rails.rails import Pattern, marked
from calc_core.guides.profile_rails.running import mounting_tolerances
from calc_core.guides.profile_rails.selection.trial import BlocksOutcome
from calc_core.guides.protocol import Build, Resistance
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import LENGTH
from calc_core.trials.order import Order
from calc_core.trials.protocol import Appraisal

OPEN_STROKE = 1500  # mm. In dirt, a longer rail needs more than the blocks' scrapers: Raceway's own rule.


def build(outcome: BlocksOutcome) -> Build:
    candidate, duty = outcome.candidate, outcome.duty
    rung, rails = candidate.rung, candidate.lines
    per_metre = rung.rail and rung.rail.number("mass_per_metre")
    masses = [
        (candidate.main.number("mass"), rails * candidate.places),
        (per_metre * outcome.length / 1000 if per_metre else None, rails),
    ]
    ample = factors.ample_safety(rung.figures, outcome.own["shock"])
    found = {
        f"Static safety below {number(ample)}": outcome.result.outputs.get("safety_factor", ample) < ample,
        "Jointed rails": outcome.is_jointed,
        "Needs covers against the dirt": _needs_covers(outcome),
        "Small for a carriage this large": rung.overhangs(duty, rails, candidate.places)
        or rung.is_slender(duty, rails),
    }
    return Build(rung.rail, masses, drawbacks=[words for words, holds in found.items() if holds])


def resistance(outcome: BlocksOutcome) -> Resistance | None:
    outputs = outcome.worked.outputs
    if "blocks" not in outputs:
        return None
    phases = zip(*(block["phases"] for block in outputs["blocks"]), strict=True)
    load = max(sum(each["load"] for each in phase) for phase in phases)
    is_known = "seal_drag" in outputs and outcome.candidate.main.number("seal_drag")  # Not so for added scrapers.
    unknown = 0 if is_known else len(outputs["blocks"])
    return Resistance(load, outputs.get("rolling_friction"), outputs.get("seal_drag", 0), unknown)


def _needs_covers(outcome: BlocksOutcome) -> bool:
    block, inputs = outcome.candidate.main, outcome.duty.inputs
    if not inputs.flag("dirty"):
        return False
    return inputs.number("stroke") > OPEN_STROKE or not marked(block.part, block.values, "wiped")


def parts(outcome: BlocksOutcome, order: Order, result: Result) -> None:
    candidate, length = outcome.candidate, outcome.length
    block, rail, rails = candidate.main, candidate.rung.rail, candidate.lines
    if rail and comes_as_set(block.part):
        code = cut_to(block, rail, length, candidate.places, rails)
        order.add(code.text, rails)
        result.note("Each code is one rail with its blocks, in the standard preload and accuracy class.")
        for warning in codes.warnings(block.part, code.values):
            result.warn(warning)
    else:
        whole = grammar_of(block.part).usual_values(block.part) | dict(block.values)
        order.add(Variant(block.part, whole), rails * candidate.places)
        if rail:
            order.add(cut_to(standard(rail), rail, length).text, rails)
        else:
            order.lack(f"Rail for {block.designation}, at least {quantity(length, LENGTH, digits=7)} long", rails)
    if rail:
        holes = Pattern.of(rail).holes(length).number * (2 if rail.number("hole_row_spacing") else 1)
        bolt, hole = rail.figures.get("bolt"), rail.number("hole_diameter")
        size = (
            bolt.value
            if bolt and bolt.value
            else f"for {f'a hole of {quantity(hole, LENGTH)}' if hole else rail.designation}"
        )
        order.source(f"Rail screw {size}", holes * rails)
    if _needs_covers(outcome):
        order.source(f"Bellows or a cover for a rail of {quantity(length, LENGTH, digits=7)}", rails)
    if outcome.is_jointed:
        result.warn("The rails are longer than one piece, so they are jointed.")


def appraise(outcome: BlocksOutcome) -> Appraisal:
    candidate, duty = outcome.candidate, outcome.duty
    height, is_long = candidate.main.number("height"), outcome.is_jointed
    good = {
        f"Only {quantity(height or 0, LENGTH)} high": height,
        "One rail, with nothing to align": candidate.lines == 1,
        "Runs true without adjustment": True,
        "Held along its whole length, so it does not sag": not is_long,
        "Stainless steel": candidate.rung.is_stainless,
    }
    parallel = mounting_tolerances(candidate.main).get("parallelism")
    within = f", parallel within {number(1000 * parallel)} µm" if parallel else ", closely parallel"
    speed = next((check for check in outcome.result.checks if check.name == "speed"), None)
    bad = {
        f"Needs machined seats{within}" if candidate.lines == 2 else "Needs a flat, stiff seat": True,
        "Tilts under its moments more than a spread of blocks": candidate.lines * candidate.places < 4,
        "Little speed in hand": speed and speed.value and speed.limit and speed.value > 0.8 * speed.limit,
        "Relies on its scrapers in the dirt": duty.inputs.flag("dirty") and not _needs_covers(outcome),
        "Carries half as much when lifted": candidate.main.number("lifting_share") == 0.5,
    }
    return Appraisal(*([words for words, holds in each.items() if holds][:3] for each in (good, bad)))
