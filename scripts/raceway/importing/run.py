"""The steps of an import, in order."""

import re
from collections.abc import Collection, Sequence
from pathlib import Path

from calc_core.catalogue.parts import Catalogue, Json
from calc_core.publishing.columns import PART
from calc_core.publishing.problem import Problem
from calc_core.quantities.display import listed, quoted
from raceway.catalogue.files import FAMILIES
from raceway.edition import EditionError
from raceway.edition.figures import FIGURES
from raceway.edition.offers import OFFERS
from raceway.errors import CommandError
from raceway.importing.columns import PRICES, RATINGS
from raceway.importing.draft import ROWS, Draft, slug
from raceway.importing.families.drawings import stated_key
from raceway.importing.families.merging import import_families
from raceway.importing.families.proving import prove_families
from raceway.importing.files import read_tables
from raceway.importing.prices import import_prices
from raceway.importing.ratings import import_ratings
from raceway.importing.report import Changes, Place, Report
from raceway.importing.table import Line
from raceway.kinds import TABLES

_CELLS = {"code": PART, "per": "price", "diameter": "outside_diameter"}  # Where else a key's cell may be.


def import_files(
    folder: Path,
    paths: Sequence[Path],
    *,
    supplier: str = "",
    encoding: str | None = None,
    decimal: str | None = None,
    replace: bool = False,
) -> Report:
    """Raises ``RefusedError`` with all the faults that were found, and has then changed nothing."""
    report = Report()
    draft = Draft(folder, report, supplier, replacing=replace)
    tables = [table for path in dict.fromkeys(paths) for table in read_tables(path, encoding, decimal, report)]
    import_families([table for table in tables if table.kind in TABLES], draft)

    # Prices and ratings may be for the families just read, and are held against published figures alone.
    if catalogue := _checked(draft, without=(FIGURES, OFFERS)):
        prove_families(draft, catalogue)
    else:
        draft.lacks_families = True
        catalogue = draft.opened(without=draft.files)
    if ratings := [table for table in tables if table.kind == RATINGS]:
        import_ratings(ratings, draft, catalogue)
    offering = (table for table in tables if table.header.has_offers)
    if prices := [table for table in offering if table.kind == PRICES or any(map(_offers, table.lines))]:
        import_prices(prices, draft, catalogue, replacing=replace and any(each.kind == PRICES for each in prices))
    if not draft.lacks_families and draft.files.keys() & {FIGURES, OFFERS}:
        _checked(draft)
    if not draft.origins and not report.faults and replace:
        report.fault(Place(listed(map(str, paths))), "No row is filled in. To delete what was imported, use --remove.")
    report.stop_if_faulty()
    if not draft.origins:
        report.note(Place(listed(map(str, paths))), "No row states anything new.")
    draft.commit()
    return report


def _offers(line: Line) -> bool:
    return any(map(line.has, ("stock", "price", "lead_time")))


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
    _checked(draft)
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
