"""Which number of a line is its quantity. Where one could as well be a size, the line has none."""

import re
from collections.abc import Iterator

from calc_core.catalogue.parts import Catalogue
from calc_core.parts_list.wording import everyday, quantities
from calc_core.parts_list.wording.codes import LENGTH, whole_code
from calc_core.parts_list.wording.figures import LARGEST_SIZE
from calc_core.parts_list.wording.lexicon import fold
from calc_core.parts_list.wording.misses import is_code_like, is_indexed
from calc_core.parts_list.wording.quantities import Find
from calc_core.parts_list.wording.sizes import stated_by
from calc_core.parts_list.wording.slips import without_slip
from calc_core.parts_list.wording.subject import Subject, subject_of
from calc_core.parts_list.wording.tokens import BREAK, FIGURES, GOODS, NAME, Token

_SAYS_NO_SIZE = ("teeth", "torque", "power")
_FLANGE = re.compile("[0-9]+ST(?![a-z])")  # A servo's, rather than Stück.
_SHORTEST_VERB = 3


def quantity_in(text: str, catalogue: Catalogue) -> Find | None:
    code = whole_code(text, catalogue)
    if code and not code.doubts:
        return None
    return next((find for find in _Counting(text, catalogue).finds() if find.rest), None)


def _takes_length(subject: Subject) -> bool:
    """Whether a large number would be its length."""
    thing = subject.thing
    return bool(thing and (thing.is_cut or thing.with_length))


def _lacks_section(subject: Subject) -> bool:
    """Whether a small number would be its diameter or its width."""
    thing = subject.thing
    return bool(thing and thing.sizes and thing.sizes[0] not in stated_by(subject).sizes)


class _Counting:
    def __init__(self, text: str, catalogue: Catalogue) -> None:
        self.text, self.folded, self.catalogue = text, fold(text), catalogue

    def _of(self, text: str) -> Subject:
        return subject_of(text.strip(), self.catalogue)

    def _is_code(self, text: str) -> bool:
        return whole_code(text.strip(), self.catalogue) is not None

    def finds(self) -> Iterator[Find]:
        """The likeliest first."""
        text, folded = self.text, self.folded
        marked = [find for find in quantities.marked(text, folded) if self._is_marked_count(find)]
        if (find := quantities.leading(text, folded)) and self._counts_what_follows(find, has_rival=bool(marked)):
            yield find
        if marked:
            if len({find.quantity for find in marked}) == 1 and not self._is_of_another(marked[0]):
                yield marked[0]
            return
        yield from (find for find in quantities.before_times(text, folded) if self._is_count_before_times(find))
        yield from (find for find in quantities.after_times(text, folded) if self._is_count_after_times(find))
        yield from (find for find in quantities.bare(text, folded) if self._stands_before_item(find))
        for find in quantities.bracketed(text, folded):
            if not find.mark.strip("()[] ").isdecimal() or self._is_count_at_end(find):
                yield find
        if (find := quantities.last(text, folded)) and self._is_count_at_end(find):
            yield find

    def _is_marked_count(self, find: Find) -> bool:
        """Not in “RKU 65 each”, “10 St. James Street”, or the German “ein paar”, which is a few."""
        start, rest = len(find.before), self._of(find.rest)
        if self.text.startswith("ein paar", start) or (rest.is_prose and not rest.thing):
            return False
        if not find.mark[0].isdigit() or self._is_code(find.rest):
            return True
        if find.before and _FLANGE.match(self.text, start):
            return False
        return not any(
            each.sort in (NAME, GOODS) and each.start < start < each.end for each in self._of(self.text).tokens
        )

    def _counts_what_follows(self, find: Find, *, has_rival: bool) -> bool:
        """Whether “8 x” at the start is a count. In “8 x 300 mm rod” and “30x30 bracket” it is a size."""
        rest = find.rest
        if not rest[:1].isdigit() or self._is_code(rest):
            return True
        subject = self._of(rest)
        first = subject.tokens[0]
        if not first.figures or first.name or first.figures[0].label in _SAYS_NO_SIZE:
            return find.after.startswith(" ") or first.sort in (NAME, GOODS) or bool(first.figures)
        figure, is_chain = first.figures[0], len(first.figures) > 1
        if has_rival or not find.after.startswith(" "):
            return not (has_rival or is_chain) and bool(subject.named) and figure.value >= LARGEST_SIZE
        # It is spaced otherwise than a size would be, or too small to be one.
        if " " not in find.mark or (is_chain and " x " not in subject.word(first)) or find.quantity in ("1", "2"):
            return True
        if not subject.thing:
            is_type = figure.is_bare and figure.value >= LARGEST_SIZE and not is_chain  # 4 x 2020 extrusion
            has_its_size = not is_chain and figure.unit == 1 and subject.phrases[0].tokens[-1].has("OF_ONE_SIZE")
            return is_type or has_its_size or any(token.sort == GOODS for token in subject.tokens)
        is_before_lead = (
            is_chain and len(subject.thing.sizes) > 1 and not find.is_below(figure.value + 1)
        )  # 16 x 5 x 500
        return bool(subject.named) or not (is_before_lead or _lacks_section(subject))

    def _is_of_another(self, find: Find) -> bool:
        """As in “rail with 2 x block”, “holder for 2 pcs LM8UU” and “pack of 10 pcs”."""
        before = self._of(find.before).tokens
        if not before or find.before.rstrip()[-1] in ",;:-":
            return False
        is_linked = before[-1].has("FOR", "WITH", "AND") and not before[-1].has("AXIS")
        if find.before.rstrip()[-1] in "@€$£":  # A price.
            return True
        return any(token.has("PACK") for token in before[-2:]) or (is_linked and any(each.says_what for each in before))

    def _is_count_before_times(self, find: Find) -> bool:
        """Whether “4x” within a line is a count, and no part of “NEMA 17 x 4” or “rod 8 x 300”."""
        if not find.before or self._is_of_another(find):
            return False
        if self._is_code(find.before) and not find.after.strip()[:1].isdigit():
            return True
        token = next(each for each in self._of(self.text).tokens if each.end > len(find.before))
        if token.start < len(find.before) or token.name:
            return False
        if len(token.figures) == 2 and self._counts_lengths(find, token):
            return True
        is_chain = len(token.figures) > 1 or find.after.strip()[:1].isdigit()
        is_unevenly_spaced = " " not in find.mark and not find.after[:1].isdigit()
        return not is_chain or (is_unevenly_spaced and not self._of(find.before).is_known)

    def _counts_lengths(self, find: Find, token: Token) -> bool:
        """Whether the 2 of “2 x 400 mm” can be no size: the line has its sizes, or none is so small."""
        rest, length = self._of(find.rest), token.figures[1]
        if not (rest.thing and length.value >= LARGEST_SIZE and find.is_below(LARGEST_SIZE)):
            return False
        others = (each for each in self._of(self.text).tokens if each.start != token.start)
        if any(len(each.figures) == 1 and each.figures[0].is_bare for each in others):  # That may be the count.
            return False
        stated = stated_by(rest)
        sizes = [stated.sizes.get(name) for name in stated.thing.sizes]
        is_too_small = len(sizes) == 1 and find.is_below(3) and length.value > 2 * LARGEST_SIZE
        is_no_size = is_too_small or (None not in sizes and float(find.quantity) not in sizes)
        return (
            is_no_size and stated.length == length.value and len(quantities.before_times(self.text, self.folded)) == 1
        )

    def _is_count_after_times(self, find: Find) -> bool:
        """Whether “x 4” is a count, and no part of “Tr8 x 4” or “rod 8 x 300”."""
        before = find.before.rstrip()
        if not before or self._is_of_another(find):
            return False
        if before.endswith((",", ";", ":", " -")):
            return True
        subject, whole, is_small = self._of(before), self._of(self.text), find.is_below(LARGEST_SIZE)
        if code := whole_code(before, self.catalogue):
            return is_small or not (_takes_length(whole) or (LENGTH in code.grammar.segments))
        if subject.is_prose or not subject.tokens:
            return False
        if is_indexed(subject, self.catalogue) or any(self._is_code(each.text) for each in without_slip(subject)):
            return is_small
        last = subject.tokens[-1]
        is_spaced_alike = " " in find.mark and (" x " in subject.word(last) or "x" not in subject.word(last))
        if last.sort in (NAME, GOODS) and any(
            each.start == last.start and each.end > last.end for each in whole.tokens
        ):
            return "x" in subject.word(last) and not is_spaced_alike  # M3x8 x 10, but not M3 x 8.
        if last.figures:
            figure = last.figures[-1]
            is_complete = figure.label in _SAYS_NO_SIZE or (figure.value >= LARGEST_SIZE and bool(subject.thing))
            return is_small and (is_complete or (not is_spaced_alike and (len(last.figures) > 1 or not figure.is_bare)))
        if _takes_length(subject):
            return is_small and not (last.name and is_spaced_alike and _lacks_section(subject))  # GT2 x 6
        return True

    def _is_led_up_to(self, find: Find) -> bool:
        """Whether what stands before a number asks for what follows it."""
        lead = self._of(find.before).tokens
        if (
            not lead
            or any(token.sort == NAME for token in lead)
            or self._of(find.before).word(lead[-1]) in everyday.NUMBERS
        ):
            return False
        if find.before.rstrip().endswith((":", " -", " –")):
            heading = self._of(find.before)  # “Motors: 4 NEMA 17”, but not “Rail: 2 blocks”.
            is_of_it = not heading.noun or (heading.thing and heading.thing is self._of(find.after).thing)
            return bool(is_of_it) and not any(token.entry.label or token.has("LETTERHEAD") for token in lead)
        # The last word that is no small one.
        last = next((each for each in reversed(lead) if not each.entry.roles or each.has("REQUEST")), None)
        if lead[-1].has("LETTERHEAD", "NUMBERING") or lead[-1].entry.label:
            return False
        if last is None:
            is_added = all(each.has("POLITE", "AND", "WITH") for each in lead) or lead[-1].has("POLITE")
            return is_added or "REQUEST" in self._of(self.text).roles
        return last.has("REQUEST") or (last.sort == BREAK and any(token.has("REQUEST") for token in lead))

    def _follows_verb(self, find: Find) -> bool:
        """Whether a small number stands between the words of a sentence and a part, and numbers nothing."""
        lead, item = self._of(find.before), self._of(find.after)
        is_before_part = find.after[0] == " " and item.thing and self._of(find.rest).thing
        if not (lead.tokens and find.is_below(LARGEST_SIZE) and is_before_part):
            return False
        *_, earlier, last = None, *lead.tokens
        is_said = any(token.says_what and not token.has("AXIS") for token in lead.tokens)
        is_item = item.named or (item.tokens[0].says_what and not item.roles & {"THE", "ONE"})
        if is_said or lead.roles & {"DOUBT", "LETTERHEAD"} or not is_item:
            return False
        if find.mark in everyday.NO_NUMBERS or not (find.mark[0].isdigit() or find.mark in everyday.NUMBERS):
            return False
        if any(each and (each.figures or lead.word(each) in everyday.NUMBERS) for each in (earlier, last)):
            return False
        if not last.is_unknown:
            return (
                last.sort == BREAK or last.has("PROSE", "POLITE", "AND") or bool(item.named and last.has("THE", "OF"))
            )
        word = lead.text[last.start : last.end]
        if len(word) < _SHORTEST_VERB or not word.isalpha() or fold(word) in lead.makers:
            return False
        if earlier:  # A noun has a capital, an article or a preposition.
            return word.islower() and not earlier.has("FOR", "OF", "THE", "ONE")
        return word.istitle() and (len(item.tokens) > 1 or not find.mark[0].isdigit())

    def _is_numbering(self, find: Find) -> bool:
        """The Italian “n. 4” counts. The German “Nr. 4” and “ordine n. 4” do not."""
        before = self._of(find.before).tokens[-1:]
        is_of_a_noun = any(token.has("PAPER") or token.is_unknown for token in before)
        return bool(re.match("n[.°ºr]", find.mark)) and (is_of_a_noun or self.text.startswith("Nr", len(find.before)))

    def _stands_before_item(self, find: Find) -> bool:
        """Whether a bare number counts what follows it, at the start of the line or in a sentence."""
        after, is_digits = find.after.strip(quantities.EDGES), find.mark[0].isdigit()
        if not after or fold(after).split()[0] in everyday.NUMBERS or self._is_numbering(find):
            return False
        if find.before and not (self._is_led_up_to(find) or self._follows_verb(find)):
            return False
        whole, start = self._of(self.text), len(find.before)
        if any(each.start <= start < each.end and each.figures[0].unit for each in whole.tokens if each.figures):
            return False  # Two metres.
        if is_digits and not find.before and any(self._is_code(each.text) for each in without_slip(whole)):
            return False
        if is_digits and not find.before and (code := whole_code(after, self.catalogue)):
            return not (code.doubts and (self._is_code(self.text) or not re.search("[a-z]", self.folded)))
        if is_digits and not self._is_plain_number(find):
            return False
        subject = self._of(after)
        if not subject.tokens:
            return False
        first = subject.tokens[0]
        is_linked = first.has("FOR", "OF", "AND", "WITH", "THE", "DOUBT") and not first.has("AXIS")
        if (is_linked or (first.entry.label and not first.entry.traits)) and not first.is_noun:
            return False
        if first.has("REQUEST") or (first.has("PACK") and self.text.startswith("ein paar", len(find.before))):
            return False
        if is_digits and not find.is_below(LARGEST_SIZE):  # 608 bearing, or 400 linear rail.
            is_length = _takes_length(subject) and not stated_by(subject).lengths
            if is_length or not (find.quantity.endswith("0") or first.sort in (NAME, GOODS)):
                return False
        if is_code_like(after, self.catalogue):
            return is_digits or find.mark[-1].isdigit() or bool(without_slip(subject))
        if without_slip(subject):
            return True
        is_asked = subject.thing is not None and ("REQUEST" in whole.roles or bool(find.before and subject.named))
        return (subject.is_known or is_asked) and not (subject.head and find.before)

    def _is_plain_number(self, find: Find) -> bool:
        """Whether it has no unit, is no part of a name, and is not too long to be a count."""
        digits = find.mark.partition(" ")[0]
        end = len(find.before) + len(digits)
        token = next((each for each in self._of(self.text).tokens if each.end >= end), None)
        is_alone = token is not None and token.sort == FIGURES and token.end == end and not self._is_code(self.text)
        return is_alone and len(digits) <= 3 and digits.isdecimal() and digits[0] != "0"

    def _is_count_at_end(self, find: Find) -> bool:
        """Whether a bare number at the end, or in brackets, is a count."""
        rest, is_apart, is_small = find.rest, bool(find.mark), find.is_below(LARGEST_SIZE)
        whole = self._of(self.text)
        if not is_apart and is_indexed(whole, self.catalogue):
            return False
        if not is_apart and (self._is_code(self.text) or not re.search("[0-9]", rest)):
            code = whole_code(rest, self.catalogue)
            return code is not None and not code.doubts
        if code := whole_code(rest, self.catalogue):
            may_be_length = LENGTH not in code.values and (LENGTH in code.grammar.segments or _takes_length(whole))
            return is_small or not may_be_length or (is_apart and code.part is not None and not code.added)
        subject = self._of(rest)
        if (
            not subject.tokens
            or subject.tokens[-1].entry.label
            or (whole.tokens[-1].name and whole.tokens[-1] is not whole.tokens[0])
        ):
            return False
        if is_code_like(rest, self.catalogue) or (len(subject.tokens) == 1 and subject.named):
            is_width = _takes_length(subject) and _lacks_section(subject) and subject.name and subject.name.spelling
            is_in_name = subject.name and subject.name.spelling and whole.tokens[-1].sort != FIGURES
            return (is_small or not _takes_length(whole)) if is_apart else is_small and not (is_width or is_in_name)
        is_decimal = find.mark == "," and re.search("[0-9],[0-9]+$", self.text)
        return is_apart and is_small and subject.is_known and not is_decimal
