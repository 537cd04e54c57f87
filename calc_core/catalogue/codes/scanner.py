"""Split a code into a family's segments, in every way that its spacing leaves open."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from calc_core.catalogue.codes.grammar import TYPE, Grammar, Segment, Squeezed

MAX_STRAYS = 3  # Past this many unreadable pieces the rest is one, which keeps the search small.

_NUMERAL = re.compile(r"[0-9.]+")
_LETTERS = re.compile(r"[^0-9.]+")
_FIGURES = frozenset("0123456789.")

# A segment's name, its text, where that ends, its strain, and the older spelling in which it was written.
# A piece that belongs to no segment has no name.
_Step = tuple[str, str, int, int, str]
_Path = tuple[_Step, ...]


class Split(NamedTuple):
    """One way to read a code. The lower its ``strain``, the better it follows the spacing as typed."""

    values: dict[str, str]  # As found: a size need not exist.
    strays: tuple[str, ...] = ()  # Pieces that belong to no segment.
    repeats: tuple[tuple[str, str], ...] = ()  # A segment's name, and a second text for it.
    renamed: tuple[tuple[str, str], ...] = ()  # An older spelling, and today's.
    strain: int = 0

    @property
    def unread(self) -> int:
        return sum(map(len, self.strays))


def _split(path: _Path) -> Split:
    values: dict[str, str] = {}
    strays, repeats, renamed, total = [], [], [], 0
    for name, text, _, strain, old in path:
        total += strain
        if not name:
            strays.append(text)
        elif name in values:
            repeats.append((name, text))
        else:
            values[name] = text
        if old:
            renamed.append((old, text))
    return Split(values, tuple(strays), tuple(repeats), tuple(renamed), total)


class Scanner:
    """A ``hopeful`` one is much quicker. It finds each split that is sound, or names a part and is only unfinished."""

    def __init__(self, grammar: Grammar, code: Squeezed, *, hopeful: bool = False) -> None:
        self.grammar = grammar
        self.text = code.text
        self.breaks = code.breaks
        self._hopeful = hopeful
        self._least_unread = 0 if hopeful else len(self.text)
        self._rests: dict[tuple[int, int], list[tuple[int, _Path]]] = {}

    def splits(self) -> list[Split]:
        """Those that leave the least unread, since no other can be the family's best."""
        found = [
            (unread, (step, *rest))
            for step in self._known(self.grammar.segments[TYPE], 0)
            if self._ends_prefix(step[2])
            for unread, rest in self._head(1, step[2])
        ]
        return [_split(path) for unread, path in found if unread == self._least_unread]

    def _ends_prefix(self, at: int) -> bool:
        """RKUX is another prefix, not RKU followed by X. But HGW is HG and its next segment."""
        if at in self.breaks or not self.text[at].isalpha():
            return True
        return any(self._known(segment, at) for segment in self.grammar.head[1:2])

    def _head(self, index: int, at: int) -> list[tuple[int, _Path]]:
        """The ways to read the rest from this segment on, each with what it leaves unread."""
        if (found := self._rests.get((index, at))) is not None:
            return found
        if index == len(self.grammar.head):
            found = list(self._suffixes(at, (), 0, 0))
        else:
            segment, found = self.grammar.head[index], []
            steps = self._numbers(segment, at) if segment.number else self._known(segment, at)
            if not self._hopeful or segment.is_open_ended:
                steps += self._unknown(segment, at)
            for step in steps:
                for unread, rest in self._head(index + 1, step[2]):
                    if unread <= self._least_unread:
                        found.append((unread, (step, *rest)))
            if not (self._hopeful and segment.is_always_written):
                found += self._head(index + 1, at)
        self._rests[index, at] = found
        return found

    def _suffixes(self, at: int, path: _Path, unread: int, misfits: int) -> Iterator[tuple[int, _Path]]:
        size = len(self.text)
        if unread > self._least_unread:
            return
        if at == size:
            self._least_unread = unread
            yield unread, path
        elif misfits >= MAX_STRAYS:
            yield from self._suffixes(size, (*path, ("", self.text[at:], size, 0, "")), unread + size - at, misfits)
        else:
            for segment in self.grammar.suffixes:
                for step in self._known(segment, at):
                    is_repeat = any(each[0] == segment.name for each in path)
                    yield from self._suffixes(step[2], (*path, step), unread, misfits + is_repeat)
            if not self._hopeful:
                end = self._token_end(at)
                stray = ("", self.text[at:end], end, int(at not in self.breaks), "")
                yield from self._suffixes(end, (*path, stray), unread + end - at, misfits + 1)

    def _token_end(self, at: int) -> int:
        end = min(at + 1, len(self.text))
        while end not in self.breaks:
            end += 1
        return end

    def _step(self, segment: Segment, text: str, end: int, strain: int = 0, old: str = "") -> _Step:
        cuts_number = end not in self.breaks and self.text[end - 1] in _FIGURES and self.text[end] in _FIGURES
        return segment.name, text, end, strain + cuts_number, old

    def _known(self, segment: Segment, at: int) -> list[_Step]:
        steps = []
        for spelling, text, old in segment.by_initial.get(self.text[at : at + 1], ()):
            if self.text.startswith(spelling.text, at):
                end, strain = at + len(spelling.text), int(bool(old))
                for inside in range(at + 1, end):
                    strain += inside in self.breaks and inside - at not in spelling.breaks
                steps.append(self._step(segment, text, end, strain, old))
        return steps

    def _run(self, pattern: re.Pattern[str], at: int) -> str:
        match = pattern.match(self.text, at, self._token_end(at))
        return match[0] if match else ""

    def _numbers(self, segment: Segment, at: int) -> list[_Step]:
        if self.text[at : at + 1] not in _FIGURES:
            return []
        digits = self._run(_NUMERAL, at)
        end = at + len(digits)
        steps = [self._step(segment, digits, end)]
        if len(digits) <= 3 and len(thousands := self._run(_NUMERAL, end)) == 3:  # "4 300"
            steps.append(self._step(segment, digits + thousands, end + 3, 1))
        # The last digit may start a suffix, as in "9601R".
        if len(digits) > 1 and any(self._known(suffix, end - 1) for suffix in self.grammar.suffixes):
            steps.append(self._step(segment, digits[:-1], end - 1))
        return steps

    def _unknown(self, segment: Segment, at: int) -> Iterator[_Step]:
        """Text of the segment's own shape that is none of its choices: a size that does not exist."""
        if segment.number or segment.omitted is not None or segment.needs:
            return
        if not segment.spellings:
            if run := self._run(_NUMERAL, at):
                yield self._step(segment, run, at + len(run))
            return
        example = segment.spellings[0][0]
        pattern = _NUMERAL if example.text[0].isdigit() else _LETTERS
        runs: list[str] = []
        end = at
        while len(runs) < len(example.breaks) - 1 and (run := self._run(pattern, end)):
            runs.append(run)
            end += len(run)
            if self.text[at:end] not in segment.squeezed:
                yield self._step(segment, " ".join(runs), end)
