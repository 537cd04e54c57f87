"""The drive nuts' part in selection: as the axis's drive, and as a table under an axis of guides alone."""

from calc_core.drives.rolling_ring.selection.drive import DRIVE
from calc_core.drives.rolling_ring.selection.listing import LISTING

__all__ = ["DRIVE", "LISTING"]
