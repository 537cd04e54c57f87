"""A family's tables, with their filters and the maker's notes."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.parts import Family, Figure, Json, Part
from calc_core.drawing.markup import Markup
from calc_core.quantities.units import table_unit
from raceway.site import cells
from raceway.site.open_tables import sheets
from raceway.site.page import Page

WIDE = 9  # With more columns than this, the headings are symbols and a legend explains them.
LONG = 24  # With more parts than this, a table scrolls in its own frame, and only the chosen part's fits are shown.
_UNEXPLAINED = "Dimension "  # How the label starts where only the letter is known.


@dataclass(frozen=True)
class Heading:
    column: Json
    words: str  # What the heading says beside the symbol.
    legend: str  # What the legend says of the symbol.
    prose: bool = False  # Its cells are words, which may wrap.


@dataclass(frozen=True)
class Filter:
    column: Json
    values: Sequence[float]


def _is_prose(table: Json, column: Json) -> bool:
    """Text under a symbol, such as a thread, lines up like a number."""
    return "symbol" not in column and any(isinstance(row[column["key"]], str) for row in table["rows"])


def _heading(table: Json, column: Json, *, wide: bool = False) -> Heading:
    label: str = column["label"]
    if "symbol" not in column:
        return Heading(column, label, "", _is_prose(table, column))
    if label.startswith(_UNEXPLAINED):
        qualifier = label.partition(", ")[2]
        return Heading(column, "" if column["symbol"].endswith(("_min", "_max")) else qualifier, "")
    label = label.removesuffix(" " + column["symbol"])
    return Heading(column, "", label) if wide else Heading(column, label, "")


def _footnotes(table: Json, parts: dict[str, Part]) -> list[str]:
    marked = (*table["columns"], *(parts[row["part"]].data for row in table["rows"]))
    return list(dict.fromkeys(note for each in marked for note in each.get("notes", ())))


def _misprints(family: Family, table: Json) -> dict[tuple[str, str], Json]:
    """The misprint of each affected cell, by row and key. A cell outside the tables of parts names its table."""
    spots = {
        (spot["part"], spot["key"]): misprint
        for misprint in family.catalogue.misprints
        for spot in misprint.get("cells", ())
        if (spot.get("family", family.id), spot.get("table", table["id"])) == (family.id, table["id"])
    }
    rows = {row["part"] if "part" in row else row["name"]: row for row in table["rows"]}
    return {(name, key): misprint for (name, key), misprint in spots.items() if key in rows.get(name, ())}


def _supplied(table: Json, parts: dict[str, Part]) -> dict[tuple[str, str], Figure]:
    """An edition's figures for the table's empty cells, by row and key, in the unit of the column."""
    found = {}
    for row in table["rows"]:
        for column in table["columns"]:
            figure = parts[row["part"]].figures[column["key"]]
            if row[column["key"]] is None and isinstance(figure.value, float):
                value = table_unit(column.get("unit", "")).from_standard(figure.value)
                found[row["part"], column["key"]] = replace(figure, value=value)
            elif row[column["key"]] is None and figure.value:
                found[row["part"], column["key"]] = figure
    return found


def _filters(family: Family) -> list[Filter]:
    columns: dict[str, Json] = {}
    values: dict[str, set[float]] = {}
    for table in family.data["tables"]:
        for column in table["columns"]:
            if "filter" in column:
                key = column["key"]
                columns.setdefault(key, column)
                values.setdefault(key, set()).update(row[key] for row in table["rows"] if row[key] is not None)
    return [Filter(column, sorted(values[key])) for key, column in columns.items() if len(values[key]) > 1]


def family_tables(page: Page, family: Family, chosen: Part) -> Markup:
    parts = {part.designation: part for part in family.parts}
    downloads = sheets(family)
    tables = [
        {
            "data": table,
            "sheet": downloads[f"table_{table['id']}"],
            "wide": (wide := len(table["columns"]) > WIDE),
            "headings": [_heading(table, column, wide=wide) for column in table["columns"]],
            "prose": any(_is_prose(table, column) for column in table["columns"]),
            "misprints": _misprints(family, table),
            "supplied": _supplied(table, parts),
            "footnotes": _footnotes(table, parts),
            "gaps": any(value is None for row in table["rows"] for value in row.values()),
        }
        for table in family.data["tables"]
    ]
    row_sets = {tuple(row["part"] for row in table["rows"]) for table in family.data["tables"]}
    return page.render(
        "tables.html",
        family=family,
        parts=parts,
        chosen=chosen,
        forms={name: list(grammar_of(part).forms(part).values()) for name, part in parts.items()},
        tables=tables,
        tabbed=len(tables) > 1 and len(row_sets) == 1,  # Tables of different parts must all be in view.
        is_long=len(parts) > LONG,
        filters=_filters(family),
        cells=cells,
    )


def reference_tables(page: Page, family: Family) -> Markup:
    """Those that are not about parts."""
    downloads = sheets(family)
    references = [
        {
            "data": table,
            "sheet": downloads[f"reference_{table['id']}"],
            "headings": [_heading(table, column) for column in table["columns"]],
            "misprints": _misprints(family, table),
        }
        for table in family.data.get("references", ())
    ]
    return page.render("references.html", references=references, cells=cells)
