"""``carriage``: four rollers under any masses and forces, through a whole cycle."""

from collections.abc import Sequence

from calc_core.calculator import Calculator, Output
from calc_core.calculators.roller import ENVIRONMENT, SIZING_OUTPUTS
from calc_core.catalogue import Catalogue
from calc_core.fields import Choice, Group
from calc_core.inputs import Inputs
from calc_core.models.application import CYCLE_OUTPUTS, LOADS, MOTION, Application, Resultant, read_application
from calc_core.models.cycle import Phase
from calc_core.models.frame import CORNERS, SPACING, Frame
from calc_core.models.ratings import Ratings
from calc_core.models.roller_choice import RATINGS_GROUP, ROLLER, choose_roller
from calc_core.models.roller_layouts import OpposedRoller, contact_distance
from calc_core.models.roller_life import OVERLOAD_FACTOR, Wear, check_life
from calc_core.models.roller_limits import check_limits
from calc_core.models.roller_strength import Station, check_strength, refuse_axial_load
from calc_core.models.safety import REQUIREMENTS
from calc_core.models.service_life import refuse_rate_without_stroke
from calc_core.pictures import CarriagePicture
from calc_core.result import Column, Result, Table, quietly
from calc_core.units import FORCE, LENGTH

_AXIAL_ADVICE = "Use V-groove rollers such as RKU, or keep every load in the plane of the rollers."


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    refuse_rate_without_stroke(inputs)
    roller = choose_roller(inputs, result)
    result.subject = roller.name and f"4 × {roller.name}"
    roller.show(result)
    wheelbase, track, arrangement = inputs.number("wheelbase"), inputs.number("track"), inputs.word("arrangement")
    between = arrangement == "between"
    result.heading("Geometry")
    distance = contact_distance(roller, wheelbase, track, between=between, result=result)
    application = read_application(inputs, result)
    if distance is None:
        roller.ask_for(result, "geometry", "Contact distance", ["diameter"])
    else:
        result.outputs["contact_distance"] = distance
        diameter = roller.number("diameter") or min(abs(track - distance), wheelbase) / 2
        result.pictures.append(CarriagePicture(application, wheelbase, track, distance, diameter, arrangement))
        seats = [OpposedRoller(corner, roller, Frame(wheelbase, distance), between) for corner in CORNERS]
        _size(seats, application, inputs, result)
        _state_assumptions(roller, result)
    check_limits(roller, application.cycle.speed, inputs, result)


def _size(seats: Sequence[OpposedRoller], application: Application, inputs: Inputs, result: Result) -> None:
    phases = application.cycle.phases
    result.heading("Loads")
    resultants = application.resultants(result)
    stations = [Station(seat.name, seat.roller, [seat.load(r, quietly) for r in resultants]) for seat in seats]
    axial = max(load.axial for station in stations for load in station.loads)
    roller = seats[0].roller
    if axial and roller.word("profile") == "v" and roller.missing("contact_angle"):
        roller.ask_for(result, "loads", "Roller loads", ["contact_angle"])
        return
    result.outputs["radial_load"] = max(load.radial for station in stations for load in station.loads)
    result.outputs["axial_load"] = axial
    result.working.append(_load_table(stations, phases))

    explained: set[tuple[str, int]] = set()
    worked: dict[int, Resultant] = {}

    def explain(station: Station, index: int) -> None:
        during = f" ({phases[index].name.lower()})" if len(phases) > 1 else ""
        if index not in worked:
            result.heading(f"Total load{during}")
            worked[index] = application.resultant(phases[index], result.work)
        if (station.name, index) not in explained:
            explained.add((station.name, index))
            result.heading(f"Load on the {station.name.lower()} roller{during}")
            next(seat for seat in seats if seat.name == station.name).load(worked[index], result.work)

    wear: list[Wear] = []
    if not refuse_axial_load(stations, explain, result, _AXIAL_ADVICE):
        check_strength(stations, explain, inputs.number("required_safety"), result)
        wear = check_life(stations, explain, inputs, application.cycle, result)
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


def _load_table(stations: Sequence[Station], phases: Sequence[Phase]) -> Table:
    if len(phases) == 1:
        columns = [Column("Roller"), Column("Radial", FORCE, "P_r"), Column("Axial", FORCE, "P_a")]
        return Table("Load on each roller", columns, [(station.name, *station.loads[0]) for station in stations])
    rows: list[tuple[str | float, ...]] = [
        (station.name, symbol, *(load[part] for load in station.loads))
        for station in stations
        for part, symbol in enumerate(("P_r", "P_a"))
    ]
    columns = [Column("Roller"), Column("Load", symbols=True), *(Column(phase.name, FORCE) for phase in phases)]
    return Table("Load on each roller in each phase", columns, rows)


def _state_assumptions(roller: Ratings, result: Result) -> None:
    result.note("The carriage and the rails are taken as rigid, and the rollers as set without play or preload.")
    if roller.word("profile") != "v":
        result.warn("These rollers do not hold the carriage along Z. Something else must.")


CARRIAGE = Calculator(
    name="carriage",
    title="Roller carriage",
    summary="Loads, life and safety factor of a carriage on four rollers, from any masses and forces.",
    groups=(
        Group(
            "Carriage",
            (
                ROLLER,
                Choice(
                    "arrangement",
                    "Arrangement",
                    {"between": "Guide between the rollers", "outside": "Guides outside the rollers"},
                    default="between",
                ),
                *SPACING,
                OVERLOAD_FACTOR,
            ),
        ),
        LOADS,
        MOTION,
        REQUIREMENTS,
        ENVIRONMENT,
        RATINGS_GROUP,
    ),
    outputs=(
        *SIZING_OUTPUTS,
        Output("contact_distance", "Contact distance", LENGTH),
        *CYCLE_OUTPUTS,
        Output("rollers", "Rollers", detail=True, help="Each roller's position, nominal life and load in each phase."),
    ),
    run=run,
    example={
        "roller": "RKU 65",
        "wheelbase": "400",
        "track": "300",
        "overload_factor": "1.3",
        "masses": [{"mass": "250", "x": "60", "y": "80", "z": "180"}],
        "forces": [{"fy": "1500", "x": "320", "z": "100"}],
    },
)
