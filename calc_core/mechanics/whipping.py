"""A turning shaft's speed against its critical speed, and what cures a shaft that whips."""

import math
from collections.abc import Sequence

from calc_core.calculation.charts import Axis, Chart, Series
from calc_core.calculation.result import Result, Work, meets, quietly
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.shaft_bending import Beam
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import LENGTH, MASS, ROTATION

CALM = 0.75  # A shaft may whip from this share of its critical speed.
_CHART_POINTS = 48


def critical_speed(beam: Beam, work: Work = quietly) -> float:
    diameter = work(shafts.tube_diameter, d=beam.diameter, d_i=beam.bore) if beam.bore else beam.diameter
    return work(shafts.critical_speed, k=beam.supports.speed_factor, d=diameter, l=beam.span)


def runs_calm(rpm: float, critical: float) -> bool:
    return meets(rpm, "<", CALM * critical)


def check_whipping(beam: Beam, rpm: float, critical: float, result: Result, other_cures: Sequence[str] = ()) -> None:
    if runs_calm(rpm, critical):
        result.compare("critical_speed", "Critical speed", rpm, "<", critical, ROTATION)
        return
    plain = critical / beam.supports.speed_factor
    stiffer = next((each for each in SUPPORTS.values() if runs_calm(rpm, plain * each.speed_factor)), None)
    cures = [f"end supports “{stiffer.label.lower()}”"] if stiffer else []
    longest = math.floor(beam.span * math.sqrt(CALM * critical / rpm) - 1e-6)
    cures += [*other_cures, f"a span of at most {quantity(longest, LENGTH)}"]
    advice = f"It runs below {CALM:.0%} of the critical speed with {listed(cures, 'or')}.".replace("%", " %")
    result.outputs["cures"] = cures
    if result.compare("critical_speed", "Critical speed", rpm, "<", critical, ROTATION, advice=advice):
        result.warn(
            f"The shaft may whip from {quantity(CALM * critical, ROTATION)}, depending on its quality. {advice}"
        )


def loaded_critical_speed(beam: Beam, mass: float, critical: float, work: Work = quietly) -> float:
    stiff = {"k_P": beam.supports.stiffness[0], "E": shafts.MODULUS, "I": beam.section(quietly)[0], "l": beam.span}
    return work(shafts.loaded_critical_speed, n_crit=critical, n_m=work(shafts.mass_critical_speed, m=mass, **stiff))


def check_loaded_whipping(
    beam: Beam, mass: float, rpm: float, critical: float, result: Result, guessed_for: str = ""
) -> None:
    """A mass on the shaft lowers its critical speed. If the mass is a guess, the input that it stands for is named."""
    check = ("loaded_critical_speed", "Critical speed with the mass")
    result.outputs[check[0]] = lowered = loaded_critical_speed(beam, mass, critical, result.work)
    if guessed_for and not meets(rpm, "<", lowered):
        message = (
            f"If the load is the weight of {quantity(mass, MASS)} on the shaft, it whips at "
            f"{quantity(lowered, ROTATION)}. Enter the mass that rides on it, or 0."
        )
        result.incomplete(*check, message, guessed_for)
    elif result.compare(*check, rpm, "<", lowered, ROTATION, instead="shorten the span") and not runs_calm(
        rpm, lowered
    ):
        result.warn(f"With the mass on it, the shaft may whip from {quantity(CALM * lowered, ROTATION)}.")


def whipping_chart(beam: Beam, rpm: float, limit: float | None = None, of: str = "") -> Chart:
    """``limit`` is the highest speed of the part that ``of`` names."""
    critical = critical_speed(beam)
    reach = max(rpm, critical / 9)  # The curves of a shaft that hardly turns still come into view.
    plain, top = critical / beam.supports.speed_factor, 1.25 * max(2 * reach, limit or 0)
    longest = 1.3 * beam.span * max(1, math.sqrt(plain * SUPPORTS["fixed"].speed_factor / reach))

    def curve(at_span: float) -> list[tuple[float, float]]:
        shortest = beam.span * math.sqrt(at_span / top)
        spans = (shortest + (longest - shortest) * i / _CHART_POINTS for i in range(_CHART_POINTS + 1))
        return [(span, at_span * (beam.span / span) ** 2) for span in spans] if shortest < longest else []

    series = [Series(each.label, curve(plain * each.speed_factor)) for each in SUPPORTS.values()]
    series.append(Series("May whip, with your supports", curve(CALM * critical), guide=True))
    if limit:
        series.append(Series(f"Limit of the {of}", [(0, limit), (longest, limit)], guide=True))
    axes = Axis("Span", LENGTH), Axis("Shaft speed", ROTATION)
    return Chart("Critical speed against span", *axes, series, ("Your shaft", (beam.span, rpm)))
