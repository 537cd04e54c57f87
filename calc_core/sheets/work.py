"""Long work in steps, so that a page or a terminal can show progress between them."""

from collections.abc import Generator
from typing import TypeAlias, TypeVar, cast

T = TypeVar("T")

Work: TypeAlias = Generator[float, None, T]  # It yields the share that is done, from 0 to 1, and returns its result.


def finished(work: Work[T]) -> T:
    try:
        while True:
            next(work)
    except StopIteration as end:
        return cast("T", end.value)


def within(work: Work[T], start: float, end: float) -> Work[T]:
    """The same work as one stage of a longer one."""
    try:
        while True:
            yield start + (end - start) * next(work)
    except StopIteration as stop:
        return cast("T", stop.value)
