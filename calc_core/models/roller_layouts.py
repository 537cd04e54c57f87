"""How a carriage's rollers share its load."""

from dataclasses import dataclass

from calc_core.display import quantity
from calc_core.formulas import rollers
from calc_core.models.application import Resultant
from calc_core.models.frame import Corner, Frame
from calc_core.models.ratings import Ratings
from calc_core.models.roller_strength import Load
from calc_core.result import InputError, Result, Work
from calc_core.units import LENGTH


def contact_distance(roller: Ratings, wheelbase: float, track: float, *, between: bool, result: Result) -> float | None:
    """None if the roller's size is not known. Refuses a carriage whose rollers would overlap."""
    diameter, offset = roller.number("diameter"), roller.number("contact_offset")
    if offset is not None and roller.name and "contact_offset" not in roller.published:
        raise InputError("ratings.contact_offset", f"This is for Rolbloc only, not for {roller.name}. Leave it empty.")
    for name, spacing in (("track", track), ("wheelbase", wheelbase)):
        if diameter is not None and spacing <= diameter:
            size = quantity(diameter, LENGTH)
            raise InputError(name, f"The rollers would overlap: the {name} must be more than their diameter, {size}.")
    if offset is not None:
        if between and track <= 2 * offset:
            least = quantity(2 * offset, LENGTH)
            raise InputError("track", f"The rails would overlap: the track must be more than {least}.")
        return result.work(rollers.rolbloc_between if between else rollers.rolbloc_outside, l_y=track, l_h=offset)
    if diameter is None:
        return None
    return result.work(rollers.contact_between if between else rollers.contact_outside, l_y=track, D_e=diameter)


@dataclass(frozen=True)
class OpposedRoller:
    """One of four rollers that face each other in pairs, with their axes along Z."""

    corner: Corner
    roller: Ratings
    frame: Frame
    between: bool  # The guide lies between the rollers, not outside them.

    @property
    def name(self) -> str:
        return self.corner.name

    def load(self, resultant: Resultant, work: Work) -> Load:
        normal = self.frame.normal(resultant, self.corner, work)
        opposite = self.frame.normal(resultant, self.corner.opposite, work, "N_o")
        side = self.frame.side(resultant, self.corner, work)
        angle = self.roller.number("contact_angle") if self.roller.word("profile") == "v" else None
        wedge = 0.0 if angle is None else work(rollers.wedge_force, N=normal, N_o=opposite, alpha=angle)
        # A push towards +Y presses the −Y roller on a guide between the rollers, and the +Y one on guides outside.
        pressed = (side * self.corner.y < 0) == self.between
        radial = work(rollers.radial_pressed, W=wedge, H=side) if pressed else work(rollers.radial_relieved, W=wedge)
        return Load(radial, work(rollers.axial_load, N=normal))
