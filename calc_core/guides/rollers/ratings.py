"""A roller's figures, the fields that take the user's own, and what they say under a radial load."""

import math
from functools import cached_property

from calc_core.calculation.fields import Choice, Field, Quantity
from calc_core.calculation.result import Result, Work
from calc_core.guides.rollers import formulas
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.equations import Formula
from calc_core.quantities.units import ACCELERATION, ANGLE, FORCE, LENGTH, NUMBER, ROTATION, SPEED

ROLLER_FIGURES: tuple[Field, ...] = (
    Quantity("dynamic_load", "Dynamic load", FORCE, symbol="C_w", positive=True, help="For a life of 100 km."),
    Quantity(
        "axial_dynamic_load",
        "Axial dynamic load",
        FORCE,
        symbol="C_wa",
        positive=True,
        help="Combined needle bearings only.",
    ),
    Quantity("radial_limit", "Radial limit load", FORCE, symbol="F_r", positive=True),
    Quantity("axial_limit", "Axial limit load", FORCE, symbol="F_a", positive=True),
    Quantity("x_factor", "Radial load factor", NUMBER, symbol="X", positive=True, maximum=100),
    Quantity("y_factor", "Axial load factor", NUMBER, symbol="Y", maximum=100),
    Quantity("contact_angle", "Contact angle", ANGLE, symbol="alpha", maximum=89, help="Half the groove angle."),
    Quantity("diameter", "Outside diameter", LENGTH, symbol="D_e", positive=True),
    Quantity("contact_offset", "Contact offset", LENGTH, symbol="l_h", positive=True, help="Rolbloc only."),
    Quantity("speed_limit", "Limiting speed of rotation", ROTATION, symbol="n_max", positive=True),
    Quantity("max_speed", "Highest speed", SPEED, positive=True, help="Above 4 m/s, as the maker approves it."),
    Quantity("max_acceleration", "Highest acceleration", ACCELERATION, positive=True),
    *TEMPERATURE_RATINGS,
    Choice("rolling_element", "Bearing", {"ball": "Ball", "roller": "Roller", "needle": "Combined needle (FRN)"}),
    Choice("profile", "Running surface", {"v": "V groove", "floating": "V groove, floating", "flat": "Flat"}),
)
# Those that only the method for followers reads, and the names of those above that it reads as well.
FOLLOWER_FIGURES: tuple[Field, ...] = (
    Quantity(
        "dynamic_load_revolutions",
        "Dynamic load for a million turns",
        FORCE,
        symbol="C",
        positive=True,
        help="This and those after it are for a cam follower or track roller, such as a CF.",
    ),
    Quantity("static_load", "Static load", FORCE, symbol="C_0", positive=True),
    Choice("fixing", "Held by", {"stud": "A stud", "bore": "An axle through its bore"}),
    Quantity("stud_limit", "Stud limit", FORCE, symbol="F_0", positive=True, help="The most that the stud may carry."),
    Quantity("track_load", "Track load", FORCE, symbol="T_0", positive=True, help="As tabled, for a track of 40 HRC."),
    Choice("ring", "Outer ring", {"cylindrical": "Cylindrical", "crowned": "Crowned"}),
    Quantity(
        "track_factor",
        "Factor for the track's hardness",
        NUMBER,
        symbol="f_H",
        positive=True,
        maximum=10,
        help="The maker's own. If empty, IKO's.",
    ),
    Quantity("friction", "Friction coefficient", NUMBER, symbol="mu", positive=True, maximum=0.1),
)
SHARED_FIGURES = frozenset(
    {"diameter", "speed_limit", "max_speed", "max_acceleration", "min_temperature", "max_temperature"}
    | {"rolling_element", "profile"}
)

_RATING_BASIS = 100  # km
_OIL_GAIN = {"oil": "oil_speed_gain", "oil-intermittent": "oil_speed_gain_intermittent"}


class Roller(Ratings):
    """As the Heavy-Line data sheet rates one. ``followers`` has the other method, and is loaded only for its parts."""

    is_follower = False
    life_keys: tuple[str, ...] = ("dynamic_load", "rolling_element")
    # Each completes "An overload factor of 2, ", and the last is a sentence without its end.
    usual_overload = "for varying load without shocks"
    hard_overload = "the least of the maker's 2 to 4 for high acceleration"
    hard_range = "For high acceleration the maker gives 2 to 4"

    @cached_property
    def profile(self) -> str:
        return self.word("profile")

    @cached_property
    def diameter(self) -> float | None:
        return self.number("diameter")

    def known(self, key: str) -> float:
        value = self.number(key)
        assert value is not None
        return value

    def radial_safety(self, load: float, work: Work) -> tuple[float, tuple[str, ...]]:
        """With the keys of any missing figures. It is then the most that the factor can be."""
        limit = self.number("radial_limit")
        if limit is None:
            return math.inf, ("radial_limit",)
        return work(formulas.radial_safety, F_r=limit, P_r=load), ()

    def life(self, load: float, overload: float, exponent: float, work: Work) -> float:
        """Nominal, in km. Its ``life_keys`` are known."""
        return work(formulas.nominal_life, C_w=self.known("dynamic_load"), P=load, f_w=overload, p=exponent)

    def warn_of_short_life(self, nominal: float, result: Result) -> None:
        if nominal < _RATING_BASIS:
            result.warn("The load is above the dynamic load rating, so the bearing lasts less than 100 km.")

    def rotation_limit(self, greased: float, lubrication: str, result: Result) -> float:
        return self._with_oil(greased, _OIL_GAIN.get(lubrication), formulas.oil_speed_limit, result)

    def _with_oil(self, greased: float, gain_key: str | None, formula: Formula[...], result: Result) -> float:
        if gain_key is None:
            return greased
        gain = self.number(gain_key) or 1
        if gain > 1 and "speed_limit" not in self.entered:
            return result.work(formula, k_oil=gain, n_grease=greased)
        result.note("No higher speed limit with oil is published for this roller, so none is used.")
        return greased
