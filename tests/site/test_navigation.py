"""Going from page to page while Python stays running."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def arrived(visitor):
    """On a datasheet, with a mark that a new document would not have."""
    visitor.open("parts/rku.html").form("roller").wait()
    visitor.page.evaluate("window.same = true")
    return visitor


def go(visitor, name, heading=None):
    visitor.page.locator(".md-nav--primary").get_by_role("link", name=name, exact=True).click()
    expect(visitor.page.locator("h1")).to_contain_text(heading or name)


def test_one_worker_serves_every_page_and_back_restores_each(arrived):
    page = arrived.page
    outputs = arrived.form("roller").fill(radial_load=2345).outputs
    arrived.form("roller").fill(radial_load=2346)
    arrived.follow("parts/fku.html")
    expect(page.locator("h1")).to_contain_text("FKU")
    expect(page.locator("h1")).to_be_focused()
    assert (page.title().startswith("FKU"), page.url.endswith("parts/fku.html")) == (True, True)
    assert arrived.form("roller").fill(radial_load=999).status == "pass"
    go(arrived, "Home", "Raceway")
    go(arrived, "Parts list")
    page.go_back()
    page.go_back()
    expect(arrived.form("roller").field("radial_load")).to_have_value("999")
    page.go_back()
    expect(arrived.form("roller").field("radial_load")).to_have_value("2346")
    assert arrived.form("roller").fill(radial_load=2345).outputs == outputs
    assert (page.evaluate("window.same"), len(page.workers)) == (True, 1)


def test_the_header_search_and_anchors_work_from_another_folder(arrived):
    page = arrived.page
    go(arrived, "Home", "Raceway")
    page.get_by_role("combobox", name="Search").fill("RKUR 75")
    page.get_by_role("option").first.click()
    expect(page.locator("tr[aria-current]").first).to_have_attribute("data-part", "RKU 75")
    expect(page.locator(":target")).to_have_text("RKUR 75")
    page.go_back()
    expect(page.locator("h1")).to_have_text("Raceway")
    page.locator(".md-header .rw-to-list").click()
    expect(page.locator("h1")).to_contain_text("Parts list")
    assert page.evaluate("window.same")


def test_inch_units_carry_over_without_changing_a_value(arrived):
    arrived.set_units("inch")
    go(arrived, "Design an axis")
    assert arrived.form("axis").wait().text("stroke") == "800 mm"


def test_a_page_of_another_build_is_loaded_afresh(arrived):
    page = arrived.page

    def updated(route):
        route.fulfill(body=route.fetch().text().replace('"crc32": ', '"new": 1, "crc32": '), content_type="text/html")

    page.route("**/axis.html", updated)
    go(arrived, "Design an axis")
    assert arrived.form("axis").status == "pass"
    assert page.evaluate("window.same") is None


def test_a_page_that_cannot_be_fetched_is_left_to_the_browser(arrived):
    arrived.tolerate("ERR_FAILED")
    page = arrived.page
    page.route(
        "**/axis.html", lambda route: route.abort() if route.request.resource_type == "fetch" else route.fallback()
    )
    go(arrived, "Design an axis")
    assert page.evaluate("window.same") is None


def test_a_page_that_is_left_stops_listening_and_is_let_go(arrived):
    page = arrived.page
    session = page.context.new_cdp_session(page)

    def listeners():
        window = session.send("Runtime.evaluate", {"expression": "window"})["result"]["objectId"]
        return len(session.send("DOMDebugger.getEventListeners", {"objectId": window})["listeners"])

    counts = []
    for _ in range(5):
        go(arrived, "Parts list")
        go(arrived, "Design an axis")
        session.send("HeapProfiler.collectGarbage")
        counts.append((listeners(), session.send("Memory.getDOMCounters")["nodes"]))
    assert counts[0][0] == counts[-1][0]
    assert counts[-1][1] < 2 * counts[0][1]


def test_what_was_typed_is_offered_again_after_a_way_round_by_the_menu(arrived):
    go(arrived, "Design an axis")
    arrived.form("axis").fill(stroke=1500).wait()
    go(arrived, "Parts list")
    arrived.page.locator("#pasted").fill("4 x RKU")
    go(arrived, "Design an axis")
    arrived.alert.get_by_role("link", name="Go back to your own inputs").click()
    expect(arrived.form("axis").field("stroke")).to_have_value("1500")
    expect(arrived.alert).to_be_hidden()
    go(arrived, "Parts list")
    expect(arrived.page.locator("#pasted")).to_have_value("4 x RKU")
