"""One line of a list, as typed and as checked."""

import re
from collections.abc import Sequence
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.items import OTHER, Item, look_up
from calc_core.quantities.display import number, quoted
from calc_core.quantities.records import record
from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import NUMBER
from calc_core.sheets.rows import SheetError, tidy
from calc_core.sheets.work import Work

MAX_LINES = 5000
MAX_QUANTITY = 1_000_000
ASSUMED = "1?"  # The quantity of a line that gave none. It counts as one, and stays marked until it is typed over.
PIECES = r"(?:pcs?|pieces?|off|ea|each|units?|stk|stück|stck|st|pz|pces?|uds?)\.?"
VERDICTS = {**ORDER_CODE.verdicts, "invalid": "Needs mending", "choose": "To choose", OTHER: "Not linear motion"}

_COUNT = re.compile(rf"(?:[x×*] ?)?(.*?) ?(?:[x×*]|{PIECES})?", re.IGNORECASE)
_DESCRIBED = re.compile(r"(\S+ x )([^\[]+) \[([^\[\]]+)\]")


class Line(NamedTuple):
    """Every part of it is text, so that what cannot be used is not lost."""

    code: str
    quantity: str
    note: str = ""


@record
class Checked:
    line: Line
    item: Item
    quantity: int | None
    quantity_fault: str = ""
    among_goods: bool = False  # Its list has other things than linear motion, so an unknown code is one of those.

    @property
    def is_unknown_code(self) -> bool:
        """So is a number with a quantity, which is meant as a stock number."""
        return self.item.is_unknown_code or (self.item.status == OTHER and self._is_number)

    @property
    def _is_number(self) -> bool:
        return self.line.code.isdecimal() and bool(self.line.quantity)

    @property
    def status(self) -> str:
        if self.item.status == OTHER and self.line.code.startswith("="):
            return "invalid"  # A formula with no saved result may stand for anything.
        if self.item.status == OTHER:
            return "invalid" if self.is_unknown_code and not self.among_goods else OTHER
        return "invalid" if self.quantity is None else self.item.status

    @property
    def is_goods(self) -> bool:
        """Something else that is ordered, and not a greeting."""
        return self.status == OTHER and bool(self.item.is_goods or self.quantity)

    @property
    def remarks(self) -> list[str]:
        if self.status == OTHER:
            return []
        assumed = "No quantity was given, so 1 is taken." if self.line.quantity == ASSUMED else ""
        formula = "This is a formula. Type what it stands for." if self.line.code.startswith("=") else ""
        unknown = "This number is no stock number or code here." if self.is_unknown_code and self._is_number else ""
        return list(filter(None, (*self.item.remarks, formula, unknown, self.quantity_fault, assumed)))

    @property
    def mass(self) -> float | None:
        return self.item.mass and self.quantity and self.item.mass * self.quantity

    @property
    def price(self) -> float | None:
        each = self.item.offer.price if self.item.offer else None
        return None if each is None or self.quantity is None else round(each * self.quantity, 2)


def check(line: Line, catalogue: Catalogue, *, among_goods: bool = False) -> Checked:
    item = look_up(line.code, catalogue)
    try:
        return Checked(line, item, 1 if line.quantity == ASSUMED else read_count(line.quantity), "", among_goods)
    except UnreadableError as error:
        return Checked(line, item, None, str(error), among_goods)


def checking(lines: Sequence[Line], catalogue: Catalogue) -> Work[list[Checked]]:
    """A whole list. Among codes alone an unknown one is a fault, but among washers it is just another thing."""
    found = []
    for place, line in enumerate(lines):
        found.append(check(line, catalogue))
        yield place / len(lines)
    if any(each.is_goods for each in found):
        return [replace(each, among_goods=True) for each in found]
    return found


def too_many() -> SheetError:
    return SheetError(f"A list can have at most {number(MAX_LINES)} lines. Split it, and read one part at a time.")


def described(item: Item) -> str:
    """As a request for quotation has it, in square brackets."""
    words = item.understood or ", ".join(filter(None, (item.maker, item.description.removeprefix(f"{item.maker} "))))
    return tidy(words).removesuffix(".").replace("[", "(").replace("]", ")")


def without_description(text: str, catalogue: Catalogue) -> str:
    """So that a request for quotation reads back as the list that it was made from."""
    match = _DESCRIBED.match(text)
    is_ours = match and described(look_up(match[2], catalogue)) == match[3]
    return match[1] + match[2] + text[match.end() :] if match and is_ours else text


def count_in(text: str) -> int | None:
    try:
        return read_count(text)
    except UnreadableError:
        return None


@lru_cache(maxsize=1024)
def read_count(text: str) -> int:
    if not text.strip():
        raise UnreadableError("The quantity is missing.")
    match = _COUNT.fullmatch(text.strip()[:101])
    try:
        typed = read_quantity(match[1] if match else text, NUMBER)
    except UnreadableError as error:
        reason = str(error) if "could mean" in str(error) else f"{quoted(text)} is not a number of pieces."
        raise UnreadableError(f"Quantity: {reason}") from None
    if typed.caution and typed.value < 1000:  # It is more only with an exponent, which leaves no doubt.
        readings = f"{round(1000 * typed.value)} or {number(typed.value, 6)}"
        raise UnreadableError(f"Quantity: {quoted(text)} could mean {readings}. Type the one that you mean.")
    if not (typed.value.is_integer() and 1 <= typed.value <= MAX_QUANTITY):
        raise UnreadableError(f"Quantity: {quoted(text)} is not a whole number from 1 to {number(MAX_QUANTITY)}.")
    return int(typed.value)


def combined(lines: Sequence[Checked]) -> list[list[int]]:
    """The places of the lines that could be one: the same code and note, and a quantity that can be added."""
    groups: dict[tuple[str, str], list[int]] = {}
    for place, each in enumerate(lines):
        if each.status in ("pass", "incomplete") and each.line.quantity != ASSUMED:
            groups.setdefault((each.item.code, each.line.note), []).append(place)
    return [places for places in groups.values() if len(places) > 1]
