"""Rules for the segments that draw on a family's figures, and for the choices that depend on other segments."""

from collections.abc import Callable, Iterator

from calc_core.catalogue.codes.grammar import SLOT
from calc_core.catalogue.codes.sizes import read_range, read_size, read_sizes
from calc_core.catalogue.parts import Json
from calc_core.publishing.files import FamilyFile, is_number
from calc_core.publishing.problem import Problem, repeated, shown, suggestion
from calc_core.quantities.typed_numbers import UnreadableError

RANGE, LIST = 'a range such as "5 to 80 mm"', 'a list such as "1/4, 1/2, 1 in"'


def figure_problems(family: FamilyFile) -> Iterator[Problem]:
    keys = [heading["key"] for heading in family.headings]
    for segment in family.data["code"]["segments"]:
        column = f"code/{segment['name']}"
        unknown = [key for key in _keys_read(segment) if key not in keys]
        for key in unknown:
            yield family.problem(
                f"{shown(key)} is no fact or column of the family{suggestion(key, keys)}", column=column
            )
        if not unknown:
            yield from _size_problems(family, segment)
            yield from _multiple_problems(family, segment)
        yield from (family.problem(fault, column=column) for fault in _partner_faults(family, segment))


def _limits(segment: Json) -> list[Json]:
    return [limit for choice in segment.get("choices", ()) for limit in choice.get("within", ())]


def _range_keys(segment: Json) -> list[str]:
    return [*segment.get("measure", {}).get("ranges", ()), *(limit["range"] for limit in _limits(segment))]


def _keys_read(segment: Json) -> list[str]:
    measure = segment.get("measure", {})
    named = [key for key in SLOT.findall(segment.get("meaning", "")) if key not in ("text", "fits")]
    single = filter(None, (measure.get("sets"), segment.get("multiples", {}).get("of")))
    return [*named, *_range_keys(segment), *measure.get("listed", ()), *single]


def _reads(read: Callable[[str], object], value: object) -> bool:
    try:
        return isinstance(value, str) and bool(read(value))
    except UnreadableError:
        return False


def _size_problems(family: FamilyFile, segment: Json) -> Iterator[Problem]:
    measure = segment.get("measure", {})
    if measure and not _reads(read_size, measure["example"]):
        yield family.problem(f"the example {shown(measure['example'])} is not a size", column=f"code/{segment['name']}")
    forms: list[tuple[str, Callable[[str], object], str]] = [(key, read_range, RANGE) for key in _range_keys(segment)]
    forms += [(key, read_sizes, LIST) for key in measure.get("listed", ())]
    for part, figures in family.figures.items():
        wrong = [
            (k, form) for k, read, form in forms if figures.get(k, "") is not None and not _reads(read, figures.get(k))
        ]
        for key, form in wrong:
            owner = "" if key in family.facts else part
            yield family.problem(f"must be {form} or null, not {shown(figures.get(key, ''))}", owner, key)
        if not wrong:
            yield from _listed_problems(family, part, measure)


def _listed_problems(family: FamilyFile, part: str, measure: Json) -> Iterator[Problem]:
    figures = family.figures[part]
    ranges = [read_range(figures[key]) for key in measure.get("ranges", ()) if figures[key]]
    for key in measure.get("listed", ()):
        for size in read_sizes(figures[key]) if figures[key] and ranges else ():
            if not any(each.holds(size) for each in ranges):
                yield family.problem(f"{size.text} is outside the part's ranges", part, key)


def _multiple_problems(family: FamilyFile, segment: Json) -> Iterator[Problem]:
    if multiples := segment.get("multiples"):
        for factor in repeated(f"{step['factor']:g}" for step in multiples["steps"]):
            yield family.problem(f"the factor {factor} is given twice", column=f"code/{segment['name']}")
        for part, figures in family.figures.items():
            if not is_number(figures.get(multiples["of"])):
                yield family.problem(f"must be a number: the {segment['name']} follows from it", part, multiples["of"])


def _partner_faults(family: FamilyFile, segment: Json) -> Iterator[str]:
    segments = {other["name"]: other for other in family.data["code"]["segments"]}
    for name in filter(None, (each.get("needs") for each in (segment, *segment.get("choices", ())))):
        if "omitted" not in segments.get(name, {}):
            yield f'"needs" names {shown(name)}, which is not an optional segment'
    for limit in _limits(segment):
        if "measure" not in segments.get(limit["segment"], {}):
            yield f'"within" names {shown(limit["segment"])}, which is not a measure'
        if ("refused" in limit) == ("unconfirmed" in limit):
            yield '"within" needs either "refused" or "unconfirmed"'
    for choice in segment.get("choices", ()):
        for name, texts in choice.get("only_with", {}).items():
            known = [other["text"] for other in segments.get(name, {}).get("choices", ())]
            yield from (f"{shown(text)} is not a choice of {shown(name)}" for text in texts if text not in known)
