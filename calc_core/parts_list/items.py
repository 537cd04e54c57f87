"""What the text of a line stands for."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import cast

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.calculation.reading import MAX_CODE
from calc_core.catalogue.codes.in_words import in_words, maker_of, title_of
from calc_core.catalogue.codes.reader import MAX_NEAREST, read_code
from calc_core.catalogue.codes.rules import Code, code_rules
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.offers import Offer, offer_for
from calc_core.catalogue.parts import Catalogue, Json, Part
from calc_core.catalogue.words import Thing
from calc_core.engine import evaluate
from calc_core.parts_list.wording import misses
from calc_core.parts_list.wording.choice import Choice
from calc_core.parts_list.wording.codes import LENGTH, indexed_thing, length_of, thing_of, whole_code
from calc_core.parts_list.wording.sizes import stated_by
from calc_core.parts_list.wording.slips import without_slip
from calc_core.parts_list.wording.subject import Subject, subject_of
from calc_core.parts_list.wording.suggestions import Suggestion
from calc_core.parts_list.wording.sure import lengthened, sure_code
from calc_core.quantities.display import listed, printable, quoted
from calc_core.quantities.records import record

__all__ = ("OTHER", "Item", "Suggestion", "look_up")

OTHER = "other"

_WORD = re.compile(r"[^\W\d_]{3,}")
_FEWEST_WORDS = 10
_AMONG_OTHERS = "It counts a part among other words. To order that part, give it a line of its own."


@record
class Item:
    """What a code stands for. ``code`` is as the maker writes it, or as typed if it cannot be ordered.

    The ``status`` of a code is ``pass``, ``incomplete`` or ``invalid``. Words have ``choose`` or ``other``.
    """

    status: str
    code: str
    description: str = ""
    segments: Sequence[Json] = ()
    remarks: Sequence[str] = ()
    nearest: Sequence[str] = ()
    part: Part | None = None
    mass: float | None = None
    mass_supplier: str = ""  # Where the mass is an edition's figure.
    offer: Offer | None = None
    kind: str = OTHER
    length: float | None = None  # In mm, of what is cut to length.
    maker: str = ""
    understood: str = ""  # Of words that are no whole code: “Profile rail, size 12, 400 mm long”.
    to_choose: Sequence[str] = ()  # What an order still needs: “preload”, “accuracy class”.
    suggestions: Sequence[Suggestion] = ()
    is_goods: bool = False  # It is known as something else that is bought, such as a washer.
    is_unknown_code: bool = False  # It has the shape of a code, and nothing in it is known.

    @property
    def is_code(self) -> bool:
        return self.status in ("pass", "incomplete")

    @property
    def meaning(self) -> str:
        return " · ".join(f"{segment['text']}: {segment['meaning']}" for segment in self.segments)


@lru_cache(maxsize=10_000)
def look_up(text: str, catalogue: Catalogue) -> Item:
    """Long words are judged by their start. Other text that is blank or too long gets the fault of such a code."""
    if len(text) > MAX_CODE and len(_WORD.findall(start := text[:MAX_CODE].rpartition(" ")[0])) >= _FEWEST_WORDS:
        item = look_up(start, catalogue)
        if item.status in ("choose", OTHER):
            return replace(item, code=text)
    tidy = " ".join((text if text.isprintable() else printable(text)).split()) if len(text) <= MAX_CODE else ""
    if not tidy:
        return _evaluated(text, catalogue)
    if code := whole_code(tidy, catalogue):
        return _as_code(tidy, code, catalogue)
    subject = subject_of(tidy, catalogue)
    if misses.is_indexed(subject, catalogue):
        return _as_indexed(text, catalogue)
    if misses.is_near_miss(subject, catalogue):
        return _as_near_miss(text, subject, catalogue)
    name = subject.name
    if subject.thing and (not subject.is_prose or (name and name.whole and name.is_telling)):
        return _as_choice(text, Choice(subject, catalogue))
    if meant := without_slip(subject):
        return _as_slip(text, meant, catalogue)
    if misses.has_code_shape(subject):
        fault = read_code(catalogue, tidy).fault()
        return Item(OTHER, text, remarks=[fault] if fault else (), is_unknown_code=True)
    if (count := subject.counted_name()) and (inner := subject_of(tidy[count.end :], catalogue)).thing:
        item = _as_choice(text, Choice(inner, catalogue))
        return replace(item, remarks=[_AMONG_OTHERS, *item.remarks])
    return Item(OTHER, text, is_goods=subject.is_goods and not subject.is_prose)


def _kind(thing: Thing | None) -> str:
    return thing.kind if thing else OTHER


def _evaluated(text: str, catalogue: Catalogue) -> Item:
    result = evaluate({"calculator": ORDER_CODE.name, "inputs": {"code": text}}, catalogue)[1]
    outputs = result.outputs
    if result.errors:
        faults = [error.message for error in result.errors]
        return Item("invalid", text, remarks=faults, nearest=outputs.get("nearest", ()))
    part = catalogue.by_designation.get(outputs.get("part", ""))
    masses = [part.figures.get(key) for key in ("mass", "mass_per_metre")] if part else []
    doubts = (check.message for check in result.checks if check.status != "pass")
    return Item(
        result.status,
        outputs["code"],
        outputs["description"],
        outputs["segments"],
        (*doubts, *result.warnings),
        part=part,
        mass=_mass(part, outputs["segments"]) if part else None,
        mass_supplier=next((figure.source for figure in masses if figure and figure.supplied), ""),
        offer=offer_for(catalogue, outputs["code"]),
    )


def _mass(part: Part, segments: Iterable[Json]) -> float | None:
    values = {segment["name"]: segment["text"] for segment in segments}
    if weigh := getattr(code_rules(part), "mass", None):
        return cast("float | None", weigh(part, values))
    variant, length = Variant(part, values), values.get("length", "")
    per_metre = variant.number("mass_per_metre")
    return per_metre * int(length) / 1000 if per_metre and length.isdecimal() else variant.number("mass")


def _as_code(text: str, code: Code, catalogue: Catalogue) -> Item:
    words = in_words(code)
    item = replace(
        _evaluated(text, catalogue),
        kind=_kind(thing_of(code)),
        length=length_of(code),
        maker=words["maker"],
        description=words["description"],
    )
    subject = subject_of(text, catalogue) if code.untabled and code.grammar.family.parts else None
    if not (subject and subject.thing):
        return item
    choice = Choice(subject, catalogue)  # It is a look-alike's name, such as SFU1204-4.
    own = [each.code for each in choice.found if each.code.grammar is code.grammar]
    nearest = [each.grammar.designate(each.values) if each.faults else each.text for each in own]
    return replace(item, nearest=nearest, understood=choice.understood(), suggestions=choice.suggestions())


def _as_indexed(text: str, catalogue: Catalogue) -> Item:
    item = _evaluated(text, catalogue)
    maker = catalogue.sources[catalogue.index_source]["maker"] if catalogue.index_source else ""
    return replace(item, kind=_kind(indexed_thing(item.description)), maker=maker)


def _with_nearest(text: str, fault: str, nearest: Sequence[str]) -> Item:
    offer = f" Nearest: {listed(nearest, 'or')}." if nearest else ""
    return Item("invalid", text, remarks=[fault + offer], nearest=nearest)


def _as_near_miss(text: str, subject: Subject, catalogue: Catalogue) -> Item:
    reading = read_code(catalogue, subject.text)
    nearest = list(reading.nearest)
    if catalogue.edition.hidden:
        nearest = [each for each in nearest if (near := read_code(catalogue, each).code) and near.grammar.family.shown]
    item, code = _with_nearest(text, reading.fault(), nearest), reading.code
    if meant := lengthened(subject):
        fault = "The last number may be the length. If it is, write “mm” after it."
        item = _with_nearest(text, fault, [] if meant.faults else [meant.text])
    if code is None:
        return item
    family, is_worded = code.grammar.family, subject.thing and not code.grammar.is_description
    is_length_sound = (code.part or code.untabled) and all(fault.segment != LENGTH for fault in code.faults)
    return replace(
        item,
        kind=_kind(stated_by(subject).thing if is_worded else thing_of(code)),
        length=stated_by(subject).length if is_worded else length_of(code) if is_length_sound else None,
        part=code.part,
        maker=maker_of(family),
        description=title_of(family),
    )


def _as_slip(text: str, meant: Sequence[Subject], catalogue: Catalogue) -> Item:
    first = look_up(meant[0].text, catalogue)
    codes = (whole_code(each.text, catalogue) or sure_code(each) for each in meant[:MAX_NEAREST])
    fault = f"This is no known designation. It may be a slip for {quoted(meant[0].text)}."
    item = _with_nearest(text, fault, list(dict.fromkeys(code.text for code in codes if code and code.part)))
    return replace(item, kind=first.kind, length=first.length, suggestions=() if item.nearest else first.suggestions)


def _as_choice(text: str, choice: Choice) -> Item:
    part = choice.part
    return Item(
        "choose",
        text,
        title_of(part.family) if part else "",
        remarks=list(choice.remarks()),
        part=part,
        kind=choice.stated.thing.kind,
        length=choice.stated.length,
        maker=maker_of(part.family) if part and choice.is_makers_own else "",
        understood=choice.understood(),
        to_choose=choice.to_choose(),
        suggestions=choice.suggestions(),
    )
