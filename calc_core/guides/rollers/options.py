"""The tick boxes that add an option to a catalogue roller. A letter means different things to different makers."""

from calc_core.calculation.fields import Flag
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Part

OPTIONS = (Flag("viton_seals", "Viton seals (V)"), Flag("stainless", "Stainless steel (NX, or THK's M)"))
FOLLOWER_OPTIONS = (
    Flag("full_complement", "No cage (THK's V)"),
    Flag("sealed", "Seals (UU)"),
    Flag("crowned", "Crowned ring (R)"),
    Flag("cylindrical", "Cylindrical ring (X)"),
)
SUFFIXES = {"viton_seals": "V", "stainless": "NX"}
FOLLOWER_SUFFIXES = {"full_complement": "V", "stainless": "M", "sealed": "UU", "crowned": "R", "cylindrical": "X"}
FLAGS = tuple(flag.name for flag in (*OPTIONS, *FOLLOWER_OPTIONS))
_RINGS = ("crowned", "cylindrical")


def is_follower(part: Part) -> bool:
    """Whether it is sized by the method for followers, as its family says."""
    method = part.figures.get("method")
    return method is not None and method.value == "follower"


def suffixes_of(part: Part) -> dict[str, str]:
    """By the name of the tick box."""
    return FOLLOWER_SUFFIXES if is_follower(part) else SUFFIXES


def with_options(variant: Variant, inputs: Inputs) -> Variant:
    ticked = [name for name in FLAGS if inputs.flag(name)]
    if set(ticked).issuperset(_RINGS):
        raise InputError(_RINGS[1], "A ring is crowned or cylindrical. Untick one.")
    for name in ticked:
        variant = _with_option(variant, name)
    return variant


def _with_option(variant: Variant, name: str) -> Variant:
    suffixes = suffixes_of(variant.part)
    if name not in suffixes:
        if name == "viton_seals":
            raise InputError(name, f"{variant.designation} is not offered with Viton seals.")
        raise InputError(name, f"This is for followers such as CF. Write the options of {variant.name} in its code.")
    if name in _RINGS and variant.figures()["ring"].value == name:
        return variant
    if fitted := variant.with_suffix(suffixes[name]):
        return fitted
    if name in _RINGS:
        raise InputError(name, f"{variant.name} has a {variant.figures()['ring'].value} ring.")
    raise InputError(name, f"{variant.designation} is not offered with {suffixes[name]}.")
