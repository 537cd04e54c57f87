"""The table of drive nuts under a selection."""

from collections.abc import Sequence

from calc_core.models.shaft_supports import SUPPORTS
from calc_core.render.addresses import Links
from calc_core.render.markup import Markup, tag
from calc_core.render.ordering import add_button
from calc_core.render.ranked_cells import figure_cell, fold, grid, supplier_credit, verdict_cell
from calc_core.render.statements import statements
from calc_core.selection.drives import Drive
from calc_core.units import FORCE, ROTATION


def drive_table(drives: Sequence[Drive], root: str) -> Markup | None:
    if not drives:
        return None
    counts = {
        words: sum(drive.result.status == status for drive in drives)
        for status, words in (("pass", "pass"), ("incomplete", "with missing data"), ("fail", "ruled out"))
    }
    title = "Drive nuts: " + ", ".join(f"{count} {words}" for words, count in counts.items() if count)
    order = ("pass", "incomplete", "fail")
    rows = (_row(drive, root) for drive in sorted(drives, key=lambda drive: order.index(drive.result.status)))
    thrust = figure_cell(drives[0].result, "required_thrust", FORCE)
    words = tag(
        "p", "The axis needs a thrust of ", thrust, ". The verdict above is for the guide alone.", class_="rw-small"
    )
    head = ("Nut", "End supports", "Shaft speed", "Verdict")
    return fold(
        "drives",
        title,
        words,
        statements(drives[0].result, "safety"),
        grid("Drive nuts", head, rows, range(2, 3)),
    )


def _row(drive: Drive, root: str) -> Markup:
    status = drive.result.status
    link = tag("a", drive.name, href=root + Links("drive-nut", drive.inputs).with_inputs({}))
    verdict = verdict_cell(status, [check for check in drive.result.checks if check.status == status != "pass"])
    add = add_button([{"code": drive.name, "quantity": 1}], "rw-toggle") if status != "fail" else None
    speed = tag("td", figure_cell(drive.result, "rpm", ROTATION), class_="rw-number")
    return tag(
        "tr",
        tag("th", link, supplier_credit(drive.suppliers), scope="row"),
        tag("td", SUPPORTS[drive.inputs["ends"]].label),
        speed,
        tag("td", verdict, add),
        data_name=drive.name,
    )
