"""Requests of any shape and size get a reply, and the limits on size hold."""

import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core import calculate
from calc_core.calculation.fields import Quantity, Record, Rows
from calc_core.calculation.json_text import read_json
from calc_core.calculation.paths import flatten, nest
from calc_core.calculation.result import InputError
from calc_core.calculators import CALCULATORS
from calc_core.loading import shipped_catalogue
from calc_core.render.view import form_view
from support.replies import carriage, order_code, refusal, roller

ANY_JSON = st.recursive(
    st.none() | st.booleans() | st.integers() | st.floats() | st.text("a1.-[ \x00é", max_size=5),
    lambda inner: st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["x", "mass", ""]), inner, max_size=2),
    max_leaves=4,
)


@pytest.mark.parametrize(
    ("given_", "field"),
    [
        (None, "request"),
        ([], "request"),
        ({}, "calculator"),
        ({"calculator": "rollers"}, "calculator"),
        ({"calculator": ["roller"]}, "calculator"),
        ({"calculator": "roller", "inputs": [1]}, "inputs"),
    ],
)
def test_a_request_of_the_wrong_shape(given_, field):
    assert refusal(calculate(given_), field)


@pytest.mark.parametrize("name", CALCULATORS)
@given(data=st.data())
def test_any_value_in_any_field_gets_a_strict_reply(name, data):
    calculator = CALCULATORS[name]
    field = data.draw(st.sampled_from([field.name for field in calculator.fields]))
    reply = calculate({"calculator": name, "inputs": {**calculator.example, field: data.draw(ANY_JSON)}})
    json.dumps(reply, allow_nan=False)
    assert bool(reply["errors"]) == (reply["status"] == "invalid")


def quantities(fields, prefix=""):
    for field in fields:
        if isinstance(field, Quantity):
            yield prefix + field.name, field
        elif isinstance(field, Record | Rows):
            yield from quantities(field.fields, f"{field.name}{'[0]' if isinstance(field, Rows) else ''}.")


@pytest.mark.sweep
@pytest.mark.parametrize("name", [name for name, each in CALCULATORS.items() if list(quantities(each.fields))])
@given(data=st.data())
def test_extreme_figures_get_a_strict_reply_and_a_page(name, data):
    calculator = CALCULATORS[name]
    fields = dict(flatten(calculator.example))
    for path, field in data.draw(st.lists(st.sampled_from(list(quantities(calculator.fields))), max_size=6)):
        fields[path] = data.draw(st.sampled_from([field.minimum, field.maximum, 2e-9, 1]))
    reply = calculate({"calculator": name, "inputs": nest(fields.items())})
    json.dumps(reply, allow_nan=False)
    assert form_view(name, fields.items(), shipped_catalogue(), "")["status"] == reply["status"]


def test_at_most_200_rows():
    assert carriage("RKU 65", forces=[{"fz": 1}] * 200)["outputs"]["axial_load"] == 50
    assert "200" in refusal(carriage("RKU 65", forces=[{"fz": 1}] * 201), "forces")
    assert len(nest([("forces[199].fz", "1")])["forces"]) == 200
    for path in ("forces[200].fz", "forces[999999999].fz"):
        with pytest.raises(InputError, match="200"):
            nest([(path, "1")])


def test_long_text_is_refused_and_not_repeated():
    long = "1" * 100_000
    for reply, field in (
        (roller("RKU 65", radial_load=long), "radial_load"),
        (roller(long, radial_load=1), "roller"),
        (roller("RKU 65", radial_load=1, reliability=long), "reliability"),
        (carriage("RKU 65", forces=[{"name": long}]), "forces[0].name"),
        (order_code(long), "code"),
        (order_code(part="RKU 65", options={"seals": long}), "options"),
        (calculate({"calculator": long}), "calculator"),
    ):
        assert len(refusal(reply, field)) < 300
    assert len(json.dumps(roller("RKU 65", radial_load=1, **{long: 1}))) < 1000


def test_a_flood_of_names_gets_one_error():
    names = {f"name{index}": "1" for index in range(5000)}
    assert len(roller("RKU 65", radial_load=1, **names)["errors"]) == 1
    assert len(order_code(part="RKU 65", options=names)["errors"]) == 1


@pytest.mark.parametrize(
    "paths", [("speed", "speed"), ("forces", "forces[0].fz"), ("forces[0].fz", "forces.fz"), ("a[-1].b",), ("a.b.c",)]
)
def test_flat_names_that_clash_or_are_malformed(paths):
    with pytest.raises(InputError):
        nest((path, "1") for path in paths)


@pytest.mark.parametrize(
    ("data", "why"),
    [
        (b"[" * 21 + b"]" * 21, "nested"),
        (b'{"a":' * 100_000, "nested"),
        (b" " * 10_000_001, "larger"),
        (b'{"speed": 9, "speed": 1}', "twice"),
        (b'{\n"speed": }', "line 2"),
        (b"", "not JSON"),
        ('"é"'.encode("latin-1"), "UTF-8"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_json_is_refused_with_the_reason(data, why):
    with pytest.raises(InputError, match=why):
        read_json(data, "request")


def test_json_within_the_limits_is_read():
    assert read_json(b"[" * 20 + b"]" * 20, "request")
    assert read_json(b'"\\"' + b"[" * 50 + b'"', "request") == '"' + "[" * 50
    for encoding in ("utf-8-sig", "utf-16", "utf-32"):
        assert read_json('["µm"]'.encode(encoding), "request") == ["µm"]
    assert refusal(roller("RKU 65", radial_load=read_json(b"9" * 5000, "request")), "radial_load")
