"""Explain a code by the maker's product and suffix index, where the catalogue has no key for it."""

import re
from collections.abc import Iterator
from functools import lru_cache

from calc_core.catalogue.codes.grammar import Squeezed, squeeze
from calc_core.catalogue.parts import Catalogue, Json
from calc_core.quantities.records import record

SIZE = "…"  # Stands for the size in a product's name, as in FR … EU.

_PIECE = re.compile(r"[0-9.]+|[^0-9.]+")


@record
class Indexed:
    """``name`` is the index's name for the product, and ``rest`` the pieces of the code after its prefix."""

    product: Json
    name: str
    rest: tuple[str, ...]

    @property
    def prefix(self) -> str:
        return self.name.partition(SIZE)[0].strip()

    @property
    def marks(self) -> list[str]:
        """What the name has after the size."""
        return self.name.partition(SIZE)[2].split()

    @property
    def whole(self) -> bool:
        return all(mark in self.rest for mark in self.marks)

    @property
    def text(self) -> str:
        return " ".join((self.prefix, *self.rest))


def find_product(catalogue: Catalogue, text: str) -> Indexed | None:
    """The indexed product whose name covers the most of the code, unless the catalogue has a key for it."""
    code = squeeze(text)
    named = _by_initial(catalogue).get(code.text[:1], ()) if code.text.isascii() else ()
    starts = [(product, name, end) for product, name, prefix in named if (end := _prefix_end(code, prefix))]
    if all("family" in product for product, _, _ in starts):
        return None
    suffixes = [suffix["text"] for suffix in catalogue.suffixes]
    found = [
        Indexed(product, name, tuple(_pieces(code, end, [*name.partition(SIZE)[2].split(), *suffixes])))
        for product, name, end in starts
    ]
    best = max(found, key=lambda each: (len(each.prefix), len(each.marks) * (1 if each.whole else -1)), default=None)
    if best is None or "family" in best.product or _is_imported(catalogue, best):
        return None
    return best if all(piece.replace(".", "").isalnum() for piece in best.rest) else None


@lru_cache(maxsize=4)
def _by_initial(catalogue: Catalogue) -> dict[str, list[tuple[Json, str, str]]]:
    """Each product under each of its names, with that name's prefix."""
    found: dict[str, list[tuple[Json, str, str]]] = {}
    for product in catalogue.products:
        for name in product["names"]:
            prefix = squeeze(name.partition(SIZE)[0]).text
            found.setdefault(prefix[:1], []).append((product, name, prefix))
    return found


def _is_imported(catalogue: Catalogue, indexed: Indexed) -> bool:
    """Whether an edition has added a table of this product, of which the index cannot know."""
    own = (family for family in catalogue.families.values() if family.is_imported)
    prefix = squeeze(indexed.prefix).text
    return any(_prefix_end(squeeze(part.designation), prefix) for family in own for part in family.parts)


def _prefix_end(code: Squeezed, prefix: str) -> int:
    """Where the prefix ends, or 0 if the code does not start with it. RKXR is not RKX, nor TA40 a TA4."""
    end = len(prefix)
    if not code.text.startswith(prefix):
        return 0
    return end if end in code.breaks or code.text[end].isalpha() != prefix[-1].isalpha() else 0


def _pieces(code: Squeezed, start: int, known: list[str]) -> Iterator[str]:
    for end in sorted(at for at in code.breaks if at > start):
        token, start = code.text[start:end], end
        for run in [token] if token in known else _PIECE.findall(token):
            yield from _cover(run, known) or [run]


def _cover(run: str, known: list[str]) -> list[str]:
    """The run as known marks written together, longest first; nothing unless they make all of it."""
    marks = []
    while run:
        mark = max((each for each in known if run.startswith(each)), key=len, default="")
        if not mark:
            return []
        marks.append(mark)
        run = run[len(mark) :]
    return marks


def explain_product(catalogue: Catalogue, indexed: Indexed) -> list[tuple[str, str, str]]:
    """Label, text and meaning of each piece."""
    suffixes = {suffix["text"]: suffix for suffix in catalogue.suffixes}
    pieces = [("Type", indexed.prefix, indexed.product["description"])]
    for piece in indexed.rest:
        if piece in indexed.marks:
            pieces.append(("Series", piece, f"Part of the name {indexed.name}"))
        elif suffix := suffixes.get(piece):
            scope = f". Applies to: {suffix['applies_to']}" if suffix["applies_to"] else ""
            pieces.append(("Suffix", piece, suffix["meaning"] + scope))
        elif piece[0].isdigit():
            pieces.append(("Number", piece, "A size or a length: the index does not explain it"))
        else:
            pieces.append(("Unknown", piece, "Not in the index"))
    return pieces
