"""The catalogue as one JSON document, and its schemas. It is built from a list of what is public, so no price is."""

import json
from collections.abc import Iterator
from typing import Any

from calc_core.catalogue.parts import Catalogue, Family, Json
from raceway.catalogue.schema import schema_named

FORMAT = 1
FOLDER = f"data/v{FORMAT}"
ADDRESS = f"{FOLDER}/catalogue.json"
_OWN_SCHEMA = "catalogue.schema.json"
_CREDIT = (
    "The figures are model-transcribed from the publications in sources, except those whose source is listed in "
    "suppliers. Names and part numbers are the makers'. Raceway is independent of them. null means not published."
)


def _schema() -> dict[str, Any]:
    """The parts of the document have the shapes of the catalogue's own files."""
    properties = {
        "$schema": {"type": "string"},
        "format": {"const": FORMAT},
        "version": {"description": "Changes whenever the catalogue does", "type": "string"},
        "publisher": {"type": "string"},
        "credit": {"type": "string"},
        "sources": {"$ref": "sources.schema.json#/properties/sources"},
        "suppliers": {"description": "The sources that an edition adds", "type": "array", "items": {"type": "string"}},
        "families": {"type": "array", "items": {"$ref": "family.schema.json"}},
        "supplied": {"$ref": "figures.schema.json#/properties/figures"},
        "misprints": {"$ref": "misprints.schema.json#/properties/misprints"},
        "index": {"anyOf": [{"$ref": "index.schema.json"}, {"type": "null"}]},
    }
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "A Raceway catalogue as open data",
        "type": "object",
        "required": list(properties),
        "properties": properties,
    }


def schema_files() -> dict[str, bytes]:
    files = {f"{FOLDER}/{_OWN_SCHEMA}": _encoded(_schema())}
    for name in ("family", "sources", "figures", "misprints", "index"):
        files[f"{FOLDER}/{name}.schema.json"] = _encoded(schema_named(name))
    return files


def catalogue_file(catalogue: Catalogue) -> bytes:
    index = _index(catalogue)
    content = {
        "families": [public_family(family) for family in catalogue.families.values() if family.shown],
        "supplied": [entry for part in catalogue.parts() for entry in part.supplied],
        "misprints": list(_misprints(catalogue)),
        "index": index,
    }
    # The shipped sources stay, since the methods cite some that no table does.
    unused = set(catalogue.edition.sources) - set(_cited(content))
    return _encoded(
        {
            "$schema": _OWN_SCHEMA,
            "format": FORMAT,
            "version": catalogue.version,
            "publisher": catalogue.edition.name,
            "credit": _CREDIT,
            "sources": [source for name, source in catalogue.sources.items() if name not in unused],
            "suppliers": [name for name in catalogue.edition.sources if name not in unused],
            **content,
        }
    )


def _encoded(document: Json) -> bytes:
    return (json.dumps(document, ensure_ascii=False, indent=1, allow_nan=False) + "\n").encode()


def _cited(value: Any) -> Iterator[str]:
    if isinstance(value, dict):
        if isinstance(value.get("source"), str):
            yield value["source"]
        value = list(value.values())
    for item in value if isinstance(value, list) else ():
        yield from _cited(item)


def _without_empty(entry: Json, key: str, kept: list[Any]) -> Json:
    return {name: kept if name == key else value for name, value in entry.items() if name != key or kept}


def _shown(catalogue: Catalogue, designations: list[str]) -> list[str]:
    return [name for name in designations if catalogue.by_designation[name].family.shown]


def public_family(family: Family) -> Json:
    """The family's file, less what refers to the parts of a hidden family."""
    catalogue = family.catalogue
    parts = [_without_empty(part, "fits", _shown(catalogue, part.get("fits", []))) for part in family.data["parts"]]
    combinations = []
    for table in family.data.get("combinations", ()):
        columns = [{**each, "parts": shown} for each in table["columns"] if (shown := _shown(catalogue, each["parts"]))]
        keys = {column["key"] for column in columns}
        rows = [{**row, "cells": {k: v for k, v in row["cells"].items() if k in keys}} for row in table["rows"]]
        if columns:
            combinations.append({**table, "columns": columns, "rows": rows})
    return _without_empty({**family.data, "parts": parts}, "combinations", combinations)


def _misprints(catalogue: Catalogue) -> Iterator[Json]:
    def is_shown(cell: Json) -> bool:
        if "family" in cell:
            return catalogue.families[cell["family"]].shown
        return catalogue.by_designation[cell["part"]].family.shown

    for misprint in catalogue.misprints:
        cells = list(filter(is_shown, misprint.get("cells", ())))
        if cells or "cells" not in misprint:
            yield _without_empty(misprint, "cells", cells)


def _index(catalogue: Catalogue) -> Json | None:
    if not catalogue.index_source:
        return None
    products = [each for each in catalogue.products if "family" not in each or catalogue.families[each["family"]].shown]
    return {"format": 1, "source": catalogue.index_source, "products": products, "suffixes": catalogue.suffixes}
