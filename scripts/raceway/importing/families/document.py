"""A family's file, from its records."""

import re
from collections.abc import Iterator, Sequence
from typing import Any

from calc_core.publishing.columns import PART, Column
from calc_core.publishing.records import Record, RowError
from calc_core.quantities.display import quoted
from raceway.edition.settings import FORMAT
from raceway.importing.columns import family_columns
from raceway.importing.families.codes import derive_code
from raceway.importing.families.drawings import choose_drawing
from raceway.importing.families.figures import facts_and_tables
from raceway.kinds import KINDS, TABLES

_ORDER = 500  # After the full families that Raceway comes with, and before the partial ones.
_MARKUP = re.compile(r"[\\`*_\[\]<>&]|^[#+~=-]|(?<=[0-9])[.)](?= |$)")


def row_faults(kind: str, records: Sequence[Record]) -> Iterator[RowError]:
    """What must be stated, since it changes a result and has no safe default; and what cannot be so."""
    keys = KINDS[kind].rules.keys
    is_typed = all(name in records[0] for name, key in keys.items() if key.words and key.essential and key.needed({}))
    for column in family_columns(kind):
        key = keys.get(column.key)
        anywhere = any(column.key in record for record in records)
        for record in records[:1] if column.words else records:
            value = record.get(column.key)
            essential = key and key.essential and (key.needed(record) or anywhere)
            is_basis = column.key == "rating_travel" and record.keys() & {"dynamic_load", "axial_dynamic_load"}
            if value is None and (essential or is_basis or column.key in TABLES[kind].needed):
                yield RowError(record, column.key, _lack(column))
            elif isinstance(value, int | float) and value <= 0 and column.unit != "°C":
                yield RowError(record, column.key, "The figure must be more than zero. Leave it empty if not known.")
            elif value is not None and key and is_typed and not key.allowed(record):
                yield RowError(record, column.key, f"This type of {kind} has no such figure. Leave it empty.")


def _lack(column: Column) -> str:
    hint = column.help.partition(": ")[2] or (column.help if column.words else "")
    return f"{quoted(column.heading)} must be stated{f': {hint}' if hint else ''}."


def family_document(name: str, kind: str, records: Sequence[Record], source: str) -> dict[str, Any]:
    """``name`` is its id. The records have no fault of their own. Raises ``RowError``."""
    first, table = records[0], TABLES[kind]
    code, codes = derive_code(kind, records, source)
    rated = [table.converted(record) for record in records]
    notes = {note: f"note-{n}" for n, note in enumerate(dict.fromkeys(note for _, note in rated if note), 1)}
    figures = [record for record, _ in rated]
    drawing = choose_drawing(table, first.get("profile"), records)
    parts = [
        {"designation": record[PART], "code": own}
        | ({"fits": record["fits"].split("; ")} if "fits" in record else {})
        | ({"rust_resistant": True} if record.get("rust_resistant") == "yes" else {})
        | ({"notes": [notes[note]]} if note else {})
        for (record, note), own in zip(rated, codes, strict=True)
    ]
    nouns = f"{table.adjective(first)}{kind.replace('-', ' ')}s"
    credit = f"The figures are from {first['supplier']}, as this edition has imported them."
    return {
        "format": FORMAT,
        "id": name,
        "kind": kind,
        "name": first["family"],
        "title": first.get("title", f"{first['family']} {nouns}"),
        "section": first.get("section", first["supplier"]),
        "order": _ORDER + table.order,
        "summary": f"{nouns[0].upper()}{nouns[1:]}, with figures from {first['supplier']}.",
        "description": "\n\n".join(map(_as_text, filter(None, (first.get("description"), credit)))),
        "source": source,
        **({"drawing": drawing} if drawing else {}),
        "parts": parts,
        **facts_and_tables(kind, figures, drawing, source),
        "footnotes": {name: note for note, name in notes.items()},
        "remarks": [],
        "code": code,
    }


def _as_text(line: str) -> str:
    """Markdown that shows just this line."""
    return _MARKUP.sub(r"\\\g<0>", line)
