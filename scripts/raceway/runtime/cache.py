"""Folders that are made once and reused, safely among concurrent and interrupted builds.

An entry is filled under a temporary name and renamed into place, so it is either absent or whole, and no lock is
needed. It lists its own files' hashes, so one that is damaged later is made again.
"""

import hashlib
import json
import os
import shutil
import tempfile
import time
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from raceway.paths import cache_dir
from raceway.runtime.errors import RuntimeBuildError

_CONTENTS = "contents.json"
_UNUSED_SECONDS = 30 * 24 * 3600
_PERMANENT = ("pyodide-", "esbuild-")  # downloads, which a machine that is offline could not replace


def root() -> Path:
    """Return the folder that holds the entries."""
    return cache_dir() / "runtime"


def digest(*parts: bytes) -> str:
    """Return a short name for these contents, in this order."""
    return hashlib.sha256(b"".join(hashlib.sha256(part).digest() for part in parts)).hexdigest()[:16]


def digest_files(files: dict[str, bytes]) -> str:
    """Return a short name for these files, in any order."""
    return digest(*(part for name in sorted(files) for part in (name.encode(), files[name])))


def read_files(folder: Path, pattern: str) -> dict[str, bytes]:
    """Return the content of each file that matches, by its path in the folder."""
    return {file.relative_to(folder).as_posix(): file.read_bytes() for file in folder.glob(pattern) if file.is_file()}


def write_files(folder: Path, files: dict[str, bytes]) -> None:
    for name, content in files.items():
        (folder / name).parent.mkdir(parents=True, exist_ok=True)
        (folder / name).write_bytes(content)


def entry(name: str, fill: Callable[[Path], None]) -> Path:
    """Return the entry's folder. If it is missing or damaged, ``fill`` first writes its files into an empty one."""
    folder = root() / name
    if _is_whole(folder):
        with suppress(OSError):  # a read-only cache is still usable
            os.utime(folder)
        return folder
    try:
        root().mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix="partial-", dir=root()) as scratch:
            fresh = Path(scratch, "fresh")
            fresh.mkdir()
            fill(fresh)
            hashes = {name: digest(content) for name, content in read_files(fresh, "**/*").items()}
            (fresh / _CONTENTS).write_text(json.dumps(hashes), encoding="utf-8")
            _publish(fresh, folder, discard=Path(scratch, "damaged"))
    except OSError as error:
        raise RuntimeBuildError(
            f"Could not write to the cache at {root()}: {error}. Set RACEWAY_CACHE to use another folder."
        ) from error
    _prune()
    return folder


def _is_whole(folder: Path) -> bool:
    try:
        hashes = json.loads((folder / _CONTENTS).read_bytes())
        return all(digest((folder / name).read_bytes()) == expected for name, expected in hashes.items())
    except (OSError, ValueError):
        return False


def _publish(fresh: Path, folder: Path, discard: Path) -> None:
    if folder.exists() and not _is_whole(folder):
        with suppress(FileNotFoundError):
            folder.rename(discard)
    try:
        fresh.rename(folder)
    except OSError:
        if not _is_whole(folder):  # otherwise another build made the same entry first
            raise


def _prune() -> None:
    """Remove what no build has used for a month: the packs of old cores, and the leavings of killed builds."""
    for folder in root().iterdir():
        with suppress(OSError):
            if not folder.name.startswith(_PERMANENT) and time.time() - folder.stat().st_mtime > _UNUSED_SECONDS:
                shutil.rmtree(folder)
