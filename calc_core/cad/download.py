"""The file that the rail form's button asks for."""

from collections.abc import Iterable

from calc_core.cad.dxf import write_dxf
from calc_core.cad.rails import rail_drawing, refusal
from calc_core.catalogue import Catalogue
from calc_core.engine import evaluate
from calc_core.paths import nest
from calc_core.pictures import RailPicture
from calc_core.result import InputError


def rail_download(fields: Iterable[tuple[str, object]], catalogue: Catalogue) -> dict[str, str]:
    """The file's ``name`` and ``text``, or the ``error`` that stands in its way."""
    try:
        result = evaluate({"calculator": "rail", "inputs": nest(fields)}, catalogue)[1]
    except InputError as error:
        return {"error": error.message}
    if result.errors:
        return {"error": result.errors[0].message}
    (picture,) = (each for each in result.pictures if isinstance(each, RailPicture))
    if reason := refusal(picture):
        return {"error": reason}
    failures = [
        f"{check.title}: {check.comparison()} {check.message}" for check in result.checks if check.status == "fail"
    ]
    warnings = [f"Warning: {text}" for text in (*failures, *result.warnings)]
    name = f"{picture.rail.designation} {picture.length} {picture.rail.values.get('holes', '')}".strip()
    return {"name": name, "text": write_dxf(rail_drawing(picture, warnings))}
