"""Blocks on one or two rails under an application: the load on each, then safety, life and limits."""

from functools import partial

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, Result, Table
from calc_core.guides.profile_rails import factors, formulas, running, strength
from calc_core.guides.profile_rails.choice import Block
from calc_core.guides.profile_rails.equivalent import Loads, Rule, equivalent_loads, lacking, moments_taken, rule_of
from calc_core.guides.profile_rails.layout import Layout, Seat, read_layout, shares
from calc_core.guides.profile_rails.limits import check_limits
from calc_core.mechanics.application import Application
from calc_core.mechanics.cycle_charts import load_chart
from calc_core.mechanics.service_life import mean_over
from calc_core.quantities.units import FORCE, MOMENT


def size_blocks(block: Block, application: Application, inputs: Inputs, result: Result) -> Layout:
    layout, figures = read_layout(block, inputs, result), block.figures
    result.heading("Loads")
    application.report(result)
    moments = moments_taken(layout, application)
    derating = factors.derating(figures, layout, inputs, result)
    if missing := lacking(figures, moments, as_pair=layout.as_pair):
        figures.ask_for(result, "moments", "Moments", missing)
    else:
        rule = rule_of(figures, moments, result.work, as_pair=layout.as_pair)
        loads = equivalent_loads(rule, layout, application)
        result.outputs |= {"equivalent_load": loads.mean, "peak_load": loads.peak}
        if result.explained:
            _show_loads(loads, layout, application, result)
            _explain_peak(rule, loads, layout, application, result)
        strength.check_static(figures, loads.peak, derating, inputs, result)
        if result.explained:
            _explain_mean(rule, loads, layout, application, result)
        strength.check_life(block, loads, derating, application, inputs, result)
        if result.explained:
            running.report_friction(block, layout, loads, result)
            running.report_deflection(block, layout, application, result)
    strength.check_moments(figures, moments, layout, application, result)
    check_limits(block, layout, application.cycle.motion, inputs, result)
    return layout


def _explain_peak(rule: Rule, loads: Loads, layout: Layout, application: Application, result: Result) -> None:
    (seat, index), phases = loads.peak_at, application.cycle.phases
    during = f" ({phases[index].name.lower()})" if len(phases) > 1 else ""
    result.heading(f"Total load{during}")
    resultant = application.resultant(phases[index], result.work)
    result.heading(f"Peak load on the {layout.name(seat)}{during}")
    share = layout.share(resultant, seat, result.work)
    rule.load(share, result.work, static=True)
    result.outputs |= {"radial_load": abs(share.radial), "lateral_load": abs(share.lateral)}
    if share.roll or share.pitch:
        corners = result.outputs["corner_loads"] = rule.corners(share)
        columns = [Column(f"Corner {place}", FORCE) for place in range(1, len(corners) + 1)]
        result.working.append(Table("Radial load at its corners, from the one most pressed", columns, [corners]))
    if rule.static and (share.lateral or share.yaw or rule.corner(share, -1, -1) < 0):
        result.note("This block carries less when lifted or pushed sideways. Its loads are given as if they pressed.")


def _explain_mean(rule: Rule, loads: Loads, layout: Layout, application: Application, result: Result) -> None:
    result.heading(f"Life of the {layout.name(loads.worst)}")
    phases = application.cycle.phases
    if len(phases) == 1 and loads.mean != loads.peak:  # The dynamic rating differs by direction in another way.
        rule.load(shares(layout, application)[loads.worst][0], result.work, static=False)
    mean_over(loads.each[loads.worst], phases, formulas.LIFE_EXPONENT, result.work)


def _show_loads(loads: Loads, layout: Layout, application: Application, result: Result) -> None:
    taken, phases = shares(layout, application), application.cycle.phases
    names = {seat: layout.name(seat).capitalize() for seat in taken}
    moments = moments_taken(layout, application)
    columns = [Column("Block"), *([Column("Phase")] * (len(phases) > 1))]
    columns += [Column("Radial", FORCE, "P_R"), Column("Lateral", FORCE, "P_T")]
    columns += [Column(name.capitalize(), MOMENT, f"M_{name[0].upper()}") for name in moments]
    rows: list[tuple[float | str, ...]] = [
        (names[seat], *([phase.name] * (len(phases) > 1)), *share[:2], *(getattr(share, m) for m in moments), load)
        for seat in taken
        for phase, share, load in zip(phases, taken[seat], loads.each[seat], strict=True)
    ]
    title = "Load on each block; a negative radial load lifts it"
    result.working.append(Table(title, [*columns, Column("Together", FORCE, "P")], rows))
    lines = {names[seat]: each for seat, each in loads.each.items()}
    result.charts.append(partial(load_chart, "Equivalent load on each block", application.cycle, lines))
    result.outputs["blocks"] = [each for seat in taken for each in _blocks_at(seat, loads, layout, application)]


def _blocks_at(seat: Seat, loads: Loads, layout: Layout, application: Application) -> list[dict[str, object]]:
    """A touching pair is two blocks, each with half of its pitch and yaw. Moments are in N·m."""
    count = 2 if layout.as_pair else 1
    phases = [
        {
            "phase": phase.name,
            "radial_load": share.radial,
            "lateral_load": share.lateral,
            "roll_moment": share.roll / 1000,
            "pitch_moment": share.pitch / 1000 / count,
            "yaw_moment": share.yaw / 1000 / count,
            "load": load,
        }
        for phase, share, load in zip(
            application.cycle.phases, shares(layout, application)[seat], loads.each[seat], strict=True
        )
    ]
    places = [Seat(x, seat.y) for x in (1, -1)] if layout.as_pair else [seat]
    apart = layout._replace(as_pair=False)
    return [
        {"position": apart.name(at), "x": at.x * layout.wheelbase / 2, "y": at.y * layout.track / 2, "phases": phases}
        for at in places
    ]
