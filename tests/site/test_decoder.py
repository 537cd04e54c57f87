"""Reading an order code, from the home page or on the decoder's own."""

import pytest
from playwright.sync_api import expect

DECODER = "calculators/order-code.html"


def test_the_home_pages_box_explains_a_code_and_leads_to_its_part(visitor, sheet):
    box = visitor.open("index.html").page.get_by_role("textbox", name="Order code")
    box.fill("rkur65nx")
    box.press("Enter")
    visitor.page.wait_for_url(f"**/{DECODER}#*")
    form = visitor.form("order-code")
    assert (form.text("code"), form.outputs["code"], form.status) == ("rkur65nx", "RKUR 65 NX", "pass")
    expect(form.element.get_by_role("row", name="RKUR")).to_contain_text("Eccentric")
    expect(form.element.get_by_role("row", name="NX")).to_contain_text("Stainless")

    form.element.get_by_role("link", name="datasheet").click()
    visitor.page.wait_for_url("**/rku.html#*")
    assert sheet.marked() == ["RKU 65"]


@pytest.mark.usefixtures("running_python")
def test_a_code_that_cannot_be_ordered_says_why_and_offers_one_that_can(visitor):
    form = visitor.open(DECODER).form("order-code").fill(code="GU 35 MT 960 SA")
    assert "GP rails only" in form.errors["code"]
    assert (form.status, form.outputs) == ("invalid", {})
    form.press("GU 35 MT 960 SB")
    assert (form.text("code"), form.status) == ("GU 35 MT 960 SB", "pass")
    visitor.address_with("960+SB")
