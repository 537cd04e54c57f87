"""From what an xlsx workbook stores of a cell to what it shows."""

import re
from typing import TypeAlias

from calc_core.sheets import cells, dates
from calc_core.sheets.cells import PLAIN, Font
from calc_core.sheets.formats import Formats
from calc_core.sheets.rows import EMPTY, Cell
from calc_core.sheets.xlsx_styles import Style

Runs: TypeAlias = list[tuple[str, Font | None]]  # A run without a font has its cell's.

_ESCAPES = re.compile(r"(?:_x[0-9A-Fa-f]{4}_)+")
_UNSTYLED = Style()


class Book:
    """What the sheets share."""

    def __init__(self) -> None:
        self.from_1904 = False
        self.is_uncalculated = False  # A program wrote it that cannot calculate, and may have put 0 for each result.
        self.styles: list[Style] = []
        self._strings: list[Cell | Runs] = []
        self._in_font: dict[tuple[int, Font], Cell] = {}
        self._formats = Formats()

    def share(self, runs: Runs) -> None:
        self._strings.append(_stored(runs))

    def cell(self, kind: str, style_number: str, value: str) -> Cell:
        style = self._style(style_number)
        if kind == "s" and value.strip():
            if (index := int(value)) < 0:
                raise IndexError(index)
            stored = self._strings[index]
            if isinstance(stored, Cell):
                return self._text(stored, style, struck=style.font.struck)
            if (index, style.font) not in self._in_font:
                self._in_font[index, style.font] = _in_font(stored, style.font)
            return self._text(self._in_font[index, style.font], style, struck=False)
        if not value.strip():
            return EMPTY
        if kind == "n":
            try:
                number = float(value)
            except ValueError:
                return self.inline([(value, None)], style_number)
            cell = self._formats[style.code].number(number, from_1904=self.from_1904)
        elif kind == "b":
            cell = cells.of_truth(value)
        elif kind == "e":
            cell = cells.of_error(value)
        elif kind == "d":
            cell = dates.of_iso(value)
        else:
            return self.inline([(value, None)], style_number)
        return _styled(cell, style, struck=style.font.struck)

    def inline(self, runs: Runs, style_number: str) -> Cell:
        style, stored = self._style(style_number), _stored(runs)
        if isinstance(stored, Cell):
            return self._text(stored, style, struck=style.font.struck)
        return self._text(_in_font(stored, style.font), style, struck=False)

    def formula(self, formula: str, style_number: str) -> Cell:
        style = self._style(style_number)
        return _styled(cells.of_formula(formula), style, struck=style.font.struck)

    def _style(self, number: str) -> Style:
        index = int(number or 0)
        return self.styles[index] if 0 <= index < len(self.styles) else _UNSTYLED

    def _text(self, cell: Cell, style: Style, *, struck: bool) -> Cell:
        return _styled(self._formats[style.code].text(cell) if style.code else cell, style, struck=struck)


def _styled(cell: Cell, style: Style, *, struck: bool) -> Cell:
    return cells.styled(cell, struck=struck, indent=style.indent) if struck or style.indent else cell


def _stored(runs: Runs) -> Cell | Runs:
    if len(runs) == 1 and runs[0][1] is None:
        cells.refuse_long(len(runs[0][0]))
        return cells.of_text(unescaped(runs[0][0]))
    cells.refuse_long(sum(len(text) for text, _ in runs))
    return [(unescaped(text), font) for text, font in runs]


def _in_font(runs: Runs, font: Font) -> Cell:
    fonts = [own or font for _, own in runs]
    if fonts.count(PLAIN) == len(fonts):
        return cells.of_text("".join([text for text, _ in runs]))
    return cells.of_runs(zip([text for text, _ in runs], fonts, strict=True))


def unescaped(text: str) -> str:
    """``_x000D_`` stands for a character that XML cannot hold."""
    return _ESCAPES.sub(_characters, text) if "_x" in text else text


def _characters(found: re.Match[str]) -> str:
    return bytes.fromhex(found[0].replace("_x", "").replace("_", "")).decode("utf-16-be", "replace")
