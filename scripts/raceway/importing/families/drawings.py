"""Which schematic a family's figures suffice for."""

from collections.abc import Collection

from calc_core.publishing.family_table import FamilyTable
from raceway.kinds import TABLES

_LETTERS = {name: drawn.letters for table in TABLES.values() for name, drawn in table.drawings}


def choose_drawing(table: FamilyTable, profile: str | None, rows: Collection[Collection[str]]) -> str | None:
    """The fullest that some row has all the keys for."""
    every = {key for row in rows for key in row}
    for name, drawn in table.drawings:
        clashes = ({*drawn.letters.values()} - {*drawn.letters}) & every
        if profile in drawn.profiles and not clashes and any({*drawn.needs.split()} <= {*row} for row in rows):
            return name
    return None


def drawn_key(drawing: str | None, key: str) -> str:
    return _LETTERS.get(drawing or "", {}).get(key, key)


def stated_key(drawing: str | None, key: str) -> str:
    return next((stated for stated, drawn in _LETTERS.get(drawing or "", {}).items() if drawn == key), key)
