"""Separated text."""

import csv
import io
import random

import pytest

from calc_core.sheets.rows import SheetError
from calc_core.sheets.text import split
from support.workbooks import texts


@pytest.mark.parametrize("separator", ",;\t|")
@pytest.mark.parametrize("quoting", [csv.QUOTE_MINIMAL, csv.QUOTE_ALL])
def test_what_the_csv_module_writes_is_read_back_or_remarked_on(separator, quoting):
    chance, same = random.Random(1), 0
    for _ in range(300):
        rows = [["".join(chance.choices('ab1 ",;\t|\n', k=chance.randrange(5))) for _ in "abc"] + ["z"] for _ in "1234"]
        csv.writer(out := io.StringIO(), delimiter=separator, quoting=quoting).writerows(rows)
        found = split(out.getvalue(), separator, 99)
        is_same = texts(found) == [[" ".join(cell.split()) for cell in row] for row in rows]
        assert is_same or any(cell.remark for row in found for cell in row.cells)
        same += is_same
    assert same > 295


@pytest.mark.parametrize(
    ("line", "cells"),
    [
        ('1/4" rod,4,x', ['1/4" rod', "4", "x"]),
        ('"8" rod,4,1/2"', None),
        ('"8" rod,4,x', ['"8" rod', "4", "x"]),
        ('"rod 1/4"",4,x', ['rod 1/4"', "4", "x"]),
        ('"rod 1/4" long, steel",4,x', ['rod 1/4" long, steel', "4", "x"]),
        ('rod, "4,5" ,x', ["rod", "4,5", "x"]),
        ('rod,4,"', ["rod", "4", '"']),
        ('rod,="0012",x', ["rod", "0012", "x"]),
    ],
)
def test_stray_quotation_marks_with_one_reading(line, cells):
    rows = split(f'a,b,c\n{line}\n"d",e,f', ",", 9)
    assert texts(rows) == [["a", "b", "c"], cells or ['"8" rod', "4", '1/2"'], ["d", "e", "f"]]


@pytest.mark.parametrize("line", ['"rod,4,x', '"8" rod, long",4,x,y'])
def test_a_quotation_mark_with_no_sure_reading_is_refused(line):
    with pytest.raises(SheetError, match=r"In row 2, .* quotation mark"):
        split(f"a,b,c\n{line}\nd,e,f", ",", 9)


@pytest.mark.parametrize(
    ("body", "count"),
    [
        ('RKU 65,4,"\nRKU 55,2,"', 2),
        ('"RKU 65,4,x\nRKU 55,2,y\nrod 1/4",3,z', 3),
        ('"RKU 65,4,x\nrod 1/4",3,z', 1),
        ('RKU 65,4,"x\nRKU 55,2\nrod,3,z"', 1),
    ],
)
def test_a_quotation_mark_never_swallows_rows_in_silence(body, count):
    rows = split("a,b,c\n" + body, ",", 9)[1:]
    assert len(rows) == count
    assert all("uotation mark" in cell.remark for cell in rows[0].cells)


def test_rows_are_numbered_as_in_a_spreadsheet():
    rows = split('a;"two\r\nlines"\r\n\r\n;;\r \r  b;c;;\n', ";", 9)
    assert [(row.number, row.width, row.cell(0).indent) for row in rows] == [(1, 2, 0), (5, 4, 2)]
    assert texts(rows) == [["a", "two lines"], ["b", "c"]]
    assert not rows[0].cell(1).remark


def test_plain_text_can_be_struck_out():
    [row] = split("RKU 65, 1\u03364\u0336 6", "", 9)
    assert (row.text, row.cell(0).struck) == ("RKU 65, 6", "14")
