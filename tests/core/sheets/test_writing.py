"""The xlsx files that are written, read back by openpyxl."""

import io

import openpyxl
from openpyxl.utils.escape import unescape

from calc_core.sheets.writing import write_xlsx
from support.workbooks import read, texts

TEXTS = ["000104", "=1+1", "+49", "1E5", "3/4", ' <a> & "b" ', "_x0041_", "_x0041\x01", "a\x01\rb\n\uffff", "Tür 😀"]
ROWS = [["Text", "Number", "Empty"], *([text, at + 0.25, None] for at, text in enumerate(TEXTS))]


def test_text_stays_text_and_numbers_are_numbers():
    sheet = openpyxl.load_workbook(io.BytesIO(write_xlsx(ROWS, "Parts"))).active
    assert [[unescape(text), number, empty] for text, number, empty in sheet.values] == ROWS
    assert {(text.data_type, number.data_type) for text, number, _ in sheet.iter_rows(2)} == {("s", "n")}
    assert (sheet.title, sheet.freeze_panes, sheet["A1"].font.b, sheet["A2"].font.b) == ("Parts", "A2", True, False)
    assert sheet.column_dimensions["A"].width > max(map(len, TEXTS))


def test_it_opens_here_again():
    assert [row[0] for row in texts(read(write_xlsx(ROWS, "Parts"))[0].rows)[1:8]] == [t.strip() for t in TEXTS[:7]]


def test_what_excel_would_refuse_is_mended():
    data = write_xlsx([["x" * 40_000, float("nan")]], "'a/b: [" + "c" * 40)
    sheet = openpyxl.load_workbook(io.BytesIO(data)).active
    assert (sheet.title, sheet["B1"].value) == ("a b   " + "c" * 24, "nan")
    assert len(sheet["A1"].value) <= 32_767
    assert openpyxl.load_workbook(io.BytesIO(write_xlsx([], ""))).sheetnames == ["Sheet1"]
