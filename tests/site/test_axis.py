"""The selection page, as a designer uses it."""

import pytest
from playwright.sync_api import expect

from calc_core.render.addresses import calculation_address
from support.machines import EXAMPLES


@pytest.fixture
def new_design(stay_on):
    visitor = stay_on("calculators/axis.html")
    form = visitor.form("axis").wait()
    form.press("Start again")
    return visitor.page, form.wait()


@pytest.fixture
def page_and_form(new_design):
    """A lift's guide alone, by a link that has no word of a drive."""
    page, form = new_design
    page.evaluate(
        "(hash) => { location.hash = hash; }", calculation_address("axis", EXAMPLES["Lift"]).partition("#")[2]
    )
    expect(form.field("stroke")).to_have_value("2000")
    return page, form.wait()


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
    shown = form.outputs
    ranked(form).first.get_by_role("link").first.click()
    page.wait_for_url("**/profile-rail.html#**")
    alone = running_python.form("profile-rail").outputs
    assert (alone["life"], alone["safety_factor"]) == (shown["life"], shown["safety_factor"])


def test_a_link_without_a_drive_gives_the_guide_alone_and_a_new_design_has_one(page_and_form):
    _, form = page_and_form
    assert (form.status, "motor" in form.outputs) == ("pass", False)
    expect(form.slot("others")).to_contain_text("Drive nuts:")
    form.press("Start again")
    assert (form.wait().status, {"choice", "drive", "motor"} <= form.outputs.keys()) == ("pass", True)


def test_a_drive_is_pinned_from_its_card_and_let_go_again(new_design):
    _, form = new_design
    first, cards = form.outputs["drive"], form.slot("selection").locator("[data-drive]")
    assert (cards.count(), len({round(card.bounding_box()["y"]) for card in cards.all()})) == (5, 1)
    pin = form.slot("selection").locator('[data-drive="belt"]').get_by_role("button")
    pin.press("Enter")
    assert form.wait().outputs["drive"].startswith("ELATECH")
    expect(form.slot("below")).to_contain_text("Belt tensioner")
    expect(pin).to_be_focused()
    pin.press("Enter")
    assert form.wait().outputs["drive"] == first


def test_another_makers_motor_is_pinned_from_the_table(new_design):
    _, form = new_design
    form.slot("others").get_by_text("The best of each family of motors").click()
    row = form.slot("others").locator('[data-key="other-motors"] [data-name]').last
    name = row.get_attribute("data-name")
    assert name != form.outputs["motor"]
    row.get_by_role("button").click()
    assert (form.wait().status, form.outputs["motor"]) == ("pass", name)


@pytest.mark.parametrize(("place", "calculator", "figure"), [(1, "screw", "peak_force"), (2, "motor", "rms_torque")])
def test_the_drive_and_the_motor_open_with_the_duty_filled_in(new_design, running_python, place, calculator, figure):
    page, form = new_design
    shown = form.fill(stroke=777).wait().outputs
    form.slot("outcome").locator(".rw-design a").nth(place).click()
    page.wait_for_url(f"**/{calculator}.html#**")
    alone = running_python.form(calculator)
    assert (alone.status, alone.outputs[figure]) == ("pass", shown[figure])


def test_the_whole_axis_goes_on_the_parts_list_in_one_press(new_design):
    page, form = new_design
    count = form.slot("below").locator(".rw-codes li").count()
    form.slot("below").get_by_role("button", name="Add to list").click()
    expect(page.get_by_text(f"Added {count} lines.")).to_be_visible()
    assert count >= 5  # Rails, screw, two supports and motor.
    page.evaluate("localStorage.clear()")
