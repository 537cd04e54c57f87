"""Everything that a form shows for one set of inputs."""

from collections.abc import Callable, Iterable
from typing import Any

from calc_core.calculators import CALCULATORS
from calc_core.catalogue import Catalogue
from calc_core.engine import evaluate
from calc_core.paths import nest
from calc_core.pictures import CarriagePicture, Chart, RailPicture, ShaftPicture
from calc_core.render import carriage_sketch, html, rail_sketch, report, selection, shaft_sketch
from calc_core.render.chart import chart
from calc_core.render.markup import Markup, join
from calc_core.result import InputError, Result
from calc_core.selection.ranking import Selection

# Each kind of picture: the slot of the form that shows it, and the function that draws it.
_PICTURES: dict[type, tuple[str, Callable[[Any], Markup]]] = {
    CarriagePicture: ("sketch", carriage_sketch.sketch),
    ShaftPicture: ("sketch", shaft_sketch.sketch),
    RailPicture: ("sketch", rail_sketch.sketch),
    Chart: ("charts", chart),
}


def form_view(name: str, fields: Iterable[tuple[str, object]], catalogue: Catalogue, root: str) -> dict[str, Any]:
    """Each of ``slots`` is HTML for the element with that data-slot.

    ``fields`` are the form's names and texts, and ``root`` leads from the page to the top of the site.
    """
    calculator = CALCULATORS[name]
    try:
        result = evaluate({"calculator": name, "inputs": nest(fields)}, catalogue)[1]
    except InputError as error:
        result = Result(errors=[error])
    slots = {
        "summary": html.summary(calculator, result),
        "outcome": html.outcome(calculator, result, root),
        "working": html.working(result),
        "report": report.head(calculator, result, catalogue),
        "sources": report.sources(result, catalogue),
    }
    for picture in (*result.pictures, *filter(None, (make() for make in result.charts))):
        if isinstance(picture, Selection):
            slots["selection"] = selection.tables(picture, root)
        else:
            slot, draw = _PICTURES[type(picture)]
            slots[slot] = join(slots.get(slot), draw(picture))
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
