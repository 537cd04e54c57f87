"""The unzipped bundle in Chromium, Firefox and WebKit."""

import pytest

from support import chromium
from support.browsers import PlaywrightTab, launched
from support.visitor import visiting

ROLLER = '[data-calculator="roller"]'
CODE = '[data-calculator="order-code"]'
CODES_LISTED = "[...document.querySelectorAll('[data-lines] [name=code]')].map((field) => field.value).join()"
UNITS = "document.documentElement.dataset.units"
SCHEME = "document.body.dataset.mdColorScheme"


@pytest.fixture(scope="module")
def _firefox(playwright, tmp_path_factory):
    with launched("firefox", playwright, tmp_path_factory.mktemp("firefox")) as tab:
        yield tab


@pytest.fixture
def firefox(_firefox):
    """It stores by a file's path, so tests that each have their own copy of the folder share nothing."""
    yield _firefox
    _firefox.open("about:blank")


@pytest.fixture(params=["chromium", "firefox", "webkit"])
def tab(request, playwright, spoilable, tmp_path):
    if request.param == "chromium":
        # Not the other tests' browser, so that optimised WebAssembly is run too.
        with chromium.launch(playwright) as stock, visiting(stock, f"{spoilable.as_uri()}/", offline=True) as visitor:
            yield PlaywrightTab(visitor.page)
    elif request.param == "firefox":
        yield request.getfixturevalue("firefox")
    else:
        with launched(request.param, playwright, tmp_path) as tab:
            yield tab


def has(selector):
    return f"Boolean(document.querySelector({selector!r}))"


def open_datasheet(tab, folder, address):
    tab.open(f"{folder.as_uri()}/parts/{address}")
    tab.until(has(f'{CODE}[data-state="live"]:not([data-stale])'))


def add_to_list(tab, folder, address):
    open_datasheet(tab, folder, address)
    tab.click(f"{CODE} [data-add-lines]")
    tab.until(has("#rw-toast a"))


def test_a_roller_is_sized(tab, spoilable):
    open_datasheet(tab, spoilable, "rku.html#RKU-65")
    tab.fill(f'{ROLLER} [name="axial_load"]', "0")
    tab.fill(f'{ROLLER} [name="radial_load"]', "8,5 kN")
    tab.until(has(f'{ROLLER} [data-output="radial_load"][data-value^="8500"]'))
    factor = tab.evaluate(f"""document.querySelector('{ROLLER} [data-output="safety_factor"]').dataset.value""")
    assert float(factor) == pytest.approx(17_000 / 8500)


def test_the_list_the_units_and_the_colours_carry_from_page_to_page(tab, spoilable):
    add_to_list(tab, spoilable, "rku.html#RKU-65")
    tab.click('[data-set-units="inch"]')
    assert tab.evaluate(UNITS) == "inch"
    tab.click('[title="Switch to dark mode"]')
    add_to_list(tab, spoilable, "pk.html#PK-62-C")
    assert [tab.evaluate(UNITS), tab.evaluate(SCHEME)] == ["inch", "slate"]

    tab.open(f"{spoilable.as_uri()}/parts-list.html")
    assert tab.until(CODES_LISTED) == "RKU 65,PK 62 C"
    tab.click("[data-remove]")
    tab.open(f"{spoilable.as_uri()}/index.html")
    assert tab.until("document.querySelector('[data-list-count]').textContent") == "1"


def test_firefox_hands_lines_over_in_a_link_if_the_pages_can_share_nothing(firefox, spoilable):
    (spoilable / "storage.html").unlink()
    add_to_list(firefox, spoilable, "rku.html#RKU-65")
    assert "cannot be kept" in firefox.evaluate("document.querySelector('#rw-toast').textContent")
    firefox.open(firefox.evaluate("document.querySelector('#rw-toast a').href"))
    assert firefox.until(CODES_LISTED) == "RKU 65"
    firefox.until(has("[data-at-risk]:not([hidden])"))


def test_firefox_hands_lines_over_in_a_link_if_the_shared_storage_is_full(firefox, spoilable):
    frame = spoilable / "storage.html"
    frame.write_bytes(frame.read_bytes() + b"<script>Storage.prototype.setItem = () => { throw new Error(); }</script>")
    add_to_list(firefox, spoilable, "rku.html#RKU-65")
    firefox.open(firefox.until("""document.querySelector('#rw-toast a[href*="#list"]')?.href"""))
    firefox.until(has("[data-at-risk]:not([hidden])"))
    assert firefox.evaluate(CODES_LISTED) == "RKU 65"
