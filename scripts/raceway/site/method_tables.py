"""The handbook's tables of factors, made from the constants that the calculators use."""

from collections.abc import Callable

from calc_core.catalogue.parts import Catalogue
from calc_core.drawing.markup import Markup, join, symbol, tag
from calc_core.mechanics.formulas import life
from calc_core.mechanics.shaft_strength import CORE_YIELD, THICK, THICK_CORE_YIELD
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.publishing.handbook import Grid
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import STRESS
from raceway.kinds import HANDBOOKS
from raceway.site.page import Page


def _general_limits(_catalogue: Catalogue) -> Grid:
    limits = (
        *(limit for handbook in HANDBOOKS for limit in handbook.general_limits),
        ("Shaft: stress", CORE_YIELD, STRESS),
        (f"Shaft above {THICK}\u00a0mm: stress", THICK_CORE_YIELD, STRESS),
    )
    rows = [
        [join(title, ", ", tag("small", general.credit)), quantity(general.value, dimension)]
        for title, general, dimension in limits
    ]
    return Grid("General limits", ["What is limited, and its source", "Limit"], rows)


def _reliability(_catalogue: Catalogue) -> Grid:
    factors = life.RELIABILITY_FACTOR
    row = [symbol("a_1"), *map(number, factors.values())]
    return Grid("Reliability factors", ["Reliability", *(f"{level}\u00a0%" for level in factors)], [row])


def _speed_factors(_catalogue: Catalogue) -> Grid:
    rows = [[supports.label, number(supports.speed_factor)] for supports in SUPPORTS.values()]
    return Grid("Factors on the critical speed", ["Ends", symbol("k")], rows)


def _beam_coefficients(_catalogue: Catalogue) -> Grid:
    rows = [[each.label, *map(number, (*each.stiffness, *each.steepest, *each.moment))] for each in SUPPORTS.values()]
    return Grid("Beam coefficients", ["Ends", *map(symbol, ("k_P", "k_w", "c_P", "c_w", "m_P", "m_w"))], rows)


_TABLES: dict[str, Callable[[Catalogue], Grid]] = {
    "beam-coefficients": _beam_coefficients,
    "general-limits": _general_limits,
    "reliability": _reliability,
    "speed-factors": _speed_factors,
    **{name: table for handbook in HANDBOOKS for name, table in handbook.tables.items()},
}


def method_table(page: Page, name: str) -> Markup:
    return page.render("grid.html", grid=_TABLES[name](page.catalogue))
