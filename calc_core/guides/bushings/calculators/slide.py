"""``slide``: four ball bushings on two shafts, under any masses and forces, through a whole cycle."""

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Flag, Group
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.bushings import factors
from calc_core.guides.bushings.choice import BEARING, RATINGS_GROUP, choose_bushing, chosen_form
from calc_core.guides.bushings.life import SIZING_OUTPUTS
from calc_core.guides.bushings.limits import CONDITIONS
from calc_core.guides.bushings.shafts import BENDING_OUTPUTS, END_HELD, with_longest_stroke
from calc_core.guides.bushings.slide import size_slide
from calc_core.mechanics.application import CYCLE_OUTPUTS, LOADS, MOTION, read_application
from calc_core.mechanics.cycle_charts import speed_chart, wheelbase_chart
from calc_core.mechanics.frame import SPACING
from calc_core.mechanics.safety import REQUIREMENTS, UNCHECKED
from calc_core.mechanics.service_life import required_travel
from calc_core.quantities.units import FORCE


def run(inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
    variant = chosen_form(inputs, "open_bushings")
    bushing = choose_bushing(variant, inputs, result)
    result.subject = bushing.name and f"4 × {bushing.name}"
    bushing.show(result)
    stated, inputs = inputs, with_longest_stroke(bushing, inputs.number("wheelbase"), inputs, result)
    application = read_application(inputs, result)

    def with_wheelbase(wheelbase: float, trial: Result) -> None:
        size_slide(bushing, (), application, stated.replaced(wheelbase=wheelbase), trial)

    result.charts.append(lambda: speed_chart(application.cycle))
    sizes = variant.part.family.parts if variant else list(catalogue.parts("bushing"))
    size_slide(bushing, sizes, application, inputs, result)
    required = required_travel(inputs, application.cycle.motion, Trial())
    result.charts.append(lambda: wheelbase_chart(inputs.number("wheelbase"), with_wheelbase, required))


SLIDE = Calculator(
    name="slide",
    title="Ball-bushing slide",
    summary="Loads and life of four ball bushings on two shafts, and the bending of the shafts.",
    groups=(
        Group("Slide", (BEARING, *SPACING, *factors.SHAFT_HARDNESS)),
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
            ),
            folded=True,
        ),
        RATINGS_GROUP,
    ),
    outputs=(
        *SIZING_OUTPUTS,
        Output("bearing_load", "Highest load", FORCE, help="On the most loaded bushing, at its peak."),
        Output("normal_load", "Its normal part", FORCE),
        Output("lateral_load", "Its lateral part", FORCE),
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
