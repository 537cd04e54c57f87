"""Long work for a page, a slice at a time, so that the page shows progress and other questions get their turn."""

import time
from collections.abc import Callable

from calc_core.catalogue.parts import Json
from calc_core.sheets.work import Work

SLICE = 0.1  # Seconds.

_running: dict[str, tuple[Callable[[], Work[Json]], Work[Json]]] = {}


def begin(name: str, start: Callable[[], Work[Json]]) -> Json:
    """It takes the place of any unfinished job of that name."""
    _running[name] = start, start()
    return go_on(name)


def go_on(name: str) -> Json:
    """The job's result, or its ``progress``."""
    if name not in _running:
        return {"error": "The calculator was started again meanwhile. Try once more."}
    start, work = _running[name]
    end = time.monotonic() + SLICE
    try:
        progress = next(work)
        while time.monotonic() < end:
            progress = next(work)
    except StopIteration as finished:
        del _running[name]
        return dict(finished.value)
    except Exception:  # The page may add what was missing, and ask again.
        _running[name] = start, start()
        raise
    return {"progress": progress}
