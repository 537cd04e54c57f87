"""The steps of an import, in order."""

import re
from collections.abc import Collection, Mapping, Sequence
from pathlib import Path

from calc_core.catalogue.parts import Catalogue, Json
from calc_core.publishing.columns import PART
from calc_core.publishing.problem import Problem
from calc_core.quantities.display import listed, quoted
from raceway.catalogue.files import FAMILIES
from raceway.edition import EditionError
from raceway.edition.figures import FIGURES
from raceway.edition.offers import OFFERS, offer_problems
from raceway.errors import CommandError
from raceway.importing.columns import PRICES, RATINGS
from raceway.importing.draft import ROWS, Draft, slug
from raceway.importing.families.drawings import stated_key
from raceway.importing.families.merging import import_families
from raceway.importing.families.proving import prove_families
from raceway.importing.files import Reading, read_files
from raceway.importing.price_lists import skipped as skipping
from raceway.importing.price_lists.codes import Codes
from raceway.importing.price_lists.merging import import_prices, states_offer
from raceway.importing.price_lists.table import Aside, PriceTable
from raceway.importing.progress import Progress
from raceway.importing.ratings import import_ratings
from raceway.importing.report import Changes, Place, Report
from raceway.importing.table import Table
from raceway.kinds import TABLES

_CELLS = {"code": PART, "diameter": "outside_diameter"}  # Where else a key's cell may be.


def import_files(
    folder: Path,
    paths: Sequence[Path],
    *,
    supplier: str = "",
    encoding: str | None = None,
    decimal: str | None = None,
    replace: bool = False,
    sheets: Sequence[str] = (),
    columns: Mapping[str, str] | None = None,
    skip_unknown: bool = False,
    skipped: Path | None = None,
    progress: Progress | None = None,
) -> Report:
    """Raises ``RefusedError`` with the faults that were found, and has then changed nothing.

    ``columns`` gives a price list's column for a role, by heading or letter. ``skipped`` is the file for skipped rows.
    """
    report, progress, columns = Report(), progress or Progress(), columns or {}
    if skipped:
        skipping.check_name(skipped, folder)
    draft = Draft(folder, report, supplier, replacing=replace)
    found = read_files([*dict.fromkeys(paths)], Reading(encoding, sheets, [*columns.values()]), report, progress)
    if not found:
        report.stop_if_faulty()
    tables = [Table(grid, header, decimal, report) for grid, header in found if header.kind != PRICES]
    import_families([table for table in tables if table.kind in TABLES], draft)

    # Prices and ratings may be for the families just read, and are held against published figures alone.
    if catalogue := _checked(draft, without=(FIGURES, OFFERS)):
        prove_families(draft, catalogue)
    else:
        draft.lacks_families = True
        catalogue = draft.opened(without=draft.files)
    if ratings := [table for table in tables if table.kind == RATINGS]:
        import_ratings(ratings, draft, catalogue)
    codes, taken = Codes(catalogue), 0
    lists = [
        PriceTable(grid, header, decimal, report, codes, columns) for grid, header in found if header.kind == PRICES
    ]
    if columns and not lists and not report.faults:
        report.fault(Place("--column"), "It names the columns of a price list, and none of these tables is one.")
    if offering := [
        *(each for each in tables if each.header.has_offers and any(map(states_offer, each.lines))),
        *lists,
    ]:
        taken = import_prices(
            offering, draft, codes, progress, replacing=replace and bool(lists), skipping=skip_unknown
        )
    if not draft.lacks_families:
        _check_supplied(draft, codes)

    aside, files = skipping.set_aside(lists), Place(listed(map(str, paths)))
    is_empty = not (taken or draft.origins or report.faults)
    if aside and (is_empty or not skip_unknown):
        skipping.refuse(aside, codes, report, skipping=skip_unknown)
    if is_empty and replace:
        report.fault(files, "No row is filled in. To delete what was imported, use --remove.")
    report.stop_if_faulty()
    for table in (*tables, *lists):
        table.tell_remarks()
    if not (taken or draft.origins or aside):
        report.note(files, "No row states anything new.")
    _commit(draft, aside, skipped, paths)
    return report


def _commit(draft: Draft, aside: Sequence[Aside], named: Path | None, paths: Sequence[Path]) -> None:
    """The edition changes only once the skipped rows are safe in their file."""
    if not aside:
        draft.commit()
        return
    read = next((path for path in paths if aside[0].line.table.name.startswith(str(path))), paths[0])
    written = skipping.write_skipped(aside, named, read, draft.folder)
    try:
        draft.commit()
    except BaseException:
        written.unlink()
        raise
    draft.report.skipped += skipping.summary(aside, written)


def _check_supplied(draft: Draft, codes: Codes) -> None:
    """The edition's own checks of its figures and offers. No code is read a second time for them."""
    if FIGURES in draft.files:
        _checked(draft, without=(OFFERS,))
    offers = ((each, codes.exact(each["code"])) for each in draft.entries(OFFERS))
    for problem in offer_problems(offers, codes.catalogue):
        _locate(problem, draft)


def remove(folder: Path, names: Sequence[str]) -> Report:
    """Each name is that of a family, or else prices or ratings."""
    report = Report()
    draft = Draft(folder, report)
    for name in names:
        file = {PRICES: OFFERS, RATINGS: FIGURES}.get(name.lower())
        families = {path: each for path, each in draft.files.items() if path.startswith(f"{FAMILIES}/")}
        found = [path for path, each in families.items() if slug(name) in (each["id"], slug(each["name"]) or None)]
        if file:
            report.changes.append(Changes(name.capitalize(), removed=[_name(each) for each in draft.entries(file)]))
            draft.put(file, [])
        elif not found:
            own = listed([PRICES, RATINGS, *(each["id"] for each in families.values())], "or")
            raise CommandError(f"The edition has no family {quoted(name)}. You can remove {own}.")
        for path in () if file else found:
            family = draft.files.pop(path)
            draft.put(ROWS, [each for each in draft.entries(ROWS) if each["id"] != family["id"]])
            parts = [part["designation"] for part in family["parts"]]
            report.changes.append(Changes(f"Family {family['name']}", removed=parts))
    if catalogue := _checked(draft, without=(FIGURES, OFFERS)):
        _check_supplied(draft, Codes(catalogue))
    report.stop_if_faulty()
    draft.commit()
    return report


def _name(entry: Json) -> str:
    return entry.get("code") or f"{entry['part']}, {entry['key'].replace('_', ' ')}"


def _checked(draft: Draft, without: Collection[str] = ()) -> Catalogue | None:
    try:
        return draft.opened(without)
    except EditionError as error:
        for problem in error.problems:
            _locate(problem, draft)
        return None


def _locate(problem: Problem, draft: Draft) -> None:
    """Report what the edition's own checks find at the cell that it came from."""
    key = stated_key(draft.files.get(problem.file, {}).get("drawing"), problem.column.split("/")[0])
    lines = [
        line
        for (file, part, figure), line in draft.origins.items()
        if file == problem.file and problem.part in ("", part) and figure in ("", key)
    ]
    if not lines:
        place = Place(f"{problem.file}, which the edition has already", heading=problem.part)
        advice = "Import that table again with --replace, or delete it with --remove."
        draft.report.fault(place, f"{problem.fault.rstrip('.')}. {advice}")
        return
    line = next((each for each in lines if each.has(key)), lines[0])
    known = line.table.columns
    cell = "options" if problem.column.startswith("code/option") else key if line.has(key) else _CELLS.get(key, key)
    drawing = draft.files[problem.file].get("drawing")

    def heading(match: re.Match[str]) -> str:
        found = known.get(stated_key(drawing, match[0]))
        return quoted(found.name) if found else match[0].replace("_", " ")

    fault = re.sub(r"\b[a-z]+(?:_[a-z]+)+\b|(?:(?<=than )|(?<=exceed ))\w+(?=, which)", heading, problem.fault)
    line.fault(cell if cell in known else PART, fault)
