"""What a family of timing belts must hold."""

import math
import re
from collections.abc import Iterator
from itertools import pairwise

from calc_core.catalogue.curves import Curve
from calc_core.catalogue.parts import Json
from calc_core.drives.belts.tables import LEAST_PULLEY, RATED_TORQUE, REDUCED_LIFE, TOOTH_FORCE
from calc_core.publishing.files import CatalogueFiles, FamilyFile, is_number
from calc_core.publishing.problem import Problem, shown
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

_FORCE = Key(("N", "lbf"))
# For each table that is read: the pattern of its first column's key, and that column's units.
_TABLES = {
    TOOTH_FORCE: ("tooth_force", ("N/cm",)),
    RATED_TORQUE: (r"z[1-9]\d*", ("N·m", "lbf·in")),
    LEAST_PULLEY: ("min_teeth", (None,)),
    REDUCED_LIFE: ("speed", ("rpm",)),
}
_RISING = ("allowable_tension", "working_tension", "spring_rate", "mass_per_metre", "width_factor")


def _stretches_little(allowable: float, spring_rate: float) -> str:
    strain = 100 * allowable / spring_rate
    return "" if 0.05 <= strain <= 3 else f"it would stretch the belt by {strain:.2g} %, and 0.05 to 3 % is possible"


def _weighs_like_a_belt(mass: float, width: float, pitch: float) -> str:
    """In kg/m for each mm of width and of pitch. Those that are published lie between 0.0004 and 0.001."""
    share = mass / width / pitch
    return "" if 0.0001 <= share <= 0.004 else f"{mass:g} is not possible for a belt of this width and pitch"


def _carries_like_a_tooth(curve: str, pitch: float) -> str:
    """The published ones are 0.8 to 7.4 N/cm for each mm of pitch."""
    force = max(force for _, force in Curve.read(curve).points)
    return "" if force <= 25 * pitch else f"{force:g} N/cm is too much for one tooth. Is it for the whole belt?"


def _has_a_length(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    segment: Json = next((each for each in family.data["code"]["segments"] if each["name"] == "length"), {})
    if "measure" not in segment and segment.get("number", {}).get("unit") != "mm":
        yield family.problem("a belt needs this segment, as a measure or a number in mm", column="code/length")


def _torques_have_a_pulley(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    for part, figures in family.figures.items():
        if figures.get("torque_curve") and not figures.get("curve_teeth"):
            yield family.problem(
                "it must be given with a curve of torques, which is for one pulley", part, "curve_teeth"
            )


def _wider_is_stronger(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    for (_, narrow), (part, wide) in pairwise(family.figures.items()):
        for key in _RISING if narrow["pitch"] == wide["pitch"] and narrow["width"] < wide["width"] else ():
            if narrow.get(key) and wide.get(key) and wide[key] <= narrow[key]:
                yield family.problem(f"{wide[key]:g} must be more than the narrower belt's {narrow[key]:g}", part, key)


def _tables_can_be_read(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    for table in (each for each in family.references if each["id"] in _TABLES):
        fault = _shape_fault(table) or next(_order_faults(table, family.facts.get("pitch")), "")
        if fault:
            yield family.problem(fault, column=table["id"])
        elif table["id"] == RATED_TORQUE and not all(each.get("width_factor") for each in family.figures.values()):
            yield family.problem("every belt needs one, with a table of rated torques", column="width_factor")


def _shape_fault(table: Json) -> str:
    key, units = _TABLES[table["id"]]
    for column in table["columns"][: None if table["id"] == RATED_TORQUE else 1]:
        if not re.fullmatch(key, column["key"]) or column.get("unit") not in units:
            wanted = "z and the teeth" if table["id"] == RATED_TORQUE else key
            return f"column {shown(column['key'])} must have the key {wanted}, and the unit {units[0] or 'left out'}"
    names = [row["name"] for row in table["rows"]]
    if not all(re.fullmatch(r"\d{1,9}", name) for name in names) or any(int(a) >= int(b) for a, b in pairwise(names)):
        return "the rows' names must be whole numbers that rise"
    cells = (cell for row in table["rows"] for key, cell in row.items() if key != "name" and cell is not None)
    return "" if all(is_number(cell) and cell > 0 for cell in cells) else "every cell must be positive or null"


def _order_faults(table: Json, pitch: float | None) -> Iterator[str]:
    rows, keys = table["rows"], [column["key"] for column in table["columns"]]
    if table["id"] in (TOOTH_FORCE, RATED_TORQUE):
        for key in keys:
            for slow, fast in pairwise(row for row in rows if row.get(key)):
                if fast[key] > slow[key]:
                    yield f"{key} must not rise with the speed, as it does at {fast['name']} rpm"
    if table["id"] == RATED_TORQUE:
        if any(int(a[1:]) >= int(b[1:]) for a, b in pairwise(keys)):
            yield "the columns must be in the order of their teeth"
        for row in rows:
            if any(a >= b for a, b in pairwise(row[key] for key in keys if row.get(key))):
                yield f"the torque must rise with the teeth at {row['name']} rpm"
    if table["id"] == LEAST_PULLEY and pitch:
        for row in (row for row in rows if row.get("pitch_diameter") and row.get("min_teeth")):
            if abs(row["pitch_diameter"] - row["min_teeth"] * pitch / math.pi) > 0.02:
                yield f"the pitch diameter at {row['name']} rpm is not teeth × pitch / π"


BELT_RULES = Rules(
    keys={
        "pitch": Key(("mm",), needed=always, essential=True),
        "width": Key(("mm",), needed=always, essential=True),
        "supplied_as": Key(words=("open", "endless"), needed=always, essential=True, fact=True),
        "tooth_curve": Key(curve=True),
        "torque_curve": Key(curve=True),
        "curve_teeth": Key(),
        "width_factor": Key(),
        **dict.fromkeys(("allowable_tension", "welded_tension", "breaking_load", "spring_rate"), Key(("N",))),
        **dict.fromkeys(("working_tension", "installation_tension", "deflection_constant"), _FORCE),
        "mass_per_metre": Key(("kg/m",)),
        "mass_factor": Key(),
        "pitch_error": Key(("mm/m",)),
        **dict.fromkeys(("min_teeth", "min_teeth_back_bending", "clamp_teeth"), Key()),
        "min_back_idler": Key(("mm",)),
        "max_speed": Key(("m/s",)),
        "min_temperature": Key(("°C",), signed=True),
        "max_temperature": Key(("°C",), signed=True),
    },
    relations=(
        below("allowable_tension", "breaking_load"),
        below("welded_tension", "allowable_tension"),
        at_most("min_teeth", "min_teeth_back_bending"),
        below("min_temperature", "max_temperature"),
        Relation(("allowable_tension", "spring_rate"), _stretches_little),
        Relation(("mass_per_metre", "width", "pitch"), _weighs_like_a_belt),
        Relation(("tooth_curve", "pitch"), _carries_like_a_tooth),
    ),
    rules=(_has_a_length, _torques_have_a_pulley, _wider_is_stronger, _tables_can_be_read),
)
