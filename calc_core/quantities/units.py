"""Dimensions, the units that each accepts, and the unit it is shown in."""

import math
from functools import lru_cache
from typing import Literal

from calc_core.quantities.records import record

System = Literal["metric", "inch"]

GRAVITY = 9.80665  # m/s², standard
INCH = 25.4  # mm
FOOT = 12 * INCH
POUND = 0.45359237  # kg
POUND_FORCE = POUND * GRAVITY  # N


@record
class Unit:
    """standard = (value - zero) · factor"""

    symbol: str
    factor: float = 1.0
    spellings: tuple[str, ...] = ()
    zero: float = 0.0

    def to_standard(self, value: float) -> float:
        return (value - self.zero) * self.factor

    def from_standard(self, value: float) -> float:
        return value / self.factor + self.zero


_PLAIN = str.maketrans({"²": "2", "⁴": "4", "º": "°", "μ": "µ", "″": '"', "”": '"', "“": '"', "′": "'", "’": "'"})
_DROPPED = str.maketrans("", "", " .·⋅*^-")


def _key(spelling: str) -> str:
    return spelling.lower().translate(_PLAIN).translate(_DROPPED).replace("''", '"')


class Dimension:
    """A kind of quantity. Its first unit is the standard one."""

    def __init__(self, noun: str, *units: Unit, inch: str | None = None) -> None:
        self.noun = noun
        self.units = units
        self.standard = units[0]
        self._by_spelling = {_key(name): unit for unit in units for name in (unit.symbol, *unit.spellings)}
        self.inch = self.standard if inch is None else self._by_spelling[_key(inch)]

    def find(self, spelling: str) -> Unit | None:
        key = _key(spelling)
        return self._by_spelling.get(key) if key else None

    def shown_in(self, system: System) -> Unit:
        return self.inch if system == "inch" else self.standard


_INCHES = ('"', "inch", "inches")
_FEET = ("'", "foot", "feet")
_METRES = ("metre", "metres", "meter", "meters")
_POUNDS = ("lb", "lbs", "pound", "pounds")

NUMBER = Dimension("a plain number", Unit(""))
LENGTH = Dimension(
    "a length",
    Unit("mm"),
    Unit("cm", 10),
    Unit("m", 1000, _METRES),
    Unit("µm", 0.001, ("um",)),
    Unit("in", INCH, _INCHES),
    Unit("ft", FOOT, _FEET),
    inch="in",
)
TRAVEL = Dimension(
    "a distance",
    Unit("km"),
    Unit("m", 1e-3, _METRES),
    Unit("mm", 1e-6),
    Unit("in", INCH * 1e-6, _INCHES),
    Unit("ft", FOOT * 1e-6, _FEET),
    Unit("mi", 5280 * FOOT * 1e-6, ("mile", "miles")),
    inch="mi",
)
FORCE = Dimension(
    "a force",
    Unit("N", 1, ("newton", "newtons")),
    Unit("daN", 10),
    Unit("kN", 1000),
    Unit("kgf", GRAVITY, ("kp",)),
    Unit("lbf", POUND_FORCE, _POUNDS),
    Unit("kip", 1000 * POUND_FORCE, ("kips",)),
    inch="lbf",
)
MASS = Dimension(
    "a mass",
    Unit("kg", 1, ("kgs",)),
    Unit("g", 0.001),
    Unit("t", 1000, ("tonne", "tonnes")),
    Unit("lb", POUND, (*_POUNDS, "lbm")),
    Unit("oz", POUND / 16),
    inch="lb",
)
MASS_PER_LENGTH = Dimension("a mass per length", Unit("kg/m"), Unit("lb/ft", POUND / FOOT * 1000), inch="lb/ft")
TIME = Dimension("a time", Unit("s", 1, ("sec", "second", "seconds")), Unit("ms", 0.001), Unit("min", 60))
HOURS = Dimension("a number of hours", Unit("h", 1, ("hr", "hrs", "hour", "hours")))
YEARS = Dimension("a number of years", Unit("years", 1, ("year", "y", "yr", "yrs")))
SPEED = Dimension(
    "a speed",
    Unit("m/s", 1, ("m/sec",)),
    Unit("mm/s", 0.001, ("mm/sec",)),
    Unit("cm/s", 0.01),
    Unit("m/min", 1 / 60),
    Unit("mm/min", 0.001 / 60),
    Unit("km/h", 1 / 3.6),
    Unit("in/s", INCH / 1000, ("in/sec", "ips")),
    Unit("in/min", INCH / 60000, ("ipm",)),
    Unit("ft/s", FOOT / 1000, ("ft/sec", "fps")),
    Unit("ft/min", FOOT / 60000, ("fpm",)),
    inch="in/s",
)
ACCELERATION = Dimension(
    "an acceleration",
    Unit("m/s²", 1, ("m/sec²", "m/s/s")),
    Unit("mm/s²", 0.001),
    Unit("g", GRAVITY),
    Unit("in/s²", INCH / 1000, ("in/sec²",)),
    Unit("ft/s²", FOOT / 1000, ("ft/sec²",)),
    inch="in/s²",
)
ROTATION = Dimension("a speed of rotation", Unit("rpm", 1, ("1/min", "/min", "rev/min", "r/min", "min-1", "min⁻¹")))
RATE = Dimension("a rate", Unit("/min", 1, ("1/min", "cpm")), Unit("/h", 1 / 60), Unit("/s", 60, ("Hz",)))
ANGLE = Dimension(
    "an angle", Unit("°", 1, ("deg", "degree", "degrees")), Unit("rad", 180 / math.pi), Unit("arcmin", 1 / 60)
)
TEMPERATURE = Dimension(
    "a temperature",
    Unit("°C", 1, ("C", "degC", "℃")),
    Unit("°F", 5 / 9, ("F", "degF", "℉"), zero=32),
    Unit("K", zero=273.15),
    inch="°F",
)
TORQUE = Dimension(
    "a torque",
    Unit("N·m"),
    Unit("kN·m", 1000),
    Unit("N·cm", 0.01),
    Unit("N·mm", 0.001),
    Unit("lbf·in", POUND_FORCE * INCH / 1000, ("lb in", "in lb", "in lbf", "in lbs")),
    Unit("lbf·ft", POUND_FORCE * FOOT / 1000, ("lb ft", "ft lb", "ft lbf", "ft lbs")),
    inch="lbf·in",
)
MOMENT = Dimension("a moment", Unit("N·mm"))  # Inside the working only, where lever arms are in mm.
POWER = Dimension("a power", Unit("W"), Unit("kW", 1000))
PERCENT = Dimension("a percentage", Unit("%"))
DAYS = Dimension("a number of days", Unit("days", 1, ("day", "d")))
STRESS = Dimension(
    "a stress",
    Unit("N/mm²", 1, ("MPa",)),
    Unit("psi", POUND_FORCE / INCH**2),
    Unit("ksi", 1000 * POUND_FORCE / INCH**2),
    inch="ksi",
)
LINE_LOAD = Dimension("a load per length", Unit("N/mm"))  # This and the next: inside the working only.
SECOND_MOMENT = Dimension("a second moment of area", Unit("mm⁴"))
PER_LENGTH = Dimension("a factor per millimetre", Unit("1/mm", 1, ("/mm",)))
STIFFNESS = Dimension(
    "a stiffness", Unit("N/µm", 1, ("N/um",)), Unit("N/mm", 0.001), Unit("kgf/µm", GRAVITY, ("kgf/um",))
)
INERTIA = Dimension(
    "a moment of inertia",
    Unit("kg·m²"),
    Unit("kg·cm²", 1e-4),
    Unit("kg·mm²", 1e-6),
    Unit("g·cm²", 1e-7),
    Unit("lb·in²", POUND * (INCH / 1000) ** 2),
    Unit("oz·in²", POUND / 16 * (INCH / 1000) ** 2),
    inch="lb·in²",
)
AREA = Dimension("an area", Unit("mm²"), Unit("cm²", 100), Unit("in²", INCH**2), inch="in²")
PRESSURE_SPEED = Dimension(
    "a pressure times a speed",
    Unit("N/mm²·m/min", 1, ("MPa·m/min",)),
    Unit("N/mm²·m/s", 60, ("MPa·m/s",)),
    Unit("psi·ft/min", POUND_FORCE / INCH**2 * FOOT / 1000),
    inch="psi·ft/min",
)
ENERGY = Dimension("an energy", Unit("J"))
VOLTAGE = Dimension("a voltage", Unit("V", 1, ("volt", "volts")))
CURRENT = Dimension("a current", Unit("A", 1, ("amp",)))
FORCE_PER_WIDTH = Dimension(
    "a force per width", Unit("N/cm"), Unit("N/mm", 10), Unit("lbf/in", 10 * POUND_FORCE / INCH), inch="lbf/in"
)
HARDNESS = Dimension("a hardness", Unit("HRC", 1, ("Rc",)))

# Where two dimensions share a spelling, the earlier one is what a table's column or an error message means.
DIMENSIONS = (
    LENGTH,
    MASS,
    FORCE,
    TRAVEL,
    MASS_PER_LENGTH,
    TIME,
    HOURS,
    YEARS,
    SPEED,
    ACCELERATION,
    ROTATION,
    RATE,
    ANGLE,
    TEMPERATURE,
    TORQUE,
    POWER,
    PERCENT,
    STRESS,
    HARDNESS,
    PER_LENGTH,
    STIFFNESS,
    INERTIA,
    FORCE_PER_WIDTH,
    VOLTAGE,
    CURRENT,
    AREA,
    PRESSURE_SPEED,
)


def dimension_of(spelling: str) -> Dimension | None:
    return next((dimension for dimension in DIMENSIONS if dimension.find(spelling)), None)


@lru_cache(maxsize=64)
def table_unit(symbol: str) -> Unit:
    """The unit of a catalogue column. One that nothing converts, such as mm/m, stays as printed."""
    dimension = dimension_of(symbol)
    return (dimension and dimension.find(symbol)) or Unit(symbol)
