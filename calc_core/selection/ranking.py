"""The candidates in order, as a page shows them and as a reply lists them."""

from collections.abc import Callable, Sequence
from typing import Any

from calc_core.models.roller_carriage import needs_floating_side
from calc_core.records import record
from calc_core.result import Check
from calc_core.selection.candidates import SYSTEMS
from calc_core.selection.drives import Drive
from calc_core.selection.parts import mass_of, price_of
from calc_core.selection.trials import Bench, Outcome

MAX_COMPARED = 4
SEPARATOR = "; "  # Between the names in the input "compare".


@record
class Entry:
    outcome: Outcome
    mass: float
    mass_is_whole: bool
    drawbacks: tuple[str, ...]  # Where it goes against the maker's advice.
    price: float = 0
    price_is_whole: bool = False

    @property
    def name(self) -> str:
        return self.outcome.candidate.name

    @property
    def by_mass(self) -> tuple[float, ...]:
        """An unknown mass is not zero, and without a guide most of it is unknown."""
        return not self.mass_is_whole, self.outcome.guide is None, len(self.drawbacks), self.mass


ORDERS: dict[str, tuple[str, Callable[[Entry], tuple[float, ...]]]] = {
    "mass": ("Lightest first", lambda e: (*e.by_mass, e.outcome.candidate.size)),
    "size": ("Smallest first", lambda e: (e.outcome.candidate.size, *e.by_mass)),
    "margin": ("Most margin first", lambda e: (-e.outcome.margin, e.outcome.candidate.size, *e.by_mass)),
    "price": ("Cheapest first", lambda e: (not e.price_is_whole, not e.price, len(e.drawbacks), e.price, *e.by_mass)),
}


def ranked(outcomes: Sequence[Outcome], bench: Bench, order: str) -> list[Entry]:
    def entry(outcome: Outcome) -> Entry:
        priced = bench.catalogue.offers and outcome.status == "pass"
        price = price_of(outcome, bench) if priced else (0, False)
        return Entry(outcome, *mass_of(outcome, bench), _drawbacks(outcome, bench), *price)

    return sorted(map(entry, outcomes), key=ORDERS[order][1])


def _drawbacks(outcome: Outcome, bench: Bench) -> tuple[str, ...]:
    too_wide = outcome.candidate.system == "v" and needs_floating_side("between", bench.inputs.number("track"))
    found = {
        "No eccentric form": outcome.candidate.lacks_eccentric,
        "Too wide without a floating side": too_wide,
        "Rail's edge not listed for it": outcome.rail and not outcome.rail.on_plain_faces,
    }
    return tuple(words for words, holds in found.items() if holds)


@record
class Selection:
    """All that the page's tables show."""

    bench: Bench
    entries: Sequence[Entry]
    chosen: Entry | None
    compared: Sequence[Entry]
    drives: Sequence[Drive]

    def having(self, status: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.outcome.status == status]


def reason(checks: Sequence[Check]) -> str:
    return " ".join(f"{check.title}: {check.to_json()['message']}" for check in checks)


def entry_json(entry: Entry, bench: Bench) -> dict[str, Any]:
    outcome, candidate = entry.outcome, entry.outcome.candidate
    figures = ("life", "life_hours", "life_years", "safety_factor")
    return {
        "name": entry.name,
        "system": SYSTEMS[candidate.system],
        "status": outcome.status,
        "size": candidate.size,
        "mass": entry.mass,
        "mass_is_whole": entry.mass_is_whole,
        "drawbacks": list(entry.drawbacks),
        **({"price": entry.price, "price_is_whole": entry.price_is_whole} if entry.price else {}),
        **({"suppliers": candidate.suppliers} if candidate.suppliers else {}),
        **({"margin": outcome.margin} if outcome.status == "pass" else {}),
        **{name: outcome.result.outputs[name] for name in figures if name in outcome.result.outputs},
        "reason": reason(outcome.obstacles),
        "request": {"calculator": candidate.calculator, "inputs": bench.request(outcome)},
    }


def drive_json(drive: Drive) -> dict[str, Any]:
    status = drive.result.status
    return {
        "name": drive.name,
        "status": status,
        "reason": reason([check for check in drive.result.checks if check.status == status != "pass"]),
        "request": {"calculator": "drive-nut", "inputs": drive.inputs},
    }
