"""The one entry point: a request in, a reply out."""

from collections.abc import Mapping
from typing import Any

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.result import InputError, Result
from calc_core.calculators import CALCULATORS
from calc_core.catalogue.parts import Catalogue
from calc_core.loading import shipped_catalogue
from calc_core.quantities.display import listed, quoted

PROJECT_FORMAT = "raceway-project"
PROJECT_VERSION = 1


def calculate(request: object, catalogue: Catalogue | None = None) -> dict[str, Any]:
    """Answer ``{"calculator": name, "inputs": {…}}``. Other keys are ignored.

    Bad input gives the status ``invalid``; it never raises.
    """
    return evaluate(request, catalogue or shipped_catalogue())[1].to_json()


def evaluate(request: object, catalogue: Catalogue) -> tuple[Calculator | None, Result]:
    """The result behind a reply, with all that a page or a printout shows."""
    result = Result()
    calculator = None
    try:
        calculator, raw = open_request(request)
        calculator.answer(raw, catalogue, result)
    except InputError as error:
        result = Result(errors=[*result.errors, error], understood=result.understood)
    except (OverflowError, ZeroDivisionError):
        message = "These figures are too far apart in size to calculate with. Check their units."
        result = Result(errors=[InputError("inputs", message)], understood=result.understood)
    return calculator, result


def open_request(request: object) -> tuple[Calculator, Mapping[Any, object]]:
    if not isinstance(request, Mapping):
        raise InputError("request", "A request is an object with “calculator” and “inputs”.")
    if request.get("format") == PROJECT_FORMAT:
        _check_version(request.get("version"))
    name = request.get("calculator")
    if not isinstance(name, str) or name not in CALCULATORS:
        fault = f"{quoted(name)} is not a calculator." if isinstance(name, str) else "Name a calculator."
        raise InputError("calculator", f"{fault} Use {listed(CALCULATORS, 'or')}.")
    inputs = request.get("inputs", {})
    if not isinstance(inputs, Mapping):
        raise InputError("inputs", "The inputs are an object of names and values.")
    return CALCULATORS[name], inputs


def _check_version(version: object) -> None:
    if type(version) is not int or version < 1:
        raise InputError("version", "The project's version is missing or damaged.")
    if version > PROJECT_VERSION:
        raise InputError("version", "The project was saved by a newer version of Raceway. Open it with that one.")
