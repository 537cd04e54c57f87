"""The rails that a roller runs on, and the room that two of them take."""

from functools import lru_cache

from calc_core.catalogue import Part
from calc_core.display import quantity
from calc_core.fits import Fit, fits_of
from calc_core.records import record
from calc_core.result import InputError, meets
from calc_core.units import LENGTH

FAR_APART = 600  # mm. The maker gives no distance from which one side should float; this is Raceway's own.


@record
class Rail:
    part: Part
    holes: str  # The suffix that the maker's layout asks for, if it does.
    offset: float | None  # From its base to the axis of a V roller.

    @property
    def is_ground(self) -> bool:
        return self.part.code.get("finish") == "M"

    def least_track(self, arrangement: str) -> float:
        """V rails between the rollers stand back to back. Flat ones may lie on either side, so the wider counts."""
        if arrangement == "flat":
            return max(self.part.number("h") or 0, self.part.number("S") or 0)
        return 2 * self.offset if arrangement == "between" and self.offset else 0


@lru_cache(maxsize=1024)
def rails_for(roller: Part) -> tuple[Rail, ...]:
    """Those listed for it, the lightest first."""
    listed: dict[Part, Rail] = {}
    for fit in fits_of(roller):
        if fit.part.family.kind == "rail":
            holes = fit.table.get("holes", "") if fit.table else ""
            listed.setdefault(fit.part, Rail(fit.part, holes, _offset(roller, fit)))
    return tuple(sorted(listed.values(), key=lambda rail: rail.part.number("mass_per_metre") or 0))


def _offset(roller: Part, fit: Fit) -> float | None:
    groove, point = roller.number("T"), fit.part.number("H")
    return groove + point if groove and point else fit.value


def refuse_overlapping_rails(roller: Part, arrangement: str, track: float) -> None:
    slimmest = min(rails_for(roller), key=lambda rail: rail.least_track(arrangement), default=None)
    if slimmest and meets(track, "<", least := slimmest.least_track(arrangement)):
        pair = f"two {slimmest.part.designation} {'side by side' if arrangement == 'flat' else 'back to back'}"
        raise InputError("track", f"The rails would overlap: {pair} need a track of {quantity(least, LENGTH)}.")
