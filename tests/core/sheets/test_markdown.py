"""Markdown, as a page shows it."""

import re
from html import unescape

import pytest
from markdown_it import MarkdownIt

from calc_core.sheets.markdown import has_table, rows
from support.workbooks import texts


@pytest.mark.parametrize(
    "marked",
    [
        '[**LM8UU**](http://example.org/a_(b)_c "title") long',
        "[LM8UU][one] and [one] but [two] and [a][b]",
        "![picture](a.png) [![b](b.png)](page) belt",
        "8*300 and my_part_name",
        "*one* _two_ __three__ ***four*** ***five** six*",
        "4 * 5 * 6, 4* or 5*, ~5 to ~10",
        r"`a*b*` \*c\* a\|b",
        "&amp; &lt;5 &Oslash;8 &eacute; &#215; &#xB0; &none; a&nbsp;b",
        "<b>bold</b> <span style='x'>text</span> <!-- 5 --> < 5 mm",
        "<http://example.org/a_b_> http://example.org/a_b_c",
    ],
)
def test_a_cell_shows_what_markdown_it_shows(marked):
    text = f"| a | b |\n|---|---|\n| {marked} | 4 |\n\n[one]: http://example.org"
    cell = re.search("<td>(.*?)</td>", MarkdownIt().enable("table").render(text))[1]
    assert texts(rows(text, 9)) == [["a", "b"], [" ".join(unescape(re.sub("<[^>]*>", "", cell)).split()), "4"]]


@pytest.mark.parametrize(
    ("marked", "shown", "struck"),
    [
        ("~~4~~6", "6", "4"),
        ("~4~ 6", "6", "4"),
        ("<del>**95**</del> 100", "100", "95"),
        ("~~RKU 55~~", "", "RKU 55"),
        ("4[^1]", "4¹", ""),
        ("4[^spare]", "4¹", ""),
        ("4<sup>2</sup>", "4²", ""),
        ("4<br>6 <M3>", "4 6 <M3>", ""),
        ("## Parts ##", "Parts", ""),
        ("- [x] 4 x RKU 65", "4 x RKU 65", ""),
        ("> * 4 x RKU 65", "4 x RKU 65", ""),
        ("-4", "-4", ""),
        ("M3*10*2, *M4*12 long*", "M3*10*2, M4*12 long", ""),
        ("[RKU 65]: 4.5", "[RKU 65]: 4.5", ""),
        ("<!-- never closed", "<!-- never closed", ""),
        ("```\n4 *x* RKU\n```", "4 *x* RKU", ""),
    ],
)
def test_a_line(marked, shown, struck):
    assert [(cell.text, cell.struck) for row in rows(marked, 9) for cell in row.cells] == [(shown, struck)]


@pytest.mark.parametrize(
    "table",
    [
        "| Part | Qty |\n|:--|--:|\n| long rail | 4 |\n| | 5 |",
        "Part | Qty\r\n- | -\r\nlong rail | 4\r\n| | 5",
        "> | Part | Qty |\n> |---|---|\n> | long rail | 4 |\n> | - | - |\n> | | 5 |",
        "```\n| Part | Qty |\n|---+---|\n| long rail | 4 |\n| | 5 |\n```",
        "+--+--+\n| Part | Qty |\n+==+==+\n| long | 4 |\n| rail | |\n+--+--+\n| | 5 |\n+--+--+",
        "┌──┬──┐\n│ Part │ Qty │\n╞══╪══╡\n│ long rail │ 4 │\n│ │ 5 │\n└──┴──┘",
        "<TABLE><tr><th>Part<th>Qty<tr><td>long\n<b>rail</b></td><td>4</td></tr><tr><td></td><td>5</td></tr></TABLE>",
    ],
)
def test_every_way_to_draw_a_table(table):
    found = rows(f"a | b\n\n{table}\n\nc | d", 9)
    assert has_table(table)
    assert texts(found) == [["a | b"], ["Part", "Qty"], ["long rail", "4"], ["", "5"], ["c | d"]]
    assert [row.is_heading for row in found] == [False, True, False, False, False]
    assert [row.number for row in found] == sorted({row.number for row in found})


@pytest.mark.parametrize("text", ["a|b\nc|d", "Title\n-----\na|b", "Regards\n--+--\nAnn", "<table> saw"])
def test_what_is_no_table(text):
    assert not has_table(text)


def test_a_row_in_a_comment_is_hidden_and_the_table_goes_on():
    found = rows("a | b\n--|--\n<!-- | c | 1 |\nold -->\nd | 2", 9)
    assert [(row.number, row.hidden) for row in found] == [(1, False), (3, True), (5, False)]
    assert texts(found)[1:] == [["c", "1"], ["d", "2"]]


def test_spans_keep_the_columns_of_an_html_table():
    table = '<table><tr><td rowspan="2">a<td>b<td rowspan=2>4<tr><td>c<tr><td colspan="2">d<td>5</table>'
    found = rows(table, 9)
    assert texts(found) == [["a", "b", "4"], ["a", "c", "4"], ["d", "", "5"]]
    assert [row.cell(2).merged for row in found] == [False, True, False]
