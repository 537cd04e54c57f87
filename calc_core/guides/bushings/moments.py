"""A moment on one bushing, or on two that touch."""

from collections.abc import Callable

from calc_core.calculation.result import Result, Trial
from calc_core.guides.bushings import formulas
from calc_core.mechanics.ratings import Ratings
from calc_core.quantities.equations import Formula


def factor_key(*, touching: bool) -> str:
    return "pair_moment_factor" if touching else "moment_factor"


def check_without_factor(bushing: Ratings, key: str, check: Callable[[Result], None], result: Result) -> None:
    """``check`` leaves the moment out. What fails even so fails, and nothing else of it is true."""
    bushing.ask_for(result, "moment", "Moment", [key])
    trial = Trial()
    check(trial)
    result.checks += [each for each in trial.checks if each.status == "fail"]


def mean_and_peak(formula: Formula[...], result: Result, **terms: tuple[float, float]) -> tuple[float, float]:
    """Each term has its figure for the mean and for the peak. The working shows the peak only where it differs."""
    usual, highest = ({name: pair[index] for name, pair in terms.items()} for index in (0, 1))
    mean = result.work(formula, **usual)
    return mean, mean if highest == usual else result.work(formula.named("Peak load, likewise", "P_max"), **highest)


def in_contact(mean: float, peak: float, result: Result) -> tuple[float, float]:
    """Two bushings that touch share their load unevenly, so each has less than its ratings."""
    factor = formulas.CONTACT_FACTOR
    return mean_and_peak(formulas.in_contact, result, P=(mean, peak), f_C=(factor, factor))
