"""What to order for a ball screw: the screw at its length, its supports, and what has no code."""

from calc_core.calculation.result import Result
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.drives.protocol import DriveCandidate
from calc_core.drives.screws.choice import without_play
from calc_core.drives.screws.selection.screening import Build
from calc_core.mechanics.screw_shaft import coupling_seat
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH
from calc_core.trials.order import Order, to_carry
from calc_core.trials.outcome import Outcome


def _mm(size: float) -> str:
    return quantity(size, LENGTH, digits=6)


def to_order(variant: Variant, build: Build, *, dirty: bool) -> Variant:
    variant = (without_play(variant) if build.no_play else None) or variant
    variant = (variant.with_marked("sealed") if dirty else None) or variant
    grammar = grammar_of(variant.part)
    values = dict(variant.values) | {"length": f"{build.length:.0f}{' mm' * grammar.is_description}"}
    if "thread" in grammar.segments:
        values["thread"] = f"{build.span:.0f}"
    for text, choice in grammar.segments["grade"].choices.items() if "grade" in grammar.segments else ():
        if choice.get("sets", {}).get("grade") == build.grade:
            values["grade"] = text
    return Variant(variant.part, values)


def parts(outcome: Outcome[DriveCandidate], order: Order, result: Result) -> None:
    build: Build = outcome.candidate.own
    screw, support, outputs = build.screw, build.support, outcome.result.outputs
    is_fixed, dirty = build.ends == "fixed", outcome.duty.inputs.flag("dirty")
    assert screw.variant
    order.add(to_order(screw.variant, build, dirty=dirty), 1)
    if support:
        order.add(support.variant, 1 + is_fixed)
    else:
        bore = f", with a bore of at most {_mm(int(screw.root))}" if screw.root else ""
        load = to_carry(outputs.get("support_load", 0))
        order.lack(f"Fixed bearing for the ball screw, to carry {load} along its axis{bore}", 1 + is_fixed)
    if not is_fixed and support and support.partner:
        order.add(standard(support.partner), 1)
    elif not is_fixed:
        order.lack("Radial bearing for the ball screw's far end", 1)
    journal = f" for a bearing of {_mm(support.bore)} bore, with its lock nut" if support else ""
    pretension = f", pretensioned with {to_carry(outputs['pretension'])}" if "pretension" in outputs else ""
    ends = (
        f"both ends{journal}{pretension}" if is_fixed else f"the driven end{journal}, and the far end for its bearing"
    )
    seat = f"The coupling's seat is {_mm(coupling_seat(support.bore))} across. " if support else ""
    order.source(f"Machining of the ball screw: {ends}. {seat}The bearings are {_mm(build.span)} apart", 1)
    body, circle = screw.figures.number("nut_diameter"), screw.figures.number("bolt_circle")
    sizes = f", with a bore of {_mm(body)} and a bolt circle of {_mm(circle)}" if body and circle else ""
    order.source(f"Housing for the ball nut{sizes}, to carry {to_carry(outputs.get('peak_force', 0))}", 1)
    if dirty or outcome.duty.inputs.flag("corrosive"):
        order.source(
            f"Cover for a screw of {_mm(screw.outer)}, for {_mm(outcome.duty.inputs.number('stroke'))} of stroke", 2
        )
    result.note(
        "The ball screw's length allows for its journals by Raceway's estimate. Draw its ends before you order."
    )
