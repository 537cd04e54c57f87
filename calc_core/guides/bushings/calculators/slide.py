"""``slide``: four or two ball bushings on two shafts, under any masses and forces, through a whole cycle."""

from dataclasses import replace

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Flag, Group
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.bushings import factors
from calc_core.guides.bushings.choice import BEARING, RATINGS_GROUP, choose_bushing, chosen_form
from calc_core.guides.bushings.life import SIZING_OUTPUTS
from calc_core.guides.bushings.limits import CONDITIONS
from calc_core.guides.bushings.room import fixing, is_long, needs_housing
from calc_core.guides.bushings.shaft_supply import RAIL_CONFIRMED
from calc_core.guides.bushings.shafts import BENDING_OUTPUTS, END_HELD, with_longest_stroke, with_matching_shaft
from calc_core.guides.bushings.slide import size_slide, wheelbase_of
from calc_core.mechanics.application import CYCLE_OUTPUTS, LOADS, MOTION, read_application
from calc_core.mechanics.cycle_charts import speed_chart, wheelbase_chart
from calc_core.mechanics.frame import SPACING
from calc_core.mechanics.safety import REQUIREMENTS, UNCHECKED
from calc_core.mechanics.service_life import required_travel
from calc_core.quantities.units import FORCE, TORQUE

_WHEELBASE, _TRACK = SPACING
_COUNT = Choice(
    "blocks_per_rail",
    "Bushings on each shaft",
    {"2": "Two", "1": "One"},
    default="2",
    help="One takes pitch and yaw as a moment.",
    assumed="two bushings on each shaft",
)


def run(inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    wheelbase, variant = wheelbase_of(inputs), chosen_form(inputs, "open_bushings")
    bushing = choose_bushing(variant, inputs, result)
    result.subject = bushing.name and f"{4 if wheelbase else 2} × {bushing.name}"
    bushing.show(result)
    stated = with_matching_shaft(bushing, inputs, result)
    inputs = with_longest_stroke(bushing, wheelbase, stated, result)
    application = read_application(inputs, result)

    def with_wheelbase(other: float, trial: Result) -> None:
        size_slide(bushing, (), application, stated.replaced(wheelbase=other), trial)

    result.charts.append(lambda: speed_chart(application.cycle))
    sizes = variant.part.family.parts if variant else _plain_bushings(catalogue, alone=not wheelbase)
    size_slide(bushing, sizes, application, inputs, result)
    if wheelbase:
        required = required_travel(inputs, application.cycle.motion, Trial())
        result.charts.append(lambda: wheelbase_chart(wheelbase, with_wheelbase, required))


def _plain_bushings(catalogue: Catalogue, *, alone: bool) -> list[Part]:
    """Those among which to name a size while none is chosen: the long ones for one on each shaft."""
    parts = catalogue.parts("bushing")
    return [part for part in parts if (is_long(part) and needs_housing(part) if alone else not fixing(part))]


SLIDE = Calculator(
    name="slide",
    title="Ball-bushing slide",
    summary="Loads and life of four or two ball bushings on two shafts, and the bending of the shafts.",
    groups=(
        Group(
            "Slide",
            (
                BEARING,
                _COUNT,
                replace(_WHEELBASE, required=False, help="Along the travel. Not for one bushing on each shaft."),
                _TRACK,
                *factors.SHAFT_HARDNESS,
            ),
        ),
        LOADS,
        MOTION,
        END_HELD,
        REQUIREMENTS,
        Group(
            "Conditions",
            (
                factors.SHOCK,
                factors.LOAD_FACTOR,
                *CONDITIONS,
                Flag("open_bushings", "Open bushings, on support rails"),
                RAIL_CONFIRMED,
            ),
            folded=True,
        ),
        RATINGS_GROUP,
    ),
    outputs=(
        *SIZING_OUTPUTS,
        Output("bearing_load", "Highest load", FORCE, help="On the most loaded bushing, at its peak, with any moment."),
        Output("normal_load", "Its normal part", FORCE),
        Output("lateral_load", "Its lateral part", FORCE),
        Output("moment", "Moment", TORQUE, help="The highest on one bushing, if it is alone on its shaft."),
        Output("equivalent_load", "Mean load", FORCE, help="On the shortest-lived bushing, before the factors."),
        *BENDING_OUTPUTS,
        Output("size_for_life", "Smallest for life"),
        Output("size_for_deflection", "Smallest for deflection"),
        Output("size", "Smallest for both"),
        *CYCLE_OUTPUTS,
        Output("bushings", "Bushings", detail=True, help="Each one's position, and its load in each phase."),
    ),
    run=run,
    sized="bearing",
    unchecked=UNCHECKED,
    example={
        "bearing": "LM 25",
        "wheelbase": "200",
        "track": "160",
        "shaft": "HG alloy",
        "masses": [{"mass": "30", "x": "20", "y": "30", "z": "80"}],
        "required_life": "1000",
    },
)
