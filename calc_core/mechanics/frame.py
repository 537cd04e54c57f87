"""The four corners of a carriage, and the share of a resultant that each takes."""

from typing import NamedTuple

from calc_core.calculation.fields import Quantity
from calc_core.calculation.result import Work
from calc_core.mechanics.application import Resultant
from calc_core.mechanics.formulas import statics
from calc_core.quantities.units import LENGTH

SPACING = (
    Quantity(
        "wheelbase",
        "Wheelbase",
        LENGTH,
        symbol="l_x",
        required=True,
        positive=True,
        machine_size=True,
        help="Along the travel.",
    ),
    Quantity(
        "track",
        "Track",
        LENGTH,
        symbol="l_y",
        required=True,
        positive=True,
        machine_size=True,
        help="Across it, centre to centre.",
    ),
)


class Corner(NamedTuple):
    name: str
    x: int  # The signs of its position.
    y: int

    @property
    def opposite(self) -> "Corner":
        """The other corner of its pair, across the travel."""
        return CORNERS[CORNERS.index(self) ^ 1]


# Front is +X and left is +Y: as seen travelling out, with Z up.
CORNERS = (
    Corner("Front left", 1, 1),
    Corner("Front right", 1, -1),
    Corner("Rear left", -1, 1),
    Corner("Rear right", -1, -1),
)


class Frame(NamedTuple):
    wheelbase: float
    contact_distance: float

    def normal(self, load: Resultant, corner: Corner, work: Work, symbol: str = "N") -> float:
        formula = statics.corner_load.named(f"Normal load, {corner.name.lower()}", symbol)
        size = {"l_x": self.wheelbase, "l_c": self.contact_distance}
        return work(formula, R_z=load.z, M_x=load.roll, M_y=load.pitch, **size, s_x=corner.x, s_y=corner.y)

    def side(self, load: Resultant, corner: Corner, work: Work) -> float:
        formula = statics.side_load.named(f"Side load on the {'front' if corner.x > 0 else 'rear'} pair")
        return work(formula, R_y=load.y, M_z=load.yaw, l_x=self.wheelbase, s_x=corner.x)
