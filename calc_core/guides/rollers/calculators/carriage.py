"""``carriage``: a roller carriage under any masses and forces, through a whole cycle."""

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Group
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result, Trial
from calc_core.catalogue.parts import Catalogue
from calc_core.guides.rollers.calculators.roller import ENVIRONMENT, FOLLOWERS, SIZING_OUTPUTS
from calc_core.guides.rollers.carriage import size_carriage
from calc_core.guides.rollers.choice import RATINGS_GROUP, ROLLER
from calc_core.guides.rollers.layouts import ARRANGEMENT, OTHER_ROLLERS, choose_rollers
from calc_core.guides.rollers.life import OVERLOAD_FACTOR
from calc_core.mechanics.application import CYCLE_OUTPUTS, LOADS, MOTION, read_application
from calc_core.mechanics.cycle_charts import speed_chart, wheelbase_chart
from calc_core.mechanics.frame import SPACING
from calc_core.mechanics.safety import REQUIREMENTS, UNCHECKED
from calc_core.mechanics.service_life import required_travel
from calc_core.quantities.units import LENGTH


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    rollers = choose_rollers(inputs, result)
    for roller in rollers.distinct:
        roller.show(result)
    application = read_application(inputs, result)

    def with_wheelbase(wheelbase: float, trial: Result) -> None:
        size_carriage(rollers, application, inputs.replaced(wheelbase=wheelbase), trial)

    result.charts.append(lambda: speed_chart(application.cycle))
    size_carriage(rollers, application, inputs, result)
    required = required_travel(inputs, application.cycle.motion, Trial())
    result.charts.append(lambda: wheelbase_chart(inputs.number("wheelbase"), with_wheelbase, required))


CARRIAGE = Calculator(
    name="carriage",
    title="Roller carriage",
    summary="Loads, life and safety factor of a carriage on V or flat rails, from any masses and forces.",
    groups=(
        Group(
            "Carriage",
            (
                ROLLER,
                ARRANGEMENT,
                *SPACING,
                OVERLOAD_FACTOR,
            ),
        ),
        LOADS,
        MOTION,
        REQUIREMENTS,
        ENVIRONMENT,
        FOLLOWERS,
        OTHER_ROLLERS,
        RATINGS_GROUP,
    ),
    outputs=(
        *SIZING_OUTPUTS,
        Output("contact_distance", "Contact distance", LENGTH),
        *CYCLE_OUTPUTS,
        Output("rollers", "Rollers", detail=True, help="Each roller's position, nominal life and load in each phase."),
    ),
    run=run,
    sized="roller",
    unchecked=UNCHECKED,
    example={
        "roller": "RKU 65",
        "wheelbase": "400",
        "track": "300",
        "overload_factor": "1.3",
        "masses": [{"mass": "250", "x": "60", "y": "80", "z": "180"}],
        "forces": [{"fy": "1500", "x": "320", "z": "100"}],
    },
)
