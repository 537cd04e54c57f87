"""Lead screws in an axis: each nut on its own screw."""

import math
from typing import Any

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.drives.lead_screws.calculators.lead_screw import LEAD_SCREW
from calc_core.drives.lead_screws.choice import FIGURES, RATINGS
from calc_core.drives.lead_screws.screw import journals
from calc_core.drives.lead_screws.selection.screening import FIELDS, Setting, candidates, stand_for
from calc_core.drives.protocol import Drive, DriveCandidate, Layout
from calc_core.mechanics.screw_shaft import ENDS, coupling_seat
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH, ROTATION
from calc_core.trials.drive_duty import DriveDuty
from calc_core.trials.order import Order, to_carry
from calc_core.trials.outcome import Outcome
from calc_core.trials.protocol import Appraisal

ScrewOutcome = Outcome[DriveCandidate]
_BLANK = dict.fromkeys(field.name for field in FIGURES)


def _length(setting: Setting) -> int:
    return math.ceil(setting.span + journals(setting.pair.diameter))


def trial(candidate: DriveCandidate, duty: DriveDuty) -> ScrewOutcome:
    setting: Setting = candidate.own
    own: dict[str, Any] = {
        "nut": setting.pair.nut,
        "screw": setting.pair.screw,
        "span": setting.span,
        "length": _length(setting),
        "ends": setting.ends,
        "ratings": Inputs(_BLANK | setting.entered, frozenset(setting.entered), RATINGS.name),
    }
    return Outcome(candidate, duty, LEAD_SCREW, own, duty.attempt(LEAD_SCREW, own))


def parts(outcome: ScrewOutcome, order: Order, _result: Result) -> None:
    setting: Setting = outcome.candidate.own
    pair, figures = setting.pair, outcome.result.outputs
    key = grammar_of(pair.screw.part)
    length = f"{_length(setting)} mm" if key.is_description else str(_length(setting))
    order.add(pair.nut.designation, 1)
    order.add(key.write(key.usual_values(pair.screw.part) | {"length": length}), 1)
    if "screw_speed" in figures:
        turning = (
            f"on a journal of less than {quantity(pair.root or pair.diameter, LENGTH)}, at "
            f"{quantity(figures['screw_speed'], ROTATION, digits=3)}"
        )
        thrust = to_carry(figures["peak_force"])
        order.lack(f"Fixed end bearing for {thrust} along the screw, {turning}", 1 + (setting.ends == "fixed"))
        if setting.ends != "fixed":
            order.lack(f"Simple end bearing, {turning}", 1)
        holds = "Bracket for the flange of" if pair.is_flanged else "Housing that holds and locks"
        order.source(f"{holds} {pair.nut.designation}, for {thrust}", 1)
    seat = f", whose seat is {quantity(coupling_seat(pair.root), LENGTH)} across" if pair.root else ""
    apart = quantity(setting.span, LENGTH, digits=6)
    order.source(f"Machining of the lead screw's ends, for bearings {apart} apart and the coupling{seat}", 1)


def layout(outcome: ScrewOutcome) -> Layout:
    setting: Setting = outcome.candidate.own
    root = setting.pair.root
    return Layout("shaft", setting.span, setting.pair.diameter, root and coupling_seat(root))


def describe(outcome: ScrewOutcome) -> str:
    setting: Setting = outcome.candidate.own
    pair = setting.pair
    return f"{pair.diameter:g} × {pair.lead:g} mm on {pair.screw.designation}, {ENDS.options[setting.ends].lower()}"


def appraise(outcome: ScrewOutcome) -> Appraisal:
    lost = 100 * (1 - outcome.candidate.transmission.efficiency)
    return Appraisal(("simple and quiet",), (f"loses {lost:.0f} % of the power to friction", "wear is not calculated"))


DRIVE = Drive(
    name="lead-screw",
    title="Lead screw",
    calculator=LEAD_SCREW,
    candidates=candidates,
    trial=trial,
    parts=parts,
    layout=layout,
    describe=describe,
    stand_for=lambda outcome: stand_for(outcome.candidate.own.pair),
    appraise=appraise,
    fields=FIELDS,
    heeds=("hours_per_year",),
)
