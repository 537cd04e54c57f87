"""A spreadsheet of drive nuts."""

from collections.abc import Sequence

from calc_core.catalogue.codes.sizes import read_size
from calc_core.publishing.columns import (
    COLDEST,
    HOTTEST,
    MASS_COLUMN,
    OPTIONS_COLUMN,
    PART,
    SPEED_LIMIT,
    Column,
    size_column,
)
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, RowError, SegmentData, rounded

_HANDS = {"R": "Right-hand pitch", "L": "Left-hand pitch"}


class _NutTable(FamilyTable):
    def ordered_by(self, records: Sequence[Record]) -> tuple[str, list[SegmentData]]:
        def factors(record: Record) -> list[float]:
            return [rounded(read_size(pitch).mm / record["shaft_diameter"]) for pitch in record["pitches"]]

        for record in records:
            if any(round(mm := read_size(pitch).mm, 2) != round(mm, 6) for pitch in record["pitches"]):
                raise RowError(record, "pitches", "A pitch can have at most two decimals in mm.")
            if factors(record) != factors(records[0]):
                fault = f"The pitches must be the same shares of the shaft's diameter as on {records[0][PART]}."
                raise RowError(record, "pitches", f"{fault} Otherwise name another family.")
        steps = [
            {"factor": f, "meaning": "Other pitch" if n else "Standard pitch"}
            for n, f in enumerate(factors(records[0]))
        ]
        hands = [{"text": hand, "meaning": _HANDS[hand]} for hand in records[0]["hand"]]
        multiples = {"of": "shaft_diameter", "symbol": "d", "unit": "mm", "steps": steps}
        return " {hand}{pitch}", [
            {"name": "hand", "label": "Hand", "implied": True, "choices": hands},
            {"name": "pitch", "label": "Pitch", "implied": True, "multiples": multiples},
        ]


NUT_TABLE = _NutTable(
    order=4,
    figures=(
        size_column("shaft_diameter", "Shaft diameter", "Needed", "d"),
        Column("rated_thrust", "Rated thrust", "N", "F_RS", "thrust, side thrust", filter="min"),
        Column("idling_torque", "Idling torque", "N·m", "M_o", "idle torque"),
        SPEED_LIMIT,
        Column("ring_rating", "Ring rating", "N", "C", help="For a million turns"),
        Column("ring_load_factor", "Ring load factor", "", help="Ring load per unit of thrust"),
        MASS_COLUMN,
        COLDEST,
        HOTTEST,
    ),
    ordering=(
        Column(
            "pitches",
            "Pitches",
            "mm",
            also="pitch",
            help="Needed: the standard one first, with ; between",
            is_list=True,
        ),
        Column(
            "hand",
            "Hand",
            help="Needed: right, left or both",
            words={"R": "right, r", "L": "left, l", "RL": "both"},
            of_family=True,
        ),
        OPTIONS_COLUMN,
    ),
    drawings=(("drive-nut", Drawn("shaft_diameter")),),
    needed=("pitches", "hand"),
    is_rated=True,
    size_meaning="For a shaft of {shaft_diameter}",
    code_note="The hand and the pitch in mm are written after the designation. State both in words on the order.",
)
