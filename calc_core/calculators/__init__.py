"""Every calculator, by its public name."""

from calc_core.calculators.carriage import CARRIAGE
from calc_core.calculators.order_code import ORDER_CODE
from calc_core.calculators.roller import ONE_ROLLER

CALCULATORS = {calculator.name: calculator for calculator in (ONE_ROLLER, CARRIAGE, ORDER_CODE)}
