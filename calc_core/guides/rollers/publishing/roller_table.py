"""A spreadsheet of rollers."""

import math
import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Family, Part
from calc_core.guides.rollers.formulas import LIFE_EXPONENT
from calc_core.guides.rollers.publishing.pairing import pairing_fault
from calc_core.publishing.columns import (
    COLDEST,
    HOTTEST,
    MASS_COLUMN,
    OPTIONS_COLUMN,
    PART,
    RATING_TRAVEL,
    SPEED_LIMIT,
    Column,
    fits_column,
    size_column,
)
from calc_core.publishing.family_table import Drawn, FamilyTable
from calc_core.publishing.records import Record, RowError, SegmentData, capitals, choice_for, parted, rounded
from calc_core.quantities.display import listed

_RATED_TRAVEL = 100  # km
_STUD = "diameter A B M m d1 I1 d L"
_PROFILES = {"v": "V ", "floating": "floating V ", "flat": "flat "}


class _RollerTable(FamilyTable):
    def adjective(self, record: Record) -> str:
        return _PROFILES[record["profile"]]

    def forms(self, records: Sequence[Record], prefix: SegmentData) -> Iterator[SegmentData]:
        """The eccentric form has another prefix, or a suffix."""
        marks: dict[tuple[str, str], list[str]] = {}
        for record in records:
            if text := capitals(record.get("eccentric") or ""):
                own, other = parted(record[PART]), parted(text)
                if own and other and own[0] != other[0] and own[2] == other[2]:
                    mark = "type", other[0]
                elif match := re.fullmatch(rf"{re.escape(record[PART])}[ -]?([A-Z][A-Z0-9]*)", text):
                    mark = "suffix", match[1]
                else:
                    fault = (
                        f"Write its whole designation, which is {record[PART]} with another prefix or with a suffix."
                    )
                    raise RowError(record, "eccentric", fault)
                marks.setdefault(mark, []).append(record[PART])
                if len(marks) > 1:
                    raise RowError(record, "eccentric", "The family's other eccentric forms are marked in another way.")
        for (where, text), owners in marks.items():
            choice = {**choice_for(text, "Eccentric roller", owners, records), "eccentric": True}
            if where == "type":
                prefix["choices"] = [{**prefix["choices"][0], "meaning": "Concentric roller"}, choice]
            else:
                yield {"name": "stud", "label": "Form", "suffix": True, "omitted": "Concentric", "choices": [choice]}

    def converted(self, record: Record) -> tuple[Record, str]:
        """Life goes with the inverse p-th power of the load, and a million turns are π·De km."""
        stated = {key: record[key] for key in ("dynamic_load", "axial_dynamic_load") if key in record}
        travel, power = record.get("rating_travel", _RATED_TRAVEL), 1 / LIFE_EXPONENT[record["rolling_element"]]
        rated, notes = dict(record), []

        def for_100_km(load: float, km: float) -> float:
            return rounded(math.floor(10 * load * (km / _RATED_TRAVEL) ** power) / 10)

        if stated and travel != _RATED_TRAVEL:
            rated |= {key: for_100_km(load, travel) for key, load in stated.items()}
            notes.append(f"The supplier states the dynamic load for {travel:g} km. It is converted to 100 km here.")
        if "dynamic_load" not in record and {"dynamic_load_revolutions", "diameter"} <= record.keys():
            rated["dynamic_load"] = for_100_km(record["dynamic_load_revolutions"], math.pi * record["diameter"])
            notes.append("The dynamic load for 100 km is converted from the supplier's for a million turns.")
        return rated, " ".join(notes)

    def label(self, column: Column) -> str:
        return column.label + " for 100 km" * (column.key in ("dynamic_load", "axial_dynamic_load"))

    def fit_fault(self, part: Part, other: Part) -> str:
        return pairing_fault(part, other)

    def remarks(self, family: Family) -> Iterator[str]:
        bare = [part for part in family.parts if not fitting(part, "rail")]
        if len(bare) == len(family.parts):
            bare = []  # Selection then offers them without a rail.
        if left := [part for part in family.parts if part in bare or part.number("diameter") is None]:
            names = listed(part.designation for part in left)
            yield f"Selection leaves out {names}, for want of an outside diameter or a rail."


ROLLER_TABLE = _RollerTable(
    order=0,
    figures=(
        Column(
            "profile",
            "Profile",
            also="running surface",
            help="Needed: V groove, floating or flat",
            words={"v": "V groove, v", "floating": "Floating, floating v, v floating", "flat": "Flat, crowned"},
            of_family=True,
        ),
        Column(
            "rolling_element",
            "Rolling element",
            also="bearing",
            help="Needed: ball, roller, or combined needle (separate radial and axial bearings)",
            words={
                "ball": "Ball, balls",
                "roller": "Roller, rollers, tapered roller, tapered rollers, needle roller, needle rollers",
                "needle": "Combined needle",
            },
            of_family=True,
        ),
        Column(
            "contact_angle",
            "Contact angle",
            "deg",
            "α",
            "pressure angle",
            "Needed unless flat: half the groove's",
            general=True,
        ),
        Column("diameter", "Outside diameter", "mm", "D_e", "outer diameter", filter="max"),
        Column("dynamic_load", "Dynamic load", "N", "C_w", "dynamic load rating", filter="min"),
        RATING_TRAVEL,
        Column("dynamic_load_revolutions", "Dynamic load for a million turns", "N", "C_w1", help="If so rated"),
        Column("axial_dynamic_load", "Axial dynamic load", "N", "C_wa", help="Combined needle only"),
        Column("radial_limit", "Radial limit load", "N", "F_r", help="In motion", filter="min"),
        Column("axial_limit", "Axial limit load", "N", "F_a", help="V groove only"),
        Column("static_limit", "Static limit load", "N", "F_o"),
        Column("x_factor", "Radial load factor", "", "X", help="X. V groove only"),
        Column("y_factor", "Axial load factor", "", "Y", help="Y. V groove only"),
        Column("contact_offset", "Contact offset", "mm", "l_h", help="Rolbloc only"),
        Column("max_speed", "Highest speed", "m/s", also="maximum speed", general=True),
        Column("advised_speed", "Highest speed on advice", "m/s", help="If the maker is asked", general=True),
        replace(SPEED_LIMIT, help="With grease"),
        Column("oil_speed_gain", "Speed factor with oil", "", help="1.3 for 30 % faster", general=True),
        Column("oil_speed_gain_intermittent", "Intermittent speed factor with oil", "", general=True),
        COLDEST,
        HOTTEST,
        Column("peak_temperature", "Peak temperature", "°C", help="For a short time", general=True),
        Column("tightening_torque", "Tightening torque", "N·m"),
        MASS_COLUMN,
    ),
    ordering=(fits_column("rails"), Column("eccentric", "Eccentric form", help="Its designation"), OPTIONS_COLUMN),
    outline=(
        size_column("A", "Ring width"),
        size_column("B", "Body width", "Overall, but without a stud"),
        size_column("M", "Shoulder diameter"),
        size_column("m", "Face to track centre", "From the mounting face. If floating, the most"),
        size_column("m_min", "Least face to track centre", "Floating only"),
        size_column("T", "Axis to groove point", "To where the flanks would meet"),
        size_column("C", "Track width", "Flat only"),
        size_column("D_i", "Bore", "Without a stud"),
        size_column("d1", "Stud diameter", symbol="d_1"),
        size_column("I1", "Stud seat length", "The part without thread", "I_1"),
        Column("d", "Thread", symbol="d", help="Such as M20 × 1.5"),
        size_column("L", "Overall length", "With the stud"),
    ),
    drawings=(
        ("v-stud-roller", Drawn(f"{_STUD} T", ("v",))),
        ("v-floating-roller", Drawn(f"{_STUD} T m_min", ("floating",), {"B": "C", "m": "m_max"})),
        ("flat-stud-roller", Drawn(f"{_STUD} C", ("flat",))),
        ("v-wheel", Drawn("diameter A B M m T D_i", ("v",), {"D_i": "d"})),
        ("flat-wheel", Drawn("diameter A B M C D_i", ("flat",), {"D_i": "d"})),
        ("yoke-roller", Drawn("diameter A B M D_i", ("flat",), {"B": "B_max", "M": "M_min"})),
        ("v-outline", Drawn("diameter", ("v", "floating"))),
    ),
    signature="rolling_element",
    is_rated=True,
    size_meaning="Outside diameter {diameter}",
)
