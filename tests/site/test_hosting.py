"""The manual's recipes for web hosts, and updating a site that visitors have cached."""

import re
import shutil
from urllib.request import HTTPError, Request, urlopen
from xml.etree import ElementTree

import pytest
from markdown_it import MarkdownIt
from playwright.sync_api import expect

from calc_core.loading import shipped_folder
from raceway.paths import PROJECT
from raceway.site.build import build_site
from support.datasheet import Datasheet
from support.form import Form
from support.nginx import nginx
from support.parts_list import PartsList
from support.server import Header, serve
from support.visitor import PATIENCE_MS, visiting

MANUAL = (PROJECT / "docs/manual/hosting.md").read_text(encoding="utf-8")
RECIPES = {token.info: token.content.strip() for token in MarkdownIt().parse(MANUAL) if token.type == "fence"}
POLICY = RECIPES["text"]
FOR_EVER = "max-age=31536000, immutable"
REPORT_VIOLATIONS = """addEventListener("securitypolicyviolation", (event) => {
    console.error(`Violation: ${event.violatedDirective} ${event.blockedURI}`);
})"""


@pytest.fixture(scope="module")
def on_nginx(built_site, tmp_path_factory):
    scratch = tmp_path_factory.mktemp("nginx")
    (scratch / "catalogue").symlink_to(built_site)
    with nginx(RECIPES["nginx"].replace("/var/www", f'"{scratch}"'), scratch) as url:
        yield f"{url}catalogue/"


def test_nginx_sends_the_policy_caches_and_compresses(on_nginx, built_site):
    def headers(address):
        with urlopen(Request(on_nginx + address, headers={"Accept-Encoding": "gzip"})) as reply:
            return reply.headers

    for page in ("", "parts/rku.html"):
        assert (headers(page)["Content-Security-Policy"], headers(page)["Cache-Control"]) == (POLICY, "no-cache")
    wasm = headers(next(built_site.rglob("*.wasm")).relative_to(built_site).as_posix())
    assert (wasm["Cache-Control"], wasm["Content-Encoding"]) == (FOR_EVER, "gzip")
    with pytest.raises(HTTPError) as missing:
        headers("assets/not-uploaded-yet.js")
    assert "Cache-Control" not in missing.value.headers


def test_the_site_works_on_nginx_with_no_violation_of_the_policy(browser, on_nginx):
    with visiting(browser, on_nginx) as visitor:
        page = visitor.page
        page.add_init_script(REPORT_VIOLATIONS)
        visitor.open("manual/hosting.html")
        page.get_by_title("Switch to dark mode").click()
        page.get_by_role("combobox", name="Search").fill("rku 65")
        page.keyboard.press("Enter")
        sheet = Datasheet(visitor)
        assert sheet.sizing.fill(radial_load=8500, axial_load=0).outputs["safety_factor"] == pytest.approx(2)
        expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
        sheet.builder.press("Add to list")
        page.locator("#rw-toast").get_by_role("link", name="Open the list").click()
        parts = PartsList(page)
        assert parts.statuses() == ["pass"]
        assert b"RKU 65" in parts.csv()
        assert visitor.open("calculators/axis.html").form("axis").fill(stroke=1510).status == "pass"


def test_no_page_has_what_the_policy_forbids(built_site):
    inline = re.compile(r'<script(?![^>]*(?: src=|"application/json"))|<style|<[^<>]* (?:style|on[a-z]+)="')
    assert [page.name for page in built_site.rglob("*.html") if inline.search(page.read_text(encoding="utf-8"))] == []


def test_the_iis_recipe_is_xml_with_the_same_policy():
    assert ElementTree.fromstring(RECIPES["xml"]).find(".//customHeaders/add").get("value") == POLICY


def test_the_pages_work_whatever_type_the_runtime_is_given(visitor, server):
    server.faults["*/assets/runtime/*"] = Header("Content-Type", "text/html")
    server.headers["X-Content-Type-Options"] = "nosniff"
    assert visitor.open("calculators/roller.html").form("roller").status == "pass"


def test_every_asset_is_named_by_its_content_and_is_used(built_site):
    pages = "".join(page.read_text(encoding="utf-8") for page in built_site.glob("*.html"))
    for file in filter(lambda file: file.is_file(), built_site.glob("assets/**/*")):
        address = file.relative_to(built_site).as_posix()
        assert re.search(r"[./][0-9a-f]{8,}[./]", address)
        assert address in pages
        assert (
            file.suffix not in (".js", ".css") or "runtime" in address or b"sourceMappingURL" not in file.read_bytes()
        )


def test_after_an_update_a_cache_cannot_mix_two_builds(browser, built_site, tmp_path):
    catalogue = shutil.copytree(shipped_folder(), tmp_path / "catalogue")
    family = catalogue / "families/rku.json"
    family.write_bytes(family.read_bytes().replace(b'"dynamic_load": 48000', b'"dynamic_load": 49000'))
    host = shutil.copytree(built_site, tmp_path / "host")

    # Not a Visitor, whose watch on requests turns the browser's cache off.
    with serve(host) as server, browser.new_context() as context:
        server.headers["Cache-Control"] = FOR_EVER  # The worst host: pages too.
        context.set_default_timeout(PATIENCE_MS)
        page = context.new_page()
        form = Form(page.locator('form[data-calculator="roller"]'))

        def visit(address):
            page.goto("about:blank")
            page.goto(server.url + address)

        def rating_and_life():
            life = form.fill(radial_load=3000, axial_load=0).outputs["life"]
            cell = page.locator('tr[data-part="RKU 65"]:visible [data-key="dynamic_load"]')
            return "".join(cell.inner_text().split()), life

        visit("parts/rku.html#RKU-65")
        old = rating_and_life()
        build_site(host, catalogue)

        visit("parts/rku.html#RKU-65")
        assert rating_and_life() == old
        page.reload()
        assert rating_and_life() == ("49000", pytest.approx(old[1] * (49 / 48) ** (10 / 3)))

        # An old page, whose tables are no longer on the host or in the cache.
        (host / "parts/old.html").write_bytes((built_site / "parts/rku.html").read_bytes())
        context.new_cdp_session(page).send("Network.clearBrowserCache")
        visit("parts/old.html")
        expect(form.element.locator(".rw-engine")).to_contain_text("just been updated, reload", timeout=PATIENCE_MS)
