"""A line as it stands in an e-mail: “4 x RKU 65”, “RKU 65, 4”, or the code alone."""

import re

from calc_core.catalogue import Catalogue
from calc_core.parts_list.lines import PIECES, Line, look_up

_LONGEST = 400  # Anything longer is no code, and is kept whole to be refused.
_N = r"(?P<quantity>[0-9]+(?:[.,][0-9]+)?)"
_CODE = r"(?P<code>.*[^\s,;:|-])"
_BULLET = re.compile(r"(?:[-*•–·]|[0-9]{1,4}[.)]) ")
_NOTE = re.compile(r"(.+?) \((.+)\)")
# The quantity is marked as one.
_MARKED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"{_N} ?(?:[×*]|x(?!lec)|{PIECES}(?= )(?: of\b)?)[ ,:]*{_CODE}",
        rf"{_CODE}[ ,;:-]+(?:qty|quantity|menge|anzahl)[ .:=]*{_N}",
        rf"{_CODE}[ ,;:-]+{_N} ?(?:[x×]|{PIECES})",
    )
]
# The number could be a part of the code, as in “shaft 20 x 500”.
_UNMARKED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (rf"{_CODE}(?: [x*] ?| ?× ?){_N}", rf"{_N}[ ,;:|]+{_CODE}", rf"{_CODE}[ ,;:|-]+{_N}")
]


def read_line(text: str, catalogue: Catalogue) -> Line:
    """The quantity is empty if the line has none."""
    if len(text) > _LONGEST:
        return Line(text, "")
    if bullet := _BULLET.match(text):
        text = text[bullet.end() :]
    note = ""
    if noted := _NOTE.fullmatch(text):
        text, note = noted.groups()
    for pattern in _MARKED:
        if match := pattern.fullmatch(text):
            return Line(match["code"], match["quantity"], note)
    whole = look_up(text, catalogue).status
    if whole == "pass":
        return Line(text, "", note)
    matches = [match for pattern in _UNMARKED if (match := pattern.fullmatch(text))]
    for match in matches:
        if look_up(match["code"], catalogue).status == "pass":
            return Line(match["code"], match["quantity"], note)
    # No reading is confirmed, so only a number that stands clearly apart is taken from the code.
    for match in matches:
        between = text.replace(match["code"], "", 1).replace(match["quantity"], "", 1).strip(" -")
        spoils = whole != "invalid" and look_up(match["code"], catalogue).status == "invalid"
        if (between and not spoils) or (match.start("quantity") == 0 and whole == "invalid"):
            return Line(match["code"], match["quantity"], note)
    return Line(text, "", note)
