"""Name the runtime's files on the site, and describe them to the page."""

import json
import zlib
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from importlib.resources import files as package_files
from pathlib import Path
from typing import Any

from raceway.runtime import cache, fetch
from raceway.runtime.compression import as_script, as_zip
from raceway.runtime.pack import pack
from raceway.runtime.scripts import scripts


@dataclass(frozen=True)
class RuntimeFiles:
    """What a site needs in order to run the core."""

    files: dict[str, Path | bytes]
    """The file to copy, or the bytes to write, for each path relative to the site's root."""

    manifest: dict[str, Any]
    """The first argument of ``Engine`` in ``engine.js``, ready for ``json.dumps``."""


def site_files(
    index_json: str,
    tables: Mapping[str, str] | None = None,
    features: Mapping[str, Sequence[str]] | None = None,
    *,
    core: Path | None = None,
    bundle: bool = False,
) -> RuntimeFiles:
    """Fetch and pack the runtime, or take it from the cache.

    ``index_json`` is the text for ``calc_core.browser.start``, and ``tables`` that for ``add_tables`` by the folder of
    each technology, whose code is then packed apart. So is that of the ``features``, as in
    ``calc_core.browser.FEATURES``. ``core`` is a folder to pack in place of the installed ``calc_core``. ``bundle``
    gives files that a page can load from file://. Raises `RuntimeBuildError`.
    """
    tables, features = tables or {}, features or {}
    pyodide = fetch.fetched(fetch.PYODIDE)
    packed = pack(pyodide, core or Path(str(package_files("calc_core"))), list(tables), features)

    def wrapped(name: str) -> Path | bytes:
        return as_zip({name: (packed / name).read_bytes()}) if bundle else packed / f"wrapped-{name}"

    # Some servers refuse to send a file named .mjs, so those are published as .js.
    parts: dict[str, tuple[str, Path | bytes]] = {
        "wasm": ("pyodide.asm.wasm", pyodide / "pyodide.asm.wasm"),
        "stdlib": ("stdlib.zip", wrapped("stdlib.zip")),
        "glue": ("pyodide.asm.js", pyodide / "pyodide.asm.mjs"),
        "loader": ("pyodide.js", pyodide / "pyodide.mjs"),
        "worker": ("worker.js", scripts()["worker.js"]),
        "core": ("core.zip", wrapped("core.zip")),
        "catalogue": ("catalogue.json", index_json.encode()),
    }
    pieces: dict[str, tuple[str, Path | bytes]] = {
        code_role(name): (f"{name}.zip", wrapped(f"{name}.zip")) for name in features
    }
    for folder, text in tables.items():
        name = folder.rpartition(".")[2]
        pieces[code_role(folder)] = f"{name}.zip", wrapped(f"{folder}.zip")
        pieces[tables_role(folder)] = f"{name}.json", text.encode()
    files: dict[str, Path | bytes] = {}

    def publish(name: str, source: Path | bytes) -> dict[str, Any]:
        content = source.read_bytes() if isinstance(source, Path) else source
        if bundle:
            content = as_script(content)
        path = f"assets/runtime/{cache.digest(content)}/{name.removesuffix('.js') + '.js' if bundle else name}"
        files[path] = content if bundle else source
        return {"path": path, "size": len(content), "crc32": zlib.crc32(content)}

    manifest = {
        "files": {role: publish(*part) for role, part in parts.items()},
        "pieces": {role: publish(*piece) for role, piece in pieces.items()},
        "packed": bundle,
        "lockInfo": json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"],
    }
    return RuntimeFiles(files, manifest)


def code_role(name: str) -> str:
    """The name by which a page asks for the code of a technology's folder, or of a feature."""
    return f"code:{name}"


def tables_role(folder: str) -> str:
    return f"tables:{folder}"
