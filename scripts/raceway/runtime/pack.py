"""Compile the core and the standard library to the runtime's bytecode.

Bytecode belongs to one Python version, so the work is done by the scripts in ``guest/``, inside Pyodide under Node.
"""

import json
import sys
import tempfile
from collections.abc import Iterable, Mapping, Sequence
from importlib.metadata import version
from pathlib import Path

from raceway.runtime import cache
from raceway.runtime.node import node
from raceway.runtime.progress import step

_GUEST = Path(__file__).with_name("guest")
_BUILD_ONLY = "publishing"  # No folder or module of this name goes to the browser.
_ENVIRONMENT = {
    "PYTHONHASHSEED": "0",
    "PYTHONNODEBUGRANGES": "1",  # A traceback keeps its lines, but not its columns.
    "SOURCE_DATE_EPOCH": "315532800",  # py_compile then stamps each file with its source's hash, not the time.
}


def pack(pyodide: Path, core: Path, apart: Sequence[str], features: Mapping[str, Sequence[str]]) -> Path:
    """Return a folder with ``core.zip``, the compiled package ``core``, and ``stdlib.zip``, the modules it needs.

    Each subpackage in ``apart`` gets a zip of its name, with all but its ``__init__``. So does each feature, with
    the modules and packages that it names, and those of the standard library that only features need. Each zip is also
    there in the form that is published, with ``wrapped-`` before its name.
    """
    every = cache.read_files(core, "**/*.py")
    sources = {name: source for name, source in every.items() if _BUILD_ONLY not in name.removesuffix(".py").split("/")}
    pieces = {name: _within(modules, sources) for name, modules in features.items()}
    optional = {file for files in pieces.values() for file in files}
    common = {file: source for file, source in sources.items() if file not in optional}
    for package in apart:
        pieces[package] = [file for file in _within([package], common) if file != f"{_path(package)}/__init__.py"]
    plan = json.dumps(pieces)
    recipe = cache.digest(
        pyodide.name.encode(),
        version("pyodide-build").encode(),
        Path(__file__).read_bytes(),
        cache.digest_files(cache.read_files(_GUEST, "*.py") | cache.read_files(_GUEST, "*.mjs")).encode(),
    )

    def compile_stdlib(folder: Path) -> None:
        with step("Compiling Python's standard library (once)"):
            _run_guest("compile_stdlib", pyodide, pyodide / "python_stdlib.zip", {}, folder, optimize=2)

    def compile_core(folder: Path) -> None:
        stdlib = cache.entry(f"stdlib-{recipe}", compile_stdlib)
        with step("Packing calc_core for the browser"):
            _run_guest("compile_core", pyodide, stdlib / "whole.zip", sources, folder, optimize=0, PIECES=plan)
            # Each run sees only what a browser is sure to have with it, so an import of anything else stops the build.
            lean = stdlib / "lean.zip"
            _run_guest("cut_stdlib", pyodide, lean, common, folder, optimize=0)
            for name in features:
                seen = common | {file: sources[file] for file in pieces[name]}
                own = " ".join(pieces[name])
                _run_guest("add_stdlib", pyodide, lean, seen, folder, optimize=0, FEATURE=name, OWN=own)

    return cache.entry(f"core-{recipe}-{cache.digest_files(sources | {'': plan.encode()})}", compile_core)


def _path(module: str) -> str:
    return module.replace(".", "/")


def _within(modules: Iterable[str], files: Iterable[str]) -> list[str]:
    """The files of these modules and packages."""
    starts = tuple(_path(module) + end for module in modules for end in (".py", "/"))
    return sorted(file for file in files if file.startswith(starts))


def _run_guest(
    task: str, pyodide: Path, stdlib: Path, sources: dict[str, bytes], out: Path, optimize: int, **variables: str
) -> None:
    """Run a function of ``guest/tasks.py``, with ``variables`` in its environment.

    It gets a copy of the sources as they were hashed, since an editor may save the originals meanwhile.
    """
    tool_bytecode = cache.root() / "tool-bytecode"
    tool_bytecode.mkdir(exist_ok=True)
    site_packages = [path for path in map(Path, sys.path) if path.is_absolute() and any(path.glob("*.dist-info"))]
    hosts = {f"/host/{index}": path for index, path in enumerate(site_packages)}
    with tempfile.TemporaryDirectory() as scratch:
        cache.write_files(Path(scratch, "calc_core"), sources)
        mounts = {"/tools/guest": _GUEST, "/source": Path(scratch), "/out": out, "/bytecode": tool_bytecode, **hosts}
        job = {
            "pyodide": str(pyodide),
            "stdlib": str(stdlib),
            "mounts": {inside: str(outside.resolve()) for inside, outside in mounts.items()},
            "env": {"PYTHONOPTIMIZE": str(optimize), **variables, **_ENVIRONMENT},
            "task": task,
            "hostPackages": list(hosts),
        }
        Path(scratch, "job.json").write_text(json.dumps(job), encoding="ascii")  # Too long for Windows' command line.
        node(str(_GUEST / "run.mjs"), "job.json", cwd=Path(scratch), failure="Could not pack the browser runtime.")
