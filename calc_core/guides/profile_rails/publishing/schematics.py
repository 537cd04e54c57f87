"""Blocks and profile rails. Each view has a scale of its own.

Dimensioned, since the tables' headings and their arithmetic settle them:

- A block's height H over the rail's base, its width W, its length L, the gap H1 under it, and its holes, B across by
  C along. W is twice the step N and the rail's width in every row, which also gives the rail that is drawn in it.
- A rail's width and height, its hole, its counterbore or thread, the pitch and the end distance.

The raceways, the thickness of a flange and the height of the rail inside a block only shape the outline.
"""

from contextlib import suppress

from calc_core.drawing.markup import Markup, join
from calc_core.publishing.drafting import Box, View, mirrored
from calc_core.publishing.row import MissingFigureError, Row

_TITLES = 14
_END_FRAME, _PLAN_FRAME = Box(56, 72, 204, 250), Box(284, 86, 432, 236)
_SECTION_FRAME, _HOLE_FRAME, _RUN_FRAME = Box(62, 60, 192, 156), Box(300, 60, 420, 156), Box(24, 218, 456, 268)


def _maybe(row: Row, key: str) -> float:
    with suppress(MissingFigureError):
        return row[key]
    return 0


def _rail_half(half: float, height: float) -> list[tuple[float, float]]:
    waist = half - 0.14 * min(height, 2 * half)
    return [
        (half, height),
        (half, 0.78 * height),
        (waist, 0.66 * height),
        (waist, 0.5 * height),
        (half, 0.38 * height),
        (half, 0),
    ]


def block(row: Row) -> Markup:
    return join(_from_the_end(row), _from_above(row))


def _from_the_end(row: Row) -> Markup:
    half, height, gap = row["width"] / 2, row["height"], row["gap"]
    rail = half - row["step"]
    if rail <= 0:
        raise MissingFigureError("step")
    view = View(row, Box(-half, 0, half, height), _END_FRAME)
    if row.word("shape").startswith("flange"):
        under, body = height - 0.36 * (height - gap), rail + 0.55 * row["step"]
        view.polygon(mirrored([(half, height), (half, under), (body, under), (body, gap)]), "accent")
    else:
        view.rect((-half, gap), (half, height), "accent")
    view.polygon(mirrored(_rail_half(rail, max(0.6 * height, gap + 0.3 * (height - gap)))), "body")
    view.upright_centre_line()
    view.dimension("width", (-half, height), (half, height), "above")
    view.dimension("height", (-rail, 0), (-half, height), "left")
    view.dimension("gap", (rail, 0), (rail + 0.5 * row["step"], gap), "right")
    view.dimension("step", (-half, gap), (-rail, 0), "below")
    view.title("From the end", _TITLES)
    return view.markup()


def _from_above(row: Row) -> Markup:
    length, half, across = row["length"] / 2, row["width"] / 2, row["holes_across"] / 2
    body, along, rail = _maybe(row, "body_length") / 2 or length, _maybe(row, "holes_along") / 2, half - row["step"]
    view = View(row, Box(-length, -half, length, half), _PLAN_FRAME)
    caps = rail + 0.55 * row["step"] if row.word("shape").startswith("flange") else 0.97 * half
    view.rect((-length, -caps), (length, caps), "ghost")
    view.rect((-body, -half), (body, half), "accent")
    hole = _maybe(row, "through_hole") or min(0.13 * row["width"], 1.4 * (half - across))
    with suppress(MissingFigureError):
        hole = row.thread_diameter("thread")
    for x in sorted({-along, along}):
        for y in (-across, across):
            view.circle(hole, "void", (x, y))
    view.level_centre_line()
    view.dimension("length", (-length, -caps), (length, -caps), "below")
    view.dimension("holes_across", (along, -across), (along, across), "right")
    if along:
        view.dimension("holes_along", (-along, across), (along, across), "above")
    view.title("From above", _TITLES)
    return view.markup()


def rail(row: Row) -> Markup:
    half, height = row["width"] / 2, row["height"]
    view = View(row, Box(-half, 0, half, height), _SECTION_FRAME)
    view.polygon(mirrored(_rail_half(half, height)), "accent")
    view.upright_centre_line()
    view.dimension("width", (-half, height), (half, height), "above")
    view.dimension("height", (-half, 0), (-half, height), "left")
    view.title("Section", _TITLES)
    return join(view.markup(), _hole(row), _run(row))


def _hole(row: Row) -> Markup:
    height, is_tapped = row["height"], bool(row.word("thread"))
    bore = (row.thread_diameter("thread") if is_tapped else row["hole_diameter"]) / 2
    opening = bore if is_tapped else row["counterbore_diameter"] / 2
    view = View(row, Box(-2 * opening, 0, 2 * opening, height), _HOLE_FRAME)
    view.rect((-2 * opening, 0), (2 * opening, height), "accent")
    if is_tapped:
        view.rect((-bore, 0), (bore, row["thread_depth"]), "void")
        view.dimension("thread", (-bore, 0), (bore, 0), "below")
        view.dimension("thread_depth", (2 * opening, 0), (bore, row["thread_depth"]), "right")
    else:
        seat = height - row["counterbore_depth"]
        view.polygon(mirrored([(opening, height), (opening, seat), (bore, seat), (bore, 0)]), "void")
        view.dimension("counterbore_diameter", (-opening, height), (opening, height), "above")
        view.dimension("hole_diameter", (-bore, 0), (bore, 0), "below")
        view.dimension("counterbore_depth", (2 * opening, height), (opening, seat), "right")
    view.upright_centre_line()
    view.title("Fixing hole", _TITLES)
    return view.markup()


def _run(row: Row) -> Markup:
    """From above, or from below where the holes are tapped."""
    half, apart, end, pitch = (
        row["width"] / 2,
        _maybe(row, "hole_row_spacing") / 2,
        row["end_distance"],
        row["hole_pitch"],
    )
    count = max(3, round(12 * half / pitch) + 1)
    length = (count - 1) * pitch + 2 * end
    view = View(row, Box(0, -half, length, half), _RUN_FRAME)
    view.rect((0, -half), (length, half), "accent")
    opening = _maybe(row, "counterbore_diameter") or row.thread_diameter("thread")
    for index in range(count):
        for y in sorted({-apart, apart}):
            view.circle(opening, "void", (end + index * pitch, y))
    view.dimension("end_distance", (0, -half), (end, -apart), "below")
    view.dimension("hole_pitch", (end + pitch, -apart), (end + 2 * pitch, -apart), "below")
    return view.markup()
