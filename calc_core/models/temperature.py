"""A part's limits of temperature."""

from calc_core.fields import Quantity
from calc_core.models.ratings import Ratings
from calc_core.result import InputError, Result, meets
from calc_core.units import TEMPERATURE

WORKING_TEMPERATURE = Quantity("temperature", "Temperature", TEMPERATURE, minimum=-273.15, maximum=2000)


def check_temperature(
    part: Ratings, steady: float | None, peak: float | None, result: Result, advice: str = "Ask the maker."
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
        if lowest is not None and meets(value, "<", lowest):
            result.compare(name, title, value, "≥", lowest, TEMPERATURE, advice="Ask the maker about colder use.")
        elif limit is None:
            part.ask_for(result, name, title, ["max_temperature"])
        elif lowest is None and meets(value, "<", 0):
            result.incomplete(name, title, "No lowest temperature is published. Ask the maker about use in frost.")
        else:
            result.compare(name, title, value, "≤", limit, TEMPERATURE, advice=advice)
