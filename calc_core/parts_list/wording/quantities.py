"""The ways to write a quantity. Whether a find is one is for ``counting`` to say."""

import re
from itertools import islice
from typing import NamedTuple

from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.lexicon import fold

EDGES = " ,;:|-–—="

_MOST_FINDS = 6  # Of one form. Each is tried on the whole line, so this keeps the time in proportion.
_DIGITS = r"[0-9]{1,3}(?: [0-9]{3})+(?= ?(?:x |pcs|st))|[0-9]+(?:[.,][0-9]+)*"
_WORDS = "|".join(sorted(everyday.NUMBERS, key=len, reverse=True))
_ARTICLES = "|".join(fold(", ".join(everyday.ONE)).split(", "))
_N = rf"(?P<n>{_DIGITS})"
_ANY = rf"(?P<n>{_DIGITS}|(?:{_WORDS})(?![a-z]))"
_ALONE = r"(?<![a-z0-9.=/ø+-])(?<![0-9],)"
_OF = r"(?: (?:of|de|di|von|del|du)(?= )| d')?"
_PIECES = rf"(?:{everyday.PIECES})(?:\.|(?![a-z0-9-]))"
_GROUP = rf"(?:(?P<pair>{everyday.PAIRS})|(?P<half>{everyday.HALF} )?(?P<dozen>{everyday.DOZENS}))(?![a-z])"

_HAS_MARK = re.compile(
    rf"(?<![a-z])(?:{everyday.QUANTITY}|{everyday.PIECES}|{everyday.PAIRS}|{everyday.DOZENS})(?![a-z])"
)
_GROUPED = re.compile(
    rf"{_ALONE}(?:(?:{_ANY}(?: ?x)?|{_ARTICLES}) |^(?={everyday.HALF} |[a-z]+ (?:of|de|di) )){_GROUP}{_OF}"
)
_LABELLED = re.compile(rf"(?<![a-z])(?:{everyday.QUANTITY})[ .:=]*{_N}(?: ?(?:x(?![a-z])|{_PIECES}))?(?![a-z0-9])")
_COUNTED = re.compile(rf"{_ALONE}(?:(?:{everyday.EACH_BEFORE}) )?{_ANY}(?: |-(?=off))?{_PIECES}{_OF}")
_LEADING = re.compile(
    rf"(?:{_N} ?(?:\*|u\.|x(?!lec|[lyz]\b|[ -](?:axis|achse)))|(?:x|n\.) ?(?P<n_>[0-9]+)(?= ))(?: ?{_PIECES})?"
)
_BRACKETED = re.compile(rf"[(\[] ?(?:x ?)?{_ANY} ?x? ?[)\]]")
_BEFORE_TIMES = re.compile(rf"{_ALONE}{_N} ?x(?![a-z-]| (?:axis|achse))")
_AFTER_TIMES = re.compile(
    rf"(?:(?<![^ ,;:])|(?<=uu))[x*] ?{_N}(?=$| ?[,;(.]| (?:for|fur|pour|per|para|please|bitte)\b)"
)
_ITALIAN = r"(?:n[.°º]|nr\.?) ?(?P<n_>[1-9][0-9]?0?)"
_BARE = re.compile(rf"{_ALONE}(?:{_ITALIAN}|{_ANY}|(?:{_ARTICLES})(?= ))(?: of(?: the)?)?(?=[ ,;:|])")
_LAST = re.compile(
    rf"(?P<gap>(?: ?[,;:|=]| -) ?|,? (?:{everyday.EACH_BEFORE}) | )(?:{_N}|(?<=[,:] )(?P<n_>{_WORDS}))\.?$"
)
_EACH = re.compile(
    rf"^(?:{everyday.EACH_BEFORE}) #|#[ ,]*(?:{everyday.EACH_BEFORE})\b"
    rf"|# \S+ (?:x |{_PIECES} )?(?:of )?(?:{everyday.EACH_AFTER})"
)
_AFTER_COMMA = re.compile(r"(?P<gap>,)(?!(?<=[0-9],)[0-9]{3}$)(?P<n>[0-9]+)$")


class Find(NamedTuple):
    quantity: str
    before: str
    after: str
    mark: str = ""  # The number as it is written, with its sign; or, of a last number, what stands before it.

    def is_below(self, bound: float) -> bool:
        return self.quantity.isdecimal() and int(self.quantity) < bound

    @property
    def is_of_each(self) -> bool:
        """As in “4 each” and “je 4”."""
        before, after = fold(self.before).split()[-1:], fold(self.after).split()[:2]
        return bool(_EACH.search(" ".join((*before, "#", fold(self.mark), *after))))

    @property
    def rest(self) -> str:
        """The line without it."""
        before, after = self.before.strip(EDGES), self.after.strip(EDGES)
        if before.endswith(("(", "[")) and after.startswith((")", "]")):
            before, after = before[:-1].strip(EDGES), after[1:].strip(EDGES)
        if before.endswith("(") or after.startswith((")", ".")):
            return before + after
        is_parted = self.before.rstrip().endswith((",", ";", ":")) or self.after.lstrip().startswith((",", ";"))
        return (", " if is_parted and not after.startswith("(") else " ").join(filter(None, (before, after)))


def _find(text: str, match: re.Match[str]) -> Find:
    groups = {name.rstrip("_"): found for name, found in match.groupdict().items() if found}
    number = groups.get("n", "1")
    number = str(everyday.NUMBERS.get(number, number))
    if factor := 2 if "pair" in groups else 6 if "half" in groups else 12 if "dozen" in groups else 0:
        number = str(int(number) * factor) if number.isdecimal() else text[match.start() : match.end()]
    return Find(number, text[: match.start()], text[match.end() :], match[0])


def _all(pattern: re.Pattern[str], text: str, folded: str) -> list[Find]:
    return [_find(text, match) for match in islice(pattern.finditer(folded), _MOST_FINDS)]


def leading(text: str, folded: str) -> Find | None:
    """As in “4 x” at the start."""
    match = _LEADING.match(folded)
    return _find(text, match) if match and not _GROUPED.match(folded) else None


def marked(text: str, folded: str) -> list[Find]:
    """With a word that makes it a quantity and nothing else: “qty 4”, “4 pcs”, “two pairs”."""
    patterns = (_LABELLED, _COUNTED, _GROUPED) if _HAS_MARK.search(folded) else ()
    return [find for pattern in patterns for find in _all(pattern, text, folded)]


def before_times(text: str, folded: str) -> list[Find]:
    return _all(_BEFORE_TIMES, text, folded)


def after_times(text: str, folded: str) -> list[Find]:
    return _all(_AFTER_TIMES, text, folded)


def bracketed(text: str, folded: str) -> list[Find]:
    return _all(_BRACKETED, text, folded)


def bare(text: str, folded: str) -> list[Find]:
    """Numbers and number words that stand before something."""
    return _all(_BARE, text, folded)


def last(text: str, folded: str) -> Find | None:
    match = _AFTER_COMMA.search(folded) or _LAST.search(folded)
    return _find(text, match)._replace(mark=match["gap"].strip()) if match else None
