"""Whether a shafting is made in the size that a design needs, by the same rules as its code."""

from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.code_options import with_options
from calc_core.calculation.fields import Flag
from calc_core.calculation.result import InputError, Result, Trial, meets
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import Code
from calc_core.catalogue.codes.sizes import ranges_of, read_size
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.parts import Part
from calc_core.guides.bushings.tabled_shafts import DIAMETER, is_on_rail, is_same, of_diameter
from calc_core.quantities.display import quantity
from calc_core.quantities.units import INCH, LENGTH

_ANY_LENGTH = 1000
_CHECK = ("size", "Shaft")
RAIL_CONFIRMED = Flag("rail_confirmed", "The maker confirms that it clears the supported shaft's rail", of="shaft")
_read_size = lru_cache(maxsize=256)(read_size)  # Selection asks for the same few at every keystroke.


class Shaft(NamedTuple):
    """What a design needs."""

    diameter: float
    length: float | None = None  # At least.
    drilled: bool = False  # For a support rail.

    @property
    def size(self) -> str:
        sixteenths = round(16 * self.diameter / INCH, 6)
        inch = sixteenths.is_integer() and not float(self.diameter).is_integer()
        return f"{sixteenths:g}/16 in" if inch else f"{self.diameter:f} mm"


def describe(shafting: Variant, shaft: Shaft) -> Code:
    """Its code or its ordering description. Where the length is not known, that of one of any length."""
    return _describe(shafting.part, tuple(shafting.values.items()), shaft)


@lru_cache(maxsize=1024)
def _describe(part: Part, values: tuple[tuple[str, str], ...], shaft: Shaft) -> Code:
    grammar = grammar_of(part)
    length = max(shaft.length or _ANY_LENGTH, part.number("shortest") or 0)
    wanted = {"diameter": shaft.size, "length": f"{length:f} mm"}
    if shaft.drilled:
        wanted["drilling"] = "drilled"
    options = {name: text for name, text in wanted.items() if name in grammar.segments}
    return with_options(grammar, dict(values), options, Trial())


def _measure(part: Part, segment: str) -> dict[str, list[str]]:
    found = grammar_of(part).segments.get(segment)
    return dict(found.measure or {}) if found else {}


@lru_cache(maxsize=128)
def limits_length(part: Part) -> bool:
    return bool(part.number("longest") or {"ranges", "listed"} & _measure(part, "length").keys())


def obstacles(shafting: Variant, shaft: Shaft) -> tuple[list[str], list[str]]:
    """Why it is not made, and why it cannot be confirmed."""
    if shafting.part.number(DIAMETER):
        return _obstacles_of_a_row(shafting, shaft)
    # Most shafting has no published lengths, and then one answer serves for every stroke.
    if not limits_length(shafting.part):
        values = {name: text for name, text in shafting.values.items() if name != "length"}
        shafting, shaft = Variant(shafting.part, values), shaft._replace(length=None)
    code = describe(shafting, shaft)
    doubts = list(code.doubts)
    if shaft.drilled and "drilling" not in code.grammar.segments:
        doubts.append(f"{shafting.designation} is not listed with holes for a support rail.")
    return [fault.message for fault in code.faults], doubts


def _obstacles_of_a_row(shafting: Variant, shaft: Shaft) -> tuple[list[str], list[str]]:
    part, name = shafting.part, shafting.part.designation
    if not is_same(part.number(DIAMETER) or 0, shaft.diameter):
        return [f"{name} has another diameter."], []
    if (longest := part.number("longest")) and meets(shaft.length or 0, ">", longest):
        return [f"{name} is made up to {quantity(longest, LENGTH)} long."], []
    if not is_on_rail(shafting):
        return [], [f"{name} is not listed with holes for a support rail."] if shaft.drilled else []
    if not shaft.drilled:
        return [f"{name} lies on a support rail, which only an open bushing can pass."], []
    return [], [f"The sources do not show which open bushings clear the rail of {name}. Ask the makers."]


def check_shafting(shafting: Variant, shaft: Shaft, result: Result, *, rail_confirmed: bool = False) -> None:
    described = _refuse_another_shaft(shafting, shaft)
    faults, doubts = obstacles(shafting, shaft)
    if faults:
        result.failed(*_CHECK, " ".join(faults))
    elif is_on_rail(shafting) and rail_confirmed:
        result.rest_on(f"your word that the bushing clears the rail of {shafting.designation}", RAIL_CONFIRMED.name)
    elif is_on_rail(shafting):
        result.incomplete(*_CHECK, " ".join(doubts), RAIL_CONFIRMED.name)
    elif doubts and (described or shaft.drilled or not _in_a_range(shafting.part, shaft)):
        result.incomplete(*_CHECK, " ".join(doubts), "shaft")
    elif doubts:
        size = read_size(shaft.size).text
        result.leave_unchecked(f"Whether {shafting.designation} is stocked in {size}: it is in range, but not listed.")
    if result.explained and shaft.length and not limits_length(shafting.part):
        result.leave_unchecked("the longest shaft that is made")


def _in_a_range(part: Part, shaft: Shaft) -> bool:
    """A range in inches says nothing of metric sizes, nor the other way round."""
    size, ranges = read_size(shaft.size), ranges_of(part, _measure(part, "diameter").get("ranges", []))
    return any(each.holds(size) and each.most.unit is size.unit for each in ranges)


def _refuse_another_shaft(shafting: Variant, shaft: Shaft) -> bool:
    """A whole description must be of the shaft that is sized. Returns whether it gives a diameter."""
    typed = {name: text for name, text in shafting.values.items() if name not in shafting.added}
    if (own := shafting.part.number(DIAMETER)) and not is_same(own, shaft.diameter):
        other = of_diameter(shafting.part, shaft.diameter)
        sizes = f"{quantity(own, LENGTH)}, and {quantity(shaft.diameter, LENGTH)} is needed"
        advice = f"Choose {other.designation}." if other else f"No {shafting.part.family.name} has that."
        raise InputError("shaft", f"{shafting.designation} has a diameter of {sizes}. {advice}")
    if "diameter" in typed and not _read_size(typed["diameter"]).equals(size := _read_size(shaft.size)):
        raise InputError("shaft", f"This shaft has a diameter of {typed['diameter']}, and {size.text} is needed.")
    if "length" in typed and shaft.length and meets((length := _read_size(typed["length"])).mm, "<", shaft.length):
        needed = quantity(shaft.length, LENGTH)
        raise InputError("shaft", f"This shaft is {length.text} long, and at least {needed} are needed.")
    if shaft.drilled and "drilling" in typed:
        drilled = describe(standard(shafting.part), shaft._replace(length=None)).values["drilling"]
        if typed["drilling"] != drilled:
            raise InputError("shaft", "A shaft on a support rail must be drilled for it.")
    return "diameter" in typed
