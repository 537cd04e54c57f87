"""The worked cases in tests/cases, and what it means for a reply to hold one.

A case has a `name`, the `source` of its expected values, a `calculator` and its `inputs`. It may give `outputs`
with a relative `tolerance`, the acceptable values of `status`, and the `error_field` that a refusal must name.
"""

import copy
import json
from pathlib import Path

FOLDER = Path(__file__).parents[1] / "cases"
ROUNDING = 1e-9  # how far from an expected zero a result may lie

CASES = [
    {**case, "id": f"{path.stem}: {case['name'] or '(empty)'}"}
    for path in sorted(FOLDER.glob("*.json"))
    for case in json.loads(path.read_text(encoding="utf-8"))
]
assert len({case["id"] for case in CASES}) == len(CASES), "two cases in one file share a name"


def request_of(case):
    """The case's request, as a copy that the caller may change."""
    return {"calculator": case["calculator"], "inputs": copy.deepcopy(case["inputs"])}


def assert_holds(case, reply):
    where, status, errors = case["id"], reply["status"], reply["errors"]
    allowed = case.get("status", ["pass", "fail", "incomplete"])
    assert status in allowed, f"{where}: status is {status}, not one of {allowed}; errors: {errors}"
    assert bool(errors) == (status == "invalid"), f"{where}: status is {status} with errors {errors}"
    if "error_field" in case:
        fields = [error["field"] for error in errors]
        assert case["error_field"] in fields, f"{where}: errors name {fields}, not {case['error_field']}"
    for name, expected in case.get("outputs", {}).items():
        assert name in reply["outputs"], f"{where}: no output {name}"
        actual = reply["outputs"][name]
        assert _agrees(actual, expected, case["tolerance"]), f"{where}: {name} is {actual!r}, not {expected!r}"


def _agrees(actual, expected, tolerance):
    if type(expected) not in (int, float):
        return actual == expected
    return type(actual) in (int, float) and abs(actual - expected) <= (tolerance * abs(expected) or ROUNDING)
