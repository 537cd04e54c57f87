"""The packing steps. Runs inside Pyodide, which sees the core's sources at /source and writes to /out.

``cut_stdlib`` and ``add_stdlib`` see what is imported, so the others import their tools only when they run.
"""

import os
import sys
from collections.abc import Mapping

from . import in_use, stand_ins

STDLIB = f"/lib/python{sys.version_info.major}{sys.version_info.minor}.zip"
SOURCE = "/source"


def compile_stdlib(host_packages: list[str]) -> None:
    """Compile the whole standard library, as it is and with the stand-ins. The other steps start on those."""
    sources = {name: content for name, content in _read(STDLIB).items() if name.endswith(".py")}
    whole = _py_compile(sources, host_packages)
    _write("/out/whole.zip", whole)
    replaced = _py_compile({name: text.encode() for name, text in stand_ins.SOURCES.items()}, host_packages)
    _write("/out/lean.zip", {name: code for name, code in whole.items() if not name.startswith("asyncio/")} | replaced)


def compile_core(host_packages: list[str]) -> None:
    import json

    compiled = _py_compile(_core_sources(), host_packages)
    for piece, files in json.loads(os.environ["PIECES"]).items():
        _deliver(f"{piece}.zip", {name: compiled.pop(name) for name in (f"calc_core/{file}c" for file in files)})
    _deliver("core.zip", compiled)


def cut_stdlib(_host_packages: list[str]) -> None:
    """Keep what the core and Pyodide need."""
    needed = in_use.stdlib_files(_core_sources(), SOURCE, STDLIB)
    stdlib = _read(STDLIB)
    _deliver("stdlib.zip", {name: stdlib[name] for name in needed})


def add_stdlib(_host_packages: list[str]) -> None:
    """Add to a feature's zip what it needs, and ``stdlib.zip`` lacks."""
    sources, own = _core_sources(), [f"calc_core/{file}" for file in os.environ["OWN"].split()]
    needed = in_use.stdlib_files({name: sources[name] for name in own}, SOURCE, STDLIB)
    stdlib, piece = _read(STDLIB), f"{os.environ['FEATURE']}.zip"
    added = {name: stdlib[name] for name in needed - _read("/out/stdlib.zip").keys()}
    _deliver(piece, _read(f"/out/{piece}") | added)


def _core_sources() -> dict[str, bytes]:
    sources = {}
    for folder, _, names in os.walk(f"{SOURCE}/calc_core"):
        for name in names:
            with open(f"{folder}/{name}", "rb") as file:  # noqa: PTH123
                sources[file.name.removeprefix(f"{SOURCE}/")] = file.read()
    return sources


def _py_compile(sources: Mapping[str, bytes], host_packages: list[str]) -> dict[str, bytes]:
    """Run the function behind ``pyodide py-compile``, at this interpreter's optimisation level."""
    import tempfile
    from pathlib import Path

    sys.path.extend(host_packages)
    from pyodide_build._py_compile import _py_compile_archive

    with tempfile.TemporaryDirectory() as scratch:
        archive = Path(scratch, "sources.zip")
        _write(str(archive), sources)
        return _read(str(_py_compile_archive(archive, keep=False, verbose=False, compression_level=0)))


def _read(path: str) -> dict[str, bytes]:
    import zipfile

    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _deliver(name: str, files: Mapping[str, bytes]) -> None:
    """Write a zip for Python to import from, and beside it the form to publish: a zip whose one member it is."""
    _write(f"/out/{name}", files)
    with open(f"/out/{name}", "rb") as stored:  # noqa: PTH123
        _write(f"/out/wrapped-{name}", {name: stored.read()}, deflated=True)


def _write(path: str, files: Mapping[str, bytes], *, deflated: bool = False) -> None:
    """Write a zip that depends on nothing but the files: sorted, and with `ZipInfo`'s fixed default date."""
    import zipfile

    compression = zipfile.ZIP_DEFLATED if deflated else zipfile.ZIP_STORED
    with zipfile.ZipFile(path, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0)), files[name], compression, compresslevel=9)
