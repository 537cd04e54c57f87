"""When nothing passes: the one change that would help most."""

from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Any, NamedTuple

from calc_core.axis.changes import LOAD_CHECKS, Change, changes
from calc_core.axis.ranking import ranked
from calc_core.axis.systems import GUIDES, SYSTEMS, GuideOutcome, attempt, offered_for, unmet
from calc_core.calculation.result import InputError
from calc_core.guides.protocol import GuideCandidate
from calc_core.trials.duty import Duty

_ALTERNATIVES = 2
_DOUBLED = {"rails": ("two rails", "track"), "blocks_per_rail": ("two blocks on each rail", "wheelbase")}
# The field behind each check that is not of the load.
_FIELDS = {
    "speed": "speed",
    "acceleration": "acceleration",
    "stroke": "stroke",
    "length": "stroke",
    "temperature": "temperature",
    "track": "track",
    "wheelbase": "wheelbase",
    "corrosion": "corrosive",
    "loads": "masses",
}


class Remedy(NamedTuple):
    """With the ``input`` at this ``value`` and all else as it is, the ``choice`` passes."""

    input: str
    value: float | str
    choice: str
    words: str
    size: float  # The ratio to the figure entered; 1 for a change that costs the machine nothing.

    def to_json(self) -> dict[str, Any]:
        return {"input": self.input, "value": self.value, "choice": self.choice}


class Advice(NamedTuple):
    words: str
    field: str
    remedies: list[Remedy]


def advise(outcomes: Sequence[GuideOutcome], offered: Sequence[GuideCandidate], duty: Duty) -> Advice:
    """``outcomes`` are ranked, and ``offered`` includes the systems that the user left out."""
    found = [
        *_switches(offered, duty),
        *filter(None, (_least(each, outcomes, duty) for each in changes(duty.inputs))),
    ]
    return advice_of(found, duty) if found else _commonest_obstacle(outcomes, duty)


def advice_of(found: list[Remedy], duty: Duty) -> Advice:
    best, *others = found = sorted(found, key=lambda remedy: remedy.size)
    words = f"The least change that helps is {best.words}: then {best.choice} passes."
    if others:
        words += f" Instead you could try {', or '.join(each.words for each in others[:_ALTERNATIVES])}."
    return Advice(words, _control(best.input, duty), found)


def _control(path: str, duty: Duty) -> str:
    """Of all the masses, the heaviest."""
    rows = duty.inputs.rows("masses")
    return f"{max(rows, key=lambda row: row.number('mass')).path}.mass" if path == "masses" and rows else path


def _switches(offered: Sequence[GuideCandidate], duty: Duty) -> Iterator[Remedy]:
    system = duty.inputs.word("system")
    left_out = [each for each in offered if system not in ("all", each.system)]
    if other := _best_of(left_out, duty):
        yield Remedy("system", "all", other.name, f"another kind of guide ({SYSTEMS[other.system]})", 1)
    for field, (words, spacing) in _DOUBLED.items():
        if duty.inputs.word(field) == "1" and duty.inputs.maybe(spacing):
            varied = duty.varied(**{field: "2"})
            doubled = [each for each in offered_for(varied, ())[0] if system in ("all", each.system)]
            if other := _best_of(doubled, varied):
                yield Remedy(field, "2", other.name, words, 2)
    for field, value, systems, words in (switch for guide in GUIDES for switch in guide.switches):
        helped = [each for each in offered if each.system in systems and system in ("all", each.system)]
        if duty.inputs.word(field) != value and (other := _best_of(helped, duty.varied(**{field: value}))):
            yield Remedy(field, value, other.name, words, 1)


def _best_of(some: Sequence[GuideCandidate], duty: Duty) -> GuideCandidate | None:
    """The one that would be chosen."""
    passing = [outcome for each in some if (outcome := attempt(each, duty)).status == "pass"]
    return ranked(passing, duty.inputs.word("rank_by"))[0].outcome.candidate if passing else None


def _least(change: Change, outcomes: Sequence[GuideOutcome], duty: Duty) -> Remedy | None:
    """The least step at which any candidate passes. One that cannot beat the best so far takes a single trial."""

    @cache
    def at(step: int) -> Duty | None:
        try:
            return duty.varied(**change.inputs(change.value(step)))
        except InputError:
            return None  # Too slow for the cycle rate.

    def passes(candidate: GuideCandidate, step: int) -> bool:
        return (varied := at(step)) is not None and attempt(candidate, varied).status == "pass"

    hopeful = [outcome for outcome in outcomes if change.cures.issuperset(unmet(outcome))]
    if not hopeful:
        return None
    most = change.last if at(change.last) else first_step(lambda step: not at(step), change.last) - 1
    step = 0
    for outcome in sorted(hopeful, key=lambda each: -each.margin):
        if most > 0 and passes(outcome.candidate, most):
            step = first_step(partial(passes, outcome.candidate), most)
            most = step - 1
    if not step:
        return None
    value, choice = change.value(step), next(each.candidate for each in hopeful if passes(each.candidate, step))
    return Remedy(change.path, value, choice.name, change.words(value), change.size(value))


def first_step(holds: Callable[[int], bool], high: int) -> int:
    """Of the steps from 1 to ``high``, at which it is known to hold."""
    low = 0
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if holds(middle) else (middle, high)
    return high


def _commonest_obstacle(outcomes: Sequence[GuideOutcome], duty: Duty) -> Advice:
    loads = "masses" if duty.inputs.rows("masses") else "forces"
    fields = _FIELDS | dict.fromkeys(LOAD_CHECKS, loads)
    stopped = Counter(
        field for outcome in outcomes for field in dict.fromkeys(map(fields.get, unmet(outcome))) if field
    )
    if not stopped:
        return Advice("No single change is enough: see why below, or try another kind of guide.", "system", [])
    field, count = stopped.most_common(1)[0]
    noun = {"corrosive": "corrosive duty", loads: "load"}.get(field, field)
    words = f"No single change is enough. Start with the {noun}, which stops {count} of the {len(outcomes)} systems."
    return Advice(words, _control(field, duty), [])
