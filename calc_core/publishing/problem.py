"""A fault in a catalogue, and the words that say where it is."""

import json
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from difflib import get_close_matches
from typing import Any

# The members by which an item of a list goes, in order of preference.
NAMING_KEYS = ("part", "designation", "id", "key", "name", "text", "code")


@dataclass(frozen=True)
class Problem:
    """``file`` is relative to the catalogue folder. ``part`` and ``column`` are empty where they do not apply."""

    file: str
    fault: str
    part: str = ""
    column: str = ""

    def __str__(self) -> str:
        return ": ".join(filter(None, (self.file, self.part, self.column, self.fault)))


def problem_at(file: str, document: Any, path: Sequence[str | int], fault: str) -> Problem:
    """Return a problem at a path into a file of any shape, by part and column where the path leads to a cell."""
    part = ""
    steps: list[str] = []
    for step in path:
        document = document[step]
        name = item_name(document) if isinstance(step, int) else step
        if isinstance(step, int) and name and steps[-1:] in (["rows"], ["parts"], ["figures"], ["offers"]):
            part, steps = name, []
        else:
            steps.append(f"item {step + 1}" if isinstance(step, int) and not name else name)
    return Problem(file, fault, part, "/".join(steps))


def item_name(item: object) -> str:
    """Return what an item of a list is called, or nothing if it has no name."""
    names = [item.get(key) for key in NAMING_KEYS] if isinstance(item, dict) else []
    return next((name for name in names if isinstance(name, str)), "")


def shown(value: object) -> str:
    """Return a value as the file writes it, cut short if long."""
    text = json.dumps(value, ensure_ascii=False)
    return text if len(text) <= 60 else text[:59] + "…"


def suggestion(name: str, known: Iterable[str]) -> str:
    """Return a sentence ending that offers the nearest known name, if any is near."""
    nearest = get_close_matches(name, list(known), n=1)
    return f"; did you mean {shown(nearest[0])}?" if nearest else ""


def repeated(names: Iterable[str]) -> list[str]:
    return [name for name, count in Counter(names).items() if count > 1]
