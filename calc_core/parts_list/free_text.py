"""A line as it stands in an e-mail: “4 x RKU 65”, “RKU 65, 4”, or “We also need six FKU 75 by Friday”."""

import re
from collections.abc import Iterator

from calc_core.calculation.reading import MAX_CODE
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.items import is_code_like
from calc_core.parts_list.lines import Line
from calc_core.parts_list.wording import everyday, quantities
from calc_core.parts_list.wording.codes import whole_code
from calc_core.parts_list.wording.lexicon import fold
from calc_core.parts_list.wording.quantities import Find
from calc_core.parts_list.wording.sizes import LENGTH, stated_by
from calc_core.parts_list.wording.subject import Subject, is_noun, subject_of
from calc_core.parts_list.wording.sure import sure_code
from calc_core.parts_list.wording.tokens import BREAK, FIGURES, GOODS, NAME, SHORTEST_CUT

_LONGEST = MAX_CODE + 100  # Anything longer is no item, and is kept whole to be refused.
_BULLET = re.compile(
    r"(?:> ?)*(?:[-*•–·+] |[0-9]{1,4}[.)] (?!(?:Jan|Feb|Mär|Apr|Mai|Jun|Jul|Aug|Sep|Okt|Nov|Dez)))?(?:\[[ x]\] )?"
)
_AND = "|".join(fold(", ".join(everyday.AND)).split(", "))
_JOINT = re.compile(rf"(?:(?:[,;.]| \+| &| /)(?: (?:{_AND}|plus))?| (?:{_AND}|plus)) (?![^()]*\))")
_NOTE = re.compile(r"(.+?) \((.+)\)")
_EDGES = " ,;:|-=/"
_MOST_BARE = 3  # Digits of a quantity that nothing marks as one, unless a whole code follows it.


def read_lines(text: str, catalogue: Catalogue) -> list[Line]:
    """One for each item, as in “4 x RKU 65, 2 x RKU 55”."""
    if len(text) > _LONGEST:
        return [Line(text, "")]
    text = " ".join(text.split())
    return [_read(item, catalogue) for item in _items(_BULLET.sub("", text, 1) or text, catalogue)]


def read_line(text: str, catalogue: Catalogue) -> Line:
    """The quantity is empty if the line has none."""
    if len(text) > _LONGEST:
        return Line(text, "")
    text = " ".join(text.split())
    return _read(_BULLET.sub("", text, 1) or text, catalogue)


def parted(text: str, catalogue: Catalogue) -> Line:
    """A code and its note, or else all the words. No quantity is taken from them."""
    if len(text) > _LONGEST or whole_code(text, catalogue):
        return Line(text, "")
    subject = subject_of(text, catalogue)
    length = stated_by(subject, subject.thing).length if subject.thing and subject.named else None
    if subject.named and (sure := sure_code(subject, length)):
        return _with_note(subject, *sure, length)
    if (noted := _NOTE.fullmatch(text)) and _is_only_a_note(noted[1], noted[2], catalogue):
        return Line(noted[1], "", noted[2])
    return Line(text, "")


def _with_note(subject: Subject, code: Code, is_lengthened: bool, length: float | None) -> Line:
    text, named = subject.text, subject.named
    assert named
    before, after = text[: named.start], text[named.end :]
    if is_lengthened:
        said = [
            t
            for t in subject.tokens
            if t is not named and (t.entry.label == LENGTH or [f.value for f in t.figures] == [length])
        ]
        kept = "".join(" " if any(t.start <= at < t.end for t in said) else each for at, each in enumerate(text))
        before, after = (
            " ".join(each.replace("(", " (").split()).replace("( )", "").replace(" ,", ",")
            for each in (kept[: named.start], kept[named.end :])
        )
    before, after = before.strip(_EDGES), after.strip(_EDGES)
    if before.endswith(("(", "[")) and after.startswith((")", "]")):
        before, after = before[:-1].rstrip(), after[1:].strip(_EDGES)
    if not before and after.startswith("(") and after.endswith(")"):
        after = after[1:-1]
    is_sentence = before and subject.has("REQUEST") and after.strip(".?!")
    note = (" … " if is_sentence else " ").join(filter(None, (before, after if after.strip(".?!x×*") else "")))
    return Line(code.text if is_lengthened else text[named.start : named.end], "", note)


def _is_only_a_note(item: str, note: str, catalogue: Catalogue) -> bool:
    """Whether the brackets after a description, a stock number or a mistyped code say nothing of the part."""
    subject = subject_of(item, catalogue)
    is_read_alone = whole_code(item, catalogue) is not None
    if (
        is_read_alone
        and subject.named
        and len(subject.tokens) == 1
        and subject.name
        and subject.name.reading
        and subject.name.reading.code
        and subject.name.reading.code.part
    ) or not (is_read_alone or is_code_like(item, catalogue)):
        return False
    found = subject_of(note, catalogue).tokens
    is_sized = any(each.unit or each.label for token in found for each in token.figures)
    return not is_sized and not any(
        token.entry.traits
        or token.entry.roles & {"DOUBT", "MAKERS"}
        or (is_noun(token) and (token.entry.is_goods or token.entry.thing))
        for token in found
    )


def _items(text: str, catalogue: Catalogue) -> list[str]:
    """A line is cut only before a piece that has an item and a quantity of its own, or is a whole code."""
    joints = list(_JOINT.finditer(fold(text)))
    if not joints or (
        not any(map(str.isdigit, text[joints[0].end() :])) and not any(quantities.bare(text, fold(text)))
    ):
        return [text]
    if whole_code(text, catalogue):
        return [text]
    subject = subject_of(text, catalogue)
    if (
        subject.is_prose
        or subject.has("DOUBT")
        or (subject.has("ALL") and any(each.entry.traits for each in subject.tokens))
    ):
        if not (
            subject.has("DOUBT")
            and re.match("[0-9]+ ?x ", fold(text))
            and not subject.is_prose
            and not subject.has("ALL")
        ):
            return [text]
    items, start = [], 0
    for joint, end in zip(joints, [*(each.start() for each in joints[1:]), len(text)], strict=True):
        so_far, piece = text[start : joint.start()], text[joint.end() : end]
        if _is_item(piece, catalogue) and _is_item(so_far, catalogue, is_first=True):
            is_part_of_it = joint[0].strip() not in ",;." and subject_of(so_far, catalogue).phrases[-1].link == "WITH"
            if not is_part_of_it:
                items.append(so_far)
                start = joint.end()
    return [*items, text[start:]]


def _is_item(text: str, catalogue: Catalogue, *, is_first: bool = False) -> bool:
    find = _quantity(text, catalogue)
    rest = find.rest if find else text
    if (code := whole_code(rest, catalogue)) and (find or code.part):
        return True
    subject = subject_of(rest, catalogue)
    if subject.has("DOUBT") and not (is_first and find and not find.before):
        return False
    return (bool(find) and (subject.is_known or is_code_like(rest, catalogue))) or (
        is_first and bool(subject.thing and subject.named)
    )


def _read(text: str, catalogue: Catalogue) -> Line:
    find = _quantity(text, catalogue)
    return parted(find.rest, catalogue)._replace(quantity=find.quantity) if find else parted(text, catalogue)


def _quantity(text: str, catalogue: Catalogue) -> Find | None:
    return next((find for find in _quantities(text, catalogue) if find.rest), None)


def _is_confirmed(text: str, catalogue: Catalogue) -> bool:
    code = whole_code(text, catalogue)
    return code is not None and not code.doubts


def _quantities(text: str, catalogue: Catalogue) -> Iterator[Find]:
    """The likeliest first."""
    folded = fold(text)
    if _is_confirmed(text, catalogue):
        return
    marked = list(quantities.marked(text, folded))
    if (find := quantities.leading(text, folded)) and _counts_what_follows(find, catalogue, has_rival=bool(marked)):
        yield find
    if len({find.quantity for find in marked}) == 1 and not _is_of_another(marked[0], catalogue):
        yield marked[0]
    if marked:
        return
    for find in quantities.with_times(text, folded):
        if find.before and _is_no_size(find, catalogue) and not _is_of_another(find, catalogue):
            yield find
    yield from (find for find in quantities.bare(text, folded) if _stands_before_item(find, text, catalogue))
    for find in quantities.bracketed(text, folded):
        if not find.mark.strip("()[] ").isdecimal() or _is_count_after(find, text, catalogue):
            yield find
    if (find := quantities.last(text, folded)) and _is_count_after(find, text, catalogue):
        yield find


def _counts_what_follows(find: Find, catalogue: Catalogue, *, has_rival: bool) -> bool:
    """Whether “8 x” at the start is a count. In “8 x 300 mm rod” and “30x30 bracket” it is a size."""
    rest = find.rest
    subject = subject_of(rest, catalogue)
    first = subject.tokens[0] if subject.tokens else None
    if not first or not first.figures or not rest[0].isdigit() or whole_code(rest, catalogue):
        return True
    if first.figures[0].label in ("teeth", "torque", "power"):
        return True
    is_set_apart = find.after.startswith(" ") and (
        " " not in find.mark or (len(first.figures) > 1 and " " not in rest[: first.end].removesuffix(" mm"))
    )
    if has_rival or not find.after.startswith(" "):
        return not has_rival and bool(
            subject.thing and subject.named and len(first.figures) == 1 and first.figures[0].value >= 100
        )
    if (
        is_set_apart
        or find.quantity in ("1", "2")
        or (
            not first.figures[0].unit
            and len(first.figures[0].text) > 2
            and len(first.figures) == 1
            and not subject.thing
        )
    ):
        return True
    if subject.thing:
        sizes = stated_by(subject, subject.thing).sizes
        is_chain = (
            len(first.figures) > 1
            and find.quantity.isdecimal()
            and int(find.quantity) > first.figures[0].value
            and len(subject.thing.sizes) > 1
        )
        return not is_chain and (not subject.thing.sizes or subject.thing.sizes[0] in sizes or bool(subject.named))
    return any(token.sort == GOODS for token in subject.tokens)


def _is_of_another(find: Find, catalogue: Catalogue) -> bool:
    """As in “rail with 2 x block” and “holder for 2 pcs LM8UU”."""
    if not find.before.strip():
        return False
    before = subject_of(find.before.strip() + " x", catalogue)
    is_linked = before.phrases[-1].link in ("FOR", "WITH", "AND") and len(before.phrases[-1].tokens) == 1
    is_pack = bool(re.search(r"(?:pack|set|bag|box|lot|satz|kit) ?(?:of|de|di|zu|a|mit)? ?\(?$", fold(find.before)))
    return is_pack or (
        is_linked and len(before.phrases) > 1 and any(is_noun(t) or t.sort == NAME for t in before.tokens)
    )


def _is_no_size(find: Find, catalogue: Catalogue) -> bool:
    """Whether “x 4” or “4 x” within a line is a count, and no part of “Tr8 x 4” or “rod 8 x 300”."""
    before = find.before.rstrip()
    if not find.mark[0].isalpha() and find.mark[0] != "*":
        after = subject_of(find.after.strip(), catalogue).tokens
        is_chained = after and after[0].figures and find.after.strip()[0] in "0123456789Øø"
        is_named = (
            subject_of(before, catalogue).tokens[-1:]
            and subject_of(f"{before} {find.quantity}", catalogue).tokens[-1].sort != FIGURES
        )
        if " " in find.mark and is_named and not whole_code(before, catalogue):
            return False  # NEMA 17 x 4
        return not (is_chained and (" " in find.mark or subject_of(before, catalogue).is_known)) and not re.search(
            "[x×*]$", before[-2:].strip() if before[-2:-1] in " 0123456789" else ""
        )
    if before.endswith((",", ";", ":", " -")):
        return True
    subject = subject_of(before, catalogue)
    is_small = find.quantity.isdecimal() and int(find.quantity) < 5 * SHORTEST_CUT
    whole = subject_of(f"{before} x {find.quantity}", catalogue)
    if code := whole_code(before, catalogue):
        return is_small or not (
            LENGTH in code.grammar.segments or (whole.thing and whole.thing.is_cut) or code.part is None
        )
    last = subject.tokens[-1] if subject.tokens else None
    if last is None or subject.is_prose:
        return False
    if last.sort in (NAME, GOODS) and whole.tokens[-1].sort == last.sort:  # The name goes on, as M3 x 8 does.
        return (
            len(re.findall("[x×*]", before[last.start :])) > 0
            and last.sort == GOODS
            and " " not in before[last.start :]
        )
    if last.figures:
        is_tight = len(last.figures) > 1 and " x " not in before[last.start :]
        return is_small and (
            is_tight
            or (last.figures[-1].value >= 100 and bool(subject.thing))
            or last.figures[-1].label == "teeth"
            or (" " not in find.mark and bool(last.figures[-1].unit))
        )
    is_width = (
        last.name
        and subject.thing
        and subject.thing.sizes
        and subject.thing.sizes[0] not in stated_by(subject, subject.thing).sizes
        and subject.thing.is_cut
        and " " in find.mark
    )
    return (is_small or not (subject.thing and (subject.thing.is_cut or subject.thing.with_length))) and not is_width


def _stands_before_item(find: Find, text: str, catalogue: Catalogue) -> bool:
    """Whether a bare number counts what follows it, at the start of the line or after a request."""
    after = find.after.strip(_EDGES)
    is_digits = find.mark[0].isdigit()
    if not after or fold(after).split()[0] in everyday.NUMBERS:
        return False
    if find.before:
        lead = subject_of(find.before.strip(), catalogue).tokens
        last = next(
            (token for token in reversed(lead) if not token.entry.roles or "REQUEST" in token.entry.roles), None
        )
        is_heading = find.before.rstrip().endswith(":") and not any(t.sort == NAME or t.entry.label for t in lead)
        is_asked = last and (
            "REQUEST" in last.entry.roles or (last.sort == BREAK and any("REQUEST" in t.entry.roles for t in lead))
        )
        is_polite = (
            last is None
            and not any(
                token.entry.roles & {"PROSE", "THE", "DOUBT", "FOR", "LETTERHEAD"} or token.entry.label
                for token in lead
            )
            and any(token.end - token.start > 3 for token in lead)
        )
        is_inverted = (
            subject_of(text, catalogue).has("REQUEST")
            and last is None
            and lead
            and not any("THE" in token.entry.roles for token in lead[-1:])
        )
        if (
            not (is_asked or is_heading or is_polite or is_inverted)
            or any(token.sort == NAME for token in lead)
            or fold(find.before).split()[-1] in everyday.NUMBERS
        ):
            return False
    elif (
        not is_digits
        and find.mark in ("a", "an", "un", "une", "una", "ein", "eine", "einen")
        and len(after.split()) > 6
    ):
        return False
    if is_digits:
        if (
            not find.before
            and (code := whole_code(after, catalogue))
            and not (code.doubts and whole_code(text, catalogue))
        ):
            return not (code.grammar.is_description and code.doubts)
        if whole_code(text, catalogue):
            return False
        token = next((t for t in subject_of(text, catalogue).tokens if t.end > len(find.before)), None)
        if (
            not token
            or token.sort != FIGURES
            or token.name
            or token.end != len(find.before) + len(find.mark)
            or len(find.mark) > _MOST_BARE
            or find.mark[0] == "0"
        ):
            return False
    subject = subject_of(after, catalogue)
    first = subject.tokens[0] if subject.tokens else None
    if (
        not first
        or (first.entry.label and first.entry.label != LENGTH and not is_noun(first) and is_digits)
        or (first.entry.roles & {"FOR", "OF", "AND", "WITH", "THE", "DOUBT"} and first.end > 1 and not is_noun(first))
    ):
        return False
    if (is_digits and len(find.mark) == _MOST_BARE and not find.mark.endswith("0")) or (
        is_digits
        and int(float(find.mark.replace(",", "")) if find.mark.count(".") < 2 else 0) >= 100
        and subject.thing
        and subject.thing.is_cut
        and not stated_by(subject, subject.thing).lengths
    ):
        return False  # 608 bearing, or 400 linear rail.
    if is_code_like(after, catalogue):
        return is_digits
    is_item = subject.is_known or (
        subject.is_prose and bool(subject.thing) and subject_of(text, catalogue).has("REQUEST")
    )
    return is_item and not (subject.head and find.before)


def _is_count_after(find: Find, text: str, catalogue: Catalogue) -> bool:
    """Whether a bare number at the end, or in brackets, is a count."""
    rest, is_apart = find.rest, bool(find.mark)
    whole = subject_of(text, catalogue)
    is_small = len(find.quantity) < _MOST_BARE
    is_cut = bool(whole.thing and (whole.thing.is_cut or whole.thing.with_length))
    if code := whole_code(rest, catalogue):
        lacks_length = (LENGTH in code.grammar.segments and LENGTH not in code.values) or (
            is_cut and LENGTH not in code.values
        )
        if code.doubts and not is_apart:
            return not whole_code(text, catalogue) and is_small
        return is_small or not lacks_length
    if whole_code(text, catalogue) and not is_apart:
        return False
    subject = subject_of(rest, catalogue)
    if subject.tokens and subject.tokens[-1].entry.label:
        return False
    if is_code_like(rest, catalogue) or (len(subject.tokens) == 1 and subject.named):
        return (is_small or not is_cut) and (
            is_apart
            or (
                is_small
                and whole.tokens[-1].sort == FIGURES
                and not (
                    is_cut
                    and subject.name
                    and subject.name.spelling
                    and subject.thing
                    and subject.thing.sizes[0] not in stated_by(subject, subject.thing).sizes
                )
            )
            or (is_small and not (subject.name and subject.name.spelling))
        )
    is_decimal = find.mark == "," and text[len(find.before) + 1] != " " and find.before[-1:].isdigit()
    return is_apart and is_small and subject.is_known and not is_decimal
