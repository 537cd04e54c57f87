"""Try a candidate on the application, exactly as its own calculator would."""

import math
from functools import cached_property
from typing import Any

from calc_core.calculators.carriage import CARRIAGE
from calc_core.calculators.slide import SLIDE
from calc_core.catalogue import Catalogue
from calc_core.inputs import InputReader, Inputs
from calc_core.models.application import Application
from calc_core.models.bushing_choice import choose_bushing
from calc_core.models.roller_carriage import size_carriage
from calc_core.models.roller_layouts import choose_rollers
from calc_core.models.slide_carriage import size_slide
from calc_core.records import record
from calc_core.result import Check, InputError, Result, Trial, meets
from calc_core.selection.candidates import Candidate

SIZERS = {calculator.name: calculator for calculator in (CARRIAGE, SLIDE)}

# Each level: its words, the top of Nadella's range of f_w for it, and Nook's class of impacts.
SHOCKS = {
    "steady": ("Smooth, steady load", 1.2, "none"),
    "varying": ("Smooth, varying load", 1.5, "none"),
    "light": ("Small shocks, vibration", 2.0, "light"),
    "heavy": ("Shocks, high acceleration", 4.0, "heavy"),
}
LOAD_CHECKS = frozenset({"limit_load", "rating", "life", "life_hours", "life_years", "slope", "deflection"})
_MARGINS = LOAD_CHECKS - {"rating", "slope", "deflection"}
_NOT_SHARED = {"shock", "arrangement"}  # These depend on the candidate.


@record
class Outcome:
    candidate: Candidate
    own: dict[str, Any]  # Its calculator's inputs, beyond those that every candidate shares.
    result: Result

    @cached_property
    def status(self) -> str:
        return self.result.status

    @property
    def obstacles(self) -> list[Check]:
        return [check for check in self.result.checks if check.status == self.status != "pass"]

    @cached_property
    def margin(self) -> float:
        """The least of safety factor and life, each over what is required."""
        checks = (check for check in self.result.checks if check.name in _MARGINS)
        return min((c.value / c.limit for c in checks if c.value is not None and c.limit), default=math.inf)


class Bench:
    """One application, read once for all the candidates."""

    def __init__(self, inputs: Inputs, application: Application, catalogue: Catalogue) -> None:
        self.inputs, self.application, self.catalogue = inputs, application, catalogue
        given = inputs.plain()
        self.shared = {
            name: {field.name: given[field.name] for field in sizer.fields if field.name in given.keys() - _NOT_SHARED}
            for name, sizer in SIZERS.items()
        }
        if limit := inputs.maybe("misalignment_limit"):
            self.shared["slide"]["ratings"] = {"misalignment_limit": limit}
        reader = InputReader(catalogue, Trial())
        self._read = {name: reader.read(sizer.fields, self.shared[name]) for name, sizer in SIZERS.items()}

    def length(self, candidate: Candidate, wheelbase: float | None = None) -> float:
        """The stroke, the carriage over its bearings, and the overtravel."""
        carriage = (wheelbase or self.inputs.number("wheelbase")) + candidate.length
        return math.ceil(round(self.inputs.number("stroke") + carriage + 2 * self.inputs.number("overtravel"), 6))

    def attempt(self, candidate: Candidate, application: Application | None = None, **spacing: float) -> Outcome:
        """Another application or spacing may stand in, to ask what would pass."""
        result, application = Trial(), application or self.application
        own = self._own(candidate, spacing.get("wheelbase"))
        inputs = self._read[candidate.calculator].replaced(**own, **spacing)
        try:
            if candidate.calculator == "slide":
                size_slide(choose_bushing(candidate.bearing, inputs, result), (), application, inputs, result)
            else:
                size_carriage(choose_rollers(inputs, result), application, inputs, result)
        except InputError as error:
            result.failed(error.field, "Space" if error.field in ("track", "wheelbase") else "Option", error.message)
        self.check_supply(candidate, result)
        return Outcome(candidate, own, result)

    def check_supply(self, candidate: Candidate, result: Result) -> None:
        """What the system needs beyond its bearings' ratings."""
        if candidate.calculator != "slide":
            return
        if candidate.shaft is None:
            result.incomplete("shaft", "Shaft", "The catalogue has no suitable shaft of this diameter.")
        if self.inputs.flag("corrosive") and not candidate.bearing.part.data.get("rust_resistant"):
            result.incomplete("corrosion", "Corrosion", "No corrosion-resistant form of this bushing is listed.")

    def _own(self, candidate: Candidate, wheelbase: float | None) -> dict[str, Any]:
        _, overload, impacts = SHOCKS[self.inputs.word("shock")]
        if candidate.calculator == "slide":
            own: dict[str, Any] = {"bearing": candidate.bearing, "shock": impacts}
            if candidate.shaft:
                own["shaft"] = candidate.shaft
            if candidate.system == "ends":
                own["span"] = self.length(candidate, wheelbase)
            return own
        arrangement = self.inputs.word("arrangement") if candidate.system == "v" else candidate.system
        own = {"roller": candidate.bearing, "arrangement": arrangement, "overload_factor": overload}
        if candidate.floating:
            own["floating_roller"] = candidate.floating
        if self.inputs.flag("corrosive"):
            own["stainless"] = True
        temperature, limit = self.inputs.maybe("temperature"), candidate.bearing.part.number("max_temperature")
        if temperature and limit and meets(temperature, ">", limit) and candidate.bearing.with_suffix("V"):
            own["viton_seals"] = True
        return own

    def own_inputs(self, outcome: Outcome) -> dict[str, Any]:
        return Inputs(outcome.own, frozenset(outcome.own)).plain()

    def request(self, outcome: Outcome) -> dict[str, Any]:
        """The inputs with which its own calculator gives the same figures."""
        return self.shared[outcome.candidate.calculator] | self.own_inputs(outcome)
