"""Everything that a form shows for one set of inputs."""

from collections.abc import Iterable
from typing import Any

from calc_core.calculation.paths import nest
from calc_core.calculation.result import InputError, Result
from calc_core.calculators import CALCULATORS
from calc_core.catalogue.parts import Catalogue
from calc_core.drawing.markup import join
from calc_core.engine import evaluate
from calc_core.render import html, report
from calc_core.render.working import working


class FormView:
    """The view comes in two stages, so that a keystroke need not wait for what is below the verdict.

    In each, ``slots`` holds HTML for the elements with that data-slot. What only some results need is imported when
    one does, to keep the start short.
    """

    def __init__(self, name: str, fields: Iterable[tuple[str, object]], catalogue: Catalogue, root: str) -> None:
        """``fields`` are the form's names and texts, and ``root`` leads from the page to the top of the site."""
        self.calculator, self.catalogue, self.root = CALCULATORS[name], catalogue, root
        fields = list(fields)
        self.filled = {path for path, text in fields if text != ""}
        try:
            self.result = evaluate({"calculator": name, "inputs": nest(fields)}, catalogue)[1]
        except InputError as error:
            self.result = Result(errors=[error])
        self.tables = None
        if self.result.selection:
            from calc_core.render.selection import SelectionTables

            self.tables = SelectionTables(self.result.selection, root)

    def verdict(self) -> dict[str, Any]:
        calculator, result = self.calculator, self.result
        slots = {"summary": html.summary(calculator, result), "outcome": html.outcome(calculator, result, self.root)}
        if result.sketches:
            slots["sketch"] = join(sketch() for sketch in result.sketches)
        if self.tables:
            slots |= {"below": html.below(calculator, result), "selection": self.tables.best()}
        errors: dict[str, str] = {}
        for fault in result.errors:
            errors[fault.field] = f"{errors.get(fault.field, '')} {fault.message}".strip()
        wanted = [path for check in result.checks for path in check.needs]
        return {
            "status": result.status,
            "slots": slots,
            "echoes": {path: html.echo(*understood) for path, understood in result.understood.items()},
            "errors": errors,
            "choice": result.outputs.get("choice"),
            "parts": result.outputs.get("parts", []),
            "needs": [path for path in wanted if path not in self.filled],
            "changes": [path for path in wanted if path in self.filled],
        }

    def details(self) -> dict[str, Any]:
        result = self.result
        slots = {
            "others": self.tables.others() if self.tables else join(),
            "charts": join(),
            "working": working(result),
            "report": report.head(self.calculator, result, self.catalogue),
            "sources": report.sources(result, self.catalogue),
        }
        if result.charts:
            from calc_core.render.chart import chart

            slots["charts"] = join(chart(data) for make in result.charts if (data := make()))
        return {"slots": slots}


def form_view(name: str, fields: Iterable[tuple[str, object]], catalogue: Catalogue, root: str) -> dict[str, Any]:
    """Both stages as one."""
    view = FormView(name, fields, catalogue, root)
    verdict = view.verdict()
    return verdict | {"slots": verdict["slots"] | view.details()["slots"]}
