"""A site built from imported tables, one of them full of markup."""

from html import unescape

import pytest

from raceway.site.build import build_site
from support.server import serve

MARKUP = """</title></script><b id=theirs>{{ 6*7 }} {% if {# *a* [b](c) `d` &amp; \\ "e": 😀"""


@pytest.fixture(scope="module")
def site(full_desk):
    headings = ["Roller", "Profile", "Rolling element", "Outside diameter (mm)", "Options", "Price"]
    texts = ["Family", "Title", "Section", "Description", "Supplier", "Thread", "Stock number", "Lead time", MARKUP]
    row = ["XY 30", "flat", "ball", 30, f"AA = {MARKUP.replace(';', '')}", 5]
    full_desk.take([headings + texts, row + [MARKUP] * len(texts)])
    build_site(full_desk.root / "site", edition=full_desk.folder)
    [name] = [path.stem for path in (full_desk.folder / "families").glob("xy-*.json")]
    return full_desk.root / "site", f"parts/{name}.html"


def test_their_text_is_never_markup(site):
    folder, address = site
    assert [path.name for path in folder.rglob("*.html") if "<b id=theirs" in path.read_text(encoding="utf-8")] == []
    page = unescape((folder / address).read_text(encoding="utf-8"))
    assert f"<p>{MARKUP}</p>" in page
    assert "theirs>42" not in page


def test_their_datasheets_come_alive(site, browser):
    folder, address = site
    with serve(folder, "/") as server, browser.new_context() as context:
        page = context.new_page()
        page.goto(server.url + address)
        page.wait_for_selector("[data-state=live]", state="attached", timeout=90_000)
        assert page.title().startswith(MARKUP)
        assert page.locator("h1").inner_text() == MARKUP
        assert page.locator("#theirs").count() == 0

        page.goto(server.url + "parts/qf.html")
        page.wait_for_selector("[data-state=live]", state="attached", timeout=90_000)
        page.locator("[name=radial_load]").fill("1600")
        page.get_by_text("3.125; must be more than 1").first.wait_for()  # 5000 N / 1600 N
