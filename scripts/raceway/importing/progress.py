"""How far a long import has come: a moving line in a terminal, and a line or two a stage anywhere else."""

from collections.abc import Iterable, Iterator
from typing import TextIO, TypeVar

from calc_core.quantities.display import printable
from calc_core.sheets.work import Work

T = TypeVar("T")

_LONG = 5000  # Rows. Less work than this is done before anyone wonders.
_STEP = 500
_MOST_LINES = 6
_WIDTH = 60


class Progress:
    def __init__(self, stream: TextIO | None = None) -> None:
        self._stream, self._moves = stream, bool(stream and stream.isatty())
        self._title, self._size, self._done, self._shown, self._lines = "", 0, 0, -1, 0

    def start(self, title: str, rows: int) -> None:
        self.clear()
        self._title, self._size, self._done = printable(title)[:_WIDTH], rows, 0
        if self._moves:
            self._show(0)

    def over(self, rows: Iterable[T]) -> Iterator[T]:
        for row in rows:
            self._done += 1
            if not self._done % _STEP:
                self._show(self._done / self._size)
            yield row

    def follow(self, work: Work[T]) -> T:
        try:
            while True:
                self._show(next(work))
        except StopIteration as end:
            result: T = end.value
            return result

    def clear(self) -> None:
        if self._stream and self._moves and self._shown >= 0:
            print(f"\r{'':{len(self._title) + 7}}\r", end="", file=self._stream, flush=True)
        self._shown = -1

    def _show(self, share: float) -> None:
        step = 1 if self._moves else 25 if self._size >= 10 * _LONG else 50
        percent = min(99, int(100 * share)) // step * step
        if not self._stream or self._size < _LONG or percent <= self._shown:
            return
        self._shown = percent
        if self._moves:
            print(f"\r{self._title}: {percent} %", end="", file=self._stream, flush=True)
        elif percent and self._lines < _MOST_LINES:
            self._lines += 1
            print(f"{self._title}: {percent} %", file=self._stream, flush=True)
