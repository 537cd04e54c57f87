"""Build or serve the site with MkDocs."""

import logging
import os
from pathlib import Path
from typing import Any

from mkdocs.commands import build, serve
from mkdocs.config import load_config
from mkdocs.exceptions import MkDocsException

from raceway.errors import CommandError
from raceway.paths import PROJECT

_CONFIG = str(PROJECT / "mkdocs.yml")
_SIGN = "assets/runtime/*/pyodide.asm.wasm*"  # A folder that has this holds an earlier build.


def _prepare(level: int) -> None:
    os.environ["NO_MKDOCS_2_WARNING"] = "1"  # MkDocs is pinned below 2, so Material's notice does not apply.
    logging.basicConfig(format="%(message)s", level=logging.WARNING)
    logging.getLogger("mkdocs").setLevel(level)
    logging.getLogger("mkdocs.plugins.mkdocs_macros").setLevel(logging.WARNING)


def _folders(**folders: Path | None) -> dict[str, Any]:
    """Settings for the plugin. Under ``extra`` they also last through the reloads of ``serve``."""
    return {"extra": {"generator": False, **{name: str(path.resolve()) for name, path in folders.items() if path}}}


def build_site(out: Path, catalogue: Path | None = None, edition: Path | None = None, *, bundle: bool = False) -> None:
    """MkDocs empties the folder first, so one that holds anything but an earlier build is refused."""
    out = out.resolve()
    if out.exists() and not (out.is_dir() and (not any(out.iterdir()) or _is_build(out))):
        raise CommandError(f"{out} holds other files, which a build would delete. Name a new or an empty folder.")
    _prepare(logging.WARNING)
    try:
        config = load_config(_CONFIG, site_dir=str(out), strict=True, **_folders(catalogue=catalogue, edition=edition))
        config.extra["bundle"] = bundle
        config.plugins.on_startup(command="build", dirty=False)
        try:
            build.build(config)
        finally:
            config.plugins.on_shutdown()
    except MkDocsException as error:
        raise CommandError(error.format_message()) from error


def _is_build(folder: Path) -> bool:
    return any(folder.glob(_SIGN)) and (folder / "index.html").is_file()


def serve_site(address: str, edition: Path | None = None) -> None:
    _prepare(logging.INFO)
    try:
        serve.serve(_CONFIG, dev_addr=address, livereload=True, **_folders(edition=edition))
    except MkDocsException as error:
        raise CommandError(error.format_message()) from error
    except OSError as error:
        raise CommandError(f"Cannot serve at {address}: {error.strerror}. Try another --port.") from error
