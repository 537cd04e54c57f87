"""A family's tables by speed and pulley. They are read between their entries, and never beyond them."""

from bisect import bisect_left
from collections.abc import Sequence
from functools import lru_cache

from calc_core.catalogue.parts import Family
from calc_core.quantities.records import entity
from calc_core.quantities.units import table_unit

TOOTH_FORCE, RATED_TORQUE, LEAST_PULLEY, REDUCED_LIFE = "tooth-force", "rated-torque", "least-pulley", "reduced-life"
_ROUNDING = 1 + 1e-9

Line = tuple[Sequence[float], Sequence[float | None]]  # Rising places, and the figure at each.


@entity
class Tables:
    tooth_force: Line | None = None  # By speed.
    pulleys: Sequence[float] = ()  # The teeth of each line of torques.
    torques: Sequence[Line] = ()
    least_teeth: Line | None = None  # Up to each speed.
    shaded: Line | None = None  # By teeth: the highest tabled speed with a reduced life.
    source: str = ""

    def force(self, rpm: float) -> float | None:
        return self.tooth_force and _read(self.tooth_force, rpm)

    def torque(self, teeth: float, rpm: float) -> float | None:
        if not self.pulleys or teeth < self.pulleys[0]:
            return None
        at = max(0, bisect_left(self.pulleys, teeth) - 1)
        return _read((self.pulleys[at : at + 2], [_read(line, rpm) for line in self.torques[at : at + 2]]), teeth)

    def least_pulley(self, rpm: float) -> float | None:
        speeds, teeth = self.least_teeth or ((), ())
        at = bisect_left(speeds, rpm / _ROUNDING)
        return teeth[at] if at < len(teeth) else None

    def shortens_life(self, teeth: float, rpm: float) -> bool:
        """Whether any torque that is read for this pulley and speed is shaded."""
        if not (self.shaded and self.torques):
            return False
        pulleys, limits = self.shaded
        limit, speeds = limits[max(0, bisect_left(pulleys, teeth + 0.5) - 1)], self.torques[0][0]
        return speeds[max(0, bisect_left(speeds, rpm * _ROUNDING) - 1)] <= (limit or 0)


NO_TABLES = Tables()


def _read(line: Line, place: float) -> float | None:
    """Before the first entry, that one holds: no rating falls as the speed does."""
    places, figures = line
    at = bisect_left(places, place / _ROUNDING)
    if at == len(places):
        return None
    if at == 0 or place >= places[at]:
        return figures[at]
    before, after = figures[at - 1], figures[at]
    if before is None or after is None:
        return None
    return before + (after - before) * (place - places[at - 1]) / (places[at] - places[at - 1])


@lru_cache(maxsize=256)
def tables_of(family: Family) -> Tables:
    found = {table["id"]: table for table in family.data.get("references", ())}

    def lines(name: str) -> dict[str, Line]:
        rows, columns = (found[name][key] for key in ("rows", "columns")) if name in found else ((), ())
        places = [float(row["name"]) for row in rows]
        units = {column["key"]: table_unit(column.get("unit", "")) for column in columns}
        return {k: (places, [row[k] and unit.to_standard(row[k]) for row in rows]) for k, unit in units.items()}

    torques, rated = lines(RATED_TORQUE), found.get(TOOTH_FORCE) or found.get(RATED_TORQUE)
    return Tables(
        lines(TOOTH_FORCE).get("tooth_force"),
        [float(key[1:]) for key in torques],
        list(torques.values()),
        lines(LEAST_PULLEY).get("min_teeth"),
        lines(REDUCED_LIFE).get("speed"),
        family.catalogue.cite(rated["source"]) if rated else "",
    )
