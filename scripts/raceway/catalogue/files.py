"""Finding a catalogue's files and reading them as strict JSON."""

import json
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calc_core.publishing.problem import Problem, problem_at, repeated

SOURCES = "sources.json"
MISPRINTS = "misprints.json"
INDEX = "index.json"
FAMILIES = "families"


class _Members(dict[str, Any]):
    """A JSON object that remembers the keys written twice, of which ``json`` would silently keep the last."""

    __slots__ = ("twice",)

    def __init__(self, pairs: list[tuple[str, Any]]) -> None:
        super().__init__(pairs)
        self.twice = repeated(key for key, _ in pairs) if len(self) < len(pairs) else ()


def read_documents(folder: Path) -> tuple[dict[str, Any], list[Problem]]:
    """Return the files that are sound JSON, by relative name, and what is wrong with the rest."""
    if not folder.is_dir():
        return {}, [Problem(str(folder), "there is no such folder")]
    families = [f"{FAMILIES}/{path.name}" for path in sorted((folder / FAMILIES).glob("*.json"))]
    problems = [] if families else [Problem(FAMILIES, "there is no family file (*.json) here")]
    documents = {}
    optional = [INDEX] if (folder / INDEX).exists() else []
    for file in (SOURCES, MISPRINTS, *optional, *families):
        document, faults = read_document(folder, file)
        problems += faults
        if not faults:
            documents[file] = document
    return documents, problems


def read_document(folder: Path, file: str) -> tuple[Any, list[Problem]]:
    try:
        document = json.loads((folder / file).read_text(encoding="utf-8-sig"), object_pairs_hook=_Members)
        return document, [problem_at(file, document, path, fault) for path, fault in _faults(document, ())]
    except FileNotFoundError:
        fault = "the file is missing"
    except OSError as error:
        fault = f"the file cannot be read: {error.strerror}"
    except UnicodeDecodeError:
        fault = "the file is not UTF-8 text; save it again with that encoding"
    except json.JSONDecodeError as error:
        fault = f"not valid JSON at line {error.lineno}, character {error.colno}: {error.msg}"
    except (ValueError, RecursionError):
        fault = "a number is too long, or the nesting too deep, to read"
    return None, [Problem(file, fault)]


def _faults(value: object, path: tuple[str | int, ...]) -> Iterator[tuple[tuple[str | int, ...], str]]:
    if isinstance(value, _Members):
        for key in value.twice:
            yield (*path, key), "the key is written twice"
        for key, item in value.items():
            if not isinstance(item, str):
                yield from _faults(item, (*path, key))
    elif isinstance(value, list):
        for index, item in enumerate(value):
            yield from _faults(item, (*path, index))
    elif isinstance(value, int | float) and not abs(value) <= sys.float_info.max:
        yield path, "not a finite number; write null for a figure that is not published"
