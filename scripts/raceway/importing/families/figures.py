"""A family's facts and tables, from its records."""

from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.publishing.columns import PART, Column
from calc_core.publishing.records import Record
from raceway.importing.families.drawings import drawn_key
from raceway.importing.families.rows import EXTRA, EXTRA_UNITS
from raceway.kinds import KINDS, TABLES


def facts_and_tables(kind: str, records: Sequence[Record], drawing: str | None, source: str) -> dict[str, Any]:
    """A figure that a calculation needs is null where it is not given. Any other is left out if no row gives it."""
    keys, table, first = KINDS[kind].rules.keys, TABLES[kind], records[0]
    facts, ratings = [], []
    for column in table.figures:
        values = {record.get(column.key) for record in records}
        if column.words:
            text = column.words[first[column.key]].split(",")[0]
            facts.append({**_heading(column), "value": first[column.key], "text": text, "source": source})
        elif column.key in keys and (values != {None} or keys[column.key].needed(first) or len(keys) == 1):
            if column.general and len(values) == 1:
                facts.append({**_heading(column), "value": values.pop(), "source": source})
            else:
                heading = _heading(column) | {"label": table.label(column) + _axes(column)}
                heading |= {"filter": column.filter} if column.filter else {}
                ratings.append((heading, [record.get(column.key) for record in records]))
    sizes = [
        (_heading(column, drawn_key(drawing, column.key)), [record.get(column.key) for record in records])
        for column in table.size_columns(records)
    ]
    sizes += _extras(records)
    tables = {"Ratings": ratings, "Dimensions": sizes} if table.is_rated else {"Dimensions": [*sizes, *ratings]}
    return {"facts": facts, "tables": [_table(title, each, records, source) for title, each in tables.items() if each]}


def _axes(column: Column) -> str:
    return f", as {': '.join(column.curve)}" if column.curve else ""


def _heading(column: Column, key: str = "") -> dict[str, Any]:
    key = key or column.key
    symbol = column.symbol if key == column.key or "_" in key else key
    heading = {"key": key, "symbol": symbol, "label": column.label, "unit": column.unit}
    return {name: value for name, value in heading.items() if value}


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
