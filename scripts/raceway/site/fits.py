"""The "What it fits" part of a datasheet."""

from itertools import groupby

from calc_core.catalogue.fits import Fit, fits_of
from calc_core.catalogue.parts import Family, Part
from calc_core.drawing.markup import Markup, join, symbol
from raceway.kinds import KINDS
from raceway.site import cells
from raceway.site.page import Page
from raceway.site.tables import LONG


def _remark(fits: list[Fit]) -> Markup:
    """What the tables say of one pair: their figure, or else which of them list it."""
    remarks = [
        join(fit.table["id"].replace("-", " "))
        if fit.value is None
        else join(symbol(fit.table["value"]["symbol"]), " ", cells.cell(fit.value, fit.table["value"], unit=True))
        for fit in fits
        if fit.table
    ]
    return Markup(", ".join(remarks))


def _by_kind(part: Part) -> dict[str, list[tuple[Part, Markup]]]:
    own = part.family.data.get("combinations", ())
    pairs: dict[Part, list[Fit]] = {}
    for fit in fits_of(part):
        if not any(fit.table is table for table in own):  # The family's own tables are shown whole.
            pairs.setdefault(fit.part, []).append(fit)
    kinds: dict[str, list[tuple[Part, Markup]]] = {}
    for other, fits in pairs.items():
        kinds.setdefault(other.family.kind, []).append((other, _remark(fits)))
    return kinds


def what_it_fits(page: Page, family: Family, chosen: Part) -> Markup | None:
    rows = {part: _by_kind(part) for part in family.parts}
    kinds = list(dict.fromkeys(kind for row in rows.values() for kind in row))
    matrices = [
        (table, [(name, len(list(run))) for name, run in groupby(column["group"] for column in table["columns"])])
        for table in family.data.get("combinations", ())
    ]
    if not kinds and not matrices:
        return None
    legends = {
        fit.table["id"]: fit.table for part in family.parts for fit in fits_of(part) if fit.table and not matrices
    }
    return page.render(
        "fits.html",
        rows=rows,
        kinds=kinds,
        matrices=matrices,
        legends=legends.values(),
        chosen=chosen,
        cells=cells,
        is_long=len(rows) > LONG,
        note=KINDS[family.kind].fits_note,
    )
