"""Build HTML and SVG text in which everything is escaped unless it is already markup."""

from collections.abc import Iterable
from functools import cache
from typing import TypeAlias

from calc_core.quantities.display import written


class Markup(str):
    """Text that is safe to place in a page as it is."""

    __slots__ = ()

    def __html__(self) -> str:
        return self


Content: TypeAlias = "str | Iterable[Content] | None"


def join(*children: Content) -> Markup:
    return Markup(_flatten(children))


def _flatten(children: Iterable[Content]) -> str:
    text = ""
    for child in children:
        if isinstance(child, str):
            text += child if isinstance(child, Markup) else _escaped(child)
        elif child is not None:
            text += _flatten(child)
    return text


def _escaped(text: str) -> str:
    """Several times faster than ``str.translate``, on text that has none of these."""
    text = text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")
    return text.replace('"', "&quot;").replace("'", "&#39;")


@cache
def _attribute(key: str) -> str:
    return " " + key.rstrip("_").replace("_", "-")


def tag(element: str, /, *children: Content, **attributes: str | float | bool | None) -> Markup:
    """``class_`` is written class and ``data_value`` data-value. None and False leave an attribute out."""
    opening = element
    for key, value in attributes.items():
        if value is None or value is False:
            continue
        opening += _attribute(key)
        if isinstance(value, str):
            opening += f'="{_escaped(value)}"'
        elif value is not True:
            opening += f'="{round(value, 2):g}"'
    return Markup(f"<{opening}>{_flatten(children)}</{element}>")


def symbol(name: str) -> Markup:
    """A symbol such as ``C_w``, with its subscript lowered."""
    letter, subscript = written(name)
    return tag("var", letter, tag("sub", subscript) if subscript else None)
