"""The tables of drives under a selection."""

from collections.abc import Mapping, Sequence
from typing import Any

from calc_core.calculation.calculator import Output
from calc_core.calculation.result import Result, Trial
from calc_core.drawing.markup import Markup, join, tag
from calc_core.drives.protocol import Listing
from calc_core.quantities.units import NUMBER
from calc_core.render.addresses import calculation_address
from calc_core.render.ordering import add_button
from calc_core.render.ranked_cells import figure_cell, fold, grid, supplier_credit, verdict_cell
from calc_core.render.statements import statements
from calc_core.trials.order import Order
from calc_core.trials.outcome import Candidate, Outcome

_COUNTED = {"pass": "pass", "incomplete": "with missing data", "fail": "ruled out"}


def drive_tables(drives: Mapping[Listing[Any, Any], Sequence[Outcome[Candidate]]], root: str) -> Markup:
    return join(
        _table(f"drives{place or ''}", drive, tried, root)
        for place, (drive, tried) in enumerate(drives.items())
        if tried
    )


def _table(key: str, drive: Listing[Any, Any], tried: Sequence[Outcome[Candidate]], root: str) -> Markup:
    having = {status: [each for each in tried if each.status == status] for status in _COUNTED}
    counts = ", ".join(f"{len(some)} {_COUNTED[status]}" for status, some in having.items() if some)
    rows = (_row(drive, outcome, root) for some in having.values() for outcome in some)
    first, label = tried[0].result, drive.output.label
    needs = f"The axis needs a {drive.demand.label} of ", _figure(drive.demand, first)
    words = tag("p", needs, ". The verdict above is for the guide alone.", class_="rw-small")
    head = (drive.noun, *(column.label for column in drive.columns), "Verdict")
    numbers = [place for place, column in enumerate(drive.columns, 1) if isinstance(column, Output)]
    return fold(key, f"{label}: {counts}", words, statements(first, "safety"), grid(label, head, rows, numbers))


def _figure(output: Output, result: Result) -> Markup:
    return figure_cell(result, output.name, output.dimension or NUMBER)


def _row(drive: Listing[Any, Any], outcome: Outcome[Candidate], root: str) -> Markup:
    link = tag("a", outcome.name, href=root + calculation_address(outcome.calculator.name, outcome.request["inputs"]))
    cells = (
        tag("td", _figure(column, outcome.result), class_="rw-number")
        if isinstance(column, Output)
        else tag("td", column.options[outcome.own[column.name]])
        for column in drive.columns
    )
    order = Order(outcome.duty.catalogue)
    if outcome.status != "fail":
        drive.parts(outcome, order, Trial())
    add = add_button(order.to_json()["parts"], "rw-toggle") if order.codes else None
    return tag(
        "tr",
        tag("th", link, supplier_credit(outcome.candidate.suppliers), scope="row"),
        cells,
        tag("td", verdict_cell(outcome.status, outcome.obstacles), add),
        data_name=outcome.name,
    )
