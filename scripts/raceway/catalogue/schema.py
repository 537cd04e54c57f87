"""Holding a file against its JSON Schema, with the faults put in the file's own terms."""

import hashlib
import json
from collections.abc import Iterator
from functools import cache
from pathlib import Path
from typing import Any

from jsonschema import Draft202012Validator, ValidationError

from calc_core.loading import shipped_folder
from calc_core.publishing.problem import Problem, problem_at, shown, suggestion
from raceway.catalogue.files import INDEX, MISPRINTS, SOURCES
from raceway.kinds import KINDS, SCHEMATICS

SCHEMA_NAMES = {SOURCES: "sources", MISPRINTS: "misprints", INDEX: "index"}
TYPE_NAMES = {
    "array": "a list",
    "boolean": "true",
    "integer": "a whole number",
    "null": "null",
    "number": "a number",
    "object": "an object",
    "string": "text",
}

# A schema's name and the digest of a document that has passed it. One import checks each unchanged file several times.
_passed: set[tuple[str, bytes]] = set()


def schema_problems(file: str, document: Any, schema: str = "") -> Iterator[Problem]:
    """Without the name of a schema, the file's name decides."""
    name = schema or SCHEMA_NAMES.get(file, "family")
    key = name, hashlib.sha256(repr(document).encode()).digest()
    if key in _passed:
        return
    errors = list(_validator(name).iter_errors(document))
    if not errors:
        _passed.add(key)
    for error in errors:
        for fault in _faults(error):
            yield problem_at(file, document, list(error.absolute_path), fault)


def schema_named(name: str) -> dict[str, Any]:
    """The schemas are always Raceway's own: they say what this program can read, whatever folder is checked."""
    schema: dict[str, Any] = json.loads(Path(shipped_folder(), "schema", f"{name}.schema.json").read_bytes())
    if name == "family":
        schema["properties"] |= {"kind": {"enum": list(KINDS)}, "drawing": {"enum": list(SCHEMATICS)}}
    return schema


@cache
def _validator(name: str) -> Draft202012Validator:
    return Draft202012Validator(schema_named(name))


def _faults(error: ValidationError) -> list[str]:
    rule: Any = error.validator_value
    value: Any = error.instance
    schema: Any = error.schema
    match error.validator:
        case "required":
            return [f"{shown(key)} is missing" for key in rule if key not in value]
        case "additionalProperties":
            known = schema["properties"]
            return [f"{shown(key)} is not a key here{suggestion(key, known)}" for key in value if key not in known]
        case "dependentRequired":
            pairs = [(key, other) for key, others in rule.items() if key in value for other in others]
            return [f"{shown(key)} needs {shown(other)} beside it" for key, other in pairs if other not in value]
        case "type":
            wanted = " or ".join(TYPE_NAMES[name] for name in ([rule] if isinstance(rule, str) else rule))
        case "enum":
            wanted = "one of " + ", ".join(map(shown, rule))
        case "const":
            wanted = shown(rule)
        case "pattern":
            wanted = schema["description"]
        case "maxLength":
            return [f"can have at most {rule} characters, and has {len(value)}"]
        case "maxItems":
            return [f"can have at most {rule} entries, and has {len(value)}"]
        case _:
            return [error.message]
    return [f"must be {wanted}, not {shown(value)}"]
