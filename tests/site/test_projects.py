"""Saving, opening and printing a calculation."""

import io
import json
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from calc_core import calculate
from calc_core.calculators import CALCULATORS
from support.form import plain

STORED = (Path(__file__).parents[1] / "stored" / "project-v1.json").read_bytes()


def open_file(form, data):
    with form.element.page.expect_file_chooser() as chooser:
        form.press("Open")
    chooser.value.set_files({"name": "door.json", "mimeType": "application/json", "buffer": data})


def printed(page, paper="A4"):
    reader = PdfReader(io.BytesIO(page.pdf(format=paper)))
    links = [
        each.get_object()["/A"].get("/URI")
        for sheet in reader.pages
        for each in sheet.get("/Annots", ())
        if "/A" in each.get_object()
    ]
    return plain(" ".join(sheet.extract_text() for sheet in reader.pages)), links


def test_a_saved_project_runs_the_same_and_reopens_as_typed(stay_on):
    form = stay_on("calculators/carriage.html").form("carriage")
    form.fill(wheelbase="0,52 m", project="Lift 7/B").wait()
    texts, outputs = form.texts(), form.outputs
    with form.element.page.expect_download() as download:
        form.press("Save")
    assert download.value.suggested_filename == "Lift-7-B.json"
    data = Path(download.value.path()).read_bytes()
    assert calculate(json.loads(data))["outputs"]["life"] == pytest.approx(outputs["life"])
    form.fill(wheelbase="333")
    open_file(form, data)
    expect(form.field("wheelbase")).to_have_value("0,52 m")
    assert form.texts() == texts
    form.element.page.go_back()
    expect(form.field("wheelbase")).to_have_value("333")


@pytest.mark.parametrize(
    ("data", "why"), [(STORED[:70], "not JSON"), (STORED.replace(b'"version": 1', b'"version": 9'), "newer version")]
)
def test_a_bad_file_leaves_the_work_as_it_is(stay_on, data, why):
    visitor = stay_on("calculators/carriage.html")
    form = visitor.form("carriage").fill(track=345)
    texts = form.texts()
    open_file(form, data)
    expect(visitor.alert).to_contain_text(why)
    assert form.texts() == texts


def test_a_project_opens_in_its_own_calculator_and_prints_as_a_report(visitor):
    open_file(visitor.open("calculators/roller.html").form("roller"), STORED)
    visitor.page.wait_for_url("**/carriage.html#**")
    form = visitor.form("carriage").wait()
    for paper in ("A4", "Letter"):
        text, links = printed(visitor.page, paper)
        assert 'Tür <2> & "lift" Calculation report' in text
        for words in ("Catalogue version", "400 mm", "Checks", "Assumed", "Working", "Heavy-Line data sheet"):
            assert words in text
        assert not any(words in text for words in ("Copy link", "Add a mass", "Handbook"))
    outputs = form.outputs
    assert visitor.open(links[-1]).form("carriage").outputs == outputs


def test_a_datasheets_report_is_that_form_alone_and_waits_for_its_result(visitor, held_python):
    form = visitor.open("parts/rku.html").form("roller").fill(radial_load=1234)
    visitor.page.evaluate("() => { window.print = () => (document.title = 'printed'); }")
    form.press("Print report")
    assert visitor.page.title() != "printed"
    held_python.release()
    expect(visitor.page).to_have_title("printed")
    text, _ = printed(visitor.page)
    assert "1234 N" in text
    assert "Notes and limits" not in text
    visitor.page.keyboard.press("Control")
    assert "Notes and limits" in printed(visitor.page)[0]


@pytest.mark.parametrize("name", [name for name in CALCULATORS if name != "order-code"])
def test_every_report_fits_the_width_of_the_paper(visitor, held_python, name):
    page = visitor.open(f"calculators/{name}.html").page
    page.set_viewport_size({"width": 672, "height": 900})  # A4 within its margins.
    page.emulate_media(media="print")
    expect(page.locator(".rw-report-title")).to_have_text(CALCULATORS[name].title)
    expect(page.locator('[data-slot="sources"] cite').first).to_be_visible()
    assert page.evaluate("document.documentElement.scrollWidth") <= 672
