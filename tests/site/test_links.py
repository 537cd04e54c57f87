"""The address holds the inputs, and a link opens the calculation again or says why it cannot."""

import random

import pytest
from playwright.sync_api import expect

from calc_core.render.addresses import calculation_address
from support.datasheet import Datasheet

ROLLER = "calculators/roller.html"
WHOLE = "carriage.roller=RKU+75&carriage.wheelbase=500&carriage.track=350"


def test_the_address_reopens_a_calculation_for_someone_else(visitor, new_visitor):
    form = visitor.open("calculators/carriage.html").form("carriage")
    form.remove_row("masses", 0)
    form.add_row("forces")
    form.fill({"forces[1].fz": "−1,5 kN", "forces[1].name": "A&B = 50% + #1 ½", "viton_seals": True, "track": '12"'})
    address = visitor.address_with("track=12")
    form.press("Copy link")
    expect(form.element.get_by_role("button", name="Copied")).to_be_visible()
    assert visitor.clipboard() == address

    reopened = new_visitor().open(address).form("carriage")
    assert reopened.texts() == form.texts()
    assert reopened.outputs == form.outputs
    assert reopened.outputs["contact_distance"] == pytest.approx(12 * 25.4 - 65)
    expect(reopened.field("viton_seals")).to_be_visible()


@pytest.mark.usefixtures("held_python")
def test_a_datasheets_address_holds_its_part_and_both_forms(visitor, sheet):
    visitor.open("parts/gu.html")
    sheet.choose("GU 35 M")
    sheet.builder.fill({"options.length": "2040", "options.coating": "NW"})
    sheet.sizing.fill(roller="FKU 75", radial_load="4321")
    before = sheet.builder.texts(), sheet.sizing.texts()
    visitor.open(visitor.address_with("4321"))
    assert (sheet.builder.texts(), sheet.sizing.texts()) == before
    assert sheet.marked() == ["GU 35 M"]


@pytest.mark.usefixtures("held_python")
def test_a_link_gives_the_same_page_whatever_was_typed_before(visitor, sheet, new_visitor):
    visitor.open("parts/gu.html")
    link = "#part=GU+35+M&roller.roller=RKU+75&roller.radial_load=500&v=1"
    sheet.builder.fill({"options.length": "2040"})
    visitor.jump(link)
    fresh = Datasheet(new_visitor().open("parts/gu.html" + link))
    assert (sheet.builder.texts(), sheet.sizing.texts()) == (fresh.builder.texts(), fresh.sizing.texts())


@pytest.mark.usefixtures("held_python")
def test_a_link_written_by_the_core_opens(visitor):
    inputs = {"roller": "RKU 75", "wheelbase": 1.125, "forces": [{"fx": -3.0}, {"z": "3/4 in"}], "stainless": True}
    texts = visitor.open(calculation_address("carriage", inputs)).form("carriage").texts()
    assert [texts[name] for name in ("wheelbase", "forces[0].fx", "forces[1].z")] == ["1.1250", "-3", "3/4 in"]
    assert (texts["stainless"], texts["track"], "masses[0].mass" in texts) == ("true", "", False)


@pytest.mark.parametrize(
    ("fragment", "words"),
    [
        (WHOLE, "cut short"),
        (WHOLE + "&v", "cut short"),
        (WHOLE + "&v=", "cut short"),
        (WHOLE + "&v=1).", "damaged"),
        ("carriage.rol", "cut short"),
        ("%E2%8", "cut short"),
        (WHOLE + "&v=2", "newer version"),
        (WHOLE + "&carriage.weight=5&v=1", "no input “weight”"),
        (WHOLE + "&carriage.track=400&v=1", "given twice"),
        (WHOLE + "&carriage.stainless=perhaps&v=1", "true or false"),
        (WHOLE + "&carriage.forces[200].fx=1&v=1", "at most 200"),
        (WHOLE + "&carriage.forces[1000000].fx=1&v=1", "at most 200"),
        (WHOLE + "&carriage.forces[01].fx=1&v=1", "no input"),
        (WHOLE + "&roller.radial_load=1&v=1", "no form “roller”"),
        (WHOLE + "&part=RKU+75&v=1", "no part “RKU 75”"),
        pytest.param(WHOLE + "0" * 200_000 + "&v=1", "more than", id="too long"),
    ],
    ids=lambda text: text.removeprefix(WHOLE),
)
def test_a_bad_link_gets_a_message_and_changes_nothing(stay_on, fragment, words):
    visitor = stay_on("calculators/carriage.html")
    form = visitor.form("carriage")
    visitor.jump("#carriage.roller=RKU+55&carriage.wheelbase=200&carriage.track=150&carriage.forces[0].fz=40&v=1")
    expect(visitor.alert).to_be_hidden()
    before = form.texts(), form.outputs
    visitor.jump("#" + fragment)
    assert words in visitor.alert.inner_text()
    expect(visitor.alert).to_be_in_viewport()
    assert (form.texts(), form.outputs) == before


@pytest.mark.usefixtures("held_python")
@pytest.mark.parametrize("fragment", ["#RKU-60", "#part=RKU+65&roller.radial_load=30"])
def test_a_datasheet_opened_by_a_bad_link_says_so(visitor, sheet, fragment):
    visitor.open("parts/rku.html" + fragment)
    assert "This link cannot be opened" in visitor.alert.inner_text()
    expect(visitor.alert).to_be_in_viewport()
    assert sheet.marked() == ["RKU 55"]


@pytest.mark.usefixtures("held_python")
def test_a_jump_within_the_page_leaves_the_inputs_in_the_address(visitor, sheet):
    visitor.open("parts/rku.html")
    sheet.sizing.fill(radial_load="4321")
    visitor.jump("#about")
    visitor.address_with("radial_load=4321")
    expect(visitor.page.locator("#about")).to_be_in_viewport()
    expect(visitor.alert).to_be_hidden()


@pytest.mark.usefixtures("held_python")
def test_a_link_opened_straight_after_typing_is_not_overwritten(visitor):
    form = visitor.open(ROLLER).form("roller")
    # Typing leaves a write of the address waiting. Let it fall due between the jump and the jump's event.
    form.field("radial_load").evaluate(
        """async (field) => {
            const waiting = [];
            window.setTimeout = (action) => waiting.push(action);
            for (const text of ["1", "12"]) {
                field.value = text;
                await field.dispatchEvent(new Event("input", { bubbles: true }));
            }
            location.hash = "#roller.roller=RKU+95&roller.radial_load=77&v=1";
            for (const action of waiting.splice(0)) action();
            await new Promise((resolve) => addEventListener("hashchange", resolve));
        }"""
    )
    assert form.text("radial_load") == "77"


def test_back_undoes_starting_again(visitor):
    form = visitor.open(ROLLER).form("roller")
    example, steps = form.texts(), visitor.page.evaluate("history.length")
    form.fill(roller="RKU 95", axial_load="", reliability="99")
    form.field("radial_load").press_sequentially("0")
    typed, outputs = form.texts(), form.outputs
    assert visitor.page.evaluate("history.length") == steps

    form.press("Start again")
    assert form.texts() == example
    assert form.outputs["life"] == pytest.approx(29_563, abs=1)
    visitor.address_with("RKU+65")
    visitor.page.go_back()
    expect(form.field("roller")).to_have_value("RKU 95")
    assert (form.texts(), form.outputs) == (typed, outputs)
    visitor.page.go_forward()
    expect(form.field("roller")).to_have_value("RKU 65")
    assert form.texts() == example


def test_any_address_opens_or_gets_a_message(stay_on):
    """Seeded, so every run tries the same ones."""
    visitor = stay_on("calculators/carriage.html")
    form, chance = visitor.form("carriage").wait(), random.Random(6)
    names = ["carriage.", "carriage.track=", "carriage.masses[0].mass=", "carriage.roller=", "part=", "__proto__.x="]
    pieces = [*names, *"&=.[]%+#<>'\"0123456789é", "%ff", "%00", "[999999999]", "NaN", "1e999", "v=1", "constructor"]
    for _ in range(80):
        text = "".join(chance.choices(pieces, k=chance.randrange(6)))
        visitor.jump("#" + chance.choice(names) + text + chance.choice(["&v=1", "&v=1", ""]))
        assert visitor.alert.is_visible() or form.status in ("pass", "fail", "incomplete", "invalid")
        assert form.wait().element.locator('[data-value="NaN"]').count() == 0
