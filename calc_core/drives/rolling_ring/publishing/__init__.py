"""How the families of drive nuts are checked, drawn, shown and imported."""

from calc_core.catalogue.parts import Part
from calc_core.drives.rolling_ring.publishing.handbook import HANDBOOK
from calc_core.drives.rolling_ring.publishing.rules import DRIVE_NUT_RULES
from calc_core.drives.rolling_ring.publishing.schematic import drive_nut
from calc_core.drives.rolling_ring.publishing.table import NUT_TABLE
from calc_core.publishing.forms import Form
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]


def _form(_chosen: Part) -> Form:
    return Form("drive-nut", "Size it", {"mass": 5, "speed": 0.2, "acceleration_time": 0.2, "span": 500}, follows="nut")


PUBLICATIONS = {
    "drive-nut": Publication(
        rules=DRIVE_NUT_RULES,
        schematics={"drive-nut": drive_nut},
        forms=(_form,),
        table=NUT_TABLE,
        ratings=RatingsSheet(1, "Drive nuts"),
    ),
}
