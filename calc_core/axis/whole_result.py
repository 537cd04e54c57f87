"""The result of a whole axis: the checks, statements, working and parts of its guide, drive and motor, as one."""

import math
from collections.abc import Collection, Iterable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import replace
from typing import Any

from calc_core.axis import formulas
from calc_core.axis.drag import drag_of
from calc_core.axis.drive_choice import Contender, DriveChoice, check_pin
from calc_core.axis.parts import described, order_for, priced
from calc_core.axis.ranking import reason
from calc_core.axis.systems import MOTORS, SYSTEMS, GuideOutcome
from calc_core.axis.trains import Train
from calc_core.axis.whole import Whole
from calc_core.calculation.caveats import Caveat
from calc_core.calculation.result import Check, Heading, Result, Step, Table, Trial, Verdict
from calc_core.mechanics.thrust import DUTY_FIELDS
from calc_core.trials.order import to_carry
from calc_core.trials.outcome import Outcome

Working = list[Step | Table | Heading]
GUIDE, DRIVE, MOTOR = "Guide", "Drive", "Motor"
_NO_ADVICE = {
    "incomplete": "This axis may pass once the checks below are settled.",
    "fail": "No single change is enough. Each drive below says what stops it.",
}
_OF_DRIVE = ("peak_force", "position_error")
_OF_MOTOR = ("motor_speed", "peak_torque", "rms_torque", "inertia_ratio")
_TRANSLATED = frozenset(field.name for field in DUTY_FIELDS)  # The axis has said what it assumes of these.


def add_train(whole: Whole, fields: Collection[str], result: Result) -> None:
    """``result`` has the guide already. ``fields`` are those of the axis's form."""
    guide, drives = whole
    result.checks[:] = [replace(check, of=GUIDE) for check in result.checks]
    result.caveats[:] = [each if each.kind == "safety" else replace(each, of=GUIDE) for each in result.caveats]
    result.working = [Heading(f"{GUIDE}: {guide.name}", major=True), *result.working]
    result.outputs["design"] = [_role(GUIDE, guide.outcome, _guide_in_words(guide.outcome))]
    result.subject = ""
    if drives is None:
        result.incomplete(
            "drive", "Drive", "The guide's friction cannot be worked out, so no drive is sized.", "choice"
        )
        return
    with _about(GUIDE, result):
        result.outputs["guide_drag"] = drag_of(guide.outcome, result)
    check_pin(drives, result)
    result.outputs["axes"] = list(map(_contender_json, drives.contenders))
    if drives.shown:
        _add_parts_of(drives.shown, fields, result)
    _list_parts(whole, drives.shown, result)
    if not whole.passes:
        _say_what_would(drives, result)


@contextmanager
def _about(role: str, result: Result) -> Iterator[None]:
    """What is stated meanwhile is about this part."""
    before = len(result.caveats)
    yield
    result.caveats[before:] = [replace(each, of=role) for each in result.caveats[before:]]


def _add_parts_of(train: Train, fields: Collection[str], result: Result) -> None:
    drive, technology = train.driven.outcome, train.driven.technology
    _add(DRIVE, drive, f"{technology.title}: {technology.describe(drive)}", _OF_DRIVE, fields, result)
    main = train.driven.candidate.main
    result.outputs["drive"] = main.designation if main else drive.name
    _take_the_least(drive.worked.outputs, result)
    if train.motor:
        _add(MOTOR, train.motor, MOTORS.describe(train.motor), _OF_MOTOR, fields, result)
        result.outputs |= {"motor": train.motor.name, "ratio": train.ratio}
    for words in train.drawbacks if train.status != "fail" else ():
        result.warn(f"{words}.")


def _take_the_least(own: Mapping[str, Any], result: Result) -> None:
    """The axis has the least life and safety of its parts. A drive gives that of each other piece as ``…_life``."""
    life = own.get("life", math.inf)
    least = min([life, *(value for name, value in own.items() if name.endswith("_life"))])
    figures = dict(own)
    if least < life < math.inf:
        result.heading("Life of the drive's shortest-lived piece")
        figures["life"] = least
        for name, rule in (("life_hours", formulas.shorter_hours), ("life_years", formulas.shorter_years)):
            if name in own:
                figures[name] = result.work(rule, T=own[name], L_min=least, L=life)
    for name in ("life", "life_hours", "life_years", "safety_factor"):
        if name in figures and name in result.outputs:
            result.outputs[name] = min(result.outputs[name], figures[name])


def _add(
    role: str, outcome: Outcome[Any], words: str, outputs: Iterable[str], fields: Collection[str], result: Result
) -> None:
    def here(paths: Iterable[str]) -> tuple[str, ...]:
        """What the axis's form cannot take is entered in the part's own."""
        return tuple(path for path in paths if path.partition("[")[0].partition(".")[0] in fields)

    own = outcome.worked
    result.checks += [
        _leading_on(replace(check, name=f"{role.lower()}.{check.name}", needs=here(check.needs), of=role), check)
        for check in outcome.result.checks
    ]
    result.working += [Heading(f"{role}: {outcome.name}", major=True), *_new_stages(own.working, result.working)]
    result.charts = [*result.charts, *own.charts]
    result.outputs |= {name: own.outputs[name] for name in outputs if name in own.outputs}
    result.outputs["design"].append(_role(role, outcome, words))
    for text in own.warnings:
        result.warn(text)
    for text in own.notes:
        result.note(text)
    for caveat in own.caveats:
        if caveat.kind == "safety":
            _restate_danger(caveat, result)
        elif not (caveat.inputs and _TRANSLATED.issuperset(caveat.inputs) and caveat.is_phrase):
            said = next((each for each in result.caveats if each.text.lower() == caveat.text.lower()), None)
            if said is None or not set(here(caveat.inputs)) <= set(said.inputs):
                result.state(replace(caveat, inputs=here(caveat.inputs), of=said.of if said else role))


def _new_stages(working: Working, earlier: Working) -> Working:
    """Each part works out the motion, and the drive and the motor the thrust. Once is enough."""
    known = _stages(earlier)
    return [item for stage in _stages(working) if stage not in known for item in stage]


def _stages(working: Working) -> list[Working]:
    stages: list[Working] = [[]]
    for item in working:
        if isinstance(item, Heading):
            stages.append([])
        stages[-1].append(item)
    return stages


def _guide_in_words(outcome: GuideOutcome) -> str:
    system, subject = SYSTEMS[outcome.candidate.system], outcome.worked.subject
    rest = subject.removeprefix(outcome.name).strip(", ")
    return f"{system}: {rest}" if rest and "×" not in rest else system


def _leading_on(check: Check, own: Check) -> Check:
    if check.status == "incomplete" and own.needs and not check.needs:
        return replace(check, message=f"{check.message} That is done in the {check.of.lower()}'s own calculator.")
    return check


def _restate_danger(danger: Caveat, result: Result) -> None:
    """A later part knows more of the same danger."""
    opening = danger.text.partition(".")[0]
    result.caveats[:] = [each for each in result.caveats if each.kind != "safety" or not each.text.startswith(opening)]
    result.state(danger)


def _role(role: str, outcome: Outcome[Any], words: str) -> dict[str, Any]:
    about = {"role": role.lower(), "name": outcome.name, "description": words}
    return about | {"status": outcome.status, "request": outcome.request}


def _list_parts(whole: Whole, train: Train | None, result: Result) -> None:
    """Nothing is listed for an axis that fails, since a part of it may have to change with the rest."""
    if not (train and train.motor) or result.status == "fail":
        result.outputs.pop("parts", None)
        result.outputs.pop("to_source", None)
        return
    order = order_for(whole.guide.outcome, Trial())
    with _about(DRIVE, result):
        train.driven.technology.parts(train.driven.outcome, order, result)
    with _about(MOTOR, result):
        MOTORS.parts(train.motor, order, result)
    if (thrust := train.driven.duty.thrust).can_fall:
        order.source(f"Fall arrest that catches a load of {to_carry(thrust.holding)} if the drive breaks", 1)
    result.outputs |= order.to_json()
    for line in result.outputs["parts"]:
        line.update(described(order.catalogue, line["code"]))
    price, is_whole = priced(order)
    if price:
        result.outputs |= {"price": price, "price_is_whole": is_whole}


def _say_what_would(drives: DriveChoice, result: Result) -> None:
    from calc_core.axis.train_remedies import advise

    advice = advise(drives)
    status: Verdict = "incomplete" if drives.chosen and drives.chosen.status == "incomplete" else "fail"
    words, field = advice[:2] if advice else (_NO_ADVICE[status], "drive")
    result.outputs["remedies"] = [each.to_json() for each in advice.remedies] if advice else []
    title = "The pinned part does not pass" if drives.is_pinned else "No drive and motor pass"
    result.checks.insert(0, Check("drive", title, status, words, needs=(field,)))


def _contender_json(contender: Contender) -> dict[str, Any]:
    train = contender.train
    driven, motor = train.driven, train.motor
    return {
        "technology": driven.technology.name,
        "name": train.name,
        "status": train.status,
        "drive": driven.candidate.name,
        **({"motor": motor.name, "ratio": train.ratio, "motor_request": motor.request} if motor else {}),
        "drive_request": driven.outcome.request,
        "drawbacks": list(train.drawbacks),
        "reason": reason([check for each in train.outcomes for check in each.obstacles]),
        "tried": contender.tried,
        "obstacles": [{"check": title, "drives": count} for title, count in contender.obstacles],
    }
