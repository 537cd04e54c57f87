"""Each limit on a request, from both sides. The figures are the manual's."""

import json

import pytest

from calc_core import calculate
from calc_core.calculation.fields import Quantity, Record, Rows
from calc_core.calculation.paths import flatten
from calc_core.calculators import CALCULATORS
from calc_core.loading import shipped_catalogue
from calc_core.projects import open_project
from calc_core.render.addresses import field_text
from calc_core.render.view import FormView, form_view

AXIS = {"drive": "any", "wheelbase": 200, "track": 200, "stroke": 800, "speed": 1, "acceleration": 5}
GUIDES = ["HGW25CC", "MGN12H, 1 block on 1 rail", "CF16", "LMF20", "LMK16L, 1 per shaft"]


def example(name, **changes):
    return {"calculator": name, "inputs": {**CALCULATORS[name].example, **changes}}


def rows(count, **shared):
    return [{key: value / count for key, value in shared.items()} | {"x": index} for index in range(count)]


def loaded_axis(masses, forces):
    return {"calculator": "axis", "inputs": AXIS | {"masses": rows(masses, mass=40), "forces": rows(forces, fz=90)}}


def curve(count):
    return [{"speed": 50 * index, "torque": 3 - index / 50} for index in range(count)]


def decode(code):
    return {"calculator": "order-code", "inputs": {"code": code}}


LIMITS = {
    "masses": (lambda count: loaded_axis(count, 200), 200, "at most 200"),
    "forces": (lambda count: loaded_axis(200, count), 200, "at most 200"),
    "steps": (
        lambda count: example("screw", steps=[{"force": 9 + each, "distance": 2} for each in range(count)]),
        200,
        "at most 200",
    ),
    "curve": (lambda count: example("motor", motor=None, curve=curve(count)), 60, "2 to 60"),
    "compare": (lambda count: example("axis", compare="; ".join(GUIDES[:count])), 4, "At most 4"),
    "radial_load": (lambda count: example("roller", radial_load="3000.".ljust(count, "0")), 100, "at most 100 char"),
    "roller": (lambda count: example("roller", roller="RKU".ljust(count - 2) + "65"), 300, "at most 300 char"),
    "code": (lambda count: decode("RKU".ljust(count - 2) + "65"), 300, "at most 300 char"),
    "project": (lambda count: example("roller", project="ü" * count), 200, "at most 200 char"),
    "masses[0].name": (lambda count: example("carriage", masses=[{"mass": 9, "name": "台" * count}]), 40, "at most 40"),
    "length": (lambda length: example("rail", length=length), 100_000, "more than 100\u202f000"),
}


@pytest.mark.parametrize("field", LIMITS)
def test_a_limit_from_both_sides(field):
    make, most, words = LIMITS[field]
    inside = calculate(make(most))
    assert (inside["errors"], bool(inside["outputs"])) == ([], True)
    (error,) = calculate(make(most + 1))["errors"]
    assert error["field"] == field
    assert words in error["message"]


@pytest.mark.parametrize("code", ["GU 35 MT {} SB RR", "SHS25V2+{}LT"])
def test_a_length_in_a_code_can_be_100_m(code):
    assert calculate(decode(code.format(100_000)))["status"] != "invalid"
    assert calculate(decode(code.format(100_001)))["status"] == "invalid"


def test_a_project_opens_with_the_most_rows_and_no_more():
    assert ("forces[199].x", "199") in open_project(json.dumps(loaded_axis(200, 200)).encode())["fields"]
    assert "at most 200" in open_project(json.dumps(loaded_axis(200, 201)).encode())["error"]


def test_what_a_form_shows_grows_no_faster_than_its_loads():
    def size(count):
        fields = [(path, field_text(value)) for path, value in flatten(loaded_axis(count, count)["inputs"])]
        view = form_view("axis", fields, shipped_catalogue(), "../")
        assert view["status"] == "pass"
        return len(json.dumps(view))

    assert size(200) < 4.2 * size(50)


def quantities(fields, prefix=""):
    for field in fields:
        if isinstance(field, Rows | Record):
            yield from quantities(field.fields, prefix + field.name + ("[0]." if isinstance(field, Rows) else "."))
        elif isinstance(field, Quantity):
            yield prefix + field.name, field


@pytest.mark.sweep
@pytest.mark.parametrize("name", [name for name in CALCULATORS if name != "order-code"])
def test_each_number_is_read_at_the_ends_of_its_range_and_refused_past_them(name):
    start = {path: field_text(value) for path, value in flatten(CALCULATORS[name].example)}

    def answer(path, value):
        view = FormView(name, (start | {path: f"{value:.6f}"}).items(), shipped_catalogue(), "../")
        return json.loads(json.dumps(view.verdict() | {"details": view.details()}, allow_nan=False))

    for path, field in quantities(CALCULATORS[name].fields):
        for inside, past in (
            (field.maximum, field.maximum + 1),
            (field.minimum or int(field.positive), field.minimum - 1),
        ):
            assert path in answer(path, min(inside, field.maximum))["echoes"], (path, inside)
            assert field.label in answer(path, past)["errors"][path]
