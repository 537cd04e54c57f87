"""A calculator's form, with its first result already worked out."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.fields import MAX_ROWS, Group, PartName
from calc_core.calculators import CALCULATORS
from calc_core.catalogue.codes.variants import identify
from calc_core.catalogue.parts import Catalogue
from calc_core.drawing.markup import Markup
from calc_core.engine import calculate
from calc_core.render.view import form_view
from raceway.site import needs
from raceway.site.controls import Control, Maker, Option, RowList, unit_label
from raceway.site.page import Page


@dataclass(frozen=True)
class Section:
    group: Group
    controls: Sequence[Control | RowList]

    @property
    def closed(self) -> bool:
        return self.group.folded and all(control.value == control.default for control in flat(self.controls))


def flat(controls: Sequence[Control | RowList]) -> Iterator[Control]:
    for control in controls:
        if isinstance(control, RowList):
            yield from (each for row in control.rows for each in row)
        else:
            yield control


def calculator_form(
    page: Page,
    name: str,
    values: Mapping[str, Any] | None = None,
    *,
    options: Mapping[str, Sequence[Option]] | None = None,
    omit: Sequence[str] = (),
    ready: Mapping[str, Control] | None = None,
) -> Markup:
    calculator = CALCULATORS[name]
    maker = Maker(page.catalogue, options or {}, frozenset(omit), ready or {})
    inputs = _shown_example(calculator, page.catalogue) if values is None else values
    sections = [Section(group, maker.make(group.fields, inputs)) for group in calculator.groups]
    return render_form(page, calculator, [section for section in sections if section.controls])


def _shown_example(calculator: Calculator, catalogue: Catalogue) -> Mapping[str, Any]:
    """The example, with another part in place of one that the edition hides, if there is one that will do."""
    inputs = dict(calculator.example)
    for field in calculator.fields:
        if isinstance(field, PartName) and field.name in inputs:
            if identify(catalogue, inputs[field.name], field.kind).part.family.shown:
                continue
            others = ({**inputs, field.name: part.designation} for part in catalogue.parts(field.kind))
            usable = (
                each
                for each in others
                if not calculate({"calculator": calculator.name, "inputs": each}, catalogue)["errors"]
            )
            inputs = next(usable, inputs)
    return inputs


def render_form(page: Page, calculator: Calculator, sections: Sequence[Section], style: str = "") -> Markup:
    """The first result comes from the very texts that the controls hold, as it will in the browser."""
    texts = [(control.path, control.value) for section in sections for control in flat(section.controls)]
    view = form_view(calculator.name, texts, page.catalogue, page.root)
    if view["errors"]:
        raise ValueError(f"The {calculator.name} form on {page.address} starts with bad input: {view['errors']}")
    return page.render(
        "form.html",
        calculator=calculator,
        sections=sections,
        view=view,
        style=style,
        needs=needs.of_form(page, calculator),
        unit_label=unit_label,
        max_rows=MAX_ROWS,
    )
