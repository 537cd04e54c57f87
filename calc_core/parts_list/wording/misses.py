"""Text that is meant as a code and nothing more, though it is none that can be ordered."""

import re
from collections.abc import Iterable

from calc_core.catalogue.codes.grammar import TYPE
from calc_core.catalogue.codes.products import find_product
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.rules import Fault
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.wording.codes import names_maker, prefixes
from calc_core.parts_list.wording.lexicon import fold, lexicon
from calc_core.parts_list.wording.sizes import stated_by
from calc_core.parts_list.wording.subject import Subject, subject_of
from calc_core.parts_list.wording.suggestions import alike
from calc_core.parts_list.wording.tokens import COUNT, NAME, WORD

_CODE_SHAPE = re.compile(
    r"(?![A-Z][a-z]{2})(?:(?:[A-Z]{1,3}-)?[A-Za-z]{1,5}[ -]?|[A-Z]{6,8}[ -]?|[0-9]{1,3}[A-Z]{1,4}-?[A-Z]?)"
    r"[0-9][A-Za-z0-9./+-]*"
    r"(?: [A-Za-z]{1,2}| [A-Z0-9./+-]{1,6}){0,6}"
)
_LONGEST_MARK = 3


def _has_words(subject: Subject) -> bool:
    """Rather than only such letters as a code has."""
    for token in subject.tokens:
        word = subject.text[token.start : token.end]
        if token.is_unknown:
            is_word = len(word) > _LONGEST_MARK and word.isalpha() and not word.isupper()
        else:
            is_word = token.sort == WORD and (len(word) > 2 or (len(word) == 2 and token.has("FOR", "DOUBT")))
        if (is_word and not (word.isupper() and fold(word) in subject.makers)) or token.sort == COUNT:
            return True
    return False


def _is_wrong(faults: Iterable[Fault]) -> bool:
    return not all(fault.missing for fault in faults)


def has_code_shape(subject: Subject) -> bool:
    is_a_number = any(token.has("NUMBERING") for token in subject.tokens[:1])  # PO 4711, or KW 12.
    return not (subject.is_goods or is_a_number or _has_words(subject)) and bool(_CODE_SHAPE.fullmatch(subject.text))


def is_indexed(subject: Subject, catalogue: Catalogue) -> bool:
    """Whether it is a product of a maker's index, for which the catalogue has no key."""
    if not prefixes(catalogue).indexed.match(subject.folded) or subject.is_goods or _has_words(subject):
        return False
    return find_product(catalogue, subject.text) is not None


def is_near_miss(subject: Subject, catalogue: Catalogue) -> bool:
    """Whether all of it is meant as one family's code, with a size or an option that the family has not."""
    text, name = subject.text, subject.name
    if (subject.is_goods and not subject.noun) or not prefixes(catalogue).may_be_code(subject.folded):
        return False
    reading = read_code(catalogue, text)
    code = reading.code
    if code is None:
        return not reading.faults[0].segment  # It can be read in more than one way.
    if code.grammar.is_description:
        is_named = names_maker(text, code.grammar.family)
        if is_named and code.part and not subject.thing:  # A slip has spoilt its noun.
            return not subject.is_prose and not (subject.noun and subject.is_goods and not subject.noun.meanings)
        is_its_own = is_named or (code.part and not (name and name.spelling))
        has_no_strays = all(fault.segment not in ("", TYPE) for fault in reading.faults)
        return bool(is_its_own and subject.thing and has_no_strays and _is_wrong(reading.faults))
    if _has_words(subject) or (len(code.values[TYPE]) == 1 and not code.part and len(code.values) < 4):
        return False
    first = subject.tokens[0].name
    if first is None:  # A prefix alone, or with letters that the trade does not know either.
        return len(code.values[TYPE]) > 2 and subject.folded.startswith(fold(code.values[TYPE])) and text[0].isalpha()
    if first.spelling and subject.thing:
        is_elsewhere = lexicon().of_family(code.grammar.family.kind) is not first.thing and not code.part
        is_known = first.end == len(text) and first.spelling.traits and alike(first, subject.thing, catalogue)
        if not first.reading or is_elsewhere or is_known or code.untabled or stated_by(subject).lengths:
            return False
    if sum(token.sort == NAME for token in subject.tokens) > 1:
        return False
    is_measured = any(not figure.is_bare for token in subject.tokens for figure in token.figures)
    if first.reading and is_measured and not any(token.sort == WORD for token in subject.tokens):
        return _is_wrong(first.reading.faults)
    return _is_wrong(code.faults)


def is_code_like(text: str, catalogue: Catalogue) -> bool:
    subject = subject_of(text, catalogue)
    is_unknown = not subject.thing and has_code_shape(subject)
    return is_unknown or is_indexed(subject, catalogue) or is_near_miss(subject, catalogue)
