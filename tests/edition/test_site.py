"""An edition's site, built from texts that would be markup if they were not kept as text."""

from pathlib import Path

import pytest
from playwright.sync_api import expect

from raceway.site.build import build_site
from support.editions import SUPPLIER, figure, write_edition
from support.parts_list import PartsList
from support.server import serve
from support.visitor import visiting

ODD = """<u>Ö&amp;</u> {{ 7 * 7 }} {# {% "*a*" '</script>"""


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    folder = tmp_path_factory.mktemp("edition")
    (folder / "our logo.svg").write_text('<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 9 9"/>')
    write_edition(
        folder,
        **dict.fromkeys(("name", "address", "price_note"), ODD),
        logo="our logo.svg",
        colour="#ffee00",
        contact="quotes@example.com",
        units="inch",
        families=["gu", "rku", "rs", "xlec"],
        supplier={**SUPPLIER, "maker": ODD, "title": ODD, "short": ODD},
        figures=[figure("RS4-20-4", "rated_thrust", 400)],
        offers=[
            {"code": "RKU 55", "stock": "4711-X", "price": 61.5, "lead_time": ODD},
            {"code": "RKU 65", "stock": ODD},
        ],
    )
    out = tmp_path_factory.mktemp("site")
    build_site(out, edition=folder)
    return out


@pytest.fixture
def visitor(browser, site):
    with serve(site, "/") as server, visiting(browser, server.url) as each:
        yield each


def test_no_page_has_their_text_as_markup(site):
    assert [str(file) for file in site.rglob("*.html") if "<u>" in file.read_text("utf-8")] == []


def test_name_logo_colours_contact_and_units(visitor):
    page = visitor.open("index.html").page
    expect(page.locator("h1")).to_have_text(ODD)
    assert ODD in page.title()
    expect(page.locator(".md-footer")).to_contain_text(f"{ODD} · quotes@example.com")
    expect(page.locator(".md-footer")).to_contain_text("independent of the makers")
    expect(page.locator(".md-header")).to_have_css("background-color", "rgb(255, 238, 0)")
    expect(page.locator(".md-header")).to_have_css("color", "rgb(0, 0, 0)")
    assert page.locator(".md-header .md-logo img").evaluate("(image) => image.complete && image.src.includes('logo-')")
    expect(page.locator("html")).to_have_attribute("data-units", "inch")


def test_a_hidden_family_is_nowhere_but_its_address_says_so(visitor):
    page = visitor.open("index.html").page
    expect(page.locator('a[href*="parts/lm.html"]')).to_have_count(0)
    page.get_by_role("combobox").fill("LM 20")
    expect(page.locator(".md-search-result__meta")).not_to_contain_text("Loading")
    expect(page.locator('a[href*="parts/lm.html"]')).to_have_count(0)
    assert visitor.open("calculators/bushing.html").form("bushing").offered("bearing") == ["XLEC12", ""]
    expect(visitor.open("parts/lm.html#LM-20").page.locator("h1")).to_have_text("Not in this catalogue")


def test_a_stock_number_leads_to_its_price_and_a_priced_list(visitor):
    page = visitor.open("index.html").page
    page.get_by_role("combobox").fill("4711x")
    page.get_by_role("option", name="Stock number 4711-X").click()
    expect(page.locator(".rw-offered")).to_contain_text(f"4711-X61.50\u00a0EUR{ODD}")
    form = visitor.form("order-code")
    assert form.shown("price_text") == "61.50 EUR"
    form.press("Add to list")
    page.get_by_role("link", name="Open the list").click()
    parts = PartsList(page)
    parts.paste("3 x 4711-x")
    expect(parts.summary).to_contain_text("Total 246.00\u00a0EUR")
    expect(parts.rows.first).to_contain_text(f"Lead time: {ODD}")
    page.evaluate("() => { HTMLAnchorElement.prototype.click = function () { document.title = this.href; }; }")
    parts.press("Ask for a quotation")
    assert page.title().startswith("mailto:quotes@example.com?subject=")
    assert "3%20x%20RKU%2055%20" in page.title()
    assert "(stock%20number%204711-X)" in page.title()


def test_a_supplied_figure_is_credited_in_the_table_and_in_the_result(visitor):
    page = visitor.open("parts/rs.html#RS4-20-4").page
    cell = page.locator('tr[data-part="RS4-20-4"] [data-key="rated_thrust"]')
    expect(cell).to_have_attribute("data-value", "400.0")
    expect(cell.get_by_role("link")).to_have_accessible_name(f"Supplied by {ODD}")
    form = visitor.form("drive-nut").wait()
    expect(form.slot("outcome")).to_contain_text(f"Supplied by {ODD}")
    expect(form.slot("sources")).to_contain_text(ODD)


@pytest.mark.builds
def test_the_example_edition_builds_and_says_that_its_prices_are_made_up(tmp_path):
    build_site(tmp_path, edition=Path(__file__).parents[2] / "examples" / "edition")
    for address in ("parts/rku.html", "calculators/axis.html"):
        assert "These prices are made up" in (tmp_path / address).read_text("utf-8")
