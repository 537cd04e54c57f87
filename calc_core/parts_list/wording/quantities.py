"""Where a line may state how many. Each find is the quantity and the text without it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.lexicon import fold

_DIGITS = r"[0-9]{1,3}(?: [0-9]{3})+(?= ?(?:x |pcs|st))|[0-9]+(?:[.,][0-9]+)*"
_WORDS = "|".join(sorted(everyday.NUMBERS, key=len, reverse=True))
_ARTICLES = "|".join(fold(", ".join(everyday.ONE)).split(", "))
_N = rf"(?P<n>{_DIGITS})"
_ANY = rf"(?P<n>{_DIGITS}|(?:{_WORDS})(?![a-z]))"
_ALONE = r"(?<![a-z0-9.=/ø+-])(?<![0-9],)"
_OF = r"(?: (?:of|de|di|von|del|du)(?= )| d')?"
_PIECES = rf"(?:{everyday.PIECES})(?:\.|(?![a-z0-9-]))"
_GROUP = rf"(?:(?P<pair>{everyday.PAIRS})|(?P<dozen>{everyday.DOZENS}))(?![a-z])"

_GROUPED = re.compile(rf"{_ALONE}(?:(?:{_ANY}(?: ?x)?|(?P<one>{_ARTICLES})) |^){_GROUP}{_OF}")
_LEADING = re.compile(rf"(?:{_N} ?(?:\*|x(?!lec|l\b|[yz]\b))|x ?(?P<n_>[0-9]+)(?= ))(?: ?{_PIECES})?")
_BRACKETED = re.compile(rf"[(\[] ?(?:(?:x|{everyday.QUANTITY})[ .:=]*)?{_N} ?(?:x|{_PIECES})? ?[)\]]")
_LABELLED = re.compile(
    rf"(?<![a-z])(?:{everyday.QUANTITY})(?![a-z])[ .:=]*{_N}(?: ?(?:x(?![a-z])|{_PIECES}))?(?![a-z0-9])"
)
_COUNTED = re.compile(rf"{_ALONE}{_ANY} ?{_PIECES}{_OF}")
_TIMES = re.compile(rf"{_ALONE}(?:{_N} ?x|(?P<n_>{_WORDS}) x)(?![a-z0-9-]| (?:axis|achse))")
_TRAILING = re.compile(
    rf"(?:(?<![^ ,;:])[x*]|(?<=uu)[x*]) ?{_N}(?=$| ?[,;(.]| (?:for|fur|pour|per|para|please|bitte) )"
)
_BARE = re.compile(rf"{_ALONE}(?:{_ANY}|(?P<one>{_ARTICLES}))(?=[ ,;:|])")
_LAST = re.compile(rf"(?P<gap>(?: ?[,;:|=]| -) ?| ){_N}\.?$")
_AFTER_COMMA = re.compile(r"(?P<gap>,)(?P<n>[0-9]+)$")
_EDGES = " ,;:|-="


class Find(NamedTuple):
    quantity: str
    before: str
    after: str
    mark: str = ""  # What stands with the number, or between it and the item.

    @property
    def rest(self) -> str:
        before, after = self.before.strip(_EDGES), self.after.strip(_EDGES)
        if before.endswith(("(", "[")) and after.startswith((")", "]")):
            before, after = before[:-1].rstrip(), after[1:].strip(_EDGES)
        is_parted = self.before.rstrip().endswith((",", ";", ":")) or self.after.lstrip().startswith((",", ";"))
        joint = (
            ""
            if before.endswith("(") or after.startswith((")", "."))
            else ", "
            if is_parted and not after.startswith("(")
            else " "
        )
        return joint.join(filter(None, (before, after)))


def _find(text: str, match: re.Match[str]) -> Find:
    groups = {name.rstrip("_"): found for name, found in match.groupdict().items() if found}
    number = groups.get("n", "1")
    number = str(everyday.NUMBERS.get(number, number))
    factor = 2 if "pair" in groups else 12 if "dozen" in groups else 1
    if factor > 1:
        number = str(int(number) * factor) if number.isdecimal() else text[match.start() : match.end()]
    return Find(number, text[: match.start()], text[match.end() :], match[0])


def leading(text: str, folded: str) -> Find | None:
    """As in “4 x” at the start. The x could also be that of 30 x 30."""
    match = _LEADING.match(folded)
    return _find(text, match) if match and not _GROUPED.match(folded) else None


def marked(text: str, folded: str) -> Iterator[Find]:
    """With a word or a sign that makes it a quantity and nothing else."""
    for pattern in (_LABELLED, _COUNTED, _GROUPED):
        yield from (_find(text, match) for match in pattern.finditer(folded))


def with_times(text: str, folded: str) -> Iterator[Find]:
    """As in “4x” or “x4”, anywhere."""
    for pattern in (_TIMES, _TRAILING):
        yield from (_find(text, match) for match in pattern.finditer(folded))


def bracketed(text: str, folded: str) -> Iterator[Find]:
    return (_find(text, match) for match in _BRACKETED.finditer(folded))


def bare(text: str, folded: str) -> Iterator[Find]:
    """Numbers and number words that stand before something."""
    return (_find(text, match) for match in _BARE.finditer(folded))


def last(text: str, folded: str) -> Find | None:
    match = _AFTER_COMMA.search(folded) if not re.search("[0-9],[0-9]{3}$", folded) else None
    match = match or _LAST.search(folded)
    return _find(text, match)._replace(mark=match["gap"].strip()) if match else None
