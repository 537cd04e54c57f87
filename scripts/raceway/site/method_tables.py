"""The handbook's tables of factors, made from the constants that the calculators use."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from calc_core.display import number, quantity
from calc_core.formulas import bushings, life, shafts
from calc_core.models import bushing_limits, roller_limits
from calc_core.models.bushing_factors import SHOCK
from calc_core.models.bushing_life import GENERAL_LOAD_SHARE
from calc_core.models.bushing_limits import LUBRICATION
from calc_core.models.nut_shaft import GENERAL_SLOPE
from calc_core.models.shaft_bending import RIGID_SLOPE
from calc_core.models.shaft_strength import CORE_YIELD, THICK, THICK_CORE_YIELD
from calc_core.models.shaft_supports import SUPPORTS
from calc_core.render.markup import Markup, join, symbol, tag
from calc_core.units import ACCELERATION, ANGLE, FOOT, GRAVITY, INCH, PERCENT, POUND_FORCE, SPEED, STRESS, TEMPERATURE
from raceway.site.page import Page

# Nook's fig. 13 as printed, in 10⁻⁹: the diameter in inches, then N for simple and for fixed ends.
NOOK_N = (
    (0.25, 3620, 905),
    (0.375, 715, 179),
    (0.5, 226, 56.6),
    (0.75, 44.7, 11.2),
    (1, 14.1, 3.54),
    (1.5, 2.79, 0.698),
    (2, 0.866, 0.022),
    (3, 0.168, 0.0432),
    (4, 0.052, 0.0136),
)


class Grid(NamedTuple):
    label: str
    headings: Sequence[str]
    rows: Sequence[Sequence[str]]


def _general_limits(_page: Page) -> Grid:
    limits = (
        ("Roller: speed", roller_limits.GENERAL_SPEED, SPEED),
        ("Roller: acceleration", roller_limits.GENERAL_ACCELERATION, ACCELERATION),
        ("Roller: cold", roller_limits.GENERAL_CLIMATE.cold, TEMPERATURE),
        ("Roller: heat", roller_limits.GENERAL_CLIMATE.heat, TEMPERATURE),
        ("Bushing: speed", bushing_limits.GENERAL_SPEED, SPEED),
        ("Bushing: acceleration", bushing_limits.GENERAL_ACCELERATION, ACCELERATION),
        ("Bushing: cold", bushing_limits.GENERAL_CLIMATE.cold, TEMPERATURE),
        ("Bushing: heat", bushing_limits.GENERAL_CLIMATE.heat, TEMPERATURE),
        ("Bushing: mean load over its rating", GENERAL_LOAD_SHARE, PERCENT),
        ("Rigid bushing: shaft slope", RIGID_SLOPE, ANGLE),
        ("Drive nut: shaft slope", GENERAL_SLOPE, ANGLE),
        ("Shaft: stress", CORE_YIELD, STRESS),
        (f"Shaft above {THICK}\u00a0mm: stress", THICK_CORE_YIELD, STRESS),
    )
    rows = [
        [join(title, ", ", tag("small", general.credit)), quantity(general.value, dimension)]
        for title, general, dimension in limits
    ]
    return Grid("General limits", ["What is limited, and its source", "Limit"], rows)


def _reliability(_page: Page) -> Grid:
    factors = life.RELIABILITY_FACTOR
    row = [symbol("a_1"), *map(number, factors.values())]
    return Grid("Reliability factors", ["Reliability", *(f"{level}\u00a0%" for level in factors)], [row])


def _hardness_factors(_page: Page) -> Grid:
    factors = bushings.HARDNESS_FACTOR
    row = [symbol("R_h"), *map(number, factors.values())]
    return Grid("Hardness factors", ["Hardness, HRC", *map(str, factors)], [row])


def _load_factors(_page: Page) -> Grid:
    def top(speed: float) -> str:
        if math.isinf(speed):
            return "any"
        return join(f"{number(speed, 3)} m/s ", tag("small", f"{number(speed * 60000 / FOOT)} ft/min"))

    rows = [
        [SHOCK.options[shock], top(speed), f"{number(acceleration / GRAVITY)} g", f"{number(low)} to {number(high)}"]
        for shock, (speed, acceleration, low, high) in bushings.LOAD_FACTORS.items()
    ]
    return Grid("Load factors", [SHOCK.label, "Speed up to", "Acceleration up to", symbol("f")], rows)


def _friction(_page: Page) -> Grid:
    tables = {"Static, any lubrication": bushings.STATIC_FRICTION} | {
        f"Rolling, {LUBRICATION.options[name].lower()}": table for name, table in bushings.ROLLING_FRICTION.items()
    }
    shares = list(bushings.STATIC_FRICTION)
    rows = [[name, *(f"{table[share]:.4f}" for share in shares)] for name, table in tables.items()]
    return Grid("Coefficients of friction", ["μ, by load over rating", *(f"{each}\u00a0%" for each in shares)], rows)


def _speed_factors(_page: Page) -> Grid:
    rows = [[supports.label, number(supports.speed_factor)] for supports in SUPPORTS.values()]
    return Grid("Factors on the critical speed", ["Ends", symbol("k")], rows)


def _beam_coefficients(_page: Page) -> Grid:
    rows = [[each.label, *map(number, (*each.stiffness, *each.steepest, *each.moment))] for each in SUPPORTS.values()]
    return Grid("Beam coefficients", ["Ends", *map(symbol, ("k_P", "k_w", "c_P", "c_w", "m_P", "m_w"))], rows)


def nook_n(inches: float, ends: str) -> float:
    """Nook's N in 10⁻⁹, from beam theory: the deflection in inches of a span of 1 in under 1 lbf."""
    inertia = shafts.second_moment(inches * INCH, 0)
    return 1e9 * shafts.load_deflection(POUND_FORCE, INCH, SUPPORTS[ends].stiffness[0], shafts.MODULUS, inertia) / INCH


def _nook_deflection(_page: Page) -> Grid:
    rows = [
        [number(size), number(simple), number(nook_n(size, "simple")), number(fixed), number(nook_n(size, "fixed"))]
        for size, simple, fixed in NOOK_N
    ]
    headings = ["Diameter, in", "Simple, printed", "Simple, Raceway", "Fixed, printed", "Fixed, Raceway"]
    return Grid("Nook's N beside beam theory", headings, rows)


def _rail_tolerances(page: Page) -> Grid:
    prefix = "length_tolerance_"
    steps = {
        fact["key"].removeprefix(prefix): f"±{number(fact['value'])}"
        for fact in page.catalogue.families["gu"].data["facts"]
        if fact["key"].startswith(prefix)
    }
    return Grid("Length tolerances", ["Length from, mm", *steps], [["Tolerance, mm", *steps.values()]])


_TABLES: dict[str, Callable[[Page], Grid]] = {
    "beam-coefficients": _beam_coefficients,
    "friction": _friction,
    "general-limits": _general_limits,
    "hardness-factors": _hardness_factors,
    "load-factors": _load_factors,
    "nook-deflection": _nook_deflection,
    "rail-tolerances": _rail_tolerances,
    "reliability": _reliability,
    "speed-factors": _speed_factors,
}


def method_table(page: Page, name: str) -> Markup:
    return page.render("grid.html", grid=_TABLES[name](page))
