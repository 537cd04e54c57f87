"""What the tables of guides and of drives are both made of."""

from collections.abc import Iterable, Sequence

from calc_core.calculation.result import Check, Result
from calc_core.drawing.markup import Content, Markup, join, tag
from calc_core.quantities.display import listed
from calc_core.quantities.units import Dimension
from calc_core.render.html import check_words, mark, measure
from calc_core.render.wording import VERDICTS


def figure_cell(result: Result, name: str, dimension: Dimension) -> Markup:
    return measure(result.outputs[name], dimension, 3) if name in result.outputs else join("–")


def supplier_credit(suppliers: Sequence[str]) -> Markup | None:
    return tag("small", f"Figures by {listed(suppliers)}") if suppliers else None


def reasons(checks: Iterable[Check]) -> Markup:
    return join(tag("div", check_words(check)) for check in checks)


def verdict_cell(status: str, obstacles: Sequence[Check]) -> Markup:
    return tag("div", mark(status), " ", VERDICTS[status], reasons(obstacles), data_status=status)


def grid(label: str, head: Sequence[str], rows: Iterable[Markup], numbers: Iterable[int] = ()) -> Markup:
    styles = {**dict.fromkeys(numbers, "rw-number"), len(head) - 1: "rw-row-actions" if head[-1] == "Actions" else None}
    cells = (tag("th", text, scope="col", class_=styles.get(i)) for i, text in enumerate(head))
    table = tag("table", tag("thead", tag("tr", cells)), tag("tbody", rows), class_="rw-grid rw-ranked")
    return tag("div", table, class_="rw-scroll", tabindex=0, role="group", aria_label=label)


def fold(key: str, title: str, *content: Content) -> Markup:
    return tag("details", tag("summary", title), content, class_="rw-fold", data_key=key)


def setter(
    words: Content, field: str, text: str, key: str, *, pressed: bool, label: str | None = None, off: bool = False
) -> Markup:
    """A button that puts a text into one of the form's fields."""
    says = "Added to the comparison." if field == "compare" and not pressed else None
    data = {"data_set_field": field, "data_to": text, "data_key": key, "data_says": says}
    return tag(
        "button",
        words,
        type="button",
        class_="rw-toggle rw-needs-script",
        aria_pressed=str(pressed).lower(),
        aria_label=label,
        disabled=off,
        **data,
    )


def phrases(title: str, texts: Sequence[str], style: str) -> Markup | None:
    return (
        tag("ul", (tag("li", each[:1].upper() + each[1:]) for each in texts), class_=style, aria_label=title)
        if texts
        else None
    )
