"""All that the site does, from the unzipped bundle with no network, and what it says when a file is spoilt."""

import io
import json
from pathlib import Path

import pytest
from playwright.sync_api import expect
from pypdf import PdfReader

from support.datasheet import Datasheet
from support.parts_list import PartsList
from support.server import Corrupt, serve
from support.visitor import visiting


def test_a_part_is_searched_for_drawn_listed_and_exported(visitor):
    page = visitor.open("index.html").page
    page.get_by_role("combobox", name="Search").fill("rku 75")
    page.keyboard.press("Enter")
    page.wait_for_url("**/parts/rku.html#RKU-75")
    sheet = Datasheet(visitor)
    assert (sheet.code, sheet.drawn()) == ("RKU 75", ["RKU 75"])

    sheet.builder.press("Add to list")
    page.locator("#rw-toast").get_by_role("link", name="Open the list").click()
    parts = PartsList(page)
    assert parts.statuses() == ["pass"]
    parts.open("customer.csv", b"Code;Quantity\nGU 35 MT 960 SB;2\n")
    expect(parts.rows).to_have_count(2)
    assert parts.statuses() == ["pass", "pass"]
    exported = parts.csv().decode("utf-8-sig")
    assert "RKU 75" in exported
    assert "GU 35 MT 960 SB" in exported


def test_an_axis_is_designed_saved_opened_linked_and_printed(visitor):
    page = visitor.page
    form = visitor.open("calculators/axis.html").form("axis").fill(stroke=1510, project="Door 7")
    outputs = form.outputs
    link = visitor.address_with("Door")
    with page.expect_download() as download:
        form.press("Save")
    saved = Path(download.value.path()).read_bytes()
    assert json.loads(saved)["calculator"] == "axis"
    assert "Door 7" in " ".join(sheet.extract_text() for sheet in PdfReader(io.BytesIO(page.pdf())).pages)

    other = visitor.open("calculators/roller.html").form("roller").wait()
    with page.expect_file_chooser() as chooser:
        other.press("Open")
    chooser.value.set_files({"name": "door.json", "mimeType": "application/json", "buffer": saved})
    expect(form.field("stroke")).to_have_value("1510")
    assert form.outputs == outputs
    assert visitor.open(link).form("axis").outputs == outputs


@pytest.mark.parametrize(
    ("address", "control", "content"),
    [
        ("parts/rku.html#RKU-65", 'a[href$="RKU-65.dxf"]', b"SECTION"),
        ("parts/rku.html", 'a[href$=".csv"]:visible', b"RKU 65"),
        ("manual/open-data.html", 'a[href$=".json"]', b"{"),
        ("calculators/rail.html", "[data-dxf]", b"SECTION"),
    ],
    ids=["roller", "table", "json", "rail"],
)
def test_a_download_is_saved(visitor, unzipped, address, control, content):
    page = visitor.open(address).page
    with page.expect_download() as download:
        page.locator(control).first.click()
    saved = Path(download.value.path()).read_bytes()
    assert content in saved
    if control.startswith("a["):
        assert saved in map(Path.read_bytes, unzipped.rglob(download.value.suggested_filename))


def test_the_unzipped_folder_works_on_a_web_host(browser, unzipped):
    with serve(unzipped, "/a b/") as server, visiting(browser, server.url) as visitor:
        server.faults["*/core.zip.js"] = Corrupt()
        form = visitor.open("calculators/roller.html").form("roller").fill(radial_load=4321)
        expect(form.element.locator(".rw-engine")).to_contain_text("core.zip.js is damaged")
        server.faults.clear()
        form.press("Try again")
        assert form.outputs["radial_load"] == 4321


def cut_short(file):
    file.write_bytes(file.read_bytes()[: file.stat().st_size // 2])


def change_a_letter(file):
    content = bytearray(file.read_bytes())
    middle = len(content) // 2
    content[middle] = ord("B" if content[middle] == ord("A") else "A")
    file.write_bytes(content)


@pytest.mark.parametrize(
    ("name", "spoil", "words"),
    [
        ("pyodide.asm.wasm.js", Path.unlink, "is missing"),
        ("stdlib.zip.js", cut_short, "is incomplete"),
        ("catalogue.json.js", change_a_letter, "is damaged"),
        ("worker.js", change_a_letter, "is damaged"),
    ],
)
def test_a_spoilt_runtime_file_is_named_and_a_retry_recovers(browser, spoilable, name, spoil, words):
    (file,) = spoilable.glob(f"assets/runtime/*/{name}")
    sound = file.read_bytes()
    spoil(file)
    with visiting(browser, f"{spoilable.as_uri()}/") as visitor:
        visitor.tolerate("ERR_FILE_NOT_FOUND|Invalid or unexpected token")
        form = visitor.open("calculators/roller.html").form("roller").fill(radial_load=4321)
        expect(form.element.locator(".rw-engine")).to_contain_text(f"{name} {words}. Unzip")
        file.write_bytes(sound)
        form.press("Try again")
        assert form.outputs["radial_load"] == 4321


def test_a_page_opened_from_inside_the_zip_says_to_extract_it(browser, visitor, unzipped, tmp_path):
    notice = "extract the whole zip"
    expect(visitor.open("index.html").page.get_by_text(notice)).to_be_hidden()
    (tmp_path / "index.html").write_bytes((unzipped / "index.html").read_bytes())
    with visiting(browser, f"{tmp_path.as_uri()}/") as alone:
        alone.tolerate("ERR_FILE_NOT_FOUND")
        expect(alone.open("index.html").page.get_by_text(notice)).to_be_in_viewport()
