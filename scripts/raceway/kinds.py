"""What the technologies tell the tools. A tool asks here for what differs between kinds, and names none."""

from calc_core import technologies
from calc_core.publishing.family_table import FamilyTable
from calc_core.publishing.handbook import Handbook
from calc_core.publishing.kinds import Publication, RatingsSheet

_MODULES = [technologies.module(folder, "publishing") for folder in technologies.FOLDERS]

KINDS: dict[str, Publication] = {name: each for module in _MODULES for name, each in module.PUBLICATIONS.items()}
HANDBOOKS: list[Handbook] = [module.HANDBOOK for module in _MODULES if hasattr(module, "HANDBOOK")]
SCHEMATICS = {name: draw for kind in KINDS.values() for name, draw in kind.schematics.items()}
# The kinds that can be imported, and those whose ratings can.
TABLES: dict[str, FamilyTable] = dict(
    sorted(((name, kind.table) for name, kind in KINDS.items() if kind.table), key=lambda entry: entry[1].order)
)
RATED: dict[str, RatingsSheet] = dict(
    sorted(((name, kind.ratings) for name, kind in KINDS.items() if kind.ratings), key=lambda entry: entry[1].order)
)

assert KINDS.keys() == technologies.KINDS.keys(), "Each kind that a technology declares needs its Publication."
