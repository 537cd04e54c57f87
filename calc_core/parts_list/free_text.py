"""A line as it stands in an e-mail: “4 x RKU 65”, “RKU 65, 4”, or “We also need six FKU 75 by Friday”."""

import re
from collections.abc import Iterator

from calc_core.calculation.reading import MAX_CODE
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.lines import Line
from calc_core.parts_list.wording import everyday
from calc_core.parts_list.wording.codes import LENGTH, length_of, whole_code
from calc_core.parts_list.wording.counting import quantity_in
from calc_core.parts_list.wording.lexicon import fold
from calc_core.parts_list.wording.misses import is_code_like
from calc_core.parts_list.wording.quantities import EDGES
from calc_core.parts_list.wording.subject import Subject, subject_of
from calc_core.parts_list.wording.sure import is_only_a_note, sure_code

_LONGEST = MAX_CODE + 100  # Anything longer is no item, and is kept whole to be refused.
_POSITION = r"(?:(?i:pos(?:ition)?|item)\.? ?|#)[0-9]{1,4}(?:[:.)] | (?=[0-9A-Z])(?![xX] |St))"
_BULLET = re.compile(rf"(?:> ?)*(?:[-*•–·+] |[0-9]{{1,4}}[.)] |{_POSITION})?(?:\[[ x]\] )?")
_AND = "|".join((*fold(", ".join(everyday.AND)).split(", "), "plus"))
_JOINT = re.compile(rf"(?:(?:[,;.]| [+&/])(?: (?:{_AND}))?| (?:{_AND})) (?![^()]*\))")
_IN_BRACKETS = re.compile(r"(.+?) \((.+)\)")
_MOST_JOINTS = 40


def read_lines(text: str, catalogue: Catalogue) -> list[Line]:
    """One for each item, as in “4 x RKU 65, 2 x RKU 55”. The quantity is empty where there is none."""
    if len(text) > _LONGEST:
        return [Line(text, "")]
    items = _items(_tidy(text), catalogue)
    lines = [_read(item, catalogue) for item in items]
    counted = [place for place, line in enumerate(lines) if line.quantity]
    is_shared = len(lines) > 1 and counted in ([0], [len(lines) - 1])
    find = quantity_in(items[counted[0]], catalogue) if is_shared else None
    return [line._replace(quantity=find.quantity) for line in lines] if find and find.is_of_each else lines


def parted(text: str, catalogue: Catalogue) -> Line:
    """A code and its note, or else all the words. No quantity is taken from them."""
    tidy = " ".join(text.split()) if len(text) <= _LONGEST else ""
    if not tidy or whole_code(tidy, catalogue):
        return Line(text, "")
    subject = subject_of(tidy, catalogue)
    if code := sure_code(subject):
        return _with_note(subject, code)
    return _before_note(subject, catalogue) or Line(text, "")


def _tidy(text: str) -> str:
    text = " ".join(text.split())
    return _BULLET.sub("", text, 1) or text


def _read(text: str, catalogue: Catalogue) -> Line:
    find = quantity_in(text, catalogue)
    rest = find.rest if find else text
    if find and find.before and _is_lost_in_prose(subject_of(rest, catalogue)):
        item = find.after.strip(EDGES)
        if subject_of(item, catalogue).thing and not whole_code(item, catalogue):
            return Line(item, find.quantity, find.before.strip(EDGES))
    if rest.endswith(".") and whole_code(rest[:-1], catalogue):
        rest = rest[:-1]
    return parted(rest, catalogue)._replace(quantity=find.quantity if find else "")


def _is_lost_in_prose(subject: Subject) -> bool:
    """Whether a sentence would be taken for prose without its count. One with a whole code never is."""
    return subject.is_prose and not (subject.name and subject.name.whole)


def _with_note(subject: Subject, code: Code) -> Line:
    text, named = subject.text, subject.named
    assert named
    assert named.name
    typed = text[named.start : named.end]
    if code is not named.name.code:  # The length has gone into it.
        typed = code.text
        for token in subject.tokens:
            if token.entry.label == LENGTH or [figure.value for figure in token.figures] == [length_of(code)]:
                text = text[: token.start] + " " * (token.end - token.start) + text[token.end :]
    before, after = (_trimmed(each) for each in (text[: named.start], text[named.end :]))
    if before.endswith(("(", "[")) and after.startswith((")", "]")):
        before, after = _trimmed(before[:-1]), _trimmed(after[1:])
    if not before and after.startswith("(") and after.endswith(")"):
        after = after[1:-1]
    after = after.lstrip(".?! ")
    return Line(typed, "", (" … " if "REQUEST" in subject.roles else " ").join(filter(None, (before, after))))


def _trimmed(text: str) -> str:
    return " ".join(re.sub(r"\([ :=]*\)", "", text).split()).replace(" ,", ",").strip(EDGES + "/")


def _before_note(subject: Subject, catalogue: Catalogue) -> Line | None:
    """A description, a stock number or a mistyped code, with words after it that say nothing of the part."""
    text, named = subject.text, subject.named
    for item, note, is_set_apart in _cuts(subject):
        code = whole_code(item, catalogue)
        # The words round a code that stands as a name have been judged already.
        is_judged = code and code.part and named and text[named.start : named.end] == item
        is_item = not is_judged if code else is_set_apart and is_code_like(item, catalogue)
        if is_item and is_only_a_note(subject_of(note, catalogue)):
            return Line(item, "", note)
    return None


def _cuts(subject: Subject) -> Iterator[tuple[str, str, bool]]:
    """Where a note may start: at brackets, at last words such as “urgent”, and at a purpose."""
    text = subject.text
    if noted := _IN_BRACKETS.fullmatch(text):
        yield noted[1], noted[2], True
    item, _, last = text.rpartition(", ")
    if item and all(token.has("POLITE", "NEUTRAL") for token in subject.tokens if token.start > len(item)):
        yield item, last, True
    purposes = (token.start for token in subject.tokens[1:-1] if token.has("FOR") and text[token.start - 1] == " ")
    if purpose := next(purposes, 0):
        yield text[:purpose].strip(EDGES), text[purpose:], False


def _items(text: str, catalogue: Catalogue) -> list[str]:
    """A line is cut only before a piece that is an item with a quantity of its own, or a whole code."""
    joints = list(_JOINT.finditer(fold(text)))
    if not 0 < len(joints) <= _MOST_JOINTS or whole_code(text, catalogue):
        return [text]
    items, start, find = [], 0, quantity_in(text, catalogue)
    for joint, end in zip(joints, [*(each.start() for each in joints[1:]), len(text)], strict=True):
        so_far = text[start : joint.start()]
        piece = text[joint.end() : end].rstrip("?!.")
        following = subject_of(piece, catalogue)
        is_one_of_each = find and find.is_of_each and following.name and following.name.is_telling
        is_item = is_one_of_each or _is_item(piece, catalogue, may_be_uncounted="/" not in joint[0])
        if is_item and _is_complete(so_far, joint[0], following):
            items.append(so_far)
            start = joint.end()
    if not items or _is_about_all(subject := subject_of(text, catalogue)):
        return [text]
    return [*items, text[start:].rstrip("?!") if "REQUEST" in subject.roles else text[start:]]


def _is_item(text: str, catalogue: Catalogue, *, may_be_uncounted: bool = True) -> bool:
    find = quantity_in(text, catalogue)
    rest = find.rest if find else text
    if code := whole_code(rest, catalogue):
        return bool(find or (code.part and may_be_uncounted))
    if not find or any(token.has("DOUBT") for token in subject_of(find.before, catalogue).tokens):
        return False
    subject = subject_of(rest, catalogue)
    if all(token.figures for token in subject.tokens):  # Diameter 10 L 500.
        return False
    return subject.is_known or is_code_like(rest, catalogue)


def _is_complete(text: str, joint: str, following: Subject) -> bool:
    """Whether it is an item, and what follows is not more of what comes with it or of what it is for."""
    catalogue = following.catalogue
    subject = subject_of(text, catalogue)
    if joint == ". " and subject.tokens and _is_abbreviation(subject):
        return False
    link = subject.phrases[-1].link if subject.phrases and joint.strip() not in ",;." else ""
    if link == "WITH" or (link == "FOR" and any(token.name for token in subject.phrases[-1].tokens)):
        return False
    is_other_goods = subject.is_goods and subject.is_known and not subject.roles & {"FOR", "WITH", "TELLTALE"}
    is_listed = is_other_goods and following.counted_name()  # Screws, washers and 4 LM8UU.
    return bool((subject.thing and subject.named) or is_listed) or _is_item(text, catalogue)


def _is_abbreviation(subject: Subject) -> bool:
    """Whether its last word waits for a number, as “diam.” and “pos.” do."""
    *_, earlier, last = None, *subject.tokens
    return last.has("NUMBERING") or bool(last.entry.label and not (earlier and earlier.figures))


def _is_about_all(subject: Subject) -> bool:
    """Whether a word may hold for every item, as in “do not send …” and “…, all stainless”."""
    first = next((token.start for token in subject.tokens if token.says_what), 0)
    is_doubted = any(token.has("DOUBT") and token.start < first for token in subject.tokens)
    has_option = any(token.entry.traits or token.has("DOUBT", "MAKERS") for token in subject.tokens)
    last = subject.phrases[-1].tokens
    is_summed_up = any(token.has("DOUBT") for token in last) and any(token.has("PROSE") for token in last)
    return subject.is_prose or is_doubted or is_summed_up or ("ALL" in subject.roles and has_option)
