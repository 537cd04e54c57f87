"""The two packing steps. Runs inside Pyodide, which sees the core's sources at /source and writes to /out."""

import sys
import tempfile
import zipfile
from collections.abc import Mapping
from pathlib import Path

from . import in_use

STDLIB = Path(f"/lib/python{sys.version_info.major}{sys.version_info.minor}.zip")
SOURCE = Path("/source")
OUT = Path("/out")


def compile_stdlib(host_packages: list[str]) -> None:
    """Compile the whole standard library. The other step starts on the result, and picks from it."""
    sources = {name: content for name, content in _read(STDLIB).items() if name.endswith(".py")}
    _write(OUT / "stdlib.zip", _py_compile(sources, host_packages), zipfile.ZIP_STORED)


def compile_core(host_packages: list[str]) -> None:
    """Compile the core, and cut the standard library to what it and Pyodide need."""
    sources = {file.relative_to(SOURCE).as_posix(): file.read_bytes() for file in SOURCE.rglob("*.py")}
    stdlib = _read(STDLIB)
    needed = in_use.stdlib_files(sources, SOURCE, STDLIB)  # before pyodide-build's own imports are added
    _write(OUT / "stdlib.zip", {name: stdlib[name] for name in needed}, zipfile.ZIP_DEFLATED)
    _write(OUT / "core.zip", _py_compile(sources, host_packages), zipfile.ZIP_DEFLATED)


def _py_compile(sources: Mapping[str, bytes], host_packages: list[str]) -> dict[str, bytes]:
    """Run the function behind ``pyodide py-compile``, at this interpreter's optimisation level."""
    sys.path.extend(host_packages)
    from pyodide_build._py_compile import _py_compile_archive

    with tempfile.TemporaryDirectory() as scratch:
        archive = Path(scratch, "sources.zip")
        _write(archive, sources, zipfile.ZIP_STORED)
        return _read(_py_compile_archive(archive, keep=False, verbose=False, compression_level=0))


def _read(path: Path) -> dict[str, bytes]:
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def _write(path: Path, files: Mapping[str, bytes], compression: int) -> None:
    """Write a zip that depends on nothing but the files: sorted, and with `ZipInfo`'s fixed default date."""
    with zipfile.ZipFile(path, "w") as archive:
        for name in sorted(files):
            archive.writestr(zipfile.ZipInfo(name, (1980, 1, 1, 0, 0, 0)), files[name], compression, compresslevel=9)
