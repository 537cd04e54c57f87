"""An edition's files as an import changes them: checked in a copy, and written only when all is sound."""

import json
import os
import re
from collections.abc import Callable, Collection, Mapping, Sequence
from pathlib import Path
from typing import Any

from calc_core.catalogue.parts import Catalogue, Json
from calc_core.publishing.problem import Problem
from calc_core.quantities.display import quoted
from calc_core.sheets.rows import unaccented
from raceway.catalogue.files import FAMILIES, SOURCES, read_document
from raceway.catalogue.layout import canonical_text
from raceway.edition import EditionError
from raceway.edition.figures import FIGURES
from raceway.edition.folder import file_problems, lay_over
from raceway.edition.offers import OFFERS
from raceway.edition.settings import FORMAT, read_settings, too_new
from raceway.importing.report import Changes, Report
from raceway.importing.table import Line

ROWS = "imported.json"  # The rows that the families were made from.
_SOURCE_TITLE = "figures supplied for this edition"
_LISTS = {SOURCES: "sources", FIGURES: "figures", OFFERS: "offers", ROWS: "families"}


def slug(name: str) -> str:
    letters = unaccented(name[:40])
    return "-".join(re.findall(r"[a-z0-9]+", letters.lower()))


class Draft:
    def __init__(self, folder: Path, report: Report, supplier: str = "", *, replacing: bool = False) -> None:
        self.folder, self.report, self.supplier, self.replacing = folder, report, supplier, replacing
        self.settings, self._before = _read(folder)
        self.files = dict(self._before)
        self.origins: dict[tuple[str, str, str], Line] = {}  # By file, part and, for a figure, key.
        self.lacks_families = False  # Some were refused, so a code that is not known may be one of theirs.

    def entries(self, file: str) -> list[Json]:
        return list(self.files.get(file, {}).get(_LISTS[file], ()))

    def put(self, file: str, entries: Sequence[Json]) -> None:
        self.files[file] = {"format": FORMAT, _LISTS[file]: list(entries)}
        if not entries:
            del self.files[file]

    def source_for(self, line: Line, name: str) -> str:
        """The id of the supplier's entry in the register, which is added if need be."""
        if not (name := name or self.supplier):
            if "supplier" in line.table.columns:
                line.fault("supplier", "Say who states these figures, here or with --supplier.")
            else:
                place = line.place("")._replace(row=line.table.header.row.number)
                self.report.fault(place, "Say who states the figures: add a column “Supplier”, or --supplier.")
            return ""
        sources = self.entries(SOURCES)
        if known := next((each for each in sources if each["short"].casefold() == name.casefold()), None):
            return str(known["id"])
        stem, taken = f"supplier-{slug(name)}".strip("-"), {each["id"] for each in sources}
        ids = (stem, *(f"{stem}-{count}" for count in range(2, len(taken) + 2)))
        free = next(each for each in ids if each not in taken)
        self.put(SOURCES, [*sources, {"id": free, "maker": name, "title": _SOURCE_TITLE, "short": name}])
        return free

    def opened(self, without: Collection[str] = ()) -> Catalogue:
        """The catalogue that these files give. Raises ``EditionError``."""
        settings = {key: value for key, value in self.settings.items() if key != "families" or not self.lacks_families}
        # As they will be read back, with lists for tuples.
        own = {name: json.loads(json.dumps(each)) for name, each in self.files.items() if name not in {*without, ROWS}}
        if problems := [problem for name, document in own.items() for problem in file_problems(name, document)]:
            raise EditionError(problems)
        return lay_over(settings, own).catalogue

    def commit(self) -> None:
        """Every file is written beside its place first. If one cannot be put in place, the others are put back."""
        self._drop_unused_sources()
        names = [name for name in {**self.files, **self._before} if self.files.get(name) != self._before.get(name)]
        new = {self.folder / n: canonical_text(self.files[n]).encode() if n in self.files else None for n in names}
        old = {path: _content(path) for path in new}
        made = {path.parent for path in new if not path.parent.exists()}
        try:
            for path, content in new.items():
                _stage(path, content)
            for path, content in new.items():
                _swap(path, content)
        except BaseException:
            for path in new:
                _beside(path).unlink(missing_ok=True)
            for path in (path for path in new if _content(path) != old[path]):
                _stage(path, old[path])
                _swap(path, old[path])
            for folder in filter(Path.exists, made):
                folder.rmdir()
            raise

    def _drop_unused_sources(self) -> None:
        rest = json.dumps([document for file, document in self.files.items() if file not in (SOURCES, OFFERS)])
        used = (each for each in self.entries(SOURCES) if each["title"] != _SOURCE_TITLE or f'"{each["id"]}"' in rest)
        self.put(SOURCES, list(used))


def _content(path: Path) -> bytes | None:
    return path.read_bytes() if path.exists() else None


def _beside(path: Path) -> Path:
    return path.with_name(f".{path.name}.new")


def _stage(path: Path, content: bytes | None) -> None:
    if content is not None:
        path.parent.mkdir(exist_ok=True)
        with _beside(path).open("wb") as file:
            file.write(content)
            file.flush()
            os.fsync(file.fileno())  # Or a power cut could leave an empty file in its place.


def _swap(path: Path, content: bytes | None) -> None:
    if content is None:
        path.unlink()
    else:
        _beside(path).replace(path)


def _read(folder: Path) -> tuple[dict[str, Any], dict[str, Any]]:
    """Only the shape of the files is checked here, so that an import can mend what they say."""
    settings, problems = read_settings(folder)
    names = [name for name in _LISTS if (folder / name).exists()]
    names += [f"{FAMILIES}/{path.name}" for path in sorted((folder / FAMILIES).glob("[!.]*.json"))]
    files = {}
    for name in names:
        files[name], faults = read_document(folder, name)
        problems += faults or too_new(name, files[name]) or _shape_problems(name, files[name])
    if problems:
        raise EditionError(problems)
    return settings, files


def _shape_problems(name: str, document: Any) -> list[Problem]:
    if name != ROWS:
        return file_problems(name, document)
    entries = document.get("families") if isinstance(document, dict) else None
    sound = isinstance(entries, list) and all(isinstance(e, dict) and isinstance(e.get("id"), str) for e in entries)
    return [] if sound else [Problem(name, "the file is damaged; delete it, and import the families with --replace")]


def compare(
    title: str, old: Mapping[Any, Json], new: Mapping[Any, Json], named: Collection[Any], name: Callable[[Json], str]
) -> Changes:
    changes = Changes(title, removed=[name(entry) for key, entry in old.items() if key not in new])
    for key, entry in new.items():
        if key not in old:
            changes.added.append(name(entry))
        elif fields := [field for field in {**old[key], **entry} if old[key].get(field) != entry.get(field)]:
            were = (f"{field.lstrip('+').replace('_', ' ')} was {_shown(old[key].get(field))}" for field in fields)
            changes.changed.append(f"{name(entry)} ({', '.join(were)})")
        else:
            changes.same += key in named
    return changes


def _shown(value: object) -> str:
    return "empty" if value is None else str(value) if isinstance(value, int | float) else quoted(value)
