"""How the families of lead screws and their nuts are checked, drawn, shown and imported."""

from calc_core.drives.lead_screws.publishing import forms, outlines, schematics
from calc_core.drives.lead_screws.publishing.handbook import HANDBOOK
from calc_core.drives.lead_screws.publishing.rules import NUT_RULES, SCREW_RULES
from calc_core.drives.lead_screws.publishing.tables import NUT_TABLE, SCREW_TABLE
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]

_FITS = "A nut goes only on a screw of its own diameter, lead and hand."

PUBLICATIONS = {
    "lead-nut": Publication(
        rules=NUT_RULES,
        schematics={
            "flanged-lead-nut": schematics.flanged_nut,
            "flanged-lead-nut-outline": schematics.flanged_outline,
            "plain-lead-nut": schematics.plain_nut,
        },
        outline=outlines.nut_outline,
        forms=(forms.nut_form,),
        fits_note=_FITS,
        table=NUT_TABLE,
        ratings=RatingsSheet(20, "Lead nuts"),
        usual_codes=lambda nut: [nut.designation],
    ),
    "lead-screw": Publication(
        rules=SCREW_RULES,
        schematics={"trapezoidal-screw": schematics.screw},
        forms=(forms.screw_form,),
        fits_note=_FITS,
        table=SCREW_TABLE,
        ratings=RatingsSheet(21, "Lead screws"),
        by_the_metre=True,
    ),
}
