"""Spreadsheets of lead screws and of their nuts."""

from collections.abc import Sequence

from calc_core.publishing.columns import COLDEST, HOTTEST, MASS_COLUMN, OPTIONS_COLUMN, Column, fits_column, size_column
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, SegmentData

_THREAD = (
    size_column("diameter", "Screw diameter", "Needed", "d"),
    size_column("lead", "Lead", "Needed: the travel in one turn", "P_h"),
)
_BODY = "diameter nut_diameter nut_length"
_FLANGED = f"{_BODY} flange_diameter bolt_circle bolt_hole"


class _ScrewTable(FamilyTable):
    def ordered_by(self, records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        example = max(1, int(min(1000, *(record.get("max_length", 1000) for record in records))))
        number = {"unit": "mm", "min": 1, "max": 100_000, "example": example}
        return " {length}", [{"name": "length", "label": "Length", "number": number}]


NUT_TABLE = FamilyTable(
    order=20,
    figures=(
        *_THREAD,
        size_column("nut_length", "Nut length", symbol="L"),
        Column("bearing_area", "Bearing area", "mm²", "A", help="Of the flanks", filter="min"),
        Column("max_pressure", "Allowed pressure", "N/mm²", "p_max", general=True),
        Column(
            "permissible_thrust",
            "Permissible thrust",
            "N",
            "F_p",
            help="In place of the allowed pressure",
            filter="min",
        ),
        Column("max_pv", "Allowed pV", "N/mm²·m/min", general=True),
        Column("max_sliding_speed", "Allowed sliding speed", "m/s", general=True),
        Column("backlash", "Backlash", "mm"),
        COLDEST,
        HOTTEST,
        MASS_COLUMN,
    ),
    ordering=(fits_column("screws"), OPTIONS_COLUMN),
    outline=(
        size_column("nut_diameter", "Nut diameter", symbol="D"),
        size_column("flange_diameter", "Flange diameter", symbol="D_1"),
        size_column("flange_thickness", "Flange thickness", symbol="H"),
        size_column("bolt_circle", "Bolt circle", symbol="D_2"),
        size_column("bolt_hole", "Hole diameter", symbol="d_h"),
        Column("bolt_holes", "Holes", ""),
    ),
    drawings=(
        ("flanged-lead-nut", Drawn(f"{_FLANGED} flange_thickness")),
        ("flanged-lead-nut-outline", Drawn(_FLANGED)),
        ("plain-lead-nut", Drawn(_BODY)),
    ),
    is_rated=True,
    name_help="Its designation, such as XN 16-4",
    size_meaning="For a screw of {diameter}, with a lead of {lead}",
)
SCREW_TABLE = _ScrewTable(
    order=21,
    figures=(
        *_THREAD,
        size_column("pitch_diameter", "Pitch diameter", symbol="d_2"),
        size_column("root_diameter", "Root diameter", "The least", "d_r"),
        Column("lead_error", "Lead error", "mm", "e_300", help="In 300 mm"),
        Column("max_length", "Longest piece", "mm", also="maximum length"),
        Column("mass_per_metre", "Mass per metre", "kg/m", also="mass per meter, mass, weight"),
    ),
    ordering=(OPTIONS_COLUMN,),
    drawings=(("trapezoidal-screw", Drawn("diameter lead root_diameter")),),
    name_help="Its designation, such as XT 16-4",
    size_meaning="{diameter} in diameter, with a lead of {lead}",
    code_note="The length in mm follows the designation, before any options.",
)
