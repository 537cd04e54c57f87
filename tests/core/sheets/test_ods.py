"""What only OpenDocument has."""

import pytest

from calc_core.sheets import workbook
from calc_core.sheets.cells import UNCALCULATED
from calc_core.sheets.rows import Cell
from support.workbooks import first_row, ods, read, texts, unzipped
from support.workbooks import ods_cell as cell
from support.workbooks import ods_row as row
from support.workbooks import ods_style as style

STYLES = (
    style("gone", "table-cell", '<style:text-properties style:text-line-through-style="solid"/>')
    + style("child", "table-cell", more='style:parent-style-name="gone"')
    + style("loop", "table-cell", more='style:parent-style-name="loop"')
    + style("gone", "text", '<style:text-properties style:text-line-through-type="single"/>')
    + style("kept", "text", '<style:text-properties style:text-line-through-style="none"/>')
    + style("flat", "table-row", '<style:table-row-properties style:row-height="0cm"/>')
)
FLOAT = 'office:value-type="float" office:value='


def test_a_million_empty_rows_and_columns_are_only_counted():
    gap = row(cell(more='table:number-columns-repeated="1000000"'), 'table:number-rows-repeated="1000000"')
    twice = row(cell() + cell("a", 'table:number-columns-repeated="2"'), 'table:number-rows-repeated="2"')
    [sheet] = read(ods('<table:table-column table:number-columns-repeated="1000000"/>' + gap + twice + gap))
    assert [each.number for each in sheet.rows] == [1_000_001, 1_000_002]
    assert texts(sheet.rows) == [["", "a", "a"]] * 2


@pytest.mark.parametrize(
    ("xml", "expected"),
    [
        (cell('<text:s text:c="3"/>a<text:s/>b<text:tab/>c<text:line-break/>d'), Cell("a b c d", indent=3)),
        (cell("4</text:p><text:p>6"), Cell("4 6")),
        (cell('<text:a href="x">RKU</text:a> 65'), Cell("RKU 65")),
        (cell("4</text:p><office:annotation><text:p>9</text:p></office:annotation><text:p>"), Cell("4")),
        (cell("4</text:p><draw:rect><text:p>9</text:p></draw:rect><text:p>"), Cell("4")),
        (cell("4", 'table:style-name="loop"'), Cell("4")),
        (cell("1.234,5", FLOAT + '"1234.5"'), Cell("1234.5", 1234.5)),
        (cell("000104", FLOAT + '"104"'), Cell("000104", 104)),
        (cell("5 €", 'office:value-type="currency" office:value="5" office:currency="EUR"'), Cell("5", 5, "EUR")),
        (cell(None, 'office:value-type="string" office:string-value="a"'), Cell("a")),
        (cell("WAHR", 'office:value-type="boolean" office:boolean-value="true"'), Cell("TRUE")),
        (cell(None, 'table:formula="of:=[.A1]*2"'), Cell("=A1*2", fault=UNCALCULATED)),
        (cell("", 'table:formula="of:=[.A1]"'), Cell()),
    ],
)
def test_a_cell(xml, expected):
    assert first_row(ods(row(xml + cell("end")), styles=STYLES))[0] == expected


@pytest.mark.parametrize(
    "xml",
    [
        cell("4.3.31", 'office:value-type="date" office:date-value="2031-03-04"'),
        cell("1:30", 'office:value-type="time" office:time-value="PT01H30M00S"'),
        cell("400%", 'office:value-type="percentage" office:value="4"'),
        cell("Err:502", 'table:formula="of:=x" ' + FLOAT + '"0"'),
    ],
)
def test_what_is_no_figure_has_a_fault(xml):
    [found] = first_row(ods(row(xml)))
    assert found.fault
    assert found.number is None


def test_a_strike_comes_from_a_span_a_parent_style_or_the_column():
    columns = '<table:table-column table:number-columns-repeated="3"/>'
    columns += '<table:table-column table:default-cell-style-name="child"/>'
    cells = cell('<text:span text:style-name="gone">4<text:span>1</text:span></text:span>6')
    cells += cell('4<text:span text:style-name="kept">6</text:span>', 'table:style-name="child"')
    cells += cell("8", FLOAT + '"8" table:number-columns-repeated="2"')
    found = first_row(ods(columns + row(cells), styles=STYLES))
    assert [(each.text, each.struck) for each in found] == [("6", "41"), ("6", "4"), ("8", ""), ("", "8")]


def test_hidden_and_grouped_rows():
    rows = [row(cell("a"), how) for how in ("", 'table:visibility="filter"', 'table:style-name="flat"')]
    xml = f"<table:table-header-rows>{rows[0]}</table:table-header-rows>"
    xml += f"<table:table-row-group>{rows[1]}</table:table-row-group>{rows[2]}"
    assert [each[2:4] for each in read(ods(xml, styles=STYLES))[0].rows] == [(False, 0), (True, 1), (True, 0)]


def test_covered_cells_and_tracked_changes_are_not_content():
    covered = "<table:covered-table-cell><text:p>9</text:p></table:covered-table-cell>"
    xml = row(cell("2", 'table:number-rows-spanned="2"') + cell("a")) + row(covered + cell("b"))
    [sheet] = read(ods(xml, before=f"<table:dde-links><table:table>{row(cell('x'))}</table:table></table:dde-links>"))
    assert texts(sheet.rows) == [["2", "a"], ["2", "b"]]


def test_a_flat_file():
    xml = unzipped(ods(row(cell("a"))))["content.xml"]
    data = xml.replace(b">", b' office:mimetype="application/vnd.oasis.opendocument.spreadsheet">', 1)
    assert workbook.is_workbook(data)
    assert texts(read(data)[0].rows) == [["a"]]
