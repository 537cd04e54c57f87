"""The file that a form's DXF button asks for."""

from collections.abc import Iterable

from calc_core.cad.dxf import write_dxf
from calc_core.calculation.paths import nest
from calc_core.calculation.result import InputError
from calc_core.catalogue.dimensions import NotDrawableError
from calc_core.catalogue.parts import Catalogue
from calc_core.engine import evaluate


def download(calculator: str, fields: Iterable[tuple[str, object]], catalogue: Catalogue) -> dict[str, str]:
    """The file's ``name`` and ``text``, or the ``error`` that stands in its way."""
    try:
        result = evaluate({"calculator": calculator, "inputs": nest(fields)}, catalogue)[1]
    except InputError as error:
        return {"error": error.message}
    if result.errors or result.draft is None:
        return {"error": result.errors[0].message if result.errors else "This result has no drawing."}
    failures = [
        f"{check.title}: {check.comparison()} {check.message}" for check in result.checks if check.status == "fail"
    ]
    try:
        name, drawing = result.draft([f"Warning: {text}" for text in (*failures, *result.warnings)])
    except NotDrawableError as error:
        return {"error": str(error)}
    return {"name": name, "text": write_dxf(drawing)}
