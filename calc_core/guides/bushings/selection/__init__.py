"""The ball bushings' part in selection."""

from calc_core.calculation.fields import Quantity
from calc_core.guides.bushings.selection import appraisal, candidates, kit, short_list, trial
from calc_core.guides.protocol import Guide, Switch
from calc_core.mechanics.shaft_supports import ENDS
from calc_core.quantities.units import ANGLE

GUIDE = Guide(
    systems=candidates.SYSTEMS,
    candidates=short_list.offered,
    trial=trial.trial,
    parts=kit.parts,
    build=kit.build,
    headings=dict.fromkeys(candidates.SYSTEMS, "Round shafts"),
    resistance=appraisal.resistance,
    appraise=appraisal.appraise,
    named=candidates.named,
    heeds=("dirty",),
    switches=(Switch("ends", "fixed", ("ends",), "both ends of the shafts fixed"),),
    fields=(
        ENDS,
        Quantity(
            "misalignment_limit",
            "Bushing misalignment allowed",
            ANGLE,
            positive=True,
            maximum=10,
            help="From the maker. It counts for every bushing that has no lower limit published.",
        ),
    ),
    checks_like={
        "rating": "life_hours",
        "load_share": "limit_load",
        "load_factor": "motion",
        "life_speed": "speed",
        "life_temperature": "temperature",
    },
)
