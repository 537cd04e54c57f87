"""Fetch the pinned packages from npm."""

import base64
import hashlib
import tarfile
import tempfile
from dataclasses import dataclass
from pathlib import Path

from raceway.runtime import cache
from raceway.runtime.errors import RuntimeBuildError
from raceway.runtime.node import npm
from raceway.runtime.progress import step


@dataclass(frozen=True)
class Package:
    title: str
    name: str
    version: str
    integrity: str  # As ``npm view NAME@VERSION dist.integrity`` prints it.
    files: tuple[str, ...]  # Those that are needed.

    def __str__(self) -> str:
        return f"{self.name}@{self.version}"


PYODIDE = Package(
    "Pyodide",
    "pyodide",
    "314.0.8",
    "sha512-74Wq1kXOC+CCEzAfxuRAO701nAcCMLjf8NrwvWpu8S41dVMXwXmLQ05dYB+F4e46AdnGo0oq7YHSVUpHsoarLQ==",
    ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json"),
)
ESBUILD = Package(
    "esbuild",
    "esbuild-wasm",  # One package for every platform.
    "0.28.2",
    "sha512-GccVwhv3mmOUVQHCQm2Ox/rby8n/EqUwvZxE6Pjfikrq/lWw9g9WX/u9EykWnpot3Ko6j426DgQdea2xWKIAQA==",
    ("bin/esbuild", "esbuild.wasm", "wasm_exec.js", "wasm_exec_node.js", "package.json"),
)


def fetched(package: Package) -> Path:
    """Return the folder that holds the package's files, downloading them on first use."""
    name = f"{package.name}-{package.version}-{cache.digest(package.integrity.encode())}"
    return cache.entry(name, lambda folder: _download(package, folder))


def _download(package: Package, folder: Path) -> None:
    with step(f"Fetching {package.title} {package.version} from npm (once)"), tempfile.TemporaryDirectory() as scratch:
        npm(
            "pack",
            str(package),
            "--ignore-scripts",
            "--no-update-notifier",
            "--loglevel=error",
            "--fetch-retries=1",
            "--fetch-retry-mintimeout=1000",
            cwd=Path(scratch),
            failure=(
                f"Could not download {package} from npm. The first build needs a network connection. "
                "Check it and npm's proxy settings, or set RACEWAY_CACHE to a copy of another machine's cache."
            ),
        )
        unpack(package, Path(scratch, f"{package.name}-{package.version}.tgz"), folder)


def unpack(package: Package, tarball: Path, folder: Path) -> None:
    """Check the npm tarball against the pinned hash, and write the files that are needed into the folder."""
    found = "sha512-" + base64.b64encode(hashlib.sha512(tarball.read_bytes()).digest()).decode()
    if found != package.integrity:
        raise RuntimeBuildError(
            f"The download of {package} does not match its pinned hash, so it was not used. "
            f"Check npm's registry and proxy settings.\nexpected {package.integrity}\nfound    {found}"
        )
    with tarfile.open(tarball) as archive:
        for member in archive:
            name = member.name.removeprefix("package/")
            if name in package.files and (stream := archive.extractfile(member)):
                (folder / name).parent.mkdir(exist_ok=True)
                (folder / name).write_bytes(stream.read())
