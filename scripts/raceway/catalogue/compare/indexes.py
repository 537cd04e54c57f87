"""Where Nadella prints its product index, its suffix index and the keys of the rails that have no table."""

import re
from collections.abc import Callable

from calc_core.catalogue.parts import Catalogue, Json
from raceway.catalogue.compare.heavy_line import DATA_SHEET, EARLIER_EDITION
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_prose
from raceway.catalogue.compare.text import numbers

INDEX = "index"
KEYS = ("steel-rails", "aluminium-rails")


def index_entry(catalogue: Catalogue) -> Json:
    """The index in the shape of a family, so that a ledger can hold it."""
    names = [name for product in catalogue.products for name in product["names"]]
    return {"id": INDEX, "parts": [], "names": names, "suffixes": [suffix["text"] for suffix in catalogue.suffixes]}


def compare_indexes(ledger: Ledger, read: Callable[[str], str]) -> None:
    indexes = read(DATA_SHEET).partition("PRODUCT INDEX (IN ALPHABETIC ORDER)")[2]
    products, _, suffixes = indexes.partition("SUFFIX INDEX (IN ALPHABETIC ORDER)")
    marks = _first_cells(suffixes)
    names = [name for cell in _first_cells(products) if cell != "PRODUCT" for name in _names(cell)]
    for key, printed in (("names", names), ("suffixes", marks)):
        held = ledger.values.get((INDEX, key), ())
        for name in sorted({*printed, *held}):
            ledger.compare("index entries", (INDEX, key, name), name in printed, name in held)
    key_words = read(EARLIER_EDITION).rpartition("Guide rail order code")[2].split()
    for family in KEYS:
        for address in ledger.find(family, "text"):
            ledger.compare("texts of the rail keys", address, ledger.values[address] in (*key_words, *marks), True)
        compare_prose(ledger, family, numbers(indexes).__contains__)


def _first_cells(text: str) -> list[str]:
    return re.findall(r"(?m)^([^\t\n]+)\t", text)


def _names(cell: str) -> list[str]:
    """One cell of the index may list several products, with or without anything between them."""
    cell = re.sub(r" ?\.{2,} ?", " … ", cell.removesuffix(" gothic profile")).strip()
    cell = re.sub(r"^(.+ … .+) (\w+) / (\w+)$", r"\1 \2, \1 \3", cell)
    return re.split(r", | / |-| (?=[CT]\d |FSH |FGU$|RKXL$)", cell)
