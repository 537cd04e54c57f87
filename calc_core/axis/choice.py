"""The chosen system in full. Its verdict, working and statements are those of its own calculator."""

from collections.abc import Collection, Iterable
from dataclasses import replace

from calc_core.axis.parts import order_for
from calc_core.axis.ranking import Entry, Selection
from calc_core.axis.systems import guide_of
from calc_core.calculation.result import Result

_CARRIED = (
    "life",
    "life_hours",
    "life_years",
    "safety_factor",
    "drive_force",
    "peak_speed",
    "peak_acceleration",
    "cycle_time",
)


def work_out(chosen: Entry, selection: Selection, fields: Collection[str], result: Result) -> None:
    """``fields`` are those of the form that shows it: no advice leads to another."""

    def here(paths: Iterable[str]) -> tuple[str, ...]:
        names = (path.removeprefix("ratings.") for path in paths)
        return tuple(name for name in names if name.partition("[")[0] in fields)

    outcome, guide, own = chosen.outcome, guide_of(chosen.outcome.candidate), chosen.outcome.worked
    result.checks += [replace(check, needs=here(check.needs)) for check in outcome.result.checks]
    result.subject, result.working, result.charts = own.subject, own.working, own.charts
    result.sketches += guide.shapes(outcome)
    result.warnings += own.warnings
    result.outputs |= {"choice": chosen.name, **{name: own.outputs[name] for name in _CARRIED if name in own.outputs}}
    result.outputs["edition"] = outcome.candidate.edition
    if chosen.mass_is_whole:
        result.outputs["mass"] = chosen.mass
    if guide.state:
        guide.state(outcome, result)
    for caveat in own.caveats:
        result.state(replace(caveat, inputs=here(caveat.inputs)))
    if outcome.status != "fail":
        result.outputs |= order_for(outcome, result).to_json()
    if result.wants_larger_size:
        _name_larger_size(chosen, selection, result)
    result.notes += own.notes


def _name_larger_size(chosen: Entry, selection: Selection, result: Result) -> None:
    own, passing = chosen.outcome.candidate, selection.having("pass")
    family = own.main.part.family
    alike = [
        other
        for other in (entry.outcome.candidate for entry in passing)
        if other.main.part.family is family and other.system == own.system and other.size >= own.size
    ]
    if alike or passing:
        name = min(alike, key=lambda other: other.size).name if alike else passing[0].name
        result.advise_size(f"Choose {name}, which passes")
    else:
        result.advise_size(f"No larger {family.name} passes with these inputs", found=False)
