"""How the families of ball screws, their shafts and their supports are checked, drawn, shown and imported."""

from calc_core.drives.screws.publishing import forms, outlines, rules, schematics
from calc_core.drives.screws.publishing.handbook import HANDBOOK
from calc_core.drives.screws.publishing.panels import SAME_SIZE, SUPPORTS
from calc_core.drives.screws.publishing.tables import SCREW_TABLE, SUPPORT_TABLE
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]

PUBLICATIONS = {
    "ball-screw": Publication(
        rules=rules.SCREW_RULES,
        schematics={"ball-nut": schematics.nut},
        outline=outlines.nut_outline,
        forms=(forms.screw_form,),
        panels=(SUPPORTS, SAME_SIZE),
        table=SCREW_TABLE,
        ratings=RatingsSheet(7, "Ball screws"),
        by_the_metre=True,
        usual_codes=lambda screw: [screw.designation],
    ),
    "ball-screw-shaft": Publication(
        rules=rules.SHAFT_RULES,
        schematics={"ball-screw-shaft": schematics.shaft},
        forms=(forms.shaft_form,),
        by_the_metre=True,
        usual_codes=lambda shaft: [shaft.designation],
    ),
    "screw-support": Publication(
        rules=rules.SUPPORT_RULES,
        schematics={"screw-support": schematics.support},
        outline=outlines.support_outline,
        forms=(forms.support_form,),
        table=SUPPORT_TABLE,
        ratings=RatingsSheet(8, "Screw supports"),
        usual_codes=lambda support: [support.designation],
    ),
}
