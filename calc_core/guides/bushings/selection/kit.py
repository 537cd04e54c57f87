"""The parts of a slide: shafts, bushings, and what holds each."""

import math
from collections import Counter

from calc_core.calculation.result import Result
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings import room
from calc_core.guides.bushings.loads import Layout, share_out
from calc_core.guides.bushings.selection.drawbacks import drawbacks
from calc_core.guides.bushings.selection.mounting import End
from calc_core.guides.bushings.selection.trial import SlideOutcome
from calc_core.guides.bushings.shaft_supply import describe
from calc_core.guides.protocol import Build
from calc_core.mechanics.formulas import shafts
from calc_core.mechanics.shaft_supports import SUPPORTS
from calc_core.quantities.display import quantity
from calc_core.quantities.units import GRAVITY, LENGTH, TORQUE
from calc_core.trials.order import Order, to_carry

_SHAFTS = 2
LEAST_CLEARANCE = 1  # mm between a bushing and the base, after the sag: Raceway's own.


def shaft_mass(outcome: SlideOutcome) -> float:
    """Of one, as published or else as steel's."""
    shaft = outcome.mounting.shaft
    published = outcome.shafting and outcome.shafting.part.number("solid_mass")
    per_millimetre = published / 1000 if published else shafts.own_weight(shafts.DENSITY, 1, shaft.diameter, 0)
    return per_millimetre * (shaft.length or 0)


def build(outcome: SlideOutcome) -> Build:
    """The mass of a housing, a support or a rail that has to be found elsewhere is not known."""
    bushing, mounting, shafting = outcome.candidate.main.part, outcome.mounting, outcome.shafting
    masses = [(bushing.number("mass"), _SHAFTS * outcome.candidate.places), (shaft_mass(outcome), _SHAFTS)]
    masses += [(end.support.number("mass"), _SHAFTS) for end in mounting.ends if end.support]
    is_whole = bool(shafting) and mounting.has_supports and not room.needs_housing(bushing)
    return Build(shafting.part if shafting else None, masses, is_whole, tuple(drawbacks(outcome)))


def parts(outcome: SlideOutcome, order: Order, result: Result) -> None:
    bushing, shaft = outcome.candidate.main, outcome.mounting.shaft
    size = f"{_mm(shaft.diameter)} diameter, {_mm(shaft.length or 0)} long"
    if outcome.shafting:
        order.add(describe(outcome.shafting, shaft).text, _SHAFTS)
    else:
        order.lack(f"Hardened and ground shaft of {size}, 60 HRC", _SHAFTS)
    order.add(bushing, _SHAFTS * outcome.candidate.places)
    _fix_bushings(outcome, order)
    if shaft.drilled:
        order.lack(f"Support rail that {bushing.designation} clears, for a shaft of {size}, with its screws", _SHAFTS)
    for end, count in Counter(outcome.mounting.ends).items():
        if end.support:
            _listed_supports(outcome, end.support, count * _SHAFTS, order, result)
        else:
            order.lack(_own_support(outcome, end), count * _SHAFTS)
        if not (end.support and end.support.number("length")):
            result.assume(
                f"each {end.support.designation if end.support else 'end support'} holds {_mm(end.held)} of the shaft"
            )
    if outcome.mounting.ends:
        result.note(f"Set the end supports {_mm(outcome.mounting.free)} apart, face to face.")


def _mm(length: float) -> str:
    return quantity(length, LENGTH, digits=7)


def _moment(moment: float) -> str:
    """From N·mm, rounded up to two digits."""
    step = 10.0 ** (math.floor(math.log10(moment)) - 1)
    return quantity(math.ceil(round(moment / step, 6)) * step / 1000, TORQUE)


def _demands(outcome: SlideOutcome) -> tuple[float, float, float]:
    """The highest force on a bushing and on a shaft, and the highest moment on a lone bushing."""
    duty = outcome.duty
    layout = Layout(duty.wheelbase if outcome.candidate.places > 1 else 0, duty.track, is_open=False)
    shares = share_out(layout, duty.application)
    return shares.most.force, shares.on_shaft, shares.moment


def _fix_bushings(outcome: SlideOutcome, order: Order) -> None:
    bushing, count = outcome.candidate.main, _SHAFTS * outcome.candidate.places
    force, _, moment = _demands(outcome)
    carrying = f"to carry {to_carry(force)}" + (f" and {_moment(moment)}" if moment else "")
    name, fixing = bushing.designation, room.fixing(bushing.part)
    if fixing == "block":
        holes = _described(bushing, {"holes_across": "{} across", "holes_along": "{} along"})
        order.source(
            f"Set of {_word(bushing.part, 'thread')} screws for {name}{holes}, {carrying}".replace("  ", " "), count
        )
    elif fixing == "flange":
        sizes = _described(bushing, {"outside_diameter": "outside Ø {}", "bolt_circle": "bolt circle {}"})
        order.source(f"Seat and screws in a cross wall of the carriage for {name}{sizes}, {carrying}", count)
    else:
        sizes = _described(bushing, {"outside_diameter": "outside Ø {}", "length": "{} long"})
        order.lack(f"{'Housing' if outcome.mounting.ends else 'Open housing'} for {name}{sizes}, {carrying}", count)


def _described(bushing: Variant, phrases: dict[str, str]) -> str:
    known = [words.format(_mm(size)) for key, words in phrases.items() if (size := bushing.number(key))]
    return f" ({', '.join(known)})" if known else ""


def _word(part: Part, key: str) -> str:
    figure = part.figures.get(key)
    return figure.value if figure and isinstance(figure.value, str) else ""


def _support_load(outcome: SlideOutcome) -> str:
    """With the carriage right beside it. A lone bushing's moment adds up to 1½ times its couple over the span."""
    _, on_shaft, moment = _demands(outcome)
    ends, span = SUPPORTS[outcome.duty.inputs.word("ends")], outcome.mounting.span
    return to_carry(on_shaft + 1.5 * moment / span + ends.weight_share * shaft_mass(outcome) * GRAVITY)


def _own_support(outcome: SlideOutcome, end: End) -> str:
    text = f"End support for a shaft of {_mm(outcome.candidate.bore)} diameter, to carry {_support_load(outcome)}"
    if not end.fixed:
        return text
    _, on_shaft, moment = _demands(outcome)
    by_load, by_weight = SUPPORTS[outcome.duty.inputs.word("ends")].moment
    moment += (by_load * on_shaft + by_weight * shaft_mass(outcome) * GRAVITY) * outcome.mounting.span
    return f"{text} and {_moment(moment)}, clamped over {_mm(end.held)} so that it cannot tilt"


def _listed_supports(outcome: SlideOutcome, support: Part, count: int, order: Order, result: Result) -> None:
    name, bushing = support.designation, outcome.candidate.main
    order.add(standard(support), count)
    result.leave_unchecked(f"Whether {name} carries {_support_load(outcome)}: no rating is published.")
    if not (height := support.number("centre_height")):
        order.source(f"Seat and screws in an end plate for {name}", count)
        return
    order.source(f"Set of {_word(support, 'mounting_bolt')} screws for {name}".replace("  ", " "), count)
    space = height - outcome.result.outputs.get("deflection", 0)
    if room.needs_housing(bushing.part) or not (reach := room.reach(bushing.number)):
        most = math.floor(space - LEAST_CLEARANCE)
        result.note(f"On {name}, a housing may reach {_mm(most)} from the shaft's axis towards the base.")
    elif space - reach < LEAST_CLEARANCE:
        thickness = math.ceil(LEAST_CLEARANCE + reach - space)
        order.source(
            f"Spacer {_mm(thickness)} thick under {name}, so that {bushing.designation} clears the base", count
        )
    else:
        clear = quantity(space - reach, LENGTH, digits=2)
        result.note(f"On {name}, {bushing.designation} clears the base by {clear} where the shaft sags most.")
