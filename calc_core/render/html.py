"""A result's verdict, figures and checks as HTML, at build time and in the browser alike."""

import json
import math
from dataclasses import replace
from typing import Any

from calc_core.calculator import Calculator, Output
from calc_core.display import quantity
from calc_core.render.addresses import part_address
from calc_core.render.markup import Content, Markup, join, tag
from calc_core.render.wording import VERDICTS, verdict
from calc_core.result import Check, Result
from calc_core.units import Dimension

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


def summary(calculator: Calculator, result: Result) -> Markup:
    """The verdict in one line: for screen readers, and for the bar that stays in view on a narrow screen."""
    figures = (
        join(" · ", output.label, " ", _value(output, result.outputs[output.name]))
        for output in calculator.outputs
        if output.headline and output.name in result.outputs
    )
    words = tag("strong", verdict(calculator, result))
    return tag("span", mark(result.status), " ", words, figures, data_status=result.status)


def outcome(calculator: Calculator, result: Result, root: str) -> Markup:
    shown = [output for output in calculator.outputs if output.name in result.outputs and not output.detail]
    words = tag("strong", verdict(calculator, result))
    wordy = result.outputs.get("is_description")
    headlines = [
        replace(each, label="Ordering description") if wordy and each.name == "code" else each
        for each in shown
        if each.headline
    ]
    return join(
        tag(
            "p",
            mark(result.status),
            words,
            tag("span", result.subject),
            class_="rw-verdict",
            data_status=result.status,
        ),
        _errors(result),
        _figures(headlines, result, "rw-headline rw-wordy" if wordy else "rw-headline"),
        _segments(result.outputs.get("segments", [])),
        _code_actions(result.outputs, root),
        _parts(result.outputs.get("parts", [])),
        _to_ranking(result.outputs),
        tag("p", "Checks", class_="rw-stage rw-print") if result.checks else None,
        _items("rw-checks", [_check(check) for check in result.checks]),
        _items("rw-warnings", [tag("li", tag("strong", "Warning. "), text) for text in result.warnings]),
        _figures([output for output in shown if not output.headline], result, "rw-figures"),
        tag("p", "Assumptions and notes", class_="rw-stage rw-print") if result.notes else None,
        _items("rw-notes", [tag("li", text) for text in result.notes]),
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


def _go_to(path: str, words: str) -> Markup:
    return tag("button", words, type="button", class_="rw-link", data_go_to=path)


def _errors(result: Result) -> Markup:
    errors = [tag("li", _go_to(error.field, error.message)) for error in result.errors[:_SHOWN_ERRORS]]
    offers = [
        tag("button", code, type="button", class_="rw-chip", data_use_code=code)
        for code in result.outputs.get("nearest", ())
    ]
    return join(_items("rw-errors", errors), tag("p", "Try ", offers, class_="rw-offers") if offers else None)


def _segments(segments: list[dict[str, str]]) -> Markup | None:
    rows = [
        tag("tr", tag("th", s["text"], scope="row"), tag("td", s["label"]), tag("td", s["meaning"])) for s in segments
    ]
    return (
        tag("table", tag("tbody", rows), class_="rw-segments", aria_label="Meaning of each segment") if rows else None
    )


def _code_actions(outputs: dict[str, Any], root: str) -> Markup | None:
    if "code" not in outputs:
        return None
    words = "Copy description" if outputs.get("is_description") else "Copy code"
    copy = tag("button", words, type="button", class_="rw-button rw-needs-script", data_copy=outputs["code"])
    sheet = None
    if "part" in outputs:
        address = root + part_address(outputs["family"], outputs["part"])
        sheet = tag("a", outputs["description"], ": datasheet", href=address, class_="rw-to-datasheet")
    return tag("p", add_button([{"code": outputs["code"], "quantity": 1}]), copy, sheet, class_="rw-actions")


def _parts(lines: list[dict[str, Any]]) -> Markup | None:
    if not lines:
        return None
    items = [tag("li", f"{line['quantity']} × ", tag("code", line["code"])) for line in lines]
    text = "\n".join(f"{line['quantity']} x {line['code']}" for line in lines)
    copy = tag("button", "Copy", type="button", class_="rw-button rw-needs-script", data_copy=text)
    return join(tag("ul", items, class_="rw-codes"), tag("p", add_button(lines), copy, class_="rw-actions"))


def _to_ranking(outputs: dict[str, Any]) -> Markup | None:
    if "passing" not in outputs:
        return None
    count = len(outputs["passing"])
    return tag("p", tag("a", f"See all {count} that pass" if count > 1 else "See the others", href="#ranking"))


def add_button(lines: list[dict[str, Any]], style: str = "rw-button") -> Markup:
    """Each line has a ``code`` and a ``quantity``."""
    data = json.dumps(lines, ensure_ascii=False)
    return tag("button", "Add to list", type="button", class_=f"{style} rw-needs-script", data_add_lines=data)


def check_words(check: Check) -> Markup:
    numbers = both_systems(check.comparison(), check.comparison(lambda value, kind: quantity(value, kind, "inch")))
    return join(tag("strong", check.title, ". "), numbers, " ", check.message)


def _check(check: Check) -> Markup:
    words = tag(
        "span",
        tag("span", VERDICTS[check.status], ": ", class_="rw-unseen"),
        check_words(check),
        join(" ", _go_to(check.needs[0], "Go to the field")) if check.needs else None,
    )
    return tag("li", mark(check.status), words, data_status=check.status)
