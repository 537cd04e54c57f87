"""Which parts go together, read both ways from the makers' combination tables and lists."""

from collections import defaultdict
from functools import lru_cache

from calc_core.catalogue import Catalogue, Json, Part
from calc_core.records import record

# An accessory fits one kind of part, and through it another: a lubricator its rollers, and so their rails.
_THROUGH = {
    ("lubricator", "roller"): "rail",
    ("rail", "roller"): "lubricator",
    ("pin", "rail"): "roller",
    ("roller", "rail"): "pin",
}


@record
class Fit:
    part: Part
    table: Json | None = None  # The combination table that lists the pair.
    value: float | None = None  # The figure in its cell.


@lru_cache(maxsize=4)
def _listed(catalogue: Catalogue) -> dict[Part, list[Fit]]:
    fits: dict[Part, list[Fit]] = defaultdict(list)

    def pair(one: str, other: str, table: Json | None = None, value: float | None = None) -> None:
        first, second = catalogue.by_designation.get(one), catalogue.by_designation.get(other)
        if first and second and first.family.shown and second.family.shown:
            fits[first].append(Fit(second, table, value))
            fits[second].append(Fit(first, table, value))

    for family in catalogue.families.values():
        for part in family.parts:
            for other in part.data.get("fits", ()):
                pair(part.designation, other)
        for table in family.data.get("combinations", ()):
            for row in table["rows"]:
                for column in table["columns"]:
                    if cell := row["cells"].get(column["key"]):
                        for other in column["parts"]:
                            pair(row["part"], other, table, None if cell is True else cell)
    return dict(fits)


def fits_of(part: Part) -> list[Fit]:
    """A pair that two tables list appears twice."""
    listed = _listed(part.family.catalogue)
    direct = listed.get(part, [])
    further = {
        second.part: None
        for first in direct
        for second in listed[first.part]
        if _THROUGH.get((part.family.kind, first.part.family.kind)) == second.part.family.kind
    }
    return sorted([*direct, *map(Fit, further)], key=lambda fit: fit.part.family.data["order"])


def fitting(part: Part, kind: str) -> list[Part]:
    """The parts of one kind that go with it, each once."""
    return list(dict.fromkeys(fit.part for fit in fits_of(part) if fit.part.family.kind == kind))
