"""A datasheet's table, drawing, sizing form and order-code builder all hold one part."""

import pytest
from playwright.sync_api import expect

from calc_core.loading import shipped_catalogue
from support.datasheet import Datasheet

RKU = "parts/rku.html"

FOLLOW_EACH = """async (links, step) => {
    const followed = [];
    for (const link of links.filter((_, index) => index % step === 0)) {
        location.hash = link.hash;
        await new Promise((resolve) => addEventListener("hashchange", resolve, { once: true }));
        followed.push({
            name: link.textContent,
            part: link.closest("tr").dataset.part,
            drawn: document.querySelector("figure[data-only-part]:not([hidden])").dataset.onlyPart,
            ordered: document.querySelector("[name=part]").value,
            sized: document.querySelector("[name=roller]")?.value,
        });
    }
    return followed;
}"""


def assert_shows(sheet, part, name=None):
    """`name` is the part's designation in the chosen form, such as the eccentric one."""
    assert (sheet.marked(), sheet.drawn(), sheet.builder.text("part")) == ([part], [part], part)
    assert sheet.sizing.text("roller") == (name or part)


def test_typing_a_load_gives_life_safety_factor_and_an_order_code(visitor, sheet):
    visitor.open("index.html").page.locator(".rw-cards").get_by_role("link", name="RKU guide rollers").click()
    visitor.page.wait_for_url("**/rku.html")
    sheet.choose("RKU 75")
    sheet.sizing.fill(radial_load="", axial_load="1000", overload_factor="1,3")
    sheet.sizing.field("radial_load").press_sequentially("3.5 kN")

    # From the data sheet: Cw 69 000 N, Y 3.4, and the limit loads 28 500 N and 10 200 N.
    life = 100 * (69_000 / (1.3 * (3500 + 3.4 * 1000))) ** (10 / 3)
    assert sheet.sizing.outputs["life"] == pytest.approx(life)
    assert sheet.sizing.shown("life") == f"{life:,.0f} km".replace(",", " ")
    assert sheet.sizing.outputs["safety_factor"] == pytest.approx(1 / ((3500 - 1000) / 28_500 + 1000 / 10_200))
    assert sheet.sizing.status == "pass"
    expect(sheet.sizing.slot("working").locator("math").first).to_be_visible()
    assert (sheet.code, sheet.builder.status) == ("RKU 75", "pass")
    sheet.builder.press("Copy code")
    expect(sheet.builder.element.get_by_role("button", name="Copied")).to_be_visible()
    assert visitor.clipboard() == "RKU 75"

    sheet.sizing.fill(radial_load="30 kN")
    assert sheet.sizing.status == "fail"
    expect(sheet.sizing.slot("outcome").locator(".rw-verdict")).to_contain_text("Fail")


@pytest.mark.usefixtures("held_python")
def test_the_part_can_be_chosen_in_the_table_or_in_either_form(visitor, sheet):
    visitor.open(RKU)
    assert_shows(sheet, "RKU 55")
    sheet.sizing.fill(radial_load="1234")
    sheet.cell("RKU 95", "radial_limit").click()
    assert_shows(sheet, "RKU 95")
    sheet.sizing.fill(roller="RKUR 65")
    assert_shows(sheet, "RKU 65", "RKUR 65")
    assert sheet.builder.text("options.type") == "RKUR"
    sheet.builder.fill(part="RKU 115")
    assert_shows(sheet, "RKU 115", "RKUR 115")
    sheet.builder.fill({"options.type": "RKU"})
    assert_shows(sheet, "RKU 115")
    sheet.tables.get_by_role("link", name="RKUR 75").press("Enter")
    assert_shows(sheet, "RKU 75", "RKUR 75")
    assert sheet.sizing.text("radial_load") == "1234"


def test_a_parts_own_link_opens_it(visitor, sheet):
    visitor.open(RKU + "#RKUR-95")
    assert_shows(sheet, "RKU 95", "RKUR 95")
    assert sheet.code == "RKUR 95"
    visitor.jump("#rku-65")
    assert_shows(sheet, "RKU 65")
    sheet.choose("RKU 75")
    assert visitor.address_with("#RKU-75") == visitor.root + RKU + "#RKU-75"


@pytest.mark.usefixtures("running_python")
def test_every_part_has_a_link_that_chooses_it(visitor, sheet):
    for family in shipped_catalogue().families.values():
        visitor.open(f"parts/{family.id}.html")
        links = sheet.tables.locator("a[data-choose][id]")
        linked = links.evaluate_all("links => links.map((link) => link.closest('tr').dataset.part)")
        assert set(linked) == {part.designation for part in family.parts}
        for each in links.evaluate_all(FOLLOW_EACH, 1 + len(linked) // 8):
            assert each["drawn"] == each["ordered"] == each["part"]
            assert family.kind != "roller" or each["sized"] == each["name"]
        expect(visitor.alert).to_be_hidden()


@pytest.mark.usefixtures("running_python")
def test_viton_and_stainless_are_the_same_in_both_forms(visitor, sheet):
    visitor.open(RKU + "#RKU-65")
    sheet.sizing.fill(temperature="110")
    assert sheet.sizing.status == "fail"  # The standard seals stand 80 °C, and Viton 120 °C.
    sheet.builder.fill({"options.seals": "V"})
    assert (sheet.sizing.text("viton_seals"), sheet.sizing.status) == ("true", "pass")
    sheet.sizing.fill(stainless=True)
    assert sheet.code == "RKU 65 NX V"

    sheet.choose("RKU 115")  # The maker does not offer it with Viton seals.
    assert list(sheet.builder.errors) == ["options.seals"]
    assert list(sheet.sizing.errors) == ["viton_seals"]
    sheet.sizing.fill(viton_seals=False)
    assert sheet.code == "RKU 115 NX"
    sheet.builder.fill({"options.material": ""})
    assert sheet.sizing.text("stainless") == "false"


@pytest.mark.usefixtures("running_python")
def test_a_rail_sizes_the_rollers_that_run_on_it(visitor, sheet):
    visitor.open("parts/gu.html")
    sheet.choose("GU 50 M")
    assert {name.split()[1] for name in sheet.sizing.offered("roller")} == {"95", "115"}
    assert sheet.sizing.text("roller") == "RKU 95"
    sheet.sizing.fill(roller="RKU 115", radial_load="9000", axial_load="0")
    assert sheet.sizing.outputs["safety_factor"] == pytest.approx(45_000 / 9000)
    sheet.builder.fill({"options.length": "1,5 m", "options.ends": "RR"})
    assert sheet.code == "GU 50 M 1500 SB RR"
    sheet.builder.fill(part="GU 35 MT")
    assert {name.split()[1] for name in sheet.sizing.offered("roller")} == {"65", "75"}
    assert (sheet.marked(), sheet.sizing.text("roller")) == (["GU 35 MT"], "RKU 65")


@pytest.mark.usefixtures("running_python")
def test_a_lubricator_sizes_the_rollers_that_it_fits(visitor, sheet):
    visitor.open("parts/lubu.html#LUBU-75")
    assert sheet.sizing.offered("roller") == ["RKU 75", "RKUR 75", "FKU 75"]
    sheet.sizing.fill(radial_load="9500", axial_load="0")
    assert sheet.sizing.outputs["safety_factor"] == pytest.approx(28_500 / 9500)
    assert sheet.code == "LUBU 75"


@pytest.mark.usefixtures("held_python")
@pytest.mark.parametrize(
    ("address", "part", "roller"), [(RKU, "RKU 95", "RKU 95"), ("parts/gu.html", "GU 50 M", "RKU 95")]
)
def test_starting_again_keeps_the_chosen_part(visitor, sheet, address, part, roller):
    visitor.open(address)
    example = sheet.sizing.text("radial_load")
    sheet.choose(part)
    sheet.sizing.fill(radial_load="1234").press("Start again")
    assert sheet.sizing.text("radial_load") == example
    assert_shows(sheet, part, roller)


@pytest.mark.usefixtures("held_python")
def test_links_lead_on_with_the_part(visitor):
    sheet = Datasheet(visitor.open("parts/gu.html"))
    visitor.page.locator(".rw-matrix").get_by_role("link", name="RKU 75", exact=True).click()
    visitor.page.wait_for_url("**/rku.html#RKU-75")
    assert_shows(sheet, "RKU 75")
    sheet.choose("RKUR 95")
    visitor.page.locator("a[data-carry]").click()
    visitor.page.wait_for_url("**/carriage.html#*")
    assert visitor.form("carriage").text("roller") == "RKUR 95"
    expect(visitor.alert).to_be_hidden()
