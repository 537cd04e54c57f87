"""A rail at its length: the plan, a section along its holes, and one across it. x runs from the first end."""

from collections.abc import Iterator, Sequence

from calc_core.catalogue.dimension_notes import provenance
from calc_core.catalogue.dimensions import NotDrawableError, Sizes
from calc_core.drawing.flat import CENTRES, COUNTERBORES, HIDDEN, HOLES, JOINTS, OUTLINE, REFERENCE, Drawing
from calc_core.drawing.notes import add_notes
from calc_core.guides.rollers.rail_layout import RailRun
from calc_core.guides.rollers.shapes.sections import Section, section_of
from calc_core.quantities.display import millimetres

_TEXT = 3.5
_GAP = 25  # between views
_BEYOND = 3  # How far a centre line or a joint's mark reaches past the part.


def refusal(run: RailRun) -> str:
    """Why there is no file, or nothing."""
    if run.holes or section_of(Sizes(run.rail)).width:
        return ""
    return "No DXF: this rail has no standard holes to show, and its section is not published."


def caveat(run: RailRun) -> str:
    """What to know before downloading the file."""
    if run.holes and not section_of(Sizes(run.rail)).places_holes:
        return "In mm. The holes' place across the rail is left open."
    return "In mm, from published dimensions only."


def rail_drawing(run: RailRun, warnings: Sequence[str]) -> tuple[str, Drawing]:
    """With a name for its file."""
    if reason := refusal(run):
        raise NotDrawableError(reason)
    sizes = Sizes(run.rail)
    views = _Views(run, sizes, section_of(sizes))
    title = f"{run.rail.designation}, {run.length} long"
    add_notes(views.draw(), title, [*views.remarks(), *warnings], provenance(sizes))
    return f"{run.rail.designation} {run.length} {run.rail.values.get('holes', '')}".strip(), views.drawing


class _Views:
    def __init__(self, run: RailRun, sizes: Sizes, section: Section) -> None:
        self.run, self.section, self.holes = run, section, run.holes
        self.drawing = Drawing(_TEXT)
        self.bore = self.counterbore = self.depth = 0.0
        if self.holes:
            sizes.use(["hole_pitch", "end_distance"])
            self.bore, self.counterbore = sizes.get("hole_diameter") or 0, sizes.get("counterbore_diameter") or 0
            depth = sizes.length("counterbore_depth") or 0
            # Only a known outline says which faces the holes go through.
            steel = section.height - section.slot[1] if section.layer is OUTLINE else 0
            if self.bore and self.counterbore and 0 < depth < steel:
                self.depth = sizes["counterbore_depth"]

    def draw(self) -> Drawing:
        section, drawing = self.section, self.drawing
        if section.width:
            self._plan()
        if self.holes and not section.places_holes:
            reach = max(self.bore, self.counterbore) / 2 + _BEYOND
            drawing.origin = (0, section.width / 2 + _GAP + reach if section.width else 0)
            self._hole_row(reach)
        if section.height:
            level = -section.width / 2 - _GAP - max(section.height, section.apex)
            drawing.origin = (0, level)
            self._lengthwise()
            drawing.origin = (-2 * _GAP - section.width / 2, level)
            self._across()
        return drawing

    def _plan(self) -> None:
        drawing, section = self.drawing, self.section
        edge, length = section.width / 2, self.run.length
        self._pieces(-edge, edge, "Plan")
        for layer, width in ((section.layer, section.top), (HIDDEN, section.slot[0])):
            for y in (width / 2, -width / 2) if width else ():
                drawing.path(layer, (0, y), (length, y))
        self._stations(-edge - _BEYOND, edge + _BEYOND)
        if section.places_holes:
            drawing.path(CENTRES, (-_BEYOND, 0), (length + _BEYOND, 0))
            self._circles()

    def _hole_row(self, reach: float) -> None:
        drawing, length = self.drawing, self.run.length
        drawing.path(CENTRES, (0, 0), (length, 0))
        for x in (0, length):
            drawing.path(REFERENCE, (x, -reach), (x, reach))
        self._joints(-reach, reach)
        self._stations(-reach, reach)
        self._circles()
        drawing.text((0, reach + _TEXT), "Holes, placed along the rail only")

    def _lengthwise(self) -> None:
        section = self.section
        self._pieces(0, section.height, "Section through the holes" if self.depth else "Side")
        if floor := section.slot[1]:
            self.drawing.path(section.layer if self.depth else HIDDEN, (0, floor), (self.run.length, floor))
        if self.depth:
            self._stations(-_BEYOND, section.height + _BEYOND)
            for x in self.holes:
                self._cut_hole(x)

    def _across(self) -> None:
        drawing, section = self.drawing, self.section
        edge, peak = section.width / 2, max(section.height, section.apex)
        drawing.text((-edge, peak + _BEYOND + _TEXT), "Section")
        if not section.half:
            drawing.box(section.layer, (-edge, 0), (edge, section.height))
            return
        drawing.path(section.layer, *section.half, *((-x, y) for x, y in reversed(section.half)), closed=True)
        drawing.path(REFERENCE, (-section.top / 2, section.height), (0, peak), (section.top / 2, section.height))
        drawing.path(CENTRES, (0, -_BEYOND), (0, peak + _BEYOND))
        if self.depth:
            self._cut_hole(0)

    def _pieces(self, bottom: float, top: float, title: str) -> None:
        for start, length, _ in self.run.pieces:
            self.drawing.box(self.section.layer, (start, bottom), (start + length, top))
        self._joints(bottom - _BEYOND, top + _BEYOND)
        self.drawing.text((0, top + _BEYOND + _TEXT), title)

    def _joints(self, bottom: float, top: float) -> None:
        for start, _, _ in self.run.pieces[1:]:
            self.drawing.path(JOINTS, (start, bottom), (start, top))

    def _stations(self, bottom: float, top: float) -> None:
        for x in self.holes:
            self.drawing.path(CENTRES, (x, bottom), (x, top))

    def _circles(self) -> None:
        for layer, diameter in ((HOLES, self.bore), (COUNTERBORES, self.counterbore)):
            for x in self.holes if diameter else ():
                self.drawing.circle(layer, (x, 0), diameter)

    def _cut_hole(self, x: float) -> None:
        top = self.section.height
        seat = top - self.depth
        self.drawing.box(HOLES, (x - self.bore / 2, self.section.slot[1]), (x + self.bore / 2, seat))
        self.drawing.box(COUNTERBORES, (x - self.counterbore / 2, seat), (x + self.counterbore / 2, top))

    def remarks(self) -> Iterator[str]:
        run = self.run
        for number, (code, (start, length, holes)) in enumerate(zip(run.codes, run.pieces, strict=True), 1):
            drilled = f", {holes} hole{'s' * (holes > 1)}" if holes else ""
            yield f"Piece {number}: {code}, from x = {start} to {start + length}{drilled}."
        yield from self._hole_remarks()
        yield self.section.remark
        for choice in run.rail.choices():
            yield from (choice[key] for key in ("note", "unconfirmed") if key in choice)

    def _hole_remarks(self) -> Iterator[str]:
        if not self.holes:
            to_drawing = self.run.rail.values.get("holes") == "NZ"
            yield "The holes follow your own drawing, so none is drawn." if to_drawing else "The rail has no holes."
            return
        first, last = millimetres(self.holes[0]), millimetres(self.run.length - self.holes[-1])
        yield f"The first hole is {first} from its end, and the last {last} from the other."
        if self.section.places_holes:
            yield "They are drawn down the middle: the section is symmetrical, and its table gives no offset."
        else:
            yield (
                "Where the holes lie ACROSS the rail is not given by the source's tables or text, so they are drawn "
                "as a row of their own. Ask the maker before drilling a support."
            )
        if not self.bore:
            yield "The holes' diameter is not published, so their centres are marked."
        if not self.counterbore:
            yield "No counterbore is published, so none is drawn."
