"""Which roller: a catalogue part with its options, the user's own ratings, or a part completed by them."""

from calc_core.calculation.fields import Choice, Flag, Group, PartName, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.grammar import TYPE, grammar_of
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Figure, Part
from calc_core.guides.rollers.formulas import SOURCE
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.units import ACCELERATION, ANGLE, FORCE, LENGTH, NUMBER, ROTATION, SPEED

ROLLER = PartName("roller", "Roller", "roller", blank="My own ratings")
RATINGS = Record(
    "ratings",
    "Own ratings",
    (
        Quantity("dynamic_load", "Dynamic load", FORCE, symbol="C_w", positive=True, help="For a life of 100 km."),
        Quantity(
            "axial_dynamic_load",
            "Axial dynamic load",
            FORCE,
            symbol="C_wa",
            positive=True,
            help="Combined needle bearings only.",
        ),
        Quantity("radial_limit", "Radial limit load", FORCE, symbol="F_r", positive=True),
        Quantity("axial_limit", "Axial limit load", FORCE, symbol="F_a", positive=True),
        Quantity("x_factor", "Radial load factor", NUMBER, symbol="X", positive=True, maximum=100),
        Quantity("y_factor", "Axial load factor", NUMBER, symbol="Y", maximum=100),
        Quantity("contact_angle", "Contact angle", ANGLE, symbol="alpha", maximum=89, help="Half the groove angle."),
        Quantity("diameter", "Outside diameter", LENGTH, symbol="D_e", positive=True),
        Quantity("contact_offset", "Contact offset", LENGTH, symbol="l_h", positive=True, help="Rolbloc only."),
        Quantity("speed_limit", "Limiting speed of rotation", ROTATION, symbol="n_max", positive=True),
        Quantity("max_speed", "Highest speed", SPEED, positive=True, help="Above 4 m/s, as the maker approves it."),
        Quantity("max_acceleration", "Highest acceleration", ACCELERATION, positive=True),
        *TEMPERATURE_RATINGS,
        Choice(
            "rolling_element",
            "Bearing",
            {"ball": "Ball", "roller": "Roller", "needle": "Combined needle (FRN)"},
        ),
        Choice("profile", "Running surface", {"v": "V groove", "floating": "V groove, floating", "flat": "Flat"}),
    ),
    of="roller",
)
RATINGS_GROUP = Group(
    RATINGS.label,
    (RATINGS,),
    folded=True,
    help="For a roller that is not in the catalogue, or for a figure that is not published.",
)
OPTIONS = (Flag("viton_seals", "Viton seals (V)"), Flag("stainless", "Stainless steel (NX)"))
SUFFIXES = {"viton_seals": "V", "stainless": "NX"}


def choose_roller(inputs: Inputs, result: Result, profile: str = "v") -> Ratings:
    """``profile`` is that of the user's own roller, unless they give another."""
    variant, entered = inputs.part("roller"), inputs.record("ratings")
    if variant is None:
        if not entered.given:
            raise InputError("roller", "Choose a roller, or enter its ratings.")
        if inputs.flag("viton_seals"):
            raise InputError("viton_seals", "This is for catalogue rollers. Enter the highest temperature instead.")
        if "profile" not in entered.given:
            result.assume(f"your roller {'is flat' if profile == 'flat' else 'has a V groove'}", "ratings.profile")
        return Ratings("", {"profile": Figure(profile, SOURCE)}, RATINGS.fields, entered)
    roller = catalogue_roller(with_options(variant, inputs), entered, result)
    for key in ("profile", "rolling_element"):
        if key in entered.given and roller.word(key) != roller.published[key].value:
            raise InputError(f"ratings.{key}", f"This is fixed for {roller.name}. Leave it empty.")
    return roller


def axle_bore(roller: Part) -> float | None:
    """That of a wheel, which has a bore for the user's own axle in place of a stud."""
    return None if "d1" in roller.figures else roller.number("D_i") or roller.number("d")


def eccentric_form(variant: Variant) -> Variant | None:
    """A choice says that it is, or else an R after the prefix does. One whose ratings differ has not been checked."""
    for name, segment in grammar_of(variant.part).segments.items():
        for text, choice in segment.choices.items():
            marked = choice.get("eccentric") or (name, text) == (TYPE, variant.values[TYPE] + "R")
            other = Variant(variant.part, {**variant.values, name: text})
            if marked and segment.allows(text, variant.part) and other.figures() == variant.figures():
                return other
    return None


def with_options(variant: Variant, inputs: Inputs) -> Variant:
    for name, suffix in SUFFIXES.items():
        if inputs.flag(name):
            fitted = variant.with_suffix(suffix)
            if fitted is None:
                raise InputError(name, f"{variant.designation} is not offered with {suffix}.")
            variant = fitted
    return variant


def catalogue_roller(variant: Variant, entered: Inputs | None, result: Result) -> Ratings:
    for choice in variant.choices():
        if "note" in choice and choice["text"] == SUFFIXES["stainless"]:
            result.warn(f"Stainless rollers ({choice['text']}): {choice['note'][0].lower()}{choice['note'][1:]}")
        elif "note" in choice:
            result.note(choice["note"])
    if variant.part.family.data.get("partial"):
        result.note(f"{variant.designation} is known only from a worked example. Confirm its figures with the maker.")
    return Ratings(variant.designation, variant.figures(), RATINGS.fields, entered, variant.part)
