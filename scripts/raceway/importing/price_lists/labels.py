"""The words that an export puts round a code, and that are sure to say only what it is: “Linearlager THK LM8UU”."""

from collections.abc import Iterator
from functools import lru_cache

from calc_core.catalogue.codes.in_words import maker_of
from calc_core.catalogue.parts import Catalogue, Family
from calc_core.catalogue.words import Thing
from calc_core.parts_list.wording.lexicon import lexicon
from raceway.importing.price_lists.words import bare, words_in

_GAPS = " ,;:-–()"
_LONGEST = 5  # Words in one label.


def _nouns(thing: Thing) -> Iterator[str]:
    """Not one that may mean a housing or a slide of it, and of the vague ones only each language's plainest."""
    loose = {phrase for text in thing.loose for phrase in text.lower().split(", ")}
    for nouns, vague in zip(thing.nouns, thing.vague, strict=True):
        phrases = [*nouns.split(", "), vague.partition(", ")[0]]
        yield from (each for each in phrases if each and loose.isdisjoint(words_in(each)))


class Labels:
    def __init__(self, catalogue: Catalogue) -> None:
        self._families: dict[str, set[Family]] = {}
        for family in catalogue.families.values():
            thing, maker = lexicon().of_family(family.kind), maker_of(family)
            for label in (*(_nouns(thing) if thing else ()), maker, maker.partition(" ")[0]):
                self._families.setdefault(bare(label), set()).add(family)

    def stripped(self, text: str) -> tuple[str, list[set[Family]]]:
        """The text without the labels at its ends, and for each of those the families that it can be said of."""
        pieces, found = text.split(" "), []
        for step in (1, -1):
            pieces = pieces[::step]
            while count := self._leading(pieces, step):
                found.append(self._families[_bare(" ".join(pieces[:count][::step]))])
                pieces = pieces[count:]
            pieces = pieces[::step]
        return " ".join(pieces).strip(_GAPS) if found else text, found

    def _leading(self, pieces: list[str], step: int) -> int:
        """How many of the first pieces make the longest label."""
        most = 0
        for count in range(1, min(_LONGEST + 1, len(pieces))):
            if any(map(str.isdigit, pieces[count - 1])):
                break
            most = count if _bare(" ".join(pieces[:count][::step])) in self._families else most
        return most


_bare = lru_cache(maxsize=4096)(bare)
