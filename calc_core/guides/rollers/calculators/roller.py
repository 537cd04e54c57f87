"""``roller``: one roller under a radial and an axial load."""

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Group, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, meets
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.rollers import formulas
from calc_core.guides.rollers.choice import RATINGS_GROUP, ROLLER, choose_roller
from calc_core.guides.rollers.life import OVERLOAD_FACTOR
from calc_core.guides.rollers.limits import CONDITIONS, check_limits
from calc_core.guides.rollers.options import FOLLOWER_OPTIONS, OPTIONS
from calc_core.guides.rollers.ratings import Roller
from calc_core.guides.rollers.sizing import check_loads
from calc_core.guides.rollers.stations import Load, Loads, Station
from calc_core.guides.rollers.strength import refuse_axial_load
from calc_core.mechanics.cycle import MOTION_OUTPUTS, steady
from calc_core.mechanics.motion import CYCLE_RATE, HARDEST_RAMP, HOURS_PER_YEAR, STROKE, TOP_SPEED, read_motion
from calc_core.mechanics.safety import LARGER_SIZE, REQUIREMENTS, UNCHECKED
from calc_core.mechanics.service_life import LIFE_OUTPUTS
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, HARDNESS, NUMBER, ROTATION

_AXIAL_ADVICE = "Use a V-groove roller such as RKU, or add a roller at right angles to take this load."


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    roller = choose_roller(inputs, result)
    result.subject = roller.name
    roller.show(result)
    load = _seated(roller, Load(inputs.number("radial_load"), inputs.number("axial_load")), result)
    result.outputs |= {"radial_load": load.radial, "axial_load": load.axial}
    stations = [Station("", roller, Loads([load]))]
    cycle = steady(read_motion(inputs, result))
    result.assume("the loads are the highest, inertia included")
    if not refuse_axial_load(stations, _given, result, _AXIAL_ADVICE):
        check_loads(stations, _given, inputs, cycle, result)
    check_limits([roller], cycle.motion, inputs, result)


def _given(_station: Station, _phase: int) -> None:
    """The loads are inputs, so there is no working behind them."""


def _seated(roller: Roller, load: Load, result: Result) -> Load:
    """The flank of a V groove turns an axial load into a radial one as well."""
    angle = roller.number("contact_angle")
    if roller.profile != "v" or angle is None:
        return load
    least = formulas.least_radial_load(load.axial, angle)
    if meets(load.radial, "<", least):
        result.heading("Load")
        result.work(formulas.least_radial_load, P_a=load.axial, alpha=angle)
        result.warn(
            f"In a V groove this axial load presses the roller on the rail with at least {quantity(least, FORCE)}. "
            f"The radial load has been raised to that, from {quantity(load.radial, FORCE)}."
        )
    return Load(max(load.radial, least), load.axial)


SIZING_OUTPUTS = (
    Output("safety_factor", "Safety factor", NUMBER, headline=True, help="On the limit load; null with no load."),
    *LIFE_OUTPUTS,
    Output("million_turns", "Life in millions of turns", NUMBER, help="This and the next four are for followers."),
    Output("static_safety", "Safety of the bearing", NUMBER, help="On the static load."),
    Output("stud_safety", "Safety of the stud", NUMBER, help="On the stud limit."),
    Output("track_capacity", "Track capacity", FORCE, help="At its hardness, under the follower that uses most of it."),
    Output("least_track_hardness", "Softest track that will do", HARDNESS, help="Among IKO's tabled hardnesses."),
    Output("equivalent_load", "Equivalent load", FORCE, help="The mean on the shortest-lived roller, before fw."),
    Output("radial_load", "Radial load", FORCE, help="The highest on any roller."),
    Output("axial_load", "Axial load", FORCE, help="The highest on any roller."),
    Output("overload_factor", "Overload factor", NUMBER),
    Output("rpm", "Roller speed", ROTATION),
    Output("friction", "Friction", FORCE, help="The highest in the followers' bearings, all together."),
    LARGER_SIZE,
)
TRACK_HARDNESS = Quantity(
    "track_hardness",
    "Hardness of the track",
    HARDNESS,
    symbol="H",
    maximum=70,
    help="Of the steel that CF, NART or NUTR followers run on. If empty, 40 HRC. For unhardened mild steel enter 0.",
)
FOLLOWERS = Group("Cam followers: track and options", (TRACK_HARDNESS, *FOLLOWER_OPTIONS), folded=True)
ENVIRONMENT = Group("Temperature and options", (*CONDITIONS, *OPTIONS), folded=True)

ONE_ROLLER = Calculator(
    name="roller",
    title="One roller",
    summary="Life and safety factor of one guide roller or cam follower whose loads are known.",
    groups=(
        Group(
            "",
            (
                ROLLER,
                TOP_SPEED,
                Quantity("radial_load", "Radial load", FORCE, symbol="P_r", required=True, help="Towards the rail."),
                Quantity(
                    "axial_load",
                    "Axial load",
                    FORCE,
                    symbol="P_a",
                    default=0,
                    help="Along the roller's axis.",
                    assumed="no axial load",
                ),
                OVERLOAD_FACTOR,
            ),
        ),
        FOLLOWERS,
        REQUIREMENTS,
        Group("Motion and duty", (STROKE, HARDEST_RAMP, CYCLE_RATE, HOURS_PER_YEAR), folded=True),
        ENVIRONMENT,
        RATINGS_GROUP,
    ),
    outputs=(*SIZING_OUTPUTS, *MOTION_OUTPUTS),
    run=run,
    sized="roller",
    unchecked=UNCHECKED,
    example={"roller": "RKU 65", "radial_load": "3000", "axial_load": "1000", "overload_factor": "1.3"},
)
