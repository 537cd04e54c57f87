"""What a form shows: the reply's figures, and the user's text as text."""

import json
from html.parser import HTMLParser

import pytest

from calc_core import calculate
from calc_core.calculation.fields import Record, Rows, TextMap
from calc_core.calculation.paths import flatten
from calc_core.calculators import CALCULATORS
from calc_core.loading import shipped_catalogue
from calc_core.render.view import form_view

MARKUP = "\"'><zz zz=1>&lt;"  # As markup it would add an element or an attribute named zz.


class Page(HTMLParser):
    def __init__(self, view):
        super().__init__()
        self.names, self.text, self.outputs = set(), "", {}
        for html in (*view["slots"].values(), *view["echoes"].values()):
            self.feed(html)

    def handle_starttag(self, tag, attrs):
        attributes = dict(attrs)
        self.names |= {tag, *attributes}
        if "data-output" in attributes:
            self.outputs[attributes["data-output"]] = attributes["data-value"]

    def handle_data(self, data):
        self.text += data


def view_of(name, changes):
    return form_view(name, (dict(flatten(CALCULATORS[name].example)) | changes).items(), shipped_catalogue(), "../")


def paths_of(calculator):
    for field in calculator.fields:
        if isinstance(field, Record | Rows):
            yield from (
                f"{field.name}{'[0]' if isinstance(field, Rows) else ''}.{inner.name}" for inner in field.fields
            )
        else:
            yield f"{field.name}.length" if isinstance(field, TextMap) else field.name


@pytest.mark.parametrize("name", CALCULATORS)
def test_no_field_and_no_fields_name_can_add_markup(name):
    changes = [{path: MARKUP} for path in paths_of(CALCULATORS[name])] + [{MARKUP: "1"}, {f"{MARKUP}[": "1"}]
    for change in changes:
        assert "zz" not in Page(view_of(name, change)).names, change


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        ("carriage", {"masses[0].name": MARKUP}),
        ("roller", {"radial_load": MARKUP}),
        ("roller", {MARKUP: "1"}),
        ("order-code", {"code": MARKUP}),
        ("order-code", {"code": "", "part": "RKU 65", "options.seals": MARKUP}),
        ("order-code", {"code": "", "part": "RKU 65", f"options.{MARKUP}": "V"}),
    ],
)
def test_the_users_text_is_shown_as_typed(name, changes):
    page = Page(view_of(name, changes))
    assert MARKUP in page.text
    assert "zz" not in page.names


def test_a_name_keeps_to_one_line_of_printable_text():
    text = Page(view_of("carriage", {"masses[0].name": "arm\nPASS\x1b\ud800"})).text
    assert "arm PASS" in text
    assert not set(text) & {"\x1b", "\ud800"}


@pytest.mark.parametrize("name", CALCULATORS)
def test_the_form_holds_the_replys_unrounded_figures(name):
    reply, view = calculate({"calculator": name, "inputs": CALCULATORS[name].example}), view_of(name, {})
    shown = Page(view).outputs
    assert view["status"] == reply["status"]
    assert shown
    for output, text in shown.items():
        value = reply["outputs"][output]
        assert (text if isinstance(value, str) else json.loads(text)) == value


def test_a_refused_form_shows_no_figure():
    view = view_of("roller", {"radial_load": "1,800"})
    assert (view["status"], list(view["errors"]), Page(view).outputs) == ("invalid", ["radial_load"], {})


def test_a_number_is_echoed_as_understood():
    assert "2500\u00a0N" in view_of("roller", {"radial_load": "2,5 kN"})["echoes"]["radial_load"]
