"""Stock numbers, prices and lead times."""

from pathlib import Path

import pytest
from openpyxl import Workbook

from calc_core.parts_list.lines import checking
from calc_core.parts_list.reading import read_file
from calc_core.sheets.work import finished
from raceway.importing.run import remove


def test_a_price_list_is_stored_under_the_makers_codes(desk):
    desk.take("Code,SKU,Price,Per,Delivery (days)\nrku65,000123,75.50,each,10\ngu35mt,A-1,61,m,1\nRKU 55,,,piece,\n")
    assert desk.offers() == {
        "RKU 65": {"stock": "000123", "price": 75.5, "lead_time": "10 days"},
        "GU 35 MT": {"stock": "A-1", "price": 61, "per": "metre", "lead_time": "1 day"},
    }


@pytest.mark.parametrize(
    ("text", "price"),
    [
        ("€ 12,50", 12.5),
        ("12.50 EUR", 12.5),
        ("€.50", 0.5),
        ("1.234,50 €", 1234.5),
        ("1,234.50", 1234.5),
        ("1 800", 1800),
        ("1'800.25", 1800.25),
        ("12,-", 12),
        ("0,125", 0.125),
        ("9 each", 9),
    ],
)
def test_prices_as_people_write_them(desk, text, price):
    desk.take(f"Code;Price\nRKU 65;{text}\n")
    assert desk.offers()["RKU 65"] == {"price": price}


@pytest.mark.parametrize("text", ["1,800", "1.800", "€1.800"])
def test_thousands_are_never_guessed(desk, text):
    assert "could be 1800 or 1.8" in desk.refusal(f"Code;Price\nRKU 65;{text}\nRKU 55;12\n")["B2"]
    assert "could be 1800 or 1.8" in desk.refusal([["Code", "Price"], ["RKU 65", text], ["RKU 55", 12.5]])["B2"]


@pytest.mark.parametrize(
    ("other", "option", "price"),
    [("12,50", None, 1800), ("12.50", None, 1.8), ("12", "comma", 1800), ("12", "point", 1.8)],
)
def test_the_table_or_an_option_settles_the_decimal_mark(desk, other, option, price):
    said = desk.take(f"Code;Price\nRKU 65;1.800\nRKU 55;{other}\n", decimal=option)
    assert desk.offers()["RKU 65"]["price"] == price
    assert (f"“1.800” is read as {price}" in said) == (option is None)


def test_marks_that_disagree_settle_nothing(desk):
    assert "both decimal marks" in desk.refusal("Code;Price\nRKU 65;1.800\nRKU 55;1,5\nRKU 75;2.5\n")["B2"]
    assert "--decimal" in desk.refusal("Code;Price\nRKU 65;12.5\n", decimal="comma")["B2"]
    assert "could be" in desk.refusal("Code;Price;Stock number\nRKU 65;1.800;12.5\n")["B2"]


@pytest.mark.parametrize(
    ("table", "cell", "words"),
    [
        ("Code,Price\nRKU 65,$12\n", "B2", "not the edition's currency"),
        ("Code,Price (USD)\nRKU 65,12\n", "B1", "not the edition's currency"),
        ("Code,Price,Currency\nRKU 65,12,GBP\n", "C2", "not the edition's currency"),
        ("All prices in USD\nCode,Price\nRKU 65,12\n", "1", "not the edition's currency"),
        ("Code,Price per kg\nRKU 65,12\n", "B1", "per piece or per metre"),
        ("Code,Price,Price unit\nRKU 65,12,box\n", "C2", "not per “box”"),
        ("Code,Price\nGU 35 MT,12/ft\n", "B2", "per piece or per metre"),
        ("Code,Price/m,Per\nGU 35 MT,12,piece\n", "B2", "both"),
        ("Code,Price\nGU 35 MT,12\n", "B2", "needs the length"),
        ("Code,Price\nRKU 65,12 €/m\n", "B2", "by the metre"),
        ("Code,Price per 100,Per\nRKU 65,12,1000\n", "B2", "both per 100 pieces and per 1000 pieces"),
        ("Code,Price 100\nRKU 65,12\n", "B1", "price of 100, or of one"),
        ("Code,Price (cents)\nRKU 65,12\n", "B1", "no part of a price"),
        ("Code,Price (k€)\nRKU 65,12\n", "B1", "no part of a price"),
        ("Code,Price (THB)\nRKU 65,12\n", "B1", "not the edition's currency"),
        ("Code;Preis;PE\nRKU 65;12;2\nRKU 55;12;1\n", "C1", "codes for 1, 10, 100 and 1000"),
        ("Code;EK-Preis\nRKU 65;12\n", "B1", "--column price=B"),
        ("Code;Text;Price\nRKU 65;size;65;12\n", "2", "slipped"),
        ("Code,Price\nRKU 65,0\n", "B2", "cannot be a price"),
        ("Code,Price\nRKU 65,-5\n", "B2", "cannot be a price"),
        ("Code,Price\nRKU 65,10-12\n", "B2", "not one price"),
        ("Code,Price\nRKU 65,1,800\n", "2", "quotation marks"),
        ("Code,Price,SKU\nRKU 65,1,800,\n", "2", "quotation marks"),
        ("Code,Price,Lead time\nRKU 65,1,800\n", "C2", "needs its unit"),
        ("Code,SKU\nRKU 65,1.23457E+11\n", "B2", "shortened"),
        ("Code,Price\nRKU 65,1\nrku-65,2\n", "A3", "given twice"),
        ("Code,SKU\nRKU 65,A\nRKU 55,a\n", "B3", "has it already"),
        ("Code,Price\n,2\n", "A2", "which part"),
    ],
)
def test_a_doubtful_price_is_refused_at_its_cell(desk, table, cell, words):
    faults = desk.refusal(table)
    assert list(faults) == [cell]
    assert words in faults[cell]


def test_a_workbooks_formats_carry_zeros_and_currencies(desk):
    book = Workbook()
    for row in (["Code", "Stock number", "Price"], ["RKU 65", 123, 1.125]):
        book.active.append(row)
    book.active["B2"].number_format, book.active["C2"].number_format = "000000", "#,##0.00\\ [$€-407]"
    desk.take(book)
    assert desk.offers()["RKU 65"] == {"stock": "000123", "price": 1.125}
    book.active["C2"].number_format = "[$$-409]#,##0.00"
    assert "not the edition's currency" in desk.refusal(book)["C2"]


def test_importing_again_updates_what_it_names(desk):
    desk.take("Code,SKU,Price\nRKU 65,007,10\nRKU 55,B,20\nRKU 75,C,30\n")
    said = desk.take("Code,Price\nrku 65,11\nRKU 95,40\nRKU 75,on request\n")
    assert "Prices: 1 added, 2 changed." in said
    assert "changed RKU 65 (price was 10)" in said
    assert desk.offers() == {
        "RKU 65": {"stock": "007", "price": 11},
        "RKU 55": {"stock": "B", "price": 20},
        "RKU 75": {"stock": "C"},
        "RKU 95": {"price": 40},
    }
    assert "zeros" in desk.refusal("Code,SKU\nRKU 65,7\n")["B2"]
    assert "3 removed" in desk.take("Code,Price\nRKU 55,5\n", replace=True)
    assert desk.offers() == {"RKU 55": {"price": 5}}
    assert "No row is filled in" in desk.refusal("Code,Price\nRKU 55,\n", replace=True)[""]
    remove(desk.folder, ["prices"])
    assert list(desk.files()) == ["edition.toml"]


def test_a_stock_number_means_the_same_in_a_list_as_in_the_import(desk):
    def book(rows, column):
        made = Workbook()
        for row in rows:
            made.active.append(row)
        for cell in made.active[column]:
            cell.number_format = "000000"
        return made

    desk.take(book([["Code", "Stock number"], ["RKU 65", 104], ["RKU 55", "104"]], "B"))
    rows = [["Article no.", "Description", "Qty"], [104, "Guide roller", 4], [104, "LM8UU", 2], [999, None, 3]]
    catalogue = desk.catalogue
    lines = finished(checking(read_file(Path(desk.file(book(rows, "A"))).read_bytes(), catalogue).lines, catalogue))
    assert [(each.quantity, each.item.code, each.status) for each in lines] == [
        (4, "RKU 65", "pass"),
        (2, "LM 8 UU", "pass"),
        (3, "000999", "invalid"),
    ]
