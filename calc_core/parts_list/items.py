"""What the text of a line stands for."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace
from functools import lru_cache
from typing import cast

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.calculation.reading import MAX_CODE
from calc_core.catalogue.codes.in_words import in_words, maker_of, title_of
from calc_core.catalogue.codes.products import find_product
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.rules import Code, code_rules
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.offers import Offer, offer_for
from calc_core.catalogue.parts import Catalogue, Json, Part
from calc_core.catalogue.words import Thing
from calc_core.engine import evaluate
from calc_core.parts_list import suggestions
from calc_core.parts_list.suggestions import Suggestion
from calc_core.parts_list.wording.codes import bare, prefixes, whole_code
from calc_core.parts_list.wording.lexicon import UNKNOWN, fold, lexicon
from calc_core.parts_list.wording.sizes import LENGTH, Stated, length_of, stated_by
from calc_core.parts_list.wording.subject import Subject, subject_of
from calc_core.parts_list.wording.tokens import WORD
from calc_core.quantities.display import listed, millimetres, printable
from calc_core.quantities.records import record

__all__ = ("OTHER", "Item", "Suggestion", "is_code_like", "look_up")

OTHER = "other"
LOOK_ALIKE = "A look-alike from another maker has its own ratings: those of the catalogue's parts do not hold for it."

_CODE_SHAPE = re.compile(
    r"(?:[A-Za-z]{1,5}[ -]?|[A-Z]{6,8}[ -]?|[0-9]{1,2}[A-Z]{1,4})[0-9][A-Za-z0-9./+-]*(?: [A-Z0-9./+-]{1,6}){0,6}"
)
_SAID = {
    "size": "size {}",
    "frame": "NEMA {}",
    "profile": "profile {}",
    "teeth": "{} teeth",
    "width": "{} mm wide",
    "torque": "{} N·m",
    "power": "{} W",
    "travel": "{} mm of travel",
}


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
    def meaning(self) -> str:
        return " · ".join(f"{segment['text']}: {segment['meaning']}" for segment in self.segments)


@lru_cache(maxsize=10_000)
def look_up(text: str, catalogue: Catalogue) -> Item:
    tidy = " ".join(printable(text).split()) if len(text) <= MAX_CODE else ""
    if not tidy or whole_code(tidy, catalogue):
        return _as_code(text, catalogue)
    subject = subject_of(tidy, catalogue)
    if _is_indexed(subject, catalogue):
        return _as_code(text, catalogue)
    if _is_near_miss(subject, catalogue):
        return _near_miss(text, subject, catalogue)
    if subject.thing and not (subject.is_prose and not _whole_in(subject)):
        return _to_choose(text, subject, subject.thing, catalogue)
    if _has_code_shape(subject):
        return _unknown(text, tidy, catalogue)
    return Item(OTHER, text, is_goods=subject.is_goods and not subject.is_prose)


def is_code_like(text: str, catalogue: Catalogue) -> bool:
    """Whether it is meant as a code and nothing more, though it is none."""
    subject = subject_of(text, catalogue)
    return (
        _is_near_miss(subject, catalogue)
        or _is_indexed(subject, catalogue)
        or (not subject.thing and _has_code_shape(subject))
    )


def _has_words(subject: Subject) -> bool:
    words = ((token, subject.text[token.start : token.end]) for token in subject.tokens if token.sort == WORD)
    return any(
        (len(word) > 3 and not word.isupper() and word.isalpha())
        or (token.entry is not UNKNOWN and (len(word) > 2 or (token.entry.roles & {"FOR", "DOUBT"} and len(word) > 1)))
        for token, word in words
    )


def _has_code_shape(subject: Subject) -> bool:
    is_plain = not (subject.is_goods or subject.noun or _has_words(subject))
    return is_plain and bool(_CODE_SHAPE.fullmatch(subject.text)) and not re.match("[A-Z][a-z]{2}", subject.text)


def _is_indexed(subject: Subject, catalogue: Catalogue) -> bool:
    text = subject.text
    if not prefixes(catalogue).indexed.match(fold(text)) or subject.is_goods or _has_words(subject):
        return False
    return not re.search("[a-z]{4}", text) and find_product(catalogue, text) is not None


def _whole_in(subject: Subject) -> Code | None:
    reading = subject.name.reading if subject.name else None
    return reading.code if reading and not reading.faults and reading.code and reading.code.part else None


def _is_near_miss(subject: Subject, catalogue: Catalogue) -> bool:
    """Whether all of it is meant as one family's code, with a size or an option that the family has not."""
    text, name = subject.text, subject.name
    if (subject.is_goods and not subject.noun) or not prefixes(catalogue).may_be_code(fold(text)):
        return False
    reading = read_code(catalogue, text)
    code = reading.code
    if code is None:
        return bool(reading.faults and not reading.faults[0].segment)  # It can be read in more than one way.
    if code.grammar.is_description:
        is_maker_named = bare(maker_of(code.grammar.family).split()[0]) in bare(text) or (
            code.part and not (name and name.spelling)
        )
        return bool(
            is_maker_named
            and subject.thing
            and not any("has no place" in f.message for f in reading.faults)
            and not all(f.missing for f in reading.faults)
        )
    if _has_words(subject) or subject.noun or not subject.tokens or subject.tokens[0].name is None:
        return False
    first = subject.tokens[0].name
    if len(code.values["type"]) < 2 and not code.part:
        return False
    if first.spelling and subject.thing and (stated_by(subject, subject.thing).lengths or not first.reading):
        return False
    if first.spelling and lexicon().of_family(code.grammar.family.kind) is not first.thing and not code.part:
        return False
    is_measured = any(each.unit or each.label for token in subject.tokens for each in token.figures)
    own = (
        first.reading.faults
        if first.reading and is_measured and not any(t.sort == WORD for t in subject.tokens)
        else reading.faults
    )
    return not all(fault.missing for fault in (code.faults if own is reading.faults else own))


def _thing_of(code: Code) -> Thing | None:
    thing = lexicon().of_family(code.grammar.family.kind)
    return thing.with_length if thing and thing.with_length and LENGTH in code.values else thing


def _as_code(text: str, catalogue: Catalogue) -> Item:
    result = evaluate({"calculator": ORDER_CODE.name, "inputs": {"code": text}}, catalogue)[1]
    outputs = result.outputs
    if result.errors:
        return Item(
            "invalid", text, remarks=[error.message for error in result.errors], nearest=outputs.get("nearest", ())
        )
    part = catalogue.by_designation.get(outputs.get("part", ""))
    masses = [part.figures.get(key) for key in ("mass", "mass_per_metre")] if part else []
    doubts = (check.message for check in result.checks if check.status != "pass")
    item = Item(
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
    code = whole_code(" ".join(printable(text).split()), catalogue) if "family" in outputs else None
    if code is None:
        things = (
            thing for thing in lexicon().folders if thing.indexed and re.match(thing.indexed, item.description.lower())
        )
        maker = catalogue.sources[catalogue.index_source]["maker"] if catalogue.index_source else ""
        return replace(item, kind=next((thing.kind for thing in things), OTHER), maker=maker)
    thing = _thing_of(code)
    item = replace(item, kind=thing.kind if thing else OTHER, length=length_of(code), **in_words(code))  # type: ignore[arg-type]
    subject = subject_of(text, catalogue) if code.untabled and code.grammar.family.parts else None
    if subject and subject.thing:  # A look-alike's name, such as SFU1204-4.
        found = suggestions.candidates(stated_by(subject, subject.thing), subject.name, catalogue)
        own = [
            each.grammar.designate(each.values) if each.faults else each.text
            for each in found
            if each.grammar is code.grammar
        ]
        return replace(item, suggestions=[suggestions.suggestion(each) for each in found], nearest=own)
    return item


def _mass(part: Part, segments: Iterable[Json]) -> float | None:
    values = {segment["name"]: segment["text"] for segment in segments}
    if weigh := getattr(code_rules(part), "mass", None):
        return cast("float | None", weigh(part, values))
    variant, length = Variant(part, values), values.get("length", "")
    per_metre = variant.number("mass_per_metre")
    return per_metre * int(length) / 1000 if per_metre and length.isdecimal() else variant.number("mass")


def _shown(texts: Iterable[str], catalogue: Catalogue) -> list[str]:
    if not catalogue.edition.hidden:
        return list(texts)
    return [text for text in texts if (code := read_code(catalogue, text).code) and code.grammar.family.shown]


def _near_miss(text: str, subject: Subject, catalogue: Catalogue) -> Item:
    reading = read_code(catalogue, subject.text)
    item = Item("invalid", text, remarks=[reading.message()], nearest=_shown(reading.nearest, catalogue))
    if (code := reading.code) is None:
        return item
    thing, family = _thing_of(code), code.grammar.family
    stated = stated_by(subject, subject.thing) if subject.thing else None
    return replace(
        item,
        kind=stated.thing.kind if stated else thing.kind if thing else OTHER,
        length=stated.length
        if stated and not code.grammar.is_description
        else None
        if any(f.segment == LENGTH for f in code.faults)
        else length_of(code),
        part=code.part,
        maker=maker_of(family),
        description=title_of(family),
    )


def _unknown(text: str, tidy: str, catalogue: Catalogue) -> Item:
    """A code with one slip in its prefix, such as RUK 65, is a near miss. Any other is not known."""
    reading = read_code(catalogue, tidy)
    slip = _slip(tidy, catalogue)
    if slip is None:
        return Item(OTHER, text, remarks=[reading.fault()], is_unknown_code=True)
    thing = _thing_of(slip)
    nearest = list(dict.fromkeys((slip.text, *_shown(reading.nearest, catalogue))))[: suggestions.MOST]
    return Item(
        "invalid",
        text,
        remarks=[f"{reading.fault()} Nearest: {listed(nearest, 'or')}."],
        nearest=nearest,
        kind=thing.kind if thing else OTHER,
    )


@lru_cache(maxsize=4)
def _by_slip(catalogue: Catalogue) -> dict[str, list[str]]:
    """The prefixes, by themselves and by what is left of each without one of its letters."""
    found: dict[str, list[str]] = {}
    for prefix in filter(str.isalpha, prefixes(catalogue).families):
        for key in _less_one(prefix):
            found.setdefault(key, []).append(prefix)
    return found


def _less_one(word: str) -> list[str]:
    return [
        each
        for each in dict.fromkeys((word, *(word[:at] + word[at + 1 :] for at in range(len(word)))))
        if len(each) > 1
    ]


def _slip(text: str, catalogue: Catalogue) -> Code | None:
    match = re.match("([a-z]{2,6})(.*)", fold(text))
    near = (prefix for key in _less_one(match[1]) for prefix in _by_slip(catalogue).get(key, ())) if match else ()
    for prefix in sorted(
        dict.fromkeys(near), key=lambda each: (sorted(each) != sorted(match[1] if match else ""), -len(each))
    ):
        code = (
            whole_code(f"{prefix} {match[2]}", catalogue)
            if match and (len(prefix) > 2 or re.search("[a-z]", match[2]))
            else None
        )
        if code and code.part and code.grammar.family.shown:
            return code
    return None


def _understood(stated: Stated) -> str:
    words = [stated.thing.name, *(trait.name for trait in stated.traits)]
    for name, size in stated.sizes.items():
        if name not in stated.clashes:
            words.append(
                _SAID.get(name, f"{name} {{}} mm").format(size if isinstance(size, str) else millimetres(size))
            )
    return ", ".join((*words, *([f"{millimetres(stated.length)} mm long"] if stated.length else ())))


def _to_choose(text: str, subject: Subject, thing: Thing, catalogue: Catalogue) -> Item:
    stated, name = stated_by(subject, thing), subject.name
    thing = stated.thing
    codes = suggestions.candidates(stated, name, catalogue)
    whole = _whole_in(subject)
    if (
        whole
        and whole.grammar.family.shown
        and name
        and name.thing is thing
        and not (stated.length and LENGTH in whole.grammar.segments and stated.length != length_of(whole))
    ):
        codes = [whole, *(code for code in codes if code.text != whole.text)][: suggestions.MOST]
    named = suggestions.alike(name, thing, catalogue)
    named = [part for part in named if part.family.kind == named[0].family.kind]
    is_own_name = name and (name.spelling is None or name.spelling.is_series or whole)
    part = (
        named[0]
        if len(named) == 1 and is_own_name and not stated.clashes and any(code.part is named[0] for code in codes)
        else None
    )
    words = set(re.findall("[a-z0-9]+", fold(text)))
    is_maker_named = any(bare(maker_of(code.grammar.family).split()[0]) in words for code in codes)
    remarks = []
    if len(stated.lengths) > 1:
        remarks.append(f"It states more than one length: {listed(map(millimetres, sorted(stated.lengths)))} mm.")
    remarks += [f"It states more than one {size}." for size in dict.fromkeys(stated.clashes)]
    if whole and codes and codes[0] is whole:
        remarks.append(f"The words beside {whole.text} may change what is meant, so it is not taken as it stands.")
    elif name and name.reading and name.reading.code and not name.spelling and not name.reading.code.part:
        remarks.append(name.reading.fault())
    if not codes and name and name.reading and name.reading.code and name.thing is thing and not stated.length:
        near = (read_code(catalogue, each).code for each in name.reading.nearest)
        codes = [code for code in near if code and code.part and code.grammar.family.shown and _thing_of(code) is thing]
        if codes and name.spelling:
            remarks.append("The catalogue has none of this size. These are the nearest.")
    elif not codes:
        has_any = any(True for kind in thing.families for _ in catalogue.parts(kind))
        if not has_any or stated.sizes or name:
            remarks.append(f"The catalogue has none of this {'size' if has_any else 'kind'}. {thing.advice}".strip())
    if codes and name and name.spelling and not is_maker_named:
        remarks.append(LOOK_ALIKE)
    remarks += [fault.message for code in codes[:1] for fault in code.faults if not fault.missing]
    keeps_length = [not stated.lengths or length_of(code) == stated.length is not None for code in codes]
    lacking = suggestions.to_choose(codes[0]) if codes else []
    if not part:
        open_sizes = [size for size in thing.sizes if size not in stated.sizes and not named]
        lacking = [
            *open_sizes,
            *(["part"] if codes else ()),
            *(lacking if named else [LENGTH] if thing.is_cut and not stated.length else ()),
        ]
    return Item(
        "choose",
        text,
        title_of(part.family) if part else "",
        remarks=list(filter(None, remarks)),
        part=part,
        kind=thing.kind,
        length=stated.length,
        maker=maker_of(part.family) if part and (is_maker_named or not (name and name.spelling)) else "",
        understood=_understood(stated),
        to_choose=list(dict.fromkeys(lacking)),
        suggestions=[
            suggestions.suggestion(code, is_whole=keeps) for code, keeps in zip(codes, keeps_length, strict=True)
        ],
    )
