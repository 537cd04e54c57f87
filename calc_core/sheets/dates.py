"""A workbook's dates and times, in one spelling whatever their format."""

import re

from calc_core.sheets.cells import DATE
from calc_core.sheets.rows import Cell, tidy

_DAY = 86_400
_LAST = 2_958_466  # The day after the year 9999.
_DURATION = re.compile(r"(-?)PT(\d{1,9})H(\d\d?)M(\d\d?(?:\.\d+)?)S")


def of_serial(days: float, *, has_day: bool, has_time: bool, from_1904: bool) -> Cell:
    if not 0 <= days < _LAST:
        return Cell(f"{days:.15g}", fault=DATE)
    seconds = round(days * _DAY)
    if not has_day:
        return Cell(_time(seconds), fault=DATE)
    day, seconds = divmod(seconds, _DAY)
    # Excel counts a 29 February 1900.
    text = _day(day + (1462 if from_1904 else day < 60))
    return Cell(f"{text} {_time(seconds)}" if has_time and seconds else text, fault=DATE)


def of_iso(text: str, *, has_time: bool = True) -> Cell:
    text = tidy(text[:40])
    if found := _DURATION.fullmatch(text):
        return Cell(found[1] + _time(int(found[2]) * 3600 + int(found[3]) * 60 + round(float(found[4]))), fault=DATE)
    day, _, time = text.partition("T")
    time = time[:8].removesuffix(":00") if time[5:6] == ":" else time[:5]
    return Cell(f"{day} {time}".strip() if has_time and time != "00:00" else day or time, fault=DATE)


def _time(seconds: int) -> str:
    return f"{seconds // 3600:02}:{seconds // 60 % 60:02}:{seconds % 60:02}".removesuffix(":00")


def _day(serial: int) -> str:
    """Counted in years that start in March, so that a leap day is the last."""
    centuries, rest = divmod(4 * (serial + 693_899) + 3, 146_097)
    years, rest = divmod(rest | 3, 1461)
    months, rest = divmod(5 * (rest // 4) + 2, 153)
    return f"{100 * centuries + years + (months > 9):04}-{(months + 2) % 12 + 1:02}-{rest // 5 + 1:02}"
