"""A slide's loads as its result shows them: the table, the chart, and the steps to the deciding load."""

from calc_core.calculation.result import Column, Result, Table
from calc_core.guides.bushings.loads import Layout, Shares, load_on, mean_of
from calc_core.mechanics.application import Application
from calc_core.mechanics.cycle_charts import load_chart
from calc_core.quantities.units import FORCE, MOMENT


def show_loads(layout: Layout, shares: Shares, application: Application, result: Result) -> None:
    cycle, phases = application.cycle, application.cycle.phases
    result.working.append(_table(shares, [phase.name for phase in phases]))
    totals = {place.name: [load.total for load in each] for place, each in shares.loads.items()}
    result.charts.append(lambda: load_chart("Load on each bushing", cycle, totals))
    result.outputs["bushings"] = [
        {
            "position": place.name,
            "phases": [
                {"phase": phase.name, "normal_load": load.normal, "lateral_load": load.lateral, "load": load.total}
                | ({} if layout.wheelbase else {"moment": load.moment / 1000})
                for phase, load in zip(phases, each, strict=True)
            ],
        }
        for place, each in shares.loads.items()
    ]
    place, index = shares.peak
    during = f" ({phases[index].name.lower()})" if len(phases) > 1 else ""
    result.heading(f"Total load{during}")
    resultant = application.resultant(phases[index], result.work)
    result.heading(f"Load on the {place.name.lower()} bushing{during}")
    load_on(layout, resultant, place, result.work)
    result.heading(f"Mean load on the {shares.worst.name.lower()} bushing")
    mean_of(shares.loads[shares.worst], cycle, result.work)


def _table(shares: Shares, phases: list[str]) -> Table:
    rows: list[tuple[str | float, ...]]
    if len(phases) > 1:
        rows = [(place.name, *(load.total for load in each)) for place, each in shares.loads.items()]
        return Table(
            "Load on each bushing in each phase", (Column("Bushing"), *(Column(n, FORCE) for n in phases)), rows
        )
    columns = [Column("Normal", FORCE, "N"), Column("Lateral", FORCE), Column("Together", FORCE, "P")]
    if shares.moment:
        columns += [Column("Moment", MOMENT, "M"), Column("With the moment", FORCE, "P_e")]
    rows = [(place.name, *each[0][: len(columns)]) for place, each in shares.loads.items()]
    return Table("Load on each bushing", (Column("Bushing"), *columns), rows)
