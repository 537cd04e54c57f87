"""Number formats as Excel writes them, such as ``#,##0.00 "€"``, and what they show of a value."""

import operator
import re

from calc_core.sheets import cells, dates
from calc_core.sheets.rows import EMPTY, Cell, LimitError, tidy

MAX_FORMAT = 500  # Excel allows 255 characters.
MAX_FORMATS = 1000  # And about 250 formats.

_TOKEN = re.compile(r'(?is)"[^"]*"?|[\\_*].|\[[^\]]*\]?|general|standard|G/標準|am/pm|a/p|e[-+]|.')
_CONDITION = re.compile(r"\[(<=|>=|<>|<|>|=) ?(-?[0-9]+(?:\.[0-9]+)?)\]")
_COMPARE = {
    "<": operator.lt,
    "<=": operator.le,
    ">": operator.gt,
    ">=": operator.ge,
    "=": operator.eq,
    "<>": operator.ne,
}
_CURRENCY = re.compile(
    r"[$¢-¥₠-₿￥]|^(?:EUR|Euro|USD|GBP|CHF|JPY|CNY|RMB|[SN][EO]K|DKK|PLN|CZK|HUF|[CN][AZ]D|AUD|INR|S?Fr|kr|Rs|zł|Kč)\.?$"
)
# In a section's shape, each token is one character: these are themselves, General is G, and a literal is L.
_MARKS = "0#?.,/%@"
_FRACTION = re.compile(r"(?:([0#?][0#?,]*)L+)?[0#?]+L*/L*([0#?]+|[1-9][0-9]*)")


class Section:
    """One of the parts that semicolons divide a format into."""

    def __init__(self, tokens: list[str]) -> None:
        self.condition: tuple[str, float] | None = None
        self.has_currency = self.is_elapsed = False
        shape, texts, letters = "", [], ""
        for token in tokens:
            mark, text, lower = "L", token, token.lower()
            if found := _CONDITION.fullmatch(token):
                self.condition = (found[1], float(found[2]))
                continue
            if token.startswith("[$"):
                text = token[2:].rstrip("]").partition("-")[0]
                self.has_currency |= bool(text)
            elif token[0] == "[":  # Elapsed time, or a colour.
                if re.fullmatch(r"\[(h+|m+|s+)\]", lower):
                    self.is_elapsed, letters = True, letters + "h"
                continue
            elif token[0] in '"\\_*':
                text = token.strip('"') if token[0] == '"' else {"\\": token[1:], "_": "\t", "*": ""}[token[0]]
            elif lower in ("general", "standard", "g/標準"):
                mark = "G"
            elif lower in ("e+", "e-"):
                mark = "E"
            elif token in _MARKS or (token in "123456789" and re.search("/[0-9]*$", shape)):
                mark = token
            else:
                letters += "h" if "/" in token else lower
            shape += mark
            texts.append(text)
        self.shape, self.texts = shape, texts
        # Beside digits, letters are a unit that lacks its quotes. But 0 also stands for parts of a second.
        has_digits = bool(re.search("[0#?G]", re.sub(r"L\.0+", "", shape) if "ss" in letters else shape))
        self.has_time = not has_digits and bool(re.search("[hs]", letters))
        self.has_day = not has_digits and bool(re.search("[yd]" if self.has_time else "[ydm]|aaa", letters))
        number = re.search(r"\.?[0#?G](?:.*[0-9#?G])?\.?,*", shape)
        start, end = number.span() if number else (len(shape), len(shape))
        self.core = shape[start:end]
        self.before, self.after = "".join(texts[:start]), "".join(texts[end:])
        self.power = 2 * shape.count("%") - 3 * (len(self.core) - len(self.core.rstrip(",")))
        self.fraction = _FRACTION.fullmatch(self.core)
        figures, _, self.exponent = self.core.partition("E")
        whole, _, decimals = figures.partition(".")
        self.width = _places(whole)
        self.zeros = _places(whole[whole.find("0") :]) if "0" in whole else 0
        self.decimals = _places(decimals)
        self.fixed = _places(decimals[: decimals.rfind("0") + 1])
        # What stands among the digits, by the count of digits to its right.
        self.inserts = [(_places(whole[at:]), texts[start + at]) for at, mark in enumerate(whole) if mark in "L/"]
        if whole.startswith("#") and not "".join(text for _, text in self.inserts).strip(" \t\u00a0\u202f'’,"):
            self.inserts = []  # It only groups thousands.
        before, after = tidy(self.before).strip("-−+() "), tidy(self.after).strip("-−–() ")
        self.sign = f"{before} {after if after.strip('.,') else ''}".strip()
        is_amount = self.has_currency or self.decimals or "," in whole or _CURRENCY.search(before)
        # Such as "M"0 or 0000"-A": the words and the digits make one name.
        self.is_name = bool(re.match(r"-?[0-9]|-\w", self.after)) or (
            not is_amount
            and (bool(before) or self.before + self.after == "(" or (self.zeros > 2 and self.after[:1].isalpha()))
        )

    def holds_for(self, value: float) -> bool:
        return not self.condition or _COMPARE[self.condition[0]](value, self.condition[1])

    def cell(self, value: float, *, from_1904: bool) -> Cell:
        if self.has_day or self.has_time:
            value = value if self.has_day or self.is_elapsed else value % 1
            return dates.of_serial(value, has_day=self.has_day, has_time=self.has_time, from_1904=from_1904)
        if not self.core:
            words = tidy(self.before)
            if not value and re.search("[-–—]", words) and not re.search(r"\w", _CURRENCY.sub("", words)):
                return Cell("-", 0.0)
            return Cell(words) if words else _unseen(value)
        text, size = self._figures(abs(value))
        if not text:
            return _unseen(value)
        number = -size if value < 0 and size else size
        minus = "-" if number < 0 else ""
        if self.power:
            return Cell(tidy(minus + self.before.strip("-") + text + self.after), fault=cells.SCALED)
        is_exact = number == value or f"{number:.12g}" == f"{value:.12g}"
        remark = "" if is_exact else f"The cell holds {value:.15g} and shows {minus}{text}."
        if self.is_name:
            return Cell(tidy(minus + self.before.lstrip("-") + text + self.after), remark=remark)
        # Rounded for show, a rating could rise and a small price lose most of itself.
        return Cell(
            minus + text, number if is_exact else value, self.sign, "", remark and f"{remark} It counts unrounded."
        )

    def _figures(self, size: float) -> tuple[str, float]:
        if "G" in self.core:
            return (text := f"{size:.15g}"), float(text)
        if self.fraction:
            return _as_fraction(size, self.fraction[2], is_mixed=bool(self.fraction[1]))
        power, exponent = self.power, ""
        if self.exponent:
            step = self.width if self.width > 1 and "#" in self.core[:1] else 1
            rounded = f"{size:.{self.decimals if step == 1 else 14}e}"
            power = -(int(rounded.partition("e")[2]) // step * step)
            exponent = f"E{-power:+0{self.exponent.count('0') + 1}}"
        whole, decimals = _rounded(size, power, self.decimals)
        shown = float(f"{whole}.{decimals}{exponent}")
        decimals = decimals.rstrip("0").ljust(self.fixed, "0")
        whole = whole.lstrip("0").zfill(self.zeros or bool(decimals))
        if self.inserts:
            pieces: list[str] = []
            at = 0
            for right, text in self.inserts:
                pieces += whole[at : (at := max(len(whole) - right, 0))], text
            whole = tidy("".join(pieces) + whole[at:])
        if not whole and not size and "-" in self.before:  # An accountant's nought.
            return "-", 0.0
        return (f"{whole}.{decimals}" if decimals else whole) + exponent, shown


class Format:
    def __init__(self, code: str) -> None:
        groups: list[list[str]] = [[]]
        for token in _TOKEN.findall(code or "General"):
            if token == ";":
                groups.append([])
            else:
                groups[-1].append(token)
        sections = [Section(tokens) for tokens in groups[:4]]
        self.for_text = sections.pop() if len(sections) == 4 or "@" in sections[-1].shape else None
        if self.for_text and self.for_text.shape.count("@") == 1 and "".join(self.for_text.texts).strip("\t") == "@":
            self.for_text = None
        self.sections = sections or [Section(["General"])]
        self.is_general = code in ("", "General")
        self.has_conditions = any(section.condition for section in sections)

    def number(self, value: float, *, from_1904: bool = False) -> Cell:
        if not abs(value) < 1e308:
            return cells.of_error("#NUM!")
        if self.is_general:
            return Cell(text := f"{value + 0.0:.15g}", float(text))
        sections = self.sections
        if self.has_conditions:
            fitting = [each for each in sections if each.holds_for(value)] or GENERAL.sections
            # Between one condition and the last section stands that for negative numbers.
            section = fitting[-1 if value >= 0 and not fitting[0].condition else 0]
        else:
            section = sections[1 if value < 0 and sections[1:] else 2 if value == 0 and sections[2:] else 0]
        return section.cell(value, from_1904=from_1904)

    def text(self, cell: Cell) -> Cell:
        if not self.for_text or not cell.text:
            return cell
        marks = self.for_text.shape
        cells.refuse_long(len(cell.text) * marks.count("@"))
        pieces = zip(marks, self.for_text.texts, strict=True)
        shown = cells.of_text("".join(cell.text if mark in "@G" else text.strip("\t") for mark, text in pieces))
        return (
            cell._replace(text=shown.text, indent=cell.indent + shown.indent) if shown.text else cells.unseen(cell.text)
        )


class Formats(dict[str, Format]):
    """Those of one workbook, by their codes. Each is worked out when a cell first needs it."""

    def __missing__(self, code: str) -> Format:
        if len(code) > MAX_FORMAT or len(self) == MAX_FORMATS:
            raise LimitError(f"A workbook can have {MAX_FORMATS} number formats, of {MAX_FORMAT} characters each.")
        self[code] = Format(code)
        return self[code]


def _places(shape: str) -> int:
    return shape.count("0") + shape.count("#") + shape.count("?")


def _unseen(value: float) -> Cell:
    return cells.unseen(f"{value:.15g}") if value else EMPTY


def _rounded(size: float, power: int, decimals: int) -> tuple[str, str]:
    """The digits on each side of the point. A spreadsheet keeps 15, and rounds a half upwards: 2.675 shows 2.68."""
    text = f"{size:.{decimals}f}"
    if power or len(text) > 15 or float(text) != size:
        figures, _, exponent = f"{size:.14e}".partition("e")
        count, shift = int(figures.replace(".", "")), int(exponent) - 14 + power + decimals
        count = count * 10**shift if shift >= 0 else (2 * count // 10**-shift + 1) // 2
        text = str(count).zfill(decimals + 1)
        return text[: len(text) - decimals], text[len(text) - decimals :]
    whole, _, rest = text.partition(".")
    return whole, rest


def _as_fraction(size: float, below: str, *, is_mixed: bool) -> tuple[str, float]:
    if size > 1e9:
        return f"{size:.15g}", size
    if below[0] in "0#?":  # The nearest with so many digits, from the continued fraction.
        most = 10 ** min(len(below), 6) - 1
        top, bottom = size.as_integer_ratio()
        earlier, parts = 1, 0
        while bottom and (following := earlier + top // bottom * parts) <= most:
            earlier, parts, top, bottom = parts, following, bottom, top % bottom
        other = earlier + (most - earlier) // parts * parts
        if bottom and abs(round(size * other) / other - size) < abs(round(size * parts) / parts - size):
            parts = other
    else:
        parts = int(below[:6])
    count = int(size * parts + 0.5)
    whole, rest = divmod(count, parts) if is_mixed else (0, count)
    return (f"{whole or ''} {rest}/{parts}".strip() if rest else str(whole)), count / parts


GENERAL = Format("General")
