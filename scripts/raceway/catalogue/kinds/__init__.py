"""What each kind of family must hold. A new kind is a module here, an entry below and a name in the schema."""

from raceway.catalogue.kinds.accessories import LUBRICATOR, PIN
from raceway.catalogue.kinds.bushing import BUSHING, SLIDE
from raceway.catalogue.kinds.drive_nut import DRIVE_NUT
from raceway.catalogue.kinds.kind import Kind
from raceway.catalogue.kinds.rail import RAIL
from raceway.catalogue.kinds.roller import ROLLER
from raceway.catalogue.kinds.shaft import SHAFT, SUPPORT

KINDS: dict[str, Kind] = {
    "roller": ROLLER,
    "rail": RAIL,
    "lubricator": LUBRICATOR,
    "pin": PIN,
    "drive-nut": DRIVE_NUT,
    "shaft": SHAFT,
    "support": SUPPORT,
    "bushing": BUSHING,
    "slide": SLIDE,
}
