"""Every worked case, in CPython."""

import json

import pytest

from calc_core import calculate
from calc_core.calculators import CALCULATORS
from support.cases import CASES, assert_holds, request_of


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case_holds(case):
    reply = json.loads(json.dumps(calculate(request_of(case)), allow_nan=False))
    assert_holds(case, reply)
    assert set(reply) == {"status", "outputs", "steps", "checks", "notes", "errors"}
    assert set(reply["outputs"]) <= {output.name for output in CALCULATORS[case["calculator"]].outputs}


@pytest.mark.parametrize(
    "change",
    [
        {"status": "fail"},
        {"outputs": {"life": 102, "life_hours": None}},
        {"outputs": {"life": None, "life_hours": None}},
        {"outputs": {"life": 100, "life_hours": 5}},
        {"outputs": {"life": 100}},
    ],
)
def test_a_wrong_reply_does_not_hold(change):
    case = {"id": "made up", "outputs": {"life": 100, "life_hours": None}, "tolerance": 0.01, "status": ["pass"]}
    reply = {"status": "pass", "outputs": {"life": 100.9, "life_hours": None}, "errors": []}
    assert_holds(case, reply)
    with pytest.raises(AssertionError):
        assert_holds(case, reply | change)
