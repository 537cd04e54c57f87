"""What a line would be but for one slip in a designation's first letters: RUK 65, LN8UU, MNG12H."""

import re
from functools import lru_cache
from itertools import islice
from string import ascii_lowercase

from calc_core.parts_list.wording.codes import prefixes, whole_code
from calc_core.parts_list.wording.lexicon import lexicon
from calc_core.parts_list.wording.subject import Subject, subject_of
from calc_core.parts_list.wording.suggestions import alike
from calc_core.parts_list.wording.sure import sure_code

_LETTERS = re.compile(r"[a-z]{2,6}(?=[ -]?[0-9])")
_MORE_THAN_A_SIZE = re.compile(r"[ -]?[0-9]+(?:[a-z]| [a-z]{1,2}\b| ?/ ?[0-9]{3}|(?<=[0-9]{4}))")
_WORD = re.compile("[A-Z]?[a-z]+ ")
_KEYS = "qwertyuiop asdfghjkl zxcvbnm"
_SHORT = 3
_MOST_TRIED = 12


def _one_slip_from(typed: str) -> list[str]:
    """The likeliest first: two letters swapped, a wrong one, one too few, one too many."""
    cuts = [(typed[:at], typed[at:]) for at in range(len(typed), -1, -1)]
    swapped = (left + right[1::-1] + right[2:] for left, right in cuts)
    changed = (left + letter + right[skip:] for skip in (1, 0) for left, right in cuts for letter in ascii_lowercase)
    shorter = (left + right[1:] for left, right in cuts)
    return [each for each in dict.fromkeys((*swapped, *changed, *shorter)) if len(each) > 1 and each != typed]


def _is_likely(typed: str, letters: str) -> bool:
    """Whether two letters are swapped, or one is struck for the key beside it."""
    pairs = [(one, other) for one, other in zip(typed, letters, strict=False) if one != other]
    is_beside = len(typed) == len(letters) and any("".join(pairs[0][::step]) in _KEYS for step in (1, -1))
    return is_beside or sorted(typed) == sorted(letters)


def _names_a_part(meant: Subject, typed: re.Match[str], letters: str) -> bool:
    """A few letters and a number are one slip away from too much, so the shorter it is, the surer it must be."""
    named, name, end = meant.named, meant.name, typed.start() + len(letters)
    if code := whole_code(meant.text, meant.catalogue) or sure_code(meant):
        is_telling = len(letters) > 2 or _MORE_THAN_A_SIZE.match(meant.folded, end)
        if code.part:
            return bool(is_telling and code.part.family.shown)
    if not (meant.thing and named and name and name.thing and named.start == typed.start()) or meant.is_prose:
        return False
    faults = name.reading.faults if name.reading and not name.spelling else ()
    if meant.folded[named.end : named.end + 1].isalnum() or not all(fault.missing for fault in faults):
        return False
    if len(letters) > _SHORT or _MORE_THAN_A_SIZE.match(meant.word(named), len(letters)):
        return bool(name.spelling or alike(name, name.thing, meant.catalogue))
    return len(letters) == _SHORT and _is_likely(typed[0], letters) and bool(alike(name, name.thing, meant.catalogue))


@lru_cache(maxsize=256)
def without_slip(subject: Subject) -> list[Subject]:
    """Nothing if the line is understood as it is."""
    text, folded, catalogue = subject.text, subject.folded, subject.catalogue
    unknown = (token for token in subject.tokens if token.is_unknown and not _WORD.match(text, token.start))
    typed = next(filter(None, (_LETTERS.match(folded, token.start) for token in unknown)), None)
    if not typed or subject.thing:
        return []
    (start, end), families = typed.span(), prefixes(catalogue).families
    near = (
        each
        for each in _one_slip_from(typed[0])
        if each in families or ((name := lexicon().names.match(each + folded[end:])) and name.lastindex != 1)
    )
    meant = ((each, text[:start] + each.upper() + text[end:]) for each in islice(near, _MOST_TRIED))
    return [found for each, line in meant if _names_a_part(found := subject_of(line, catalogue), typed, each)]
