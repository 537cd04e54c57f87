"""The stages of checking a catalogue, in order."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from pathlib import Path
from typing import Any

from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from raceway.catalogue.codes import code_problems
from raceway.catalogue.files import INDEX, MISPRINTS, SOURCES, read_documents
from raceway.catalogue.index import index_problems
from raceway.catalogue.references import reference_problems, register_problems
from raceway.catalogue.schema import schema_problems
from raceway.catalogue.tables import combination_problems, reference_table_problems, table_problems
from raceway.kinds import KINDS


def check_catalogue(folder: Path) -> list[Problem]:
    """Return all that is wrong with a catalogue folder: JSON syntax, then the schemas, then the rules of meaning.

    The rules of meaning wait until every file has the right shape, so that one unreadable family does not show
    up again as a broken reference in each of the others.
    """
    return check_documents(*read_documents(folder))


def check_documents(
    files: Mapping[str, Any], unreadable: Sequence[Problem] = (), *, well_formed: Collection[str] = ()
) -> list[Problem]:
    """The same for files that are read already, by their names within a catalogue folder."""
    documents, problems = dict(files), list(unreadable)
    for file, document in documents.items():
        problems += () if file in well_formed else schema_problems(file, document)
    if not problems:
        sources, misprints = documents.pop(SOURCES)["sources"], documents.pop(MISPRINTS)["misprints"]
        index = documents.pop(INDEX, None)
        families = [FamilyFile(file, document) for file, document in documents.items()]
        catalogue = CatalogueFiles(sources, misprints, families)
        problems += _meaning_problems(catalogue)
        problems += index_problems(index, catalogue) if index else ()
    return list(dict.fromkeys(problems))


def _meaning_problems(catalogue: CatalogueFiles) -> Iterator[Problem]:
    yield from register_problems(catalogue)
    for family in catalogue.families:
        yield from reference_problems(family, catalogue)
        yield from code_problems(family)
        yield from combination_problems(family)
        yield from reference_table_problems(family)
        # A missing or mistyped cell would only be reported a second time by the rules of the kind.
        yield from list(table_problems(family)) or KINDS[family.data["kind"]].problems(family, catalogue)
