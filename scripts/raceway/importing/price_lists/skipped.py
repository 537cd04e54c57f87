"""The rows of price lists that are not taken: a refusal, or a file of them."""

from collections.abc import Iterator, Sequence
from itertools import count, groupby, islice
from pathlib import Path

from calc_core.publishing.columns import PART
from calc_core.sheets.writing import write_csv, write_xlsx
from raceway.errors import CommandError
from raceway.importing.price_lists.codes import Codes
from raceway.importing.price_lists.table import Aside, PriceTable
from raceway.importing.report import MOST_FAULTS, MOST_SHOWN, RefusedError, Report, counted, sentence

WHY = "Why it is skipped"

_BATCH = 5000


def set_aside(tables: Sequence[PriceTable]) -> list[Aside]:
    return [table.aside[number] for table in tables for number in sorted(table.aside)]


def refuse(rows: Sequence[Aside], codes: Codes, report: Report, *, skipping: bool) -> None:
    """Raises ``RefusedError``. The faults of known codes come first, since no option mends them."""
    faults, unknown = dict(report.faults), sum(each.is_unknown for each in rows)
    for each in sorted(rows, key=lambda each: each.is_unknown)[: MOST_FAULTS - len(faults)]:
        is_shown = each.is_unknown and len(faults) < MOST_SHOWN
        reason = codes.why_unknown(each.line.text(PART), advise=True) if is_shown else each.reason
        faults.setdefault(each.line.place(each.key), sentence(reason))
    which = f"{counted(unknown, 'row has', 'rows have')} a code that is not known. " * (unknown > 1)
    way = "--skip-unknown takes the sound rows of a price list, and writes the others to a file."
    raise RefusedError(faults, len(report.faults) + len(rows), which + ("No row can be taken." if skipping else way))


def check_name(path: Path, folder: Path) -> None:
    if path.suffix.lower() not in (".csv", ".xlsx"):
        raise CommandError(f"For the skipped rows, name a file that ends in .csv or .xlsx, not {path}.")
    if path.exists() or path.is_symlink():
        raise CommandError(f"{path} exists already, and is left as it is. Name another file, or delete that one.")
    if path.resolve().is_relative_to(folder.resolve()):
        raise CommandError(f"The skipped rows may hold your costs. Name a file outside the edition, not {path}.")


def _names(read: Path, folder: Path) -> Iterator[Path]:
    """Beside the file that was read, or else in the working folder, and never inside the edition."""
    inside = folder.resolve()
    for place in (read.parent, Path()) if read.is_file() else (Path(),):
        home = inside.parent if place.resolve().is_relative_to(inside) else place
        names = (home / f"{read.stem[:100]}-skipped{f'-{number}' * (number > 1)}.csv" for number in count(1))
        yield next(name for name in names if not (name.exists() or name.is_symlink()))


def write_skipped(rows: Sequence[Aside], named: Path | None, read: Path, folder: Path) -> Path:
    """No file that exists is overwritten."""
    for path in [named] if named else _names(read, folder):
        try:
            file = path.open("xb")
        except OSError as error:
            why = f"Nothing is changed, since the skipped rows cannot be written to {path}: {error.strerror}."
            continue
        try:
            with file:
                file.writelines(_content(rows, path))
        except BaseException:
            path.unlink()
            raise
        return path
    raise CommandError(f"{why} Name another file with --skipped.")


def _content(rows: Sequence[Aside], path: Path) -> Iterator[bytes]:
    table = _table(rows)
    if path.suffix.lower() == ".xlsx":
        yield write_xlsx(table, "Skipped")
        return
    has_commas = rows[0].line.table.grid.separator == ";"
    yield "\ufeff".encode()
    while batch := list(islice(table, _BATCH)):
        yield write_csv(batch, decimal_comma=has_commas).removeprefix("\ufeff").encode()


def _table(rows: Sequence[Aside]) -> Iterator[list[str | float]]:
    """Each table's rows stand under its own headings, so that they can be mended and imported."""
    is_one = rows[0].line.table is rows[-1].line.table
    for table, own in groupby(rows, key=lambda each: each.line.table):
        assert isinstance(table, PriceTable)
        yield ["Row" if is_one else f"Row of {table.name}", WHY, *table.texts(table.header.row)]
        for each in own:
            yield [each.line.row.number, sentence(each.reason), *table.texts(each.line.row)]


def summary(rows: Sequence[Aside], path: Path) -> Iterator[str]:
    faulty = [each for each in rows if not each.is_unknown]
    unknown = len(rows) - len(faulty)
    sorts = [f"{unknown} with a code that is not known"] * bool(unknown) + [f"{len(faulty)} with a fault"] * bool(
        faulty
    )
    yield f"Skipped {counted(len(rows), 'row', 'rows')}: {', '.join(sorts)}. See {path}"
    for each in faulty[:1]:
        yield f"  The first fault is in {each.line.place(each.key)}: {sentence(each.reason)}"
