"""CSV and xlsx that Excel opens as they were meant, and in which no cell can become a formula."""

import io
import math
import re
from collections.abc import Iterable, Sequence
from typing import TypeAlias

from calc_core.sheets.rows import column_letter, tidy

Cell: TypeAlias = str | float | None

_SIGNS = "=+\\-@＝＋－＠"
# Also after a separator: a spreadsheet that expects another one than the file's would start a cell there.
_FORMULA = re.compile(f"""(^|[,;|])(?=['"]*[{_SIGNS}])""")
_GUARD = re.compile(f"""(^|[,;|])'(?=['"]*[{_SIGNS}])""")

_UNWRITABLE = re.compile(r"[\x00-\x08\x0b-\x1f\ud800-\udfff\ufffe\uffff]|_(?=x[0-9A-Fa-f]{4})")
_SCHEMAS = "http://schemas.openxmlformats.org"
_MAIN = f'xmlns="{_SCHEMAS}/spreadsheetml/2006/main"'
_LINKS = f"{_SCHEMAS}/officeDocument/2006/relationships"
_FONT = '<sz val="11"/><name val="Calibri"/></font>'
_STYLE = '<xf numFmtId="{}" fontId="{}" fillId="0" borderId="0" xfId="0" applyNumberFormat="1" applyFont="1"/>'
# A number, a text and a heading. Format 49 keeps a text's zeros when its cell is edited.
_STYLES = (
    f'<styleSheet {_MAIN}><fonts count="2"><font>{_FONT}<font><b/>{_FONT}</fonts><fills count="2">'
    '<fill><patternFill patternType="none"/></fill><fill><patternFill patternType="gray125"/></fill></fills>'
    '<borders count="1"><border><left/><right/><top/><bottom/><diagonal/></border></borders>'
    '<cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>'
    f'<cellXfs count="3">{_STYLE.format(0, 0)}{_STYLE.format(49, 0)}{_STYLE.format(49, 1)}</cellXfs>'
    '<cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles></styleSheet>'
)
_LONGEST_TEXT = 32_767  # Excel's limit for a cell, in UTF-16.


def write_csv(rows: Iterable[Sequence[Cell]], *, decimal_comma: bool = False) -> str:
    """Where a comma is the decimal mark, Excel expects semicolons. The byte-order mark tells it that this is UTF-8."""

    def written(cell: Cell) -> str:
        if isinstance(cell, str):
            return cell and '"' + _FORMULA.sub(r"\1'", tidy(cell)).replace('"', '""') + '"'
        return "" if cell is None else f"{cell:.12g}".replace(".", "," if decimal_comma else ".")

    separator = ";" if decimal_comma else ","
    return "\ufeff" + "".join(separator.join(map(written, row)) + "\r\n" for row in rows)


def unguarded(cell: str) -> str:
    """A text as it was before ``write_csv`` put an apostrophe in front of what looked like a formula."""
    return _GUARD.sub(r"\1", cell)


def write_xlsx(rows: Iterable[Sequence[Cell]], sheet_name: str) -> bytes:
    """One sheet, whose first row is its headings. The same rows give the same bytes."""
    name = _xml(re.sub(r"[][:*?/\\]", " ", tidy(sheet_name))[:31].strip("' ") or "Sheet1")
    book = (
        f'<workbook {_MAIN} xmlns:r="{_LINKS}"><bookViews><workbookView/></bookViews>'
        f'<sheets><sheet name="{name}" sheetId="1" r:id="worksheet"/></sheets></workbook>'
    )
    parts = {
        "workbook": ("sheet.main", book),
        "worksheet": ("worksheet", _worksheet(rows)),
        "styles": ("styles", _STYLES),
    }
    types = "".join(
        f'<Override PartName="/xl/{part}.xml" '
        f'ContentType="application/vnd.openxmlformats-officedocument.spreadsheetml.{kind}+xml"/>'
        for part, (kind, _) in parts.items()
    )
    return _zipped(
        {
            "[Content_Types].xml": f'<Types xmlns="{_SCHEMAS}/package/2006/content-types"><Default Extension="rels" '
            'ContentType="application/vnd.openxmlformats-package.relationships+xml"/>'
            f'<Default Extension="xml" ContentType="application/xml"/>{types}</Types>',
            "_rels/.rels": _links(officeDocument="xl/workbook"),
            "xl/_rels/workbook.xml.rels": _links(worksheet="worksheet", styles="styles"),
        }
        | {f"xl/{part}.xml": xml for part, (_, xml) in parts.items()}
    )


def _worksheet(rows: Iterable[Sequence[Cell]]) -> str:
    widths: dict[int, int] = {}
    body = []
    for number, row in enumerate(rows, 1):
        body.append(f'<row r="{number}">')
        for column, cell in enumerate(row):
            if cell is None or cell == "":
                continue
            text = cell if isinstance(cell, str) else f"{cell:.15g}"
            widths[column] = max(widths.get(column, 0), len(text))
            body.append(f'<c r="{column_letter(column)}{number}"')
            if isinstance(cell, str) or not math.isfinite(cell):
                if len(text.encode("utf-16-le", "replace")) > 2 * _LONGEST_TEXT:
                    text = text[: _LONGEST_TEXT // 2] + "…"
                body.append(
                    f' s="{1 + (number == 1)}" t="inlineStr"><is><t xml:space="preserve">{_xml(text)}</t></is></c>'
                )
            else:
                body.append(f"><v>{text}</v></c>")
        body.append("</row>")
    columns = "".join(
        f'<col min="{at + 1}" max="{at + 1}" width="{min(max(width + 3, 9), 60)}" customWidth="1"/>'
        for at, width in sorted(widths.items())
    )
    return (
        f'<worksheet {_MAIN}><sheetViews><sheetView workbookViewId="0">'
        '<pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/></sheetView></sheetViews>'
        f"{columns and f'<cols>{columns}</cols>'}<sheetData>{''.join(body)}</sheetData></worksheet>"
    )


def _xml(text: str) -> str:
    text = _UNWRITABLE.sub(lambda found: f"_x{ord(found[0]):04X}_", text)
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;").replace('"', "&quot;")


def _links(**targets: str) -> str:
    links = (f'<Relationship Id="{kind}" Type="{_LINKS}/{kind}" Target="{to}.xml"/>' for kind, to in targets.items())
    return f'<Relationships xmlns="{_SCHEMAS}/package/2006/relationships">{"".join(links)}</Relationships>'


def _zipped(parts: dict[str, str]) -> bytes:
    import zipfile  # Here, since every visitor to the list would wait for it.

    with zipfile.ZipFile(out := io.BytesIO(), "w") as archive:
        for path, xml in parts.items():
            entry = zipfile.ZipInfo(path)  # It is dated 1980.
            entry.create_system = 0
            archive.writestr(
                entry, '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n' + xml, zipfile.ZIP_DEFLATED
            )
    return out.getvalue()
