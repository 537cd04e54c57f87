"""A part's limits of temperature."""

from typing import NamedTuple

from calc_core.calculation.fields import Quantity
from calc_core.calculation.result import InputError, Result, meets
from calc_core.mechanics.limits import Demand, General, check_demand, check_limit
from calc_core.mechanics.ratings import Ratings
from calc_core.quantities.units import TEMPERATURE

WORKING_TEMPERATURE = Quantity(
    "temperature", "Temperature", TEMPERATURE, minimum=-273.15, maximum=2000, unchecked="temperature"
)
TEMPERATURE_RATINGS = (
    Quantity("min_temperature", "Lowest temperature", TEMPERATURE, minimum=-273.15, maximum=1000),
    Quantity("max_temperature", "Highest temperature", TEMPERATURE, maximum=1000),
)


class Climate(NamedTuple):
    """The general limits of a kind of part."""

    cold: General
    heat: General


def check_temperature(
    part: Ratings,
    steady: float | None,
    peak: float | None,
    general: Climate,
    result: Result,
    advice: str = "Ask the maker.",
) -> None:
    if steady is not None and peak is not None and peak < steady:
        raise InputError("peak_temperature", "The peak cannot be below the working temperature.")
    highest, lowest = part.number("max_temperature"), part.number("min_temperature")
    brief = highest if "max_temperature" in part.entered else part.number("peak_temperature") or highest
    for name, title, value, limit in (
        ("temperature", "Temperature", steady, highest),
        ("peak_temperature", "Peak temperature", peak, brief),
    ):
        if value is None:
            continue
        if meets(value, "<", general.cold.value if lowest is None else lowest):
            cold = Demand(name, title, value, TEMPERATURE, "≥", "Ask the maker about colder use.")
            check_limit(cold, part, "min_temperature", general.cold, result)
        else:
            heat = Demand(name, title, value, TEMPERATURE, advice=advice)
            check_demand(heat, limit, general.heat, part.path("max_temperature"), result)
