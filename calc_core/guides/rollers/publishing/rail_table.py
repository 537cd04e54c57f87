"""A spreadsheet of rails."""

import re
from collections.abc import Sequence
from dataclasses import replace

from calc_core.catalogue.parts import Part
from calc_core.guides.rollers.publishing.pairing import pairing_fault
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.publishing.columns import COLDEST, HOTTEST, OPTIONS_COLUMN, Column, fits_column, size_column
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, SegmentData

_HOLES, _ENDS = ("SB", "SA", "NZ", "NF"), ("1R", "2R", "RR")  # The rail calculator knows what these mean.
_DRILLED = "width height hole_diameter counterbore_diameter counterbore_depth"


class _RailTable(FamilyTable):
    def adjective(self, record: Record) -> str:
        return "V " if record["profile"] == "v" else "flat "

    def part_codes(self, records: Sequence[Record], sizes: Sequence[str]) -> list[dict[str, str]]:
        finished = [re.fullmatch(r"(.+) ([A-Z]+)", size) for size in sizes]
        if all(finished):
            return [{"size": match[1], "finish": match[2]} for match in finished if match]
        return super().part_codes(records, sizes)

    def ordered_by(self, records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        example = min(RailPattern.LONGEST, round(records[0]["hole_pitch"] + 2 * records[0]["end_distance"]) or 1)
        whole = {"unit": "mm", "min": 1, "max": RailPattern.LONGEST, "example": example}
        return " {length}", [{"name": "length", "label": "Length", "number": whole}]

    def exclusive_options(self) -> Sequence[Sequence[str]]:
        return _HOLES, _ENDS

    def option_segment(self, segment: SegmentData) -> SegmentData:
        texts = {choice["text"] for choice in segment["choices"]}
        if texts & {*_HOLES}:
            choices = sorted(segment["choices"], key=lambda choice: choice["text"] not in _HOLES[:2])
            is_written = choices[0]["text"] in _HOLES[:2] and "only_for" not in choices[0]
            omitted = {} if is_written else {"omitted": "Standard holes"}
            return {"name": "holes", "label": "Holes", "suffix": True, **omitted, "choices": choices}
        if texts == {*_ENDS} and not any("only_for" in choice for choice in segment["choices"]):
            return segment | {"name": "ends", "label": "Ends"}
        return segment

    def fit_fault(self, part: Part, other: Part) -> str:
        return pairing_fault(part, other)


RAIL_TABLE = _RailTable(
    order=1,
    figures=(
        Column(
            "profile", "Profile", help="Needed: V or flat", words={"v": "V, v rail", "flat": "Flat"}, of_family=True
        ),
        size_column("hole_pitch", "Hole pitch", "Needed", "l"),
        size_column("end_distance", "End to first hole", "Needed", "l_1"),
        Column("max_length", "Longest piece", "mm", also="maximum length", help="Needed", general=True),
        size_column("hole_diameter", "Hole diameter", symbol="D"),
        size_column("counterbore_diameter", "Counterbore diameter", symbol="G"),
        size_column("counterbore_depth", "Counterbore depth", symbol="g"),
        Column("mass_per_metre", "Mass per metre", "kg/m", also="mass per meter, mass, weight", filter="max"),
        Column("hardness", "Hardness", "HRC"),
        Column("straightness", "Straightness", "mm/m"),
        Column("hole_position_tolerance", "Hole position tolerance", "mm"),
        COLDEST,
        HOTTEST,
    ),
    ordering=(
        fits_column("rollers"),
        replace(OPTIONS_COLUMN, help="SB = Standard holes; NF = No holes; NW = Nickel plated"),
    ),
    outline=(
        size_column("width", "Width", "Across the face that is screwed down", "S"),
        size_column("height", "Height", "Along the screws", "h"),
        size_column("H", "Base to the point of a 90° V", "Where the flanks would meet"),
        size_column("b", "Slot width"),
        size_column("c", "Slot depth"),
    ),
    drawings=(
        ("v-rail", Drawn(f"{_DRILLED} H b c", ("v",), {"width": "S", "height": "h"})),
        ("flat-rail", Drawn(_DRILLED, ("flat",), {"width": "h", "height": "S"})),
    ),
    needed=("profile",),
    signature="hole_pitch",
    is_checked=False,
    code_note="The length in mm is written after the designation, and then any options.",
)
