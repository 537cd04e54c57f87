"""A spreadsheet of ball bushings."""

import re
from dataclasses import replace

from calc_core.publishing.columns import HOTTEST, OPTIONS_COLUMN, RATING_TRAVEL, Column, size_column
from calc_core.publishing.family_table import Drawn, FamilyTable


class _BushingTable(FamilyTable):
    def option_fault(self, text: str, meaning: str) -> str:
        if text == "OP" or re.search(r"(?i)\bopen\b", meaning):
            return "An open bushing has ratings of its own. Give it a row, and another name under “Family”."
        return ""


BUSHING_TABLE = _BushingTable(
    order=6,
    figures=(
        replace(size_column("bore", "Bore", symbol="d"), filter="min"),
        Column("form", "Form", help="closed or open", words={"closed": "Closed", "open": "Open"}, of_family=True),
        Column(
            "dynamic_load",
            "Dynamic load",
            "N",
            "C",
            "normal rating, dynamic load rating",
            "Over one ball row",
            filter="min",
        ),
        RATING_TRAVEL,
        Column("maximum_load", "Maximum load", "N", "C_max", "maximum rating", "Between two ball rows"),
        Column("shared_load_factor", "Two-row factor", "", help="On the dynamic load, between two rows"),
        Column("static_load", "Static load", "N", "C_0", "static load rating"),
        Column("outside_diameter", "Outside diameter", "mm", "D", "outer diameter", filter="max"),
        size_column("length", "Length", symbol="L"),
        Column("moment_factor", "Moment factor", "1/mm", "K_1", help="Of one bushing alone"),
        Column("pair_moment_factor", "Moment factor of a pair", "1/mm", "K_2", help="Of two that touch"),
        Column("ball_rows", "Ball rows", ""),
        Column("misalignment_limit", "Misalignment allowed", "deg", general=True),
        HOTTEST,
    ),
    ordering=(replace(OPTIONS_COLUMN, help="UU = Seals"),),
    drawings=(("bushing", Drawn("bore outside_diameter length ball_rows")), ("bushing-outline", Drawn("bore"))),
    is_rated=True,
    size_meaning="Bore {bore}",
)
