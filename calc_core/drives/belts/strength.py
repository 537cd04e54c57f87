"""What the teeth and the cords must carry, and the pretension that keeps both strands taut."""

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, Result, Table, Work, meets
from calc_core.drives.belts import formulas
from calc_core.drives.belts.belt import IN_MESH, IN_MESH_WELDED, SERVICE_FACTORS, Belt
from calc_core.drives.belts.loop import Loop
from calc_core.mechanics.safety import INSTEAD, check_safety
from calc_core.mechanics.thrust import Thrust
from calc_core.quantities.display import number, quantity
from calc_core.quantities.units import FORCE, FORCE_PER_WIDTH, GRAVITY, ROTATION, TORQUE

TEETH, CORDS = "Tooth shear", "Cord tension"
MOST_PRETENSION = 3  # Times a working tension: Raceway's own. Gates installs at up to about twice.


def tooth_limit(belt: Belt, teeth: float, rpm: float, work: Work, most: float = IN_MESH) -> float | None:
    """The pull that the teeth carry. If they are rated in both ways, the lower."""
    force, torque = belt.tooth_force(rpm), belt.rated_torque(teeth, rpm)
    if not (force or torque):
        return None
    z_e, d = work(formulas.teeth_in_mesh, z=teeth, z_max=most), formulas.pitch_diameter(teeth, belt.pitch)
    limits = [work(formulas.tooth_limit, F_sp=force, z_e=z_e, b=belt.width)] if force else []
    limits += [work(formulas.torque_limit, M_r=torque[0], k_b=torque[1], z_e=z_e, d=d)] if torque else []
    return min(limits)


def check_strength(belt: Belt, loop: Loop, thrust: Thrust, inputs: Inputs, result: Result) -> None:
    result.heading("Pull")
    work, outputs = result.work, result.outputs
    pull = work(formulas.pull, F=thrust.peak, m_B=loop.running_mass, a=thrust.motion.hardest or 0)
    outputs["torque"] = work(formulas.torque, F_U=pull, d=loop.diameter)
    outputs["design_pull"] = design = work(formulas.design_pull, c=_service_factor(inputs, result), F_U=pull)
    starting = 0.0
    if torque := inputs.maybe("starting_torque"):
        outputs["starting_pull"] = starting = work(formulas.starting_pull, M_S=torque, d=loop.diameter)

    factors = [_check_teeth(belt, loop.teeth, loop.rpm, design, inputs, result)]
    if factors[0]:
        outputs["achieved_factor"] = factors[0] * outputs["service_factor"]
    if starting:
        factors.append(_check_teeth(belt, loop.teeth, 0, starting, inputs, result))

    result.heading("Pretension and cords")
    taut = work(formulas.sag_tension, q=belt.mass or 0, g=GRAVITY, theta=thrust.incline, l=loop.span)
    lost = work(formulas.slackening, F_U=pull, l=loop.span, s=thrust.stroke, L=loop.length)
    least = work(formulas.pretension, F=thrust.peak, F_l=lost, F_i=max(belt.installation, starting), F_s=taut)
    pretension = _pretension(belt, least, inputs, result)
    factors += _check_cords(belt, pretension, max(design, starting), inputs, result)
    outputs["shaft_load"] = work(formulas.shaft_load, F_V=pretension, F_U=max(pull, starting))
    if belt.mass:
        outputs["strand_frequency"] = work(formulas.strand_frequency, F_V=pretension, q=belt.mass, l=loop.span)

    least, required = min(filter(None, factors), default=0), inputs.number("required_safety")
    if least and meets(least, "<", 1):
        outputs["safety_factor"] = least  # The check that fails has said so.
    elif least and (all(factors) or meets(least, "<", required)):
        check_safety(least, required, result)


def _service_factor(inputs: Inputs, result: Result) -> float:
    usual, entered = SERVICE_FACTORS[inputs.word("shock")], inputs.maybe("service_factor")
    if entered is None:
        result.assume(f"a service factor of {usual:g}", "service_factor")
    elif meets(entered, "<", usual):
        result.warn(f"Your service factor of {number(entered)} is below the {usual:g} that is usual for this running.")
    result.outputs["service_factor"] = entered or usual
    return entered or usual


def _check_teeth(belt: Belt, teeth: float, rpm: float, pull: float, inputs: Inputs, result: Result) -> float | None:
    """At the top speed or, for the starting torque, at rest. Returns the safety factor."""
    name, title = ("tooth_shear", TEETH) if rpm else ("starting_torque", f"{TEETH} at the start")
    result.heading(title)
    if result.explained:
        _show_reading(belt, teeth, rpm, result)
    limit = tooth_limit(belt, teeth, rpm, result.work, IN_MESH_WELDED if inputs.flag("welded") else IN_MESH)
    if limit is None:
        by_torque = belt.figures.figures.keys() & {"working_tension", "torque_curve"}
        key = "rated_torque" if by_torque else "tooth_force"
        if belt.is_tabled:
            words = f"The ratings of {belt.figures.name} do not cover {teeth:g} teeth at {quantity(rpm, ROTATION)}."
            advice = f"Change the pulley, or get the {key.replace('_', ' ')} from the maker and enter it."
            result.incomplete(name, title, f"{words} {advice}", f"ratings.{key}")
        else:
            belt.figures.ask_for(result, name, title, [key])
        return None
    width = result.work(formulas.least_width, b=belt.width, F_d=pull, F_t=limit)
    result.outputs |= {"tooth_limit": limit, "least_width": width} if rpm else {"starting_width": width}
    advice = "A larger pulley would carry more." if teeth < 2 * IN_MESH or belt.tables.pulleys else ""
    result.compare(name, title, pull, "≤", limit, FORCE, advice=advice, instead=INSTEAD)
    return result.work(formulas.safety.named("Safety factor of the teeth"), F_lim=limit, F=pull)


def _show_reading(belt: Belt, teeth: float, rpm: float, result: Result) -> None:
    figures, tables = belt.figures, belt.tables
    if figures.entered.keys() & {"tooth_force", "rated_torque"}:
        if belt.is_tabled:
            result.warn(f"Your rating of the teeth replaces the table of {figures.name}.")
        return
    torque = belt.rated_torque(teeth, rpm)
    for symbol, value, dimension, is_printed, curve in (
        ("F_sp", belt.tooth_force(rpm), FORCE_PER_WIDTH, tables.force(rpm), "tooth_curve"),
        ("M_r", torque and torque[0], TORQUE, tables.torque(teeth, rpm), "torque_curve"),
    ):
        if value:
            source = tables.source if is_printed else figures.figures[curve].source
            columns = (Column("Pulley speed", ROTATION), Column("", dimension, symbol), Column("Source"))
            result.working.append(Table("Read from the table", columns, [(rpm, value, source)]))
            if not is_printed and figures.figures[curve].supplied:
                result.note(f"Supplied by {source}, for {figures.name}: the rating of the teeth.")


def _pretension(belt: Belt, least: float, inputs: Inputs, result: Result) -> float:
    entered = inputs.maybe("pretension")
    if entered:
        advice = "A strand could go slack, and the belt jump a tooth."
        result.compare("pretension", "Pretension", entered, "≥", least, FORCE, advice=advice)
    if belt.installation and belt.figures.name:
        result.note("For positioning, the publishers multiply the installation tension by 1.5 to 2.")
    result.outputs["pretension"] = entered or least
    return entered or least


def _check_cords(belt: Belt, pretension: float, pull: float, inputs: Inputs, result: Result) -> list[float | None]:
    """Returns the safety factor on each rating."""
    result.outputs["tension"] = tension = result.work(formulas.tight_strand, F_V=pretension, F_d=pull)
    figures, safety = belt.figures, formulas.safety.named("Safety factor of the cords")
    key, allowable, working = "allowable_tension", belt.allowable, belt.working
    if inputs.flag("welded"):
        key, allowable, working = "welded_tension", figures.number("welded_tension"), None
    elif "working_tension" in figures.figures:
        key = "working_tension"
    factors: list[float | None] = []
    if allowable:
        result.compare("cord_tension", CORDS, tension, "<", allowable, FORCE, instead=INSTEAD)
        factors.append(result.work(safety, F_lim=allowable, F=tension))
    if working:
        result.compare("working_tension", "Working tension", pull, "≤", working, FORCE, instead=INSTEAD)
        factors.append(result.work(safety, F_lim=working, F=pull))
        _check_entered_pretension(belt, pretension, working, inputs, result)
    if not factors:
        figures.ask_for(result, "cord_tension", CORDS, [key])
    return factors or [None]


def _check_entered_pretension(belt: Belt, pretension: float, working: float, inputs: Inputs, result: Result) -> None:
    """A working tension does not limit the pretension, so one far above what is published is left unproven."""
    most = MOST_PRETENSION * max(working, belt.installation)
    if inputs.maybe("pretension") and not belt.allowable and meets(pretension, ">", most):
        words = f"No rating covers a pretension of more than {quantity(most, FORCE)}. Ask the maker."
        result.incomplete("cord_tension", CORDS, words, "ratings.allowable_tension")
