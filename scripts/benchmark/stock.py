"""The yardstick: Pyodide as its makers publish it, in a worker, up to its first result."""

import shutil
from pathlib import Path

from raceway.runtime import fetch

FILES = ("pyodide.mjs", "pyodide.asm.mjs", "pyodide.asm.wasm", "python_stdlib.zip", "pyodide-lock.json")
_PAGE = """<!doctype html><title>Stock</title><link rel="icon" href="data:,">
<script>
  window.answered = new Promise((resolve) => {
    new Worker("worker.mjs", { type: "module" }).onmessage = () => resolve(performance.now());
  });
</script>
"""
_WORKER = """import { loadPyodide } from "./pyodide.mjs";
postMessage((await loadPyodide()).runPython("1 + 1"));
"""


def write_stock(folder: Path) -> Path:
    folder.mkdir()
    for name in FILES:
        shutil.copy(fetch.fetched(fetch.PYODIDE) / name, folder)
    (folder / "index.html").write_text(_PAGE, encoding="utf-8")
    (folder / "worker.mjs").write_text(_WORKER, encoding="utf-8")
    return folder
