"""The guides and drives that take part, and the way from a candidate back to its guide."""

from collections.abc import Iterable
from functools import cache
from typing import Any

from calc_core import technologies
from calc_core.calculation.calculator import Calculator
from calc_core.catalogue.codes.grammar import squeeze
from calc_core.drives.protocol import Listing
from calc_core.guides.protocol import Guide, GuideCandidate
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome

_SELECTIONS = [technologies.module(folder, "selection") for folder in technologies.FOLDERS]

GUIDES: list[Guide[Any, Any]] = [each.GUIDE for each in _SELECTIONS if hasattr(each, "GUIDE")]
LISTINGS: list[Listing[Any, Any]] = [each.LISTING for each in _SELECTIONS if hasattr(each, "LISTING")]
SYSTEMS = {name: title for guide in GUIDES for name, title in guide.systems.items()}
FIELDS = tuple({field.name: field for each in (*GUIDES, *LISTINGS) for field in each.fields}.values())

_GUIDE_OF = {name: guide for guide in GUIDES for name in guide.systems}
assert len(_GUIDE_OF) == sum(len(guide.systems) for guide in GUIDES), "Two guides have a system of the same name."

_REQUIREMENTS = {
    "required_life": "Life",
    "required_hours": "Life in hours",
    "required_years": "Life in years",
    "required_safety": "Safety factor",
    "temperature": "Temperature",
    "corrosive": "Corrosion",
    "dirty": "Dirt",
    "shock": "Shocks",
    "reliability": "Reliability",
}

_ASKS_NOTHING = (False, "steady", "varying", "90")

GuideOutcome = Outcome[GuideCandidate]


HEADINGS = {name: guide.headings.get(name, title) for guide in GUIDES for name, title in guide.systems.items()}


def guide_of(candidate: GuideCandidate) -> Guide[GuideCandidate, GuideOutcome]:
    return _GUIDE_OF[candidate.system]


def offered_for(duty: Duty, names: Iterable[str]) -> tuple[list[GuideCandidate], dict[str, GuideCandidate | None]]:
    """What the guides offer, with any that the user names; and what each of those names stands for."""
    offered = [each for guide in GUIDES for each in guide.candidates(duty) if duty.allows(each.lines, each.places)]

    def listed(name: str) -> GuideCandidate | None:
        wanted = squeeze(name).text
        return next((each for each in offered if squeeze(each.name).text == wanted), None)

    def added(name: str) -> GuideCandidate | None:
        found = next((each for guide in GUIDES if guide.named and (each := guide.named(duty, name))), None)
        if not (found and duty.allows(found.lines, found.places)):
            return None
        if not listed(found.name):
            offered.append(found)
        return listed(found.name)

    return offered, {name: listed(name) or added(name) for name in names}


def attempt(candidate: GuideCandidate, duty: Duty) -> GuideOutcome:
    """A requirement that never reaches the guide's calculator is not met, so it keeps the guide from passing."""
    guide = guide_of(candidate)
    outcome = guide.trial(candidate, duty)
    for name in _unheeded(guide, outcome.calculator):
        if name in duty.inputs.given and not _asks_nothing(duty.inputs.value(name)):
            outcome.result.incomplete(name, _REQUIREMENTS[name], "This kind of guide is not checked for it.", name)
    return outcome


def _asks_nothing(value: object) -> bool:
    return isinstance(value, bool | str) and value in _ASKS_NOTHING


@cache
def _unheeded(guide: Guide[Any, Any], calculator: Calculator) -> list[str]:
    heeded = {*guide.heeds, *(field.name for field in calculator.fields)}
    return [name for name in _REQUIREMENTS if name not in heeded]


def unmet(outcome: GuideOutcome) -> list[str]:
    """The checks that do not pass, each by the name of the common check that it is like."""
    like = guide_of(outcome.candidate).checks_like
    return [like.get(check.name, check.name) for check in outcome.result.checks if check.status != "pass"]
