"""Join the site's ES modules into classic scripts, with esbuild."""

import tempfile
from pathlib import Path

from raceway.paths import PROJECT
from raceway.runtime import cache, fetch
from raceway.runtime.node import node
from raceway.runtime.progress import step

_SOURCES = PROJECT / "docs/assets/js"
_ENTRIES = ("site.js", "early.js", "worker.js", "storage-frame.js")
_OPTIONS = (
    "--bundle",
    "--format=iife",
    "--target=es2022",
    '--banner:js="use strict";',  # as modules are
    "--minify-whitespace",  # Names stay, so that a stack trace can be read.
    "--minify-syntax",
    "--log-level=warning",
    "--log-override:empty-import-meta=error",
    "--log-override:import-is-undefined=error",
    "--tsconfig-raw={}",  # or it would look for one in the folders above
)


def scripts(sources: Path = _SOURCES) -> dict[str, bytes]:
    """Return each entry module, by name, joined with all that it imports. Raises `RuntimeBuildError`."""
    modules = cache.read_files(sources, "**/*.js")

    def join(folder: Path) -> None:
        esbuild = fetch.fetched(fetch.ESBUILD) / "bin/esbuild"
        with step("Joining the site's scripts"), tempfile.TemporaryDirectory() as scratch:
            # It gets a copy of the sources as they were hashed, since an editor may save the originals meanwhile.
            cache.write_files(Path(scratch), modules | {"package.json": b'{"type": "module"}'})
            arguments = (*_ENTRIES, *_OPTIONS, f"--outdir={folder}")
            node(str(esbuild), *arguments, cwd=Path(scratch), failure="Could not join the site's scripts.")

    recipe = cache.digest(fetch.ESBUILD.integrity.encode(), Path(__file__).read_bytes())
    return cache.read_files(cache.entry(f"scripts-{recipe}-{cache.digest_files(modules)}", join), "*.js")
