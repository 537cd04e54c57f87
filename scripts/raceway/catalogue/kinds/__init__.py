"""What each kind of family must hold. A new kind is a module here, an entry below and a name in the schema."""

from raceway.catalogue.kinds.accessories import LUBRICATOR, PIN
from raceway.catalogue.kinds.kind import Kind
from raceway.catalogue.kinds.rail import RAIL
from raceway.catalogue.kinds.roller import ROLLER

KINDS: dict[str, Kind] = {"roller": ROLLER, "rail": RAIL, "lubricator": LUBRICATOR, "pin": PIN}
