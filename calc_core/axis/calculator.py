"""``axis``: from an application to the systems that will do, ranked, and the parts of the one chosen."""

from collections.abc import Sequence
from dataclasses import replace

from calc_core.axis.choice import work_out
from calc_core.axis.examples import EXAMPLES
from calc_core.axis.ranking import MAX_COMPARED, ORDERS, Entry, Selection, drive_json, entry_json, leader_json, ranked
from calc_core.axis.systems import FIELDS, GUIDES, LISTINGS, SYSTEMS, attempt, offered_for
from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Flag, Group, Quantity, Text
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.protocol import GuideCandidate
from calc_core.mechanics.application import CYCLE_OUTPUTS, DRIVE, FORCES, MASSES, MOUNTING, read_application
from calc_core.mechanics.frame import SPACING
from calc_core.mechanics.motion import CYCLE_RATE, HOURS_PER_YEAR, RAMPS, STROKE, TOP_SPEED
from calc_core.mechanics.safety import REQUIRED_SAFETY
from calc_core.mechanics.service_life import LIFE_OUTPUTS, RELIABILITY, REQUIRED_LIFE
from calc_core.mechanics.temperature import WORKING_TEMPERATURE
from calc_core.quantities.display import quoted
from calc_core.quantities.units import LENGTH, MASS, NUMBER
from calc_core.trials.duty import SHOCKS, Duty

_COUNTS = {"1": "One", "2": "Two"}
_LISTS = {"passing": "pass", "missing_data": "incomplete", "ruled_out": "fail"}


def run(inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    _require_spacing(inputs, result)
    if result.errors:
        return
    reading = Result()
    duty = Duty(inputs, read_application(inputs, reading), catalogue)
    system = inputs.word("system")
    names = [name for name in inputs.word("compare").split(";") if name.strip()]
    if len(names) > MAX_COMPARED:
        raise InputError("compare", f"At most {MAX_COMPARED} can be compared.")
    offered, asked = offered_for(duty, filter(None, (*names, inputs.word("choice"))))
    outcomes = [attempt(candidate, duty) for candidate in offered if system in ("all", candidate.system)]
    entries = ranked(outcomes, inputs.word("rank_by"))
    if inputs.word("rank_by") == "price" and not catalogue.has_offers:
        result.warn("This catalogue has no prices, so the lightest stands first.")
    compared = list(filter(None, (_entry_of(asked[name], name, entries, result) for name in names)))
    best = next((entry for entry in entries if entry.outcome.status == "pass"), None)
    choice = inputs.word("choice")
    chosen = (_entry_of(asked[choice], choice, entries, result) if choice else None) or best
    drives = {drive: [drive.trial(each, duty) for each in drive.candidates(duty)] for drive in LISTINGS}
    selection = Selection(duty, entries, chosen, compared, drives)

    for caveat in reading.caveats:
        result.state(caveat)
    if chosen:
        work_out(chosen, selection, {field.name for field in AXIS.fields}, result)
    else:
        result.sketches += [guide.outline(duty) for guide in GUIDES if guide.outline][:1]
    if not best:
        _say_what_would(selection, offered, result)
    for name, status in _LISTS.items():
        result.outputs[name] = [entry_json(entry) for entry in selection.having(status)]
    result.outputs["technologies"] = list(map(leader_json, selection.leaders))
    for drive, tried in drives.items():
        result.outputs[drive.output.name] = list(map(drive_json, tried))
    result.selection = selection


def _require_spacing(inputs: Inputs, result: Result) -> None:
    for field, count in zip(SPACING, ("blocks_per_rail", "rails"), strict=True):
        if inputs.maybe(field.name) is None and inputs.word(count) != "1":
            result.errors.append(InputError(field.name, f"{field.label} is needed."))


def _entry_of(candidate: GuideCandidate | None, name: str, entries: list[Entry], result: Result) -> Entry | None:
    found = next((entry for entry in entries if entry.outcome.candidate is candidate), None)
    if found is None:
        result.warn(f"{quoted(name.strip())} is not among the systems tried, so it is left out.")
    return found


def _say_what_would(selection: Selection, offered: Sequence[GuideCandidate], result: Result) -> None:
    from calc_core.axis.remedies import advise

    advice = advise([entry.outcome for entry in selection.entries], offered, selection.duty)
    result.outputs["remedies"] = [remedy.to_json() for remedy in advice.remedies]
    if selection.having("incomplete"):
        words = f"{advice.words} With no change, a system under “Missing data” may pass once its figures are known."
        result.incomplete("selection", "Nothing passes", words, advice.field)
    else:
        result.failed("selection", "Nothing passes", advice.words, advice.field)
    result.checks.insert(0, result.checks.pop())  # Before those of a choice, whose advice would not help.


AXIS = Calculator(
    name="axis",
    title="Design an axis",
    summary="Tries every guide system in the catalogue on one application, ranks those that pass, and lists the parts.",
    groups=(
        Group(
            "Carriage",
            (
                *MOUNTING[:1],
                *(replace(field, required=False) for field in SPACING),
                Choice("rails", "Rails or shafts", _COUNTS, blank="Raceway chooses", help="One needs no track."),
                Choice(
                    "blocks_per_rail",
                    "Blocks on each",
                    _COUNTS,
                    blank="Raceway chooses",
                    help="One needs no wheelbase.",
                ),
                MASSES,
            ),
        ),
        Group(
            "Motion and life",
            (
                replace(STROKE, required=True),
                replace(TOP_SPEED, required=True, positive=True),
                replace(RAMPS[0], required=True),
                CYCLE_RATE,
                HOURS_PER_YEAR,
                replace(REQUIRED_LIFE[2], label="Required life"),
            ),
        ),
        Group("Forces, drive and braking", (FORCES, *DRIVE, *RAMPS[1:], *MOUNTING[1:]), folded=True),
        Group(
            "More requirements",
            (replace(REQUIRED_LIFE[0], label="Required travel"), REQUIRED_LIFE[1], REQUIRED_SAFETY, RELIABILITY),
            folded=True,
        ),
        Group(
            "Surroundings",
            (
                Choice(
                    "shock",
                    "Running",
                    SHOCKS,
                    default="varying",
                    assumed="no shocks",
                ),
                WORKING_TEMPERATURE,
                Flag("corrosive", "Corrosive or wash-down", assumed="no corrosion"),
                Flag("dirty", "Dirty: seals and wipers", assumed="clean surroundings"),
            ),
            folded=True,
        ),
        Group(
            "Systems to try",
            (
                Choice("system", "Guide", {"all": "All", **SYSTEMS}, default="all"),
                Quantity(
                    "overtravel",
                    "Overtravel",
                    LENGTH,
                    default=50,
                    help="At each end, with lubricators.",
                    assumed="50 mm of overtravel at each end",
                ),
                *FIELDS,
            ),
            folded=True,
        ),
        Group(
            "Ranking and choice",
            (
                Choice("rank_by", "Rank", {name: order[0] for name, order in ORDERS.items()}, default="mass"),
                Text("choice", "Choice", help="If empty, the first that passes."),
                Text(
                    "compare", "Compare", max_length=300, help=f"Up to {MAX_COMPARED} names, with semicolons between."
                ),
            ),
            folded=True,
        ),
    ),
    outputs=(
        Output("choice", "Choice", headline=True),
        *(replace(each, headline=True) if each.name == "life_years" else each for each in LIFE_OUTPUTS),
        Output("safety_factor", "Safety factor", NUMBER, headline=True),
        Output("mass", "Mass", MASS, help="Of the guides and bearings."),
        Output("edition", "Ratings from", help="The publication and its edition."),
        *CYCLE_OUTPUTS,
        Output("parts", "Parts", detail=True, help="Of the choice: a list of code and quantity."),
        Output(
            "to_source",
            "To source",
            detail=True,
            help="What the choice also needs and has no code here: a list of text and quantity.",
        ),
        Output(
            "technologies",
            "Technologies",
            detail=True,
            help="The best of each: a list of technology, name, status, and what it is good and bad at for this duty.",
        ),
        Output(
            "passing",
            "Passing",
            detail=True,
            tried=True,
            help="Ranked. Each has its figures, and the request that sizes it alone.",
        ),
        Output("missing_data", "Missing data", detail=True, tried=True, help="Likewise, each with its reason."),
        Output("ruled_out", "Ruled out", detail=True, tried=True, help="Likewise."),
        *(drive.output for drive in LISTINGS),
        Output(
            "remedies",
            "Remedies",
            detail=True,
            help="If nothing passes: each input, value and choice that would, the least change first.",
        ),
    ),
    run=run,
    unchecked=("the drive",),
    example=EXAMPLES["Lift"],
)
