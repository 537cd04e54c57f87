"""The candidates in order, as a page shows them and as a reply lists them."""

from collections.abc import Callable, Sequence
from typing import Any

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
    price: float = 0
    price_is_whole: bool = False

    @property
    def name(self) -> str:
        return self.outcome.candidate.name

    @property
    def has_guide(self) -> bool:
        """Without one, most of its mass is unknown."""
        return bool(self.outcome.candidate.rails or self.outcome.candidate.shaft)


ORDERS: dict[str, tuple[str, Callable[[Entry], tuple[float, ...]]]] = {
    "mass": ("Lightest first", lambda e: (not e.has_guide, e.mass, e.outcome.candidate.size)),
    "size": ("Smallest first", lambda e: (e.outcome.candidate.size, e.mass)),
    "margin": ("Most margin first", lambda e: (-e.outcome.margin, e.outcome.candidate.size)),
    "price": ("Cheapest first", lambda e: (not e.price_is_whole, not e.price, e.price, not e.has_guide, e.mass)),
}


def ranked(outcomes: Sequence[Outcome], bench: Bench, order: str) -> list[Entry]:
    def entry(outcome: Outcome) -> Entry:
        priced = bench.catalogue.offers and outcome.status == "pass"
        return Entry(outcome, *mass_of(outcome, bench), *(price_of(outcome, bench) if priced else (0, False)))

    return sorted(map(entry, outcomes), key=ORDERS[order][1])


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
