"""Every calculator, by its public name."""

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

CALCULATORS = {
    calculator.name: calculator
    for calculator in (AXIS, CARRIAGE, ONE_ROLLER, RAIL, LUBRICATION, SLIDE, BUSHING, SHAFT, DRIVE_NUT, ORDER_CODE)
}
