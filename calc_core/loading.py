"""A catalogue from its files, with the kinds that the technologies declare."""

import json
import os
from functools import cache
from typing import Any

from calc_core.catalogue.parts import Catalogue, Json
from calc_core.technologies import KINDS


def catalogue_of(document: Json) -> Catalogue:
    return Catalogue(document, KINDS)


def shipped_folder() -> str:
    """The catalogue that comes with Raceway: inside the package when installed, beside it in a checkout."""
    package = os.path.dirname(os.path.abspath(__file__))
    installed = os.path.join(package, "catalog_json")
    return installed if os.path.isdir(installed) else os.path.join(os.path.dirname(package), "catalog_json")


def load_catalogue(folder: str | os.PathLike[str] | None = None) -> Catalogue:
    """Read a catalogue folder, by default the shipped one. ``raceway check`` validates it; this does not."""
    root = shipped_folder() if folder is None else folder

    def read(*names: str) -> Any:
        with open(os.path.join(root, *names), "rb") as file:
            return json.load(file)

    families = sorted(name for name in os.listdir(os.path.join(root, "families")) if name.endswith(".json"))
    index = read("index.json") if os.path.exists(os.path.join(root, "index.json")) else {}
    return catalogue_of(
        {
            "format": 1,
            "sources": read("sources.json")["sources"],
            "misprints": read("misprints.json")["misprints"],
            "index_source": index.get("source"),
            "products": index.get("products", []),
            "suffixes": index.get("suffixes", []),
            "families": [read("families", name) for name in families],
        }
    )


@cache
def shipped_catalogue() -> Catalogue:
    return load_catalogue()
