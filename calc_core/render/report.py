"""What a printed report has beyond the form's result: its head, the inputs and the sources."""

from collections.abc import Iterable, Iterator

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.caveats import TITLES
from calc_core.calculation.fields import Choice, Field, Quantity, Record, Rows
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Step, Table
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Catalogue, Json
from calc_core.drawing.markup import Markup, join, symbol, tag
from calc_core.quantities.display import quantity
from calc_core.render.html import summary
from calc_core.render.statements import statements

_DIGITS = 7
_NOT_SHOWN = frozenset({"project", "compare"})


def head(calculator: Calculator, result: Result, catalogue: Catalogue) -> Markup:
    inputs = result.inputs
    project = inputs.word("project") if inputs and "project" in inputs.given else ""
    about = (
        f"Calculation report: {calculator.title}",
        catalogue.edition.name,
        f"Catalogue version {catalogue.version}",
    )
    return join(
        tag("p", project or calculator.title, class_="rw-report-title"),
        tag("p", " · ".join(about), tag("span", data_print_date=True), class_="rw-small"),
        tag("p", summary(calculator, result, alone=False), class_="rw-report-verdict"),
        statements(result, *TITLES),
        _inputs(calculator.fields, inputs) if inputs else None,
    )


def _inputs(fields: Iterable[Field], inputs: Inputs) -> Markup:
    lists = [field for field in fields if isinstance(field, Rows) and inputs.rows(field.name)]
    return join(
        tag("p", "Inputs", tag("span", " (* is a default)", class_="rw-small"), class_="rw-stage"),
        tag("dl", _entries(fields, inputs), class_="rw-figures"),
        (_rows(field, inputs.rows(field.name)) for field in lists),
    )


def _entries(fields: Iterable[Field], inputs: Inputs) -> Iterator[Markup]:
    for field in fields:
        value = inputs.value(field.name)
        if isinstance(field, Record):
            yield from _entries(field.fields, value)
        elif value is not None and not isinstance(field, Rows) and field.name not in _NOT_SHOWN:
            is_default = value == getattr(field, "default", None)
            yield tag("div", tag("dt", _label(field)), tag("dd", _value(field, value), " *" if is_default else None))


def _label(field: Field) -> Markup:
    return join(
        field.label,
        join(" ", symbol(field.symbol)) if field.symbol and not field.label.endswith(f" {field.symbol}") else None,
    )


def _value(field: Field, value: object) -> Markup:
    """Always in metric units, as the working is; in inches too for those who chose them."""
    if isinstance(field, Quantity) and isinstance(value, int | float):
        metric, inch = (quantity(value, field.dimension, system, _DIGITS) for system in ("metric", "inch"))
        return join(metric, tag("span", f" ({inch})", class_="rw-inch") if inch != metric else None)
    if isinstance(field, Choice):
        return join(field.options[str(value)])
    if isinstance(value, bool):
        return join("Yes" if value else "No")
    return join(value.name if isinstance(value, Variant) else "" if value is None else str(value))


def _rows(field: Rows, rows: list[Inputs]) -> Markup:
    used = [each for each in field.fields if any(row.value(each.name) is not None for row in rows)]
    heads = (tag("th", words, scope="col") for words in (field.noun.capitalize(), *map(_label, used)))
    body = (
        tag("tr", tag("th", str(n), scope="row"), (tag("td", _value(each, row.value(each.name))) for each in used))
        for n, row in enumerate(rows, 1)
    )
    return tag("table", tag("thead", tag("tr", heads)), tag("tbody", body), class_="rw-grid")


def sources(result: Result, catalogue: Catalogue) -> Markup:
    """Each publication that a part comes from, or that the working, a check or a note cites."""
    cited = {item.formula.source for item in result.working if isinstance(item, Step)}
    cited.update(
        cell
        for item in result.working
        if isinstance(item, Table)
        for row in item.rows
        for cell in row
        if isinstance(cell, str)
    )
    given = result.inputs.entered().values() if result.inputs else ()
    cited.update(catalogue.cite(each.part.family.data["source"]) for each in given if isinstance(each, Variant))
    cited.update(result.notes, result.warnings, (each.text for each in result.caveats))
    text = "\n".join((*cited, *(check.message for check in result.checks)))
    used = [source for source in catalogue.sources.values() if source["short"] in text]
    return join(
        tag("p", "Sources", class_="rw-stage"),
        tag(
            "ul",
            map(_source, used),
            tag("li", "Formulas marked as Raceway's extension are not the maker's."),
            class_="rw-notes",
        ),
    )


def _source(source: Json) -> Markup:
    edition = f", {source['edition']}" if "edition" in source else ""
    return tag(
        "li", tag("strong", source["short"]), f": {source['maker']}, ", tag("cite", source["title"]), edition, "."
    )
