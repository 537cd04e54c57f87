"""Figures that the sources do not publish, from rows to ``figures.json``."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.codes.variants import Variant, identify, standard
from calc_core.catalogue.parts import Catalogue, Json, Part
from calc_core.publishing.columns import PART, Column
from calc_core.quantities.display import number, with_unit
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import INCH
from raceway.edition.figures import FIGURES, entry_name, is_ordered_by_bore, is_published, open_keys
from raceway.importing import columns
from raceway.importing.draft import Draft, compare
from raceway.importing.table import Line, Table
from raceway.kinds import KINDS

_AGREEMENT = 0.005  # A published figure, rounded in another unit, is still that figure.


def import_ratings(tables: Sequence[Table], draft: Draft, catalogue: Catalogue) -> None:
    """Each cell is a figure of its own, so an empty one says nothing."""
    earlier = {identity(each): each for each in draft.entries(FIGURES)}
    figures = {} if draft.replacing else dict(earlier)
    named: dict[object, Line] = {}
    for line in (line for table in tables for line in table.lines):
        for cell, entry in _entries(line, draft, catalogue):
            if (other := named.setdefault(key := identity(entry), line)) != line:
                line.fault(cell, f"This figure of {entry_name(entry)} is given twice: also in {other.place('')}.")
                continue
            figures[key] = entry
            draft.origins[FIGURES, entry_name(entry), entry["key"]] = line
    draft.put(FIGURES, list(figures.values()))
    changes = compare("Ratings", earlier, figures, named, lambda each: f"{entry_name(each)}, {_noun(each)}")
    draft.report.changes.append(changes)


def _noun(entry: Json) -> str:
    value = entry["value"] if isinstance(entry["value"], str) else f"{entry['value']:g}"
    return f"{entry['key'].replace('_', ' ')} = {value} {entry.get('unit', '')}".strip()


def identity(entry: Json) -> tuple[str, float | None, str, str]:
    try:
        bore = round(read_size(entry["bore"]).mm, 6) if "bore" in entry else None
    except UnreadableError:
        bore = None
    return entry["part"], bore, entry.get("form", "closed"), entry["key"]


def size_text(mm: float, *, inch: bool) -> str:
    """As an order would write it."""
    if not inch:
        return read_size(f"{mm:f} mm").text
    parts = round(64 * mm / INCH, 6)
    return read_size(f"{parts:.0f}/64 in" if parts.is_integer() else f"{mm / INCH:f} in").text


def key_for(part: Part, column: Column) -> str:
    """The key of a column of the ratings table, for this kind of part."""
    own = {each.label: each.key for each in columns.figure_columns(part.family.kind)}
    # Where the kind has this key under another label, the column is another kind's.
    return own.get(column.label) or (f"{column.key}@" if column.key in own.values() else column.key)


def _entries(line: Line, draft: Draft, catalogue: Catalogue) -> Iterator[tuple[str, dict[str, Any]]]:
    """Each with the key of its column."""
    filled = sorted((heading.at, column) for heading, column in line.filled() if column.is_figure)
    if not any(column.key != "bore" for _, column in filled):
        return
    values = [(each, line.curve(each) if each.curve else line.figure(each.key, each.unit or "")) for _, each in filled]
    if not (variant := _variant(line, draft, catalogue)):
        return
    part = variant.part
    size = _size(line, variant)
    for column, value in values:
        key = key_for(part, column)
        if value is None or (key == "bore" and is_ordered_by_bore(part)):
            continue
        if isinstance(value, str) and is_published(part, key):
            line.fault(column.key, f"{part.figures[key].source} gives this curve of {part.designation}, which stays.")
        elif not isinstance(value, str) and (published := part.number(key)) is not None:
            if not math.isclose(value, published, rel_tol=_AGREEMENT):
                mine, theirs = (with_unit(number(each, 6), column.unit or "") for each in (value, published))
                source = part.figures[key].source
                line.fault(column.key, f"{mine} contradicts the {theirs} that {source} gives for {part.designation}.")
        elif key not in open_keys(part):
            line.fault(column.key, f"No calculation reads this figure of {part.designation}. Leave it empty.")
        elif fault := KINDS[part.family.kind].rules.keys[key].fault(value):
            line.fault(column.key, f"The figure {fault}. Leave it empty if it is not known.")
        elif size is not None and (source := draft.source_for(line, line.text("supplier"))):
            unit = {"unit": column.unit} if column.unit else {}
            yield column.key, {"part": part.designation, **size, "key": key, "value": value, **unit, "source": source}


def _variant(line: Line, draft: Draft, catalogue: Catalogue) -> Variant | None:
    if not (name := line.name()):
        return None
    try:
        variant = identify(catalogue, name, None)
    except UnreadableError as error:
        if not draft.lacks_families:
            line.fault(PART, f"{error} A new family has a table of its own: see --template.")
        return None
    plain = standard(variant.part).values
    free = ("bore", "form") if is_ordered_by_bore(variant.part) else ()
    if any(plain.get(segment) != text for segment, text in variant.values.items() if segment not in free):
        line.fault(
            PART, f"A figure is taken for every form of a part. Write {variant.part.designation} if it holds so."
        )
        return None
    return variant


def _size(line: Line, variant: Variant) -> dict[str, str] | None:
    """The bore and form to which the row's figures are confined. None if that cannot be told."""
    part, form = variant.part, line.word("form")
    own = variant.figures()["form"].value if "form" in KINDS[part.family.kind].rules.keys else None
    free = is_ordered_by_bore(part) and "form" in variant.added
    if form and form != own and not free:
        line.fault("form", f"Figures for the {form} form of {line.text(PART)} alone cannot be taken.")
        return None
    if not is_ordered_by_bore(part):
        return {}
    mm, coded = line.figure("bore", "mm"), variant.values.get("bore")
    if (line.has("form") and not form) or (line.has("bore") and mm is None):
        return None
    if coded and (mm is not None or read_size(coded).caution or "." in line.text(PART)):
        line.fault(PART, f"Write only {part.designation} here, and the bore in a column headed “Bore”.")
        return None
    if mm is not None and (measure := line.measure("bore")):
        coded = size_text(mm, inch=not math.isclose(measure[0], mm) and math.isclose(measure[0] * INCH, mm))
    is_open = (form or own) == "open"
    return ({"bore": coded} if coded else {}) | ({"form": "open"} if is_open else {})
