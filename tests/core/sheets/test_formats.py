"""What a number format shows. The samples were saved by LibreOffice 7, with its own export of the cells as shown."""

import csv
import datetime
import io
import random
from decimal import ROUND_HALF_UP, Decimal
from fractions import Fraction
from pathlib import Path

import openpyxl
import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

from calc_core.sheets.cells import DATE, SCALED
from calc_core.sheets.formats import Format
from calc_core.sheets.rows import EMPTY, Cell
from support.workbooks import first_row, read, xlsx

SAMPLES = Path(__file__).with_name("samples")
SAVED = ["libreoffice.xlsx", "libreoffice.ods"]


def saved(book):
    book.save(out := io.BytesIO())
    return out.getvalue()


def cell_of(value, code):
    book = openpyxl.Workbook()
    book.active.append([value, "end"])
    book.active["A1"].number_format = code
    return first_row(saved(book))[0]


@pytest.mark.parametrize("name", SAVED)
def test_each_cell_is_what_libreoffice_shows_without_grouping_and_sign(name):
    rows = read((SAMPLES / name).read_bytes())[0].rows
    expected = list(csv.reader((SAMPLES / "libreoffice-as-shown.csv").read_text("utf-8").splitlines()))
    assert len(rows) == len(expected) == 38
    for row, shown in zip(rows, expected, strict=True):
        for column, text in enumerate(shown[1:], 1):
            cell = row.cell(column)
            bare = text.replace(cell.sign, "").replace(",", "").replace(" ", "")
            assert cell.text.replace(" ", "") == bare, (shown[0], text)


def test_numbers_are_the_same_from_xlsx_and_from_ods():
    first, second = (read((SAMPLES / name).read_bytes())[0].rows for name in SAVED)
    assert [[cell[:5] for cell in row.cells] for row in first] == [[cell[:5] for cell in row.cells] for row in second]


@pytest.mark.parametrize("name", SAVED)
def test_an_order_that_libreoffice_saved(name):
    _, order, old = read((SAMPLES / name).read_bytes())
    assert (order.name, order.hidden, order.hidden_columns, old.name, old.hidden) == ("Order", False, {2}, "Old", True)
    assert [row.text for row in order.rows[1:]] == [
        "RKU 65 6 95",
        "",
        "LUBU 65 4¹",
        "Hidden 1",
        "Spaced 2031-03-04 2031-03-04 13:05",
        "Indented 6 #DIV/0!",
        "Left 2 TRUE",
        "Right 2",
        "two lines 3 3 3",
    ]
    assert [cell.struck for row in order.rows for cell in row.cells if cell.struck] == ["4", "RKU 55", "8"]
    assert [row.number for row in order.rows if row.hidden] == [5]
    assert [(row.level, row.cell(0).indent) for row in order.rows[5:9]] == [(0, 2), (1, 1), (2, 2), (0, 0)]
    assert [row.number for row in order.rows if row.cell(1).merged] == [9]
    assert [row.number for row in order.rows if any(cell.fault for cell in row.cells)] == [6, 7]


@pytest.mark.parametrize(
    ("value", "code", "cell"),
    [
        (104, "000000", Cell("000104", 104)),
        (1234567, "00-000", Cell("1234-567", 1234567)),
        (300, "0.00", Cell("300.00", 300)),
        (0.1 + 0.2, "0.00", Cell("0.30", 0.3)),
        (2.5, "0", Cell("3", 2.5, remark="The cell holds 2.5 and shows 3. It counts unrounded.")),
        (1234.5, '#,##0.00\\ "€"', Cell("1234.50", 1234.5, "€")),
        (1234.5, "#\\ ##0.00", Cell("1234.50", 1234.5)),
        (-5, '"£"#,##0.00_);\\("£"#,##0.00\\)', Cell("-5.00", -5, "£")),
        (-5, "0;[Red]0", Cell("-5", -5)),
        (5, "[$kr-41D] 0", Cell("5", 5, "kr")),
        (5, '"CHF "0".-"', Cell("5", 5, "CHF")),
        (5, '"$"#,##0.00_);("$"#,##0.00)', Cell("5.00", 5)),  # Built in, so in the reader's own currency.
        (3, '0" min-1"', Cell("3", 3, "min-1")),
        (3, "0.0 mm", Cell("3.0", 3, "mm")),
        (65, '"RKU "0', Cell("RKU 65")),
        (0.75, '# ?/?\\"', Cell("3/4", 0.75, '"')),
        (0.15, "0%", Cell("15%", fault=SCALED)),
        (12000, '0,"k"', Cell("12k", fault=SCALED)),
        (0, '0.00;;"on request"', Cell("on request")),
        (0, "0;-0;;@", EMPTY),
        (7, ";;;", Cell(remark="The cell holds “7”, which its format does not show.")),
        ("a", ";;;", Cell(remark="The cell holds “a”, which its format does not show.")),
        ("65", '"RKU "@', Cell("RKU 65")),
        ("0104", "0.00", Cell("0104")),
        (4006381333931, "General", Cell("4006381333931", 4006381333931)),
        (0.5, "hh:mm:ss.00", Cell("12:00", fault=DATE)),
        (1.5, "[h]:mm", Cell("36:00", fault=DATE)),
        (46085, "[$-407]mmm", Cell("2026-03-04", fault=DATE)),
        (-1, "d.m.", Cell("-1", fault=DATE)),
    ],
)
def test_a_cell_in_a_format(value, code, cell):
    assert cell_of(value, code) == cell


def test_decimals_are_rounded_as_typed_not_as_stored():
    chance = random.Random(1)
    for _ in range(3000):
        typed, places = Decimal(chance.randrange(10**9)).scaleb(-chance.randrange(7)), chance.randrange(1, 5)
        expected = typed.quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)
        assert Format("0." + "0" * places).number(float(typed))[:2] == (str(expected), float(typed))


def test_a_fraction_is_the_nearest_with_so_many_digits():
    chance = random.Random(2)
    for _ in range(1000):
        value = chance.uniform(0, 9)
        assert sum(map(Fraction, Format("# ??/??").number(value).text.split())) == Fraction(value).limit_denominator(99)


@pytest.mark.parametrize("from_1904", [False, True])
def test_values_agree_with_openpyxl(from_1904):
    chance, book = random.Random(3), openpyxl.Workbook()
    if from_1904:
        book.epoch = CALENDAR_MAC_1904
    for _ in range(400):
        day = datetime.date(1905, 1, 1) + datetime.timedelta(chance.randrange(200_000))
        word = "".join(chance.choices("aß<&\"'_x0é語", k=6))
        book.active.append([day, round(chance.uniform(-1e6, 1e6), 4), chance.randrange(10**14), word, word < "b"])
    data = saved(book)
    theirs = openpyxl.load_workbook(io.BytesIO(data)).active.values
    for row, (day, real, whole, word, truth) in zip(read(data)[0].rows, theirs, strict=True):
        assert [cell.text for cell in row.cells] == [str(day.date()), f"{real}", str(whole), word, str(truth).upper()]
        assert [cell.number for cell in row.cells] == [None, real, whole, None, None]


@pytest.mark.parametrize("number", [*range(14, 23), *range(27, 37), 45, 46, 47, *range(50, 59), *range(71, 82)])
def test_a_date_format_that_the_file_does_not_spell_out(number):
    data = xlsx('<row><c s="0"><v>46085</v></c></row>', styles=f'<cellXfs><xf numFmtId="{number}"/></cellXfs>')
    assert [(cell.number, cell.fault) for cell in first_row(data)] == [(None, DATE)]
