"""Name the runtime's files on the site, and describe them to the page."""

import base64
import gzip
import io
import json
import zlib
from dataclasses import dataclass
from importlib.resources import files as package_files
from pathlib import Path
from typing import Any

from raceway.runtime import cache, fetch
from raceway.runtime.pack import pack
from raceway.runtime.scripts import scripts


@dataclass(frozen=True)
class RuntimeFiles:
    """What a site needs in order to run the core."""

    files: dict[str, Path | bytes]
    """The file to copy, or the bytes to write, for each path relative to the site's root."""

    manifest: dict[str, Any]
    """The first argument of ``Engine`` in ``engine.js``, ready for ``json.dumps``."""


def site_files(catalogue_json: str, *, core: Path | None = None, bundle: bool = False) -> RuntimeFiles:
    """Fetch and pack the runtime, or take it from the cache.

    ``catalogue_json`` is the text for ``calc_core.browser.start``. ``core`` is a folder to pack in place of the
    installed ``calc_core``. ``bundle`` gives files that a page can load from file://. Raises `RuntimeBuildError`.
    """
    pyodide = fetch.fetched(fetch.PYODIDE)
    packed = pack(pyodide, core or Path(str(package_files("calc_core"))))
    # Some servers refuse to send a file named .mjs, so those are published as .js.
    parts: dict[str, tuple[str, Path | bytes]] = {
        "wasm": ("pyodide.asm.wasm", pyodide / "pyodide.asm.wasm"),
        "stdlib": ("stdlib.zip", packed / "stdlib.zip"),
        "glue": ("pyodide.asm.js", pyodide / "pyodide.asm.mjs"),
        "loader": ("pyodide.js", pyodide / "pyodide.mjs"),
        "worker": ("worker.js", scripts()["worker.js"]),
        "core": ("core.zip", packed / "core.zip"),
        "catalogue": ("catalogue.json", catalogue_json.encode()),
    }
    files: dict[str, Path | bytes] = {}
    described = {}
    for role, (name, source) in parts.items():
        content = source.read_bytes() if isinstance(source, Path) else source
        if bundle:
            content = as_script(content)
        path = f"assets/runtime/{cache.digest(content)}/{name.removesuffix('.js') + '.js' if bundle else name}"
        files[path] = content if bundle else source
        described[role] = {"path": path, "size": len(content), "crc32": zlib.crc32(content)}
    lock_info = json.loads((pyodide / "pyodide-lock.json").read_bytes())["info"]
    return RuntimeFiles(files, {"files": described, "packed": bundle, "lockInfo": lock_info})


def as_script(content: bytes) -> bytes:
    """The form that ``engine-packed.js`` reads. It has no line ending for a transfer to change."""
    zipped = io.BytesIO()
    with gzip.GzipFile(fileobj=zipped, mode="wb", mtime=0) as stream:  # gzip.compress would record the platform
        stream.write(content)
    return b'document.currentScript.packed="' + base64.b64encode(zipped.getvalue()) + b'"'
