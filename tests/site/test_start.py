"""A page before Python is up, when it fails to start, and without it."""

import pytest
from playwright.sync_api import expect

from support.datasheet import Datasheet
from support.server import Corrupt, Status

ROLLER = "calculators/roller.html"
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
    page.evaluate("held.shift()()")
    assert form.outputs["radial_load"] == 5000


@pytest.mark.parametrize(("fault", "words"), [(Status(404), "is missing"), (Corrupt(), "is damaged")])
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
