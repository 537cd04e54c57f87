"""The parts list, from a design or a customer's file to the CSV."""

import csv
import io
from pathlib import Path

import openpyxl
import pytest
from playwright.sync_api import expect

from calc_core.loading import shipped_catalogue
from calc_core.parts_list.reading import read_file
from support.parts_list import PartsList

STORE = "(entries) => entries.forEach(([key, text]) => localStorage.setItem(key, text))"
BLOCKED = "Object.defineProperty(window, 'localStorage', { get() { throw new DOMException('', 'SecurityError'); } })"
FULL = "Storage.prototype.setItem = () => { throw new DOMException('', 'QuotaExceededError'); }"


@pytest.fixture
def listed(stay_on):
    page = PartsList(stay_on("parts-list.html").page)
    if page.rows.count():
        page.press("Clear the list")
    return page


def add_from(visitor, address):
    visitor.open(address).form("order-code").press("Add to list")
    expect(visitor.page.locator("#rw-toast")).not_to_be_empty()


def test_from_an_example_to_a_ranked_choice_the_list_the_csv_and_the_reopened_link(new_visitor):
    visitor = new_visitor()
    page, form = visitor.page, visitor.open("calculators/axis.html").form("axis")
    page.get_by_role("link", name="Gantry").click()
    expect(form.field("stroke")).to_have_value("6000")
    form.wait().press("Start again")
    form.fill(stroke=1510, dirty=True, drive="none").wait()
    page.get_by_text("More that pass").click()
    form.press("Choose RKU 75")
    outputs = form.outputs
    form.press("Copy link")
    link = visitor.clipboard()
    form.press("Add to list: RKU 75")
    page.locator("#rw-toast").get_by_role("link", name="Open the list").click()
    page.wait_for_url("**/parts-list.html")

    parts = PartsList(page)
    assert set(parts.statuses()) == {"pass"}
    rows = list(csv.DictReader(io.StringIO(parts.csv().decode("utf-8-sig"))))
    ordered = {row["Order code"]: row["Quantity"] for row in rows}
    assert list(ordered.items()) == parts.lines()
    (rail,) = (code for code in ordered if code.startswith("GU 35"))
    assert rail.endswith("SB")
    assert [ordered[code] for code in (rail, "RKU 75", "RKUR 75", "LUBU 75", "SAG 35")] == ["2", "2", "2", "4", "4"]
    assert new_visitor().open(link).form("axis").outputs == outputs


def test_pasted_lines_are_checked_explained_and_mended(listed):
    listed.paste("4 x rku65\nRKU 66, 2\nFS 62 MT\n<b>bolt</b>")
    assert listed.statuses() == ["pass", "invalid", "incomplete"]
    listed.press("Show the other line")
    expect(listed.rows.nth(0)).to_contain_text("Outside diameter 65")
    assert listed.lines()[3] == ("<b>bolt</b>", "")
    listed.rows.nth(1).get_by_role("button", name="Use RKU 65").click()
    listed.press("Remove them")
    listed.press("Combine repeated codes")
    assert listed.lines() == [("rku65", "6"), ("FS 62 MT", "1?")]
    listed.press("Undo")
    assert listed.lines() == [("rku65", "4"), ("RKU 65", "2"), ("FS 62 MT", "1?")]
    listed.page.get_by_label("Quantity, line 1").fill("1,000")
    assert listed.statuses()[0] == "invalid"
    expect(listed.page.get_by_label("Quantity, line 1")).to_have_attribute("aria-invalid", "true")
    expect(listed.page.get_by_label("Quantity, line 1")).to_be_focused()


def test_files_in_each_encoding_and_a_workbook_are_read_in_the_browser(listed):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["RKU 65", 4, "Tür"])
    book.save(data)
    text = "Bestellung\n\nMenge;Artikel;Bemerkung\n4;RKU 65;Tür\n"
    files = [data.getvalue(), *(text.encode(name) for name in ("cp1252", "utf-16", "utf-16-be", "utf-32"))]
    for count, file in enumerate(files, 1):
        listed.open("order.csv", file)
        expect(listed.page.get_by_label(f"Note, line {count}")).to_have_value("Tür")
    listed.open("order.pdf", b"%PDF-1.4")
    expect(listed.page.locator("[data-read-error]")).to_contain_text("This is a PDF")
    assert listed.lines() == [("RKU 65", "4")] * len(files)


def test_a_machines_list_shows_its_linear_motion_and_folds_the_rest(listed):
    listed.paste("Dear Sir,\n2 x QQQ 12\n4 x RKU 65")
    assert listed.statuses() == ["invalid", "pass"]
    listed.paste("20 x M6 washer\n2 x Smooth rod Ø12 x 450 mm")
    expect(listed.summary).to_contain_text("5 lines: 1 valid, 1 to choose, 3 other")
    assert listed.statuses() == ["pass", "choose"]
    expect(listed.rows.nth(1)).to_contain_text("450")
    with listed.page.expect_download() as download:
        listed.press("Save xlsx")
    sheet = openpyxl.load_workbook(io.BytesIO(download.value.path().read_bytes())).active
    assert [cell.value for cell in sheet["A"]] == ["Quantity", None, 2, 4, 20, 2]


def test_a_line_is_completed_in_its_builder_and_keeps_its_quantity(visitor):
    parts = PartsList(visitor.open("parts-list.html").page)
    parts.paste("3 x SFU1605 L750 with nut")
    assert parts.statuses() == ["choose"]
    parts.rows.locator("[data-builder]").first.click()
    visitor.page.wait_for_url("**/parts/*")
    form = visitor.form("order-code").wait()
    expect(form.field("options.length")).to_have_value("750")
    form.press("Add to list")
    visitor.page.locator("#rw-toast").get_by_role("link", name="Open the list").click()
    visitor.page.wait_for_url("**/parts-list.html")
    assert parts.statuses() == ["pass"]
    ((code, quantity),) = parts.lines()
    assert ("750" in code, quantity) == (True, "3")


def test_another_sheet_or_column_can_be_chosen(listed):
    book, data = openpyxl.Workbook(), io.BytesIO()
    book.active.append(["RKU 65", 4, 9])
    book.create_sheet("<b>Y<b>").append(["LUBU 65", 2])
    book.save(data)
    listed.paste("1 x SAG 35")
    listed.open("order.xlsx", data.getvalue())
    expect(listed.done).to_contain_text("The column B is taken as the quantity, not C")
    listed.page.get_by_label("Quantities").select_option("C")
    expect(listed.page.get_by_label("Quantity, line 2")).to_have_value("9")
    listed.page.get_by_label("<b>Y<b>").check()
    expect(listed.rows).to_have_count(3)
    assert listed.lines() == [("SAG 35", "1"), ("RKU 65", "4"), ("LUBU 65", "2")]
    listed.press("Undo")
    assert listed.lines() == [("SAG 35", "1")]
    expect(listed.page.locator("[data-choices]")).to_be_hidden()


@pytest.mark.parametrize("name", ["opendocument.ods", "struck-out.xlsx", "markdown-marks.md", "package-layout.xlsx"])
def test_the_browser_reads_a_file_as_the_command_line_does(listed, name):
    data = (Path(__file__).parents[1] / "core/parts_list/samples/files" / name).read_bytes()
    listed.open(name, data)
    assert listed.statuses() == ["pass", "pass"]
    assert listed.lines() == [line[:2] for line in read_file(data, shipped_catalogue()).lines]


def test_the_longest_list_is_read_in_batches_and_one_more_line_is_refused(listed):
    forms = ("2 x GU 35 MT {} SB", "2 x GU 36 MT {} SB", "2 x smooth rod 8 x {} mm", "2 x bracket no. {}")
    data = "\n".join(form.format(200 + n) for n in range(1250) for form in forms).encode()
    listed.open("long.txt", data)
    listed.press("Stop")
    expect(listed.page.locator("[data-read-error]")).to_contain_text("Nothing was added")
    listed.open("long.txt", data)
    expect(listed.page.get_by_label("Reading")).to_be_visible()
    tally = "5000 lines: 1250 valid, 1250 to choose, 1250 to mend, 1250 other"
    expect(listed.summary).to_contain_text(tally, timeout=300_000)
    assert listed.csv().count(b"\r\n") == 5001
    listed.page.get_by_label("Hide valid lines").check()
    assert listed.lines()[:2] == [("GU 36 MT 200 SB", "2"), ("smooth rod 8 x 200 mm", "2")]
    listed.page.get_by_label("Hide valid lines").uncheck()
    listed.page.locator("#pasted").fill("RKU 65")
    listed.press("Check and add")
    expect(listed.page.locator("[data-read-error]")).to_contain_text("at most 5000 lines")
    expect(listed.page.locator("#pasted")).to_have_value("RKU 65")


def test_two_tabs_lose_no_line_and_the_list_lasts(visitor, held_python):
    tabs = [visitor.page, visitor.page.context.new_page()]
    for tab, family in zip(tabs, ("rku", "sag"), strict=True):
        tab.goto(f"{visitor.root}parts/{family}.html")
    for tab in tabs:
        tab.evaluate(
            "for (let n = 0; n < 30; n++) setTimeout(() => document.querySelector('[data-add-lines]').click(), 300)"
        )
    for tab in tabs:
        expect(tab.locator("[data-list-count]")).to_have_text("60")
    codes = [code.split()[0] for code, _ in PartsList(visitor.open("parts-list.html").page).lines()]
    assert sorted(codes) == ["RKU"] * 30 + ["SAG"] * 30


def test_a_press_just_after_typing_adds_the_new_code(visitor):
    form = visitor.open("parts/gu.html").form("order-code").wait()
    form.field("options.length").evaluate(
        """(field) => {
            field.value = "1230";
            field.dispatchEvent(new Event("input", { bubbles: true }));
            field.form.querySelector("[data-add-lines]").click();
        }"""
    )
    expect(visitor.page.locator("#rw-toast")).to_contain_text("1230")


@pytest.mark.parametrize("script", [BLOCKED, FULL], ids=["blocked", "full"])
def test_without_storage_it_says_so_and_the_lines_still_reach_the_csv(visitor, script):
    visitor.page.add_init_script(script)
    add_from(visitor, "parts/rku.html")
    expect(visitor.page.locator("#rw-toast")).to_contain_text("blocked or full")
    visitor.page.get_by_role("link", name="Open the list").click()
    expect(visitor.page.locator("[data-at-risk]")).to_be_visible()
    assert PartsList(visitor.page).csv().count(b'1,"RKU 55"') == 1
    visitor.page.on("dialog", lambda dialog: dialog.accept())
    visitor.page.reload()
    expect(PartsList(visitor.page).rows).to_have_count(1)


def test_version_1_lines_and_links_open_and_others_are_left_alone(visitor, held_python):
    stored = {
        "raceway.list.0mjf00001-a": '{"version":1,"code":"RKU 65","quantity":"4","note":"left"}',
        "raceway.list.0mjf00002-a": '{"version":2,"part":"RKU 75"}',
        "raceway.list.0mjf00003-a": '{"vers',
    }
    visitor.open("index.html").page.evaluate(STORE, list(stored.items()))
    parts = PartsList(visitor.open("parts-list.html#list.0.code=SAG+35&list.0.quantity=8&list.0.note=a%26b&v=1").page)
    assert parts.lines() == [("RKU 65", "4"), ("SAG 35", "8")]
    expect(visitor.page.locator("[data-unreadable]")).to_contain_text("2 lines")
    for fragment, why in [("#list.0.code=SAG", "cut short"), ("#list.0.code=SAG+35&v=2", "newer version")]:
        visitor.jump(fragment)
        expect(visitor.alert).to_contain_text(why)
    assert len(parts.lines()) == 2
    parts.press("Clear the list")
    assert visitor.page.evaluate("Object.keys(localStorage).filter((key) => key.includes('list')).length") == 2
