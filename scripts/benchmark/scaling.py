"""Time and memory of a build and of a selection, for one catalogue."""

import subprocess
import sys
import time
import tracemalloc
from pathlib import Path

from calc_core import calculate, load_catalogue
from calc_core.calculators import CALCULATORS

# A process's peak memory starts at that of its parent, so the build is given a small one.
_PARENT = """import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=subprocess.DEVNULL, check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def build(catalogue: Path, out: Path) -> dict[str, float]:
    """Seconds, and the most memory that the process held."""
    command = [sys.executable, "-m", "raceway", "build", "--catalogue", str(catalogue), "--out", str(out)]
    start = time.perf_counter()
    memory = float(subprocess.check_output([sys.executable, "-c", _PARENT, *command]))
    return {"build": time.perf_counter() - start, "build_memory": memory}


def selection_memory(catalogue: Path) -> dict[str, float]:
    """The most that Python allocates to read the catalogue and select from it."""
    tracemalloc.start()
    calculate({"calculator": "axis", "inputs": CALCULATORS["axis"].example}, load_catalogue(catalogue))
    peak = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return {"selection_memory": peak}
