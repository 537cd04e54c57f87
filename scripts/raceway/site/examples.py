"""A published example, worked out as the site is built and set beside its printed results."""

from typing import Any

from calc_core.calculation.calculator import Output
from calc_core.calculators import CALCULATORS
from calc_core.drawing.markup import Markup, tag
from calc_core.engine import calculate
from calc_core.publishing.handbook import Grid, Printed
from calc_core.quantities.display import number, with_unit
from calc_core.render.addresses import calculation_address
from raceway.kinds import HANDBOOKS
from raceway.site.page import Page

EXAMPLES = {name: example for handbook in HANDBOOKS for name, example in handbook.examples.items()}

_PRINTED_DIGITS = 7


def published_example(page: Page, name: str) -> Markup:
    example = EXAMPLES[name]
    calculator = CALCULATORS[example.calculator]
    # An edition may have newer figures than those that the example was printed with.
    catalogue = None if page.catalogue.edition.sources else page.catalogue
    reply = calculate({"calculator": calculator.name, "inputs": example.inputs}, catalogue)
    if reply["errors"]:
        raise ValueError(f"The example {name} has bad input: {reply['errors']}")
    outputs = {output.name: output for output in calculator.outputs}
    rows = [_row(outputs[each.output], each, reply["outputs"][each.output]) for each in example.printed]
    grid = Grid("Printed and computed results", ["Result", "Printed", "Computed", "Difference"], rows)
    address = page.link(calculation_address(calculator.name, example.inputs))
    link = tag("a", "Open it in the calculator", href=address, class_="rw-button")
    pieces = page.render("grid.html", grid=grid), tag("p", link, class_="rw-actions")
    return tag("div", pieces, data_example=name, data_search_exclude=True)


def _row(output: Output, printed: Printed, value: Any) -> list[str]:
    """Both figures are in the unit of the print."""
    standard: float = value if printed.entry is None else value[printed.entry]
    unit = output.dimension and output.dimension.find(printed.unit)
    computed = unit.from_standard(standard) if unit else standard
    percent = round(100 * (computed / printed.value - 1), 1) if printed.value else 0
    return [
        printed.label or output.label,
        with_unit(number(printed.value, _PRINTED_DIGITS), printed.unit),
        tag("span", with_unit(number(computed), printed.unit), data_computed=output.name, data_value=repr(standard)),
        f"{percent:+.1f}\u00a0%".replace("-", "−") if percent else "–",
    ]
