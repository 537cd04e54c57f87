"""What an xlsx workbook's styles mean for the reading of its cells."""

from typing import NamedTuple

from calc_core.sheets.cells import PLAIN, Font
from calc_core.sheets.package import Attributes, Package, refuse_many_styles
from calc_core.sheets.work import Work

# A built-in format shows the reader's own currency, whichever that is, so these have none. Ids above 49 are Asian.
_BUILT_IN = {
    number: code
    for code, numbers in {
        "0": (1, 59),
        "0.00": (2, 60),
        "#,##0": (3, 5, 6, 37, 38, 61, 63, 64),
        "#,##0.00": (4, 7, 8, 39, 40, 62, 65, 66),
        '#,##0;-#,##0;"-"': (41, 42),
        '#,##0.00;-#,##0.00;"-"': (43, 44),
        "0%": (9, 67),
        "0.00%": (10, 68),
        "0.00E+00": (11,),
        "##0.0E+0": (48,),
        "# ?/?": (12, 69),
        "# ??/??": (13, 70),
        "d": (*range(14, 18), *range(27, 32), *range(34, 37), *range(50, 59), *range(71, 75), 81),
        "h": (*range(18, 22), 32, 33, 45, 46, 47, 75, 76, 78, 79, 80),
        "d h": (22, 77),
    }.items()
    for number in numbers
}


class Style(NamedTuple):
    code: str = ""  # Its number format.
    font: Font = PLAIN
    indent: int = 0


def is_on(value: str | None) -> bool:
    return value in ("1", "true", "True", "on")


def font_with(font: Font, name: str, attributes: Attributes) -> Font:
    """After one of the elements that describe it."""
    if name == "strike":
        return Font(is_on(attributes.get("val", "1")), font.shift)
    if name == "vertAlign":
        return Font(font.struck, {"superscript": 1, "subscript": -1}.get(attributes.get("val", ""), 0))
    return font


def read_styles(package: Package, path: str) -> Work[list[Style]]:
    codes: dict[int, str] = {}
    fonts: list[Font] = []
    styles: list[list[int]] = []  # The format, the font and the indent.
    is_of_cell = False

    def visit(parent: str, name: str, attributes: Attributes) -> None:
        nonlocal is_of_cell
        if parent == "font":
            fonts[-1] = font_with(fonts[-1], name, attributes)
        elif parent == "fonts":
            fonts.append(PLAIN)
        elif (parent, name) == ("numFmts", "numFmt"):
            codes[int(attributes["numFmtId"])] = attributes.get("formatCode", "")
        elif name == "xf":
            if is_of_cell := parent == "cellXfs":
                styles.append([int(attributes.get("numFmtId") or 0), int(attributes.get("fontId") or 0), 0])
        elif name == "alignment" and is_of_cell and attributes.get("horizontal") != "right":
            styles[-1][2] = min(max(int(attributes.get("indent") or 0), 0), 255)
        refuse_many_styles(codes, fonts, styles)

    yield from package.walk(path, visit)
    codes = _BUILT_IN | codes
    return [
        Style(codes.get(code, ""), fonts[font] if 0 <= font < len(fonts) else PLAIN, indent)
        for code, font, indent in styles
    ]
