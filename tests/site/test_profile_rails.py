"""A profile rail's datasheet, as a designer and a buyer use it."""

import pytest
from playwright.sync_api import expect

from support.datasheet import Datasheet

pytestmark = pytest.mark.usefixtures("running_python")


def test_a_link_to_a_block_shows_its_row_its_rails_and_the_other_makers_blocks(visitor):
    visitor.open("parts/hiwin-hg.html#HGW25CC")
    sheet, page = Datasheet(visitor), visitor.page
    assert (sheet.code, sheet.drawn()) == ("HGW25CC2R1000Z0C", ["HGW25CC"])
    row, frame = sheet.row("HGW25CC").bounding_box(), sheet.tables.locator(".rw-scroll:visible").bounding_box()
    assert frame["y"] < row["y"] < frame["y"] + frame["height"] - row["height"]
    expect(page.locator(".rw-fits tbody tr:visible a")).to_have_text(["HGR25R", "HGR25T"])
    others = page.locator('[data-panel="interchange"]:visible')
    expect(others).to_contain_text("never goes on another series")
    others.get_by_role("link", name="SHS25C", exact=True).click()
    page.wait_for_url("**/thk-shs.html#SHS25C")


def test_an_option_of_the_code_reaches_both_forms_and_comes_back(visitor):
    visitor.open("parts/hiwin-eg.html")
    builder, sizing, length = map(visitor.form, ("order-code", "profile-rail", "profile-rail-length"))
    builder.fill({"options.preload": "ZB", "options.seals": "DD"})
    assert (sizing.wait().status, sizing.texts()["seals"]) == ("incomplete", "DD")
    expect(length.wait().slot("outcome")).to_contain_text("ZBC+DD")
    sizing.fill(preload="Z0")
    assert (sizing.wait().status, builder.wait().outputs["code"]) == ("pass", "EGH15SA2R1000Z0C+DD")
    assert builder.fill({"options.blocks": "", "options.length": ""}).outputs["code"] == "EGH15SAZ0C+DD"


def test_a_look_alike_stays_one_in_another_size(visitor):
    visitor.open("parts/hiwin-mgn.html")
    sizing = visitor.form("profile-rail")
    sizing.fill({"look_alike": True, "ratings.dynamic_load": "700", "ratings.static_load": "900"})
    assert "life" not in sizing.outputs  # The original's moments are not taken either.
    sizing.fill({"ratings.roll_moment": "3", "ratings.pitch_moment": "2"})
    assert "life" in sizing.outputs
    Datasheet(visitor).choose("MGN12H")
    assert (sizing.wait().status, "life" in sizing.outputs) == ("incomplete", False)
