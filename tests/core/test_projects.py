"""Project files. Those in tests/stored are as a release wrote them, and must go on opening."""

import json
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core import calculate
from calc_core.calculation.paths import flatten, nest
from calc_core.calculators import CALCULATORS
from calc_core.loading import shipped_catalogue
from calc_core.projects import open_project, project_text
from calc_core.render.addresses import field_text
from calc_core.render.describe import described
from support.replies import refusal

STORED = (Path(__file__).parents[1] / "stored" / "project-v1.json").read_bytes()
RELEASED = json.loads((Path(__file__).parents[1] / "stored" / "calculators-v1.json").read_bytes())


def changed(**keys):
    return json.dumps(json.loads(STORED) | keys).encode()


def test_a_version_1_file_opens_whole_and_runs():
    assert dict(open_project(STORED)["fields"]) == {
        "roller": "RKU 75",
        "wheelbase": "0,4 m",
        "track": "300",
        "stainless": "false",
        "masses[0].mass": "200",
        "masses[0].z": "100",
        "project": 'Tür <2> & "lift"',
    }
    # A quarter of the weight on each roller, along its axis; Heavy-Line allows RKU 75 10 200 N that way.
    assert calculate(json.loads(STORED))["outputs"]["safety_factor"] == pytest.approx(10200 / (200 * 9.80665 / 4))


@pytest.mark.parametrize("name", CALCULATORS)
def test_what_is_saved_opens_and_runs_the_same(name):
    fields = [(path, field_text(value)) for path, value in flatten(CALCULATORS[name].example)]
    text = project_text(name, fields, shipped_catalogue())
    assert open_project(text.encode("utf-16")) == {"calculator": name, "fields": fields}
    assert calculate(json.loads(text)) == calculate({"calculator": name, "inputs": nest(fields)})


def test_a_request_written_by_hand_opens_too():
    request = {"calculator": "roller", "inputs": {"radial_load": 1.125, "stainless": "yes", "speed": None}}
    assert open_project(json.dumps(request).encode())["fields"] == [("radial_load", "1.1250"), ("stainless", "true")]


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (STORED[:90], "not JSON"),
        (b"[]", "not a Raceway project"),
        (b'{"name": "x"}', "not a Raceway project"),
        (b'{"calculator": "roller"}', "no inputs"),
        (changed(version=2), "newer version"),
        (changed(version="1"), "version is missing or damaged"),
        (changed(calculator="../x"), "not a calculator"),
        (changed(inputs={"whelbase": 1}), "Did you mean wheelbase"),
        (changed(inputs={"masses": [1]}), "masses[0] should hold names"),
        (changed(inputs={"masses": [{}] * 201}), "at most 200"),
        (changed(inputs={"track": [1]}), "one number or text"),
        (changed(inputs={"stainless": "maybe"}), "true or false"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_file_that_cannot_be_opened_whole_says_why(data, why):
    assert why in open_project(data)["error"]


def test_a_newer_project_is_not_run():
    assert "newer version" in refusal(calculate(json.loads(changed(version=2))), "version")


NAMES = st.sampled_from(["masses", "mass", "track", "ratings", "stainless", "project"]) | st.text(max_size=3)
VALUES = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=5),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(NAMES, inner, max_size=3),
)


@given(st.binary() | VALUES.map(lambda inputs: changed(inputs=inputs)))
def test_anything_opens_or_gets_a_message(data):
    opened = open_project(data)
    assert opened.get("error") or all(isinstance(text, str) for _, text in opened["fields"])


@pytest.mark.parametrize("name", RELEASED)
def test_every_released_input_and_output_is_still_there(name):
    """A link or a project opens whole only if its form still has each field, of the same kind."""
    fields = {path: field for path, field, _ in described(CALCULATORS[name].fields)}
    for path, kind in RELEASED[name]["inputs"].items():
        if isinstance(kind, list):
            assert set(kind) <= set(fields[path].options), path
        else:
            assert type(fields[path]).__name__ == kind, path
    assert set(RELEASED[name]["outputs"]) <= {output.name for output in CALCULATORS[name].outputs}
