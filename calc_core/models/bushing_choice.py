"""Which ball bushing: a catalogue part, the user's own ratings, or none yet, to find the rating that is needed."""

from calc_core.catalogue import Figure
from calc_core.codes.parts import Variant
from calc_core.fields import Group, PartName, Quantity, Record
from calc_core.formulas.bushings import NOOK_BASIS
from calc_core.formulas.shafts import NOOK
from calc_core.inputs import Inputs
from calc_core.models.ratings import Ratings
from calc_core.result import Result
from calc_core.units import ANGLE, FORCE, LENGTH, TEMPERATURE, TRAVEL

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
        Quantity("bore", "Bore", LENGTH, symbol="d", positive=True),
        Quantity("length", "Length", LENGTH, positive=True),
        Quantity("misalignment_limit", "Misalignment allowed", ANGLE, positive=True, maximum=10),
        Quantity("max_temperature", "Highest temperature", TEMPERATURE, maximum=1000),
    ),
)
RATINGS_GROUP = Group(
    RATINGS.label,
    (RATINGS,),
    folded=True,
    help="For a bushing that is not in the catalogue, or for a figure that is not published.",
)
WHERE = "the maker's table for your size"


def choose_bushing(variant: Variant | None, inputs: Inputs, result: Result) -> Ratings:
    entered = inputs.record("ratings")
    if variant:
        for choice in variant.choices():
            if "note" in choice:
                result.note(choice["note"])
        return Ratings(variant.designation, variant.figures(), RATINGS.fields, entered)
    if "rating_travel" not in entered.given:
        result.note("Ratings are taken as for two million inches of travel (50.8 km), as Nook's are.")
    return Ratings("", {"rating_travel": Figure(NOOK_BASIS, NOOK)}, RATINGS.fields, entered)
