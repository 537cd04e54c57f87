"""Spreadsheets of blocks and of profile rails."""

import re
from collections.abc import Sequence
from dataclasses import replace

from calc_core.guides.profile_rails.rails import LONGEST
from calc_core.publishing.columns import (
    COLDEST,
    HOTTEST,
    MASS_COLUMN,
    OPTIONS_COLUMN,
    RATING_TRAVEL,
    Column,
    fits_column,
    size_column,
)
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, SegmentData

_WITHOUT = re.compile(r"(?i)\b(no|none|light|slight|zero|without)\b")
_MARKS = {"preloaded": "pre-?load", "rust_resistant": "stainless", "wiped": "scraper|wiper"}  # From a meaning.


class _BlockTable(FamilyTable):
    def option_segment(self, segment: SegmentData) -> SegmentData:
        """A preload that is not called light leaves the life incomplete."""
        choices = super().option_segment(segment)["choices"]
        for choice in choices:
            if not _WITHOUT.search(choice["meaning"]):
                choice |= {mark: True for mark, words in _MARKS.items() if re.search(words, choice["meaning"].lower())}
        return segment | {"choices": choices}


class _RailTable(FamilyTable):
    def ordered_by(self, records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        first = records[0]
        pitches = max(1, first["max_length"] // 2 // first["hole_pitch"])
        example = min(LONGEST, round(pitches * first["hole_pitch"] + 2 * first["end_distance"]))
        number = {"unit": "mm", "min": 1, "max": LONGEST, "example": max(1, example)}
        return " {length}", [{"name": "length", "label": "Rail length", "number": number}]


def _moment(way: str) -> Column:
    name = f"{way.capitalize()} moment"
    return Column(f"{way}_moment", name, "N·m", f"M_{way[0].upper()}", f"static {way} moment", "Static, of one block")


BLOCK_TABLE = _BlockTable(
    order=7,
    figures=(
        Column("size", "Nominal size", "", help="Needed: such as 15"),
        replace(size_column("height", "Height", "Needed: over the rail's base", "H"), filter="max"),
        replace(size_column("width", "Width", "Needed", "W"), filter="max"),
        size_column("length", "Length", "Needed: with its end seals", "L"),
        Column("dynamic_load", "Dynamic load", "N", "C", "dynamic load rating", filter="min"),
        RATING_TRAVEL,
        Column("static_load", "Static load", "N", "C_0", "static load rating"),
        *map(_moment, ("roll", "pitch", "yaw")),
        Column("lifting_share", "Share when lifted", "", help="Of the ratings, if less than 1", general=True),
        Column("lateral_share", "Share sideways", "", help="Of the ratings, if less than 1", general=True),
        Column("seal_drag", "Seal drag", "N", help="Of one block"),
        Column("friction_coefficient", "Friction coefficient", "", general=True),
        Column("stiffness", "Stiffness", "N/µm"),
        Column("max_speed", "Highest speed", "m/s", also="maximum speed", general=True),
        Column("max_acceleration", "Highest acceleration", "m/s²", also="maximum acceleration", general=True),
        COLDEST,
        HOTTEST,
        MASS_COLUMN,
    ),
    ordering=(
        fits_column("rails"),
        replace(OPTIONS_COLUMN, help="Z0 = Light preload | ZB = Heavy preload; M = Stainless steel"),
    ),
    outline=(
        size_column("holes_across", "Holes across", "Centre to centre", "B"),
        size_column("holes_along", "Holes along", "Centre to centre; empty for two holes", "C_h"),
        Column("thread", "Thread", symbol="M", help="Such as M5"),
        size_column("gap", "Gap under the block", symbol="H_1"),
        size_column("step", "Step to the rail", "From the block's side to the rail's", "N"),
    ),
    drawings=(("guide-block", Drawn("height width length holes_across gap step")),),
    needed=("length",),
    signature="roll_moment",
    is_rated=True,
    name_help="Its designation, such as XY 20 CA",
    size_meaning="{height} high and {width} wide",
)
RAIL_TABLE = _RailTable(
    order=8,
    figures=(
        size_column("width", "Rail width", "Needed", "W_R"),
        size_column("height", "Rail height", "Needed", "H_R"),
        size_column("hole_pitch", "Hole pitch", "Needed", "P"),
        size_column("end_distance", "End to first hole", "Needed", "E"),
        size_column("min_end_distance", "Least end distance", symbol="E_min"),
        Column("max_length", "Longest piece", "mm", also="maximum length", help="Needed"),
        size_column("hole_diameter", "Hole diameter", symbol="d"),
        size_column("counterbore_diameter", "Counterbore diameter", symbol="D"),
        size_column("counterbore_depth", "Counterbore depth", symbol="h"),
        Column("mass_per_metre", "Mass per metre", "kg/m", also="mass per meter, mass, weight"),
    ),
    ordering=(replace(OPTIONS_COLUMN, help="H = High accuracy | P = Precision"),),
    drawings=(("profile-rail-section", Drawn("width height hole_diameter counterbore_diameter counterbore_depth")),),
    is_checked=False,
    name_help="Its designation, such as XYR 20",
    code_note="The length in mm follows the designation, before any options.",
)
