"""Every unit and each of its spellings, against pint."""

import pint
import pytest

from calc_core.quantities import units
from calc_core.quantities.typed_numbers import read_quantity

REGISTRY = pint.UnitRegistry()
DIMENSIONS = {name: value for name, value in vars(units).items() if isinstance(value, units.Dimension)}
UNITS = [(name, unit) for name, dimension in DIMENSIONS.items() for unit in dimension.units if name != "HARDNESS"]

# Spellings that pint does not know, or takes for something else.
IN_PINT = {
    '"': "inch",
    "'": "foot",
    "kp": "kgf",
    "kgs": "kg",
    "lbm": "lb",
    "hrs": "hour",
    "y": "year",
    "yrs": "year",
    "ips": "inch/s",
    "ipm": "inch/min",
    "fps": "ft/s",
    "fpm": "ft/min",
    "cpm": "1/min",
    "°": "degree",
    "C": "degC",
    "℃": "degC",
    "F": "degF",
    "℉": "degF",
}
BY_DIMENSION = {
    "FORCE": dict.fromkeys(["lb", "lbs", "pound", "pounds"], "lbf"),
    "ACCELERATION": {"g": "standard_gravity"},
    "ROTATION": dict.fromkeys(["1/min", "/min", "rev/min", "r/min", "min-1", "min⁻¹"], "revolution/minute"),
    "TORQUE": dict.fromkeys(["lb in", "in lb", "in lbs"], "lbf*inch")
    | dict.fromkeys(["lb ft", "ft lb", "ft lbs"], "lbf*ft"),
}
STANDARD = {
    "LENGTH": "mm",
    "FORCE": "N",
    "MASS": "kg",
    "TIME": "s",
    "SPEED": "m/s",
    "ACCELERATION": "m/s**2",
    "ROTATION": "rpm",
    "ANGLE": "degree",
    "TEMPERATURE": "degC",
    "TRAVEL": "km",
    "HOURS": "hour",
    "TORQUE": "N*m",
    "POWER": "W",
}


def in_pint(dimension, spelling):
    known = (IN_PINT | BY_DIMENSION.get(dimension, {})).get(spelling, spelling)
    return REGISTRY.Unit("1" + known if known.startswith("/") else known)


@pytest.mark.parametrize(("name", "unit"), UNITS, ids=[f"{name} {unit.symbol}" for name, unit in UNITS])
def test_a_unit_converts_as_pint_does(name, unit):
    dimension = DIMENSIONS[name]
    standard = STANDARD.get(name) or in_pint(name, dimension.standard.symbol)
    for spelling in (unit.symbol, *unit.spellings):
        for size in (0, 37.5):
            expected = REGISTRY.Quantity(size, in_pint(name, spelling)).to(standard).magnitude
            assert read_quantity(f"{size} {spelling}", dimension).value == pytest.approx(expected, rel=1e-12), spelling
            assert unit.from_standard(expected) == pytest.approx(size, rel=1e-12, abs=1e-11)


def test_gravity_is_standard():
    assert REGISTRY.Quantity(1, "standard_gravity").to("m/s**2").magnitude == units.GRAVITY
