"""Whether a screw of the length in its code is made: the ``CodeRules`` of screws and of shafts alone."""

from collections.abc import Iterator

from calc_core.catalogue.codes.grammar import Values, grammar_of
from calc_core.catalogue.codes.measures import LONGEST, Finding
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.parts import Part
from calc_core.drives.screws.grades import MOST_DIAMETERS, grades_of
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.quantities.units import LENGTH


def coded_length(values: Values, name: str = "length") -> float | None:
    try:
        length = read_size(values.get(name) or "0").mm
    except UnreadableError:
        return None
    return length if 0 < length <= LONGEST else None


def coded_grade(part: Part, values: Values) -> str:
    segment, usual = grammar_of(part).segments.get("grade"), part.figures.get("grade")
    choice = segment.choices.get(values.get("grade", ""), {}) if segment else {}
    return str(choice.get("sets", {}).get("grade") or (usual and usual.value) or "")


def _mm(length: float) -> str:
    return quantity(length, LENGTH, digits=6)


def findings(part: Part, values: Values) -> dict[str, Finding]:
    if not (length := coded_length(values)):
        return {}
    text = read_size(values["length"]).text if grammar_of(part).is_description else values["length"]
    thread, nut = coded_length(values, "thread"), part.number("nut_length") or 0
    if thread and thread > length:
        return {"thread": Finding(values["thread"], f"The thread cannot be longer than the shaft, {_mm(length)}.")}
    if (thread or length) <= nut:
        return {"length": Finding(text, f"The nut is {_mm(nut)} long, so the thread must be longer than that.")}
    grades, name = grades_of(part.figures), coded_grade(part, values)
    grade = next((each for each in grades if each.name == name), grades[0])
    others = [each.name for each in grades if each.is_listed and length <= (each.longest or length)]
    instead = f" That length is listed in {listed(others, 'and')}." if others else ""
    if not grade.is_listed:
        return {"length": Finding(text, doubt=f"{part.designation} is not listed in grade {name}.{instead}")}
    if grade.longest and length > grade.longest:
        which = f" in grade {name}" if name else ""
        return {"length": Finding(text, f"{part.designation} is at most {_mm(grade.longest)} long{which}.{instead}")}
    return {}


def warnings(part: Part, values: Values) -> Iterator[str]:
    if (coded_length(values) or 0) > MOST_DIAMETERS * (part.number("diameter") or LONGEST):
        yield f"The shaft is more than {MOST_DIAMETERS} diameters long. Ask the maker about it."
    yield from prefix_warnings(part, values)


def prefix_warnings(part: Part, values: Values) -> Iterator[str]:
    if (
        part.family.kind == "ball-screw"
        and values["type"].isalpha()
        and not part.designation.startswith(values["type"])
    ):
        yield f"The figures are those of {part.designation}, as this size is tabled. Confirm them for {values['type']}."


def mass(part: Part, values: Values) -> float | None:
    length, per_metre = coded_length(values), part.number("mass_per_metre")
    nut = part.number("nut_mass") if part.family.kind == "ball-screw" else 0
    return None if nut is None or not (length and per_metre) else nut + per_metre * length / 1000
