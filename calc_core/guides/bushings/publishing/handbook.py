"""The bushings' tables and worked examples in the handbook."""

import math

from calc_core.catalogue.parts import Catalogue
from calc_core.drawing.markup import join, symbol, tag
from calc_core.guides.bushings import formulas, limits
from calc_core.guides.bushings.factors import SHOCK
from calc_core.guides.bushings.limits import LUBRICATION
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.limits import GENERAL_LOAD_SHARE
from calc_core.mechanics.shaft_bending import RIGID_SLOPE
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.publishing.handbook import Example, Grid, Handbook, Printed
from calc_core.quantities.display import number
from calc_core.quantities.units import (
    ACCELERATION,
    ANGLE,
    FOOT,
    GRAVITY,
    INCH,
    PERCENT,
    POUND_FORCE,
    SPEED,
    TEMPERATURE,
)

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


def _hardness_factors(_catalogue: Catalogue) -> Grid:
    factors = formulas.HARDNESS_FACTOR
    row = [symbol("R_h"), *map(number, factors.values())]
    return Grid("Hardness factors", ["Hardness, HRC", *map(str, factors)], [row])


def _load_factors(_catalogue: Catalogue) -> Grid:
    def top(speed: float) -> str:
        if math.isinf(speed):
            return "any"
        return join(f"{number(speed, 3)} m/s ", tag("small", f"{number(speed * 60000 / FOOT)} ft/min"))

    rows = [
        [SHOCK.options[shock], top(speed), f"{number(acceleration / GRAVITY)} g", f"{number(low)} to {number(high)}"]
        for shock, (speed, acceleration, low, high) in formulas.LOAD_FACTORS.items()
    ]
    return Grid("Load factors", [SHOCK.label, "Speed up to", "Acceleration up to", symbol("f")], rows)


def _friction(_catalogue: Catalogue) -> Grid:
    tables = {"Static, any lubrication": formulas.STATIC_FRICTION} | {
        f"Rolling, {LUBRICATION.options[name].lower()}": table for name, table in formulas.ROLLING_FRICTION.items()
    }
    shares = list(formulas.STATIC_FRICTION)
    rows = [[name, *(f"{table[share]:.4f}" for share in shares)] for name, table in tables.items()]
    return Grid("Coefficients of friction", ["μ, by load over rating", *(f"{each}\u00a0%" for each in shares)], rows)


def nook_n(inches: float, ends: str) -> float:
    """Nook's N in 10⁻⁹, from beam theory: the deflection in inches of a span of 1 in under 1 lbf."""
    inertia = shafts.second_moment(inches * INCH, 0)
    return 1e9 * shafts.load_deflection(POUND_FORCE, INCH, SUPPORTS[ends].stiffness[0], shafts.MODULUS, inertia) / INCH


def _nook_deflection(_catalogue: Catalogue) -> Grid:
    rows = [
        [number(size), number(simple), number(nook_n(size, "simple")), number(fixed), number(nook_n(size, "fixed"))]
        for size, simple, fixed in NOOK_N
    ]
    headings = ["Diameter, in", "Simple, printed", "Simple, Raceway", "Fixed, printed", "Fixed, Raceway"]
    return Grid("Nook's N beside beam theory", headings, rows)


def _fli(ends: str, deflection: float, **inputs: object) -> Example:
    return Example("shaft", {**inputs, "ends": ends}, (Printed("deflection", deflection, "mm"),))


HANDBOOK = Handbook(
    tables={
        "friction": _friction,
        "hardness-factors": _hardness_factors,
        "load-factors": _load_factors,
        "nook-deflection": _nook_deflection,
    },
    general_limits=(
        ("Bushing: speed", limits.GENERAL_SPEED, SPEED),
        ("Bushing: acceleration", limits.GENERAL_ACCELERATION, ACCELERATION),
        ("Bushing: cold", limits.GENERAL_CLIMATE.cold, TEMPERATURE),
        ("Bushing: heat", limits.GENERAL_CLIMATE.heat, TEMPERATURE),
        ("Bushing: mean load over its rating", GENERAL_LOAD_SHARE, PERCENT),
        ("Rigid bushing: shaft slope", RIGID_SLOPE, ANGLE),
    ),
    examples={
        "nook-1": Example(
            "bushing",
            {"load": "50 lbf", "travel": "189e6 in", "hardness": 55, "load_factor": 1},
            (Printed("life_factor", 0.22), Printed("hardness_factor", 0.7), Printed("required_rating", 325, "lbf")),
        ),
        **{
            f"fli-1-{ends}": _fli(ends, sag, diameter=30, span=500, load="100 kgf", self_weight=False)
            for ends, sag in (("simple", 0.31), ("fixed", 0.08))
        },
        **{
            f"fli-2-{ends}": _fli(ends, sag, diameter=60, bore=32, span=2000)
            for ends, sag in (("simple", 0.27), ("fixed", 0.05))
        },
        "nook-2": Example(
            "slide",
            {
                "mounting": "vertical",
                "wheelbase": "7 in",
                "track": 150,
                "masses": [{"mass": "200 lb", "z": "5.1870 in"}],
                "required_life": "10e6 in",
                "load_factor": 1,
                "open_bushings": True,
            },
            (Printed("bearing_load", 74, "lbf"),),
        ),
    },
)
