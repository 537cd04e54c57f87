"""From input declarations to the controls of a form."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from calc_core.calculation.fields import Choice, Field, Flag, PartName, Quantity, Record, Rows, Text
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.quantities.display import quantity
from calc_core.quantities.units import Dimension
from calc_core.render.addresses import field_text
from calc_core.render.html import both_systems

NEW_ROW = "[#]"  # Stands for the index in a list's template row.


@dataclass(frozen=True)
class Option:
    value: str
    label: str
    group: str = ""
    only_for: Sequence[str] | None = None  # On a datasheet, the parts with which it is offered.


@dataclass(frozen=True)
class Control:
    kind: str  # text, select or checkbox
    path: str
    field: Field
    value: str
    default: str = ""  # What it holds when a link leaves it out.
    options: Sequence[Option] = ()
    dimension: Dimension | None = None
    placeholder: str = ""


@dataclass(frozen=True)
class RowList:
    field: Rows
    rows: Sequence[Sequence[Control]]
    template: Sequence[Control]
    kind: str = "rows"


@dataclass(frozen=True)
class Maker:
    """``options`` narrows the choices of the named fields, and ``omit`` leaves fields out."""

    catalogue: Catalogue
    options: Mapping[str, Sequence[Option]] = field(default_factory=dict)
    omit: frozenset[str] = frozenset()
    ready: Mapping[str, Control] = field(default_factory=dict)  # Controls in place of those that it would make.

    def make(self, fields: Iterable[Field], values: Mapping[str, Any], prefix: str = "") -> list[Control | RowList]:
        made: list[Control | RowList] = []
        for declared in fields:
            path, value = prefix + declared.name, values.get(declared.name)
            if path in self.omit:
                continue
            if isinstance(declared, Record):
                members = [replace(each, of=declared.of) for each in declared.fields]
                made += self.make(members, value or {}, f"{path}.")
            elif isinstance(declared, Rows):
                rows = [self._row(declared, row, f"{path}[{index}].") for index, row in enumerate(value or ())]
                made.append(RowList(declared, rows, self._row(declared, {}, f"{path}{NEW_ROW}.")))
            else:
                made.append(self.ready.get(path) or self._control(declared, path, value))
        return made

    def _row(self, rows: Rows, values: Mapping[str, Any], prefix: str) -> list[Control]:
        return [self._control(each, prefix + each.name, values.get(each.name)) for each in rows.fields]

    def _control(self, declared: Field, path: str, value: object) -> Control:
        text = field_text(value)
        match declared:
            case Quantity():
                hint = "" if declared.default is None else _placeholder(declared.default, declared.dimension)
                return Control("text", path, declared, text, dimension=declared.dimension, placeholder=hint)
            case Text():
                return Control("text", path, declared, text)
            case Flag():
                default = field_text(declared.default)
                return Control("checkbox", path, declared, text or default, default)
            case Choice():
                default, blank = declared.default or "", declared.blank
                options = [Option(value, label) for value, label in declared.options.items()]
                if path == "rank_by" and not self.catalogue.has_offers:
                    options = [option for option in options if option.value != "price"]
            case PartName():
                default, blank = "", declared.blank
                options = [] if path in self.options else part_options(self.catalogue.parts(declared.kind))
                if text and text not in (option.value for option in options):
                    options.append(Option(text, text))
            case _:
                raise TypeError(f"A form cannot show {path}")
        if not (default or declared.required):
            options.append(Option("", blank))
        offered = self.options.get(path, options)
        return Control("select", path, declared, text or default, default, offered)


def _placeholder(default: float, dimension: Dimension) -> str:
    """An empty field means its default, whichever units are shown."""
    same = dimension.inch is dimension.standard or (default == 0 and not dimension.inch.zero)
    return field_text(float(default)) if same else quantity(default, dimension)


def part_options(parts: Iterable[Part], only_for: Mapping[Part, Sequence[str]] | None = None) -> list[Option]:
    """Each part in each of its forms, under its family's title."""
    return [
        Option(name, name, part.family.data["title"], only_for[part] if only_for else None)
        for part in parts
        for name in grammar_of(part).forms(part).values()
    ]


def unit_label(dimension: Dimension) -> str:
    return both_systems(dimension.standard.symbol, dimension.inch.symbol)
