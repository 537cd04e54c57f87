"""What a result gives to order, as HTML: a code and its meaning, or the parts of a design."""

import json
from typing import Any

from calc_core.drawing.markup import Markup, join, tag
from calc_core.render.addresses import part_address


def ordering(outputs: dict[str, Any], root: str) -> Markup:
    return join(
        _segments(outputs.get("segments", [])),
        _code_actions(outputs, root),
        to_order(outputs),
        to_source(outputs),
    )


def add_button(lines: list[dict[str, Any]], style: str = "rw-button") -> Markup:
    """Each line has a ``code`` and a ``quantity``."""
    data = json.dumps(lines, ensure_ascii=False)
    return tag("button", "Add to list", type="button", class_=f"{style} rw-needs-script", data_add_lines=data)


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


def _about(line: dict[str, Any]) -> Markup | None:
    return tag("small", tag("strong", line["maker"]), " · ", line["description"]) if "maker" in line else None


def to_order(outputs: dict[str, Any]) -> Markup | None:
    if not (lines := outputs.get("parts")):
        return None
    codes = [tag("li", f"{line['quantity']} × ", tag("code", line["code"]), _about(line)) for line in lines]
    text = "\n".join(f"{line['quantity']} x {line['code']}" for line in lines)
    copy = tag("button", "Copy", type="button", class_="rw-button rw-needs-script", data_copy=text)
    return join(
        tag("p", "To order", class_="rw-stage") if outputs.get("to_source") else None,
        tag("ul", codes, class_="rw-codes"),
        tag("p", add_button(lines), copy, class_="rw-actions"),
    )


def to_source(outputs: dict[str, Any]) -> Markup | None:
    lines = [tag("li", f"{line['quantity']} × {line['text']}") for line in outputs.get("to_source", ())]
    heading = tag("p", "To source elsewhere", class_="rw-stage")
    return join(heading, tag("ul", lines, class_="rw-to-source")) if lines else None
