"""Everything that a form shows for one set of inputs."""

from collections.abc import Callable, Iterable
from typing import Any

from calc_core.calculators import CALCULATORS
from calc_core.catalogue import Catalogue
from calc_core.engine import evaluate
from calc_core.paths import nest
from calc_core.pictures import CarriagePicture, Chart, RailPicture, ShaftPicture
from calc_core.render import carriage_sketch, html, rail_sketch, report, shaft_sketch
from calc_core.render.chart import chart
from calc_core.render.markup import Markup, join
from calc_core.render.selection import SelectionTables
from calc_core.result import InputError, Result
from calc_core.selection.ranking import Selection

_SKETCHES: dict[type, Callable[[Any], Markup]] = {
    CarriagePicture: carriage_sketch.sketch,
    ShaftPicture: shaft_sketch.sketch,
    RailPicture: rail_sketch.sketch,
}


class FormView:
    """The view comes in two stages, so that a keystroke need not wait for what is below the verdict.

    In each, ``slots`` holds HTML for the elements with that data-slot.
    """

    def __init__(self, name: str, fields: Iterable[tuple[str, object]], catalogue: Catalogue, root: str) -> None:
        """``fields`` are the form's names and texts, and ``root`` leads from the page to the top of the site."""
        self.calculator, self.catalogue, self.root = CALCULATORS[name], catalogue, root
        try:
            self.result = evaluate({"calculator": name, "inputs": nest(fields)}, catalogue)[1]
        except InputError as error:
            self.result = Result(errors=[error])
        chosen = (each for each in self.result.pictures if isinstance(each, Selection))
        self.tables = next((SelectionTables(each, root) for each in chosen), None)

    def verdict(self) -> dict[str, Any]:
        calculator, result = self.calculator, self.result
        slots = {"summary": html.summary(calculator, result), "outcome": html.outcome(calculator, result, self.root)}
        if sketches := [_SKETCHES[type(each)](each) for each in result.pictures if type(each) in _SKETCHES]:
            slots["sketch"] = join(sketches)
        if self.tables:
            slots["selection"] = self.tables.best()
        errors: dict[str, str] = {}
        for fault in result.errors:
            errors[fault.field] = f"{errors.get(fault.field, '')} {fault.message}".strip()
        return {
            "status": result.status,
            "slots": slots,
            "echoes": {path: html.echo(*understood) for path, understood in result.understood.items()},
            "errors": errors,
            "choice": result.outputs.get("choice"),
            "parts": result.outputs.get("parts", []),
            "needs": [path for check in result.checks for path in check.needs],
        }

    def details(self) -> dict[str, Any]:
        result = self.result
        charts = (each for each in (*result.pictures, *(make() for make in result.charts)) if isinstance(each, Chart))
        slots = {
            "others": self.tables.others() if self.tables else join(),
            "charts": join(map(chart, charts)),
            "working": html.working(result),
            "report": report.head(self.calculator, result, self.catalogue),
            "sources": report.sources(result, self.catalogue),
        }
        return {"slots": slots}


def form_view(name: str, fields: Iterable[tuple[str, object]], catalogue: Catalogue, root: str) -> dict[str, Any]:
    """Both stages as one."""
    view = FormView(name, fields, catalogue, root)
    verdict = view.verdict()
    return verdict | {"slots": verdict["slots"] | view.details()["slots"]}
