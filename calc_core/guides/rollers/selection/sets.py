"""A set of rollers to try, and the overload factor that it is tried with."""

from collections.abc import Mapping
from functools import cached_property

from calc_core.catalogue.codes.variants import Variant
from calc_core.guides.protocol import GuideCandidate
from calc_core.guides.rollers.choice import axle_bore, eccentric_form
from calc_core.guides.rollers.followers.checks import OVERLOAD
from calc_core.guides.rollers.layouts import Rollers
from calc_core.guides.rollers.life import HARD_OVERLOAD, accelerates_hard
from calc_core.guides.rollers.rails import Rail
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty

FOLLOWERS = "followers"
SYSTEMS = {
    "v": "V rails, 4 rollers",
    "floating": "4 V rails, 8 rollers, one side floating",
    "flat": "Flat rails, 12 rollers",
    FOLLOWERS: "Hardened flat tracks, 12 followers",
}
_OVERLOAD = {"steady": 1.2, "varying": 1.5, "light": 2.0, "heavy": 4.0}  # The top of Nadella's range of f_w for each.
_MOST_FOR_FOLLOWERS = float(OVERLOAD["heavy shock"][1])  # Below that, THK's ranges agree with Nadella's.


@entity
class RollerSet(GuideCandidate):
    rails: tuple[Rail, ...] = ()  # Those listed for it, the lightest first.
    floating: Variant | None = None

    @property
    def rated(self) -> list[Variant]:
        return [each for each in (self.main, self.floating) if each]

    @property
    def sizes(self) -> Mapping[str, float]:
        """A follower's number is its stud or its bore, so that is shown too."""
        inner = {"Stud Ø": self.main.number("d1"), "Bore": self.main.number("D_i")} if self.system == FOLLOWERS else {}
        return {"Outside Ø": self.size, **{label: size for label, size in inner.items() if size}}

    @cached_property
    def lacks_eccentric(self) -> bool:
        return not all(map(eccentric_form, self.rated))

    @cached_property
    def mounts_directly(self) -> bool:
        """It needs no axles or adjusters."""
        return not (self.lacks_eccentric or any(axle_bore(each.part) for each in self.rated))

    @cached_property
    def codes(self) -> dict[str, str]:
        """Its parts as a request names them."""
        return dict(zip(("roller", "floating_roller"), (each.name for each in self.rated), strict=False))

    @cached_property
    def fitted(self) -> dict[tuple[object, ...], Rollers]:
        """Its rollers with their figures, by the inputs that choose them, kept from one duty to the next."""
        return {}


def overload_by_running(system: str, duty: Duty) -> float:
    factor = _OVERLOAD[duty.inputs.word("shock")]
    return min(factor, _MOST_FOR_FOLLOWERS) if system == FOLLOWERS else factor


def overload(system: str, duty: Duty) -> float:
    factor = overload_by_running(system, duty)
    return max(factor, HARD_OVERLOAD) if accelerates_hard(duty.application.cycle.motion) else factor
