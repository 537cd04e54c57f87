"""Spreadsheets of ball screws and of their supports."""

import re
from collections.abc import Sequence
from dataclasses import replace

from calc_core.catalogue.codes.measures import LONGEST
from calc_core.publishing.columns import (
    COLDEST,
    HOTTEST,
    MASS_COLUMN,
    OPTIONS_COLUMN,
    SPEED_LIMIT,
    Column,
    fits_column,
    size_column,
)
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, SegmentData

_WITHOUT = re.compile(r"(?i)\b(no|none|zero|without)\b")
_MARKS = {"preloaded": "pre-?load", "sealed": "seal|wiper"}  # From a meaning.


class _ScrewTable(FamilyTable):
    def ordered_by(self, records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        shortest = min(record.get("max_length") or LONGEST for record in records)
        example = max(1, int(min(shortest, max(500, 3 * max(record["nut_length"] for record in records)))))
        number = {"unit": "mm", "min": 1, "max": LONGEST, "example": example}
        return " {length}", [{"name": "length", "label": "Overall length", "number": number}]

    def option_segment(self, segment: SegmentData) -> SegmentData:
        """A preload leaves the life incomplete until its force is entered."""
        choices = super().option_segment(segment)["choices"]
        for choice in (each for each in choices if not _WITHOUT.search(each["meaning"])):
            choice |= {mark: True for mark, words in _MARKS.items() if re.search(words, choice["meaning"].lower())}
        return segment | {"choices": choices}


_DYNAMIC = Column(
    "dynamic_load", "Dynamic load", "N", "C_a", "dynamic load rating", "For a million turns", filter="min"
)
_HOLE = size_column("hole_diameter", "Bolt hole", symbol="X")
_FLANGE = (
    size_column("flange_diameter", "Flange diameter", symbol="A"),
    size_column("bolt_circle", "Bolt circle", symbol="W"),
    size_column("flange_flats", "Across the flats", symbol="H_f"),
)
SCREW_TABLE = _ScrewTable(
    order=9,
    figures=(
        Column("diameter", "Screw diameter", "mm", "d", "diameter, nominal diameter", "Needed", filter="min"),
        Column("lead", "Lead", "mm", "P_h", help="Needed: the travel in one turn", filter="min"),
        _DYNAMIC,
        Column("static_load", "Static load", "N", "C_0a", "static load rating"),
        size_column("root_diameter", "Root diameter", "This or the ball diameter, for buckling and whirl", "d_r"),
        size_column("ball_diameter", "Ball diameter", symbol="D_a"),
        size_column("nut_length", "Nut length", "Needed", "L"),
        size_column("nut_diameter", "Nut diameter", symbol="D"),
        _FLANGE[1],
        Column("stiffness", "Stiffness", "N/µm", "K", "nut stiffness", "Of the nut"),
        Column("axial_play", "Axial play", "mm", also="play"),
        Column("lead_error", "Lead error", "mm", help="In any 300 mm", general=True),
        Column("dn_limit", "DN limit", "", also="highest DN", help="Diameter in mm × rpm", general=True),
        Column("max_length", "Longest piece", "mm", also="longest shaft, maximum length"),
        COLDEST,
        HOTTEST,
    ),
    ordering=(replace(OPTIONS_COLUMN, help="ZZ = Brush seals; P2 = Preloaded"),),
    outline=(_FLANGE[0], size_column("flange_thickness", "Flange thickness", symbol="B"), _FLANGE[2], _HOLE),
    drawings=(("ball-nut", Drawn("diameter nut_diameter flange_diameter flange_thickness nut_length bolt_circle")),),
    signature="nut_length",
    is_rated=True,
    name_help="Its designation, such as XY 1605-4",
    size_meaning="Diameter {diameter}, lead {lead}",
    code_note="The overall length in mm follows the designation, before any options.",
)
SUPPORT_TABLE = FamilyTable(
    order=10,
    figures=(
        Column(
            "side",
            "End",
            help="Needed: fixed or supported",
            words={"fixed": "fixed", "supported": "supported, simple, floating"},
            of_family=True,
        ),
        size_column("bore", "Bore", "Needed", "d"),
        size_column("length", "Length", "Along the screw", "L"),
        Column("permissible_load", "Permissible axial load", "N", "F_a", help="Of a fixed end", filter="min"),
        replace(_DYNAMIC, help="Axial, for a million turns", filter=""),
        Column("stiffness", "Stiffness", "N/µm", "K", help="Axial"),
        SPEED_LIMIT,
        MASS_COLUMN,
    ),
    ordering=(fits_column("supported ends", "For a fixed end. "),),
    outline=(
        size_column("width", "Width", "This and the next three: of a block", "B"),
        size_column("height", "Height", symbol="H_b"),
        size_column("centre_height", "Centre height", symbol="h_1"),
        size_column("holes_across", "Holes across", "Centre to centre", "P"),
        _HOLE,
        size_column("pilot_diameter", "Pilot diameter", "This and the next three: of a flange", "D"),
        *_FLANGE,
    ),
    drawings=(
        ("screw-support", Drawn("bore length width height centre_height holes_across hole_diameter")),
        ("screw-support", Drawn("bore length pilot_diameter flange_diameter bolt_circle flange_flats")),
    ),
    signature="side",
    is_rated=True,
    name_help="Its designation, such as XY 12",
    size_meaning="For a journal of {bore}",
)
