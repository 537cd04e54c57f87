"""How the families of timing belts are checked, drawn, shown and imported."""

from calc_core.catalogue.parts import Part
from calc_core.drives.belts.publishing.handbook import HANDBOOK
from calc_core.drives.belts.publishing.rules import BELT_RULES
from calc_core.drives.belts.publishing.schematic import timing_belt
from calc_core.drives.belts.publishing.table import BELT_TABLE
from calc_core.publishing.forms import Form, rounded_load
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]


def _form(chosen: Part) -> Form:
    """It opens with a pull of about a tenth of the belt's rating."""
    rating = chosen.number("allowable_tension") or chosen.number("working_tension") or 20
    duty = {"mass": rounded_load(rating / 50), "stroke": 500, "speed": 1, "acceleration": 5}
    return Form("belt", "Size it", {"teeth": max(30, chosen.number("min_teeth") or 0), **duty}, follows="belt")


PUBLICATIONS = {
    "belt": Publication(
        rules=BELT_RULES,
        schematics={"timing-belt": timing_belt},
        forms=(_form,),
        table=BELT_TABLE,
        ratings=RatingsSheet(20, "Belts"),
        by_the_metre=True,
        asks_what_fits=False,
    ),
}
