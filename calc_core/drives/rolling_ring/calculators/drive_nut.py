"""``drive-nut``: thrust, speed, torque and ring life of a rolling-ring nut on a plain shaft."""

from dataclasses import replace
from functools import partial

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Group, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import review
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.rolling_ring import formulas
from calc_core.drives.rolling_ring.shaft import CARRIED_MASS, SHAFT_LIMITS, check_shaft
from calc_core.mechanics import accuracy
from calc_core.mechanics.cycle import MOTION_OUTPUTS
from calc_core.mechanics.formulas import life
from calc_core.mechanics.formulas.shafts import RINO
from calc_core.mechanics.limits import General
from calc_core.mechanics.motion import CYCLE_RATE, STROKE, Motion, complete
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.safety import LARGER_SIZE
from calc_core.mechanics.service_life import NO_REQUIRED_LIFE
from calc_core.mechanics.shaft_bending import Beam
from calc_core.mechanics.shaft_supports import ENDS, SPAN
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS, WORKING_TEMPERATURE, Climate, check_temperature
from calc_core.mechanics.whipping import critical_speed, runs_calm
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import (
    ANGLE,
    FORCE,
    GRAVITY,
    HOURS,
    LENGTH,
    MASS,
    NUMBER,
    POWER,
    ROTATION,
    SPEED,
    STRESS,
    TIME,
    TORQUE,
    TRAVEL,
)

UNPUBLISHED = (
    Quantity("rated_thrust", "Rated thrust", FORCE, symbol="F_RS", positive=True, of="nut", help="Of one nut."),
    Quantity(
        "idling_torque", "Idling torque", TORQUE, symbol="M_o", of="nut", help="Of one nut. For N·cm, type the unit."
    ),
)
_LIMITS = (*SHAFT_LIMITS, *(replace(each, of="nut") for each in TEMPERATURE_RATINGS))
_FIGURES = (
    Quantity("shaft_diameter", "Shaft diameter", LENGTH, symbol="d"),
    *UNPUBLISHED,
    Quantity("speed_limit", "Highest shaft speed", ROTATION, symbol="n_max"),
    SHAFT_LIMITS[0],
    *TEMPERATURE_RATINGS,
    Quantity("ring_rating", "Dynamic load of the rings", FORCE, symbol="C"),
    Quantity("ring_load_factor", "Ring load over thrust", NUMBER, symbol="k_R"),
)
_WHERE = "the maker's technical data table for this size"
GENERAL_CLIMATE = Climate(*(General(limit, f"from {RINO}") for limit in (-10, 70)))
_HANDS = {"right": "R", "left": "L"}


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    variant = _with_pitch_and_hand(inputs, result)
    nut = Ratings(variant.designation, variant.figures(), _FIGURES, inputs, variant.part)
    count, pitch = inputs.number("nuts"), float(variant.values["pitch"])
    result.subject = nut.name if count == 1 else f"{count:g} × {nut.name}"
    result.outputs["pitch"] = pitch
    nut.show(result)

    ramp = inputs.number("speed") / inputs.number("acceleration_time")
    stated = Motion(inputs.maybe("stroke"), inputs.number("speed"), ramp, None, inputs.maybe("cycles_per_minute"))
    speed = complete(stated, result).speed
    assert speed
    if stated.stroke is None:
        result.assume("a stroke that is long enough for the full speed, and that fits the span", "stroke")
    if stated.rate is None:
        result.leave_unchecked("whether it makes a cycle rate", "cycles_per_minute")
    _advise(inputs, result)
    thrust = _check_thrust(nut, inputs, result)
    result.heading("Shaft speed")
    result.outputs["rpm"] = rpm = result.work(formulas.shaft_speed, v=speed, h=pitch)
    if limit := nut.number("speed_limit"):
        result.compare("rpm", "Shaft speed", rpm, "≤", limit, ROTATION, advice="Use a larger pitch or a lower speed.")
    else:
        result.incomplete("rpm", "Shaft speed", f"The highest shaft speed of {nut.name} is not published.")
    push = max(result.outputs["required_thrust"], result.outputs.get("available_thrust", 0))  # As when it jams.
    check_shaft(nut, rpm, push, partial(_calmer_nut, variant, speed), inputs, result)
    _drive(nut, thrust, pitch, rpm, count, result)
    _ring_life(nut, thrust, speed, rpm, inputs, result)
    check_temperature(nut, inputs.maybe("temperature"), None, GENERAL_CLIMATE, result)


def _with_pitch_and_hand(inputs: Inputs, result: Result) -> Variant:
    """The inputs and a full order code may each give them, but must agree."""
    variant = inputs.part("nut")
    assert variant
    pitch = inputs.maybe("pitch")
    wanted = {"pitch": pitch and f"{round(pitch, 3):g}", "hand": _HANDS.get(inputs.word("hand"))}
    values = dict(variant.values)
    for name, text in wanted.items():
        if text and name not in variant.added and text != values[name]:
            raise InputError(
                name, f"The nut's code has the {name} {values[name]}. Leave this empty, or change the code."
            )
        values[name] = text or values[name]
    if pitch is None and "pitch" in variant.added:
        result.assume("the standard pitch", "pitch")
    code = review(grammar_of(variant.part), values)
    if code.faults:
        raise InputError("pitch", code.faults[0].message)
    variant = Variant(variant.part, code.values)
    result.outputs["nut_code"] = code.text
    for choice in variant.choices():
        if "note" in choice:
            result.note(choice["note"])
    return variant


def _check_thrust(nut: Ratings, inputs: Inputs, result: Result) -> float | None:
    """Returns the thrust that each nut is set to, if that is known."""
    result.heading("Thrust")
    load = {"m": inputs.number("mass"), "g": GRAVITY, "theta": abs(inputs.number("incline"))}
    mu = inputs.number("friction")
    friction = result.work(formulas.carriage_friction, mu=mu, **load) if mu else 0
    motion = {"v": inputs.number("speed"), "t": inputs.number("acceleration_time")}
    formula = replace(formulas.required_thrust, extension=load["theta"] not in (0, 90))
    required = result.work(formula, **load, **motion, F_R=friction, F_Z=inputs.number("extra_force"))
    result.outputs["required_thrust"] = required
    if not required:
        result.incomplete("loads", "Loads", "No mass and no force is entered. Enter what it moves.", "mass")

    rated, reduced, count = nut.number("rated_thrust"), inputs.maybe("set_thrust"), inputs.number("nuts")
    if rated and reduced and meets(reduced, ">", rated):
        raise InputError("set_thrust", f"A nut cannot be set above its rated thrust, {quantity(rated, FORCE)}.")
    rating, factor = nut.number("ring_rating"), nut.number("ring_load_factor")
    if "rated_thrust" in nut.entered and rated and rating and factor and rated * factor >= rating:
        most = f"the rings of {nut.name} are at their rating with {quantity(rating / factor, FORCE)}"
        raise InputError("rated_thrust", f"This cannot be the thrust of this size: {most}.")
    thrust = reduced or rated
    if thrust:
        total = thrust if count == 1 else result.work(formulas.coupled_thrust, z=count, F_RS=thrust)
        result.outputs["available_thrust"] = total
        advice, instead = f"{number(required // thrust + 1)} such nuts, coupled, would be enough.", "start more gently"
        if reduced:
            advice, instead = f"{advice} Or set a higher thrust, or {instead}.", ""
        result.compare("thrust", "Thrust", required, "<", total, FORCE, advice=advice, instead=instead)
    if not rated:
        nut.ask_for(result, "rated_thrust", "Rated thrust", ["rated_thrust"], _WHERE)
    if reduced and reduced != rated:
        result.note(f"State the reduced thrust of {quantity(reduced, FORCE)} on the order.")
    return thrust


def _calmer_nut(variant: Variant, speed: float, beam: Beam) -> list[str]:
    """The smallest nut, from this one up, whose shaft does not whip at its standard pitch."""
    grammar = grammar_of(variant.part)
    for part in grammar.family.parts:
        values = grammar.usual_values(part) | {"hand": variant.values["hand"]}
        diameter, limit = (part.figures[key].value for key in ("shaft_diameter", "speed_limit"))
        if isinstance(diameter, float) and isinstance(limit, float) and diameter >= beam.diameter:
            rpm = formulas.shaft_speed(speed, float(values["pitch"]))
            if meets(rpm, "≤", limit) and runs_calm(rpm, critical_speed(replace(beam, diameter=diameter))):
                return [f"the nut {grammar.write(values)}"]
    return []


def _drive(nut: Ratings, thrust: float | None, pitch: float, rpm: float, count: float, result: Result) -> None:
    idling = nut.number("idling_torque")
    if idling is None:
        nut.ask_for(result, "torque", "Drive torque", ["idling_torque"], _WHERE)
    elif thrust:
        result.heading("Drive")
        result.outputs["torque"] = torque = result.work(
            formulas.drive_torque, z=count, F_RS=thrust, h=pitch, M_o=idling
        )
        result.outputs["power"] = result.work(formulas.drive_power, M_d=torque, n=rpm)


def _ring_life(nut: Ratings, thrust: float | None, speed: float, rpm: float, inputs: Inputs, result: Result) -> None:
    rating, factor = nut.number("ring_rating"), nut.number("ring_load_factor")
    required = inputs.maybe("required_hours")
    if not (thrust and rating and factor):
        if required:
            result.incomplete(
                "life_hours", "Ring life", "It needs the nut's thrust and its ring rating.", "rated_thrust"
            )
        return
    result.heading("Ring life")
    load = result.work(formulas.ring_load, k_R=factor, F_RS=thrust)
    result.outputs["life_hours"] = hours = result.work(formulas.ring_life, C=rating, P_R=load, n=rpm)
    result.outputs["life"] = result.work(life.running_travel.named("Travel in that time", "L"), v=speed, L_h=hours)
    if required:
        advice = "The rings wear by the thrust that the nut is set to, not by the load: order it set lower."
        result.compare("life_hours", "Ring life", hours, "≥", required, HOURS, advice=advice)
    else:
        result.leave_unchecked(NO_REQUIRED_LIFE, "required_hours")


def _advise(inputs: Inputs, result: Result) -> None:
    if inputs.number("incline"):
        result.danger(
            "The load can fall: it drives the shaft backwards. Use a motor with a brake that acts directly. Where a "
            "fall would endanger people or the machine, keep thrust in reserve with a second nut. Secure the load "
            "before anyone works a free-movement lever: it releases the nut, with danger of injury."
        )
    drift = "The pitch may differ by 2 % between the two directions, so positioning needs sensors."
    if inputs.maybe("accuracy"):
        result.failed(*accuracy.CHECK, f"{drift} Without them the error grows with each cycle.", "accuracy")
    else:
        result.note(drift)


DRIVE_NUT = Calculator(
    name="drive-nut",
    title="Drive nut",
    summary="Thrust, shaft speed, torque and ring life of a rolling-ring drive nut.",
    groups=(
        Group(
            "",
            (
                PartName("nut", "Nut", "drive-nut", required=True),
                Quantity("mass", "Moving mass", MASS, symbol="m", required=True, help="With the nut itself."),
                Quantity("speed", "Speed", SPEED, symbol="v", required=True, positive=True, maximum=1000),
                Quantity(
                    "acceleration_time",
                    "Time to accelerate",
                    TIME,
                    symbol="t",
                    required=True,
                    positive=True,
                    help="Or to brake, if that is shorter.",
                ),
                Quantity(
                    "incline",
                    "Incline",
                    ANGLE,
                    symbol="theta",
                    default=0,
                    minimum=-90,
                    maximum=90,
                    help="90 is vertical.",
                    assumed="level travel",
                ),
                Quantity("pitch", "Pitch", LENGTH, symbol="h", positive=True, help="If empty, the standard 0.5 × d."),
                replace(SPAN, help="Between the shaft's bearings."),
                ENDS,
            ),
        ),
        Group(
            "From the maker's data table", UNPUBLISHED, help="Enter those that the datasheet shows as not published."
        ),
        Group(
            "More forces, and coupled nuts",
            (
                Quantity(
                    "friction",
                    "Friction coefficient",
                    NUMBER,
                    symbol="mu",
                    default=0,
                    maximum=10,
                    help="Of the carriage's own guide.",
                    assumed="no friction in the guide",
                ),
                Quantity(
                    "extra_force",
                    "Extra force",
                    FORCE,
                    symbol="F_Z",
                    default=0,
                    help="Against the travel.",
                    assumed="no extra force",
                ),
                CARRIED_MASS,
                Quantity(
                    "nuts",
                    "Nuts coupled",
                    NUMBER,
                    symbol="z",
                    default=1,
                    minimum=1,
                    maximum=20,
                    whole=True,
                    assumed="one nut",
                ),
                Quantity(
                    "set_thrust",
                    "Reduced thrust",
                    FORCE,
                    positive=True,
                    help="Of one nut, for a longer life.",
                    assumed="the full thrust",
                ),
            ),
            folded=True,
        ),
        Group("Stroke and cycle rate", (STROKE, CYCLE_RATE), folded=True),
        Group(
            "Life, hand, temperature and accuracy",
            (
                Quantity("required_hours", "Required life", HOURS, positive=True, help="Running at this speed."),
                Choice("hand", "Hand", {"right": "Right-hand", "left": "Left-hand"}, blank="Standard (right-hand)"),
                WORKING_TEMPERATURE,
                replace(accuracy.ACCURACY, help="A nut that drives by friction cannot hold one.", unchecked=""),
            ),
            folded=True,
        ),
        Group("The maker's own limits", _LIMITS, folded=True, help="In place of a general limit, or a published one."),
    ),
    outputs=(
        Output("required_thrust", "Required thrust", FORCE, headline=True),
        Output("rpm", "Shaft speed", ROTATION, headline=True),
        Output("available_thrust", "Thrust available", FORCE, help="Of all the nuts, as they are set."),
        Output("critical_speed", "Critical speed", ROTATION),
        Output("life_hours", "Ring life", HOURS),
        Output("life", "Ring life in travel", TRAVEL),
        Output("torque", "Drive torque", TORQUE),
        Output("power", "Drive power", POWER),
        Output("sag", "Shaft sag", LENGTH),
        Output("slope", "Shaft slope", ANGLE),
        Output("stress", "Bending stress", STRESS),
        Output("buckling_limit", "Buckling limit", FORCE, help="Half of Euler's load."),
        Output("loaded_critical_speed", "Critical speed with the mass", ROTATION),
        *MOTION_OUTPUTS,
        LARGER_SIZE,
        Output("pitch", "Pitch", LENGTH),
        Output("nut_code", "Order code"),
        Output("cures", "Cures", detail=True, help="If the shaft may whip: changes, each of which is enough."),
    ),
    run=run,
    sized="nut",
    unchecked=("moments on the nut", "the shaft's bearings", "the torque that speeds up the shaft and the motor"),
    example={"nut": "RS4-35-4", "mass": "50", "speed": "0.5", "acceleration_time": "0.2", "span": "1200"},
)
