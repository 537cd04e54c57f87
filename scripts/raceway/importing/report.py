"""What an import has to say: faults by row and column, changes, and what it assumed or passed over."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

from calc_core.quantities.display import listed, printable
from calc_core.sheets.rows import column_letter
from raceway.errors import CommandError

MOST_FAULTS = 50  # The search ends there.
MOST_SHOWN = 5
_MOST_NAMED = 12


class Place(NamedTuple):
    sheet: str
    row: int = 0
    column: int = -1
    heading: str = ""

    def __str__(self) -> str:
        column = f"column {column_letter(self.column)}" if self.column >= 0 else ""
        named = f"{column} ({self.heading})" if column and self.heading else column or self.heading
        return ", ".join(filter(None, (self.sheet, f"row {self.row}" if self.row else "", named)))


def sentence(message: str) -> str:
    return message[:1].upper() + message[1:] + "." * (message[-1] not in ".?")


def counted(count: int, one: str, many: str) -> str:
    return f"{count} {one if count == 1 else many}"


def some(names: Sequence[str], most: int = 8) -> str:
    return listed([*names[:most], f"{len(names) - most} more"] if len(names) > most + 1 else names)


class RefusedError(CommandError):
    """It says a few lines, however much is wrong. ``count`` is of all the faults, or 0 if the search was cut short."""

    def __init__(self, faults: dict[Place, str], count: int, advice: str = "") -> None:
        self.faults = faults
        lines = [printable(f"{place}: {fault}") for place, fault in sorted(islice(faults.items(), MOST_SHOWN))]
        which = "this" if count == 1 else f"these {len(lines)} faults"
        if count != len(lines):
            which += f" and {count - len(lines)} more" if count else f" and over {len(faults) - len(lines)} more"
        super().__init__("\n".join(filter(None, [f"Nothing is changed. Mend {which}, and try again:", *lines, advice])))


@dataclass
class Changes:
    """Of one sort of thing."""

    title: str
    added: list[str] = field(default_factory=list)
    changed: list[str] = field(default_factory=list)
    removed: list[str] = field(default_factory=list)
    same: int = 0

    def lines(self) -> Iterator[str]:
        lists = {"added": self.added, "changed": self.changed, "removed": self.removed}
        counts = [f"{len(names)} {verb}" for verb, names in lists.items() if names]
        yield f"{self.title}: {', '.join([*counts, *[f'{self.same} as before'] * bool(self.same)]) or 'none'}."
        for verb, names in lists.items():
            yield from (f"  {verb} {name}" for name in _first(names))


def _first(names: Sequence[str]) -> list[str]:
    """Of a long list, a few examples do."""
    most = _MOST_NAMED if len(names) <= 100 else 3
    return [*names[:most], f"{len(names) - most} more"] if len(names) > most + 1 else list(names)


class Report:
    def __init__(self) -> None:
        self.faults: dict[Place, str] = {}
        self.changes: list[Changes] = []
        self.skipped: list[str] = []
        self.notes: list[str] = []

    def fault(self, place: Place, message: str) -> None:
        """A cell keeps its first fault, from which any others follow. Too many end the import at once."""
        message = sentence(message)
        if place not in self.faults and len(self.faults) == MOST_FAULTS:
            raise RefusedError(self.faults, 0)
        first = self.faults.setdefault(place, message)
        if place.column < 0 and not place.heading and message not in first:
            self.faults[place] += f" {message}"

    def note(self, place: Place, message: str) -> None:
        self.notes.append(f"{place}: {message}")

    def stop_if_faulty(self) -> None:
        if self.faults:
            raise RefusedError(self.faults, len(self.faults))

    def __str__(self) -> str:
        lines = [line for changes in self.changes for line in changes.lines()]
        return "\n".join(
            map(printable, [*lines, *self.skipped, *(f"Note: {note}" for note in dict.fromkeys(self.notes))])
        )
