"""The places that a roller can have on a carriage, and the load that each takes from a resultant."""

from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Work, quietly
from calc_core.guides.rollers import formulas
from calc_core.guides.rollers.stations import Load
from calc_core.mechanics.application import Resultant
from calc_core.mechanics.frame import Corner, Frame


@lru_cache(maxsize=256)  # Several seats ask for each, in every trial of that frame.
def _quiet_normal(frame: Frame, resultant: Resultant, corner: Corner) -> float:
    return frame.normal(resultant, corner, quietly)


def _normal(frame: Frame, resultant: Resultant, corner: Corner, work: Work, symbol: str = "N") -> float:
    return _quiet_normal(frame, resultant, corner) if work is quietly else frame.normal(resultant, corner, work, symbol)


class Opposed(NamedTuple):
    """One of four rollers that face each other in pairs, with their axes along Z."""

    corner: Corner
    frame: Frame
    angle: float | None  # Of its V groove.
    between: bool  # The guide lies between the rollers, not outside them.
    role: str = ""

    def load(self, resultant: Resultant, work: Work) -> Load:
        normal = _normal(self.frame, resultant, self.corner, work)
        opposite = _normal(self.frame, resultant, self.corner.opposite, work, "N_o")
        side = self.frame.side(resultant, self.corner, work)
        wedge = 0.0 if self.angle is None else work(formulas.wedge_force, N=normal, N_o=opposite, alpha=self.angle)
        # A push towards +Y presses the −Y roller on a guide between the rollers, and the +Y one on guides outside.
        pressed = (side * self.corner.y < 0) == self.between
        radial = work(formulas.radial_pressed, W=wedge, H=side) if pressed else work(formulas.radial_relieved, W=wedge)
        return Load(radial, work(formulas.axial_load, N=normal))


class Carrying(NamedTuple):
    """A roller with its axis along Y, on top of its rail (supporting) or under it (counter)."""

    corner: Corner
    frame: Frame
    role: str  # "supporting" or "counter"
    holds_sideways: bool = False  # It is a V roller on the fixed side.
    angle: float = 0

    def load(self, resultant: Resultant, work: Work) -> Load:
        terms = {"s": -1 if self.role == "supporting" else 1, "N": _normal(self.frame, resultant, self.corner, work)}
        if not self.holds_sideways:
            return Load(work(formulas.radial_from_normal, **terms), 0)
        axial = work(formulas.shared_axial, H=self.frame.side(resultant, self.corner, work))
        return Load(work(formulas.radial_fixed_side, P_a=axial, alpha=self.angle, **terms), axial)


class Sideways(NamedTuple):
    """A roller with its axis along Z, on the outer face of a flat rail."""

    corner: Corner
    frame: Frame
    role: str = "side"

    def load(self, resultant: Resultant, work: Work) -> Load:
        side = self.frame.side(resultant, self.corner, work)
        return Load(work(formulas.radial_from_side, s_y=self.corner.y, H=side), 0)


Seat = Opposed | Carrying | Sideways


def seat_name(seat: Seat) -> str:
    return f"{seat.corner.name} {seat.role}".strip()
