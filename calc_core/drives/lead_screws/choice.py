"""The nut and the screw that a form names, as one set of figures with the user's own laid over them."""

from collections.abc import Mapping
from dataclasses import replace
from itertools import pairwise

from calc_core.calculation.fields import PartName, Quantity, Record
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result, meets
from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.sizes import read_size
from calc_core.catalogue.codes.variants import Variant, standard
from calc_core.catalogue.fits import fitting
from calc_core.catalogue.parts import Figure
from calc_core.drives.lead_screws.formulas import SLIDING_SPEED
from calc_core.mechanics.ratings import Ratings
from calc_core.mechanics.temperature import TEMPERATURE_RATINGS
from calc_core.quantities.display import listed, quantity
from calc_core.quantities.units import AREA, FORCE, LENGTH, NUMBER, PRESSURE_SPEED, STRESS

NUT = PartName("nut", "Nut", "lead-nut", blank="Another: enter its figures")
SCREW = PartName("screw", "Screw", "lead-screw", blank="The nut's own, or another", of="nut")


def _size(name: str, label: str, symbol: str = "", hint: str = "") -> Quantity:
    return Quantity(name, label, LENGTH, symbol=symbol, positive=True, minimum=0.01, maximum=1e5, help=hint)


FIGURES = (
    Quantity("max_pressure", "Allowed pressure", STRESS, symbol="p_max", positive=True, help="On the flanks."),
    Quantity(
        "max_pv",
        "Allowed pV",
        PRESSURE_SPEED,
        positive=True,
        help="From a chart: the pressure times the sliding speed allowed at it.",
    ),
    Quantity("max_sliding_speed", "Allowed sliding speed", SLIDING_SPEED, positive=True),
    Quantity(
        "permissible_thrust", "Permissible thrust", FORCE, symbol="F_p", positive=True, help="Or the allowed pressure."
    ),
    Quantity("bearing_area", "Bearing area", AREA, symbol="A", positive=True, help="Of the nut's flanks."),
    _size("nut_length", "Nut length"),
    _size("diameter", "Screw diameter", "d"),
    _size("lead", "Lead", "P_h", "The travel in one turn."),
    _size("pitch_diameter", "Pitch diameter", "d_2"),
    _size("root_diameter", "Root diameter", "d_r", "The least."),
    Quantity("lead_error", "Lead error", LENGTH, symbol="e_300", help="In 300 mm."),
    Quantity("backlash", "Backlash", LENGTH),
    Quantity(
        "temperature_factor",
        "Temperature factor",
        NUMBER,
        symbol="f_T",
        positive=True,
        maximum=1,
        help="On the permissible thrust, at your temperature.",
    ),
    *TEMPERATURE_RATINGS,
)
RATINGS = Record("ratings", "Own figures", FIGURES, of="nut")
_SPEEDS = ("max_sliding_speed", "limit_speed")  # The catalogue has every speed in m/s.


def own_screw(nut: Variant) -> Variant | None:
    """The first that it fits, with the kind of thread that a set's code names."""
    screws = fitting(nut.part, "lead-screw")
    if not screws:
        return None
    screw = standard(screws[0])
    has_thread = "thread" in nut.values and "thread" in grammar_of(screw.part).segments
    return Variant(screw.part, {**screw.values, "thread": nut.values["thread"]}) if has_thread else screw


def joined(nut: Variant | None, screw: Variant | None) -> Mapping[str, Figure]:
    figures = {**(screw.figures() if screw else {}), **(nut.figures() if nut else {})}
    for key in _SPEEDS:
        if key in figures and isinstance(speed := figures[key].value, float):
            figures[key] = replace(figures[key], value=round(60 * speed, 9))
    return figures


def read_pair(inputs: Inputs, result: Result) -> tuple[Ratings, Inputs]:
    """With the inputs, to which a whole order code adds its length."""
    nut, screw = inputs.part("nut"), inputs.part("screw")
    if nut and screw and screw.part not in (screws := fitting(nut.part, "lead-screw")):
        goes = f"goes on {listed((each.designation for each in screws), 'or')}" if screws else "has no listed screw"
        raise InputError("screw", f"{nut.designation} {goes}. Leave this empty.")
    if nut and (not screw or "thread" in nut.values):
        screw = own_screw(nut)
    named = [each for each in (nut, screw) if each]
    name = named[0].designation if named else ""
    pair = Ratings(name, joined(nut, screw), FIGURES, inputs.record("ratings"))
    _check_thread(pair)
    if result.explained:
        result.subject = " on ".join(each.designation for each in named)
        pair.show(result, ("max_pressure", "max_pv", "max_sliding_speed") * (not pair.missing("limit_speed")))
    for length in (read_size(each.values["length"]).mm for each in named if "length" in each.values):
        if (typed := inputs.maybe("length")) and not meets(abs(typed - length), "≤", 0.5):
            raise InputError("length", f"The code has a length of {quantity(length, LENGTH)}. Leave this empty.")
        inputs = inputs.replaced(length=length)
    return pair, inputs


def _check_thread(pair: Ratings) -> None:
    for key in pair.missing("diameter", "lead"):
        label = pair.fields[key].label.lower()
        raise InputError(f"ratings.{key}", f"Choose a nut or a screw, or enter the {label} under “{RATINGS.label}”.")
    sizes = [(key, size) for key in ("root_diameter", "pitch_diameter", "diameter") if (size := pair.number(key))]
    for (inner, low), (outer, high) in pairwise(sizes):
        if low >= high:
            less, more = (pair.fields[key].label.lower() for key in (inner, outer))
            field = inner if inner in pair.entered else outer
            raise InputError(f"ratings.{field}", f"The {less} must be less than the {more}.")
