"""A calculator's inputs in words, for the reference page and the command line."""

from collections.abc import Iterable, Iterator

from calc_core.calculation.fields import LARGEST, MAX_ROWS, Choice, Field, Flag, PartName, Quantity, Record, Rows, Text
from calc_core.quantities.display import listed, number


def described(fields: Iterable[Field], prefix: str = "") -> Iterator[tuple[str, Field, str]]:
    """Each input's full name, its declaration, and what it accepts."""
    for field in fields:
        yield prefix + field.name, field, _accepts(field)
        if isinstance(field, Record | Rows):
            yield from described(field.fields, f"{prefix}{field.name}{'[i]' if isinstance(field, Rows) else ''}.")


def _accepts(field: Field) -> str:
    match field:
        case Quantity():
            words = [field.dimension.standard.symbol or "number"]
            if field.positive:
                words.append("above 0")
            elif field.minimum > -LARGEST:
                words.append(f"from {number(field.minimum, 6)}")
            if field.maximum < LARGEST:
                words.append(f"up to {number(field.maximum, 6)}")
            default = None if field.default is None else number(field.default, 6)
        case Choice():
            words, default = [listed(field.options, "or")], field.default
        case Flag():
            words, default = ["true or false"], str(field.default).lower()
        case PartName():
            words, default = ["designation or full order code"], None
        case Rows():
            words, default = [f"list of up to {MAX_ROWS}"], None
        case _:
            words, default = ["text" if isinstance(field, Text) else "object"], None
    return ", ".join(words) + ("; required" if field.required else f"; default {default}" if default else "")
