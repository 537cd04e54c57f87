"""What an ods workbook's styles mean for the reading of its cells. Number styles become Excel's format codes."""

import re
from typing import NamedTuple

from calc_core.sheets.cells import PLAIN, Font
from calc_core.sheets.formats import MAX_FORMAT
from calc_core.sheets.package import Attributes, refuse_many_styles

_POINTS = {"pt": 1, "pc": 12, "px": 0.75, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4}
_STEP = 10  # Points to one step of indent, in LibreOffice.
_FIELDS = {"text-content": "@", "boolean": "General", "day": "d", "month": "d", "year": "d", "day-of-week": "d"}
_FIELDS |= {"hours": "h", "minutes": "h", "seconds": "h"}
_KEPT = {"data-style-name", "parent-style-name", "text-position", "margin-left", "text-align", "display"}
_KEPT |= {"row-height", "column-width"}
_LINES = ("text-line-through-style", "text-line-through-type")  # LibreOffice may write either alone.


class Style(NamedTuple):
    code: str | None = None  # Its number format, if it names one.
    struck: bool | None = None  # None where it leaves that to the text around it.
    shift: int | None = None
    indent: int = 0
    hidden: bool = False  # Of a sheet, a row or a column.

    def over(self, font: Font = PLAIN) -> Font:
        if self.struck is None and self.shift is None:
            return font
        struck = font.struck if self.struck is None else self.struck
        return Font(struck, font.shift if self.shift is None else self.shift)


UNSTYLED = Style()


class Styles:
    """Is told of each element outside the tables."""

    def __init__(self) -> None:
        self._properties: dict[tuple[str, str], Attributes] = {}
        self._codes: dict[str, str] = {}
        self._maps: dict[str, list[tuple[str, str]]] = {}
        self._known: dict[tuple[str, str], Style] = {}
        self._style: Attributes | None = None
        self._number: str | None = None  # The name of the number style that is open.
        self._is_percentage = False
        self._position = 0
        self._step: float = _STEP

    def start(self, name: str, attributes: Attributes) -> None:
        if name == "style":
            self._style = self._properties[attributes.get("family", ""), attributes.get("name", "")] = {}
        elif re.fullmatch("(number|currency|percentage|date|time|boolean|text)-style", name):
            self._number, self._is_percentage = attributes.get("name", ""), name == "percentage-style"
            self._codes[self._number], self._maps[self._number] = "", []
        refuse_many_styles(self._properties, self._codes)
        if self._style is not None:
            self._style.update({key: attributes[key][:200] for key in _KEPT if key in attributes})
            if lines := [attributes[key] for key in _LINES if key in attributes]:
                self._style["line"] = "none" if "none" in lines else "solid"
            if name == "paragraph-properties" and (margin := _points(attributes.get("margin-left", ""))) > 4:
                self._step = min(self._step, margin)  # What was saved from xlsx has smaller steps.
        elif self._number is None:
            return
        elif name == "map":
            condition = attributes.get("condition", "").removeprefix("value()").replace("!=", "<>")
            self._maps[self._number][3:] = []
            self._maps[self._number].append((condition, attributes.get("apply-style-name", "")))
        elif name == "embedded-text":
            self._position = int(attributes.get("position", 0))
        else:
            self._add(_FIELDS.get(name) or _figures(name, attributes))

    def end(self, name: str, text: str) -> None:
        if name == "style":
            self._style = None
        elif self._number is None:
            return
        elif name.endswith("-style"):
            self._number = None
        elif name == "currency-symbol":
            self._add(f"[${text}]")
        elif name == "text":
            self._add("%".join(map(_literal, text.split("%"))) if self._is_percentage else _literal(text))
        elif name == "embedded-text" and self._codes[self._number].count('"') < 40:
            self._codes[self._number] = _embedded(self._codes[self._number], _literal(text), self._position)

    def _add(self, code: str) -> None:
        if self._number is not None:
            self._codes[self._number] = (self._codes[self._number] + code)[: MAX_FORMAT + 1]

    def get(self, family: str, name: str) -> Style:
        key = (family, name)
        if key not in self._properties:
            return UNSTYLED
        return self._known.get(key) or self._known.setdefault(key, self._resolved(family, name))

    def _resolved(self, family: str, name: str) -> Style:
        found: Attributes = {}
        for _ in range(20):  # They might be one another's parents.
            own = self._properties.get((family, name), {})
            found = own | found
            if not (name := own.get("parent-style-name", "")):
                break
        line, position = found.get("line"), found.get("text-position")
        size = found.get("row-height") or found.get("column-width")
        return Style(
            self._code(found.get("data-style-name", "")),
            None if line is None else line != "none",
            None if position is None else _shift(position),
            0
            if found.get("text-align") in ("end", "right")
            else round(_points(found.get("margin-left", "")) / self._step),
            found.get("display") == "false" or (size is not None and _points(size, 99) < 1),
        )

    def _code(self, name: str) -> str | None:
        if name not in self._codes:
            return None
        maps = self._maps[name]
        conditions = [condition for condition, _ in maps]
        is_usual = conditions in ([">=0"], [">0", "<0"], [">0", "<0", "=0"])
        sections = [("" if is_usual else f"[{when}]") + self._codes.get(style, "General") for when, style in maps]
        return ";".join([*sections, self._codes[name] or '""'])


def _figures(name: str, attributes: Attributes) -> str:
    def count(key: str, default: int = 0) -> int:
        return min(int(attributes.get(key, default)), 30)

    whole = ("0" * count("min-integer-digits")).rjust(1, "#")
    if name == "fraction":
        below = attributes.get("denominator-value") or "?" * max(
            count("min-denominator-digits"), len(attributes.get("max-denominator-value", "9"))
        )
        return f"{'# ' if 'min-integer-digits' in attributes else ''}?/{below}"
    if name not in ("number", "scientific-number"):
        return ""
    if (
        name == "number"
        and "decimal-places" not in attributes
        and len(whole) == 1
        and "display-factor" not in attributes
    ):
        return "General"
    places = count("decimal-places")
    fixed = count("min-decimal-places", 0 if attributes.get("decimal-replacement") == "" else places)
    decimals = "." * bool(places) + ("0" * fixed).ljust(places, "#")
    if name == "scientific-number":
        return f"{whole.rjust(count('exponent-interval'), '#')}{decimals}E+{'0' * (count('min-exponent-digits') or 1)}"
    thousands = (len(attributes.get("display-factor", "1").partition(".")[0]) - 1) // 3
    return "#," * (attributes.get("grouping") == "true") + whole + decimals + "," * thousands


def _literal(text: str) -> str:
    return '"' + text.replace('"', '"\\""') + '"' if text else ""


def _embedded(code: str, literal: str, position: int) -> str:
    """With the literal put so many digits to the left of the point."""
    tokens = re.findall(r'"[^"]*"|\[[^\]]*\]|\\.|.', code.replace("General", "0"))
    end = tokens.index(".") if "." in tokens else len(tokens)
    digits = [at for at, token in enumerate(tokens[:end]) if token in ("0", "#")]
    if not digits or not 0 <= position <= 30:
        return code
    if position >= len(digits):
        tokens[digits[0] : digits[0]] = ["#", literal, "#" * (position - len(digits))]
    else:
        tokens.insert(digits[-position - 1] + 1, literal)
    return "".join(tokens)[: MAX_FORMAT + 1]


def _points(length: str, default: float = 0) -> float:
    found = re.fullmatch(r"([0-9]{0,4}\.?[0-9]{1,20})([a-z]{2})", length)
    return float(found[1]) * _POINTS[found[2]] if found and found[2] in _POINTS else default


def _shift(position: str) -> int:
    """Such as ``super 58%``, or ``-33% 58%``."""
    first = position.partition(" ")[0]
    return -1 if first.startswith(("sub", "-")) else int(bool(first.strip("0.%")))
