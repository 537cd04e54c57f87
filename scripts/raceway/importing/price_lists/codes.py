"""The order codes of a price list, each read once."""

import re
from functools import cached_property

from calc_core.catalogue.codes.grammar import families_named
from calc_core.catalogue.codes.products import explain_product, find_product
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.free_text import parted
from raceway.edition.offers import Coded, coded, find_code
from raceway.importing.price_lists.labels import Labels
from raceway.importing.table import MAX_TEXT

_LENGTH = re.compile(r"(?<=\nlength=)[0-9]+|(?<=\nthread=)[0-9]+")
_GAPS = re.compile(r"[\s,;:()-]+")
_REFERENCE = re.compile(r"^\[[^\] ]*[0-9]{3}[^\] ]*\] ")  # Odoo puts the stock number before a name.
_LENGTH_IN_WORDS = re.compile(r"(?i)\b(?:L|lg|l[eäou]ng[a-z]*)[ .:=]*[0-9]|[0-9] ?mm\b")


class Codes:
    def __init__(self, catalogue: Catalogue) -> None:
        self.catalogue = catalogue
        self._read: dict[str, Coded | None] = {}
        self._read_back: set[str] = set()

    @cached_property
    def _labels(self) -> Labels:
        return Labels(self.catalogue)

    def exact(self, text: str) -> Coded | None:
        """As the edition reads it."""
        if text not in self._read:
            found = find_code(text, self.catalogue)
            self._read[text] = code = coded(found, self.catalogue) if found else None
            if code and code.code not in self._read:
                self._read_as_written(code)
        return self._read[text]

    def _read_as_written(self, code: Coded) -> None:
        """The maker's spelling is what is stored. If it reads back with one length, it does with any as long."""
        shape = _LENGTH.sub(lambda figures: "0" * len(figures[0]), code.key)
        if shape in self._read_back:
            self._read[code.code] = code
        elif self.exact(code.code) == code:
            self._read_back.add(shape)

    def key(self, text: str) -> str:
        """The same for every way to write one code."""
        code = self.exact(text)
        return code.key if code else text

    def in_cell(self, text: str) -> Coded | None:
        """The cell's code, which may stand beside words that are sure to say only what it is."""
        if len(text) > MAX_TEXT:
            return None
        code = self.exact(text)
        return code if code and (code.key != code.code or not self._is_loose(text)) else self._among_words(text)

    def is_sure(self, text: str) -> bool:
        """Whether it is a family's code. An index knows only first letters, which a stock number may have too."""
        code = self.in_cell(text)
        return bool(code and (code.key != code.code or not find_product(self.catalogue, code.code)))

    def _is_loose(self, text: str) -> bool:
        """An index takes whatever follows a product's prefix for its suffixes, even a word."""
        indexed = find_product(self.catalogue, text)
        pieces = explain_product(self.catalogue, indexed) if indexed else []
        return any(label == "Unknown" and len(piece) > 3 for label, piece, _ in pieces)

    def _among_words(self, text: str) -> Coded | None:
        """Only the part's own noun and its maker's name may stand round the code, and its length in words."""
        rest, labels = self._labels.stripped(_REFERENCE.sub("", text))
        if (rest == text and not _LENGTH_IN_WORDS.search(rest)) or not families_named(self.catalogue, rest):
            return None
        code = self.exact(rest)
        if code is None and _LENGTH_IN_WORDS.search(rest) and not (line := parted(rest, self.catalogue)).note:
            code = self.exact(line.code)
        part = code and self.catalogue.by_designation.get(code.key.partition("\n")[0])
        return code if part and all(part.family in families for families in labels) else None

    def longer_in(self, words: str, name: str, code: Coded) -> Coded | None:
        """The code with a further option, if the words go on so after its ``name``: “RKU 65 NX stainless”."""
        own, letters = _GAPS.sub("", name).upper(), _GAPS.sub("", words).upper()
        if not own or (start := letters.find(own)) < 0 or len(words) > MAX_TEXT:
            return None
        pieces, count = _GAPS.split(words), 0
        for piece in pieces:
            count += len(piece)
            if (more := count - start - len(own)) > 0:
                found = find_code(f"{name} {piece[-more:]}", self.catalogue)
                other = coded(found, self.catalogue) if found and "part" in found else None
                return other if other and other.key != code.key else None
        return None

    def why_unknown(self, text: str, *, advise: bool = False) -> str:
        reading = read_code(self.catalogue, text)
        return reading.message() if advise else reading.fault()
