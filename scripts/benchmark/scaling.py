"""Time and memory of a build and of a selection, for one catalogue."""

import os
import subprocess
import sys
import time
import tracemalloc
from pathlib import Path

from calc_core import calculate, load_catalogue
from calc_core.calculators import CALCULATORS


def build(catalogue: Path, out: Path) -> dict[str, float]:
    """Seconds, and the most memory that the process held."""
    command = [sys.executable, "-m", "raceway", "build", "--catalogue", str(catalogue), "--out", str(out)]
    start = time.perf_counter()
    process = subprocess.Popen(command, stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    process.returncode = os.waitstatus_to_exitcode(status)
    if process.returncode:
        raise subprocess.CalledProcessError(process.returncode, command)
    return {"build": time.perf_counter() - start, "build_memory": usage.ru_maxrss}


def selection_memory(catalogue: Path) -> dict[str, float]:
    """The most that Python allocates to read the catalogue and select from it."""
    tracemalloc.start()
    calculate({"calculator": "axis", "inputs": CALCULATORS["axis"].example}, load_catalogue(catalogue))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return {"selection_memory": peak}
