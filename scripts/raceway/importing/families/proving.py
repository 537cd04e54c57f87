"""What only the whole catalogue can show of a new family: whether its codes read back, and its parts fit."""

from collections.abc import Iterator

from calc_core.catalogue.codes.grammar import families_named, grammar_of
from calc_core.catalogue.codes.reader import read_code
from calc_core.catalogue.codes.variants import identify
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.publishing.columns import PART
from calc_core.quantities.typed_numbers import UnreadableError
from raceway.catalogue.files import FAMILIES
from raceway.importing.draft import Draft
from raceway.importing.table import Line
from raceway.kinds import TABLES


def prove_families(draft: Draft, catalogue: Catalogue) -> None:
    lines = {
        catalogue.by_designation[name]: line
        for (file, name, _), line in draft.origins.items()
        if file.startswith(f"{FAMILIES}/")
    }
    if not lines:
        return
    families = dict.fromkeys(part.family for part in lines)
    for part in catalogue.by_designation.values():
        for text in _codes(part):
            if part in lines or families.keys() & families_named(catalogue, text):
                _prove_code(part, text, lines)
    for part, line in lines.items():
        for other in (catalogue.by_designation[name] for name in part.data.get("fits", ())):
            if fault := TABLES[part.family.kind].fit_fault(part, other):
                line.fault("fits", fault)
    for family in families:
        draft.report.notes += TABLES[family.kind].remarks(family)


def _codes(part: Part) -> Iterator[str]:
    """Its designations, its usual code, and that with each suffix."""
    grammar = grammar_of(part)
    usual = grammar.usual_values(part)
    yield from grammar.forms(part).values()
    if not grammar.is_description:
        yield grammar.write(usual)
        for segment in grammar.suffixes:
            yield from (grammar.write({**usual, segment.name: text}) for text in segment.possible(part, usual))


def _prove_code(part: Part, text: str, lines: dict[Part, Line]) -> None:
    """A code that is read as another part would be sized with that one's ratings."""
    catalogue = part.family.catalogue
    read: Part | None
    try:
        read = identify(catalogue, text, None).part
    except UnreadableError:
        code = read_code(catalogue, text).code
        read = code.part if code and code.part is not part else None
    if read is not part and (line := lines.get(part) or (read and lines.get(read))):
        meanings = f"both {part.designation} and {read.designation}" if read else "more than one thing"
        line.fault(PART, f"The code {text} could mean {meanings}. Change the designation, or leave out the option.")
