"""The rollers' part in selection."""

from dataclasses import replace

from calc_core.calculation.fields import Flag
from calc_core.calculation.result import Sketch
from calc_core.guides.protocol import Guide
from calc_core.guides.rollers.layouts import ARRANGEMENT, FIXED_SIDE
from calc_core.guides.rollers.selection import candidates, kit, trial
from calc_core.guides.rollers.shapes.carriage import CarriageShape
from calc_core.trials.duty import Duty


def _outline(duty: Duty) -> Sketch:
    wheelbase, track = duty.inputs.number("wheelbase"), duty.inputs.number("track")
    return CarriageShape(duty.application, wheelbase, track, 0.85 * track, min(wheelbase, track) / 7, "between").sketch


GUIDE = Guide(
    systems=candidates.SYSTEMS,
    candidates=candidates.candidates,
    trial=trial.trial,
    parts=kit.parts,
    build=kit.build,
    headings=dict.fromkeys(candidates.SYSTEMS, "Guide rollers"),
    heeds=("corrosive", "dirty", "shock"),
    state=trial.state_overload,
    outline=_outline,
    fields=(
        replace(ARRANGEMENT, label="V rails", options=dict(list(ARRANGEMENT.options.items())[:2])),
        FIXED_SIDE,
        Flag("ground_rails", "Ground V rails", help="For accuracy. High loads and heavy duty get them anyway."),
    ),
    checks_like={"rpm": "speed", "viton_seals": "temperature", "stainless": "corrosion"},
)
