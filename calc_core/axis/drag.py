"""From the chosen guide to the drag that its drive must overcome."""

import math

from calc_core.axis.formulas import rolling_friction, seal_allowance, total_drag
from calc_core.axis.systems import GuideOutcome, guide_of
from calc_core.calculation.fields import Quantity
from calc_core.calculation.result import Result
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE

OTHER_DRAG = Quantity(
    "drag", "Other drag", FORCE, symbol="F_o", default=0, help="Of a cable chain or covers. The guide's own is added."
)
# Raceway's own allowances for a rolling guide, where its maker publishes no figure.
COEFFICIENT = 0.01
SEAL_DRAG = 0.1  # N for each mm of a bearing's size.


def drag_of(outcome: GuideOutcome, result: Result) -> float | None:
    """At its highest, rounded up to three digits. None if the guide cannot say."""
    ask, inputs = guide_of(outcome.candidate).resistance, outcome.duty.inputs
    if not (ask and (resistance := ask(outcome))):
        return None
    result.heading("Drag of the guide")
    load, rolling, seals, unknown = resistance
    if (entered := inputs.maybe("friction")) is not None:
        own = result.work(rolling_friction, mu=entered, P_all=load)
        if rolling and own < rolling:
            result.warn(
                f"Your friction coefficient gives less than the maker's {quantity(rolling, FORCE)}, which is used."
            )
        rolling = max(own, rolling or 0)
    elif rolling is None:
        rolling = result.work(rolling_friction, mu=COEFFICIENT, P_all=load)
        result.assume(f"a friction coefficient of {COEFFICIENT}, as the guide's is not published", "friction")
    else:
        result.assume("the maker's friction coefficient", "friction")
    allowance = unknown and result.work(seal_allowance, n=unknown, k=SEAL_DRAG, D=outcome.candidate.size)
    if allowance:
        result.assume(f"{quantity(allowance, FORCE)} for the drag of seals that is not published", "drag")
    if "drag" not in inputs.given:
        result.assume("no drag but the guide's", "drag")
    drag = result.work(total_drag, F_R=rolling, F_S=seals, F_A=allowance, F_o=inputs.number("drag"))
    places = 2 - math.floor(math.log10(drag or 1))
    return round(math.ceil(round(drag * 10.0**places, 6)) / 10.0**places, places)
