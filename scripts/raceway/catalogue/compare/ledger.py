"""The account of a comparison: every figure in the catalogue, and whether the print agrees with it."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from typing import Any

from calc_core.catalogue.parts import Json
from calc_core.publishing.files import is_number
from calc_core.publishing.problem import item_name, shown

Address = tuple[str, ...]
"""The family's id, then the path to a value, with items of lists by name: rku, tables, ratings, rows, RKU 55, mass."""

ABSENT = "(absent)"
# Numbers that are Raceway's own: the file format, the place in the navigation and the bounds of a form's field.
OWN_NUMBERS = frozenset({"format", "order", "number", "digits"})


class Ledger:
    def __init__(self, families: Iterable[Json]) -> None:
        self.families = {family["id"]: family for family in families}
        self.family_of = {part["designation"]: key for key, f in self.families.items() for part in f["parts"]}
        self.values = {a: value for key, family in self.families.items() for a, value in _leaves(family, (key,))}
        self.counts: Counter[str] = Counter()
        self.mismatches: list[str] = []
        self._placed: set[Address] = set()
        self._by_ends: dict[tuple[str, str], list[Address]] = defaultdict(list)
        for address in self.values:
            self._by_ends[address[0], address[-1]].append(address)

    def find(self, family: str, *tail: str) -> list[Address]:
        """Return the addresses in a family that end with the given steps."""
        return [address for address in self._by_ends[family, tail[-1]] if address[-len(tail) :] == tail]

    def compare(self, what: str, address: Address, printed: object, held: object = ...) -> None:
        """Compare the print with the value at an address, or with ``held`` if that value has been normalised."""
        if held is ...:
            held = self.values.get(address, ABSENT)
        self._placed.add(address)
        self.counts[what] += 1
        if held != printed or is_number(held) != is_number(printed):
            self.mismatch(address, f"the catalogue has {shown(held)}, the source {shown(printed)}")

    def mismatch(self, address: Address, fault: str) -> None:
        self.mismatches.append(f"{'/'.join(address)}: {fault}")

    def take_words(self, family: str) -> list[tuple[Address, str]]:
        """Place a family's remaining cells and facts that are words or null, and return the words. Numbers stay."""
        left = {
            address: value
            for address, value in self.values.items()
            if address[0] == family and address not in self._placed and not is_number(value)
            if ("rows" in address and _is_figure(address, value)) or address[1::2] == ("facts", "value")
        }
        self._placed.update(left)
        return [(address, value) for address, value in left.items() if isinstance(value, str)]

    def unplaced(self) -> list[str]:
        """Return every figure that nothing in the print was compared with."""
        return [
            f"{'/'.join(address)}: {shown(value)}"
            for address, value in self.values.items()
            if address not in self._placed and _is_figure(address, value)
        ]


def _leaves(value: Any, address: Address) -> Iterator[tuple[Address, Any]]:
    if isinstance(value, dict):
        for key, item in value.items():
            yield from _leaves(item, (*address, key))
    elif isinstance(value, list) and all(isinstance(item, dict) for item in value):
        for index, item in enumerate(value):
            yield from _leaves(item, (*address, item_name(item) or str(index)))
    else:
        yield address, value


def _is_figure(address: Address, value: object) -> bool:
    if "rows" in address:
        return address[-1] not in ("part", "name")
    if is_number(value):
        return OWN_NUMBERS.isdisjoint(address[1:])
    return address[-1] in ("tolerance", "fits")
