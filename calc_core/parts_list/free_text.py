"""A line as it stands in an e-mail: “4 x RKU 65”, “RKU 65, 4”, or the code alone."""

import re

from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.items import look_up
from calc_core.parts_list.lines import PIECES, Line

_LONGEST = 400  # Anything longer is no code, and is kept whole to be refused.
_N = r"(?P<quantity>[0-9]+(?:[.,][0-9]+)?)"
_CODE = r"(?P<code>.*[^\s,;:|-])"
_BULLET = re.compile(r"(?:> ?)*(?:[-*•–·] |[0-9]{1,4}[.)] )?")
_NEXT_ITEM = re.compile(r"(?:[,;+]| and) (?=[0-9]+ ?[x×] ?[A-Z])", re.IGNORECASE)
_COUNT = re.compile(rf"(?:[x×] ?|qty:? ?)?{_N} ?(?:[x×]|{PIECES})?", re.IGNORECASE)
_NOTE = re.compile(r"(.+?) \((.+)\)")
# The quantity is marked as one.
_MARKED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (
        rf"{_N} ?(?:[×*]|x(?!lec)|{PIECES}(?= )(?: of\b)?)[ ,:]*{_CODE}",
        rf"{_CODE}[ ,;:-]+(?:qty|quantity|menge|anzahl)[ .:=]*{_N}",
        rf"{_CODE}[ ,;:-]+{_N} ?(?:[x×]|{PIECES}(?:,? (?P<note>.+))?)",
    )
]
# The number could be a part of the code, as in “shaft 20 x 500”.
_UNMARKED = [
    re.compile(pattern, re.IGNORECASE)
    for pattern in (rf"{_CODE}(?: [x*] ?| ?× ?){_N}", rf"{_N}[ ,;:|]+{_CODE}", rf"{_CODE}[ ,;:|-]+{_N}")
]


def read_lines(text: str, catalogue: Catalogue) -> list[Line]:
    """One for each item, as in “4 x RKU 65, 2 x RKU 55”."""
    items = _NEXT_ITEM.split(text) if len(text) <= _LONGEST else [text]
    return [read_line(item, catalogue) for item in items]


def read_line(text: str, catalogue: Catalogue) -> Line:
    """The quantity is empty if the line has none."""
    if len(text) > _LONGEST:
        return Line(text, "")
    text = _BULLET.sub("", text, 1) or text
    note = ""
    if noted := _NOTE.fullmatch(text):
        text, note = noted.groups()
    for pattern in _MARKED:
        if match := pattern.fullmatch(text):
            notes = filter(None, (match.groupdict().get("note"), note))
            return Line(match["code"], match["quantity"], "; ".join(notes))
    line = _unmarked(text, note, catalogue)
    count = None if line.quantity else _COUNT.fullmatch(note)
    return Line(line.code, count["quantity"]) if count else line


def _faults(text: str, catalogue: Catalogue) -> int:
    return len(read_code(catalogue, text).faults)


def _unmarked(text: str, note: str, catalogue: Catalogue) -> Line:
    whole = look_up(text, catalogue).status
    if whole == "pass":
        return Line(text, "", note)
    matches = [match for pattern in _UNMARKED if (match := pattern.fullmatch(text))]
    for match in matches:
        if look_up(match["code"], catalogue).status == "pass":
            return Line(match["code"], match["quantity"], note)
    # No reading is confirmed, so a number is taken from the code only if it stands clearly apart or is in the way.
    for match in matches:
        between = text.replace(match["code"], "", 1).replace(match["quantity"], "", 1).strip(" -")
        spoils = whole != "invalid" and look_up(match["code"], catalogue).status == "invalid"
        leads = match.start("quantity") == 0
        mends = whole == "invalid" and (leads or _faults(match["code"], catalogue) < _faults(text, catalogue))
        if (between and not spoils) or mends:
            return Line(match["code"], match["quantity"], note)
    return Line(text, "", note)
