"""``screw``: a ball screw on its end supports, through a cycle."""

from dataclasses import replace

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Group, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.parts import Catalogue
from calc_core.drives.screws import choice, formulas, life, limits, methods, precision, supports
from calc_core.drives.screws.choice import Screw
from calc_core.drives.screws.codes import coded_length, prefix_warnings
from calc_core.drives.screws.grades import Grade
from calc_core.drives.screws.loads import STEPS_GROUP, Loads, read_loads
from calc_core.drives.screws.supports import Bearing, Service
from calc_core.mechanics import screw_shaft
from calc_core.mechanics.accuracy import ACCURACY
from calc_core.mechanics.formulas import screw_shafts
from calc_core.mechanics.motion import HOURS_PER_YEAR
from calc_core.mechanics.safety import LARGER_SIZE, REQUIREMENTS
from calc_core.mechanics.screw_shaft import Shaft
from calc_core.mechanics.service_life import LIFE_OUTPUTS
from calc_core.mechanics.thrust import DUTY, MORE_DUTY, PEAK_FORCE, THRUST_OUTPUTS, Thrust, read_thrust
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, LENGTH, NUMBER, ROTATION, TORQUE, TRAVEL

EFFICIENCY = Quantity(
    "efficiency",
    "Efficiency",
    NUMBER,
    symbol="eta",
    default=methods.EFFICIENCY,
    minimum=0.05,
    maximum=1,
    help="The makers give 0.85 to 0.95.",
    assumed=f"an efficiency of {methods.EFFICIENCY}",
)


def run(inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    size(read_thrust(inputs, result), inputs, catalogue, result)


def size(thrust: Thrust, inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    result.heading("Screw")
    screw, loads, ends = choice.choose_screw(inputs, result), read_loads(thrust, inputs, result), inputs.word("ends")
    result.outputs["screw_speed"] = rpm = result.work(screw_shafts.screw_speed, v=loads.speed, P_h=screw.lead)
    nut_limit = limits.check_nut_speed(screw, rpm, result)
    life.check_static(screw, loads.peak, inputs, result)
    wear = life.check_life(screw, thrust, loads, inputs, result)

    result.heading("End supports")
    load = _support_load(screw, loads.peak, inputs, result)
    if pull := result.outputs.get("pretension", 0):
        rule = formulas.support_mean_load
        wear = wear._replace(means=[result.work(rule, F_m=mean, F_T=pull) for mean in wear.means])
    service = Service(load, rpm, wear)
    if bearing := supports.choose_support(screw, service, inputs, catalogue, result):
        supports.check_support(screw, bearing, service, result)

    result.heading("Shaft")
    journals = supports.journals(bearing.support if bearing else None, ends, screw.diameter)
    span, length = screw_shaft.read_lengths(_with_coded_length(screw, inputs), screw.nut, journals, result)
    result.outputs |= {"lead": screw.lead, "span": span, "length": length}
    shaft = Shaft(screw.root, span, ends, screw.method.shaft) if screw.root else None
    if shaft:
        screw_shaft.check_shaft(shaft, loads.peak, rpm, result, ("Limit of the nut", nut_limit), pull)
        screw_shaft.check_overhang(shaft, length - span - journals, rpm, result)
    else:
        screw.figures.ask_for(result, "shaft", "Buckling and whirl", ["root_diameter"])
    if screw.variant and (thread := coded_length(screw.variant.values, "thread")):
        result.compare("thread", "Thread in the code", thread, "≥", thrust.stroke + screw.nut, LENGTH)
    _report_torques(screw, thrust, loads, length, inputs, result)
    grade = precision.check_precision(screw, shaft, bearing, loads.steady, length, inputs, result)
    limits.check_length(screw, grade, length, thrust.incline, result)
    limits.check_surroundings(screw, inputs, result)
    if result.explained:
        _explain(screw, bearing, grade, inputs, result)


def _with_coded_length(screw: Screw, inputs: Inputs) -> Inputs:
    if not (coded := screw.variant and coded_length(screw.variant.values)):
        return inputs
    if inputs.maybe("length") not in (None, coded):
        raise InputError("length", f"The screw's code has a length of {quantity(coded, LENGTH)}.")
    return inputs.replaced(length=coded)


def _support_load(screw: Screw, peak: float, inputs: Inputs, result: Result) -> float:
    """Two fixed ends hold the shaft's growth back, or else are set to stretch it by as much."""
    load = peak
    if inputs.word("ends") == "fixed" and (rise := inputs.number("temperature_rise")):
        heat = {"k_T": screw.method.expansion, "T_r": rise, "E": screw_shafts.MODULUS}
        result.outputs["pretension"] = pull = result.work(formulas.pretension, d_r=screw.root or screw.outer, **heat)
        load = result.work(formulas.support_load, F_max=peak, F_T=pull)
        if result.explained:
            result.assume(
                f"A pretension of {quantity(pull, FORCE)}, so that the warm shaft is not compressed.",
                "temperature_rise",
            )
    result.outputs["support_load"] = load
    return load


def _report_torques(screw: Screw, thrust: Thrust, loads: Loads, length: float, inputs: Inputs, result: Result) -> None:
    result.heading("Torque")
    outputs, work, turning = result.outputs, result.work, {"P_h": screw.lead, "eta": inputs.number("efficiency")}
    for name, title, force in (("drive_torque", "peak", loads.peak), ("running_torque", "steady", loads.steady)):
        outputs[name] = work(screw_shafts.drive_torque.named(f"Torque for the {title} thrust"), F=force, **turning)
    if preload := inputs.maybe("preload"):
        outputs["preload_torque"] = work(formulas.preload_torque, d_p=screw.dn_diameter, P_h=screw.lead, F_pr=preload)
    outputs["drive_inertia"] = screw_shaft.shaft_inertia(screw.outer, length, work)
    if thrust.holding:
        back = {"P_h": screw.lead, "eta_2": methods.BACK_EFFICIENCY}
        outputs["back_driving_torque"] = torque = work(formulas.back_driving_torque, F_h=thrust.holding, **back)
        if result.explained:
            result.warn(
                f"A ball screw does not lock itself. At rest the load turns it with {quantity(torque, TORQUE)}."
            )


def _explain(screw: Screw, bearing: Bearing | None, grade: Grade, inputs: Inputs, result: Result) -> None:
    figures, variant, original, ends = screw.figures, screw.variant, inputs.part("screw"), inputs.word("ends")
    for each in filter(None, (bearing.figures if bearing else None, figures)):
        each.show(result, each.missing(*each.fields))
        result.working.insert(0, result.working.pop())  # The figures stand first.
    name = figures.name or (f"Look-alike of {original.designation}" if original else "Your screw")
    result.subject = f"{name}, {screw_shaft.ENDS.options[ends].lower()}"
    if original and not variant and result.wants_larger_size:  # The original's larger sizes say nothing of it.
        result.advise_size("Choose a larger screw")
        result.checks[:] = [replace(check, instead="") for check in result.checks]
    if screw.root and figures.missing("root_diameter"):
        root = quantity(screw.root, LENGTH)
        result.assume(f"A root diameter of {root}: the shaft less a ball, as none is known.", "ratings.root_diameter")
    if figures.number("stiffness") and screw.method is not methods.METHODS["thk"]:
        result.note("The nut's stiffness is taken to be tabled as THK's is, for a load of 30 % of the dynamic load.")
    if ends == "simple":
        result.note("One end must still take the thrust, so it has a fixed support. It is counted as a simple one.")
    parts = [variant.part] if variant else []
    if support := bearing and bearing.support:
        parts.append(support.part)
        result.note(f"{support.part.designation} has the figures of {support.maker}. They hold for no other maker's.")
        if other := {"fixed": support.part, "fixed-free": None}.get(ends, support.partner):
            result.outputs["other_support"] = other.designation
    for part in parts:
        for note in part.data.get("notes", ()):
            result.note(part.family.data["footnotes"][note])
    if variant:
        result.assume(f"the maker's own {variant.designation}, not a look-alike", "look_alike")
        if "dynamic_load" not in figures.entered and figures.number("dynamic_load"):
            result.outputs["edition"] = figures.figures["dynamic_load"].source
        if grade.name and grade.name == figures.word("grade_on_request"):
            result.warn(f"A rolled screw of grade {grade.name} needs the maker's agreement.")
        for warning in prefix_warnings(variant.part, variant.values):
            result.warn(warning)


SCREW = Calculator(
    name="screw",
    title="Ball screw",
    summary="Life, buckling, whirl, end bearings, torque and accuracy of a ball screw.",
    groups=(
        Group("Screw", (choice.SCREW, screw_shaft.SPAN, screw_shaft.ENDS, screw_shaft.OVERALL, supports.SUPPORT)),
        DUTY,
        MORE_DUTY,
        replace(REQUIREMENTS, fields=(*REQUIREMENTS.fields[:3], HOURS_PER_YEAR, *REQUIREMENTS.fields[3:])),
        Group("Accuracy", (ACCURACY, *precision.FIELDS, choice.NO_PLAY, life.PRELOAD), folded=True),
        Group("Conditions", (life.SHOCK, life.LOAD_FACTOR, EFFICIENCY, *limits.CONDITIONS), folded=True),
        STEPS_GROUP,
        choice.RATINGS_GROUP,
        supports.RATINGS_GROUP,
    ),
    outputs=(
        Output("safety_factor", "Static safety factor", NUMBER, headline=True, help="Of the nut. Null with no load."),
        replace(LIFE_OUTPUTS[0], label="Life of the nut", help="Null if it carries no load."),
        *LIFE_OUTPUTS[1:],
        PEAK_FORCE,
        screw_shaft.SCREW_SPEED,
        *screw_shaft.SHAFT_OUTPUTS,
        Output("dn_speed_limit", "Speed limit of the nut", ROTATION, help="From its DN."),
        Output("mean_load", "Mean load", FORCE, help="In the harder direction, before the load factor."),
        Output("mean_loads", "Mean loads", FORCE, detail=True, help="A list: pushing out, and pushing back."),
        Output("mean_screw_speed", "Mean screw speed", ROTATION),
        Output("load_factor", "Load factor", NUMBER),
        Output("support", "Fixed support"),
        Output("other_support", "Support at the other end"),
        Output("support_load", "Load on the fixed support", FORCE),
        Output("support_life", "Life of the fixed support", TRAVEL),
        Output("pretension", "Pretension", FORCE, help="Between two fixed ends."),
        Output("drive_torque", "Torque for the peak thrust", TORQUE, help="Without that which speeds up the screw."),
        Output("running_torque", "Torque for the steady thrust", TORQUE),
        Output("preload_torque", "Preload torque", TORQUE, help="It adds to both."),
        Output("back_driving_torque", "Back-driving torque", TORQUE, help="Of the load at rest."),
        screw_shaft.DRIVE_INERTIA,
        Output("lead", "Lead", LENGTH),
        Output("span", "Span", LENGTH),
        Output("length", "Overall length", LENGTH),
        *precision.OUTPUTS,
        Output("edition", "Ratings from", help="The publication and its edition, unless the user has entered them."),
        LARGER_SIZE,
        *THRUST_OUTPUTS,
    ),
    run=run,
    sized="screw",
    unchecked=("side loads and misalignment of the nut", "strength of the journals", "lubrication", "crashes"),
    example={
        "screw": "SFNU02005-4",
        "span": "700",
        "mass": "120",
        "stroke": "550",
        "speed": "0.15",
        "acceleration": "1.5",
        "cycles_per_minute": "5",
        "friction": "0.005",
        "drag": "20",
        "extra_force": "300",
        "required_hours": "20000",
    },
)
