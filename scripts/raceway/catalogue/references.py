"""Rules that names are unique and that whatever is named exists."""

from collections.abc import Iterator
from pathlib import PurePosixPath

from calc_core.catalogue.parts import Json
from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem, repeated, shown, suggestion
from raceway.catalogue.files import MISPRINTS, SOURCES


def register_problems(catalogue: CatalogueFiles) -> Iterator[Problem]:
    """Check what spans the catalogue: the source register, the misprints and the designations."""
    for file, entries in ((SOURCES, catalogue.sources), (MISPRINTS, catalogue.misprints)):
        for name in repeated(entry["id"] for entry in entries):
            yield Problem(file, "the id is used twice", column=name)
    for misprint in catalogue.misprints:
        if misprint["source"] not in catalogue.source_ids:
            yield Problem(MISPRINTS, _no_source(misprint["source"], catalogue), column=misprint["id"])
        for cell in misprint.get("cells", ()):
            if not _has_cell(catalogue, cell):
                fault = f"misprint {shown(misprint['id'])} names a figure that is not in the catalogue"
                yield Problem(MISPRINTS, fault, cell["part"], cell["key"])
    yield from _designation_problems(catalogue)


def _has_cell(catalogue: CatalogueFiles, cell: Json) -> bool:
    if "table" not in cell:
        family = catalogue.family_of.get(cell["part"])
        return family is not None and cell["key"] in family.figures[cell["part"]]
    tables = {(each.data["id"], table["id"]): table for each in catalogue.families for table in each.references}
    rows = tables.get((cell["family"], cell["table"]), {}).get("rows", ())
    return any(row["name"] == cell["part"] and cell["key"] in row for row in rows)


def _designation_problems(catalogue: CatalogueFiles) -> Iterator[Problem]:
    """Codes are read however they are spaced or cased, so designations must differ by more than that."""
    first: dict[str, str] = {}
    for family in catalogue.families:
        for designation in family.designations:
            squashed = "".join(designation.upper().split())
            if squashed in first:
                yield family.problem(f"the designation is already used by {first[squashed]}", designation)
            first.setdefault(squashed, f"{designation} in {family.file}")


def reference_problems(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    if family.data["id"] != PurePosixPath(family.file).stem:
        yield family.problem(f"{shown(family.data['id'])} must be the name of the file", column="id")
    for name in repeated(table["id"] for table in (*family.data["tables"], *family.combinations, *family.references)):
        yield family.problem("two tables have this id", column=name)
    yield from _source_problems(family, catalogue)
    yield from _footnote_problems(family)
    yield from _other_part_problems(family, catalogue)


def _no_source(source: str, catalogue: CatalogueFiles) -> str:
    return f"source {shown(source)} is not in {SOURCES}{suggestion(source, catalogue.source_ids)}"


def _source_problems(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    data = family.data
    citing = [("source", data), ("code", data["code"])]
    citing += [(fact["key"], fact) for fact in data["facts"]]
    citing += [(table["id"], table) for table in (*data["tables"], *family.combinations, *family.references)]
    for name, item in citing:
        if item["source"] not in catalogue.source_ids:
            yield family.problem(_no_source(item["source"], catalogue), column=name)


def _footnote_problems(family: FamilyFile) -> Iterator[Problem]:
    footnotes = family.data["footnotes"]
    marks = [(part["designation"], "notes", note) for part in family.data["parts"] for note in part.get("notes", ())]
    marks += [("", heading["key"], note) for heading in family.headings for note in heading.get("notes", ())]
    for part, column, note in marks:
        if note not in footnotes:
            yield family.problem(f"there is no footnote {shown(note)}{suggestion(note, footnotes)}", part, column)
    for note in sorted(footnotes.keys() - {note for _, _, note in marks}):
        yield family.problem(f"no part or column refers to footnote {shown(note)}", column="footnotes")


def _other_part_problems(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    named = [(part["designation"], "fits", other) for part in family.data["parts"] for other in part.get("fits", ())]
    for table in family.combinations:
        named += [("", f"{table['id']}/{column['key']}", o) for column in table["columns"] for o in column["parts"]]
    for part, column, other in named:
        if other not in catalogue.family_of:
            fault = f"{shown(other)} is not in the catalogue{suggestion(other, catalogue.family_of)}"
            yield family.problem(fault, part, column)
