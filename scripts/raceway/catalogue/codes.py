"""Rules that a family's order code can be both built and read back."""

import re
from collections.abc import Iterator

from calc_core.catalogue.codes.grammar import fill
from calc_core.catalogue.parts import Json, spellings_of
from calc_core.publishing.files import FamilyFile
from calc_core.publishing.problem import Problem, repeated, shown, suggestion
from raceway.catalogue.segments import figure_problems

FIELD = re.compile(r"\{([^{}]*)\}")
TOLERANCE_CLASS = re.compile(r"[a-z]{1,2}[0-9]{1,2}")  # A shaft's, such as g6. In capitals it would be a hole's.
FORMS = ("choices", "number", "measure", "multiples")


def code_problems(family: FamilyFile) -> Iterator[Problem]:
    segments = family.data["code"]["segments"]
    problems = [*_template_problems(family), *_spelling_problems(family), *_part_code_problems(family)]
    problems += [family.problem(fault, column=f"code/{s['name']}") for s in segments for fault in _segment_faults(s)]
    problems += _wording_problems(family)
    yield from problems or _designation_problems(family)
    yield from _choice_problems(family)
    yield from figure_problems(family)


def _template_problems(family: FamilyFile) -> Iterator[Problem]:
    code = family.data["code"]
    names = [segment["name"] for segment in code["segments"]]
    first = code["segments"][0]
    if first["name"] != "type" or "choices" not in first or first.keys() & {"suffix", "omitted", "implied"}:
        yield family.problem('the first segment must be "type", a required prefix with choices', column="code")
    for name in repeated(names):
        yield family.problem("two segments have this name", column=f"code/{name}")
    for template in ("template", "designation"):
        fields = FIELD.findall(code[template])
        faults = [f"{shown(name)} is not a segment{suggestion(name, names)}" for name in fields if name not in names]
        faults += [f"segment {shown(name)} is written twice" for name in repeated(fields)]
        if template == "template":
            faults += [f"segment {shown(name)} is never written" for name in names if name not in fields]
        if {"{", "}"} & set(FIELD.sub("", code[template])):
            faults.append("a brace has no partner")
        yield from (family.problem(fault, column=f"code/{template}") for fault in faults)


def _segment_faults(segment: Json) -> Iterator[str]:
    if "number" in segment and "choices" in segment:
        yield "a segment has a number or choices, never both"
    elif len(forms := [form for form in FORMS if form in segment]) > 1:
        yield f"a segment has {forms[0]} or {forms[1]}, never both"
    if "implied" in segment and not segment.keys() & {"choices", "multiples"}:
        yield '"implied" needs "choices" or "multiples" beside it'
    if untabled := segment.get("untabled"):
        if segment.keys() & {*FORMS, "suffix", "omitted"}:
            yield '"untabled" is for a plain size, with no choices or number'
        if ("texts" in untabled) == ("digits" in untabled):
            yield '"untabled" needs either "texts" or "digits"'
    if "omitted" in segment and "implied" in segment:
        yield 'a segment is "omitted" or "implied" when left out, never both'
    if (number := segment.get("number")) and not number["min"] <= number["example"] <= number["max"]:
        yield "the example must lie between min and max"
    if "choices" in segment and "omitted" not in segment and "refused" in segment["choices"][0]:
        yield "the first choice is the standard form, so it cannot be refused"


def _wording_problems(family: FamilyFile) -> Iterator[Problem]:
    """A description is words and measures. A code is capitals, since it is read without regard to case."""
    code = family.data["code"]
    if "description" in code:
        if not family.designations:
            yield family.problem("a description needs parts to describe", column="code")
        barred, fault = {"number", "multiples", "untabled"}, "a description has only choices and measures"
    else:
        barred, fault = {"measure"}, 'a measure needs a code with "description": true'
        texts = [(s["name"], text) for s, choice in family.choices() for text in spellings_of(choice)]
        texts += [entry for part in family.data["parts"] for entry in part["code"].items()]
        for name, text in texts:
            if text != text.upper() and not TOLERANCE_CLASS.fullmatch(text):
                yield family.problem(f"{shown(text)} must be in capital letters", column=f"code/{name}")
    for segment in code["segments"]:
        if segment.keys() & barred:
            yield family.problem(fault, column=f"code/{segment['name']}")
        if not (
            family.designations or segment.keys() & {"choices", "number"} or "example" in segment.get("untabled", {})
        ):
            lack = 'without parts, a segment needs choices, a number, or "untabled" with an example'
            yield family.problem(lack, column=f"code/{segment['name']}")


def _spelling_problems(family: FamilyFile) -> Iterator[Problem]:
    """Suffixes and a description's phrases are read in any order, so they share one set of spellings."""
    described = "description" in family.data["code"]
    seen: set[tuple[str, str]] = set()
    for segment, choice in family.choices():
        for text in spellings_of(choice):
            spelling = ("" if described or "suffix" in segment else segment["name"], text.replace(" ", "").upper())
            if spelling in seen:
                yield family.problem(f"{shown(text)} could be read in two ways", column=f"code/{segment['name']}")
            seen.add(spelling)


def _part_code_problems(family: FamilyFile) -> Iterator[Problem]:
    segments = {segment["name"]: segment for segment in family.data["code"]["segments"]}
    identifying = {name for name, segment in segments.items() if not segment.keys() & {*FORMS}}
    identifying |= {name for part in family.data["parts"] for name in part["code"] if name in segments}
    for part in family.data["parts"]:
        faults = dict.fromkeys(sorted(identifying - part["code"].keys()), "the part gives no text for this segment")
        for name, text in part["code"].items():
            if name not in segments:
                faults[name] = f"there is no such segment{suggestion(name, segments)}"
            elif "choices" in segments[name] and text not in _offered(segments[name]):
                faults[name] = f"{shown(text)} is not a choice that the segment offers"
        yield from (family.problem(fault, part["designation"], f"code/{name}") for name, fault in faults.items())


def _offered(segment: Json) -> list[str]:
    return [choice["text"] for choice in segment.get("choices", ()) if "refused" not in choice]


def _first_for(segment: Json, part: str) -> str:
    offered = (choice for choice in segment.get("choices", ()) if "refused" not in choice)
    return next((choice["text"] for choice in offered if part in choice.get("only_for", (part,))), "")


def _designation_problems(family: FamilyFile) -> Iterator[Problem]:
    code = family.data["code"]
    short = {(s["name"], choice["text"]): choice["short"] for s, choice in family.choices() if "short" in choice}
    for part in family.data["parts"]:
        standard = {segment["name"]: _first_for(segment, part["designation"]) for segment in code["segments"]}
        texts = standard | part["code"]
        made = fill(code["designation"], {name: short.get((name, text), text) for name, text in texts.items()})
        if made != part["designation"]:
            yield family.problem(f"the designation template gives {shown(made)}", part["designation"], "code")


def _choice_problems(family: FamilyFile) -> Iterator[Problem]:
    keys = [heading["key"] for heading in family.headings]
    for segment, choice in family.choices():
        column = f"code/{segment['name']}/{choice['text']}"
        limits = choice.keys() & {"not_for", "only_for"}
        if len(limits) > 1:
            yield family.problem('a choice has "not_for" or "only_for", never both', column=column)
        if "reason" in choice and not limits and not choice.keys() & {"only_with", "needs"}:
            yield family.problem('"reason" needs "not_for" or "only_for" beside it', column=column)
        for part in (*choice.get("not_for", ()), *choice.get("only_for", ())):
            if part not in family.designations:
                fault = f"{shown(part)} is not among the family's parts{suggestion(part, family.designations)}"
                yield family.problem(fault, column=column)
        takes = choice.get("takes", {})
        for verb, key in (
            *(("sets", key) for key in (*choice.get("sets", ()), *takes)),
            *(("takes", k) for k in takes.values()),
        ):
            if key not in keys:
                fault = f"{verb} {shown(key)}, which is no fact or column of the family{suggestion(key, keys)}"
                yield family.problem(fault, column=column)
