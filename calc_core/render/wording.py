"""The words that every form of a result shares."""

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.result import Result
from calc_core.quantities.equations import OWN, Formula

VERDICTS = {"pass": "Pass", "fail": "Fail", "incomplete": "Incomplete", "invalid": "Check the inputs"}


def verdict(calculator: Calculator | None, result: Result) -> str:
    return {**VERDICTS, **(calculator.verdicts if calculator else {})}[result.status]


def credit(formula: Formula[...]) -> str:
    if not formula.extension:
        return f"Maker's formula: {formula.source}"
    return "Raceway's extension" + ("" if formula.source == OWN else f", after {formula.source}")
