"""A catalogue with ten times the parts: nine more copies of every family that has any, under other prefixes."""

import json
import re
import shutil
from pathlib import Path
from typing import Any

from calc_core.catalogue.codes.grammar import TYPE, grammars
from calc_core.loading import load_catalogue, shipped_folder

_LETTERS = "AEHJQUVWZ"


def write_tenfold(folder: Path) -> Path:
    shutil.copytree(shipped_folder(), folder)
    keys = [grammar for grammar in grammars(load_catalogue()).values() if grammar.family.parts]
    prefixes = {written for grammar in keys for _, written, _ in grammar.segments[TYPE].spellings}
    names = prefixes | {part.designation for grammar in keys for part in grammar.family.parts}
    start = re.compile("|".join(map(re.escape, prefixes)))
    for letter in _LETTERS:
        for grammar in keys:
            family = grammar.family.data
            copy = _renamed(family, names, start, f"Q{letter}")
            copy |= {"id": f"q{letter.lower()}-{family['id']}", "title": f"Q{letter} {family['title']}"}
            (folder / "families" / f"{copy['id']}.json").write_text(json.dumps(copy), encoding="utf-8")
    return folder


def _renamed(value: Any, names: set[str], start: re.Pattern[str], mark: str) -> Any:
    if isinstance(value, dict):
        return {key: _renamed(item, names, start, mark) for key, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, names, start, mark) for item in value]
    return start.sub(lambda found: mark + found[0], value, 1) if isinstance(value, str) and value in names else value
