"""Sorting and filtering a datasheet's tables. None of it waits for Python."""

import pytest
from playwright.sync_api import expect

pytestmark = pytest.mark.usefixtures("held_python")

SIZES = ["RKU 55", "RKU 65", "RKU 75", "RKU 95", "RKU 115"]


def heading(sheet, key):
    index = sheet.tables.locator(f'[data-key="{key}"]').first.evaluate("(cell) => cell.cellIndex")
    return sheet.tables.locator("thead:visible th").nth(index)


def test_columns_sort_by_number_both_ways(visitor, sheet):
    visitor.open("parts/rku.html")
    factor = heading(sheet, "y_factor")  # 4, 3.7, 3.4, 4.5, 4.4
    factor.get_by_role("button").click()
    assert sheet.listed() == ["RKU 75", "RKU 65", "RKU 55", "RKU 115", "RKU 95"]
    expect(factor).to_have_attribute("aria-sort", "ascending")
    factor.get_by_role("button").click()
    assert sheet.listed() == ["RKU 95", "RKU 115", "RKU 55", "RKU 65", "RKU 75"]
    expect(factor).to_have_attribute("aria-sort", "descending")
    heading(sheet, "dynamic_load").get_by_role("button").click()  # As text, 134 000 would come before 42 000.
    assert sheet.listed() == SIZES
    expect(sheet.tables.locator("[aria-sort]")).to_have_count(1)


def test_filters_narrow_every_table_together(visitor, sheet):
    visitor.open("parts/rku.html")
    report = sheet.tables.locator("[data-filter-report]")
    sheet.tables.locator('[data-filter="dynamic_load"]').select_option("48000")
    assert sheet.listed() == SIZES[1:]
    sheet.tables.locator('[data-filter="diameter"]').select_option("75")  # A column of the other table.
    assert sheet.listed() == ["RKU 65", "RKU 75"]
    expect(report).to_have_text("2 of 5 sizes match.")
    sheet.tables.get_by_role("button", name="Dimensions", exact=True).click()
    assert sheet.listed() == ["RKU 65", "RKU 75"]
    expect(sheet.cell("RKU 65", "d")).to_have_text("M24 × 1.5")

    search = sheet.tables.locator("[data-filter-text]")
    search.fill("rkur-75")
    assert sheet.listed() == ["RKU 75"]
    search.fill("115")
    assert sheet.listed() == []
    expect(report).to_contain_text("No size matches")
    search.fill("")
    for bound in sheet.tables.locator("[data-filter]").all():
        bound.select_option("")
    assert sheet.listed() == SIZES
    expect(report).to_be_empty()


def test_a_filter_covers_tables_of_different_parts(visitor, sheet):
    visitor.open("parts/gu.html")
    sheet.tables.locator("[data-filter-text]").fill("gu 35")
    assert sheet.listed() == ["GU 35 MT", "GU 35 M"]
