"""The statements that stand beside a verdict, as HTML."""

from calc_core.calculation.caveats import TITLES, Kind, lines
from calc_core.calculation.result import Result
from calc_core.drawing.markup import Markup, join, tag


def go_to(path: str, words: str = "Go to the field") -> Markup:
    return tag("button", words, type="button", class_="rw-link", data_go_to=path)


def statements(result: Result, *kinds: Kind) -> Markup:
    return join(_of_kind(result, kind) for kind in kinds)


def _of_kind(result: Result, kind: Kind) -> Markup | None:
    stated = lines(result.caveats, kind)
    texts = [
        tag(
            "p",
            tag("em", f"{line.of}. ") if line.of and line.of != before else None,
            line.text,
            join(" ", go_to(line.inputs[0])) if line.inputs else None,
        )
        for line, before in zip(stated, ("", *(each.of for each in stated)), strict=False)
    ]
    return tag("div", tag("strong", TITLES[kind]), texts, class_="rw-statement", data_kind=kind) if texts else None


def in_brief(result: Result) -> list[str]:
    """What a verdict that is given in one line must not go without."""
    dangers = [line.text.partition(".")[0].partition(":")[0] for line in lines(result.caveats, "safety")]
    return [*dangers, *([TITLES["entered"]] if lines(result.caveats, "entered") else [])]
