"""A page loads only the technologies and tables that it uses, and gets the rest if it turns out to need them."""

import json
from html.parser import HTMLParser
from pathlib import Path

import pytest
from playwright.sync_api import expect

from benchmark.tenfold import write_tenfold
from calc_core import calculate, load_catalogue
from calc_core.calculation.paths import nest
from calc_core.catalogue.parts import NotLoadedError
from calc_core.loading import catalogue_of, shipped_catalogue
from calc_core.render.view import form_view
from raceway.cli import main
from raceway.edition import open_edition
from raceway.runtime.tables import index_json
from raceway.site.datasheet import datasheet
from raceway.site.lookup import key_sheet
from raceway.site.page import Page
from support.parts_list import PartsList
from support.server import Corrupt, Fault

ROOT = Path(__file__).parents[2]


class Sheet(HTMLParser):
    """A family's page: the tables that it holds, and for each form the texts that each field can have."""

    def __init__(self, catalogue, name):
        super().__init__()
        self.forms, self.tables, self._in_tables = {}, None, False
        page, family = Page(catalogue, f"parts/{name}.html"), catalogue.families[name]
        self.feed(datasheet(page, family) if family.parts else key_sheet(page, name))

    def handle_starttag(self, tag, attrs):
        given = dict(attrs)
        self._in_tables = given.get("id") == "rw-tables"
        if "data-calculator" in given:
            self._fields = self.forms[given["data-calculator"]] = {}
        elif tag in ("input", "select") and self.forms and "[#]" not in given.get("name", "[#]"):
            self._texts = self._fields[given["name"]] = [given["value"]] if given.get("type") == "text" else []
        elif tag == "option" and self.forms:
            self._texts.insert(0 if "selected" in given else len(self._texts), given["value"])

    def handle_data(self, data):
        if self._in_tables and self.tables is None:
            self.tables = json.loads(data)

    @property
    def families(self):
        return [each["family"]["id"] for each in self.tables]

    def loaded(self, catalogue):
        """The catalogue as a browser on this page has it."""
        partial = catalogue_of(json.loads(index_json(catalogue)))
        partial.add_tables(self.tables)
        return partial


@pytest.fixture(scope="module", params=[None, ROOT / "examples/edition"], ids=["shipped", "edition"])
def catalogue(request):
    return open_edition(request.param).catalogue


@pytest.mark.sweep
def test_each_choice_on_each_datasheet_is_answered_from_its_own_tables_as_from_them_all(catalogue):
    tried = 0
    for name in (family.id for family in catalogue.families.values() if family.shown):
        sheet = Sheet(catalogue, name)
        partial = sheet.loaded(catalogue)
        for calculator, fields in sheet.forms.items():
            start = {path: texts[0] for path, texts in fields.items() if texts}
            views = (form_view(calculator, start.items(), each, "../") for each in (partial, catalogue))
            assert next(views) == next(views), name
            for change in ({path: text} for path, texts in fields.items() for text in texts[1:]):
                request = {"calculator": calculator, "inputs": nest((start | change).items())}
                assert calculate(request, partial) == calculate(request, catalogue), (name, change)
                tried += 1
    assert tried > 500


def test_a_rollers_page_holds_no_more_when_the_catalogue_has_grown(tmp_path):
    grown = load_catalogue(write_tenfold(tmp_path / "tenfold"))
    assert len(grown.by_designation) == 10 * len(shipped_catalogue().by_designation)
    assert Sheet(shipped_catalogue(), "rku").families == Sheet(grown, "rku").families == ["rku"]


def test_the_benchmarks_copies_of_the_families_are_sound(tmp_path):
    assert main(["check", str(write_tenfold(tmp_path / "twofold", copies=1))]) == 0


@pytest.mark.parametrize("code", ["LM 20", "RKV 65", "RKU 65 Q"])
def test_what_is_not_loaded_is_never_taken_for_absent(code):
    """The last two are faulty, and could be another family's code mistyped, or a stock number."""
    whole = open_edition(ROOT / "examples/edition").catalogue
    with pytest.raises(NotLoadedError):
        calculate({"calculator": "order-code", "inputs": {"code": code}}, Sheet(whole, "rku").loaded(whole))


def pieces(server):
    names = (path.rpartition("/")[2] for path in server.requests if "/assets/runtime/" in path)
    return sorted(name for name in names if name.startswith(("rollers.", "bushings.", "rolling_ring.")))


def test_each_page_adds_only_what_it_lacks(visitor, server):
    assert visitor.open("parts/rku.html").form("roller").fill(radial_load=1234).status == "pass"
    assert visitor.follow("parts/gu.html").form("rail").fill(length=960).outputs["holes"] == 11
    assert pieces(server) == ["rollers.zip"]
    assert visitor.follow("calculators/shaft.html").form("shaft").fill(span=500).status == "pass"
    assert pieces(server) == ["bushings.json", "bushings.zip", "rollers.zip"]
    assert visitor.follow("calculators/axis.html").form("axis").fill(stroke=1900).status == "pass"
    assert pieces(server) == [
        f"{name}.{end}" for name in ("bushings", "rollers", "rolling_ring") for end in ("json", "zip")
    ]


def has_loaded(server, name):
    return any(path.endswith(f"/{name}") for path in server.requests)


def test_only_the_lists_page_loads_the_lists_code_and_it_needs_no_more_than_it_names(visitor, server):
    assert visitor.open("calculators/order-code.html").form("order-code").fill(code="rku65").status == "pass"
    assert not has_loaded(server, "list.zip")
    parts = PartsList(visitor.follow("parts-list.html").page)
    parts.open("list.csv", "Menge;Bezeichnung\n4;RKU 65\n2;Führungswagen MGN12H\n1;NEMA 17\n".encode("cp1252"))
    assert parts.statuses()[0] == "pass"
    assert has_loaded(server, "list.zip")
    assert not has_loaded(server, "racks.zip")


def test_a_page_that_did_not_expect_a_feature_fetches_it_and_answers(visitor, server):
    class Forgetful(Fault):
        def alter(self, reply):
            reply.body = reply.body.replace(b"code:list ", b"")

    server.faults["*parts-list.html"] = Forgetful()
    parts = PartsList(visitor.open("parts-list.html").page)
    parts.paste("4 x rku65")
    assert parts.statuses() == ["pass"]
    assert has_loaded(server, "racks.zip")


def test_a_part_that_the_page_did_not_expect_is_fetched_and_answered(visitor, server):
    form = visitor.open("calculators/roller.html#roller.roller=LM+20&roller.radial_load=100&v=1").form("roller")
    assert form.errors == {"roller": "“LM 20” is a bushing, and this field needs a roller."}
    assert "bushings.json" in pieces(server)


def test_a_later_piece_that_is_damaged_says_so_and_a_retry_recovers(visitor, server):
    visitor.open("parts/rku.html").form("roller").wait()
    server.faults["*/bushings.zip"] = Corrupt()
    form = visitor.follow("parts/lm.html#LM-20").form("bushing").fill(load=50)
    form.wait_for_state("failed")
    expect(form.element.locator(".rw-engine")).to_contain_text("bushings.zip is damaged")
    assert form.outputs_now() == {}
    server.faults.clear()
    form.press("Try again")
    assert (form.status, form.text("load")) == ("pass", "50")
