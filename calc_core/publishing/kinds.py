"""All that the tools ask of a kind of family."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Part
from calc_core.drawing.flat import Drawing
from calc_core.drawing.markup import Content
from calc_core.publishing.family_table import FamilyTable
from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.forms import Form
from calc_core.publishing.panels import Panel
from calc_core.publishing.problem import Problem, shown
from calc_core.publishing.row import Row
from calc_core.publishing.rules import Rules


class RatingsSheet(NamedTuple):
    """Where a kind's parts stand in the template for ratings. Kinds with the same title share a sheet."""

    order: int
    title: str
    guidance: Sequence[str] = ()  # For a sheet with a part that is ordered by its bore.


@dataclass(frozen=True)
class Publication:
    """A technology's ``publishing`` has one for each of its kinds, in ``PUBLICATIONS``, and may have a ``HANDBOOK``."""

    rules: Rules = field(default_factory=Rules)
    # By the name that a family's file gives as its drawing. One that lacks a figure raises ``MissingFigureError``.
    schematics: Mapping[str, Callable[[Row], Content]] = field(default_factory=dict)
    outline: Callable[[Variant], Drawing] | None = None  # For a DXF file. It may raise ``NotDrawableError``.
    forms: Sequence[Callable[[Part], Form | None]] = ()  # Of a datasheet that opens with this part.
    panels: Sequence[Panel] = ()  # More sections of a datasheet.
    fits_note: str = ""  # What a datasheet says under "What it fits".
    table: FamilyTable | None = None  # Without one, such a family cannot be imported from a spreadsheet.
    ratings: RatingsSheet | None = None
    by_the_metre: bool = False  # It is cut to length, and can be priced so.
    by_its_bore: bool = False  # A family may have types in place of sizes, whose figures are supplied bore by bore.
    # The codes of a part that a price list's template holds, where its options are too many to list.
    usual_codes: Callable[[Part], Sequence[str]] | None = None
    asks_what_fits: bool = True  # Its forms do, so its datasheet holds the tables of all that its parts go with.
    many_options: bool = False  # A price list's template takes them one at a time.

    def problems(self, family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
        drawing = family.data.get("drawing")
        if drawing is not None and drawing not in self.schematics:
            yield family.problem(f"{shown(drawing)} is not a drawing of a {family.data['kind']}", column="drawing")
        yield from self.rules.problems(family, catalogue)
