"""The forms on the datasheets of blocks and profile rails."""

from collections.abc import Sequence
from dataclasses import replace

from calc_core.calculation.fields import Text
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.parts import Part
from calc_core.guides.profile_rails import choice
from calc_core.guides.profile_rails.calculators import profile_rail_length
from calc_core.guides.profile_rails.rails import MINIATURE, Pattern, rail_of
from calc_core.publishing.forms import Form, Offered, first_for, partners, rounded_load
from calc_core.quantities.units import GRAVITY

_LENGTH = "Rail length and holes"


def _options(chosen: Part, fields: Sequence[Text]) -> tuple[list[str], list[str]]:
    """Those that the family's builder has, and the rest."""
    segments = grammar_of(chosen).segments
    own = [
        each.name
        for each in fields
        if (segment := segments.get(each.name))
        and not segment.names_part
        and len(segment.offered) + (segment.omitted is not None) > 1
    ]
    return own, [each.name for each in fields if each.name not in own]


def _sizing(title: str, start: Part) -> Form:
    """A head on one miniature block, or a carriage on which the family's largest block has room too."""
    parts, rating = start.family.parts, start.number("dynamic_load") or 5000
    if (start.number("height") or 0) < MINIATURE:
        head = {"mass": rounded_load(rating / 2000), "x": 10, "y": 15, "z": 20}
        lone = {"rails": 1, "blocks_per_rail": 1, "masses": [head], "required_life": 5000}
        return Form("profile-rail", title, {"block": start.designation, **lone})
    wheelbase, track = (
        rounded_load(1.5 * max(part.number(key) or 100 for part in parts)) for key in ("length", "width")
    )
    mass = rounded_load(rating / 5 / GRAVITY)
    values = {
        "block": start.designation,
        "wheelbase": wheelbase,
        "track": track,
        "masses": [{"mass": mass, "x": round(wheelbase / 8), "y": round(track / 4), "z": round(track / 2)}],
        "required_life": 10000,
    }
    return Form("profile-rail", title, values)


def sizing_form(chosen: Part) -> Form:
    own, others = _options(chosen, choice.OPTIONS)
    return replace(_sizing("Size it", chosen), follows="block", mirrored=own, omit=others)


def its_blocks_form(chosen: Part) -> Form | None:
    blocks = partners(chosen, "block")
    if not (start := first_for(chosen, blocks)):
        return None
    intro = "The list holds the blocks that go on the chosen rail."
    return replace(_sizing("Size its blocks", start), offers={"block": Offered(blocks, blocks)}, intro=intro)


def _example_length(rail: Part) -> float:
    return Pattern.of(rail).standard(min(1000, (rail.number("max_length") or 1000) / 2), longer=True) or 1000


def set_length_form(chosen: Part) -> Form | None:
    if not (rail := rail_of(chosen, {})):
        return None
    own, others = _options(chosen, profile_rail_length.OPTIONS)
    values = {"length": _example_length(rail)}
    return Form("profile-rail-length", _LENGTH, values, follows="block", mirrored=own, omit=("rail", *others))


def rail_length_form(chosen: Part) -> Form:
    own, others = _options(chosen, profile_rail_length.OPTIONS)
    omit = ("block", "blocks_per_rail", "stroke", "wheelbase", "overtravel", *others)
    values = {"length": _example_length(chosen)}
    return Form("profile-rail-length", _LENGTH, values, follows="rail", mirrored=own, omit=omit, gives_dxf=True)
