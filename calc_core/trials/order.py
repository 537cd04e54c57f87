"""What a design needs: order codes, and what has to be found elsewhere."""

import math
from collections import Counter
from functools import lru_cache
from typing import Any

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.calculation.result import InputError, Trial
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Catalogue
from calc_core.quantities.display import quantity as shown
from calc_core.quantities.units import FORCE


class Order:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self.codes: Counter[str] = Counter()
        self._elsewhere: Counter[str] = Counter()
        self.is_whole = True  # It lacks only what every system needs, such as screws.

    def add(self, part: Variant | str, quantity: float) -> None:
        """A code that ``order-code`` would not pass goes under what is to be sourced, with the reason."""
        code = part if isinstance(part, str) else grammar_of(part.part).write(part.values)
        if doubt := _doubt(self.catalogue, code):
            self.lack(f"{code}, to be confirmed. {doubt}", quantity)
        else:
            self.codes[code] += int(quantity)

    def source(self, text: str, quantity: float) -> None:
        self._elsewhere[text] += int(quantity)

    def lack(self, text: str, quantity: float) -> None:
        """As ``source``, for what other systems have a code for or do without."""
        self.source(text, quantity)
        self.is_whole = False

    def to_json(self) -> dict[str, Any]:
        return {
            "parts": [{"code": code, "quantity": quantity} for code, quantity in self.codes.items()],
            "to_source": [{"text": text, "quantity": quantity} for text, quantity in self._elsewhere.items()],
        }


def to_carry(force: float) -> str:
    """A load that a part must meet, rounded up to two digits."""
    step = 10.0 ** max(0, math.floor(math.log10(max(force, 1))) - 1)
    return shown(math.ceil(round(force / step, 6)) * step, FORCE, digits=7)


@lru_cache(maxsize=1024)
def _doubt(catalogue: Catalogue, code: str) -> str:
    try:
        read = ORDER_CODE.answer({"code": code}, catalogue, Trial())
    except InputError as error:
        return error.message
    faults = (*(error.message for error in read.errors), *(c.message for c in read.checks if c.status != "pass"))
    return " ".join(faults)
