"""The selection page, as a designer uses it."""

import pytest
from playwright.sync_api import expect


@pytest.fixture
def page_and_form(stay_on):
    visitor = stay_on("calculators/axis.html")
    form = visitor.form("axis").wait()
    form.press("Start again")
    return visitor.page, form.wait()


def ranked(form):
    return form.wait().slot("selection").locator('[aria-label="Systems that pass"] [data-name]')


def test_an_example_replaces_the_inputs_and_back_restores_them(page_and_form):
    page, form = page_and_form
    form.fill(stroke=1234).wait()
    page.wait_for_url("**stroke=1234**")
    page.get_by_role("link", name="Gantry").click()
    expect(form.field("stroke")).to_have_value("6000")
    assert (form.status, form.rows("masses").count()) == ("pass", 2)
    page.go_back()
    expect(form.field("stroke")).to_have_value("1234")


def test_choosing_and_ranking_keep_the_keyboards_place(page_and_form):
    _, form = page_and_form
    form.element.get_by_role("button", name="Choose RKU 75", exact=True).press("Enter")
    assert form.outputs["choice"] == "RKU 75"
    assert form.outputs["safety_factor"] == pytest.approx(10200 / (300 * 10.80665 * 350 / 800))
    expect(form.element.get_by_role("button", name="Choose RKU 75", exact=True)).to_be_focused()
    expect(form.slot("outcome")).to_contain_text("2 × RKUR 75")
    form.press("Smallest first")
    expect(ranked(form).first).to_contain_text("24\u00a0mm")


def test_the_best_of_each_technology_stands_side_by_side_and_can_be_chosen(page_and_form):
    _, form = page_and_form
    cards = form.slot("selection").locator("[data-technology]")
    expect(cards.locator("> strong")).to_have_text(["Profile rails", "Guide rollers", "Cam followers", "Round shafts"])
    assert len({round(card.bounding_box()["y"]) for card in cards.all()}) == 1
    expect(cards.first.get_by_label("Bad here")).to_contain_text("machined seats")
    cards.nth(1).get_by_role("button").click()
    assert form.wait().outputs["choice"] == "RKU 75"


def test_up_to_four_are_compared(page_and_form):
    _, form = page_and_form
    names = ranked(form).evaluate_all("(rows) => rows.map((row) => row.dataset.name)")
    for name in names[:4]:
        form.wait().press(f"Compare {name}")
    expect(form.wait().element.locator(".rw-compared tr").first.locator("td")).to_have_text(names[:4])
    expect(form.element.get_by_role("button", name=f"Compare {names[4]}", exact=True)).to_be_disabled()


def test_one_that_fails_shows_its_check_and_the_fold_stays_open(page_and_form):
    _, form = page_and_form
    form.slot("others").get_by_text("Ruled out (").click()
    row = form.fill(required_years=11).wait().slot("others").locator('[data-name="RKU 55"]')
    expect(row).to_be_visible()
    expect(row).to_contain_text("must be at least 11\u00a0years")


def test_when_nothing_passes_it_says_what_would(page_and_form):
    _, form = page_and_form
    assert form.fill({"masses[0].mass": "400 t"}).status == "fail"
    expect(form.slot("outcome")).to_contain_text("The least change that helps is")
    expect(form.slot("outcome")).to_contain_text("masses of at most")


def test_a_row_opens_in_its_own_calculator_with_the_same_figures(page_and_form, running_python):
    page, form = page_and_form
    # A page's first result comes from the build's Python, whose last digits may differ from the browser's.
    form.fill(stroke=1234).wait().press("Start again")
    shown = form.outputs
    ranked(form).first.get_by_role("link").first.click()
    page.wait_for_url("**/profile-rail.html#**")
    alone = running_python.form("profile-rail").outputs
    assert (alone["life"], alone["safety_factor"]) == (shown["life"], shown["safety_factor"])
