"""A page before Python is up, when it fails to start, and without it."""

import pytest
from playwright.sync_api import expect

from support.datasheet import Datasheet
from support.parts_list import PartsList
from support.server import Corrupt, Hold, Status, Truncate

ROLLER = "calculators/roller.html"
DATASHEET = "parts/rku.html#RKU-65"
A_MINUTE = 60_000
EXAMPLE_LIFE = pytest.approx(29_563, abs=1)  # The worked case "one V roller"

# Holds back what the page says to the worker while `window.held` is a list.
HOLD_QUESTIONS = """
const post = Worker.prototype.postMessage;
Worker.prototype.postMessage = function (...message) {
    if (window.held) held.push(() => post.apply(this, message));
    else post.apply(this, message);
};
"""

# A download is asked for before the load event, though it may reach the server later.
RECORD_FETCHES = """
const send = fetch;
window.fetched = [];
window.fetch = (address, options) => (fetched.push(String(address)), send(address, options));
"""


def test_what_is_typed_while_python_loads_is_kept(visitor, held_python):
    form = visitor.open(ROLLER).form("roller")
    form.wait_for_state("loading")
    expect(form.element.get_by_role("progressbar")).to_be_visible()
    assert form.outputs_now()["life"] == EXAMPLE_LIFE

    form.fill(axial_load="0", radial_load="8,5 kN")
    assert form.outputs_now() == {}
    expect(form.element.locator("[data-status], math")).to_have_count(0)
    expect(form.slot("outcome")).to_contain_text("when the calculator has started")

    held_python.release()
    assert form.outputs["safety_factor"] == pytest.approx(17_000 / 8500)
    assert form.text("radial_load") == "8,5 kN"
    expect(form.field("radial_load")).to_be_focused()
    expect(form.element.locator(".rw-engine")).to_be_hidden()


def test_an_answer_to_earlier_inputs_is_never_shown(visitor):
    page = visitor.page
    page.add_init_script(HOLD_QUESTIONS)
    form = visitor.open(ROLLER).form("roller").wait()
    page.evaluate("window.held = []")
    form.fill(radial_load="4000").fill(radial_load="5000")
    assert form.outputs_now() == {}

    page.evaluate("held.shift()()")
    page.wait_for_function("held.length")  # The answer for 4000 N has come, and the page has asked again.
    assert form.outputs_now() == {}
    expect(form.element).to_have_attribute("data-stale", "")
    page.evaluate("held.shift()(); held = null")
    assert form.outputs["radial_load"] == 5000


@pytest.mark.parametrize(
    ("fault", "words"), [(Status(404), "is missing"), (Truncate(), "arrived incomplete"), (Corrupt(), "is damaged")]
)
def test_a_failed_start_says_why_and_a_retry_recovers(visitor, sheet, server, fault, words):
    server.faults["*/core.zip"] = fault
    visitor.tolerate(r"404.*core\.zip")
    visitor.open("parts/rku.html")
    for form in (sheet.builder, sheet.sizing):
        form.wait_for_state("failed")
        expect(form.element.locator(".rw-engine")).to_contain_text(f"core.zip {words}")
    assert "life" in sheet.sizing.outputs_now()

    sheet.choose("RKU 65")
    sheet.sizing.fill(radial_load="3000", axial_load="1000")
    assert sheet.sizing.outputs_now() == sheet.builder.outputs_now() == {}
    expect(sheet.sizing.slot("outcome")).to_contain_text("not running")

    server.faults.clear()
    sheet.sizing.press("Try again")
    assert sheet.sizing.outputs["life"] == EXAMPLE_LIFE
    assert sheet.code == "RKU 65"


def assert_failed_with_inputs_and_tables(sheet, words):
    expect(sheet.sizing.element.locator(".rw-engine")).to_contain_text(words)
    expect(sheet.page.get_by_role("progressbar")).to_have_count(0)
    assert sheet.sizing.text("radial_load") == "4321"
    expect(sheet.cell("RKU 65", "dynamic_load")).to_be_visible()


def assert_a_retry_recovers(sheet):
    sheet.sizing.press("Try again")
    assert sheet.sizing.outputs["radial_load"] == 4321


def test_a_stalled_download_is_given_up(visitor, sheet, server, held_python):
    visitor.page.clock.install()
    visitor.open(DATASHEET)
    sheet.sizing.fill(radial_load=4321)
    while sheet.sizing.element.get_attribute("data-state") == "loading":  # Each other file's arrival resets the wait.
        visitor.page.clock.run_for(A_MINUTE)
    assert_failed_with_inputs_and_tables(sheet, "download has stalled")
    server.faults.clear()
    assert_a_retry_recovers(sheet)


def test_a_dead_worker_is_noticed(visitor, sheet):
    visitor.page.clock.install()
    visitor.open(DATASHEET)
    sheet.sizing.wait()
    (worker,) = visitor.page.workers
    with worker.expect_event("close"):
        worker.evaluate("() => { setTimeout(() => self.close()); }")
    sheet.sizing.fill(radial_load=4321)
    visitor.page.clock.run_for(A_MINUTE)
    assert_failed_with_inputs_and_tables(sheet, "stopped responding")
    assert_a_retry_recovers(sheet)


def test_webassembly_can_be_turned_on_again(visitor, sheet):
    visitor.page.add_init_script("window.withheld = WebAssembly; delete window.WebAssembly")
    visitor.open(DATASHEET)
    sheet.sizing.fill(radial_load=4321)
    assert_failed_with_inputs_and_tables(sheet, "needs WebAssembly")
    visitor.page.evaluate("() => { window.WebAssembly = withheld; }")
    assert_a_retry_recovers(sheet)


def test_the_parts_list_keeps_its_lines_and_the_pasted_text_through_a_failed_start(visitor, server):
    server.faults["*.wasm"] = Truncate()
    page = visitor.open("parts-list.html#list.0.code=RKU+65&list.0.quantity=4&v=1").page
    parts = PartsList(page)
    expect(page.locator(".rw-engine")).to_contain_text("arrived incomplete")
    page.locator("#pasted").fill("2 x RKU 75")
    parts.press("Check and add")
    expect(page.locator("[data-read-error]")).to_contain_text("Nothing was added")
    assert parts.lines() == [("RKU 65", "4")]

    server.faults.clear()
    parts.press("Try again")
    assert parts.statuses() == ["pass"]
    parts.press("Check and add")
    expect(parts.rows).to_have_count(2)


@pytest.mark.parametrize("fault", [Status(404), Truncate()], ids=["missing", "truncated"])
def test_a_page_says_so_if_its_own_script_is_bad(visitor, sheet, server, fault):
    server.faults["*/site.*.js"] = fault
    visitor.tolerate("404|Unexpected|Invalid|Unterminated|missing|SyntaxError")
    visitor.open(DATASHEET)
    expect(visitor.alert).to_contain_text("script did not load")
    expect(sheet.cell("RKU 65", "diameter")).to_be_visible()
    server.faults.clear()
    visitor.alert.get_by_role("button", name="Try again").click()
    assert sheet.code == "RKU 65"


def test_a_page_says_so_while_its_own_script_stalls(visitor, sheet, server):
    server.faults["*/site.*.js"] = hold = Hold()
    visitor.page.clock.install()
    visitor.page.goto(server.url + DATASHEET, wait_until="commit")
    expect(sheet.tables).to_be_visible()
    visitor.page.clock.run_for(A_MINUTE)
    expect(visitor.alert).to_contain_text("script did not load")
    hold.release()
    assert sheet.code == "RKU 65"
    expect(visitor.alert).to_be_hidden()


def test_without_javascript_the_tables_and_the_first_results_are_there(new_visitor):
    visitor = new_visitor(java_script_enabled=False)
    sheet = Datasheet(visitor.open("parts/rku.html"))
    assert sheet.cell("RKU 65", "dynamic_load").inner_text().split() == ["48", "000"]
    assert sheet.cell("RKU 65", "diameter").inner_text() == "65"
    assert sheet.drawn() == ["RKU 55"]
    assert sheet.builder.outputs_now() == {"code": "RKU 55"}
    expect(visitor.page.locator("[data-set-units]:visible, [data-filter]:visible")).to_have_count(0)

    form = visitor.open(ROLLER).form("roller")
    form.wait_for_state("static")
    assert form.outputs_now()["life"] == EXAMPLE_LIFE
    expect(form.field("radial_load")).to_be_disabled()
    expect(form.slot("working").locator("math").first).to_be_visible()


@pytest.mark.parametrize("address", ["index.html", "handbook/roller-method.html"])
def test_a_page_without_a_form_downloads_no_python(visitor, server, address):
    visitor.page.add_init_script(RECORD_FETCHES)
    visitor.open(address)
    assert "/assets/runtime/" not in " ".join([*visitor.page.evaluate("fetched"), *server.requests])
