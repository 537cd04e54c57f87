"""A result's verdict, figures and checks as HTML, at build time and in the browser alike."""

import json
import math
from dataclasses import replace
from typing import Any

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.result import Check, Result
from calc_core.drawing.markup import Content, Markup, join, tag
from calc_core.quantities.display import quantity
from calc_core.quantities.units import Dimension
from calc_core.render.addresses import calculation_address, field_text
from calc_core.render.ordering import ordering, to_order, to_source
from calc_core.render.statements import go_to, in_brief, statements
from calc_core.render.wording import VERDICTS, verdict

_ECHO_DIGITS = 7
_SHOWN_ERRORS = 5


def both_systems(metric: Content, inch: Content) -> Markup:
    """The page's style sheet shows one of the two, so switching units needs no new calculation."""
    if metric == inch:
        return join(metric)
    return join(tag("span", metric, class_="rw-metric"), tag("span", inch, class_="rw-inch"))


def measure(value: float, dimension: Dimension, digits: int = 4) -> Markup:
    metric = quantity(value, dimension, "metric", digits)
    return both_systems(
        metric, metric if dimension.inch is dimension.standard else quantity(value, dimension, "inch", digits)
    )


def echo(value: float, dimension: Dimension, caution: str) -> Markup:
    """A typed number as it was understood."""
    return join("= ", measure(value, dimension, _ECHO_DIGITS), tag("strong", " ", caution) if caution else None)


def summary(calculator: Calculator, result: Result, *, alone: bool = True) -> Markup:
    """The verdict in one line: for screen readers, and for the bar that stays in view on a narrow screen.

    ``alone`` is false where the statements follow it in full.
    """
    figures = (
        join(" · ", output.label, " ", _value(output, result.outputs[output.name]))
        for output in calculator.outputs
        if output.headline and output.name in result.outputs and not (output.dimension and "design" in result.outputs)
    )
    words = tag("strong", verdict(calculator, result))
    cautions = (join(" · ", tag("strong", text)) for text in in_brief(result)) if alone else None
    return tag("span", mark(result.status), " ", words, figures, cautions, data_status=result.status)


def outcome(calculator: Calculator, result: Result, root: str) -> Markup:
    shown, is_whole = _shown(calculator, result), "design" in result.outputs
    words = tag("strong", verdict(calculator, result))
    wordy = result.outputs.get("is_description")
    headlines = [
        replace(each, label="Ordering description") if wordy and each.name == "code" else each
        for each in shown
        if each.headline and (each.dimension or not is_whole)
    ]
    line = tag(
        "p", mark(result.status), words, tag("span", result.subject), class_="rw-verdict", data_status=result.status
    )
    return join(
        tag("div", line, statements(result, "safety", "entered"), class_="rw-foremost"),
        _errors(result),
        _design(result.outputs, root),
        _figures(headlines, result, "rw-headline rw-wordy" if wordy else "rw-headline"),
        _items("rw-checks", [_check(check) for check in result.checks if check.status != "pass"]),
        _remedy(result),
        _items("rw-warnings", [tag("li", tag("strong", "Warning. "), text) for text in result.warnings]),
        _to_ranking(result.outputs) if is_whole else None,
        statements(result, "assumed", "unchecked"),
        None if is_whole else (ordering(result.outputs, root), _to_ranking(result.outputs), _rest(calculator, result)),
    )


def below(calculator: Calculator, result: Result) -> Markup:
    """A whole axis has too many parts and figures for the column beside the form."""
    if "design" not in result.outputs:
        return join()
    lists = tag("div", to_order(result.outputs)), tag("div", to_source(result.outputs))
    return join(
        tag("div", lists, class_="rw-halves", id="parts") if "parts" in result.outputs else None,
        _rest(calculator, result),
    )


def _shown(calculator: Calculator, result: Result) -> list[Output]:
    return [output for output in calculator.outputs if output.name in result.outputs and not output.detail]


def _rest(calculator: Calculator, result: Result) -> Markup:
    notes = _items("rw-notes", [tag("li", text) for text in result.notes])
    if notes and "design" in result.outputs:
        notes = tag(
            "details", tag("summary", f"Notes ({len(result.notes)})"), notes, class_="rw-fold", data_key="notes"
        )
    elif notes:
        notes = join(tag("p", "Notes", class_="rw-stage rw-print"), notes)
    return join(
        _passed([check for check in result.checks if check.status == "pass"]),
        _figures([output for output in _shown(calculator, result) if not output.headline], result, "rw-figures"),
        notes,
    )


def mark(status: str) -> Markup:
    sign = {"pass": "✓", "fail": "✕", "incomplete": "?", "invalid": "!"}[status]
    return tag("span", sign, class_="rw-mark", aria_hidden="true")


def _items(style: str, items: list[Markup]) -> Markup | None:
    return tag("ul", items, class_=style) if items else None


def _value(output: Output, value: Any) -> Markup:
    return measure(value, output.dimension) if output.dimension else join(str(value))


def _figures(outputs: list[Output], result: Result, style: str) -> Markup | None:
    def entry(output: Output) -> Markup:
        value = result.outputs[output.name]
        exact = value if isinstance(value, str) else json.dumps(None if math.isinf(value) else value)
        shown = tag("dd", _value(output, value), data_output=output.name, data_value=exact)
        return tag("div", tag("dt", output.label), shown)

    return tag("dl", map(entry, outputs), class_=style) if outputs else None


def _errors(result: Result) -> Markup:
    errors = [tag("li", go_to(error.field, error.message)) for error in result.errors[:_SHOWN_ERRORS]]
    offers = [
        tag("button", code, type="button", class_="rw-chip", data_use_code=code)
        for code in result.outputs.get("nearest", ())
    ]
    return join(_items("rw-errors", errors), tag("p", "Try ", offers, class_="rw-offers") if offers else None)


def _remedy(result: Result) -> Markup | None:
    """A button for the least change, if that is the value of one field."""
    best = next(iter(result.outputs.get("remedies", ())), None)
    if not (best and any(best["input"] in check.needs for check in result.checks)):
        return None
    data = {"data_set_field": best["input"], "data_to": field_text(best["value"])}
    button = tag("button", "Make this change", type="button", class_="rw-button rw-needs-script", **data)
    return tag("p", button, class_="rw-actions")


def _passed(checks: list[Check]) -> Markup:
    if parts := list(dict.fromkeys(check.of for check in checks if check.of)):
        return join(_passed_by(part, [check for check in checks if check.of == part]) for part in parts)
    style = "rw-stage" if len(checks) > 1 else "rw-stage rw-print"
    heading = tag("p", "Checks that pass", class_=style) if checks else None
    return join(heading, _items("rw-checks", [_check(check) for check in checks]))


def _passed_by(part: str, checks: list[Check]) -> Markup:
    title = tag("summary", f"{part}: checks that pass ({len(checks)})")
    return tag("details", title, _items("rw-checks", list(map(_check, checks))), class_="rw-fold", data_key=part)


def _design(outputs: dict[str, Any], root: str) -> Markup | None:
    """The parts of a whole axis, each a link to its own calculator."""

    def row(part: dict[str, Any]) -> Markup:
        role, request = part["role"], part["request"]
        address = root + calculation_address(request["calculator"], request["inputs"])
        output = "choice" if role == "guide" else role
        link = tag("a", part["name"], href=address, title="Open it in its own calculator")
        name = tag("span", link, data_output=output, data_value=outputs[output])
        verdict = tag("span", mark(part["status"]), tag("span", VERDICTS[part["status"]], class_="rw-unseen"))
        return tag(
            "li",
            verdict,
            tag("span", role.capitalize()),
            tag("span", name, tag("small", part["description"])),
            data_status=part["status"],
        )

    return _items("rw-design", list(map(row, outputs.get("design", ()))))


def _to_ranking(outputs: dict[str, Any]) -> Markup | None:
    if "passing" not in outputs:
        return None
    if "axes" in outputs:
        others = tag("a", "the best axis of each drive", href="#ranking")
        parts = join(tag("a", "the parts", href="#parts"), ", or ") if "parts" in outputs else None
        return tag("p", "Go to ", parts, others, ".", class_="rw-jumps-on")
    count = len(outputs["passing"])
    words = f"See all {count} that pass" if count > 1 else "See the others"
    beside = ", and each technology's best" if len(outputs.get("technologies", ())) > 1 else ""
    return tag("p", tag("a", words, beside, href="#ranking"))


def check_words(check: Check) -> Markup:
    numbers = both_systems(check.comparison(), check.comparison(lambda value, kind: quantity(value, kind, "inch")))
    title = f"{check.of}: {check.title}" if check.of and check.status != "pass" else check.title
    return join(tag("strong", title, ". "), numbers, " ", check.message)


def _check(check: Check) -> Markup:
    words = tag(
        "span",
        tag("span", VERDICTS[check.status], ": ", class_="rw-unseen"),
        check_words(check),
        join(" ", go_to(check.needs[0])) if check.needs else None,
    )
    return tag("li", mark(check.status), words, data_status=check.status)
