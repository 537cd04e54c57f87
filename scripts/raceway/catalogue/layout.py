"""The canonical layout of catalogue files: a table row on one line, so that a diff names the part that changed."""

import json
from pathlib import Path

from raceway.catalogue.files import read_documents

INDENT = "  "

# Each item of a list with one of these names is written on a line of its own, whatever it holds.
ONE_ITEM_A_LINE = frozenset(
    {"parts", "facts", "columns", "rows", "choices", "steps", "remarks", "cells", "products", "suffixes"}
)

_line = json.JSONEncoder(ensure_ascii=False, allow_nan=False).encode


def format_catalogue(folder: Path) -> list[Path]:
    """Rewrite a catalogue's files in the canonical layout, and return those that changed.

    Raises ValueError, before anything is written, unless every file is strict JSON: rewriting a file with a key
    written twice would lose one of the values.
    """
    documents, problems = read_documents(folder)
    if problems:
        raise ValueError("\n".join(map(str, problems)))
    wanted = {folder / file: canonical_text(document).encode() for file, document in documents.items()}
    changed = [path for path, content in wanted.items() if path.read_bytes() != content]
    for path in changed:
        path.write_bytes(wanted[path])
    return changed


def canonical_text(document: object) -> str:
    """Return a parsed catalogue file as text in the canonical layout. The order of keys is kept."""
    return _block(document, "", "") + "\n"


def _block(value: object, name: str, margin: str) -> str:
    inner = margin + INDENT
    if isinstance(value, dict) and value:
        lines = [f"{_line(key)}: {_block(item, key, inner)}" for key, item in value.items()]
        opening, closing = "{", "}"
    elif isinstance(value, list) and value:
        lines = [_line(item) if name in ONE_ITEM_A_LINE else _block(item, "", inner) for item in value]
        opening, closing = "[", "]"
    else:
        return _line(value)
    body = ",\n".join(inner + line for line in lines)
    return f"{opening}\n{body}\n{margin}{closing}"
