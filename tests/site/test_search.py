"""The search box: parts in any spelling, order codes, words, and working it by keyboard."""

import json
from urllib.parse import unquote

import pytest
from playwright.sync_api import expect

from calc_core.catalogue.codes.grammar import TYPE, grammar_of
from calc_core.loading import shipped_catalogue
from calc_core.render.addresses import part_address
from support.server import Hold, Status, serve
from support.visitor import visiting

QUIET_PAGE = "handbook/sources.html"  # It has no form, so Python does not start.
INDEX = "*/search-index.*.js"
FORMS = [(part, name) for part in shipped_catalogue().parts() for name in grammar_of(part).forms(part).values()]


class Search:
    def __init__(self, visitor):
        self.visitor = visitor
        self.box = visitor.page.get_by_role("combobox", name="Search")
        self.options = visitor.page.get_by_role("listbox", name="Search results").get_by_role("option")
        self.report = visitor.page.get_by_role("search").get_by_role("status")

    def hits(self, query):
        """The address of each hit, from the top of the site."""
        return self.each([query])[query]

    def each(self, queries):
        self.box.fill("")
        expect(self.report).to_contain_text("Type a part")
        found = self.box.evaluate(
            """async (box, queries) => {
                const found = [];
                for (box.value of queries) {
                    box.dispatchEvent(new Event("input"));
                    await null;
                    found.push([...document.querySelectorAll("#rw-hits a")].map((hit) => hit.href));
                }
                return found;
            }""",
            queries,
        )
        addresses = ([hit.removeprefix(self.visitor.root) for hit in hits] for hits in found)
        return dict(zip(queries, addresses, strict=True))

    def assert_first(self, wanted):
        firsts = {query: next(iter(hits), None) for query, hits in self.each(list(wanted)).items()}
        assert firsts == wanted


@pytest.fixture(scope="module")
def _searcher(browser, built_site):
    """Not the tab of `stay_on`, whose later pages the list of hits would cover."""
    with serve(built_site, "/a shop/catalogue/") as server, visiting(browser, server.url) as visitor:
        yield visitor.open(QUIET_PAGE)


@pytest.fixture
def search(_searcher):
    yield Search(_searcher)
    _searcher.assert_no_faults()


@pytest.fixture
def fresh(visitor, held_python):
    return Search(visitor.open(QUIET_PAGE))


def test_every_part_is_found_first_in_all_three_spellings(search):
    search.assert_first(
        {
            spelling: part_address(part.family.id, name)
            for part, name in FORMS
            for spelling in (name, name.replace(" ", "").replace("-", ""), name.lower().replace(" ", "-"))
        }
    )


def test_every_part_is_found_first_by_its_full_code_and_with_any_one_option(search):
    wanted, tried = {}, set()
    for part in shipped_catalogue().parts():
        grammar = grammar_of(part)
        usual = grammar.usual_values(part)
        options = [
            {name: text}
            for name, segment in grammar.segments.items()
            for text in segment.offered
            if not segment.names_part and segment.allows(text, part) and (part.family, name, text) not in tried
        ]
        if len(part.family.parts) > 20:  # In a long table, each option is tried on the first part that has it.
            tried |= {(part.family, *pair) for option in options for pair in option.items()}
        for option in ({}, *options):
            values = usual | option
            code, name = grammar.write(values), grammar.forms(part).get(values[TYPE], part.designation)
            wanted[code] = wanted[code.replace(" ", "").lower()] = part_address(part.family.id, name)
    search.assert_first(wanted)


@pytest.mark.parametrize(
    ("code", "page"),
    [
        ("GC40EESW", "parts/gc.html#GC-40"),
        ("rkur65nx", "parts/rku.html#RKUR-65"),
        ("GU 35 MT 960 SB NW", "parts/gu.html#GU-35-MT"),
        ("RS4-35-4R17.5", "parts/rs.html#RS4-35-4"),
        ("LM20UU", "parts/lm.html#LM-20"),
        ("133-16-L36", "parts/nook-slides.html#Series-133"),
        ("NSB-12", "parts/nsb.html"),
        ("RKU 650", "parts/rku.html"),
        ("FSH 62 MT 1500 SB NW RR", "parts/steel-rails.html"),
        ("FWS 40 / 2000 NF NX", "parts/aluminium-rails.html"),
    ],
)
def test_a_code_gives_its_page_and_then_the_decoder(search, code, page):
    first, second, *_ = search.hits(code)
    assert first == page
    assert second.startswith("calculators/order-code.html#order-code.code=")


@pytest.mark.parametrize(
    ("query", "start"),
    [
        ("RKU", "parts/rku.html"),
        ("rku 6", "parts/rku.html#RKU-65"),
        ("NAID", "handbook/products.html#"),
        ("fkx 52", "handbook/products.html#"),
        ("T4 PFV 3518 250", "handbook/products.html#"),
        ("NW", "handbook/suffixes.html#"),
        ("preload", "handbook/rollers.html#setting-the-preload"),
        ("how to set the preload", "handbook/rollers.html#setting-the-preload"),
        ("critical speed", "handbook/shaft-method.html#critical-speed"),
        ("cam followers", "parts/"),
    ],
)
def test_prefixes_index_entries_and_words_are_found(search, query, start):
    assert search.hits(query)[0].startswith(start)


def test_a_name_that_two_makers_use_offers_both(search):
    pages = {hit.partition("#")[0] for hit in search.hits("LM 30")}
    assert pages >= {"parts/lm.html", "parts/aluminium-rails.html"}


@pytest.mark.parametrize("query", ["zzzzz", "((*\\", "hasOwnProperty", "constructor", "🔩"])
def test_no_match_is_said(search, query):
    assert search.hits(query) == []
    expect(search.report).to_have_text("Nothing matches.")


def test_a_name_that_javascript_reserves_is_a_word_like_any_other(search):
    assert search.hits("__proto__") == search.hits("proto")


def test_every_hit_leads_to_a_place_that_exists(built_site):
    script = next(built_site.glob("assets/js/search-index.*.js")).read_text()
    index = json.loads(script.partition("=")[2].rstrip(";\n"))
    for hit in (*index["names"], *index["sections"]):
        page, _, anchor = hit["address"].partition("#")
        html = (built_site / page).read_text(encoding="utf-8")
        assert not anchor or f'id="{unquote(anchor)}"' in html, hit["address"]


def test_the_index_loads_only_when_search_is_used_and_python_not_at_all(fresh, server):
    fresh.visitor.page.wait_for_load_state("networkidle")
    assert not [path for path in server.requests if "/search-index." in path or "/workers/" in path]
    assert fresh.hits("RKU 55")
    assert len([path for path in server.requests if "/search-index." in path]) == 1
    assert not [path for path in server.requests if path.endswith(".wasm")]


def test_enter_opens_the_first_hit_with_its_part_chosen_even_before_the_index_is_there(fresh, server, sheet):
    server.faults[INDEX] = hold = Hold()
    fresh.visitor.page.keyboard.press("/")
    fresh.visitor.page.keyboard.type("rkur65nx\n")
    expect(fresh.report).to_contain_text("Loading")
    hold.release()
    expect(sheet.tables.locator(".rw-chosen").first).to_have_text("RKUR 65")

    fresh.box.fill("RKU 95")
    fresh.box.press("Enter")
    expect(sheet.tables.locator(".rw-chosen").first).to_have_text("RKU 95")
    expect(fresh.options.first).not_to_be_in_viewport()


def test_arrows_move_through_the_hits_and_the_decoder_gets_the_code(visitor):
    search = Search(visitor.open(QUIET_PAGE))
    search.hits("gc40eesw")
    expect(search.box).to_have_attribute("aria-expanded", "true")
    search.box.press("Escape")
    expect(search.box).to_have_attribute("aria-expanded", "false")
    for key in ("ArrowDown", "ArrowUp", "ArrowDown", "ArrowDown"):
        search.box.press(key)
    chosen = visitor.page.locator(f"#{search.box.get_attribute('aria-activedescendant')}[aria-selected=true]")
    expect(chosen).to_contain_text("Explain this code")
    search.box.press("Enter")
    assert visitor.form("order-code").outputs["code"] == "GC40EESW"


def test_it_works_on_a_phone(new_visitor, held_python):
    visitor = new_visitor(viewport={"width": 375, "height": 740}, has_touch=True).open(QUIET_PAGE)
    visitor.page.locator('.md-header__button[for="__search"]').tap()
    visitor.page.keyboard.type("pk62c")
    Search(visitor).options.first.tap()
    visitor.page.wait_for_url("**/parts/pk.html#PK-62-C", wait_until="commit")


def test_typed_text_and_indexed_text_stay_text(fresh):
    markup = "<b>bold</b>"
    name = {"title": markup, "place": markup, "text": markup, "address": "index.html", "kind": "part", "keys": ["Q 1"]}
    name["coded"] = True
    script = f"globalThis.racewaySearchIndex = {json.dumps({'names': [name], 'sections': []})}"
    fresh.visitor.page.route("**/search-index.*.js", lambda route: route.fulfill(body=script))
    fresh.hits(f"Q 1 {markup}")
    expect(fresh.options).to_contain_text([markup, markup])
    assert fresh.options.locator("b").count() == 0


def test_a_missing_index_is_reported_and_can_be_tried_again(fresh, server):
    fresh.visitor.tolerate("404")
    server.faults[INDEX] = Status(404)
    fresh.box.fill("zzzzz")
    expect(fresh.report).to_contain_text("did not load")
    del server.faults[INDEX]
    fresh.box.press("Enter")
    expect(fresh.report).to_have_text("Nothing matches.")
