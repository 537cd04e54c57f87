"""xlsx files as other programs than Excel write them."""

import re
import zipfile

import pytest

from calc_core.sheets import text
from calc_core.sheets.cells import UNCALCULATED
from calc_core.sheets.rows import Cell, SheetError
from support.workbooks import first_row, links, read, texts, unzipped, xlsx, xlsx_parts, zipped

ROW = '<row r="2"><c r="A2" t="s"><v>0</v></c><c r="C2" s="1"><v>104</v></c></row>'
PLAIN = xlsx_parts(
    ROW,
    strings="<si><t>RKU 65</t></si>",
    styles='<numFmts><numFmt numFmtId="164" formatCode="00000"/></numFmts><cellXfs><xf/><xf numFmtId="164"/></cellXfs>',
)
FONTS = (
    '<fonts><font/><font><strike/></font><font><strike val="0"/></font></fonts>'
    '<cellStyleXfs><xf fontId="1"><alignment indent="5"/></xf></cellStyleXfs>'
    '<cellXfs><xf fontId="0"/><xf fontId="1"/><xf fontId="2"><alignment indent="2"/></xf></cellXfs>'
    "<dxfs><dxf><font><strike/></font></dxf></dxfs>"
)


def changed(change):
    return {path: change(xml) for path, xml in PLAIN.items()}


def moved():
    parts = {path.replace("xl/", "Data/a b/"): xml for path, xml in PLAIN.items()}
    parts["_rels/.rels"] = links(("officeDocument", "/Data/a%20b/workbook.xml"))
    parts["Data/a b/_rels/workbook.xml.rels"] = links(
        ("worksheet", "../a%20b/S0.XML"), ("sharedStrings", "/Data/a b/strings.xml"), ("styles", "./styles.xml")
    )
    return parts


@pytest.mark.parametrize(
    "parts",
    [
        PLAIN,
        moved(),
        {path.replace("/", "\\"): xml for path, xml in PLAIN.items()},
        changed(lambda xml: re.sub("<(/?)", r"<\1x:", xml).replace("xmlns=", "xmlns:x=").replace("r:id", "to:id")),
        changed(lambda xml: xml.replace("schemas.openxmlformats.org/officeDocument/2006", "purl.oclc.org/ooxml/oD")),
        changed(lambda xml: xml.replace("><", ">\n  <")),
        changed(lambda xml: xml.encode("utf-16")),
        changed(lambda xml: xml.replace(' r="A2"', "").replace('<c r="C2"', "<c/><c")),
        changed(lambda xml: re.sub("(<c r=.A2.*?</c>)(<c .*?</c>)", r"\2\1", xml)),
        changed(
            lambda xml: xml.replace(
                "<xf/>", "<AlternateContent><Choice><xf/></Choice><Fallback><xf/></Fallback></AlternateContent>"
            )
        ),
        changed(lambda xml: xml.replace("</sheetData>", "</sheetData><a><xdr:row>7</xdr:row><xdr:col>0</xdr:col></a>")),
    ],
)
def test_every_layout_of_the_package_gives_the_same_cells(parts):
    [sheet] = read(zipped(parts))
    assert (sheet.rows[0].number, texts(sheet.rows)) == (2, [["RKU 65", "", "00104"]])


def run(words, font=None):
    return f"<r>{'' if font is None else f'<rPr>{font}</rPr>'}<t>{words}</t></r>"


@pytest.mark.parametrize("is_shared", [True, False])
@pytest.mark.parametrize(
    ("runs", "style", "shown", "struck"),
    [
        (run("4", "<strike/>") + run("6"), 0, "6", "4"),
        (run("4", '<strike val="0"/>') + run("6"), 0, "46", ""),
        (run("4") + run("6", "<b/>"), 1, "6", "4"),
        (run("4") + run("5", "<strike/>") + run("6"), 0, "4 6", "5"),
        ("<t>RKU 55</t>", 1, "", "RKU 55"),
        ("<t>RKU 55</t>", 2, "RKU 55", ""),
        (run("4") + run("1)", '<vertAlign val="superscript"/>'), 0, "4¹⁾", ""),
        (run("4") + run("1", '<vertAlign val="subscript"/>'), 0, "4₁", ""),
        (run("C") + run("0", '<vertAlign val="subscript"/>'), 0, "C0", ""),
        ('<t>軸受</t><rPh sb="0" eb="2"><t>ジクウケ</t></rPh>', 0, "軸受", ""),
        ("<t>a_x000D_b _x005F_x0041_ _xD83D__xDE00_</t>", 0, "a b _x0041_ 😀", ""),
    ],
)
def test_runs_of_text(runs, style, shown, struck, is_shared):
    inside = 't="s"><v>0</v>' if is_shared else f't="inlineStr"><v>9</v><is>{runs}</is>'
    [cell] = first_row(xlsx(f'<row><c s="{style}" {inside}</c></row>', strings=f"<si>{runs}</si>", styles=FONTS))
    assert (cell.text, cell.struck, cell.remark) == (shown, struck, struck and f"“{struck}” is struck out.")
    assert cell.indent == 2 * (style == 2)


def test_a_struck_out_number_is_none():
    assert first_row(xlsx('<row><c s="1"><v>8</v></c></row>', styles=FONTS))[0][:2] == ("", None)


@pytest.mark.parametrize(
    ("inside", "cell"),
    [
        ("><f>A9*2</f>", Cell("=A9*2", fault=UNCALCULATED)),
        ("><f>A9*2</f><v/>", Cell("=A9*2", fault=UNCALCULATED)),
        ('><f t="shared" si="0"/>', Cell("=…", fault=UNCALCULATED)),
        (' t="str"><f>A9</f>', Cell("=A9", fault=UNCALCULATED)),
        (' t="str"><f>""</f><v></v>', Cell()),
        (' t="str"><f>A9</f><v>007</v>', Cell("007")),
        ("><f>A9*2</f><v>0</v>", Cell("0", 0)),
        (' t="b"><v>0</v>', Cell("FALSE")),
        ("><v>RKU 65</v>", Cell("RKU 65")),
    ],
)
def test_formulas_and_other_values(inside, cell):
    assert first_row(xlsx(f"<row><c{inside}</c><c><v>1</v></c></row>"))[0] == cell


def test_a_zero_is_no_result_where_the_workbook_asks_to_be_calculated():
    data = xlsx("<row><c><f>1+1</f><v>0</v></c><c><v>0</v></c></row>", book='<calcPr fullCalcOnLoad="1"/>')
    assert [cell.text for cell in first_row(data)] == ["=1+1", "0"]


@pytest.mark.parametrize(
    ("kind", "value", "shown"),
    [("d", "2031-03-04T00:00:00", "2031-03-04"), ("e", "#REF!", "#REF!"), ("n", "NaN", "#NUM!")],
)
def test_what_is_no_figure_has_a_fault(kind, value, shown):
    [cell] = first_row(xlsx(f'<row><c t="{kind}"><v>{value}</v></c></row>'))
    assert (cell.text, cell.number, bool(cell.fault)) == (shown, None, True)


def test_what_is_hidden_is_marked():
    rows = "".join(f"<row {how}><c><v>1</v></c></row>" for how in ('hidden="true"', 'ht="0"', 'hidden="0" ht="9"'))
    columns = '<cols><col min="2" max="3" hidden="1"/><col min="4" max="4" width="7"/><col min="5" max="5" width="0"/>'
    parts = xlsx_parts(rows, rows, rows, before=columns + "</cols>", hidden=[0])
    parts["xl/workbook.xml"] = parts["xl/workbook.xml"].replace('"hidden"', '"veryHidden"')
    parts["xl/_rels/workbook.xml.rels"] = links(
        ("worksheet", "s0.xml"), ("chartsheet", "c.xml"), ("worksheet", "s2.xml")
    )
    first, last = read(zipped(parts))
    assert (first.name, first.hidden, last.name, last.hidden) == ("S1", True, "S3", False)
    assert ([row.hidden for row in last.rows], last.hidden_columns) == ([True, True, False], {1, 2, 4})


def test_a_merged_cell_covers_the_others_and_holds_for_each_row_with_more_in_it():
    rows = "".join(
        f"<row><c><v>{a}</v></c><c><v>{b}</v></c><c><v>{c}</v></c></row>" for a, b, c in ["123", "456", "78 "]
    )
    [sheet] = read(xlsx(rows, after='<mergeCells><mergeCell ref="A1:B4"/></mergeCells>'))
    assert texts(sheet.rows) == [["1", "", "3"], ["1", "", "6"]]
    assert [row.cell(0).merged for row in sheet.rows] == [False, True]
    assert "merged" in sheet.rows[1].cell(0).remark


OPEN = "application/vnd.oasis.opendocument."


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (zipped({"xl/workbook.bin": ""}), "xlsb"),
        (zipped({"word/document.xml": ""}), "Word document"),
        (zipped({"Index/Document.iwa": ""}), "Numbers"),
        (zipped({"mimetype": OPEN + "text", "content.xml": "<a/>"}), "not a spreadsheet"),
        (zipped({"content.xml": "?", "META-INF/manifest.xml": "<manifest:encryption-data/>"}), "password"),
        (zipped({"list.csv": "a,b"}), "not an Excel workbook"),
        (zipped(PLAIN, zipfile.ZIP_BZIP2), "damaged"),
        (zipped(PLAIN)[:-30], "damaged"),
        (zipped(unzipped(zipped(PLAIN)) | {"xl/s0.xml": ""}), "damaged"),
        (zipped(changed(lambda xml: xml.replace("</worksheet>", ""))), "damaged"),
        (zipped(changed(lambda xml: xml.replace("<v>0<", "<v>-1<"))), "damaged"),
        (zipped(changed(lambda xml: xml.replace('"C2"', '"A2"'))), "damaged"),
        (zipped(changed(lambda xml: xml.replace(ROW, f"<more>{ROW}</more>"))), "damaged"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_another_kind_of_archive_is_refused_by_name(data, words):
    with pytest.raises(SheetError, match=words):
        read(data)


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (b"\xd0\xcf\x11\xe0", "such as xls"),
        (b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "without the password"),
        (b'<?xml version="1.0"?><Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"/>', "Excel 2003"),
    ],
)
def test_an_older_or_locked_workbook_is_refused_by_name(data, words):
    with pytest.raises(SheetError, match=words):
        text.decode(data)
