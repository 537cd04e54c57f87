"""How the families of blocks and profile rails are checked, drawn, shown and imported."""

from calc_core.guides.profile_rails.ordering import with_usual_seals
from calc_core.guides.profile_rails.publishing import forms, schematics
from calc_core.guides.profile_rails.publishing.handbook import HANDBOOK
from calc_core.guides.profile_rails.publishing.interchange import INTERCHANGE
from calc_core.guides.profile_rails.publishing.outlines import block_outline
from calc_core.guides.profile_rails.publishing.rules import BLOCK_RULES, RAIL_RULES
from calc_core.guides.profile_rails.publishing.tables import BLOCK_TABLE, RAIL_TABLE
from calc_core.guides.profile_rails.rails import NEVER_ANOTHER
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]

_FITS = f"{NEVER_ANOTHER} That holds even where the widths agree."

PUBLICATIONS = {
    "block": Publication(
        rules=BLOCK_RULES,
        schematics={"guide-block": schematics.block},
        outline=block_outline,
        forms=(forms.sizing_form, forms.set_length_form),
        panels=(INTERCHANGE,),
        fits_note=_FITS,
        table=BLOCK_TABLE,
        ratings=RatingsSheet(6, "Blocks"),
        usual_codes=lambda block: [*dict.fromkeys((block.designation, with_usual_seals(block).name))],
    ),
    "profile-rail": Publication(
        rules=RAIL_RULES,
        schematics={"profile-rail-section": schematics.rail},
        forms=(forms.rail_length_form, forms.its_blocks_form),
        fits_note=_FITS,
        table=RAIL_TABLE,
        by_the_metre=True,
        usual_codes=lambda rail: [rail.designation],
    ),
}
