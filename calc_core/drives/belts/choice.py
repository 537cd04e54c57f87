"""Which belt: one from the catalogue, a look-alike of one, or the user's own."""

from calc_core.calculation.fields import Flag, Group, PartName, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.grammar import families_named
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.drives.belts.belt import Belt
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.display import quantity
from calc_core.quantities.units import FORCE, FORCE_PER_WIDTH, LENGTH, MASS_PER_LENGTH, NUMBER, SPEED, TORQUE


def _force(name: str, label: str, symbol: str = "", about: str = "") -> Quantity:
    return Quantity(name, label, FORCE, symbol=symbol, positive=True, help=about)


def _count(name: str, label: str) -> Quantity:
    return Quantity(name, label, NUMBER, positive=True, maximum=1000, whole=True)


BELT = PartName("belt", "Belt", "belt", blank="My own ratings")
RATINGS = Record(
    "ratings",
    "Own ratings",
    (
        Quantity("pitch", "Pitch", LENGTH, symbol="p", minimum=0.5, maximum=100),
        Quantity("width", "Width", LENGTH, symbol="b", minimum=0.5, maximum=1000),
        Quantity(
            "tooth_force",
            "Tooth force",
            FORCE_PER_WIDTH,
            symbol="F_sp",
            positive=True,
            help="Of one tooth, at this pulley's speed.",
        ),
        Quantity(
            "rated_torque",
            "Rated torque",
            TORQUE,
            symbol="M_r",
            positive=True,
            help="In place of a tooth force: for this width, pulley and speed.",
        ),
        _force("allowable_tension", "Allowable tension", "F_zul", "For the pretension and the pull together."),
        _force("working_tension", "Working tension", "F_w", "In place of that: for the pull alone."),
        _force("welded_tension", "Allowable tension when welded"),
        _force("installation_tension", "Installation tension", "F_i", "The least, in each strand."),
        _force("spring_rate", "Specific spring rate", "c_sp", "A strand's stiffness times its length."),
        Quantity("mass_per_metre", "Mass per metre", MASS_PER_LENGTH, symbol="q", positive=True, maximum=100),
        _count("min_teeth", "Least teeth of a pulley"),
        _count("min_teeth_back_bending", "Least teeth with an idler on the back"),
        _count("clamp_teeth", "Least teeth in a clamp"),
        Quantity("max_speed", "Highest speed", SPEED, positive=True),
        *TEMPERATURE_RATINGS,
    ),
    of="belt",
)
RATINGS_GROUP = Group(
    RATINGS.label,
    (Flag("look_alike", "Look-alike: another maker's belt of this size"), RATINGS),
    folded=True,
    help="For a figure that is not published, or for a belt that is not in the catalogue, such as an unbranded GT2. "
    "That needs its pitch and width, a rating of its teeth, and one of its cords.",
)
_SIZES = ("pitch", "width")


def choose_belt(inputs: Inputs, result: Result) -> Belt:
    variant, entered = inputs.part("belt"), inputs.record("ratings")
    if not (variant or entered.given):
        raise InputError("belt", "Choose a belt, or enter its ratings.")
    for key in _SIZES:
        typed, own = entered.maybe(key), variant.number(key) if variant else None
        if not (typed or own):
            raise InputError(f"ratings.{key}", f"Without a belt from the catalogue, its {key} is needed.")
        if variant and typed and own and abs(typed - own) > 1e-6:
            fault = f"{variant.designation} has a {key} of {quantity(own, LENGTH)}. Leave this empty, or the belt."
            raise InputError(f"ratings.{key}", fault)
    if variant and not inputs.flag("look_alike"):
        strongest = variant.number("breaking_load")
        if strongest and (entered.maybe("allowable_tension") or 0) >= strongest:
            fault = f"{variant.designation} breaks at {quantity(strongest, FORCE)}."
            raise InputError("ratings.allowable_tension", fault)
        result.assume("the maker's own belt, not a look-alike", "look_alike")
        return Belt(Ratings(variant.designation, variant.figures(), RATINGS.fields, entered, variant.part))
    known = variant.figures() if variant else {}
    if variant:
        result.note(f"This look-alike has the pitch and the width of {variant.designation}, and none of its ratings.")
    return Belt(Ratings("", {key: known[key] for key in _SIZES if key in known}, RATINGS.fields, entered))


def namesakes(variant: Variant | None) -> list[Variant]:
    """If the maker was left out: every belt of this profile and width."""
    if not (variant and "maker" in variant.added):
        return []
    size = [variant.figures()[key].value for key in ("profile", "width")]
    families = (each for each in families_named(variant.part.family.catalogue, str(size[0])) if each.kind == "belt")
    parts = (part for family in families if family.shown and "profile" in family.headings for part in family.parts)
    alike = (part for part in parts if [part.figures[key].value for key in ("profile", "width")] == size)
    return [variant, *(standard(part) for part in alike if part is not variant.part)]
