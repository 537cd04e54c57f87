"""Every calculator, by its public name."""

from dataclasses import replace

from calc_core.calculators.axis import AXIS
from calc_core.calculators.bushing import BUSHING
from calc_core.calculators.carriage import CARRIAGE
from calc_core.calculators.drive_nut import DRIVE_NUT
from calc_core.calculators.lubrication import LUBRICATION
from calc_core.calculators.order_code import ORDER_CODE
from calc_core.calculators.rail import RAIL
from calc_core.calculators.roller import ONE_ROLLER
from calc_core.calculators.shaft import SHAFT
from calc_core.calculators.slide import SLIDE
from calc_core.fields import Group, Text

_PROJECT = Group(
    "Project",
    (Text("project", "Project name", max_length=200, help="It heads the report and names the saved file."),),
    folded=True,
)
_SIZING = (AXIS, CARRIAGE, ONE_ROLLER, RAIL, LUBRICATION, SLIDE, BUSHING, SHAFT, DRIVE_NUT)

CALCULATORS = {
    **{calculator.name: replace(calculator, groups=(*calculator.groups, _PROJECT)) for calculator in _SIZING},
    ORDER_CODE.name: ORDER_CODE,
}
