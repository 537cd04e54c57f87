"""What any threaded shaft shares: its ends, buckling, whirl, tension, stiffness, inertia and room for the stroke.

The functions that take no ``Result`` are quick enough to screen a whole catalogue.
"""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.calculator import Output
from calc_core.calculation.charts import Axis, Chart, Series
from calc_core.calculation.fields import Choice, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Work, meets, quietly
from calc_core.mechanics.formulas import screw_shafts as formulas
from calc_core.quantities.display import quantity
from calc_core.quantities.equations import Formula
from calc_core.quantities.units import FORCE, INERTIA, LENGTH, ROTATION, Dimension

ENDS = Choice(
    "ends",
    "Ends",
    {  # From the weakest to the stiffest.
        "fixed-free": "One fixed, one free",
        "simple": "Both simple",
        "fixed-simple": "One fixed, one simple",
        "fixed": "Both fixed",
    },
    default="fixed-simple",
    help="A fixed end has a pair of bearings.",
    assumed="one fixed end and one simple",
)
SPAN = Quantity(
    "span", "Span", LENGTH, symbol="l", positive=True, machine_size=True, help="Between the bearings, or to a free end."
)
OVERALL = Quantity(
    "length", "Overall length", LENGTH, symbol="L", positive=True, machine_size=True, help="With its ends."
)
SCREW_SPEED = Output("screw_speed", "Screw speed", ROTATION, headline=True)
SHAFT_OUTPUTS = (
    Output("whirl_limit", "Permissible whirl speed", ROTATION, help="0.8 of the critical speed."),
    Output("buckling_limit", "Permissible buckling load", FORCE, help="Half of Euler's load."),
    Output("tension_limit", "Permissible tension", FORCE),
)
DRIVE_INERTIA = Output("drive_inertia", "Inertia of the screw", INERTIA)
BUCKLING, WHIRL, TENSION = ("buckling", "Buckling"), ("whirl", "Whirl"), ("tension", "Tension in the shaft")
_CHART_POINTS = 40
_LEAST_ENDS = 0.25  # Of their usual length, below which not even the bearings have room: Raceway's own.


class Coefficients(NamedTuple):
    """One maker's, by the ends, in the terms of ``formulas.screw_shafts``."""

    source: str
    buckling: Mapping[str, float]
    whirl: Mapping[str, float]
    tension: float = 116
    tension_source: str = ""  # If it is another's.


# THK gives no buckling coefficient for two simple ends. By Euler it is a quarter of that for two fixed ones.
THK = Coefficients(
    formulas.THK,
    {"fixed-free": 1.3, "simple": 5, "fixed-simple": 10, "fixed": 20},
    {"fixed-free": 3.4, "simple": 9.7, "fixed-simple": 15.1, "fixed": 21.9},
)


class Shaft(NamedTuple):
    root: float
    span: float
    ends: str
    maker: Coefficients = THK


def permissible_load(root: float, span: float, ends: str, maker: Coefficients = THK) -> float:
    """Against buckling."""
    return formulas.buckling_limit.function(maker.buckling[ends], root, span)


def permissible_speed(root: float, span: float, ends: str, maker: Coefficients = THK) -> float:
    return formulas.whirl_limit.function(maker.whirl[ends], root, span)


def permissible_tension(root: float, maker: Coefficients = THK) -> float:
    return formulas.tension_limit.function(maker.tension, root)


def shaft_stiffness(shaft: Shaft, place: float | None = None, work: Work = quietly) -> float:
    """With the nut at ``place`` from the bearing that takes the thrust, or else where the shaft is softest."""
    if shaft.ends == "fixed":
        return work(
            formulas.fixed_stiffness, d_r=shaft.root, E=formulas.MODULUS, l=shaft.span, a=place or shaft.span / 2
        )
    return work(formulas.stiffness, d_r=shaft.root, E=formulas.MODULUS, a=place or shaft.span)


def shaft_inertia(diameter: float, length: float, work: Work = quietly) -> float:
    return work(formulas.inertia, rho=formulas.DENSITY, L=length, d=diameter)


def read_lengths(inputs: Inputs, nut: float, journals: float, result: Result) -> tuple[float, float]:
    """Span and overall length, from ``SPAN`` and ``OVERALL``, with the check that the stroke and the nut have room.

    ``journals`` is what the ends add to the span if the length is blank. A blank span is all that the length leaves.
    """
    span, length, least = inputs.maybe("span"), inputs.maybe("length"), inputs.number("stroke") + nut
    if span and length and not meets(span, "≤", length):
        raise InputError("length", f"The overall length cannot be less than the span, {quantity(span, LENGTH)}.")
    if not (nut or span or length):  # The stroke alone would understate the span, and flatter whirl and buckling.
        message = "Enter the nut's length, or the span."
        result.incomplete("nut_length", "Length of the nut", message, "ratings.nut_length", "span")
    elif not nut:
        result.leave_unchecked("room for the nut", "ratings.nut_length")
    if span is None:
        span = min(length, max(least, length - journals)) if length else least
        if result.explained:
            why = "what the length leaves" if length else "the least for the stroke and the nut"
            result.assume(f"a span of {quantity(span, LENGTH)}, {why}", "span")
    if length is None:
        length = math.ceil(round(span + journals, 6))
        if result.explained:
            result.assume(f"an overall length of {quantity(length, LENGTH)}", "length")
    advice = "Lengthen the span, or shorten the stroke."
    result.compare("span", "Room for the stroke and the nut", span, "≥", least, LENGTH, advice=advice)
    if not meets(length - span, "≥", journals):
        advice = f"The bearings and the coupling usually need {quantity(journals, LENGTH)} beyond the span."
        if result.compare(
            "journals", "Room for the ends", length - span, "≥", _LEAST_ENDS * journals, LENGTH, advice=advice
        ):
            result.warn(f"{advice} Here they have {quantity(length - span, LENGTH)}.")
    return span, length


def check_overhang(shaft: Shaft, surplus: float, rpm: float, result: Result) -> None:
    """What the length has beyond the span and the journals turns freely outside a bearing."""
    if surplus > shaft.span / 10:
        rule = credited(formulas.whirl_limit, shaft.maker.source).named("Permissible speed of the free end")
        limit = result.work(rule, c=shaft.maker.whirl["fixed-free"], d_r=shaft.root, l=surplus)
        advice = (
            f"Some {quantity(surplus, LENGTH, digits=3)} of the screw stand out beyond the bearings. Cut it shorter."
        )
        result.compare("overhang", "Whirl of the free end", rpm, "≤", limit, ROTATION, advice=advice)


def check_shaft(
    shaft: Shaft,
    force: float,
    rpm: float,
    result: Result,
    speed_cap: tuple[str, float] | None = None,
    pretension: float = 0,
) -> None:
    """Buckling, tension and whirl under the peak thrust and speed. It writes ``SHAFT_OUTPUTS`` and both charts."""
    root, span, ends, maker = shaft
    load = result.work(credited(formulas.buckling_limit, maker.source), k=maker.buckling[ends], d_r=root, l=span)
    tension = result.work(
        credited(formulas.tension_limit, maker.tension_source or maker.source), k_t=maker.tension, d_r=root
    )
    speed = result.work(credited(formulas.whirl_limit, maker.source), c=maker.whirl[ends], d_r=root, l=span)
    result.outputs |= {"whirl_limit": speed, "buckling_limit": load, "tension_limit": tension}
    for check, value, limit, by_ends, dimension, instead in (
        (BUCKLING, force, load, maker.buckling, FORCE, "lower the load"),
        (WHIRL, rpm, speed, maker.whirl, ROTATION, "take a longer lead"),
    ):
        advice = _cures(shaft, value / limit, by_ends) if result.explained and value > limit else ""
        result.compare(*check, value, "≤", limit, dimension, advice=advice, instead=instead)
    result.compare(*TENSION, force + pretension, "≤", tension, FORCE, instead="lower the load")
    if result.explained:
        if maker is THK and ends == "simple":
            result.note("THK gives no buckling coefficient for two simple ends. Raceway takes Euler's: k = 5.")
        result.charts += [lambda: speed_chart(shaft, rpm, speed_cap), lambda: load_chart(shaft, force)]


@lru_cache(maxsize=128)
def credited(formula: Formula[...], source: str) -> Formula[...]:
    """The same formula, as another maker prints it."""
    return replace(formula, source=source)


def _cures(shaft: Shaft, excess: float, by_ends: Mapping[str, float]) -> str:
    stiffer = next((ends for ends in ENDS.options if by_ends[ends] >= excess * by_ends[shaft.ends]), None)
    span = f"a span of at most {quantity(math.floor(shaft.span / math.sqrt(excess)), LENGTH)}"
    return f"It holds with {span}" + (f", or with ends “{ENDS.options[stiffer].lower()}”." if stiffer else ".")


def speed_chart(shaft: Shaft, rpm: float, cap: tuple[str, float] | None = None) -> Chart:
    """``cap`` is a limit that does not depend on the span, with its label."""
    return _chart(shaft, "speed", ROTATION, permissible_speed, rpm, cap)


def load_chart(shaft: Shaft, force: float, cap: tuple[str, float] | None = None) -> Chart:
    cap = cap or ("Tension limit", permissible_tension(shaft.root, shaft.maker))
    return _chart(shaft, "load", FORCE, permissible_load, force, cap)


def _chart(
    shaft: Shaft,
    noun: str,
    dimension: Dimension,
    limit: Callable[[float, float, str, Coefficients], float],
    duty: float,
    cap: tuple[str, float] | None,
) -> Chart:
    """Each curve falls with the square of the span."""
    at_span = {ends: limit(shaft.root, shaft.span, ends, shaft.maker) for ends in ENDS.options}
    own = at_span[shaft.ends]
    top = 1.25 * max(1.5 * duty, min(cap[1], 3 * max(own, duty)) if cap else 1.5 * own)
    longest = 1.3 * shaft.span * max(1, math.sqrt(own / max(duty, top / 6)))

    def curve(value: float) -> list[tuple[float, float]]:
        shortest = shaft.span * math.sqrt(value / top)
        spans = (shortest * (longest / shortest) ** (i / _CHART_POINTS) for i in range(_CHART_POINTS + 1))
        return [(span, value * (shaft.span / span) ** 2) for span in spans] if shortest < longest else []

    series = [Series(label, curve(at_span[ends])) for ends, label in ENDS.options.items()]
    if cap and cap[1] <= top:
        series.append(Series(cap[0], [(0, cap[1]), (longest, cap[1])], guide=True))
    axes = Axis("Span", LENGTH), Axis(noun.capitalize(), dimension, logarithmic=0 < duty < top / 8)
    return Chart(f"Permissible {noun} against span", *axes, series, ("Your duty", (shaft.span, duty)))


def coupling_seat(journal: float) -> float:
    """The diameter to turn a driven end to: Raceway's own choice of a usual bore that a lock nut passes over."""
    usual = (3, 4, 5, 6, 8, 10, 12, 14, 16, 19, 22, 24, 28, 32, 38, 42, 48)
    return max((bore for bore in usual if bore <= 0.85 * journal), default=0.8 * journal)
