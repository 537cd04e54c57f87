"""The drag that a guide puts on its drive, and the life of a drive of several pieces."""

from calc_core.quantities.equations import formula
from calc_core.quantities.units import FORCE, HOURS, YEARS


@formula("Rolling friction", "F_R = mu * P_all", FORCE)
def rolling_friction(mu: float, P_all: float) -> float:
    return mu * P_all


@formula("Allowance for seals of unpublished drag", "F_A = n * k * D", FORCE)
def seal_allowance(n: float, k: float, D: float) -> float:
    return n * k * D


@formula("Drag on the drive", "f = F_R + F_S + F_A + F_o", FORCE)
def total_drag(F_R: float, F_S: float, F_A: float, F_o: float) -> float:
    return F_R + F_S + F_A + F_o


@formula("Its life in hours", "L_h = T * L_min / L", HOURS)
def shorter_hours(T: float, L_min: float, L: float) -> float:
    """The drive's main part lasts for the time T and the travel L."""
    return T * L_min / L


@formula("Its life in years", "L_y = T * L_min / L", YEARS)
def shorter_years(T: float, L_min: float, L: float) -> float:
    return T * L_min / L
