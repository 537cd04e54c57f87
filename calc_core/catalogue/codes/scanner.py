"""Split a code into a family's segments, in every way that its spacing leaves open."""

import re
from collections.abc import Iterator
from dataclasses import field, replace

from calc_core.catalogue.codes.grammar import TYPE, Grammar, Segment, Squeezed
from calc_core.quantities.records import record

MAX_STRAYS = 3  # Past this many unreadable pieces the rest is one, which keeps the search small.

_NUMERAL = re.compile(r"[0-9.]+")
_LETTERS = re.compile(r"[^0-9.]+")


@record
class Split:
    """One way to read a code. The lower its ``strain``, the better it follows the spacing as typed."""

    position: int = 0
    values: dict[str, str] = field(default_factory=dict)  # As found: a size need not exist.
    strays: tuple[str, ...] = ()  # Pieces that belong to no segment.
    repeats: tuple[tuple[str, str], ...] = ()  # A segment's name, and a second text for it.
    renamed: tuple[tuple[str, str], ...] = ()  # An older spelling, and today's.
    strain: int = 0

    @property
    def unread(self) -> int:
        return sum(map(len, self.strays))


class Scanner:
    def __init__(self, grammar: Grammar, code: Squeezed) -> None:
        self.grammar = grammar
        self.text = code.text
        self.breaks = code.breaks
        self._least_unread = len(self.text)

    def splits(self) -> list[Split]:
        """Those that leave the least unread, since no other can be the family's best."""
        starts = filter(self._ends_prefix, self._known(self.grammar.segments[TYPE], Split()))
        found = [split for start in starts for split in self._head(self.grammar.head[1:], start)]
        return [split for split in found if split.unread == self._least_unread]

    def _ends_prefix(self, split: Split) -> bool:
        """RKUX is another prefix, not RKU followed by X. But HGW is HG and its next segment."""
        if split.position in self.breaks or not self.text[split.position].isalpha():
            return True
        return any(next(self._known(segment, split), None) for segment in self.grammar.head[1:2])

    def _head(self, segments: list[Segment], split: Split) -> Iterator[Split]:
        if not segments:
            yield from self._suffixes(split)
            return
        segment, *rest = segments
        found = self._numbers(segment, split) if segment.number else self._known(segment, split)
        for option in (*found, *self._unknown(segment, split), split):
            yield from self._head(rest, option)

    def _suffixes(self, split: Split) -> Iterator[Split]:
        rest = self.text[split.position :]
        if split.unread > self._least_unread:
            return
        if not rest:
            self._least_unread = split.unread
            yield split
        elif len(split.strays) + len(split.repeats) >= MAX_STRAYS:
            yield from self._suffixes(replace(split, position=len(self.text), strays=(*split.strays, rest)))
        else:
            for segment in self.grammar.suffixes:
                for option in self._known(segment, split):
                    yield from self._suffixes(option)
            end = self._token_end(split.position)
            stray = self.text[split.position : end]
            strain = split.strain + (split.position not in self.breaks)
            yield from self._suffixes(replace(split, position=end, strays=(*split.strays, stray), strain=strain))

    def _token_end(self, position: int) -> int:
        return min((end for end in self.breaks if end > position), default=position)

    def _take(self, segment: Segment, split: Split, text: str, end: int, strain: int) -> Split:
        cuts_number = end not in self.breaks and bool(_NUMERAL.fullmatch(self.text[end - 1 : end + 1]))
        split = replace(split, position=end, strain=split.strain + strain + cuts_number)
        if segment.name in split.values:
            return replace(split, repeats=(*split.repeats, (segment.name, text)))
        return replace(split, values={**split.values, segment.name: text})

    def _known(self, segment: Segment, split: Split) -> Iterator[Split]:
        start = split.position
        for spelling, written, text in segment.spellings:
            if self.text.startswith(spelling.text, start):
                end = start + len(spelling.text)
                gaps = sum(at in self.breaks and at - start not in spelling.breaks for at in range(start + 1, end))
                is_old = written != text and written in segment.choices[text].get("was", ())
                option = self._take(segment, split, text, end, gaps + is_old)
                yield replace(option, renamed=(*split.renamed, (written, text))) if is_old else option

    def _run(self, pattern: re.Pattern[str], start: int) -> str:
        match = pattern.match(self.text, start, self._token_end(start))
        return match[0] if match else ""

    def _numbers(self, segment: Segment, split: Split) -> Iterator[Split]:
        digits = self._run(_NUMERAL, split.position)
        if not digits:
            return
        end = split.position + len(digits)
        yield self._take(segment, split, digits, end, 0)
        if len(digits) <= 3 and len(thousands := self._run(_NUMERAL, end)) == 3:  # "4 300"
            yield self._take(segment, split, digits + thousands, end + 3, 1)
        if len(digits) > 1:  # The last digit may start a suffix, as in "9601R".
            shorter = self._take(segment, split, digits[:-1], end - 1, 0)
            if any(next(self._known(suffix, shorter), None) for suffix in self.grammar.suffixes):
                yield shorter

    def _unknown(self, segment: Segment, split: Split) -> Iterator[Split]:
        """Text of the segment's own shape that is none of its choices: a size that does not exist."""
        if segment.number or segment.omitted is not None or segment.needs:
            return
        if not segment.spellings:
            if run := self._run(_NUMERAL, split.position):
                yield self._take(segment, split, run, split.position + len(run), 0)
            return
        example = segment.spellings[0][0]
        pattern = _NUMERAL if example.text[0].isdigit() else _LETTERS
        runs: list[str] = []
        end = split.position
        while len(runs) < len(example.breaks) - 1 and (run := self._run(pattern, end)):
            runs.append(run)
            end += len(run)
            if not any(spelling.text == "".join(runs) for spelling, _, _ in segment.spellings):
                yield self._take(segment, split, " ".join(runs), end, 0)
