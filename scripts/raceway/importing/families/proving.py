"""What only the whole catalogue can show of a new family: whether its codes read back, and its rails suit."""

from collections.abc import Iterator

from calc_core.catalogue import Catalogue, Part
from calc_core.codes.grammar import grammar_of
from calc_core.codes.parts import identify
from calc_core.codes.reader import read_code
from calc_core.display import listed
from calc_core.fits import fitting
from calc_core.typed_numbers import UnreadableError
from raceway.catalogue.files import FAMILIES
from raceway.importing.columns import PART
from raceway.importing.draft import Draft
from raceway.importing.table import Line


def prove_families(draft: Draft, catalogue: Catalogue) -> None:
    lines = {
        catalogue.by_designation[name]: line
        for (file, name, _), line in draft.origins.items()
        if file.startswith(f"{FAMILIES}/")
    }
    if not lines:
        return
    for part in catalogue.by_designation.values():
        for text in _codes(part):
            _prove_code(part, text, lines)
    for part, line in lines.items():
        for other in (catalogue.by_designation[name] for name in part.data.get("fits", ())):
            if {_is_flat(part), _is_flat(other)} == {True, False}:
                line.fault("fits", f"Of {part.designation} and {other.designation}, one is flat and the other a V.")
            elif len(angles := _angles(part if part.family.kind == "rail" else other)) > 1:
                line.fault("fits", f"Rollers with contact angles of {listed(angles)} cannot share a rail.")
    for family in dict.fromkeys(part.family for part in lines if part.family.kind == "roller"):
        bare = [part for part in family.parts if not fitting(part, "rail")]
        if len(bare) == len(family.parts):
            bare = []  # Selection then offers them without a rail.
        if left := [part for part in family.parts if part in bare or part.number("diameter") is None]:
            names = listed(part.designation for part in left)
            draft.report.notes.append(f"Selection leaves out {names}, for want of an outside diameter or a rail.")


def _is_flat(part: Part) -> bool | None:
    if part.family.kind not in ("roller", "rail"):
        return None
    if "profile" in part.figures:
        return part.figures["profile"].value == "flat"
    return {"flat-rail": True, "v-rail": False}.get(part.family.data.get("drawing", ""))


def _angles(rail: Part) -> list[str]:
    rollers = fitting(rail, "roller") if rail.family.kind == "rail" and not _is_flat(rail) else ()
    return sorted({f"{angle:g}°" for roller in rollers if (angle := roller.number("contact_angle"))})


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
