"""Stiffness, the grade and the positioning error."""

import math
from collections.abc import Sequence

from calc_core.calculation.calculator import Output
from calc_core.calculation.fields import Choice, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Work, meets, quietly
from calc_core.drives.screws import formulas
from calc_core.drives.screws.choice import Screw
from calc_core.drives.screws.codes import coded_grade
from calc_core.drives.screws.grades import Grade, grades_of
from calc_core.drives.screws.supports import Bearing
from calc_core.mechanics.accuracy import POSITION_ERROR, Error, check_accuracy
from calc_core.mechanics.formulas import screw_shafts
from calc_core.mechanics.screw_shaft import Shaft, shaft_stiffness
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import LENGTH, STIFFNESS, Dimension, Unit

USUAL_RISE = 5  # K. The top of what THK assumes.
GRADE = Choice(
    "grade", "Grade", {"C5": "C5 or T5", "C7": "C7 or T7", "C8": "C8", "C10": "C10 or T10"}, blank="Raceway chooses"
)
TEMPERATURE_RISE = Quantity(
    "temperature_rise",
    "Warming of the ball screw",
    Dimension("a rise in temperature", Unit("K", 1, ("°C", "C"))),
    symbol="T_r",
    default=USUAL_RISE,
    maximum=200,
    help="THK assumes 2 to 5 K.",
    assumed=f"a ball screw that warms by {USUAL_RISE} K",
)
FIELDS = (
    GRADE,
    TEMPERATURE_RISE,
    Quantity(
        "nut_distance",
        "Nut to fixed bearing",
        LENGTH,
        symbol="a",
        positive=True,
        help="Where the stroke comes nearest to it.",
        assumed="the nut where the shaft is softest",
    ),
)
OUTPUTS = (
    Output("grade", "Grade"),
    Output("lead_error", "Lead error", LENGTH, help="Over the stroke."),
    Output("thermal_growth", "Thermal growth", LENGTH, help="Over the stroke."),
    Output("shaft_stiffness", "Stiffness of the shaft", STIFFNESS, help="The least on the stroke."),
    Output("shaft_stretch", "Stretch of the shaft", LENGTH, help="There, under the steady thrust."),
    Output("near_stiffness", "Stiffness near the bearing", STIFFNESS, help="Of the shaft, if that place is entered."),
    Output("near_stretch", "Stretch near the bearing", LENGTH),
    Output("stiffness", "Axial stiffness", STIFFNESS, help="Of shaft, nut and bearing, without the housings."),
    POSITION_ERROR,
)


def best_grade(grades: Sequence[Grade], length: float, stroke: float, allowed: float) -> Grade:
    """The first that is made in this length with a lead error that is allowed, or else what comes nearest."""
    listed_ones = [each for each in grades if each.is_listed] or grades
    made = [each for each in listed_ones if length <= (each.longest or length)]
    if not made:
        return max(listed_ones, key=lambda each: each.longest or 0)
    fine = (each for each in made if meets(screw_shafts.lead_error.function(each.error or 0, stroke), "≤", allowed))
    return next(fine, None) or min(made, key=lambda each: each.error or 0)


def _named_grade(screw: Screw, grades: Sequence[Grade], inputs: Inputs) -> Grade | None:
    variant, name = screw.variant, inputs.word("grade")
    if variant and ("length" in variant.values or "grade" in variant.values.keys() - variant.added):
        if name not in ("", coded := coded_grade(variant.part, variant.values)):
            raise InputError("grade", f"The screw's code has grade {coded}." if coded else "Leave this empty.")
        name = coded
    if name and not grades[0].name:
        raise InputError("grade", "This screw has no table of grades. Enter its lead error under your own ratings.")
    if name and name not in (names := [each.name for each in grades]):
        raise InputError("grade", f"{screw.figures.name} comes in {listed(names)}.")
    return next((each for each in grades if name and each.name == name), None)


def nut_stiffness(screw: Screw, force: float, preload: float | None, work: Work = quietly) -> float | None:
    tabled, rating = screw.figures.number("stiffness"), screw.figures.number("dynamic_load")
    if not (tabled and rating and (preload or force)):
        return None
    return work(formulas.nut_stiffness, K=tabled, F=preload or force, k_n=0.1 if preload else 0.3, C_a=rating)


def _shaft_stiffness(shaft: Shaft, force: float, inputs: Inputs, result: Result) -> float:
    place, near = None, inputs.maybe("nut_distance")
    if near:
        far = near + inputs.number("stroke")
        if far >= shaft.span:
            message = f"With the stroke that makes {quantity(far, LENGTH)}, which must be less than the span."
            raise InputError("nut_distance", message)
        place = min(far, max(near, shaft.span / 2)) if shaft.ends == "fixed" else far
        result.outputs["near_stiffness"] = stiffest = shaft_stiffness(shaft, near, result.work)
        result.outputs["near_stretch"] = result.work(formulas.stretch, F=force, K=stiffest)
    result.outputs["shaft_stiffness"] = least = shaft_stiffness(shaft, place, result.work)
    return least


def _stretches(
    screw: Screw, shaft: Shaft | None, bearing: Bearing | None, force: float, inputs: Inputs, result: Result
) -> list[Error]:
    springs = {
        ("shaft", "ratings.root_diameter"): _shaft_stiffness(shaft, force, inputs, result) if shaft else None,
        ("nut", "ratings.stiffness"): nut_stiffness(screw, force, inputs.maybe("preload"), result.work),
        ("end bearing", "support_ratings.stiffness"): bearing.figures.number("stiffness") if bearing else None,
    }
    k_s, k_n, k_b = springs.values()
    if k_s and k_n and k_b:
        result.outputs["stiffness"] = result.work(formulas.axial_stiffness, K_s=k_s, K_n=k_n, K_b=k_b)
    errors = []
    for (name, field), spring in springs.items():
        title = f"Stretch of the {name}"
        size = result.work(formulas.stretch.named(title), F=force, K=spring) if spring else None if force else 0
        errors.append(Error(title, size, field))
    if errors[0].size is not None:
        result.outputs["shaft_stretch"] = errors[0].size
    return errors


def check_precision(
    screw: Screw,
    shaft: Shaft | None,
    bearing: Bearing | None,
    force: float,
    length: float,
    inputs: Inputs,
    result: Result,
) -> Grade:
    """``force`` is the steady thrust. Returns the grade, as it is named or else chosen."""
    result.heading("Stiffness and accuracy")
    figures, stroke, required = screw.figures, inputs.number("stroke"), inputs.maybe("accuracy")
    errors = _stretches(screw, shaft, bearing, force, inputs, result)
    heat = {"k_T": screw.method.expansion, "T_r": inputs.number("temperature_rise")}
    result.outputs["thermal_growth"] = growth = result.work(screw_shafts.thermal_growth, s=stroke, **heat)
    play = 0 if inputs.maybe("preload") else figures.number("axial_play")
    errors += [Error("Play", play, "ratings.axial_play"), Error("Thermal growth", growth)]

    grades = grades_of(figures.published)
    if not (grade := _named_grade(screw, grades, inputs)):
        grade = best_grade(grades, length, stroke, (required or math.inf) - sum(each.size or 0 for each in errors))
        result.assume(f"grade {grade.name}" if grade.name else "no particular grade", "grade")
    if grade.name:
        result.outputs["grade"] = grade.name
    if error := figures.number("lead_error") or grade.error:
        result.outputs["lead_error"] = error = result.work(screw_shafts.lead_error, e_300=error, s=stroke)
    advice = "Take a finer grade or a nut without play, or measure the position on the carriage."
    check_accuracy([Error("Lead error", error, "ratings.lead_error"), *errors], required, result, advice)
    return grade
