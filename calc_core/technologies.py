"""The one list of the technologies. Nothing else outside a technology's folder names it.

A folder's ``__init__`` declares its ``KINDS`` and the names of its ``CALCULATORS``, and every page loads that much.
The rest is imported when it is asked for: ``calculators.<name>``, ``selection`` and ``publishing``.
"""

from importlib import import_module
from types import ModuleType

from calc_core.catalogue.kinds import Kind

FOLDERS = (
    "guides.rollers",
    "guides.profile_rails",
    "guides.bushings",
    "drives.screws",
    "drives.lead_screws",
    "drives.racks",
    "drives.belts",
    "drives.rolling_ring",
    "motors",
)


def module(folder: str, *names: str) -> ModuleType:
    """A technology's package, or a module within it."""
    return import_module(".".join(("calc_core", folder, *names)))


KINDS: dict[str, Kind] = {kind.name: kind for folder in FOLDERS for kind in module(folder).KINDS}
FOLDER_OF_KIND: dict[str, str] = {kind.name: folder for folder in FOLDERS for kind in module(folder).KINDS}
FOLDER_OF_CALCULATOR: dict[str, str] = {name: folder for folder in FOLDERS for name in module(folder).CALCULATORS}
