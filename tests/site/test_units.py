"""The switch between metric and inch changes what is shown, and never a value."""

import pytest
from playwright.sync_api import expect

from support.form import plain

POUND_FORCE = 0.45359237 * 9.80665  # N

BLOCK_STORAGE = """
for (const name of ["localStorage", "sessionStorage"]) {
    Object.defineProperty(window, name, { get() { throw new DOMException("Access is denied", "SecurityError"); } });
}
"""


def test_switching_never_alters_a_value(visitor):
    form = visitor.open("calculators/carriage.html").form("carriage")
    form.fill({"wheelbase": "15 3/4 in", "track": "0,3 m", "masses[0].x": "−1e2", "temperature": "20", "speed": "1/3"})
    texts, outputs = form.texts(), form.outputs
    for _ in range(2):
        visitor.set_units("inch")
        assert form.outputs == outputs
        assert [form.text(name) for name in ("wheelbase", "track", "temperature")] == ["15 3/4", "0,3 m", "20 °C"]
        assert form.echo("temperature") == "= 68 °F"
        assert form.shown("contact_distance") == "9.252 in"  # 300 mm less the roller's 65 mm
        visitor.set_units("metric")
        assert (form.texts(), form.outputs) == (texts, outputs)
        assert form.shown("contact_distance") == "235 mm"


def test_a_bare_number_is_in_the_unit_on_show_and_its_link_means_the_same_in_metric(visitor, sheet, new_visitor):
    visitor.open("parts/gu.html").set_units("inch")
    assert sheet.code == "GU 28 MT 960 SB"
    sheet.builder.fill({"options.length": "40"})
    assert sheet.code == "GU 28 MT 1016 SB"
    sheet.sizing.fill(radial_load="500")
    assert sheet.sizing.outputs["radial_load"] == pytest.approx(500 * POUND_FORCE)
    assert sheet.sizing.shown("radial_load") == "500 lbf"

    reopened = new_visitor().open(visitor.address_with("radial_load=500")).form("roller")
    assert reopened.text("radial_load") == "500 lbf"
    assert reopened.outputs == sheet.sizing.outputs


@pytest.mark.usefixtures("held_python")
def test_a_metric_link_means_the_same_in_inch(visitor):
    visitor.open("calculators/roller.html").set_units("inch")
    visitor.jump("#roller.roller=RKU+65&roller.radial_load=500&v=1")
    assert visitor.form("roller").text("radial_load") == "500 N"


@pytest.mark.usefixtures("held_python")
@pytest.mark.parametrize("blocked", [False, True], ids=["with storage", "storage blocked"])
def test_the_choice_lasts_across_pages(visitor, sheet, blocked):
    if blocked:
        visitor.page.add_init_script(BLOCK_STORAGE)
    visitor.open("parts/gu.html")
    assert plain(sheet.cell("GU 35 M", "S").inner_text()) == "35"
    visitor.set_units("inch")
    assert plain(sheet.cell("GU 35 M", "S").inner_text()) == "1.378"

    visitor.page.locator(".rw-matrix").get_by_role("link", name="RKU 55", exact=True).click()
    visitor.page.wait_for_url("**/rku.html#*")
    assert plain(sheet.cell("RKU 55", "dynamic_load").inner_text()) == f"{42_000 / POUND_FORCE:.0f}"
    expect(sheet.tables.locator('[data-filter="dynamic_load"]')).to_contain_text("lbf")
    expect(sheet.tables.get_by_role("button", name="inch", exact=True)).to_have_attribute("aria-pressed", "true")
    assert "life" in sheet.sizing.outputs_now()  # The example's result still belongs to the fields.


@pytest.mark.usefixtures("held_python")
def test_a_page_brought_back_from_memory_takes_up_the_choice_made_since(visitor):
    form = visitor.open("calculators/roller.html").form("roller")
    with visitor.page.context.new_page() as other:
        other.goto(visitor.root + "parts/sag.html")
        other.locator('[data-set-units="inch"]').first.click()
    visitor.page.wait_for_function("localStorage.getItem('raceway.units') === 'inch'")
    # An automated browser keeps no pages in memory, so the event is raised here.
    visitor.page.evaluate("dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))")
    assert form.text("radial_load") == "3000 N"
