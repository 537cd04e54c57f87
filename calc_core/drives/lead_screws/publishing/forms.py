"""The forms on the datasheets of lead screws and their nuts."""

from calc_core.catalogue.parts import Part
from calc_core.publishing.forms import Form, Offered, first_for, partners

_LIFT = {"mass": 10, "incline": 90, "stroke": 300, "speed": 0.02, "acceleration": 0.5, "cycles_per_minute": 0.5}


def nut_form(_chosen: Part) -> Form:
    return Form("lead-screw", "Size it", _LIFT, follows="nut", omit=("screw",), intro="On the screw that it fits.")


def screw_form(chosen: Part) -> Form:
    nuts = partners(chosen, "lead-nut")
    start = first_for(chosen, nuts)
    return Form(
        "lead-screw",
        "Size it",
        {**_LIFT, **({"nut": start.designation} if start else {})},
        follows="screw",
        offers={"nut": Offered(nuts, nuts, "Another: enter its figures")},
        intro="The list holds the nuts that go on the chosen screw.",
    )
