"""What a form says about each thing that is typed into it."""

import pytest
from playwright.sync_api import expect

MARKUP = "<img src=x onerror=alert(1)>\"'&lt;"


@pytest.fixture
def form(stay_on):
    return stay_on("calculators/roller.html").form("roller").enter({"roller": "PK 110 C", "radial_load": 1000})


@pytest.mark.parametrize(
    ("name", "typed", "understood"),
    [
        ("radial_load", "2.5kN", "= 2500 N"),
        ("radial_load", "1.800,5", "= 1800.5 N"),
        ("radial_load", "200 lbs", "= 889.6443 N"),
        ("speed", "30 m/min", "= 0.5 m/s"),
        ("stroke", '1-1/2"', "= 38.1 mm"),
    ],
)
def test_the_value_as_understood_stands_beside_the_text(form, name, typed, understood):
    assert form.fill({name: typed}).echo(name) == understood
    assert form.text(name) == typed


def test_a_point_that_could_mean_thousands_draws_a_caution(form):
    assert form.fill(radial_load="1.800").outputs["radial_load"] == 1.8
    assert "For thousands type 1800" in form.echo("radial_load")


@pytest.mark.parametrize(
    ("typed", "words"),
    [("1,800", "1800 or 1.8"), ("12 mm", "needs a force"), ("-5", "negative"), ("nan", "not a number"), ("", "needed")],
)
def test_an_error_stands_at_its_field_and_the_text_is_kept(form, typed, words):
    form.fill(radial_load=typed)
    assert list(form.errors) == ["radial_load"]
    assert words in form.errors["radial_load"]
    assert (form.status, form.outputs, form.text("radial_load")) == ("invalid", {}, typed)
    expect(form.field("radial_load")).to_have_attribute("aria-invalid", "true")
    expect(form.field("radial_load")).to_be_focused()

    form.fill(radial_load="1800")
    assert (form.status, form.errors) == ("pass", {})
    expect(form.field("radial_load")).to_have_attribute("aria-invalid", "false")


def test_an_error_in_the_result_leads_to_its_field_even_in_a_closed_section(form):
    form.fill(stroke="far").wait()
    form.element.locator('details:has([name="stroke"]) > summary').click()
    form.slot("outcome").get_by_role("button", name="is not a number").click()
    expect(form.field("stroke")).to_be_focused()


def test_a_missing_figure_is_asked_for(form):
    form.fill(roller="PFV 3518", radial_load="500", axial_load="100")
    assert form.status == "incomplete"
    form.slot("outcome").locator('[data-go-to="ratings.axial_limit"]').click()
    expect(form.field("ratings.axial_limit")).to_be_focused()


def test_enter_does_not_leave_the_page(form):
    form.fill(radial_load="2000").field("radial_load").press("Enter")
    assert form.outputs["radial_load"] == 2000
    assert "?" not in form.element.page.url


def test_typed_markup_stays_text(form):
    form.fill(radial_load=MARKUP)
    assert MARKUP in form.errors["radial_load"]
    expect(form.slot("outcome")).to_contain_text(MARKUP)
    expect(form.element.locator("img")).to_have_count(0)


@pytest.mark.usefixtures("running_python")
def test_markup_in_a_name_or_a_link_stays_text(visitor):
    form = visitor.open("calculators/carriage.html").form("carriage").fill({"masses[0].name": MARKUP}).wait()
    expect(form.slot("working")).to_contain_text(MARKUP)
    visitor.jump("#carriage.roller=<img src=x>&v=1")
    assert "<IMG SRC=X>" in form.errors["roller"].upper()
    visitor.jump("#carriage.<img src%3Dx>=1&v=1")
    expect(visitor.alert).to_contain_text("<img src=x>")
    expect(visitor.page.locator(".md-content img")).to_have_count(0)
