"""Which roller: a catalogue part with its options, the user's own ratings, or a part completed by them."""

from collections.abc import Mapping

from calc_core.calculation.fields import Group, PartName, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.grammar import TYPE, grammar_of
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Figure, Part
from calc_core.guides.rollers.formulas import SOURCE
from calc_core.guides.rollers.options import FOLLOWER_OPTIONS, is_follower, suffixes_of, with_options
from calc_core.guides.rollers.ratings import FOLLOWER_FIGURES, ROLLER_FIGURES, Roller

ROLLER = PartName("roller", "Roller", "roller", blank="My own ratings")
RATINGS = Record("ratings", "Own ratings", (*ROLLER_FIGURES, *FOLLOWER_FIGURES), of="roller")
RATINGS_GROUP = Group(
    RATINGS.label,
    (RATINGS,),
    folded=True,
    help="For a roller that is not in the catalogue, or for a figure that is not published.",
)
_FIXED = ("profile", "rolling_element", "fixing", "ring")


def choose_roller(inputs: Inputs, result: Result, profile: str = "v") -> Roller:
    """``profile`` is that of the user's own roller, unless they give another."""
    variant, entered = inputs.part("roller"), inputs.record("ratings")
    if variant is None:
        roller = _own_roller(inputs, profile, result)
    else:
        roller = catalogue_roller(with_options(variant, inputs), entered, result)
    for key, value in entered.entered().items():
        _refuse_unread(roller, key, value)
    return roller


def _own_roller(inputs: Inputs, profile: str, result: Result) -> Roller:
    entered = inputs.record("ratings")
    if not entered.given:
        raise InputError("roller", "Choose a roller, or enter its ratings.")
    if inputs.flag("viton_seals"):
        raise InputError("viton_seals", "This is for catalogue rollers. Enter the highest temperature instead.")
    for flag in FOLLOWER_OPTIONS:
        if inputs.flag(flag.name):
            raise InputError(flag.name, "This is for catalogue followers. Enter the figures of your own form instead.")
    if any(field.name in entered.given for field in FOLLOWER_FIGURES):
        return _follower("", {"profile": Figure("flat", ""), "rolling_element": Figure("roller", "")}, entered)
    if "profile" not in entered.given:
        result.assume(f"your roller {'is flat' if profile == 'flat' else 'has a V groove'}", "ratings.profile")
    return Roller("", {"profile": Figure(profile, SOURCE)}, ROLLER_FIGURES, entered)


def _follower(name: str, figures: Mapping[str, Figure], entered: Inputs | None, part: Part | None = None) -> Roller:
    from calc_core.guides.rollers.followers.ratings import FIGURES, Follower

    return Follower(name, figures, FIGURES, entered, part)


def _refuse_unread(roller: Roller, key: str, value: object) -> None:
    """A figure that would be passed over must not seem to count."""
    published, fault = roller.published[key].value if key in roller.published else None, ""
    if value == published:
        return
    if key not in roller.fields:
        basis = "a million turns, a static load and a track load" if roller.is_follower else "100 km and a limit load"
        mixed = "you have entered a follower's figures, and a follower" if not roller.name else roller.name
        fault = f"This has no use: {mixed} is sized from its rating for {basis}."
    elif key in _FIXED and published and (roller.name or roller.is_follower):
        how = " Choose the ring in its code, or with the options." if key == "ring" else ""
        fault = f"This is fixed for {roller.name or 'a follower'}.{how}"
    elif key == "stud_limit" and roller.word("fixing") == "bore":
        fault = f"{roller.name or 'Your follower'} has a bore, and no stud."
    if fault:
        raise InputError(f"ratings.{key}", f"{fault} Leave it empty.")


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


def catalogue_roller(variant: Variant, entered: Inputs | None, result: Result) -> Roller:
    part = variant.part
    for choice in variant.choices():
        if "note" in choice and choice["text"] == suffixes_of(part)["stainless"]:
            result.warn(f"Stainless rollers ({choice['text']}): {choice['note'][0].lower()}{choice['note'][1:]}")
        elif "note" in choice:
            result.note(choice["note"])
    if part.family.data.get("partial"):
        result.note(f"{variant.designation} is known only from a worked example. Confirm its figures with the maker.")
    if is_follower(part):  # Its options change its ratings, so it goes by its whole code.
        return _follower(variant.name, variant.figures(), entered, part)
    return Roller(variant.designation, variant.figures(), ROLLER_FIGURES, entered, part)
