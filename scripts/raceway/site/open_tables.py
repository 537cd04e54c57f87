"""Each table of a family as plain rows: one of headings, then one for each entry, ending in its notes and source."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from calc_core.catalogue.credit import credit
from calc_core.catalogue.parts import Family, Json
from calc_core.quantities.units import table_unit
from calc_core.sheets.writing import Cell, write_csv
from raceway.site.open_json import FOLDER, public_family

Rows = Iterator[list[Cell]]

# Where the comma is the decimal mark, Excel takes a text such as the steel number 1.4034 for a date.
_DOTTED = re.compile(r"[0-9]+(\.[0-9]+)+")


@dataclass(frozen=True)
class Sheet:
    name: str  # Ids have no underscore, so the names that are joined with one cannot clash.
    title: str
    rows: Sequence[Sequence[Cell]]

    def address(self, *, decimal_comma: bool = False) -> str:
        return f"{FOLDER}/{'csv-semicolon' if decimal_comma else 'csv'}/{self.name}.csv"

    def content(self, *, decimal_comma: bool = False) -> bytes:
        def kept(cell: Cell) -> Cell:
            return f"'{cell}" if decimal_comma and isinstance(cell, str) and _DOTTED.fullmatch(cell) else cell

        return write_csv(([*map(kept, row)] for row in self.rows), decimal_comma=decimal_comma).encode()


def sheets(family: Family) -> dict[str, Sheet]:
    """By what follows the family's id in the name, such as ``table_ratings``."""
    data = public_family(family)
    found = {f"table_{each['id']}": (each["title"], _table(family, each)) for each in data["tables"]}
    for each in data.get("combinations", ()):
        found[f"combination_{each['id']}"] = each["title"], _combination(family, each)
    for each in data.get("references", ()):
        found[f"reference_{each['id']}"] = each["title"], _reference(family, each)
    if data["facts"]:
        found["facts"] = "For every size", _facts(family)
    if any(part.supplied for part in family.parts):
        found["supplied"] = "Figures from suppliers", _supplied(family)
    return {key: Sheet(f"{family.id}_{key}", title, list(rows)) for key, (title, rows) in found.items()}


def _name(column: Json) -> str:
    label: str = column["label"]
    symbol = column.get("symbol", "").replace("_", "")
    named = label.startswith("Dimension ") or label.endswith(f" {symbol}")
    return f"{label} {symbol}" if symbol and not named else label


def _heading(column: Json) -> str:
    words = " ".join(filter(None, (_name(column), column.get("tolerance"))))
    return f"{words} ({column['unit']})" if "unit" in column else words


def _column_notes(family: Family, table: Json) -> list[str]:
    columns: dict[str, list[str]] = {}
    for column in table["columns"]:
        for note in column.get("notes", ()):
            columns.setdefault(note, []).append(_name(column))
    return [f"{', '.join(names)}: {family.data['footnotes'][note]}" for note, names in columns.items()]


def _misprints(family: Family, table: Json, row: str) -> list[str]:
    columns = {column["key"]: column for column in table["columns"]}
    return [
        f"{_name(columns[cell['key']])}: the print differs ({misprint['printed']})."
        for misprint in family.catalogue.misprints
        for cell in misprint.get("cells", ())
        if (cell["part"], cell.get("family", family.id), cell.get("table", table["id"]))
        == (row, family.id, table["id"])
        and cell["key"] in columns
    ]


def _about(table: Json) -> str:
    """The title may hold what the figures need, such as a power of ten."""
    return f"{table['title']}. {table.get('note', '')}"


def _table(family: Family, table: Json) -> Rows:
    catalogue = family.catalogue
    yield ["Part", *map(_heading, table["columns"]), "Notes", "Source"]
    for row in table["rows"]:
        part = catalogue.by_designation[row["part"]]
        supplied = {entry["key"]: entry for entry in part.supplied if "bore" not in entry}
        cells: list[Cell] = []
        sources = [credit(catalogue, table["source"], table.get("page", table.get("pages")))]
        for column in table["columns"]:
            value, figure = row[column["key"]], part.figures[column["key"]].value
            if column["key"] in supplied and figure is not None:
                value = figure if isinstance(figure, str) else table_unit(column.get("unit", "")).from_standard(figure)
                sources.append(f"{_name(column)}: {credit(catalogue, supplied[column['key']]['source'])}")
            cells.append(value)
        notes = [family.data["footnotes"][note] for note in part.data.get("notes", ())]
        notes += [*_misprints(family, table, row["part"]), *_column_notes(family, table)]
        yield [row["part"], *cells, " ".join(notes), ". ".join(sources)]


def _reference(family: Family, table: Json) -> Rows:
    yield [table["heading"], *map(_heading, table["columns"]), "Notes", "Source"]
    for row in table["rows"]:
        notes = " ".join([*_misprints(family, table, row["name"]), _about(table)])
        cells = (row[column["key"]] for column in table["columns"])
        yield [row["name"], *cells, notes, credit(family.catalogue, table["source"])]


def _combination(family: Family, table: Json) -> Rows:
    figure = f": {_heading(table['value'])}" if "value" in table else ""
    yield ["Part", *(" / ".join(column["parts"]) + figure for column in table["columns"]), "Notes", "Source"]
    for row in table["rows"]:
        cells = (row["cells"].get(column["key"], False) for column in table["columns"])
        words = (("yes" if cell else "no") if isinstance(cell, bool) else cell for cell in cells)
        yield [row["part"], *words, _about(table), credit(family.catalogue, table["source"])]


def _facts(family: Family) -> Rows:
    yield ["Figure", "Value", "Unit", "Source"]
    for fact in family.data["facts"]:
        yield [_name(fact), fact.get("text", fact["value"]), fact.get("unit"), credit(family.catalogue, fact["source"])]


def _supplied(family: Family) -> Rows:
    yield ["Part", "Bore", "Form", "Figure", "Value", "Unit", "Source"]
    for part in family.parts:
        for entry in part.supplied:
            key = entry["key"]
            name = _name(family.headings.get(key, {"label": key.replace("_", " ").capitalize()}))
            figure = [name, entry["value"], entry.get("unit"), credit(family.catalogue, entry["source"])]
            yield [part.designation, entry.get("bore"), entry.get("form"), *figure]
