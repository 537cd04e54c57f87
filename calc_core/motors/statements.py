"""What a motor's result says in words: what it rests on, and what has to be found for it."""

import math
from collections.abc import Iterator, Mapping

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, Result, Table
from calc_core.mechanics.thrust import Thrust
from calc_core.motors import formulas
from calc_core.motors.fittings import BRAKE
from calc_core.motors.motor import ONLY_OF, Motor
from calc_core.motors.train import Torques, Train, is_geared
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import CURRENT, ENERGY, LENGTH, ROTATION, TORQUE, VOLTAGE, Dimension


def show_motor(motor: Motor, result: Result) -> None:
    """Its figures and curves, each with its source."""
    ratings = motor.ratings
    other = ONLY_OF["servo" if motor.is_stepper else "stepper"]
    ratings.show(result, (*other, *(() if motor.braked_inertia else ["braked_inertia"])))
    if not motor.name:
        result.assume("no limits but those entered", *(f"ratings.{key}" for key in ratings.missing(*ratings.fields)))
    if motor.braked and not motor.braked_inertia:
        result.assume("a brake that adds nothing to the rotor's inertia", "ratings.braked_inertia")
    curves = {"pull_out_curve": motor.curve} if motor.is_stepper else {"peak_curve": motor.curve}
    for key, curve in (curves | {"continuous_curve": motor.steady_curve}).items():
        if curve:
            title = key.replace("_", " ").replace("pull out", "pull-out").capitalize()
            figure = None if motor.has_own_curve else ratings.figures[key]
            columns = Column("Speed", ROTATION), Column("Torque", TORQUE)
            result.working.append(Table(f"{title}: {figure.source if figure else 'entered'}", columns, curve.points))
            if figure and figure.supplied:
                result.note(f"Supplied by {figure.source}, for {motor.name}: {title.lower()}.")
    if motor.has_own_curve:
        result.rest_on(f"Entered{motor.name and ' for ' + motor.name}: the torque-speed curve.", "curve")
    elif motor.curve:
        supply = _supply(motor) or "ask its supplier what that was"
        result.assume(f"The supply at which the motor's curve was measured: {supply}.", "curve")
    if motor.doubt:
        result.warn(f"{motor.name}: {motor.doubt}")
    if motor.curve and motor.curve.start > (motor.rated_speed or 0):
        first = quantity(motor.curve.start, ROTATION)
        result.leave_unchecked(f"the torque in passing through the speeds below {first}, where the curve starts")
    if motor.is_stepper:
        result.leave_unchecked("resonance, and the motor's heat at its full current")


def _supply(motor: Motor) -> str:
    """That with which its published curve was measured."""
    ratings = motor.ratings
    volts, amperes = ratings.number("curve_supply"), ratings.number("curve_current")
    words = (
        volts and quantity(volts, VOLTAGE) + ("" if motor.is_stepper else " AC"),
        amperes and " ".join(filter(None, (quantity(amperes, CURRENT), ratings.word("current_basis"), "a phase"))),
        ratings.word("curve_stepping"),
    )
    return ", ".join(word for word in words if word)


def state_train(inputs: Inputs, train: Train, result: Result) -> None:
    geared = is_geared(inputs, train.ratio)
    if blank := [name for name in ("coupling", "gearbox")[: 1 + geared] if "inertia" not in inputs.record(name).given]:
        result.assume(f"no inertia in the {' or '.join(blank)}", *(f"{name}.inertia" for name in blank))
    if geared and inputs.maybe("gearbox_efficiency") is None:
        result.assume("no losses in the gearbox beyond the efficiency entered", "gearbox_efficiency")
    result.note("In a jam the motor gives its full torque. Limit that in the control, or rate the drive for it.")


def note_energy(motor: Motor, torques: Torques, thrust: Thrust, result: Result) -> None:
    result.heading("Braking energy")
    stop = result.work(formulas.stopping_energy, J_M=motor.inertia or 0, J_L=torques.load_inertia, n=torques.speed)
    words = f"Each stop feeds back up to {quantity(stop, ENERGY, digits=2)}"
    if thrust.holding:
        descent = result.work(formulas.descent_energy, F_h=thrust.holding, s=thrust.stroke)
        words += f", and each descent {quantity(descent, ENERGY, digits=2)} more"
    result.note(f"{words}. Check that the {_feed(motor)} can take that, or fit a braking resistor.")


def _feed(motor: Motor) -> str:
    return "stepper driver" if motor.is_stepper else "servo amplifier"


def _rounded(value: float, dimension: Dimension) -> str:
    """Up, to two digits."""
    step = 10.0 ** (math.floor(math.log10(value or 1)) - 1)
    return quantity(math.ceil(round(value / step, 6)) * step, dimension)


def _shaft(whose: str, diameter: float | None) -> str:
    return f"{whose} {quantity(diameter, LENGTH)} shaft" if diameter else f"{whose} shaft"


def to_source(motor: Motor, train: Train, needs: Mapping[str, float], journal: float | None) -> Iterator[str]:
    """``needs`` is what ``check_fittings`` returns."""

    def least(path: str) -> str:
        return _rounded(needs[path], ROTATION if path.endswith("speed") else TORQUE)

    which = motor.name or "the motor"
    if BRAKE.name in needs:
        how = f"as an option of {which}" if motor.braked_inertia else f"on the shaft of {which}"
        yield f"Holding brake, {how}: it closes without power, and holds at least {least(BRAKE.name)}"
    shaft = motor.ratings.number("shaft_diameter")
    first = _shaft("the motor's", shaft)
    if "gearbox.peak_torque" in needs:
        words = (
            f"Gearbox {number(train.ratio)}:1 for {which}: at least {least('gearbox.peak_torque')} peak and "
            f"{least('gearbox.rated_torque')} continuous at its output, {least('gearbox.max_speed')} at its input"
        )
        if train.gearbox_efficiency < 1:
            words += f", an efficiency of {number(100 * train.gearbox_efficiency)}\u00a0% or more"
        if "gearbox.backlash" in needs:
            minutes = 60 * needs["gearbox.backlash"]
            step = 10.0 ** (math.floor(math.log10(minutes)) - 1)
            words += f", a backlash of at most {number(math.floor(round(minutes / step, 6)) * step)}\u00a0arcmin"
        yield words
        first = "the gearbox's output"
    second = _shaft("the drive's", journal)
    figures = f"at least {least('coupling.rated_torque')} and {least('coupling.max_speed')}"
    yield f"Coupling without backlash: {figures}, bored for {first} and {second}"
    supply = "the supply of the entered curve" if motor.has_own_curve else _supply(motor)
    if not supply and (amperes := motor.ratings.number("rated_current")):
        supply = f"{quantity(amperes, CURRENT)} a phase"
    yield f"{_feed(motor).capitalize()} and cables for {which}{supply and ': ' + supply}"
