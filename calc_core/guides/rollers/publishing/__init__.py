"""How the families of rollers, rails, lubricators and pins are checked, drawn, shown and imported."""

from calc_core.guides.rollers.publishing import forms
from calc_core.guides.rollers.publishing.accessory_rules import LUBRICATOR_RULES, PIN_RULES
from calc_core.guides.rollers.publishing.accessory_tables import LUBRICATOR_TABLE, PIN_TABLE
from calc_core.guides.rollers.publishing.handbook import HANDBOOK
from calc_core.guides.rollers.publishing.outlines import roller_outline
from calc_core.guides.rollers.publishing.rail_rules import RAIL_RULES
from calc_core.guides.rollers.publishing.rail_table import RAIL_TABLE
from calc_core.guides.rollers.publishing.roller_rules import ROLLER_RULES
from calc_core.guides.rollers.publishing.roller_table import ROLLER_TABLE
from calc_core.guides.rollers.publishing.schematics import followers, lubricators, pins, rails, stud_rollers, wheels
from calc_core.publishing.kinds import Publication, RatingsSheet

__all__ = ["HANDBOOK", "PUBLICATIONS"]

PUBLICATIONS = {
    "roller": Publication(
        rules=ROLLER_RULES,
        schematics={
            "v-stud-roller": stud_rollers.v_stud_roller,
            "v-wheel": wheels.v_wheel,
            "v-floating-roller": stud_rollers.v_floating_roller,
            "flat-stud-roller": stud_rollers.flat_stud_roller,
            "flat-wheel": wheels.flat_wheel,
            "cam-follower": stud_rollers.cam_follower,
            "yoke-roller": wheels.yoke_roller,
            "v-outline": wheels.v_outline,
            "stud-follower": followers.on_a_stud,
            "yoke-follower": followers.with_a_bore,
        },
        outline=roller_outline,
        forms=(forms.roller_form,),
        table=ROLLER_TABLE,
        ratings=RatingsSheet(3, "Rollers"),
    ),
    "rail": Publication(
        rules=RAIL_RULES,
        schematics={"v-rail": rails.v_rail, "flat-rail": rails.flat_rail},
        forms=(forms.rail_form, forms.its_rollers_form),
        table=RAIL_TABLE,
        by_the_metre=True,
        many_options=True,
    ),
    "lubricator": Publication(
        rules=LUBRICATOR_RULES,
        schematics={"v-lubricator": lubricators.v_lubricator, "flat-lubricator": lubricators.flat_lubricator},
        forms=(forms.lubrication_form, forms.its_rollers_form),
        table=LUBRICATOR_TABLE,
        ratings=RatingsSheet(5, "Pins"),
    ),
    "pin": Publication(
        rules=PIN_RULES,
        schematics={"pin": pins.pin},
        forms=(forms.lubrication_form, forms.its_rollers_form),
        table=PIN_TABLE,
        ratings=RatingsSheet(4, "Pins"),
    ),
}
