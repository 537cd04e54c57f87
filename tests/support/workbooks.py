"""Workbooks written as XML, for what no spreadsheet library writes."""

import io
import zipfile

from calc_core.sheets import workbook
from calc_core.sheets.rows import LIMITS
from calc_core.sheets.work import finished

MAIN = 'xmlns="http://schemas.openxmlformats.org/spreadsheetml/2006/main"'
KINDS = "http://schemas.openxmlformats.org/officeDocument/2006/relationships"
OPEN_DOCUMENT = " ".join(
    f'xmlns:{prefix}="urn:oasis:names:tc:opendocument:xmlns:{prefix}:1.0"'
    for prefix in ("office", "table", "text", "style", "number", "draw", "fo")
)


def zipped(parts, method=zipfile.ZIP_DEFLATED):
    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for path, content in parts.items():
            archive.writestr(zipfile.ZipInfo(path), content, method, 1)
    return out.getvalue()


def unzipped(data):
    with zipfile.ZipFile(io.BytesIO(data)) as archive:
        return {path: archive.read(path) for path in archive.namelist()}


def links(*pairs):
    each = (f'<Relationship Id="r{at}" Type="{KINDS}/{kind}" Target="{to}"/>' for at, (kind, to) in enumerate(pairs))
    return f"<Relationships>{''.join(each)}</Relationships>"


def xlsx_parts(*sheets, strings="", styles="", book="", before="", after="", hidden=()):
    """Each sheet is the XML of its rows."""
    count = range(len(sheets))
    listed = "".join(
        f'<sheet name="S{at + 1}" r:id="r{at}" state="{"hidden" if at in hidden else "visible"}"/>' for at in count
    )
    return {
        "_rels/.rels": links(("officeDocument", "xl/workbook.xml")),
        "xl/workbook.xml": f'<workbook {MAIN} xmlns:r="{KINDS}">{book}<sheets>{listed}</sheets></workbook>',
        "xl/_rels/workbook.xml.rels": links(
            *(("worksheet", f"s{at}.xml") for at in count), ("sharedStrings", "strings.xml"), ("styles", "styles.xml")
        ),
        "xl/strings.xml": f"<sst {MAIN}>{strings}</sst>",
        "xl/styles.xml": f"<styleSheet {MAIN}>{styles}</styleSheet>",
    } | {
        f"xl/s{at}.xml": f"<worksheet {MAIN}>{before}<sheetData>{rows}</sheetData>{after}</worksheet>"
        for at, rows in enumerate(sheets)
    }


def xlsx(*sheets, **more):
    return zipped(xlsx_parts(*sheets, **more))


def ods(*sheets, styles="", before="", hidden=()):
    """Each sheet is the XML of its columns and rows."""
    tables = "".join(
        f'<table:table table:name="S{at + 1}" table:style-name="{"off" * (at in hidden)}">{rows}</table:table>'
        for at, rows in enumerate(sheets)
    )
    styles += ods_style("off", "table", '<style:table-properties table:display="false"/>')
    content = (
        f"<office:document-content {OPEN_DOCUMENT}><office:automatic-styles>{styles}</office:automatic-styles>"
        f"<office:body><office:spreadsheet>{before}{tables}</office:spreadsheet></office:body></office:document-content>"
    )
    return zipped({"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": content})


def ods_style(name, family, properties="", more=""):
    return f'<style:style style:name="{name}" style:family="{family}" {more}>{properties}</style:style>'


def ods_row(cells, more=""):
    return f"<table:table-row {more}>{cells}</table:table-row>"


def ods_cell(text=None, more=""):
    return f"<table:table-cell {more}>{'' if text is None else f'<text:p>{text}</text:p>'}</table:table-cell>"


def read(data, limits=LIMITS):
    return finished(workbook.sheets(data, limits))


def first_row(data):
    return read(data)[0].rows[0].cells


def texts(rows):
    return [[cell.text for cell in row.cells] for row in rows]
