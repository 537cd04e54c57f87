"""A motor's figures, published or entered, and what it gives at a speed."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from calc_core.calculation.fields import Choice, Quantity, Record, Rows
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, meets
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.curves import MAX_POINTS, Curve
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.units import ANGLE, INERTIA, LENGTH, NUMBER, ROTATION, TORQUE

_SERVO = "Of a servo."
FIGURES = (
    Quantity("inertia", "Rotor inertia", INERTIA, symbol="J_M", positive=True, help="For g·cm², type the unit."),
    Quantity("braked_inertia", "Rotor inertia with a brake", INERTIA, positive=True),
    Quantity("rated_torque", "Rated torque", TORQUE, symbol="T_N", positive=True, help=_SERVO),
    Quantity("peak_torque", "Peak torque", TORQUE, symbol="T_max", positive=True, help=_SERVO),
    Quantity("rated_speed", "Rated speed", ROTATION, symbol="n_N", positive=True, help=_SERVO),
    Quantity("speed_limit", "Highest speed", ROTATION, symbol="n_max", positive=True),
    Quantity("holding_torque", "Holding torque", TORQUE, symbol="T_H", positive=True, help="Of a stepper."),
    Quantity("step_angle", "Step angle", ANGLE, symbol="theta", positive=True, maximum=90, help="Of a stepper."),
    Quantity("max_inertia_ratio", "Highest inertia ratio", NUMBER, positive=True),
    Quantity("shaft_diameter", "Shaft diameter", LENGTH, positive=True),
    *TEMPERATURE_RATINGS,
)
RATINGS = Record("ratings", "Motor's figures", FIGURES, of="motor")
CURVE = Rows(
    "curve",
    "Torque-speed curve",
    (
        Quantity("speed", "Speed", ROTATION, of="motor"),
        Quantity("torque", "Torque", TORQUE, of="motor"),
        Quantity("continuous_torque", "Continuous", TORQUE, of="motor"),
    ),
    "point",
    of="motor",
    help="A stepper's pull-out torque, or a servo's peak and continuous torque, at your supply and current. "
    f"Give each at 2 to {MAX_POINTS} speeds.",
)
MOTOR_TYPE = Choice("motor_type", "Type of motor", {"servo": "Servo", "stepper": "Stepper"}, blank="From its figures")
ONLY_OF = {"servo": ("rated_torque", "peak_torque", "rated_speed"), "stepper": ("holding_torque", "step_angle")}
_ORDERED = (("rated_torque", "peak_torque"), ("rated_speed", "speed_limit"), ("inertia", "braked_inertia"))


class Available(NamedTuple):
    """The most that a motor can give at all speeds up to some speed."""

    torque: float  # Infinite if nothing is known.
    is_sure: bool  # If not, it may give less.


class Motor:
    """Raises ``InputError`` if what is entered contradicts itself."""

    def __init__(
        self, variant: Variant | None, entered: Inputs | None, points: Sequence[Inputs], kind: str, *, braked: bool
    ) -> None:
        points = filled(points)
        name, published = (variant.name, variant.figures()) if variant else ("", {})
        self.ratings = ratings = Ratings(name, published, FIGURES, entered, variant.part if variant else None)
        self.name, self.braked = name, braked
        self.kind = _kind(ratings, points, kind)
        self.is_stepper = self.kind == "stepper"
        self.speed_limit, self.rated_speed = ratings.number("speed_limit"), ratings.number("rated_speed")
        self.rated_torque = ratings.number("rated_torque")
        self.most_torque = ratings.number("holding_torque" if self.is_stepper else "peak_torque")
        # A rotor's inertia that is entered alone is taken as that of the motor as it is built.
        alone = "inertia" in ratings.entered and "braked_inertia" not in ratings.entered
        self.braked_inertia = ratings.number("braked_inertia") if braked and not alone else None
        self.inertia = self.braked_inertia or ratings.number("inertia")
        self.has_own_curve = bool(points)
        if points:
            self.curve, self.steady_curve = _entered(points, "torque"), _entered(points, "continuous_torque")
        else:
            keys = ("pull_out_curve" if self.is_stepper else "peak_curve", "continuous_curve")
            self.curve, self.steady_curve = (Curve.read(text) if (text := ratings.word(key)) else None for key in keys)
        marked = variant and not points and "curve-doubt" in variant.part.data.get("notes", ())
        self.doubt: str = variant.part.family.data["footnotes"]["curve-doubt"] if variant and marked else ""
        _refuse_contradictions(self, points)

    def peak_at(self, speed: float) -> Available:
        return self._available(self.most_torque, self.curve, speed)

    def steady_at(self, speed: float) -> Available:
        """Of a servo."""
        return self._available(self.rated_torque, self.steady_curve, speed)

    def _available(self, rating: float | None, curve: Curve | None, speed: float) -> Available:
        """A servo's rating holds up to its rated speed, a stepper's only at rest, and a curve between its ends."""
        is_sure = rating is not None and meets(speed, "≤", self.rated_speed or 0)
        if curve is None:
            return Available(rating or math.inf, is_sure)
        is_on_it = meets(speed, "≥", curve.start) and meets(speed, "≤", curve.end)
        least = curve.least_to(max(speed, curve.start) if is_on_it else speed)
        return Available(min(rating or math.inf, least), is_sure or is_on_it)


def filled(points: Sequence[Inputs]) -> list[Inputs]:
    """Without the rows that are left empty."""
    for point in points:
        for name in ("speed", "torque") if point.given else ():
            if name not in point.given:
                raise InputError(f"{point.path}.{name}", f"A point needs its {name}.")
    return [point for point in points if point.given]


def _kind(ratings: Ratings, points: Sequence[Inputs], stated: str) -> str:
    """With nothing but a curve it is taken for a stepper, which has the larger margin."""
    if known := ratings.word("motor_type"):
        if stated not in ("", known):
            raise InputError(
                MOTOR_TYPE.name, f"{ratings.name} is a {known}. Leave this empty, or choose another motor."
            )
        return known
    if stated:
        return stated
    if ratings.entered.keys() & ONLY_OF["servo"] or any("continuous_torque" in point.given for point in points):
        return "servo"
    return "stepper" if points or ratings.entered.keys() & ONLY_OF["stepper"] else "servo"


def _entered(points: Sequence[Inputs], name: str) -> Curve | None:
    """In any order."""
    given = sorted((point for point in points if name in point.given), key=lambda point: point.number("speed"))
    try:
        return Curve((point.number("speed"), point.number(name)) for point in given) if given else None
    except ValueError:
        noun = name.replace("_", " ")
        message = f"Give the {noun} at 2 to {MAX_POINTS} speeds, each of them once."
        raise InputError(points[0].path.partition("[")[0], message) from None


def _refuse_contradictions(motor: Motor, points: Sequence[Inputs]) -> None:
    ratings = motor.ratings

    def refuse(key: str, message: str) -> None:
        if key in ratings.entered:
            raise InputError(str(ratings.path(key)), message)

    for key in ONLY_OF["servo" if motor.is_stepper else "stepper"]:
        refuse(key, f"A {motor.kind} has no {ratings.fields[key].label.lower()}. Leave this empty.")
    for keys in _ORDERED:
        low, high = map(ratings.number, keys)
        if low and high and low > high and (keys[0] != "inertia" or "braked_inertia" in ratings.entered):
            lesser, greater = (ratings.fields[key].label.lower() for key in keys)
            for key in keys:
                refuse(key, f"The {lesser} cannot be above the {greater}.")
    for point in points:
        if (steady := point.maybe("continuous_torque")) is not None:
            if motor.is_stepper:
                raise InputError(f"{point.path}.continuous_torque", "A stepper has one curve. Leave this empty.")
            if steady > point.number("torque"):
                raise InputError(f"{point.path}.continuous_torque", "It cannot be above the peak torque beside it.")
