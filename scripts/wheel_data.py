"""Build hook that puts the catalogue and the site's sources into the wheel.

A static ``force-include`` table would copy them into an editable install too, where the copies would go stale.
"""

from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

PLACES = {
    "catalog_json": "calc_core/catalog_json",
    "docs": "raceway/project/docs",
    "mkdocs.yml": "raceway/project/mkdocs.yml",
}


class WheelData(BuildHookInterface):  # type: ignore[type-arg]
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version != "editable":
            build_data["force_include"].update(PLACES)
