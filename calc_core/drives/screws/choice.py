"""Which screw: a catalogue part with its options, a look-alike of one, or the user's own."""

from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.fields import Flag, Group, PartName, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, Work, quietly
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Part
from calc_core.drives.screws import formulas
from calc_core.drives.screws.methods import GENERAL, METHODS, Method
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.units import FORCE, LENGTH, NUMBER, STIFFNESS


def _size(name: str, label: str, symbol: str = "", about: str = "") -> Quantity:
    return Quantity(name, label, LENGTH, symbol=symbol, minimum=0.01, maximum=1e5, positive=True, help=about)


SCREW = PartName("screw", "Ball screw", "ball-screw", blank="My own ratings")
NO_PLAY = Flag("no_play", "Nut without play, where the code has one", assumed="the nut's usual play")
RATINGS = Record(
    "ratings",
    "Own ratings",
    (
        Quantity("dynamic_load", "Dynamic load", FORCE, symbol="C_a", positive=True, help="For a million turns."),
        Quantity("static_load", "Static load", FORCE, symbol="C_0a", positive=True),
        _size("diameter", "Diameter", "d"),
        _size("lead", "Lead", "P_h", "The travel in one turn."),
        _size("root_diameter", "Root diameter", "d_r"),
        _size("ball_diameter", "Ball diameter", "D_a", "If the root diameter is not known."),
        _size("nut_length", "Nut length"),
        Quantity("stiffness", "Nut stiffness", STIFFNESS, symbol="K", positive=True, help="As the maker tables it."),
        Quantity("axial_play", "Play", LENGTH, maximum=10),
        Quantity("lead_error", "Lead error in 300 mm", LENGTH, symbol="e_300", positive=True, maximum=10),
        Quantity("dn_limit", "Highest DN", NUMBER, symbol="DN", positive=True, help="Diameter in mm × rpm."),
        _size("max_length", "Longest shaft"),
        Quantity("max_slenderness", "Highest length / diameter", NUMBER, positive=True, help="As the maker agrees."),
        *TEMPERATURE_RATINGS,
    ),
    of="screw",
)
RATINGS_GROUP = Group(
    RATINGS.label,
    (Flag("look_alike", "Look-alike: another maker's screw of this size"), RATINGS),
    folded=True,
    help="For a screw that is not in the catalogue, or for a figure that is not published. A look-alike needs its "
    "dynamic and static load.",
)
_ALIKE = ("diameter", "shaft_diameter", "lead", "ball_diameter", "nut_length")


class Screw(NamedTuple):
    figures: Ratings
    variant: Variant | None  # None for a look-alike and for the user's own.
    method: Method
    diameter: float  # The nominal one.
    outer: float
    lead: float
    root: float | None
    nut: float  # Its length, or zero if that is not known.
    dn_diameter: float
    maker: str


def screw_of(figures: Ratings, variant: Variant | None, work: Work = quietly) -> Screw:
    for key in figures.missing("diameter", "lead"):
        raise InputError(f"ratings.{key}", f"{figures.fields[key].label} is needed.")
    diameter, lead = figures.number("diameter") or 0, figures.number("lead") or 0
    resized = "diameter" in figures.entered
    outer = diameter if resized else figures.number("shaft_diameter") or diameter
    root, ball = figures.number("root_diameter"), figures.number("ball_diameter")
    for key, size in (("root_diameter", root), ("ball_diameter", ball)):
        if size and size >= outer:
            raise InputError(f"ratings.{key}", "This must be less than the shaft's diameter.")
    if ball and not root:
        root = work(formulas.root_diameter, d=outer, D_a=ball)
    method, family = METHODS.get(figures.word("method"), GENERAL), variant and variant.part.family
    turning = diameter if resized else figures.number(method.dn_diameter) or diameter
    maker = family.catalogue.sources[family.data["source"]]["maker"] if family else ""
    return Screw(
        figures, variant, method, diameter, outer, lead, root, figures.number("nut_length") or 0, turning, maker
    )


def tabled_screw(variant: Variant) -> Screw:
    return screw_of(Ratings(variant.designation, variant.figures(), RATINGS.fields, None, variant.part), variant)


@lru_cache(maxsize=512)
def _tight_choice(part: Part) -> dict[str, str]:
    choices = ((name, *each) for name, s in grammar_of(part).segments.items() for each in s.choices.items())
    return next(({name: text} for name, text, each in choices if each.get("sets", {}).get("axial_play") == 0), {})


def without_play(variant: Variant) -> Variant | None:
    """With the first option of its code that takes the play out, unless it has none already."""
    if variant.number("axial_play") == 0:
        return variant
    option = _tight_choice(variant.part)
    return Variant(variant.part, {**variant.values, **option}, variant.added - option.keys()) if option else None


def choose_screw(inputs: Inputs, result: Result) -> Screw:
    variant, entered = inputs.part("screw"), inputs.record("ratings")
    if inputs.flag("no_play"):
        if inputs.flag("look_alike") or not (variant and (variant := without_play(variant))):
            raise InputError("no_play", "No such nut is listed. If the maker offers one, enter its play as a rating.")
        result.note("The nut is ordered without play. Confirm that the maker fits one to this shaft.")
    if variant and not inputs.flag("look_alike"):
        figures = Ratings(variant.designation, variant.figures(), RATINGS.fields, entered, variant.part)
        return screw_of(figures, variant, result.work)
    if not (variant or entered.given):
        raise InputError("screw", "Choose a ball screw, or enter its ratings.")
    known = variant.figures() if variant else {}
    if variant:
        result.note(f"This look-alike has the sizes of {variant.designation}, and none of its ratings.")
    return screw_of(
        Ratings("", {k: known[k] for k in _ALIKE if k in known}, RATINGS.fields, entered), None, result.work
    )
