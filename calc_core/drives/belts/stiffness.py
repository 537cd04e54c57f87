"""How far the belt gives, how the load swings on it, and the error of position that follows."""

from dataclasses import replace

from calc_core.calculation.fields import Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.drives.belts import formulas
from calc_core.drives.belts.belt import Belt
from calc_core.drives.belts.formulas import FREQUENCY
from calc_core.drives.belts.loop import Loop
from calc_core.mechanics.accuracy import Error, check_accuracy
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.display import quantity
from calc_core.quantities.units import LENGTH

PITCH_ERROR = Quantity(
    "belt_pitch_error",
    "Belt's pitch error in 1 m",
    LENGTH,
    symbol="e",
    maximum=100,
    help="From its maker. A required accuracy needs it.",
)
OWN_PITCH_ERROR = replace(PITCH_ERROR, of="belt")
SWINGS, SOFTEST, STIFF = 2, 5, 50  # In one ramp; and in Hz.


def calm_frequency(thrust: Thrust) -> float:
    """Below this the load rings after each start and stop: Raceway's own rule."""
    return min(max(SWINGS * (thrust.motion.hardest or 0) / thrust.speed, SOFTEST), STIFF)


def check_stiffness(belt: Belt, loop: Loop, thrust: Thrust, inputs: Inputs, result: Result) -> None:
    result.heading("Stiffness and accuracy")
    stretch, is_estimate = None, bool(belt.figures.missing("spring_rate"))
    if belt.spring_rate:
        if is_estimate:
            result.work(formulas.estimated_spring_rate, Y=belt.figures.number("deflection_constant") or 0)
            result.assume("a stiffness that is estimated from the tensioning constants", "ratings.spring_rate")
        stretch = _stretch(belt.spring_rate, loop, thrust, result)
    else:
        result.leave_unchecked("stretch and ringing, since the stiffness is not known", "ratings.spring_rate")

    required, entered = inputs.maybe("accuracy"), inputs.maybe(PITCH_ERROR.name)
    error = belt.figures.number("pitch_error") if entered is None else entered
    if error and entered is None:
        result.note(f"The pitch error of {belt.figures.name} is from {belt.figures.figures['pitch_error'].source}.")
    if error is not None:
        error = result.work(formulas.pitch_error, e=error, s=thrust.stroke)
    errors = (
        Error("Pitch error", error, PITCH_ERROR.name),
        Error("Stretch", None if is_estimate else stretch, "ratings.spring_rate"),  # An estimate proves nothing.
    )
    check_accuracy(errors, required, result, "A wider belt stretches less, and a linear scale removes both errors.")
    if required and entered is not None:
        result.rest_on(f"Entered: a pitch error of {quantity(entered, LENGTH)} in 1 m.", PITCH_ERROR.name)
    if required:
        result.leave_unchecked("the play and the give of the teeth in the pulley")


def _stretch(spring_rate: float, loop: Loop, thrust: Thrust, result: Result) -> float:
    """The carriage hangs on two strands. Together they are softest where it is furthest from the driving pulley."""
    near = result.work(formulas.near_strand, l=loop.span, s=thrust.stroke)
    k = result.work(formulas.stiffness, c_sp=spring_rate, L_1=near, L=loop.length)
    stretch = result.work(formulas.stretch, F=thrust.peak, k=k)
    result.outputs |= {"stiffness": k, "stretch": stretch}
    result.assume("a stroke midway between the pulleys")
    if thrust.mass:
        result.outputs["natural_frequency"] = frequency = result.work(formulas.natural_frequency, k=k, m=thrust.mass)
        if frequency < calm_frequency(thrust):
            swings, calm = (quantity(each, FREQUENCY, digits=3) for each in (frequency, calm_frequency(thrust)))
            advice = f"For these ramps Raceway advises {calm}: a wider belt, or a gentler start."
            result.warn(f"The load swings on the belt at {swings}, and will ring after each stop. {advice}")
    return stretch
