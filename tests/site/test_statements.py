"""What stands beside a verdict, on screen and on paper, and typed ratings that stay with their part."""

from io import BytesIO

import pytest
from pypdf import PdfReader

from support.form import plain

TYPED = {"rated_thrust": "400", "idling_torque": "0.03"}
EMPTY = dict.fromkeys(TYPED, "")
UNCOVERED = """(element) => {
    const { left, right, top, bottom } = element.getBoundingClientRect();
    return [top + 2, bottom - 2].every((y) => element.contains(document.elementFromPoint((left + right) / 2, y)));
}"""


def statement(form, kind):
    return form.wait().slot("outcome").locator(f'[data-kind="{kind}"]')


def typed(form):
    return {name: form.text(name) for name in TYPED}


@pytest.fixture
def nut(visitor):
    form = visitor.open("parts/rs.html").form("drive-nut")
    return form.fill(nut="RS4-20-4", mass=60, **TYPED)


@pytest.mark.usefixtures("running_python")
@pytest.mark.parametrize("how", ["list", "table"])
def test_a_typed_rating_stays_with_its_part(visitor, nut, how):
    def choose(name):
        if how == "list":
            nut.fill(nut=name)
        else:
            visitor.page.locator(f'tr[data-part="{name}"] a').first.click()

    assert nut.status == "pass"
    assert "RS4-20-4: rated thrust 400 N" in plain(statement(nut, "entered").inner_text())
    choose("RS3-10-4")
    assert (nut.status, typed(nut), nut.text("mass")) == ("incomplete", EMPTY, "60")
    assert statement(nut, "entered").count() == 0
    assert "RS4-20-4 are kept" in nut.element.locator(".rw-notice").inner_text()
    assert "rated_thrust" not in visitor.address_with("RS3-10-4")
    nut.fill(rated_thrust=100)
    choose("RS4-20-4")
    assert (nut.status, typed(nut)) == ("pass", TYPED)
    choose("RS3-10-4")
    assert (nut.status, nut.text("rated_thrust")) == ("fail", "100")


def test_typed_ratings_last_through_a_reload_and_a_change_of_units_until_start_again(visitor, nut):
    nut.fill(nut="RS3-10-4")
    visitor.address_with("RS3-10-4")
    visitor.page.reload()
    visitor.set_units("inch")
    assert nut.fill(nut="RS4-20-4").outputs["available_thrust"] == pytest.approx(400)
    nut.press("Start again")
    assert typed(nut.fill(nut="RS3-10-4").fill(nut="RS4-20-4")) == EMPTY


@pytest.mark.usefixtures("running_python")
def test_a_link_brings_its_own_figures_and_no_others(visitor, nut):
    link = visitor.address_with("0.03")
    nut.fill(rated_thrust=250, nut="RS3-10-4")
    visitor.address_with("RS3-10-4")
    visitor.jump("#" + link.partition("#")[2])
    assert (nut.text("nut"), typed(nut)) == ("RS4-20-4", TYPED)


@pytest.mark.parametrize(
    ("calculator", "chooser", "other", "field"),
    [
        ("carriage", "roller", "RKU 115", "ratings.radial_limit"),
        ("slide", "bearing", "LM 8", "ratings.dynamic_load"),
        ("slide", "shaft", "HG stainless", "hardness"),
        ("shaft", "shaft", "Rino Cf53", "max_stress"),
    ],
)
def test_every_kind_of_part_keeps_its_own_figures(visitor, held_python, calculator, chooser, other, field):
    form = visitor.open(f"calculators/{calculator}.html").form(calculator).fill({field: "61"})
    first = form.text(chooser)
    assert [form.fill({chooser: part}).text(field) for part in (other, first)] == ["", "61"]


@pytest.mark.parametrize("size", [(1366, 650), (375, 700)])
def test_a_safety_note_is_in_view_whenever_the_verdict_is(new_visitor, size):
    visitor = new_visitor(viewport=dict(zip(("width", "height"), size, strict=True)))
    form = visitor.open("parts/rs.html").form("drive-nut").fill(incline=90)
    safety = statement(form, "safety")
    assert "The load can fall" in form.slot("summary").text_content()
    form.element.locator(".rw-verdict").evaluate("(verdict) => verdict.scrollIntoView({ block: 'center' })")
    assert "The load can fall" in safety.inner_text()
    assert safety.evaluate(UNCOVERED)


@pytest.mark.usefixtures("running_python")
def test_the_reports_first_page_has_the_statements_however_long_the_inputs(visitor):
    form = visitor.open("calculators/axis.html").form("axis")
    form.element.locator('[data-rows="masses"] [data-add-row]').evaluate(
        """(add) => {
            for (let n = 0; n < 70; n++) add.click();
            for (const field of add.form.querySelectorAll('[name$=".mass"]')) field.value ||= "1";
        }"""
    )
    form.fill(required_years="").wait()
    first, *others = (plain(page.extract_text()) for page in PdfReader(BytesIO(visitor.page.pdf())).pages)
    assert all(words in first for words in ("Pass", "The load can fall", "Assumed", "no required life"))
    assert not any("no required life" in page for page in others)


@pytest.mark.usefixtures("running_python")
def test_when_nothing_passes_the_advice_leads_to_the_field_and_makes_the_change(visitor):
    form = visitor.open("calculators/axis.html").form("axis").fill(drive="none", temperature=130)
    form.field("temperature").locator("xpath=ancestor::details/summary").click()
    assert form.status != "pass"
    form.element.locator(".rw-checks").get_by_role("button", name="Go to the field").first.click()
    assert visitor.page.evaluate("document.activeElement.name") == "temperature"
    form.press("Make this change")
    assert (form.text("temperature"), form.status) == ("120", "pass")
    assert "Rail screw" in form.element.locator(".rw-to-source").inner_text()
