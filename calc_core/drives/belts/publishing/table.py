"""A spreadsheet of timing belts."""

from collections.abc import Sequence
from dataclasses import replace

from calc_core.catalogue.codes.measures import LONGEST
from calc_core.publishing.columns import COLDEST, HOTTEST, OPTIONS_COLUMN, Column, size_column
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, SegmentData


class _BeltTable(FamilyTable):
    def adjective(self, _record: Record) -> str:
        return "timing "

    def ordered_by(self, records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        number = {
            "unit": "mm",
            "min": 1,
            "max": LONGEST,
            "example": min(LONGEST, round(200 * records[0]["pitch"]) or 1),
        }
        return " / {length}", [{"name": "length", "label": "Length", "number": number}]


BELT_TABLE = _BeltTable(
    order=20,
    figures=(
        Column(
            "supplied_as",
            "Supplied as",
            help="Needed: open or endless",
            words={"open": "open, open-ended, open ended", "endless": "endless, closed"},
            of_family=True,
        ),
        replace(size_column("pitch", "Belt pitch", "Needed", "p"), also="tooth pitch", general=True),
        replace(size_column("width", "Belt width", "Needed", "b"), filter="max"),
        Column(
            "tooth_curve", "Tooth force", help="Of one tooth. Points such as 0: 36; 1000: 26", curve=("rpm", "N/cm")
        ),
        Column("torque_curve", "Belt torque", help="In place of a tooth force: on one pulley", curve=("rpm", "N·m")),
        Column("curve_teeth", "Teeth of that pulley", "", help="Needed with a belt torque", general=True),
        Column("allowable_tension", "Allowable tension", "N", "F_zul", help="Pretension and pull", filter="min"),
        Column("working_tension", "Working tension", "N", "F_w", help="In place of that: the pull alone"),
        Column("installation_tension", "Installation tension", "N", "F_i", help="The least, in each strand"),
        Column("breaking_load", "Breaking load", "N"),
        Column("spring_rate", "Specific spring rate", "N", "c_sp", help="A strand's stiffness times its length"),
        Column("mass_per_metre", "Mass per metre", "kg/m", also="mass per meter"),
        Column("pitch_error", "Pitch error", "mm/m", general=True),
        Column("min_teeth", "Least pulley teeth", "", also="minimum teeth", general=True),
        Column("clamp_teeth", "Least clamped teeth", "", general=True),
        Column("max_speed", "Highest speed", "m/s", also="maximum speed", general=True),
        COLDEST,
        HOTTEST,
    ),
    ordering=(replace(OPTIONS_COLUMN, help="PAZ = Fabric on the teeth"),),
    drawings=(("timing-belt", Drawn("pitch width")),),
    signature="supplied_as",
    is_rated=True,
    name_help="Its designation, such as XZ10 25",
    size_meaning="{width} wide, at a pitch of {pitch}",
    code_note="The length in mm follows the designation, before any options.",
)
