"""Which ball bushing: a catalogue part, the user's own ratings, or none yet, to find the rating that is needed."""

from calc_core.calculation.fields import Group, PartName, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import review
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Figure
from calc_core.guides.bushings.formulas import NOOK_BASIS
from calc_core.guides.bushings.shaft_supply import Shaft
from calc_core.guides.bushings.tabled_shafts import is_same
from calc_core.mechanics.formulas.shafts import NOOK
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.display import quantity
from calc_core.quantities.units import ACCELERATION, ANGLE, FORCE, LENGTH, PER_LENGTH, PERCENT, SPEED, TRAVEL

BEARING = PartName("bearing", "Bushing", "bushing", blank="None yet, or my own ratings")
RATINGS = Record(
    "ratings",
    "Own ratings",
    (
        Quantity("dynamic_load", "Dynamic load", FORCE, symbol="C", positive=True, help="The normal rating."),
        Quantity(
            "maximum_load", "Maximum dynamic load", FORCE, symbol="C_max", positive=True, help="Between two ball rows."
        ),
        Quantity("static_load", "Static load", FORCE, symbol="C_0", positive=True),
        Quantity(
            "rating_travel",
            "Travel of the rating",
            TRAVEL,
            symbol="L_0",
            positive=True,
            help="Nook: 2e6 in. THK: 50 km.",
        ),
        Quantity("bore", "Bore", LENGTH, symbol="d", positive=True, help="The shaft's diameter, not the outside one."),
        Quantity("length", "Length", LENGTH, positive=True),
        Quantity("moment_factor", "Moment factor", PER_LENGTH, symbol="K_1", positive=True, maximum=10),
        Quantity("pair_moment_factor", "Moment factor of a pair", PER_LENGTH, symbol="K_2", positive=True, maximum=10),
        Quantity("misalignment_limit", "Misalignment allowed", ANGLE, positive=True, maximum=10),
        Quantity("max_speed", "Highest speed", SPEED, positive=True),
        Quantity("max_acceleration", "Highest acceleration", ACCELERATION, positive=True),
        Quantity(
            "max_load_share",
            "Highest load, of the rating",
            PERCENT,
            positive=True,
            maximum=100,
            help="For which the life formula holds.",
        ),
        *TEMPERATURE_RATINGS,
    ),
    of="bearing",
)
RATINGS_GROUP = Group(
    RATINGS.label,
    (RATINGS,),
    folded=True,
    help="For a bushing that is not in the catalogue, or for a figure that is not published.",
)
WHERE = "the maker's table for your size"


def chosen_form(inputs: Inputs, flag: str) -> Variant | None:
    """The bushing, in its open form if the flag says that it is open. Refuses one that is not made so."""
    variant = inputs.part("bearing")
    if variant is None or not inputs.flag(flag) or variant.figures()["form"].value == "open":
        return variant
    reason = "No open form of it is listed."
    for segment in grammar_of(variant.part).segments.values():
        for text, choice in segment.choices.items():
            if choice.get("sets", {}).get("form") != "open":
                continue
            if segment.name in variant.values.keys() - variant.added:
                reason = f"Its code says {variant.values[segment.name]}."
                continue
            code = review(grammar_of(variant.part), {**variant.values, segment.name: text})
            if not (faults := [fault.message for fault in code.faults if not fault.missing]):
                return Variant(variant.part, code.values, variant.added - {segment.name})
            reason = choice.get("reason", faults[0])
    raise InputError(flag, f"{variant.designation} is a closed bushing. {reason}")


def choose_bushing(variant: Variant | None, inputs: Inputs, result: Result) -> Ratings:
    entered = inputs.record("ratings")
    if variant:
        _check_bore(variant, entered, result)
        for choice in variant.choices():
            if "note" in choice:
                result.note(choice["note"])
        bushing = Ratings(variant.designation, variant.figures(), RATINGS.fields, entered, variant.part)
        if result.explained:
            _credit(bushing, result)
        return bushing
    if "rating_travel" not in entered.given:
        result.assume("ratings for two million inches (50.8 km), as Nook's are", "ratings.rating_travel")
    return Ratings("", {"rating_travel": Figure(NOOK_BASIS, NOOK)}, RATINGS.fields, entered)


def _credit(bushing: Ratings, result: Result) -> None:
    """Many makers sell a bushing under the same number, so the result says whose ratings it has."""
    figure = bushing.published["dynamic_load"]
    if figure.value and not figure.supplied and "dynamic_load" not in bushing.entered:
        result.note(f"The ratings of {bushing.name} are from {figure.source}. They do not hold for a look-alike.")
    if doubt := bushing.word("rating_doubt"):
        result.warn(f"{bushing.name}: {doubt}")


def _check_bore(variant: Variant, entered: Inputs, result: Result) -> None:
    """A bore that is entered must be one that the part can be ordered with."""
    typed, own, grammar = entered.maybe("bore"), variant.number("bore"), grammar_of(variant.part)
    if typed and own and not is_same(typed, own):
        is_outside = is_same(typed, variant.number("outside_diameter") or 0)
        mistaken = f", and {quantity(typed, LENGTH)} is its outside diameter" if is_outside else ""
        raise InputError(
            "ratings.bore", f"{variant.designation} has a bore of {quantity(own, LENGTH)}{mistaken}. Leave it empty."
        )
    if "bore" not in grammar.segments:
        return
    code = review(grammar, {**variant.values, **({"bore": Shaft(typed).size} if typed else {})})
    if faults := [fault.message for fault in code.faults if not fault.missing]:
        raise InputError("ratings.bore", faults[0])
    if code.doubts and not variant.suppliers():
        result.leave_unchecked(f"Whether {variant.designation} is made in this size, which the sources do not say.")
