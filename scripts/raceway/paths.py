"""Where the site's sources and the per-user cache are."""

import os
from pathlib import Path

from platformdirs import user_cache_path

_PACKAGE = Path(__file__).resolve().parent
_INSTALLED = _PACKAGE / "project"

PROJECT: Path = _INSTALLED if _INSTALLED.is_dir() else _PACKAGE.parents[1]
"""The folder that holds ``mkdocs.yml`` and ``docs/``: inside the package when installed, else the checkout."""


def cache_dir() -> Path:
    """Return the folder for downloads and packed files, which may not exist yet. ``RACEWAY_CACHE`` overrides it."""
    override = os.environ.get("RACEWAY_CACHE")
    return Path(override).expanduser().resolve() if override else user_cache_path("raceway", appauthor=False)
