"""``axis``: from an application to the systems that will do, ranked, and the parts of the one chosen."""

from dataclasses import replace

from calc_core.calculator import Calculator, Output
from calc_core.catalogue import Catalogue
from calc_core.codes.grammar import squeeze
from calc_core.display import quantity, quoted
from calc_core.fields import Choice, Flag, Group, Quantity, Text
from calc_core.inputs import Inputs
from calc_core.models.application import CYCLE_OUTPUTS, DRIVE, FORCES, MASSES, MOUNTING, read_application
from calc_core.models.cycle import CYCLE_RATE, HOURS_PER_YEAR, RAMPS, STROKE, TOP_SPEED
from calc_core.models.frame import SPACING
from calc_core.models.roller_layouts import ARRANGEMENT, FIXED_SIDE
from calc_core.models.safety import REQUIRED_SAFETY
from calc_core.models.service_life import LIFE_OUTPUTS, RELIABILITY, REQUIRED_LIFE
from calc_core.models.shaft_supports import ENDS
from calc_core.models.temperature import WORKING_TEMPERATURE
from calc_core.pictures import CarriagePicture
from calc_core.result import InputError, Result, Trial, meets
from calc_core.selection.candidates import SYSTEMS, candidates
from calc_core.selection.drives import drives
from calc_core.selection.examples import EXAMPLES
from calc_core.selection.parts import parts_for
from calc_core.selection.ranking import MAX_COMPARED, ORDERS, Entry, Selection, drive_json, entry_json, ranked
from calc_core.selection.remedies import WIDEST, remedies
from calc_core.selection.trials import SHOCKS, SIZERS, Bench
from calc_core.units import ANGLE, LENGTH, MASS, NUMBER, RATE, TIME

_LISTS = {"passing": "pass", "missing_data": "incomplete", "ruled_out": "fail"}
_CARRIED = ("life", "life_hours", "life_years", "safety_factor", "drive_force", "peak_speed", "cycle_time")


def run(inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    reading = Trial()
    bench = Bench(inputs, read_application(inputs, reading), catalogue)
    _refuse_impossible_duty(bench)
    system = inputs.word("system")
    offered = candidates(catalogue, ground=inputs.flag("ground_rails"), corrosive=inputs.flag("corrosive"))
    outcomes = [bench.attempt(candidate) for candidate in offered if system in ("all", candidate.system)]
    entries = ranked(outcomes, bench, inputs.word("rank_by"))
    if inputs.word("rank_by") == "price" and not catalogue.offers:
        result.warn("This catalogue has no prices, so the lightest stands first.")
    names = [name for name in inputs.word("compare").split(";") if name.strip()]
    if len(names) > MAX_COMPARED:
        raise InputError("compare", f"At most {MAX_COMPARED} can be compared.")
    compared = list(filter(None, (_named(entries, name, result) for name in names)))
    best = next((entry for entry in entries if entry.outcome.status == "pass"), None)
    chosen = (_named(entries, inputs.word("choice"), result) if inputs.word("choice") else None) or best
    selection = Selection(bench, entries, chosen, compared, list(drives(bench)))

    if chosen:
        _work_out(chosen, bench, result)
    else:
        result.warnings += reading.warnings
        spacing = inputs.number("wheelbase"), inputs.number("track")
        result.pictures.append(
            CarriagePicture(bench.application, *spacing, 0.85 * spacing[1], min(spacing) / 7, "between")
        )
    if bench.application.gravity[0]:
        result.note("The load can fall along this axis. Its brake and fall arrest are not sized here.")
    if not best:
        _say_what_would(selection, result)
    for name, status in _LISTS.items():
        result.outputs[name] = [entry_json(entry, bench) for entry in selection.having(status)]
    result.outputs["drive_nuts"] = [drive_json(drive) for drive in selection.drives]
    result.selection = selection


def _refuse_impossible_duty(bench: Bench) -> None:
    rate, time = bench.inputs.maybe("cycles_per_minute"), bench.application.cycle.time
    if rate and time and meets(rate * time, ">", 60):
        most = quantity(60 / time, RATE)
        message = (
            f"Out and back takes {quantity(time, TIME)}, which allows {most}. Raise the speed or the acceleration."
        )
        raise InputError("cycles_per_minute", message)


def _named(entries: list[Entry], name: str, result: Result) -> Entry | None:
    wanted = squeeze(name).text
    found = next((entry for entry in entries if squeeze(entry.name).text == wanted), None)
    if found is None:
        result.warn(f"{quoted(name.strip())} is not among the systems tried, so it is left out.")
    return found


def _work_out(chosen: Entry, bench: Bench, result: Result) -> None:
    """The verdict, the working and the charts are those of the choice's own calculator."""
    outcome, own = chosen.outcome, Result()
    try:
        SIZERS[outcome.candidate.calculator].answer(bench.request(outcome), bench.catalogue, own)
    except InputError:
        own = Result()
    result.checks += outcome.result.checks
    result.subject, result.working, result.charts = own.subject, own.working, own.charts
    result.pictures += own.pictures
    result.warnings += own.warnings
    result.outputs |= {"choice": chosen.name, **{name: own.outputs[name] for name in _CARRIED if name in own.outputs}}
    if chosen.mass_is_whole:
        result.outputs["mass"] = chosen.mass
    if outcome.status != "fail":
        result.outputs["parts"] = parts_for(outcome, bench, result)
    if factor := outcome.own.get("overload_factor"):
        result.note(f"For this kind of running, the overload factor is taken as {factor:g}.")
    result.notes += own.notes


def _say_what_would(selection: Selection, result: Result) -> None:
    found = remedies([entry.outcome for entry in selection.entries], selection.bench)
    result.outputs["remedies"] = found
    words = {"wheelbase": "a wheelbase of at least", "track": "a track of at least", "masses": "masses of at most"}
    ways = [
        f"{each['choice']} would pass with {words[each['input']]} "
        + (
            f"{quantity(_rounded_down(each['value']), MASS)} in all."
            if each["input"] == "masses"
            else f"{quantity(each['value'], LENGTH)}."
        )
        for each in found
    ]
    advice = (
        " ".join(ways) or f"Neither less mass nor {WIDEST} times the wheelbase or the track would help: see why below."
    )
    if selection.having("incomplete"):
        result.incomplete("selection", "Nothing passes", f"Some may, once their missing figures are known. {advice}")
    else:
        result.failed("selection", "Nothing passes", advice)
    result.checks.insert(0, result.checks.pop())  # Before those of a choice, whose advice would not help.


def _rounded_down(mass: float) -> float:
    return float(int(mass)) if mass >= 100 else int(mass * 100) / 100


AXIS = Calculator(
    name="axis",
    title="Design an axis",
    summary="Tries every guide system in the catalogue on one application, ranks those that pass, and lists the parts.",
    groups=(
        Group("Carriage", (*MOUNTING[:1], *SPACING, MASSES)),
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
                Choice("shock", "Running", {name: level[0] for name, level in SHOCKS.items()}, default="varying"),
                WORKING_TEMPERATURE,
                Flag("corrosive", "Corrosive (NX, NW)"),
                Flag("dirty", "Dirty: wipe the rails"),
            ),
            folded=True,
        ),
        Group(
            "Systems to try",
            (
                Choice("system", "Guide", {"all": "All", **SYSTEMS}, default="all"),
                Quantity("overtravel", "Overtravel", LENGTH, default=50, help="At each end, with lubricators."),
                replace(ARRANGEMENT, label="V rails", options=dict(list(ARRANGEMENT.options.items())[:2])),
                FIXED_SIDE,
                Flag(
                    "ground_rails",
                    "Ground V rails",
                    help="The maker requires them for high loads, heavy duty or accuracy.",
                ),
                ENDS,
                Quantity(
                    "misalignment_limit",
                    "Bushing misalignment allowed",
                    ANGLE,
                    positive=True,
                    maximum=10,
                    help="From its maker.",
                ),
                Quantity("friction", "Guide's friction coefficient", NUMBER, maximum=10, help="For the drive nuts."),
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
        *CYCLE_OUTPUTS,
        Output("parts", "Parts", detail=True, help="Of the choice: a list of code and quantity."),
        Output(
            "passing", "Passing", detail=True, help="Ranked. Each has its figures, and the request that sizes it alone."
        ),
        Output("missing_data", "Missing data", detail=True, help="Likewise, each with its reason."),
        Output("ruled_out", "Ruled out", detail=True, help="Likewise."),
        Output("drive_nuts", "Drive nuts", detail=True, help="Each with its status, reason and request."),
        Output("remedies", "Remedies", detail=True, help="If nothing passes: each input, value and choice that would."),
    ),
    run=run,
    example=EXAMPLES["Lift"],
)
