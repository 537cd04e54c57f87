"""A family's facts and tables, from its records."""

import math
import re
from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.codes.sizes import read_size
from calc_core.formulas.rollers import LIFE_EXPONENT
from raceway.catalogue.kinds import KINDS
from raceway.importing.amounts import rounded
from raceway.importing.columns import FIGURES, OUTLINES, PART, Column
from raceway.importing.families.drawings import drawn_key
from raceway.importing.families.rows import EXTRA, EXTRA_UNITS, Record

ROLLER_TRAVEL = 100  # km

_GENERAL = re.compile(r".*_temperature|.*_speed|oil_.*|rating_travel|misalignment_limit|contact_angle|max_length")
_FILTERS = dict.fromkeys(("dynamic_load", "radial_limit", "rated_thrust", "bore"), "min")
_FILTERS |= dict.fromkeys(("diameter", "outside_diameter", "mass_per_metre"), "max")
_SHAFT_SIZES = (Column("range", "Diameters"), Column("listed_mm", "Metric sizes"), Column("listed_in", "Inch sizes"))


def for_100_km(record: Record) -> tuple[Record, str]:
    """A roller with its ratings as the calculations take them, and a footnote if they had to be converted.

    Life goes with the inverse p-th power of the load, and a million turns are π·De km.
    """
    stated = {key: record[key] for key in ("dynamic_load", "axial_dynamic_load") if key in record}
    travel, power = record.get("rating_travel", ROLLER_TRAVEL), 1 / LIFE_EXPONENT[record["rolling_element"]]
    rated, notes = dict(record), []

    def converted(load: float, km: float) -> float:
        return rounded(math.floor(10 * load * (km / ROLLER_TRAVEL) ** power) / 10)

    if stated and travel != ROLLER_TRAVEL:
        rated |= {key: converted(load, travel) for key, load in stated.items()}
        notes.append(f"The supplier states the dynamic load for {travel:g} km. It is converted to 100 km here.")
    if "dynamic_load" not in record and {"dynamic_load_revolutions", "diameter"} <= record.keys():
        rated["dynamic_load"] = converted(record["dynamic_load_revolutions"], math.pi * record["diameter"])
        notes.append("The dynamic load for 100 km is converted from the supplier's for a million turns.")
    return rated, " ".join(notes)


def with_shaft_sizes(record: Record) -> Record:
    sizes = sorted(map(read_size, record["diameters"]), key=lambda size: size.mm)
    listed = {unit: [size.text.split()[0] for size in sizes if size.unit.symbol == unit] for unit in ("mm", "in")}
    texts = {f"listed_{unit}": f"{', '.join(each)} {unit}" for unit, each in listed.items() if each}
    if not sizes[0].equals(sizes[-1]):
        ends = (
            (sizes[0].text.split()[0], sizes[-1].text)
            if len(texts) == 1
            else (f"{sizes[0].mm:g}", f"{sizes[-1].mm:g} mm")
        )
        texts["range"] = " to ".join(ends)
    return record | texts


def facts_and_tables(kind: str, records: Sequence[Record], drawing: str | None, source: str) -> dict[str, Any]:
    """A figure that a calculation needs is null where it is not given. Any other is left out if no row gives it."""
    keys, first = KINDS[kind].keys, records[0]
    facts, ratings = [], []
    for column in FIGURES[kind]:
        values = {record.get(column.key) for record in records}
        if column.words:
            text = column.words[first[column.key]].split(",")[0]
            facts.append({**_heading(column), "value": first[column.key], "text": text, "source": source})
        elif column.key in keys and (values != {None} or keys[column.key].needed(first) or len(keys) == 1):
            if _GENERAL.fullmatch(column.key) and len(values) == 1:
                facts.append({**_heading(column), "value": values.pop(), "source": source})
            else:
                ratings.append((_rating_heading(kind, column), [record.get(column.key) for record in records]))
    sizes = [
        (_heading(column, drawn_key(drawing, column.key)), [record.get(column.key) for record in records])
        for column in (_SHAFT_SIZES if kind == "shaft" else OUTLINES.get(kind, ()))
        if kind == "shaft" or any(column.key in record for record in records)
    ]
    sizes += _extras(records)
    is_rated = kind in ("roller", "drive-nut", "bushing")
    tables = {"Ratings": ratings, "Dimensions": sizes} if is_rated else {"Dimensions": [*sizes, *ratings]}
    return {"facts": facts, "tables": [_table(title, each, records, source) for title, each in tables.items() if each]}


def _heading(column: Column, key: str = "") -> dict[str, Any]:
    key = key or column.key
    symbol = column.symbol if key == column.key or "_" in key else key
    heading = {"key": key, "symbol": symbol, "label": column.label, "unit": column.unit}
    return {name: value for name, value in heading.items() if value}


def _rating_heading(kind: str, column: Column) -> dict[str, Any]:
    heading = _heading(column) | ({"filter": _FILTERS[column.key]} if column.key in _FILTERS else {})
    if kind == "roller" and column.key in ("dynamic_load", "axial_dynamic_load"):
        heading["label"] += " for 100 km"
    return heading


def _extras(records: Sequence[Record]) -> Iterator[tuple[dict[str, Any], list[Any]]]:
    """Under keys that no calculation or drawing reads. A column that is not all positive numbers is text."""
    names = dict.fromkeys(key for record in records for key in record if key.startswith(EXTRA))
    for count, name in enumerate(names, 1):
        heading, values = {"key": f"extra_{count}", "label": name[1:]}, [record.get(name) for record in records]
        label, _, unit = name[1:].removesuffix(")").rpartition(" (")
        if any(isinstance(value, str) or value <= 0 for value in values if value is not None):
            values = [value if value is None else str(value) for value in values]
        elif label and unit in EXTRA_UNITS:
            heading |= {"label": label, "unit": unit}
        yield heading, values


def _table(
    title: str, columns: Sequence[tuple[dict[str, Any], list[Any]]], records: Sequence[Record], source: str
) -> dict[str, Any]:
    rows = [
        {"part": record[PART], **{heading["key"]: values[at] for heading, values in columns}}
        for at, record in enumerate(records)
    ]
    headings = [heading for heading, _ in columns]
    return {"id": title.lower(), "title": title, "source": source, "columns": headings, "rows": rows}
