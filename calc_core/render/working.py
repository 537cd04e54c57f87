"""The working as HTML: its stages, equations and tables."""

from calc_core.calculation.result import Heading, Result, Step, Table
from calc_core.drawing.markup import Markup, join, symbol, tag
from calc_core.quantities.display import number, with_unit
from calc_core.quantities.equations import WORKING_DIGITS
from calc_core.render import mathml
from calc_core.render.wording import credit


def working(result: Result) -> Markup:
    items = result.working
    return join(
        _step(item) if isinstance(item, Step) else _table(item) if isinstance(item, Table) else _heading(item)
        for item in items
    )


def _heading(heading: Heading) -> Markup:
    return tag("p", heading.title, class_="rw-stage rw-major" if heading.major else "rw-stage")


def _step(step: Step) -> Markup:
    formula = step.formula
    value = with_unit(number(step.value, WORKING_DIGITS), formula.dimension.standard.symbol)
    about = tag("div", formula.title, tag("small", credit(formula)), class_="rw-step-about")
    numbers = mathml.substituted(formula.expression, step.terms)
    lines = (
        mathml.equation(formula.symbol, formula.expression),
        numbers,
        tag("strong", "=\u00a0", value, class_="rw-step-value"),
    )
    return tag("div", about, tag("div", map(_line, lines), class_="rw-step-math"), class_="rw-step")


def _line(content: Markup) -> Markup:
    return tag("span", content)


def _table(table: Table) -> Markup:
    head = [
        tag(
            "th",
            column.title,
            join(" ", symbol(column.symbol)) if column.symbol else None,
            tag("small", column.dimension.standard.symbol) if column.dimension else None,
            scope="col",
            class_="rw-number" if column.dimension else None,
        )
        for column in table.columns
    ]
    rows = [
        tag(
            "tr",
            (
                tag("td", symbol(cell) if column.symbols else cell)
                if isinstance(cell, str)
                else tag("td", number(cell, WORKING_DIGITS), class_="rw-number")
                for column, cell in zip(table.columns, row, strict=True)
            ),
        )
        for row in table.rows
    ]
    grid = tag(
        "table", tag("caption", table.title), tag("thead", tag("tr", head)), tag("tbody", rows), class_="rw-grid"
    )
    return tag("div", grid, class_="rw-scroll", tabindex=0, role="group", aria_label=table.title)
