"""``lubrication``: the lubricators and guide pins of an axis, and how often to relubricate its rails."""

from calc_core.calculation.calculator import Calculator, Output
from calc_core.calculation.fields import Choice, Flag, Group, PartName, Quantity
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Result
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Catalogue, Part
from calc_core.guides.rollers import rail_formulas
from calc_core.guides.rollers.rail_codes import judge_length
from calc_core.guides.rollers.rail_layout import RailPattern
from calc_core.mechanics.motion import CYCLE_RATE
from calc_core.quantities.display import listed, number
from calc_core.quantities.units import DAYS, HOURS, NUMBER

CYCLES_BY_HAND = 100_000  # Heavy-Line rev. 1.0, "Rail lubrication"
FELT_GAIN = 10  # The same: "more than ten times".
PER_RACEWAY = {"oil": 1, "wipe": 2}
FELT_LIMITS = "the felt's limits of speed and temperature"
PINS_PER_PIECE = 2  # Two points fix a line. The maker gives no number.


def lubricator_for(roller: Part, *, corrosive: bool) -> Variant | None:
    """Corrosive and wash-down duty gets no felt that is soaked in mineral oil."""
    listed_forms = map(standard, fitting(roller, "lubricator"))
    return next(filter(None, (each.with_marked("dry") if corrosive else each for each in listed_forms)), None)


def run(inputs: Inputs, _catalogue: Catalogue, result: Result) -> None:
    roller, rail = inputs.part("roller"), inputs.part("rail")
    assert roller
    result.subject = roller.designation
    has_felt = _lubricators(roller.part, inputs, result)
    if rail:
        _pins(rail.part, roller.part, _pieces(rail, inputs, result), result)
    if rate := inputs.maybe("cycles_per_minute"):
        if "hours_per_day" not in inputs.given:
            result.assume("running all day", "hours_per_day")
        _intervals(rate, inputs.number("hours_per_day"), result, has_felt=has_felt)


def _lubricators(roller: Part, inputs: Inputs, result: Result) -> bool:
    found = fitting(roller, "lubricator")
    if not found:
        message = f"No lubricator is listed for {roller.designation}. Grease or oil the rail by other means."
        result.incomplete("lubricator", "Lubricator", message)
        return False
    lubricator = lubricator_for(roller, corrosive=inputs.flag("corrosive"))
    if lubricator is None:
        message = f"{found[0].designation} is listed only with its oiled felt, which is not for corrosive duty."
        result.incomplete("lubricator", "Lubricator", message)
        return False
    if inputs.flag("corrosive"):
        result.note("The felt is dry, in place of one with mineral oil. Soak it in a lubricant that suits the duty.")
    result.outputs["lubricator"] = lubricator.name
    result.outputs["lubricators"] = inputs.number("raceways") * PER_RACEWAY[inputs.word("purpose")]
    where = (
        "one on each raceway" if inputs.word("purpose") == "oil" else "one at each end of the carriage, on each raceway"
    )
    result.passed(
        "lubricator", "Lubricator", f"{found[0].designation} is listed for {roller.designation}: fit {where}."
    )
    return True


def _pieces(rail: Variant, inputs: Inputs, result: Result) -> float:
    """Of all the rails. A code with a length says how many each has."""
    pieces, finding = inputs.number("rail_pieces"), judge_length(rail.part, rail.values)
    if finding and finding.doubt:
        result.incomplete("length", "Rail length", finding.doubt, "rail")
    if "rail_pieces" not in inputs.given:
        each = len(RailPattern.of(rail.part).cut(int(finding.text))) if finding else 1
        result.assume(f"{pieces:g} rails of {'one piece' if each == 1 else f'{each} pieces'} each", "rail_pieces")
        return pieces * each
    return pieces


def _pins(rail: Part, roller: Part, pieces: float, result: Result) -> None:
    if roller not in fitting(rail, "roller"):
        others = [each.designation for each in fitting(roller, "rail")]
        instead = f" It lists {listed(others)}." if others else ""
        result.incomplete(
            "rail", "Rail", f"The maker does not list {rail.designation} for this roller.{instead}", "rail"
        )
    if pins := fitting(rail, "pin"):
        result.outputs |= {"pin": pins[0].designation, "pins": PINS_PER_PIECE * pieces}
        result.note("The maker gives no number of pins. Two a piece fix its line; more would straighten it.")
    else:
        result.note(f"No guide pin is listed for {rail.designation}.")


def _intervals(rate: float, hours: float, result: Result, *, has_felt: bool) -> None:
    result.heading("Relubrication")
    for name, title, cycles in (
        ("interval_without", "Interval without lubricators", CYCLES_BY_HAND),
        ("interval", "Interval with lubricators", CYCLES_BY_HAND * FELT_GAIN),
    )[: 1 + has_felt]:
        result.outputs[name] = result.work(rail_formulas.relubrication_days.named(title), N=cycles, n_c=rate, h_d=hours)
    result.warn(
        f"The interval is a rule of thumb: {number(CYCLES_BY_HAND)} cycles for ground rails and a short stroke, and "
        "over ten times that with felt lubricators. More load, speed or stroke shortens it. Test it on the machine."
    )


LUBRICATION = Calculator(
    name="lubrication",
    title="Lubricators and pins",
    summary="Which lubricators and guide pins an axis needs, how many, and how often to relubricate.",
    groups=(
        Group(
            "",
            (
                PartName("roller", "Roller", "roller", required=True),
                PartName(
                    "rail",
                    "Rail",
                    "rail",
                    blank="Not chosen",
                    help="For its guide pins.",
                    unchecked="whether the roller suits the rail",
                ),
                Choice(
                    "purpose", "Lubricators are to", {"oil": "Oil the rail", "wipe": "Oil and wipe it"}, default="oil"
                ),
                Quantity(
                    "raceways",
                    "Raceways",
                    NUMBER,
                    default=2,
                    minimum=1,
                    maximum=100,
                    whole=True,
                    help="That the carriage's rollers run on.",
                    assumed="2 raceways",
                ),
                CYCLE_RATE,
                Quantity("hours_per_day", "Hours a day", HOURS, symbol="h_d", default=24, positive=True, maximum=24),
                Quantity("rail_pieces", "Pieces of rail", NUMBER, default=2, minimum=1, maximum=1000, whole=True),
                Flag("corrosive", "Corrosive or wash-down duty", assumed="no corrosion or wash-down"),
            ),
        ),
    ),
    outputs=(
        Output("lubricator", "Lubricator", headline=True),
        Output("lubricators", "How many", NUMBER, headline=True),
        Output("interval", "Relubricate every", DAYS, help="With lubricators; a rule of thumb."),
        Output("interval_without", "Without lubricators", DAYS),
        Output("pin", "Guide pin"),
        Output("pins", "Pins, at least", NUMBER),
    ),
    run=run,
    unchecked=(FELT_LIMITS,),
    example={"roller": "RKU 65", "rail": "GU 35 MT", "cycles_per_minute": "6", "hours_per_day": "16"},
)
