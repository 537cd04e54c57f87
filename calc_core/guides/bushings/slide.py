"""Four ball bushings under an application: the load on each, then rating, life and the shafts' bending."""

import math
from collections.abc import Sequence
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, InputError, Result, Table, Trial, Work, quietly
from calc_core.catalogue.codes.variants import standard
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings import factors, formulas
from calc_core.guides.bushings.choice import choose_bushing
from calc_core.guides.bushings.life import Duty, ask_for_rating, check_bushing
from calc_core.guides.bushings.limits import check_limits
from calc_core.guides.bushings.shafts import Rider, Shafts, check_shafts
from calc_core.guides.bushings.shapes.slide import slide_sketch
from calc_core.mechanics.application import Application, Resultant
from calc_core.mechanics.cycle import Cycle
from calc_core.mechanics.cycle_charts import load_chart
from calc_core.mechanics.frame import CORNERS, Corner, Frame
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.service_life import mean_over
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, LENGTH


class Load(NamedTuple):
    normal: float  # Along +Z.
    lateral: float  # Along +Y.
    total: float
    rated: float  # What counts against the rating: doubled through an opening.


def size_slide(
    bushing: Ratings, sizes: Sequence[Part], application: Application, inputs: Inputs, result: Result
) -> None:
    """``sizes`` are the bushings among which to name the smallest that will do."""
    frame = _frame(bushing, inputs)
    is_open = inputs.flag("open_bushings") or bushing.word("form") == "open"
    loads, duty = _share_out(frame, application, inputs, result, is_open=is_open)
    rating = bushing.number("dynamic_load")
    if rating is None:
        ask_for_rating(bushing, ["dynamic_load"], result)
    check_bushing(bushing, rating, duty, inputs, result)

    phases = range(len(application.cycle.phases))
    on_shafts = [sum(loads[c][i].total for c in CORNERS if c.y == side) for side in (1, -1) for i in phases]
    rider = Rider(max(on_shafts), math.hypot(*application.gravity[1:]), frame.wheelbase)
    shafts = check_shafts(bushing, rider, inputs, result, is_open=is_open)
    check_limits(bushing, application.cycle.motion, inputs, result)
    if result.explained:
        _name_sizes(sizes, duty, shafts, inputs, result)
        hardest = max(phases, key=lambda i: sum(loads[corner][i].total for corner in CORNERS))
        factors.report_friction([(c.name, loads[c][hardest].total) for c in CORNERS], rating, inputs, result)
        if bushing.missing("outside_diameter", "length"):
            result.leave_unchecked("whether the bushings have room", "ratings.length")
        size = bushing.number("outside_diameter") or min(frame.wheelbase, frame.contact_distance) / 5
        result.sketches.append(lambda: slide_sketch(application, *frame, size))
        result.note("The carriage is taken as rigid, and the shafts as parallel.")


def _frame(bushing: Ratings, inputs: Inputs) -> Frame:
    for name, key in (("track", "outside_diameter"), ("wheelbase", "length")):
        if (size := bushing.number(key)) and inputs.number(name) < size:
            raise InputError(name, f"The bushings would overlap: the {name} must be at least {quantity(size, LENGTH)}.")
    if (bore := bushing.number("bore")) and inputs.number("track") <= bore:
        raise InputError("track", f"The shafts would overlap: the track must be more than {quantity(bore, LENGTH)}.")
    return Frame(inputs.number("wheelbase"), inputs.number("track"))


def _load(frame: Frame, resultant: Resultant, corner: Corner, work: Work, *, is_open: bool) -> Load:
    """An opening faces the support rail, at −Z, so a load along +Z pulls the shaft towards it."""
    normal, side = frame.normal(resultant, corner, work), frame.side(resultant, corner, work)
    total = work(formulas.bushing_load, N=normal, H=side)
    rated = total
    if is_open and normal > 0:
        rated = work(formulas.through_opening, P=total)
    elif is_open and side:
        rated = work(formulas.beside_opening, P=total, H=side)
    return Load(normal, side / 2, total, rated)


def _mean(loads: Sequence[Load], cycle: Cycle, work: Work) -> float:
    return mean_over([load.rated for load in loads], cycle.phases, formulas.LIFE_EXPONENT, work)


@lru_cache(maxsize=8)  # They are the same for every size.
def _shares(frame: Frame, application: Application, *, is_open: bool) -> tuple[dict[Corner, list[Load]], Corner]:
    """Each bushing's load in each phase, and the one with the highest mean."""
    resultants = application.resultants
    loads = {corner: [_load(frame, r, corner, quietly, is_open=is_open) for r in resultants] for corner in CORNERS}
    return loads, max(CORNERS, key=lambda corner: _mean(loads[corner], application.cycle, quietly))


def _share_out(
    frame: Frame, application: Application, inputs: Inputs, result: Result, *, is_open: bool
) -> tuple[dict[Corner, list[Load]], Duty]:
    """Each bushing's load in each phase, and what the worst of them bears."""
    cycle, phases = application.cycle, application.cycle.phases
    result.heading("Loads")
    application.report(result)
    loads, worst = _shares(frame, application, is_open=is_open)
    if result.explained:
        _show_loads(loads, cycle, result)
    every = [(corner, index) for corner in CORNERS for index in range(len(phases))]
    most = max((loads[corner][index] for corner, index in every), key=lambda load: load.total)
    result.outputs |= {"normal_load": abs(most.normal), "lateral_load": abs(most.lateral), "bearing_load": most.total}

    corner, index = max(every, key=lambda at: loads[at[0]][at[1]].rated)
    peak = loads[corner][index].rated
    if result.explained:
        during = f" ({phases[index].name.lower()})" if len(phases) > 1 else ""
        result.heading(f"Total load{during}")
        resultant = application.resultant(phases[index], result.work)
        result.heading(f"Load on the {corner.name.lower()} bushing{during}")
        _load(frame, resultant, corner, result.work, is_open=is_open)

    result.heading(f"Mean load on the {worst.name.lower()} bushing")
    result.outputs["equivalent_load"] = equivalent = _mean(loads[worst], cycle, result.work)
    if is_open:
        result.assume("the openings face −Z, and a bushing that is pulled towards +Z or sideways has half its rating")
    else:
        result.assume("closed bushings", "open_bushings")
    result.heading("Factors")
    hardness = factors.hardness_factor(inputs, result)
    shock = factors.load_factor(cycle.motion, inputs, result)
    return loads, Duty(equivalent, peak, shock, hardness, cycle.motion, "required_life")


def _show_loads(loads: dict[Corner, list[Load]], cycle: Cycle, result: Result) -> None:
    phases = cycle.phases
    result.working.append(_load_table(loads, [phase.name for phase in phases]))
    totals = {corner.name: [load.total for load in each] for corner, each in loads.items()}
    result.charts.append(lambda: load_chart("Load on each bushing", cycle, totals))
    result.outputs["bushings"] = [
        {
            "position": corner.name,
            "phases": [
                {"phase": phase.name, "normal_load": load.normal, "lateral_load": load.lateral, "load": load.total}
                for phase, load in zip(phases, loads[corner], strict=True)
            ],
        }
        for corner in CORNERS
    ]


def _load_table(loads: dict[Corner, list[Load]], phases: Sequence[str]) -> Table:
    if len(phases) == 1:
        parts = (Column("Normal", FORCE, "N"), Column("Lateral", FORCE), Column("Together", FORCE, "P"))
        rows = [(corner.name, *each[0][:3]) for corner, each in loads.items()]
        return Table("Load on each bushing", (Column("Bushing"), *parts), rows)
    totals: list[tuple[str | float, ...]] = [(c.name, *(load.total for load in each)) for c, each in loads.items()]
    return Table("Load on each bushing in each phase", (Column("Bushing"), *(Column(n, FORCE) for n in phases)), totals)


def _name_sizes(parts: Sequence[Part], duty: Duty, shafts: Shafts | None, inputs: Inputs, result: Result) -> None:
    """The smallest rated size for life, for deflection, and for both."""
    if inputs.record("ratings").given:  # Those figures are this bushing's, and say nothing of the other sizes.
        return
    lasting, stiff = [], []
    for part in parts:
        trial = Trial()
        bushing = choose_bushing(standard(part), inputs, trial)
        rating, bore = bushing.number("dynamic_load"), part.figures["bore"].value
        if rating and isinstance(bore, float):
            check_bushing(bushing, rating, duty, inputs, trial)
            lasting += [(bore, rating, part.designation)] if trial.status == "pass" else []
            stiff += [(bore, rating, part.designation)] if shafts and shafts.stiff_enough(bore) else []
    both = [each for each in lasting if each in stiff]
    for name, sizes in (("size_for_life", lasting), ("size_for_deflection", stiff), ("size", both)):
        if sizes:
            result.outputs[name] = min(sizes)[2]
