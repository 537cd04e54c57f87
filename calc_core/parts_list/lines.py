"""One line of a list, as typed and as checked."""

import re
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.items import Item, look_up
from calc_core.quantities.display import number, quoted
from calc_core.quantities.records import record
from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import NUMBER

MAX_LINES = 5000
MAX_QUANTITY = 1_000_000
ASSUMED = "1?"  # The quantity of a line that gave none. It counts as one, and stays marked until it is typed over.
PIECES = r"(?:pcs?|pieces?|off|ea|each|units?|stk|stück|stck|st|pz|pces?|uds?)\.?"
VERDICTS = {**ORDER_CODE.verdicts, "invalid": "Needs mending"}

_COUNT = re.compile(rf"(?:[x×*] ?)?(.*?) ?(?:[x×*]|{PIECES})?", re.IGNORECASE)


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

    @property
    def status(self) -> str:
        return "invalid" if self.quantity is None else self.item.status

    @property
    def remarks(self) -> list[str]:
        assumed = "No quantity was given, so 1 is taken." if self.line.quantity == ASSUMED else ""
        return list(filter(None, (*self.item.remarks, self.quantity_fault, assumed)))

    @property
    def mass(self) -> float | None:
        return self.item.mass and self.quantity and self.item.mass * self.quantity

    @property
    def price(self) -> float | None:
        each = self.item.offer.price if self.item.offer else None
        return None if each is None or self.quantity is None else round(each * self.quantity, 2)


def check(line: Line, catalogue: Catalogue) -> Checked:
    item = look_up(line.code, catalogue)
    try:
        return Checked(line, item, 1 if line.quantity == ASSUMED else read_count(line.quantity))
    except UnreadableError as error:
        return Checked(line, item, None, str(error))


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
        if each.status != "invalid" and each.line.quantity != ASSUMED:
            groups.setdefault((each.item.code, each.line.note), []).append(place)
    return [places for places in groups.values() if len(places) > 1]
