"""Build HTML and SVG text in which everything is escaped unless it is already markup."""

from collections.abc import Iterable
from typing import TypeAlias

from calc_core.display import written

_ENTITIES = str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"})


class Markup(str):
    """Text that is safe to place in a page as it is."""

    __slots__ = ()

    def __html__(self) -> str:
        return self


Content: TypeAlias = "str | Iterable[Content] | None"


def join(*children: Content) -> Markup:
    return Markup("".join(map(_flatten, children)))


def _flatten(child: Content) -> str:
    if isinstance(child, Markup):
        return child
    if isinstance(child, str):
        return child.translate(_ENTITIES)
    return "" if child is None else "".join(map(_flatten, child))


def tag(element: str, /, *children: Content, **attributes: str | float | bool | None) -> Markup:
    """``class_`` is written class and ``data_value`` data-value. None and False leave an attribute out."""
    opening = element
    for key, value in attributes.items():
        if value is None or value is False:
            continue
        opening += " " + key.rstrip("_").replace("_", "-")
        if isinstance(value, str):
            opening += f'="{value.translate(_ENTITIES)}"'
        elif value is not True:
            opening += f'="{round(value, 2):g}"'
    return Markup(f"<{opening}>{_flatten(children)}</{element}>")


def symbol(name: str) -> Markup:
    """A symbol such as ``C_w``, with its subscript lowered."""
    letter, subscript = written(name)
    return tag("var", letter, tag("sub", subscript) if subscript else None)
