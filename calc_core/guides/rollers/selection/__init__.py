"""The rollers' part in selection."""

from dataclasses import replace

from calc_core.calculation.fields import Flag
from calc_core.calculation.result import Sketch
from calc_core.guides.protocol import Guide
from calc_core.guides.rollers.calculators.roller import TRACK_HARDNESS
from calc_core.guides.rollers.layouts import ARRANGEMENT, FIXED_SIDE
from calc_core.guides.rollers.selection import appraisal, candidates, kit, short_list, trial
from calc_core.guides.rollers.selection.sets import FOLLOWERS, SYSTEMS
from calc_core.guides.rollers.shapes.carriage import CarriageShape
from calc_core.trials.duty import Duty

_NOMINAL = 100  # mm


def _outline(duty: Duty) -> Sketch:
    """Where a spacing is left blank the other stands for it, as a carriage must have some size to be drawn."""
    wheelbase, track = duty.wheelbase or duty.track or _NOMINAL, duty.track or duty.wheelbase or _NOMINAL
    return CarriageShape(duty.application, wheelbase, track, 0.85 * track, min(wheelbase, track) / 7, "between").sketch


GUIDE = Guide(
    systems=SYSTEMS,
    candidates=candidates.candidates,
    trial=trial.trial,
    parts=kit.parts,
    build=kit.build,
    headings=dict.fromkeys(SYSTEMS, "Guide rollers") | {FOLLOWERS: "Cam followers"},
    resistance=appraisal.resistance,
    appraise=appraisal.appraise,
    named=short_list.named,
    heeds=("corrosive", "dirty", "shock"),
    state=trial.state_overload,
    outline=_outline,
    fields=(
        replace(ARRANGEMENT, label="V rails", options=dict(list(ARRANGEMENT.options.items())[:2])),
        FIXED_SIDE,
        Flag("ground_rails", "Ground V rails", help="For accuracy. High loads and heavy duty get them anyway."),
        replace(TRACK_HARDNESS, label="Hardness of the cam followers' track", help="If empty, 40 HRC."),
    ),
    checks_like={"rpm": "speed", "track_load": "limit_load", "viton_seals": "temperature", "stainless": "corrosion"},
)
