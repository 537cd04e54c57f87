"""Downloading the open data and the DXF files."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from calc_core.cad import download as cad
from calc_core.loading import shipped_catalogue
from raceway.site.open_data import site_files
from support.dxf import Dxf


def saved(control):
    """The name and the content of the file that a click gives."""
    with control.page.expect_download() as download:
        control.click()
    return download.value.suggested_filename, Path(download.value.path()).read_bytes()


def linked(site, page):
    addresses = re.findall(r'<a [^>]*href="([^"]+)" download', page.read_text(encoding="utf-8"))
    return {(page.parent / address).resolve().relative_to(site.resolve()).as_posix() for address in addresses}


def test_every_file_is_published_listed_and_linked_from_its_datasheet(built_site):
    files = site_files(shipped_catalogue())
    assert all((built_site / address).read_bytes() == content for address, content in files.items())
    assert linked(built_site, built_site / "manual" / "open-data.html") == files.keys()
    on_datasheets = set().union(*(linked(built_site, page) for page in (built_site / "parts").glob("*.html")))
    assert on_datasheets == {address for address in files if not address.endswith(".json")}


def test_a_rail_downloads_at_the_length_just_typed(stay_on):
    form = stay_on("parts/gu.html").form("rail")
    form.enter({"rail": "GU 35 MT", "length": "1000"}).wait().fill(length="4300")
    name, content = saved(form.element.locator("[data-dxf]"))
    assert name == "GU-35-MT-4300-SB.dxf"
    dxf = Dxf(content)
    assert dxf.circles("HOLES") == [(30 + 90 * n, 0, 6.6) for n in range(48)]
    assert dxf.uprights("JOINTS") == [2160]
    assert (
        content.decode()
        == cad.download("rail", [("rail", "GU 35 MT"), ("length", "4300")], shipped_catalogue())["text"]
    )


def test_an_invalid_rail_gives_no_file(stay_on):
    visitor = stay_on("parts/gu.html")
    form = visitor.form("rail").enter({"rail": "GU 35 MT", "length": "1000"}).wait()
    # In one go, so that the press comes before the answer.
    form.field("length").evaluate(
        """(field) => {
            field.value = "20";
            field.dispatchEvent(new Event("input", { bubbles: true }));
            field.form.querySelector("[data-dxf]").click();
        }"""
    )
    expect(visitor.alert).to_contain_text("No DXF was made. 20 mm is too short")
    expect(form.element.locator("[data-dxf]")).to_be_hidden()


def test_the_first_result_has_the_button_while_python_starts(visitor, held_python):
    form = visitor.open("calculators/rail.html").form("rail")
    form.wait_for_state("loading")
    with visitor.page.expect_download() as download:
        form.press("Download DXF")
        held_python.release()
    assert download.value.suggested_filename == "GU-35-MT-4300-SB.dxf"


@pytest.mark.usefixtures("held_python")
def test_a_rollers_files_follow_the_chosen_part(visitor, sheet):
    visitor.open("parts/rku.html")
    sheet.choose("RKU 95")
    links = visitor.page.get_by_role("link", name="DXF of")
    expect(links).to_have_text(["DXF of RKU 95", "DXF of RKUR 95"])
    name, content = saved(links.last)
    assert name == "RKUR-95.dxf"
    assert [circle[1:] for circle in Dxf(content).circles("OUTLINE")] == [(0, 95), (1, 38)]
    visitor.open("parts/rky.html")
    expect(visitor.page.get_by_text("No DXF of RKY 52: its width is not published.")).to_be_visible()


def test_downloads_from_a_folder_leave_the_page_in_place(browser, built_site):
    with browser.new_context(offline=True) as context:
        page = context.new_page()
        page.goto((built_site / "parts" / "rku.html").as_uri())
        for label, address in {
            "DXF of RKU 55": "cad/rku/RKU-55.dxf",
            "Ratings as CSV": "data/v1/csv/rku_table_ratings.csv",
        }.items():
            link = page.get_by_role("link", name=label, exact=True)
            assert saved(link) == (Path(address).name, (built_site / address).read_bytes())
            assert "parts/rku.html" in page.url
