"""The profile rails' part in selection."""

from calc_core.guides.profile_rails.selection import candidates, kit, trial
from calc_core.guides.protocol import Guide

GUIDE = Guide(
    systems={candidates.SYSTEM: "Profile rails"},
    candidates=candidates.candidates,
    named=candidates.named,
    trial=trial.trial,
    parts=kit.parts,
    build=kit.build,
    resistance=kit.resistance,
    appraise=kit.appraise,
    heeds=("dirty",),
    checks_like={
        **dict.fromkeys(("load_share", "roll", "pitch", "yaw"), "limit_load"),
        "heat": "temperature",
        "joint": "length",
    },
)
