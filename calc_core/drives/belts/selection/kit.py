"""What a belt drive needs: the belt at its length, and the pulleys, clamps and tensioner that go with it."""

from typing import Any

from calc_core.calculation.result import Result
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.drives.belts.selection.candidates import EFFICIENCY, belt_length, is_unconfirmed
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH, TORQUE
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.order import Order, to_carry
from calc_core.trials.outcome import Outcome


def parts(outcome: Outcome[Any], order: Order, result: Result) -> None:
    (pairing, span), outputs = outcome.candidate.own, outcome.result.outputs
    duty = outcome.duty
    assert isinstance(duty, DriveDuty)
    belt, variant, grammar = pairing.belt, pairing.variant, grammar_of(pairing.variant.part)
    length = belt_length(pairing, span)
    code = grammar.write({**variant.values, "length": str(length) if grammar.is_code else f"{length} mm"})
    if is_unconfirmed(pairing, span):
        ask = "The catalogue has no list of lengths: ask whether it is made, or set the pulleys to one that is"
        order.lack(f"Endless belt {variant.designation}, with the code {code}. {ask}", 1)
    else:
        order.add(code, 1)
    if "shaft_load" not in outputs:
        return
    profile = belt.figures.word("profile") or f"{variant.part.family.name} ({quantity(belt.pitch, LENGTH)} pitch)"
    teeth = f"{profile}, {pairing.teeth:g} teeth, for a belt {quantity(belt.width, LENGTH)} wide"
    load, torque = to_carry(outputs["shaft_load"]), quantity(outputs["torque"], TORQUE, digits=3)
    order.source(f"Driving pulley: {teeth}, with flanges. It passes {torque}, and its shaft carries {load}", 1)
    order.source(f"Idle pulley on bearings that carry {load}: {teeth}", 1)
    grip = f"at least {belt.clamp_teeth:g} teeth and holds {to_carry(outputs['tension'])}"
    order.source(f"Belt clamp for {profile}, {quantity(belt.width, LENGTH)} wide, that grips {grip}", belt.clamps)
    tension = f"Belt tensioner, to set {to_carry(outputs['pretension'])} in each strand"
    order.source(f"{tension}, with the pulleys {quantity(span, LENGTH, digits=6)} apart", 1)
    result.assume(f"a belt drive that is {100 * EFFICIENCY:g} % efficient")
    if duty.required_travel:
        result.note("The required life is not calculated for the belt, since no formula is published.")
