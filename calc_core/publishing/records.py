"""A row of an imported family, by key and in the catalogue's units, and what its order code is made from."""

import re
from collections.abc import Sequence
from typing import Any

from calc_core.publishing.columns import PART

Record = dict[str, Any]
SegmentData = dict[str, Any]  # As a family's file has it.

_DESIGNATION = re.compile(r"([0-9]{0,3}[A-Z]+)([ -]?)([A-Z0-9]+(?:[ ./-][A-Z0-9]+)*)")
_DASHES = str.maketrans("‐‑–—−", "-----")
_NOT_LISTED = "The supplier's table does not list it for this size."


class RowError(ValueError):
    """A fault that only the family as a whole shows."""

    def __init__(self, record: Record, key: str, message: str) -> None:
        super().__init__(message)
        self.part, self.key = record[PART], key


def parted(designation: str) -> tuple[str, str, str] | None:
    """Prefix, separator and size."""
    match = _DESIGNATION.fullmatch(designation)
    return (match[1], match[2], match[3]) if match and (match[2] or match[3][0].isdigit()) else None


def capitals(text: str) -> str:
    return re.sub(r" ?- ?", "-", text.upper().translate(_DASHES))


def choice_for(text: str, meaning: str, owners: Sequence[str], records: Sequence[Record]) -> dict[str, Any]:
    """A choice of a segment, which only its ``owners`` can have."""
    limit = {"only_for": list(owners), "reason": _NOT_LISTED} if len(owners) < len(records) else {}
    return {"text": text, "meaning": meaning, **limit}


def rounded(value: float) -> float:
    """Without the noise of a conversion; and a whole number is written as one."""
    value = float(f"{value:.12g}")
    return int(value) if value.is_integer() else value
