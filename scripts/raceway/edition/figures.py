"""``figures.json``: figures for shipped parts that their makers' publications do not give."""

from collections.abc import Iterator, Sequence

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.parts import Catalogue, Figure, Json, Part
from calc_core.publishing.problem import Problem, shown, suggestion
from calc_core.quantities.typed_numbers import UnreadableError
from raceway.kinds import KINDS

FIGURES = "figures.json"
_OF_EVERY_SIZE = ("max_temperature", "misalignment_limit")


def is_ordered_by_bore(part: Part) -> bool:
    """Whether it is a type whose sizes have no rows."""
    segment = grammar_of(part).segments.get("bore")
    return KINDS[part.family.kind].by_its_bore and segment is not None and segment.measure is not None


def is_published(part: Part, key: str) -> bool:
    """As a number or a curve."""
    known = KINDS[part.family.kind].rules.keys.get(key)
    return part.number(key) is not None or bool(
        known and known.curve and key in part.figures and part.figures[key].value
    )


def open_keys(part: Part) -> list[str]:
    """The numbers and curves that a calculation reads and that are not published for this part."""
    facts = {fact["key"]: fact["value"] for fact in part.family.data["facts"]}
    keys = KINDS[part.family.kind].rules.keys
    wanted = [name for name, key in keys.items() if not key.words and not key.essential and key.allowed(facts)]
    return [
        name for name in wanted if not is_published(part, name) and (name != "bore" or not is_ordered_by_bore(part))
    ]


def sound_figures(entries: Sequence[Json], catalogue: Catalogue) -> tuple[list[Json], list[Problem], list[Problem]]:
    """The entries to lay over the catalogue, the faults, and the entries that a published figure overrules.

    Those last are no fault, since a later release may publish what an edition had to supply.
    """
    kept: list[Json] = []
    faults, overruled = [], []
    groups: dict[tuple[Part, float | None, str], dict[str, Figure]] = {}
    for entry in entries:
        part = catalogue.by_designation.get(entry["part"])
        if part and is_published(part, entry["key"]):
            overruled.append(_problem(entry, "the published figure is used, not this one"))
        elif part is None:
            faults.append(
                _problem(entry, f"there is no such part{suggestion(entry['part'], catalogue.by_designation)}")
            )
        elif fault := _fault(entry, part, catalogue):
            faults.append(_problem(entry, fault))
        else:
            size = read_size(entry["bore"]) if "bore" in entry else None
            whole = {**entry, "bore": size.text, "form": entry.get("form", "closed")} if size else entry
            figures = groups.setdefault((part, round(size.mm, 6) if size else None, whole.get("form", "")), {})
            if entry["key"] in figures:
                faults.append(_problem(entry, "the figure is given twice"))
            figures |= part.family.supplied_figures([whole])
            kept.append(whole)
            faults += _relation_problems(entry, part, figures, size.mm if size else None)
    return kept, faults, overruled


def entry_name(entry: Json) -> str:
    """How a problem names the entry's part."""
    return " ".join(filter(None, (entry["part"], entry.get("bore"), "open" if entry.get("form") == "open" else "")))


def _problem(entry: Json, fault: str) -> Problem:
    return Problem(FIGURES, fault, entry_name(entry), entry["key"])


def _fault(entry: Json, part: Part, catalogue: Catalogue) -> str:
    name, keys = entry["key"], open_keys(part)
    if entry["source"] not in catalogue.edition.sources:
        return f"source {shown(entry['source'])} is not in the edition's sources.json"
    if name not in keys:
        return f"no calculation needs this figure of this part{suggestion(name, keys)}"
    key = KINDS[part.family.kind].rules.keys[name]
    if entry.get("unit") not in (key.units or (None,)):
        return f"the unit must be {' or '.join(key.units) or 'left out'}"
    return key.fault(entry["value"]) or _size_fault(entry, part)


def _size_fault(entry: Json, part: Part) -> str:
    """A rating without its bore would be taken for every bore."""
    if not is_ordered_by_bore(part):
        return "this part has one bore and one form, so leave those out" if {"bore", "form"} & entry.keys() else ""
    if "bore" not in entry:
        everywhere = entry["key"] in _OF_EVERY_SIZE and "form" not in entry
        return "" if everywhere else 'this figure differs from size to size, so give the bore, such as "3/4 in"'
    try:
        if read_size(entry["bore"]).mm <= 0:
            return "the bore must be more than zero"
    except UnreadableError as error:
        return f"the bore cannot be read: {error}"
    form = grammar_of(part).segments["form"]
    return "" if entry.get("form", "closed") in form.possible(part) else "this type is not made in that form"


def _relation_problems(entry: Json, part: Part, supplied: dict[str, Figure], bore: float | None) -> Iterator[Problem]:
    known = {key: figure.value for key, figure in {**part.figures, **supplied}.items()} | (
        {"bore": bore} if bore else {}
    )
    for relation in KINDS[part.family.kind].rules.relations:
        values = [known.get(key) for key in relation.keys]
        applies = not relation.drawings or part.family.data.get("drawing") in relation.drawings
        complete = entry["key"] in relation.keys and KINDS[part.family.kind].rules.can_test(relation, values)
        if applies and complete and (fault := relation.test(*values)):
            yield _problem(entry, fault if entry["key"] == relation.keys[0] else f"{relation.keys[0]} {fault}")
