"""One line of a list, as typed and as checked."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple, cast

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.calculation.reading import MAX_CODE
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.rules import code_rules
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.offers import Offer, offer_for
from calc_core.catalogue.parts import Catalogue, Json, Part
from calc_core.engine import evaluate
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
class Item:
    """What a code stands for. ``code`` is as the maker writes it, or as typed if it cannot be ordered."""

    status: str
    code: str
    description: str = ""
    segments: Sequence[Json] = ()
    remarks: Sequence[str] = ()
    nearest: Sequence[str] = ()
    part: Part | None = None
    mass: float | None = None
    mass_supplier: str = ""  # Where the mass is an edition's figure.
    offer: Offer | None = None
    foreign: bool = False  # It is like no code at all, such as the greeting of an e-mail.

    @property
    def meaning(self) -> str:
        return " · ".join(f"{segment['text']}: {segment['meaning']}" for segment in self.segments)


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


@lru_cache(maxsize=2 * MAX_LINES)
def look_up(text: str, catalogue: Catalogue) -> Item:
    result = evaluate({"calculator": ORDER_CODE.name, "inputs": {"code": text}}, catalogue)[1]
    outputs = result.outputs
    if result.errors:
        faults = [error.message for error in result.errors]
        nearest = outputs.get("nearest", ())
        foreign = not nearest and (len(text) > MAX_CODE or read_code(catalogue, text).code is None)
        return Item("invalid", text, remarks=faults, nearest=nearest, foreign=foreign)
    part = catalogue.by_designation.get(outputs.get("part", ""))
    masses = [part.figures.get(key) for key in ("mass", "mass_per_metre")] if part else []
    doubts = (check.message for check in result.checks if check.status != "pass")
    return Item(
        result.status,
        outputs["code"],
        outputs["description"],
        outputs["segments"],
        (*doubts, *result.warnings),
        part=part,
        mass=_mass(part, outputs["segments"]) if part else None,
        mass_supplier=next((figure.source for figure in masses if figure and figure.supplied), ""),
        offer=offer_for(catalogue, outputs["code"]),
    )


def _mass(part: Part, segments: Iterable[Json]) -> float | None:
    values = {segment["name"]: segment["text"] for segment in segments}
    if weigh := getattr(code_rules(part), "mass", None):
        return cast("float | None", weigh(part, values))
    variant, length = Variant(part, values), values.get("length", "")
    per_metre = variant.number("mass_per_metre")
    return per_metre * int(length) / 1000 if per_metre and length.isdecimal() else variant.number("mass")


def combined(lines: Sequence[Checked]) -> list[list[int]]:
    """The places of the lines that could be one: the same code and note, and a quantity that can be added."""
    groups: dict[tuple[str, str], list[int]] = {}
    for place, each in enumerate(lines):
        if each.status != "invalid" and each.line.quantity != ASSUMED:
            groups.setdefault((each.item.code, each.line.note), []).append(place)
    return [places for places in groups.values() if len(places) > 1]
