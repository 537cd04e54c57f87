"""Which block: a catalogue part with its options, a look-alike of one, or the user's own."""

from collections.abc import Mapping
from typing import NamedTuple

from calc_core.calculation.fields import Flag, Group, PartName, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Figure
from calc_core.guides.profile_rails import options
from calc_core.guides.profile_rails.formulas import USUAL_BASIS
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.equations import OWN
from calc_core.quantities.units import (
    ACCELERATION,
    FORCE,
    LENGTH,
    NUMBER,
    PER_LENGTH,
    PERCENT,
    SPEED,
    STIFFNESS,
    TORQUE,
    TRAVEL,
)

BLOCK = PartName("block", "Block", "block", blank="My own ratings")
OPTIONS = (options.PRELOAD, options.SEALS, options.MATERIAL, options.LUBRICATOR, options.END_CAPS)
LOOK_ALIKE = Flag("look_alike", "Look-alike: another maker's block of this size")


def _share(name: str, label: str, symbol: str, about: str) -> Quantity:
    return Quantity(name, label, NUMBER, symbol=symbol, positive=True, maximum=1, help=about)


def _factor(name: str, label: str, symbol: str) -> Quantity:
    return Quantity(name, label, PER_LENGTH, symbol=symbol, positive=True, maximum=100)


MAIN_RATINGS = (
    Quantity("dynamic_load", "Dynamic load", FORCE, symbol="C", positive=True, help="Of one block."),
    Quantity("static_load", "Static load", FORCE, symbol="C_0", positive=True),
    Quantity("rating_travel", "Travel of the rating", TRAVEL, symbol="L_0", positive=True, help="50 or 100 km."),
    Quantity("roll_moment", "Static roll moment", TORQUE, symbol="M_0R", positive=True, help="For a single rail."),
    Quantity("pitch_moment", "Static pitch moment", TORQUE, symbol="M_0P", positive=True, help="For a lone block."),
    Quantity("yaw_moment", "Static yaw moment", TORQUE, symbol="M_0Y", positive=True, help="For a lone block."),
)
_MORE = (
    Quantity("size", "Nominal size", NUMBER, positive=True, maximum=500, help="Such as 15."),
    Quantity("length", "Block length", LENGTH, positive=True),
    Quantity("width", "Block width", LENGTH, positive=True),
    Quantity("max_length", "Longest rail", LENGTH, positive=True, help="Jointed too, if the maker confirms it."),
    _share("lifting_share", "Share of the ratings when lifted", "k_L", "If it is less than 1."),
    _share("lateral_share", "Share of the ratings sideways", "k_T", "If it is less than 1."),
    _share("contact_factor", "Contact factor", "f_C", "For two touching blocks."),
    _share("temperature_factor", "Temperature factor", "f_T", "Above 100 °C, from the maker's chart."),
    Quantity("preload_force", "Load to add for the preload", FORCE, symbol="P_Z", help="As the maker advises."),
    Quantity("stiffness", "Stiffness", STIFFNESS, symbol="k", positive=True),
    Quantity("block_drag", "Seal drag of one block", FORCE),
    Quantity("friction_coefficient", "Friction coefficient", NUMBER, symbol="mu", maximum=1),
    Quantity("max_speed", "Highest speed", SPEED, positive=True),
    Quantity("max_acceleration", "Highest acceleration", ACCELERATION, positive=True),
    Quantity("max_load_share", "Highest load, of the rating", PERCENT, positive=True, maximum=100),
    *TEMPERATURE_RATINGS,
    _factor("pitch_factor", "Pitch factor, pressing", "K_AR1"),
    _factor("pitch_lifting_factor", "Pitch factor, lifting", "K_AL1"),
    _factor("yaw_factor", "Yaw factor", "K_B1"),
    _factor("roll_factor", "Roll factor, pressing", "K_CR"),
    _factor("roll_lifting_factor", "Roll factor, lifting", "K_CL"),
    _factor("pair_pitch_factor", "Pitch factor of a touching pair, pressing", "K_AR2"),
    _factor("pair_pitch_lifting_factor", "Pitch factor of a touching pair, lifting", "K_AL2"),
    _factor("pair_yaw_factor", "Yaw factor of a touching pair", "K_B2"),
)
RATINGS = Record("ratings", "Own ratings", (*MAIN_RATINGS, *_MORE), of="block")
RATINGS_GROUP = Group(
    RATINGS.label,
    (LOOK_ALIKE, RATINGS),
    folded=True,
    help="For a block that is not in the catalogue, or for a figure that is not published. A look-alike needs its "
    "dynamic and static load, and its moments unless it is one of four.",
)
# What a look-alike shares with its original. The last five can only lower its ratings.
_ALIKE = (
    *("size", "length", "width", "height"),
    *("lifting_share", "lifting_static_share", "lateral_share", "lateral_static_share", "lateral_weight"),
)


class Block(NamedTuple):
    figures: Ratings
    variant: Variant | None = None  # None for a look-alike and for the user's own.


def choose_block(inputs: Inputs, result: Result) -> Block:
    variant, entered = inputs.part("block"), inputs.record("ratings")
    if variant and not inputs.flag("look_alike"):
        variant = options.with_options(variant, OPTIONS, inputs)
        return Block(Ratings(variant.designation, variant.figures(), RATINGS.fields, entered, variant.part), variant)
    if not (variant or entered.given):
        raise InputError("block", "Choose a block, or enter its ratings.")
    if not variant and (name := next((each.name for each in OPTIONS if inputs.word(each.name)), "")):
        raise InputError(name, "This is for catalogue blocks. Choose one, or leave it empty.")
    known: Mapping[str, Figure] = options.with_options(variant, OPTIONS, inputs).figures() if variant else {}
    figures = {key: known[key] for key in _ALIKE if key in known} | {"rating_travel": Figure(float(USUAL_BASIS), OWN)}
    if variant:
        result.note(f"This look-alike has the sizes of {variant.designation}, and none of its ratings.")
    if "rating_travel" not in entered.given:
        result.assume(f"a dynamic load for {USUAL_BASIS} km", "ratings.rating_travel")
    if "lifting_share" not in entered.given | figures.keys():
        result.assume("equal ratings in every direction", "ratings.lifting_share", "ratings.lateral_share")
    if "preload_force" not in entered.given:
        result.assume("no preload or a light one", "ratings.preload_force")
    return Block(Ratings("", figures, RATINGS.fields, entered))
