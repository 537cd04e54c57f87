"""Numbers in a line, with their units: Ø12 x 450 mm, L=400, 20T, 3/8"."""

import re
from functools import lru_cache
from typing import NamedTuple

from calc_core.parts_list.wording import everyday
from calc_core.quantities.units import INCH

LARGEST_SIZE = 100  # mm. No section is larger, so a larger figure is a length.
SHORTEST_CUT = 20  # mm. A smaller figure is not taken for a length unless it is called one.

_FRACTION = r"(?:[0-9]{1,2}[ -])?[0-9]{1,2}/(?:2|4|8|16|32|64)(?![0-9])"
_FIGURE = re.compile(
    r"(?:(?P<sign>[ødlwbzp])(?: ?[=:] ?|(?<=[øl]) )?)?"
    rf"(?:(?P<fraction>{_FRACTION})(?:\"?-[0-9]{{1,2}}(?![0-9/]))?"  # An Acme thread goes on with its turns an inch.
    r"|(?P<number>(?<!ø)(?:[12] [0-9]|[3-9] 0|[1-9]'[0-9])[0-9]{2}(?= mm)|[0-9]+(?:[.,][0-9]+)?))"
    rf"(?:[ -]?(?:(?P<unit>{'|'.join(everyday.LENGTH_UNITS)})|(?P<teeth>{everyday.TEETH})"
    r"|(?P<rating>n[ .·-]?c?m|k?w|watts?)|(?<=[0-9])(?P<long>l))(?![a-wyz0-9]|x[a-z]))?"
)
_METRES_AND_CM = re.compile(r"([12](?=m[0-9][05])|[34](?=m50))m([0-9]{2})(?![a-z0-9])")  # 1m20; 3M15 is a belt.
_IN_WORDS = re.compile(
    rf"(?:(?:(?P<whole>{'|'.join(everyday.NUMBERS)}|a|ein|einen) )(?P<more>{everyday.AND_A_HALF} )?"
    rf"|(?P<more_>anderthalb ))?(?P<half>{everyday.HALF}[ -])?{everyday.METRES}"
    rf"(?P<more__> {everyday.AND_A_HALF})?(?![a-z])"
)
_TIMES = re.compile(r" ?[x*] ?")
_TIMES_NUMBER = re.compile("x[0-9]")
_GROUPED = re.compile(r"[1-9][0-9]?[., '][0-9]{3}")
_SIGNS = {"ø": "diameter", "d": "diameter", "l": "length", "w": "width", "b": "width", "z": "teeth", "p": "pitch"}
_RATINGS = {"ncm": ("torque", 0.01), "nm": ("torque", 1.0), "kw": ("power", 1000.0)}


class Figure(NamedTuple):
    value: float  # In mm, N·m or W.
    text: str  # Its digits.
    unit: float = 0  # The millimetres in its unit, if it has a unit of length.
    label: str = ""  # What it measures, if that is said.

    @property
    def is_bare(self) -> bool:
        return not (self.unit or self.label)


@lru_cache(maxsize=64)
def _unit(text: str) -> float:
    return next(mm for pattern, mm in everyday.LENGTH_UNITS.items() if re.fullmatch(pattern, text))


def _figure(match: re.Match[str]) -> Figure:
    text = match["number"] or match["fraction"]
    unit = _unit(match["unit"]) if match["unit"] else INCH if match["fraction"] else 0
    label = "teeth" if match["teeth"] else _SIGNS.get(match["sign"] or match["long"], "")
    factor = unit or 1
    if match["rating"]:
        label, factor = _RATINGS.get(re.sub("[^a-z]", "", match["rating"]), ("power", 1))
    if match["fraction"]:
        *whole, top, bottom = re.split("[ /-]", text)
        value = sum(map(int, whole)) + int(top) / int(bottom)
    elif unit <= 1 and not match["rating"] and _GROUPED.fullmatch(text):  # No list gives a size to a micrometre.
        value = float(re.sub("[^0-9]", "", text))
    else:
        value = float(text.replace(",", "."))
    return Figure(round(value * factor, 4), text, unit, label)


def metres_at(folded: str, start: int) -> tuple[list[Figure], int]:
    """A length such as “1m20”, “two metres” or “medio metro”, and where it ends."""
    if match := _METRES_AND_CM.match(folded, start):
        mm = 1000 * int(match[1]) + 10 * int(match[2])
    elif "met" in folded[start : start + 30] and (match := _IN_WORDS.match(folded, start)) and match.lastgroup:
        whole = 1000 * everyday.NUMBERS.get(match["whole"], 1)
        mm = 500 if match["half"] else whole + 500 * match.lastgroup.startswith("more")
    else:
        return [], start
    return [Figure(float(mm), match[0], 1000.0)], match.end()


def figures_at(folded: str, start: int) -> tuple[list[Figure], int]:
    """One figure or several with an x between them, and where they end."""
    found: list[Figure] = []
    at = end = start + bool(_TIMES_NUMBER.match(folded, start))
    while match := _FIGURE.match(folded, at):
        found.append(_figure(match))
        end = match.end()
        if not (times := _TIMES.match(folded, end)):
            break
        at = times.end()
    if not found or (len(found) == 1 and folded[end : end + 1].isalnum()):
        return [], start
    if (unit := found[-1].unit) in (1, INCH):  # It holds for those before it too. A metre is of the length alone.
        found = [
            each if each.unit or each.label == "teeth" else each._replace(value=round(each.value * unit, 4), unit=unit)
            for each in found
        ]
    return found, end
