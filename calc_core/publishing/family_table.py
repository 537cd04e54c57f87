"""How a spreadsheet with a row for each part becomes a family of one kind."""

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from calc_core.catalogue.parts import Family, Part
from calc_core.publishing.columns import Column
from calc_core.publishing.records import Record, SegmentData

_SAME_FIGURES = "The figures are those of the part without {}. Ask the supplier whether it changes them."


class Drawn(NamedTuple):
    """What a schematic needs of a table."""

    needs: str  # The keys of its columns.
    profiles: tuple[str | None, ...] = (None,)
    letters: Mapping[str, str] = {}  # The keys under which the schematic reads them, where those differ.


@dataclass(frozen=True, kw_only=True)
class FamilyTable:
    """A kind states its columns here, and overrides the methods for what is peculiar to it."""

    order: int  # Among the imported families, and among the templates.
    figures: Sequence[Column]
    ordering: Sequence[Column] = ()  # What the code is made from, and what a part fits.
    # Makers use the same letters for different sizes, so a drawing takes only these, which are headed in words.
    outline: Sequence[Column] = ()
    drawings: Sequence[tuple[str, Drawn]] = ()  # The fullest first.
    needed: Collection[str] = ()  # The keys that must be stated, besides those that the kind's rules hold essential.
    signature: str = ""  # The key of a column that no other kind of table has.
    name_help: str = "Its designation, such as XY 52"
    is_rated: bool = False  # Its figures are ratings, which get a table of their own and which an option may change.
    is_checked: bool = True  # Checks read its figures, so one that is left empty is worth a note.
    is_description: bool = False  # It is ordered in words.
    size_label: str = "Size"
    size_meaning: str = ""
    code_note: str = ""

    def adjective(self, _record: Record) -> str:
        """What goes before the kind's name in the family's title, with its space."""
        return ""

    def part_codes(self, _records: Sequence[Record], sizes: Sequence[str]) -> list[dict[str, str]]:
        """Each part's segments, from what follows the prefix. Like the next two, it may raise ``RowError``."""
        return [{"size": size} for size in sizes]

    def ordered_by(self, _records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        """What an order must state besides the part: its place in the template, and its segments."""
        return "", []

    def forms(self, _records: Sequence[Record], _prefix: SegmentData) -> Iterable[SegmentData]:
        """The suffixes for the parts' other forms. Another prefix joins the choices of that segment."""
        return ()

    def option_fault(self, _text: str, _meaning: str) -> str:
        return ""

    def exclusive_options(self) -> Sequence[Sequence[str]]:
        """Groups of options that exclude each other, whether or not the table says so."""
        return ()

    def option_segment(self, segment: SegmentData) -> SegmentData:
        """A group of options, as the code is to have it."""
        if self.is_rated:
            return segment | {"choices": [c | {"note": _SAME_FIGURES.format(c["text"])} for c in segment["choices"]]}
        return segment

    def converted(self, record: Record) -> tuple[Record, str]:
        """The row with its figures as the calculations take them, and a footnote if that changes any."""
        return record, ""

    def label(self, column: Column) -> str:
        """Of one of the ``figures``, once it is converted."""
        return column.label

    def size_columns(self, records: Sequence[Record]) -> Sequence[Column]:
        return [column for column in self.outline if any(column.key in record for record in records)]

    def fit_fault(self, _part: Part, _other: Part) -> str:
        """Why the part cannot fit another, though its row says that it does."""
        return ""

    def remarks(self, _family: Family) -> Iterable[str]:
        """For the import's report, once the family is in the catalogue."""
        return ()
