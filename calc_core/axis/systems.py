"""The guides, drives and motors that take part, and the way from a candidate back to its guide."""

from collections.abc import Iterable
from typing import Any

from calc_core import technologies
from calc_core.axis.requirements import mark_unheeded, unheeded
from calc_core.catalogue.codes.grammar import squeeze
from calc_core.drives.protocol import Drive, Listing, Motors
from calc_core.guides.protocol import Guide, GuideCandidate
from calc_core.trials.duty import Duty
from calc_core.trials.outcome import Outcome

_SELECTIONS = [technologies.module(folder, "selection") for folder in technologies.FOLDERS]

GUIDES: list[Guide[Any, Any]] = [each.GUIDE for each in _SELECTIONS if hasattr(each, "GUIDE")]
LISTINGS: list[Listing[Any, Any]] = [each.LISTING for each in _SELECTIONS if hasattr(each, "LISTING")]
DRIVES: dict[str, Drive] = {each.DRIVE.name: each.DRIVE for each in _SELECTIONS if hasattr(each, "DRIVE")}
MOTORS: Motors = next(each.MOTORS for each in _SELECTIONS if hasattr(each, "MOTORS"))
SYSTEMS = {name: title for guide in GUIDES for name, title in guide.systems.items()}

_GUIDE_OF = {name: guide for guide in GUIDES for name in guide.systems}
assert len(_GUIDE_OF) == sum(len(guide.systems) for guide in GUIDES), "Two guides have a system of the same name."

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
    guide = guide_of(candidate)
    outcome = guide.trial(candidate, duty)
    mark_unheeded(outcome, unheeded(outcome.calculator, (*guide.heeds, "accuracy"), duty), "guide")
    return outcome


def unmet(outcome: GuideOutcome) -> list[str]:
    """The checks that do not pass, each by the name of the common check that it is like."""
    like = guide_of(outcome.candidate).checks_like
    return [like.get(check.name, check.name) for check in outcome.result.checks if check.status != "pass"]
