"""Fetch the pinned Pyodide release from npm."""

import base64
import hashlib
import tarfile
import tempfile
from pathlib import Path

from raceway.runtime import cache
from raceway.runtime.errors import RuntimeBuildError
from raceway.runtime.node import npm
from raceway.runtime.progress import step

VERSION = "314.0.8"
INTEGRITY = "sha512-74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ=="
"""As ``npm view pyodide@VERSION dist.integrity`` prints it."""

_FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")


def pyodide() -> Path:
    """Return the folder that holds the stock Pyodide files, downloading them on first use."""
    return cache.entry(f"pyodide-{VERSION}-{cache.digest(INTEGRITY.encode())}", _download)


def _download(folder: Path) -> None:
    with step(f"Fetching Pyodide {VERSION} from npm (6 MB, once)"), tempfile.TemporaryDirectory() as scratch:
        npm(
            "pack",
            f"pyodide@{VERSION}",
            "--ignore-scripts",
            "--no-update-notifier",
            "--loglevel=error",
            "--fetch-retries=1",
            "--fetch-retry-mintimeout=1000",
            cwd=Path(scratch),
            failure=(
                f"Could not download pyodide@{VERSION} from npm. The first build needs a network connection. "
                "Check it and npm's proxy settings, or set RACEWAY_CACHE to a copy of another machine's cache."
            ),
        )
        unpack(Path(scratch, f"pyodide-{VERSION}.tgz"), folder)


def unpack(tarball: Path, folder: Path) -> None:
    """Check the npm tarball against the pinned hash, and write the files that are needed into the folder."""
    found = "sha512-" + base64.b64encode(hashlib.sha512(tarball.read_bytes()).digest()).decode()
    if found != INTEGRITY:
        raise RuntimeBuildError(
            f"The download of pyodide@{VERSION} does not match its pinned hash, so it was not used. "
            f"Check npm's registry and proxy settings.\nexpected {INTEGRITY}\nfound    {found}"
        )
    with tarfile.open(tarball) as archive:
        for member in archive:
            name = member.name.removeprefix("package/")
            if name in _FILES and (stream := archive.extractfile(member)):
                (folder / name).write_bytes(stream.read())
