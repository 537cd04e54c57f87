"""How the families of shafts, bushings, slides and supports are checked, drawn, shown and imported."""

from calc_core.guides.bushings.publishing import (
    bushing_schematics,
    forms,
    housing_schematics,
    shaft_schematics,
    support_schematics,
)
from calc_core.guides.bushings.publishing.bushing_rules import BUSHING_RULES
from calc_core.guides.bushings.publishing.bushing_table import BUSHING_TABLE
from calc_core.guides.bushings.publishing.handbook import HANDBOOK
from calc_core.guides.bushings.publishing.shaft_rules import SHAFT_RULES
from calc_core.guides.bushings.publishing.shaft_table import SHAFT_TABLE
from calc_core.guides.bushings.publishing.support_rules import SUPPORT_RULES
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]

_BY_BORE = (
    "EXCEL, LBB and pillow blocks need a row for each bore, such as 3/4 in: copy the row.",
    "Their dynamic loads, and XLEC's, must be for 2 million inches of travel; THK's and NBS's are for 50 km.",
)

PUBLICATIONS = {
    "shaft": Publication(
        asks_what_fits=False,
        rules=SHAFT_RULES,
        schematics={
            "shaft": shaft_schematics.shaft,
            "chamfered-shaft": shaft_schematics.chamfered_shaft,
            "plain-shaft": shaft_schematics.plain_shaft,
            "supported-shaft": support_schematics.supported_shaft,
        },
        forms=(forms.shaft_form,),
        table=SHAFT_TABLE,
        by_the_metre=True,
    ),
    "bushing": Publication(
        asks_what_fits=False,
        rules=BUSHING_RULES,
        schematics={
            "bushing": bushing_schematics.bushing,
            "bushing-outline": bushing_schematics.bushing_outline,
            "bushing-type": bushing_schematics.bushing_type,
            "pillow-block": bushing_schematics.pillow_block,
            "round-flange": housing_schematics.round_flange,
            "square-flange": housing_schematics.square_flange,
            "bushing-block": housing_schematics.block,
            "open-block": housing_schematics.open_block,
        },
        forms=(forms.bushing_form,),
        table=BUSHING_TABLE,
        ratings=RatingsSheet(2, "Bushings", _BY_BORE),
        by_its_bore=True,
    ),
    "slide": Publication(schematics={"slide": bushing_schematics.slide}, forms=(forms.slide_form,)),
    "support": Publication(
        asks_what_fits=False,
        rules=SUPPORT_RULES,
        schematics={
            "base-support": support_schematics.base_support,
            "flange-support": support_schematics.flange_support,
        },
        forms=(forms.support_form,),
    ),
}
