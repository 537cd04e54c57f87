"""How the readers of users' text fare as it grows."""

import time
from collections.abc import Callable
from contextlib import suppress

from calc_core import calculate
from calc_core.calculation.reading import MAX_CODE
from calc_core.catalogue.codes.reader import read_code
from calc_core.loading import shipped_catalogue
from calc_core.parts_list.items import look_up
from calc_core.parts_list.reading import read_text
from calc_core.projects import open_project
from calc_core.quantities.typed_numbers import MAX_LENGTH
from calc_core.sheets.rows import SheetError


def _list(text: str) -> None:
    with suppress(SheetError):
        read_text(text, shipped_catalogue())


def _filling(start: str, piece: str) -> Callable[[int], str]:
    return lambda size: (start + piece * size)[:size]


# Each reader, and a length that it takes.
READERS: dict[str, tuple[Callable[[str], object], int]] = {
    "number": (lambda text: calculate({"calculator": "roller", "inputs": {"radial_load": text}}), MAX_LENGTH),
    "code": (lambda text: calculate({"calculator": "order-code", "inputs": {"code": text}}), MAX_CODE),
    "project": (lambda text: open_project(text.encode()), 200_000),
    "list": (_list, 200_000),
}
# Texts that leave a reader many ways to go on.
FILLINGS = {
    "digits": _filling("", "1"),
    "groups": _filling("1", " 000"),
    "spaces": _filling('1"', " "),
    "quotes": _filling("", '"\\'),
    "brackets": _filling("a", " ("),
    "commas": _filling("", "1, "),
    "sizes": _filling("GU ", "35 "),
    "suffixes": _filling("GU 35 MT 960 ", "SB NW "),
    "glued": _filling("RKU", "65NXV"),
    "phrases": _filling("HG ", "alloy 20 x "),
    "lines": _filling("Code;Qty\n", "RKU 65;4\n"),
}


def seconds(reader: str, share: float) -> float:
    """For all the fillings, at this share of the reader's length."""
    read, longest = READERS[reader]
    texts = [fill(round(share * longest)) for fill in FILLINGS.values()]
    read_code.cache_clear()
    look_up.cache_clear()
    start = time.process_time()
    for text in texts:
        read(text)
    return time.process_time() - start
