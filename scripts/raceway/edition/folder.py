"""Read and check an edition's folder, and lay it over a catalogue."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any

from calc_core.catalogue.parts import Catalogue, Edition, Json
from calc_core.loading import catalogue_of, load_catalogue, shipped_folder
from calc_core.publishing.problem import Problem, shown, suggestion
from raceway.catalogue.check import check_documents
from raceway.catalogue.files import FAMILIES, MISPRINTS, SOURCES, read_document, read_documents
from raceway.catalogue.schema import schema_problems
from raceway.edition import giving_way
from raceway.edition.figures import FIGURES, sound_figures
from raceway.edition.offers import OFFERS, shape_problems, sound_offers
from raceway.edition.settings import SETTINGS, read_settings, too_new
from raceway.errors import CommandError

_SCHEMAS = {SOURCES: "sources", FIGURES: "figures", OFFERS: "offers"}
_MOST_SHOWN = 50


class EditionError(CommandError):
    def __init__(self, problems: Sequence[Problem], what: str = "edition") -> None:
        rest = len(problems) - _MOST_SHOWN
        lines = [*map(str, problems[:_MOST_SHOWN]), *([f"and {rest} more"] if rest > 0 else [])]
        super().__init__("\n".join([f"The {what} has faults:", *lines]))
        self.problems = problems


@dataclass(frozen=True)
class Opened:
    catalogue: Catalogue
    settings: Json = field(default_factory=dict)
    logo: Path | None = None
    remarks: Sequence[Problem] = ()  # What is passed over, and is no fault.


def open_edition(folder: Path | None, base: Path | None = None) -> Opened:
    """``base`` is a catalogue folder other than the shipped one. Without a folder, that alone is checked and read.

    Raises `EditionError`.
    """
    if folder is None:
        if problems := check_documents(*read_documents(base or Path(shipped_folder()))):
            raise EditionError(problems, "catalogue")
        return Opened(load_catalogue(base))
    settings, own = _read(folder)
    logo = folder / settings["logo"] if "logo" in settings else None
    return replace(lay_over(settings, own, base), logo=logo)


def lay_over(settings: Json, own: Mapping[str, Any], base: Path | None = None) -> Opened:
    """``own`` are an edition's files by name, each of the right shape. Raises `EditionError`.

    Raceway's own files are taken as sound, unless ``base`` names their folder.
    """
    documents, unreadable = read_documents(base or Path(shipped_folder()))
    if unreadable:
        raise EditionError(check_documents(documents, unreadable), "catalogue")
    trusted = {} if base else dict(documents)
    sources = own.get(SOURCES, {}).get("sources", [])
    families = {file: document for file, document in own.items() if file.startswith(f"{FAMILIES}/")}
    shipped = load_catalogue(base)
    names = (part["designation"] for family in families.values() for part in family["parts"])
    gone = {family: name for name, family in giving_way.clashes(shipped, names)}
    replaced = [*(documents[file] for file in families if file in documents), *(family.data for family in gone)]
    documents = (giving_way.without(documents, gone) if gone else documents) | families
    documents[SOURCES] = {**documents[SOURCES], "sources": [*documents[SOURCES]["sources"], *sources]}
    documents[MISPRINTS] = _without_cells_of(documents[MISPRINTS], replaced)
    unchanged = [file for file, document in documents.items() if document is trusted.get(file)]
    if (base or families or sources) and (problems := check_documents(documents, well_formed=unchanged)):
        raise EditionError(problems)

    every = [document for file, document in sorted(documents.items()) if file.startswith(f"{FAMILIES}/")]
    edition = {name: settings[name] for name in Edition._fields if name in settings}
    edition["sources"] = [source["id"] for source in sources]
    edition["hidden"] = _hidden(settings, every, [family["id"] for family in families.values()])
    merged = {
        "sources": documents[SOURCES]["sources"],
        "misprints": documents[MISPRINTS]["misprints"],
        "families": every,
    }
    document = {**shipped.document, **merged, "edition": edition}

    plain = catalogue_of(document)
    supplied, faults, overruled = sound_figures(own.get(FIGURES, {}).get("figures", []), plain)
    offers, more = sound_offers(own.get(OFFERS, {}).get("offers", []), plain)
    if faults or more:
        raise EditionError([*faults, *more])
    left_out = [
        Problem(f"{FAMILIES}/{family.id}.json", f"Raceway's family is left out, since the edition has its own {name}")
        for family, name in gone.items()
    ]
    catalogue = catalogue_of({**document, "supplied": supplied, "offers": offers})
    return Opened(catalogue, settings, remarks=[*left_out, *overruled])


def file_problems(name: str, document: Any) -> list[Problem]:
    """Of the shape of one of an edition's JSON files."""
    if newer := too_new(name, document):
        return newer
    return shape_problems(document) if name == OFFERS else list(schema_problems(name, document, _SCHEMAS.get(name, "")))


def _read(folder: Path) -> tuple[dict[str, Any], dict[str, Any]]:
    """The settings, and the JSON files by name, each of the right shape."""
    settings, problems = read_settings(folder)
    names = [name for name in _SCHEMAS if (folder / name).exists()]
    # Another system may leave hidden companions, such as ._name.json, on a USB stick.
    names += [f"{FAMILIES}/{path.name}" for path in sorted((folder / FAMILIES).glob("[!.]*.json"))]
    own = {}
    for name in names:
        own[name], faults = read_document(folder, name)
        problems += faults or file_problems(name, own[name])
    if problems:
        raise EditionError(problems)
    return settings, own


def _without_cells_of(register: Json, families: Sequence[Json]) -> Json:
    """A misprint no longer marks a cell of a family that the edition has replaced."""
    gone = {name for family in families for name in (family["id"], *(part["designation"] for part in family["parts"]))}
    misprints = []
    for misprint in register["misprints"]:
        cells = [cell for cell in misprint.get("cells", ()) if cell.get("family", cell["part"]) not in gone]
        misprints.append({key: value for key, value in {**misprint, "cells": cells}.items() if value != []})
    return {**register, "misprints": misprints}


def _hidden(settings: Json, families: Sequence[Json], own: Sequence[str]) -> list[str]:
    ids = [family["id"] for family in families]
    wanted = [name.lower() for name in settings.get("families", ids)]
    if unknown := [name for name in wanted if name not in ids]:
        hints = {name: suggestion(name, ids) for name in unknown[:_MOST_SHOWN]}
        faults = (f"there is no family {shown(name)}{hints.get(name, '')}" for name in unknown)
        raise EditionError([Problem(SETTINGS, fault, column="families") for fault in faults])
    return [name for name in ids if name not in (*wanted, *own)]
