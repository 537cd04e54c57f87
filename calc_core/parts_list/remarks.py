"""What a reader of a list must be told. Each remark stands once, with all the rows that it is about."""

import re
from collections.abc import Iterable

from calc_core.quantities.display import listed, number, quoted

_MOST_RUNS, _MOST_EXAMPLES, _MOST_REMARKS = 12, 3, 40
_FORMS = re.compile(r"\{([a-z ]*)\|([a-z ]*)\}")


class Remarks:
    def __init__(self) -> None:
        self._rows: dict[str, dict[int, str]] = {}

    def add(self, sentence: str) -> None:
        self._rows.setdefault(sentence, {})

    def about(self, row: int, words: str, example: str = "") -> None:
        """The words follow “Row 3” or “Rows 3 and 5”, so where that matters they have both forms: “{is|are}”."""
        self._rows.setdefault(" " + words, {})[row] = example

    def of_cell(self, row: int, sentence: str) -> None:
        if sentence:
            self._rows.setdefault(": " + sentence, {})[row] = ""

    def sentences(self) -> list[str]:
        said = [_sentence(words, rows) if rows else words for words, rows in self._rows.items()]
        rest = [row for rows in list(self._rows.values())[_MOST_REMARKS:] for row in rows]
        return said[:_MOST_REMARKS] + ([f"More such remarks concern rows {_runs(rest)}."] if rest else [])


def _sentence(words: str, rows: dict[int, str]) -> str:
    form = 1 if len(rows) == 1 else 2
    start = f"{'Row' if form == 1 else 'Rows'} {_runs(rows)}{_FORMS.sub(lambda both: both[form], words)}"
    examples = list(dict.fromkeys(filter(None, rows.values())))
    shown = [quoted(each) for each in examples[:_MOST_EXAMPLES]] + ["more"] * (len(examples) > _MOST_EXAMPLES)
    return f"{start}: {listed(shown)}." if shown else start.removesuffix(".") + "."


def _runs(rows: Iterable[int]) -> str:
    runs: list[list[int]] = []
    for row in sorted(set(rows)):
        if runs and runs[-1][-1] == row - 1:
            runs[-1].append(row)
        else:
            runs.append([row])
    shown = [text for run in runs[:_MOST_RUNS] for text in ([f"{run[0]} to {run[-1]}"] if run[2:] else map(str, run))]
    more = sum(map(len, runs[_MOST_RUNS:]))
    return listed(shown + [f"{number(more)} more"] * bool(more))
