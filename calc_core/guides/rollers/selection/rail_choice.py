"""Which of the rails that are listed for a roller to order."""

from collections.abc import Sequence
from functools import lru_cache

from calc_core.calculation.result import Trial, meets
from calc_core.guides.rollers.life import accelerates_hard
from calc_core.guides.rollers.rails import Rail
from calc_core.mechanics.formulas.motion import mean_speed
from calc_core.mechanics.service_life import required_travel
from calc_core.quantities.display import quantity
from calc_core.quantities.units import TRAVEL
from calc_core.trials.duty import Duty

PLATED = "NW"
# The maker requires ground rails for high loads and heavy duty, and gives no figures. These are Raceway's own.
LOW_SAFETY = 2
BUSY = 1  # km of travel an hour
LONG_LIFE = 50_000  # km


@lru_cache(maxsize=4)
def heavy_duty(duty: Duty) -> str:
    """Why the duty needs ground rails, whatever the rollers; empty if it does not."""
    inputs, motion = duty.inputs, duty.application.cycle.motion
    hourly = 3.6 * mean_speed(motion.stroke or 0, motion.rate or 0)
    reasons = {
        "you ask for them": inputs.flag("ground_rails"),
        "there are shocks": inputs.word("shock") == "heavy",
        "it accelerates at more than 1 g": accelerates_hard(motion),
        f"it travels more than {quantity(BUSY, TRAVEL)} an hour": meets(hourly, ">", BUSY),
        f"it must last more than {quantity(LONG_LIFE, TRAVEL)}": meets(
            required_travel(inputs, motion, Trial()) or 0, ">", LONG_LIFE
        ),
    }
    return next((words for words, holds in reasons.items() if holds), "")


def high_load(safety: float | None) -> str:
    return f"the safety factor is below {LOW_SAFETY}" if safety is not None and meets(safety, "<", LOW_SAFETY) else ""


def rail_for(listed: Sequence[Rail], arrangement: str, track: float, *, ground: bool) -> Rail | None:
    """The lightest of the wanted finish among those that have room."""
    return min(
        listed,
        key=lambda rail: (meets(track, "<", rail.least_track(arrangement)), rail.is_ground != ground),
        default=None,
    )
