"""Try a candidate on the application, exactly as its own calculator would."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from copy import copy
from functools import cached_property
from typing import Any

from calc_core.calculators.carriage import CARRIAGE
from calc_core.calculators.slide import SLIDE
from calc_core.catalogue import Catalogue, Part
from calc_core.codes.parts import Variant, standard
from calc_core.inputs import InputReader, Inputs
from calc_core.models.application import Application, read_application
from calc_core.models.bushing_choice import RATINGS, choose_bushing
from calc_core.models.roller_carriage import size_carriage
from calc_core.models.roller_layouts import choose_rollers
from calc_core.models.roller_life import HARD_OVERLOAD, accelerates_hard
from calc_core.models.roller_rails import Rail
from calc_core.models.shaft_supply import Shaft
from calc_core.models.slide_carriage import size_slide
from calc_core.records import record
from calc_core.result import Check, InputError, Result, Trial, meets
from calc_core.selection.candidates import Candidate
from calc_core.selection.rail_choice import PLATED, heavy_duty, high_load, rail_for
from calc_core.selection.shafting import needed_shaft, shaft_for

SIZERS = {calculator.name: calculator for calculator in (CARRIAGE, SLIDE)}

# Each level: its words, the top of Nadella's range of f_w for it, and Nook's class of impacts.
SHOCKS = {
    "steady": ("Smooth, steady load", 1.2, "none"),
    "varying": ("Smooth, varying load", 1.5, "none"),
    "light": ("Small shocks, vibration", 2.0, "light"),
    "heavy": ("Shocks, high acceleration", 4.0, "heavy"),
}
_MARGINS = frozenset({"limit_load", "life", "life_hours", "life_years"})
_NOT_SHARED = {"shock", "arrangement"}  # These depend on the candidate.


@record
class Outcome:
    candidate: Candidate
    own: dict[str, Any]  # Its calculator's inputs, beyond those that every candidate shares.
    result: Result
    rail: Rail | None = None
    shaft: Variant | None = None

    @property
    def guide(self) -> Part | None:
        guide = self.rail or self.shaft
        return guide.part if guide else None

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
        reader = InputReader(catalogue, Trial())
        self._read = {name: reader.read(sizer.fields, self.shared[name]) for name, sizer in SIZERS.items()}
        self._misalignment = reader.read(
            RATINGS.fields, {"misalignment_limit": given.get("misalignment_limit")}, "ratings"
        )
        self._heavy = heavy_duty(inputs, application.cycle.motion)

    def varied(self, **values: Any) -> "Bench":
        """To ask what would pass with other inputs. Raises ``InputError`` if they contradict the rest."""
        other = copy(self)
        other.inputs = self.inputs.replaced(**values)
        other._read = {name: read.replaced(**values) for name, read in self._read.items()}
        other.application = read_application(other.inputs, Trial())
        return other

    def length(self, candidate: Candidate) -> float:
        """The stroke, the carriage over its bearings, and the overtravel."""
        carriage = self.inputs.number("wheelbase") + candidate.length
        return math.ceil(round(self.inputs.number("stroke") + carriage + 2 * self.inputs.number("overtravel"), 6))

    def shaft(self, candidate: Candidate) -> Shaft:
        return needed_shaft(candidate.bore, self.length(candidate), on_rail=candidate.system == "supported")

    def needs_ground_rails(self, result: Result) -> str:
        """Why, for the rollers with this result."""
        return self._heavy or high_load(result.outputs.get("safety_factor"))

    def attempt(self, candidate: Candidate) -> Outcome:
        return self._slide(candidate) if candidate.calculator == "slide" else self._carriage(candidate)

    def _slide(self, candidate: Candidate) -> Outcome:
        own: dict[str, Any] = {"bearing": candidate.bearing, "shock": SHOCKS[self.inputs.word("shock")][2]}
        if shaft := shaft_for(self.catalogue, self.shaft(candidate), corrosive=self.inputs.flag("corrosive")):
            own["shaft"] = shaft
        if candidate.system == "ends":
            own["span"] = self.length(candidate)
        typed = self.inputs.maybe("misalignment_limit")
        if typed and typed < (candidate.bearing.number("misalignment_limit") or math.inf):
            own["ratings"] = self._misalignment
        inputs, result = self._read["slide"].replaced(**own), Trial()
        with as_failure(result):
            size_slide(choose_bushing(candidate.bearing, inputs, result), (), self.application, inputs, result)
        if shaft is None:
            result.incomplete("size", "Shaft", "The catalogue has no suitable shaft of this diameter and length.")
        return Outcome(candidate, own, result, shaft=shaft)

    def _carriage(self, candidate: Candidate) -> Outcome:
        arrangement = self.inputs.word("arrangement") if candidate.system == "v" else candidate.system
        overload = SHOCKS[self.inputs.word("shock")][1]
        if accelerates_hard(self.application.cycle.motion):
            overload = max(overload, HARD_OVERLOAD)
        own = {"roller": candidate.bearing, "arrangement": arrangement, "overload_factor": overload}
        if candidate.floating:
            own["floating_roller"] = candidate.floating
        if corrosive := self.inputs.flag("corrosive"):
            own["stainless"] = True
        temperature, limit = self.inputs.maybe("temperature"), candidate.bearing.part.number("max_temperature")
        if temperature and limit and meets(temperature, ">", limit) and candidate.bearing.with_suffix("V"):
            own["viton_seals"] = True
        inputs, result = self._read["carriage"].replaced(**own), Trial()
        with as_failure(result):
            size_carriage(choose_rollers(inputs, result), self.application, inputs, result)
        ground = bool(self.needs_ground_rails(result))
        rail = rail_for(candidate.rails, arrangement, inputs.number("track"), ground=ground)
        if corrosive and rail and not standard(rail.part).with_suffix(PLATED):
            result.incomplete("corrosion", "Corrosion", f"No plated form of {rail.part.designation} is listed.")
        return Outcome(candidate, own, result, rail)

    def own_inputs(self, outcome: Outcome) -> dict[str, Any]:
        return Inputs(outcome.own, frozenset(outcome.own)).plain()

    def request(self, outcome: Outcome) -> dict[str, Any]:
        """The inputs with which its own calculator gives the same figures."""
        return self.shared[outcome.candidate.calculator] | self.own_inputs(outcome)


@contextmanager
def as_failure(result: Result) -> Iterator[None]:
    """What a calculator refuses rules the candidate out."""
    try:
        yield
    except InputError as error:
        result.failed(
            error.field, "Space" if error.field in ("track", "wheelbase", "span") else "Option", error.message
        )
