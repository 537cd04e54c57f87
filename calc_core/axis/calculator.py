"""``axis``: from an application to the systems that will do, ranked, and the parts of the one chosen."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

from calc_core.axis.choice import work_out
from calc_core.axis.drive_choice import NO_DRIVE
from calc_core.axis.examples import EXAMPLES
from calc_core.axis.inputs import GROUPS, TRAIN_FIELDS
from calc_core.axis.ranking import MAX_COMPARED, Entry, Selection, drive_json, entry_json, leader_json, ranked
from calc_core.axis.sketch import axis_sketch
from calc_core.axis.systems import GUIDES, LISTINGS, attempt, offered_for
from calc_core.axis.whole import whole_axis
from calc_core.axis.whole_result import add_train
from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Field
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.protocol import GuideCandidate
from calc_core.mechanics.accuracy import POSITION_ERROR
from calc_core.mechanics.application import CYCLE_OUTPUTS, read_application
from calc_core.mechanics.frame import SPACING
from calc_core.mechanics.service_life import LIFE_OUTPUTS
from calc_core.mechanics.thrust import PEAK_FORCE
from calc_core.quantities.display import listed, quoted
from calc_core.quantities.units import FORCE, MASS, NUMBER, ROTATION, TORQUE
from calc_core.trials.duty import Duty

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
    pinned = _entry_of(asked[choice], choice, entries, result) if choice else None
    chosen = pinned or best
    wants_drive, whole = inputs.word("drive") != NO_DRIVE, None
    if wants_drive and chosen:
        whole = whole_axis([pinned] if pinned else [each for each in entries if each.outcome.status == "pass"], duty)
        chosen = whole.guide
    listings = {} if wants_drive else {each: [each.trial(c, duty) for c in each.candidates(duty)] for each in LISTINGS}
    selection = Selection(duty, entries, chosen, compared, listings, whole and whole.drives)

    for caveat in reading.caveats:
        result.state(caveat)
    fields = {field.name for field in AXIS.fields}
    result.sketches.append(partial(axis_sketch, selection))
    if chosen:
        work_out(chosen, selection, fields, result)
    else:
        result.sketches += [guide.outline(duty) for guide in GUIDES if guide.outline][:1]
    if whole:
        add_train(whole, fields, result)
    elif wants_drive:
        result.leave_unchecked("The drive and the motor: they are sized once there is a guide.")
    else:
        _without_drive(inputs, result)
    if not best:
        _say_what_would(selection, offered, result)
    for name, status in _LISTS.items():
        result.outputs[name] = [entry_json(entry) for entry in selection.having(status)]
    result.outputs["technologies"] = list(map(leader_json, selection.leaders))
    for drive, tried in listings.items():
        result.outputs[drive.output.name] = list(map(drive_json, tried))
    result.selection = selection


def _require_spacing(inputs: Inputs, result: Result) -> None:
    for field, count in zip(SPACING, ("blocks_per_rail", "rails"), strict=True):
        if inputs.maybe(field.name) is None and inputs.word(count) != "1":
            result.errors.append(InputError(field.name, f"{field.label} is needed."))


def _without_drive(inputs: Inputs, result: Result) -> None:
    if inputs.maybe("accuracy"):
        result.incomplete("accuracy", "Positioning accuracy", "It depends on the drive. Ask for one.", "drive")
    if unused := [each.label.lower() for each in AXIS.fields if each.name in TRAIN_FIELDS and _is_set(each, inputs)]:
        result.warn(f"No drive is asked for, so this is not used: {listed(f'“{label}”' for label in unused)}.")


def _is_set(field: Field, inputs: Inputs) -> bool:
    value = inputs.value(field.name)
    return bool(value.given if isinstance(value, Inputs) else value and value != getattr(field, "default", None))


def _entry_of(candidate: GuideCandidate | None, name: str, entries: list[Entry], result: Result) -> Entry | None:
    found = next((entry for entry in entries if entry.outcome.candidate is candidate), None)
    if found is None:
        result.warn(f"{quoted(name.strip())} is not among the systems tried, so it is left out.")
    return found


def _say_what_would(selection: Selection, offered: Sequence[GuideCandidate], result: Result) -> None:
    from calc_core.axis.remedies import advise

    advice = advise([entry.outcome for entry in selection.entries], offered, selection.duty)
    result.outputs["remedies"] = [remedy.to_json() for remedy in advice.remedies]
    if selection.duty.inputs.word("drive") != NO_DRIVE:
        advice = advice._replace(words=f"No guide will do, and the drive and the motor come after it. {advice.words}")
    if selection.having("incomplete"):
        words = f"{advice.words} With no change, a system under “Missing data” may pass once its figures are known."
        result.incomplete("selection", "Nothing passes", words, advice.field)
    else:
        result.failed("selection", "Nothing passes", advice.words, advice.field)
    result.checks.insert(0, result.checks.pop())  # Before those of a choice, whose advice would not help.


AXIS = Calculator(
    name="axis",
    title="Design an axis",
    summary="Tries every guide, drive and motor on one application, ranks what passes, and lists the parts.",
    groups=GROUPS,
    outputs=(
        Output("choice", "Guide", headline=True),
        Output(
            "drive", "Drive", headline=True, help="Its designation. It and what follows from it need the input drive."
        ),
        Output("motor", "Motor", headline=True, help="Its designation."),
        *(replace(each, headline=True) if each.name == "life_years" else each for each in LIFE_OUTPUTS),
        Output(
            "safety_factor",
            "Safety factor",
            NUMBER,
            headline=True,
            help="It and the life are the least of guide and drive.",
        ),
        Output("mass", "Guide's mass", MASS, help="Of the rails and bearings."),
        Output("edition", "Guide's ratings from", help="The publication and its edition."),
        *CYCLE_OUTPUTS,
        Output("guide_drag", "Drag on the drive", FORCE, help="The guide's friction and seals, and other drag."),
        replace(PEAK_FORCE, label="Peak force, with drag", headline=False),
        POSITION_ERROR,
        Output("ratio", "Gear ratio", NUMBER, help="1 without a gearbox."),
        Output("motor_speed", "Motor speed", ROTATION),
        Output("peak_torque", "Peak torque", TORQUE),
        Output("rms_torque", "RMS torque", TORQUE),
        Output("inertia_ratio", "Inertia ratio", NUMBER),
        Output(
            "design",
            "Design",
            detail=True,
            help="Guide, drive and motor: each with role, name, description, status and its own request.",
        ),
        Output(
            "axes",
            "Best axis of each drive",
            detail=True,
            tried=True,
            help="Ranked. Each has its technology, status, drive, motor, ratio, requests, reason and obstacles.",
        ),
        Output(
            "parts", "Parts", detail=True, help="A list of code and quantity; with a drive also maker and description."
        ),
        Output("price", "Price", detail=True, help="With a drive: that of all the parts that have one in the edition."),
        Output("price_is_whole", "Price is whole", detail=True, help="False if a part has none."),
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
    example=EXAMPLES["Lift"],
)
