"""A shaft for a bushing: which shafting, and the description to order it by."""

from functools import lru_cache

from calc_core.catalogue import Catalogue
from calc_core.codes.grammar import grammar_of
from calc_core.codes.options import with_options
from calc_core.codes.parts import Variant, standard
from calc_core.codes.rules import Code
from calc_core.result import Trial
from calc_core.units import INCH

_ANY_LENGTH = 1000


@lru_cache(maxsize=512)
def shaft_for(catalogue: Catalogue, bore: float, *, corrosive: bool) -> Variant | None:
    """The first shafting in the catalogue that is made in this diameter, and resists rust if it must.

    An edition's own comes before that, where it lists this very diameter and is at least as hard.
    """
    chosen, hardest = None, 0.0
    for part in catalogue.parts("shaft"):
        hardness = part.number("min_hardness")
        if hardness and (part.data.get("rust_resistant") or not corrosive):
            code = _describe(standard(part), bore, _ANY_LENGTH, drilled=False)
            if part.family.data["source"] in catalogue.edition.sources:
                if not (code.faults or code.doubts) and hardness >= hardest:
                    return standard(part)
            elif not (code.faults or chosen):
                chosen, hardest = standard(part), hardness
    return chosen


def describe_shaft(shaft: Variant, bore: float, length: float, *, drilled: bool) -> str:
    code = _describe(shaft, bore, length, drilled=drilled)
    return (_describe(shaft, bore, length, drilled=False) if code.faults else code).text


def _describe(shaft: Variant, bore: float, length: float, *, drilled: bool) -> Code:
    grammar, sixteenths = grammar_of(shaft.part), round(16 * bore / INCH, 6)
    diameter = f"{sixteenths:g}/16 in" if sixteenths.is_integer() and not bore.is_integer() else f"{bore:g} mm"
    options = {"diameter": diameter, "length": f"{length:g} mm"}
    if drilled and "drilling" in grammar.segments:
        options["drilling"] = "drilled"
    return with_options(grammar, shaft.values, options, Trial())
