"""A catalogue with ten times the parts: nine more copies of every family that has any, under other prefixes."""

import json
import re
import shutil
from pathlib import Path
from typing import Any

from calc_core.catalogue.codes.grammar import TYPE, Grammar, grammars
from calc_core.loading import load_catalogue, shipped_folder

_LETTERS = "AEHJQUVWZ"


def write_tenfold(folder: Path, copies: int = len(_LETTERS)) -> Path:
    shutil.copytree(shipped_folder(), folder)
    keys = [grammar for grammar in grammars(load_catalogue()).values() if grammar.family.parts]
    for letter in _LETTERS[:copies]:
        mark = f"Q{letter}"
        names = {part.designation: _marked(part.designation, key, mark) for key in keys for part in key.family.parts}
        for key in keys:
            family = key.family.data
            copy = _renamed(family, names)
            prefixes = {written: mark + written for _, written, _ in key.segments[TYPE].spellings}
            _rename_prefixes(copy, prefixes)
            if f"{{{TYPE}}}" not in family["code"]["designation"]:
                copy["code"]["designation"] = _marked(family["code"]["designation"], key, mark)
            copy |= {"id": f"{mark.lower()}-{family['id']}", "title": f"{mark} {family['title']}"}
            (folder / "families" / f"{copy['id']}.json").write_text(json.dumps(copy), encoding="utf-8")
    return folder


def _marked(designation: str, key: Grammar, mark: str) -> str:
    """With the mark before its prefix, which need not stand first."""
    return re.sub("|".join(map(re.escape, key.segments[TYPE].choices)), rf"{mark}\g<0>", designation, count=1)


def _rename_prefixes(family: dict[str, Any], prefixes: dict[str, str]) -> None:
    """A prefix may be one letter, which elsewhere in the file means something else."""
    first, *others = family["code"]["segments"]
    family["code"]["segments"][0] = _renamed(first, prefixes)
    conditions = (choice.get("only_with", {}) for segment in others for choice in segment.get("choices", ()))
    for holder in (*(part["code"] for part in family["parts"]), *conditions):
        if TYPE in holder:
            holder[TYPE] = _renamed(holder[TYPE], prefixes)


def _renamed(value: Any, names: dict[str, str]) -> Any:
    if isinstance(value, dict):
        return {key: _renamed(item, names) for key, item in value.items()}
    if isinstance(value, list):
        return [_renamed(item, names) for item in value]
    return names.get(value, value) if isinstance(value, str) else value
