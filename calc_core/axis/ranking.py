"""The candidates in order, as a page shows them and as a reply lists them."""

from collections.abc import Callable, Mapping, Sequence
from functools import cached_property
from typing import Any, NamedTuple

from calc_core.axis.drive_choice import DriveChoice
from calc_core.axis.parts import price_of
from calc_core.axis.systems import HEADINGS, SYSTEMS, GuideOutcome, guide_of
from calc_core.calculation.result import Check
from calc_core.catalogue.parts import Part
from calc_core.drives.protocol import Listing
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Candidate, Outcome

MAX_COMPARED = 4
SEPARATOR = "; "  # Between the names in the input "compare".


@entity
class Entry:
    outcome: GuideOutcome
    runs_on: Part | None
    mass: float
    mass_is_whole: bool
    drawbacks: Sequence[str]  # Where it goes against the maker's advice, or does not suit the duty.
    price: float = 0
    price_is_whole: bool = False

    @property
    def name(self) -> str:
        return self.outcome.candidate.name

    @property
    def by_mass(self) -> tuple[float, ...]:
        """An unknown mass is not zero, and without a guide most of it is unknown."""
        return not self.mass_is_whole, self.runs_on is None, len(self.drawbacks), self.mass


ORDERS: dict[str, tuple[str, Callable[[Entry], tuple[float, ...]]]] = {
    "mass": ("Lightest first", lambda e: (*e.by_mass, e.outcome.candidate.size)),
    "size": ("Smallest first", lambda e: (e.outcome.candidate.size, *e.by_mass)),
    "margin": ("Most margin first", lambda e: (-e.outcome.margin, e.outcome.candidate.size, *e.by_mass)),
    "price": ("Cheapest first", lambda e: (not e.price_is_whole, not e.price, len(e.drawbacks), e.price, *e.by_mass)),
}


def ranked(outcomes: Sequence[GuideOutcome], order: str) -> list[Entry]:
    return sorted(map(_entry, outcomes), key=ORDERS[order][1])


def _entry(outcome: GuideOutcome) -> Entry:
    build = guide_of(outcome.candidate).build(outcome)
    mass = sum(mass * count for mass, count in build.masses if mass)
    is_whole = build.is_whole and all(mass for mass, _ in build.masses)
    price = price_of(outcome) if outcome.duty.catalogue.has_offers and outcome.status == "pass" else (0, False)
    return Entry(outcome, build.runs_on, mass, is_whole, build.drawbacks, *price)


class Leader(NamedTuple):
    technology: str
    entry: Entry
    good: Sequence[str]
    bad: Sequence[str]


@entity
class Selection:
    """All that the page's tables show."""

    duty: Duty
    entries: Sequence[Entry]
    chosen: Entry | None
    compared: Sequence[Entry]
    listings: Mapping[Listing[Any, Any], Sequence[Outcome[Candidate]]]  # Where no drive is asked for.
    drives: DriveChoice | None

    def having(self, status: str) -> list[Entry]:
        return [entry for entry in self.entries if entry.outcome.status == status]

    @cached_property
    def leaders(self) -> list[Leader]:
        """The best of each technology: the first that passes, or else the one that comes nearest."""
        best: dict[str, Entry] = {}
        for entry in (*self.having("pass"), *sorted(self.entries, key=_shortfall)):
            best.setdefault(HEADINGS[entry.outcome.candidate.system], entry)
        return [_leader(technology, entry) for technology, entry in best.items()]


def _shortfall(entry: Entry) -> tuple[bool, float, int]:
    outcome = entry.outcome
    margin = outcome.margin if "safety_factor" in outcome.result.outputs else 0  # One without room has no figures.
    return outcome.status == "fail", -min(margin, 1), len(outcome.obstacles)


def _leader(technology: str, entry: Entry) -> Leader:
    appraise = guide_of(entry.outcome.candidate).appraise
    good, bad = appraise(entry.outcome) if appraise and entry.outcome.status != "fail" else ((), ())
    return Leader(technology, entry, good, [*entry.drawbacks, *bad] if entry.outcome.status != "fail" else ())


def reason(checks: Sequence[Check]) -> str:
    return " ".join(f"{check.title}: {check.to_json()['message']}" for check in checks)


def entry_json(entry: Entry) -> dict[str, Any]:
    outcome, candidate = entry.outcome, entry.outcome.candidate
    figures = ("life", "life_hours", "life_years", "safety_factor")
    return {
        "name": entry.name,
        "system": SYSTEMS[candidate.system],
        "status": outcome.status,
        "size": candidate.size,
        "rails": candidate.lines,
        "blocks_per_rail": candidate.places,
        "edition": candidate.edition,
        "mass": entry.mass,
        "mass_is_whole": entry.mass_is_whole,
        "drawbacks": list(entry.drawbacks),
        **({"price": entry.price, "price_is_whole": entry.price_is_whole} if entry.price else {}),
        **({"suppliers": candidate.suppliers} if candidate.suppliers else {}),
        **({"margin": outcome.margin} if outcome.status == "pass" else {}),
        **{name: outcome.result.outputs[name] for name in figures if name in outcome.result.outputs},
        "reason": reason(outcome.obstacles),
        "request": outcome.request,
    }


def leader_json(leader: Leader) -> dict[str, Any]:
    technology, entry, good, bad = leader
    named = {"technology": technology, "name": entry.name, "status": entry.outcome.status}
    return named | {"good": list(good), "bad": list(bad), "reason": reason(entry.outcome.obstacles)}


def drive_json(outcome: Outcome[Candidate]) -> dict[str, Any]:
    return {
        "name": outcome.name,
        "status": outcome.status,
        "reason": reason(outcome.obstacles),
        "request": outcome.request,
    }
