"""Spreadsheets of lubricators and of guide pins."""

from calc_core.publishing.columns import MASS_COLUMN, OPTIONS_COLUMN, fits_column, size_column
from calc_core.publishing.family_table import Drawn, FamilyTable

# It gets no schematic, since those name materials that another maker's need not share.
LUBRICATOR_TABLE = FamilyTable(
    order=2,
    figures=(MASS_COLUMN,),
    ordering=(fits_column("rollers", "Needed. "), OPTIONS_COLUMN),
    needed=("fits",),
    size_meaning="For {fits}",
)
PIN_TABLE = FamilyTable(
    order=3,
    figures=(MASS_COLUMN,),
    ordering=(fits_column("rails", "Needed. "), OPTIONS_COLUMN),
    outline=(
        size_column("D", "Head diameter", "In the rail's slot"),
        size_column("d", "Shank diameter"),
        size_column("P", "Shank length"),
        size_column("L", "Overall length"),
    ),
    drawings=(("pin", Drawn("D d P L")),),
    needed=("fits",),
    size_meaning="For {fits}",
)
