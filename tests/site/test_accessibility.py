"""axe on every kind of page, and the keyboard."""

import re
from pathlib import Path

import pytest
from playwright.sync_api import expect

from support.parts_list import PartsList

AXE = Path(__file__).parents[2] / "node_modules" / "axe-core" / "axe.min.js"
KINDS = [
    "parts/rku.html#roller.roller=RKU+55&roller.radial_load=1,800&v=1",
    "index.html",
    "parts/gu.html",
    "parts/rs.html",
    "parts/steel-rails.html",
    "calculators/axis.html",
    "calculators/slide.html#slide.wheelbase=9&slide.track=90&slide.bearing=LM+5&slide.masses[0].mass=900&v=1",
    "calculators/order-code.html#order-code.code=RKU+66&v=1",
    "parts-list.html#list.0.code=rku65&list.0.quantity=4&list.1.code=RKU+66&list.2.code=FS+62+MT&list.2.quantity=1&v=1",
    "handbook/roller-method.html",
    "handbook/products.html",
    "manual/command-line.html",
    "manual/open-data.html",
]
FIND = """async () => {
    // A working that is not laid out yet would be measured against the footer.
    for (const slot of document.querySelectorAll(".rw-working > [data-slot]")) slot.style.contentVisibility = "visible";
    // Contrast is by far the slowest rule, and the working is the same few styles many times over.
    const exclude = [".rw-step:nth-child(n+8)", "tbody > tr:nth-child(n+6)", "math"];
    const { violations } = await axe.run({ exclude }, { resultTypes: ["violations"] });
    return violations
        .filter(({ impact }) => impact === "serious" || impact === "critical")
        .map(({ id, nodes }) => `${location.pathname} ${id}: ${nodes.slice(0, 3).map(({ html }) => html)}`);
}"""


@pytest.mark.parametrize(("scheme", "width"), [("light", 1400), ("dark", 375)])
def test_axe_finds_nothing_serious(new_visitor, scheme, width):
    visitor = new_visitor(color_scheme=scheme, viewport={"width": width, "height": 900})
    page = visitor.open("calculators/roller.html").page
    visitor.form("roller").wait()
    page.evaluate(AXE.read_text("utf-8"))
    found = []
    for address in KINDS:
        visitor.follow(address)
        expect(page.locator("[data-stale], [data-partial], [data-checking]")).to_have_count(0)
        page.evaluate("document.querySelectorAll('.rw-inputs details').forEach((fold) => (fold.open = true))")
        found += page.evaluate(FIND)
    page.keyboard.press("/")
    page.keyboard.type("rku 6")
    expect(page.get_by_role("option").first).to_be_attached()
    page.wait_for_function("document.getAnimations().length === 0")
    assert [*found, *page.evaluate(FIND)] == []


def tab_to(page, target):
    for _ in range(250):
        page.keyboard.press("Tab")
        if target.evaluate("(element) => element === document.activeElement"):
            return
    pytest.fail(f"Tab never reaches {target}")


def test_from_a_table_to_the_csv_by_keyboard_with_the_result_announced(visitor):
    page = visitor.open("parts/rku.html").page
    form = visitor.form("roller").wait()
    tab_to(page, page.locator("#RKU-75"))
    page.keyboard.press("Enter")
    tab_to(page, visitor.form("order-code").wait().element.get_by_role("button", name="Add to list"))
    page.keyboard.press("Enter")
    expect(page.get_by_role("status").filter(has_text="Added 1 × RKU 75")).to_be_attached()
    tab_to(page, form.field("radial_load"))
    page.keyboard.type("90 kN")
    expect(form.element.get_by_role("status").filter(has_text="Fail")).to_contain_text("Safety factor 0.")
    page.keyboard.type("x")
    expect(form.field("radial_load")).to_have_accessible_description(re.compile("“kNx” is not a unit"))
    tab_to(page, page.locator(".md-header .rw-to-list"))
    page.keyboard.press("Enter")
    assert PartsList(page).statuses() == ["pass"]
    tab_to(page, page.get_by_role("button", name="Save CSV"))
    with page.expect_download() as download:
        page.keyboard.press("Enter")
    assert b"RKU 75" in Path(download.value.path()).read_bytes()


def test_the_colour_scheme_and_the_menu_of_a_phone_work_by_keyboard(new_visitor):
    page = new_visitor(viewport={"width": 375, "height": 800}).open("index.html").page
    tab_to(page, page.get_by_role("button", name="Menu"))
    page.keyboard.press("Enter")
    expect(page.locator(".md-nav--primary").get_by_role("link", name="Parts list", exact=True)).to_be_in_viewport()
    page.keyboard.press("Escape")
    tab_to(page, page.locator('[name="__palette"]').first)
    page.keyboard.press("ArrowRight")
    expect(page.locator("body")).to_have_attribute("data-md-color-scheme", "slate")
