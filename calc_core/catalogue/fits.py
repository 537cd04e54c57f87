"""Which parts go together, read both ways from the makers' combination tables and lists."""

from collections import defaultdict
from functools import lru_cache

from calc_core.catalogue.parts import Catalogue, Family, Json, Part
from calc_core.quantities.records import record


@record
class Fit:
    part: Part
    table: Json | None = None  # The combination table that lists the pair.
    value: float | None = None  # The figure in its cell.


def within_reach(family: Family) -> dict[str, Part]:
    """By designation, parts among which are all that the family's can fit, directly or through others."""
    return _circle(family.catalogue, family.head.get("circle"))


@lru_cache(maxsize=32)
def _circle(catalogue: Catalogue, name: str | None) -> dict[str, Part]:
    """In a browser, families that name each other's parts share a ``circle``, so that no other has to be loaded."""
    families = (family for family in catalogue.families.values() if family.head.get("circle") == name)
    return {part.designation: part for family in families for part in family.parts}


@lru_cache(maxsize=32)
def _listed(catalogue: Catalogue, circle: str | None) -> dict[Part, list[Fit]]:
    fits: dict[Part, list[Fit]] = defaultdict(list)
    parts = _circle(catalogue, circle)

    def pair(one: str, other: str, table: Json | None = None, value: float | None = None) -> None:
        first, second = parts.get(one), parts.get(other)
        if first and second and first.family.shown and second.family.shown:
            fits[first].append(Fit(second, table, value))
            fits[second].append(Fit(first, table, value))

    for family in dict.fromkeys(part.family for part in parts.values()):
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
    family = part.family
    listed, reaches = _listed(family.catalogue, family.head.get("circle")), family.catalogue.kind(family.kind).reaches
    direct = listed.get(part, [])
    further = {
        second.part: None
        for first in direct
        for second in listed[first.part]
        if (first.part.family.kind, second.part.family.kind) == reaches
    }
    return sorted([*direct, *map(Fit, further)], key=lambda fit: fit.part.family.data["order"])


def fitting(part: Part, kind: str) -> list[Part]:
    """The parts of one kind that go with it, each once."""
    return list(dict.fromkeys(fit.part for fit in fits_of(part) if fit.part.family.kind == kind))
