"""The worked cases in Pyodide: all of them through the pages' own engine, and some typed into the forms."""

import json

import pytest

from raceway.paths import PROJECT
from support.cases import CASES, assert_holds, request_of

ASK = """async ([root, request]) => {
    const site = JSON.parse(document.getElementById("rw-site").textContent);
    const { Engine } = await import("/modules/engine.js");
    window.engine ??= new Engine(site.runtime, root);
    return engine.ask({ op: "calculate", request: JSON.parse(request) });
}"""

TYPED = [
    "rollers: fork lift",
    "rollers: fork lift, own ratings",
    "rollers: transfer unit",
    "rollers: rollers overlap",
    "rollers: cam follower uses the 100 km rating",
    "rollers: floating roller over its lower limit",
    "rollers: axial limit not published",
    "rollers: no load",
    "drives-shafts-rails: drive nut lifting",
    "drives-shafts-rails: packaging line",
    "drives-shafts-rails: 1 in shaft",
    "drives-shafts-rails: joined rail",
    "axes: vertical, payload going up only",
    "verdicts: cycle rate forces inertia",
    "verdicts: LM 8 on 2 m shafts",
    "verdicts: axis rails overlap",
    "verdicts: nut shaft sags 1.3 m",
    "machines: pick and place",
    "typed-numbers: 1.800,5",
    "typed-numbers: 200 lbs",
    "typed-numbers: 1,800",
    "order-codes: gu35mt 960 sb rr nw",
    "order-codes: RKU 115 V",
]


@pytest.fixture
def ask(stay_on):
    """The site publishes its modules only joined, so the engine comes from the sources."""
    visitor = stay_on("index.html")
    page, modules = visitor.page, PROJECT / "docs/assets/js"
    with page.route("**/modules/*.js", lambda route: route.fulfill(path=modules / route.request.url.split("/")[-1])):
        yield lambda request: page.evaluate(ASK, [visitor.root, json.dumps(request)])


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_case_holds_in_pyodide(ask, case):
    assert_holds(case, ask(request_of(case)))


@pytest.mark.usefixtures("running_python")
@pytest.mark.parametrize("name", TYPED)
def test_case_holds_when_typed_into_its_form(visitor, name):
    (case,) = (case for case in CASES if case["id"] == name)
    calculator = case["calculator"]
    form = visitor.open(f"calculators/{calculator}.html").form(calculator).enter(case["inputs"])
    errors = [{"field": field, "message": message} for field, message in form.errors.items()]
    assert_holds(case, {"status": form.status, "outputs": form.outputs, "errors": errors})
