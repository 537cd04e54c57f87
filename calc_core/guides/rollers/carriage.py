"""A roller carriage under an application: each roller's loads, then strength, life and limits."""

from collections.abc import Sequence
from functools import lru_cache, partial

from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Column, Result, Table, quietly
from calc_core.guides.rollers.formulas import LIFE_EXPONENT
from calc_core.guides.rollers.layouts import ASSUMPTIONS, Rollers, Seating
from calc_core.guides.rollers.life import Wear, mean_load
from calc_core.guides.rollers.limits import check_limits
from calc_core.guides.rollers.rails import FAR_APART, rails_for
from calc_core.guides.rollers.ratings import Roller
from calc_core.guides.rollers.seats import Seat, seat_name
from calc_core.guides.rollers.shapes.carriage import CarriageShape
from calc_core.guides.rollers.sizing import check_loads
from calc_core.guides.rollers.stations import Load, Loads, Station
from calc_core.guides.rollers.strength import refuse_axial_load
from calc_core.mechanics.application import Application, Resultant
from calc_core.mechanics.cycle import Cycle, Phase
from calc_core.mechanics.cycle_charts import load_chart
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, LENGTH

_AXIAL_ADVICE = "Use V-groove rollers such as RKU, or the arrangement for flat rails."


def size_carriage(rollers: Rollers, application: Application, inputs: Inputs, result: Result) -> None:
    wheelbase, track, main = inputs.number("wheelbase"), inputs.number("track"), rollers.main
    result.heading("Geometry")
    seating = rollers.seated(wheelbase, track, result)
    if seating is None:
        main.ask_for(result, "geometry", "Contact distance", ["diameter"])
    else:
        result.outputs["contact_distance"] = distance = seating[0][0][0].frame.contact_distance
        _size(seating, application, inputs, result)
        if result.explained:
            counts = {roller: sum(len(run) for run, held in seating if held is roller) for roller in rollers.distinct}
            result.subject = ", ".join(f"{count} × {roller.name}" for roller, count in counts.items() if roller.name)
            diameter = main.number("diameter") or min(abs(track - distance) or track / 2, wheelbase) / 2
            geometry = (wheelbase, track, distance, diameter, rollers.arrangement, rollers.fixed_side)
            result.sketches.append(CarriageShape(application, *geometry).sketch)
            _state_assumptions(rollers, track, result)
    check_limits(rollers.distinct, application.cycle.motion, inputs, result)


def _size(seating: Seating, application: Application, inputs: Inputs, result: Result) -> None:
    phases = application.cycle.phases
    result.heading("Loads")
    application.report(result)
    seats = [seat for run, _ in seating for seat in run] if result.explained else []
    stations = (_stations if result.explained else _deciding_stations)(seating, application)
    for station in stations:
        roller = station.roller
        if station.loads.peak.axial and roller.profile == "v" and roller.missing("contact_angle"):
            roller.ask_for(result, "loads", "Roller loads", ["contact_angle"])
            return
    result.outputs["radial_load"] = max(station.loads.peak.radial for station in stations)
    result.outputs["axial_load"] = max(station.loads.peak.axial for station in stations)
    if result.explained:
        result.working.append(_load_table(stations, phases))
        _chart_loads(seats, stations, application.cycle, result)

    explained: set[tuple[str, int]] = set()
    worked: dict[int, Resultant] = {}

    def explain(station: Station, index: int) -> None:
        if not result.explained or (station.name, index) in explained:
            return
        explained.add((station.name, index))
        during = f" ({phases[index].name.lower()})" if len(phases) > 1 else ""
        if index not in worked:
            result.heading(f"Total load{during}")
            worked[index] = application.resultant(phases[index], result.work)
        result.heading(f"Load on the {station.name.lower()} roller{during}")
        next(seat for seat in seats if seat_name(seat) == station.name).load(worked[index], result.work)

    wear: list[Wear] = []
    if not refuse_axial_load(stations, explain, result, _AXIAL_ADVICE):
        wear = check_loads(stations, explain, inputs, application.cycle, result)
    if result.explained:
        result.outputs["rollers"] = [
            {
                "position": station.name,
                **({"nominal_life": wear[i].life} if wear else {}),
                "phases": [
                    {"phase": phase.name, "radial_load": load.radial, "axial_load": load.axial}
                    for phase, load in zip(phases, station.loads, strict=True)
                ],
            }
            for i, station in enumerate(stations)
        ]


def _stations(seating: Seating, application: Application) -> list[Station]:
    return [Station(seat_name(seat), roller, _loads(seat, application)) for run, roller in seating for seat in run]


def _deciding_stations(seating: Seating, application: Application) -> list[Station]:
    groups: dict[Roller, tuple[Seat, ...]] = {}
    for run, roller in seating:
        groups[roller] = groups.get(roller, ()) + run
    return [
        Station(name, roller, loads) for roller, run in groups.items() for name, loads in deciding(run, application)
    ]


def _loads(seat: Seat, application: Application) -> Loads:
    """Phases often have the same resultant."""
    each = {resultant: seat.load(resultant, quietly) for resultant in set(application.resultants)}
    return Loads(map(each.__getitem__, application.resultants))


@lru_cache(maxsize=32)
def deciding(seats: tuple[Seat, ...], application: Application) -> list[tuple[str, Loads]]:
    """Of seats that hold the same roller, those that can decide a check, whatever its ratings.

    With no axial load they are the one with the highest peak, and those with the highest mean.
    """
    distinct: dict[tuple[Load, ...], tuple[str, Loads]] = {}
    for seat in seats:
        loads = _loads(seat, application)
        distinct.setdefault(tuple(loads), (seat_name(seat), loads))
    kept = list(distinct.values())
    if any(loads.peak.axial for _, loads in kept):
        return kept
    phases = application.cycle.phases

    def most_worn(exponent: float) -> tuple[str, Loads]:
        return max(kept, key=lambda each: mean_load(each[1], phases, exponent))

    highest = max(kept, key=lambda each: each[1].peak)
    return list(dict.fromkeys([highest, *map(most_worn, set(LIFE_EXPONENT.values()))]))


def _chart_loads(seats: Sequence[Seat], stations: Sequence[Station], cycle: Cycle, result: Result) -> None:
    for role in dict.fromkeys(seat.role for seat in seats):
        group = {seat.corner.name: each.loads for seat, each in zip(seats, stations, strict=True) if seat.role == role}
        for part, way in enumerate(("Radial", "Axial")):
            loads = {name: [load[part] for load in each] for name, each in group.items()}
            result.charts.append(partial(load_chart, f"{way} load on each {role and role + ' '}roller", cycle, loads))


def _load_table(stations: Sequence[Station], phases: Sequence[Phase]) -> Table:
    if len(phases) == 1:
        columns = [Column("Roller"), Column("Radial", FORCE, "P_r"), Column("Axial", FORCE, "P_a")]
        return Table("Load on each roller", columns, [(station.name, *station.loads[0]) for station in stations])
    rows: list[tuple[str | float, ...]] = [
        (station.name, symbol, *(load[part] for load in station.loads))
        for station in stations
        for part, symbol in enumerate(("P_r", "P_a"))
        if symbol == "P_r" or station.loads.peak.axial
    ]
    columns = [Column("Roller"), Column("Load", symbols=True), *(Column(phase.name, FORCE) for phase in phases)]
    return Table("Load on each roller in each phase", columns, rows)


def needs_floating_side(arrangement: str, track: float) -> bool:
    return arrangement not in ASSUMPTIONS and track > FAR_APART


def _state_assumptions(rollers: Rollers, track: float, result: Result) -> None:
    result.note("The carriage and the rails are taken as rigid, and the rollers as set without play or preload.")
    if rollers.arrangement == "between":
        result.assume("the guide lies between the rollers", "arrangement")
    elif rollers.arrangement == "floating" and rollers.fixed_side > 0:
        result.assume("the left side is the fixed one", "fixed_side")
    if not (rollers.main.part and rails_for(rollers.main.part)):
        result.leave_unchecked("whether the rails have room")
    if any(roller.number("diameter") is None for roller in rollers.distinct):
        result.leave_unchecked("whether the rollers have room", "ratings.diameter")
    if rollers.arrangement in ASSUMPTIONS:
        result.note(ASSUMPTIONS[rollers.arrangement])
    elif rollers.main.profile != "v":
        result.danger("These rollers do not hold the carriage along Z. Something else must.")
    elif needs_floating_side(rollers.arrangement, track):
        result.warn(
            f"Two V rails {quantity(track, LENGTH)} apart need a floating side: rigid rollers are overloaded unless "
            "the rails stay parallel within 0.05 mm. Choose the arrangement with a fixed and a floating side."
        )
