"""Reference tables made from the calculators' and formulas' own declarations."""

from importlib import import_module

from calc_core.calculators import CALCULATORS
from calc_core.drawing.markup import Markup
from calc_core.quantities.equations import Formula
from calc_core.render import mathml
from calc_core.render.describe import described
from calc_core.render.wording import credit
from raceway.site.page import Page


def calculator_reference(page: Page, name: str) -> Markup:
    calculator = CALCULATORS[name]
    return page.render("reference.html", calculator=calculator, inputs=list(described(calculator.fields)))


def equations(page: Page, module: str, *names: str) -> Markup:
    """The named formulas of a module in ``calc_core``, exactly as the working shows them."""
    formulas: list[Formula[...]] = [getattr(import_module(f"calc_core.{module}"), name) for name in names]
    rows = [(each.title, credit(each), mathml.equation(each.symbol, each.expression)) for each in formulas]
    return page.render("equations.html", rows=rows)
