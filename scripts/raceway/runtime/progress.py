"""Progress of a long step, on standard error."""

import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager


@contextmanager
def step(title: str) -> Iterator[None]:
    """Print the title, a dot for each second that the block runs, and how it ended."""
    finished = threading.Event()

    def tick() -> None:
        while not finished.wait(1):
            _write(".")

    _write(f"{title} .")
    started = time.monotonic()
    ticker = threading.Thread(target=tick, daemon=True)
    ticker.start()
    outcome = "failed"
    try:
        yield
        outcome = "done"
    finally:
        finished.set()
        ticker.join()
        _write(f" {outcome} ({time.monotonic() - started:.0f} s)\n")


def _write(text: str) -> None:
    print(text, end="", file=sys.stderr, flush=True)
