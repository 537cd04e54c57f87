"""Something to try, and what came of trying it. A technology adds what else it needs to keep in either."""

import math
from functools import cached_property
from typing import Any, Generic, Protocol, TypeVar

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import Check, InputError, Result
from calc_core.catalogue.codes.variants import Variant
from calc_core.quantities.records import entity
from calc_core.trials.duty import Duty

_MARGINS = frozenset({"limit_load", "life", "life_hours", "life_years"})


@entity
class Candidate:
    name: str
    main: Variant  # The part that is sized.

    @property
    def rated(self) -> list[Variant]:
        """Every part whose figures the verdict rests on."""
        return [self.main]

    @property
    def edition(self) -> str:
        """The publication that its main part's rating is from."""
        family, rating = self.main.part.family, self.main.figures().get("dynamic_load")
        return rating.source if rating else family.catalogue.cite(family.data["source"])

    @cached_property
    def suppliers(self) -> list[str]:
        return sorted({name for each in self.rated for name in each.suppliers()})


class Named(Protocol):
    @property
    def name(self) -> str: ...


C_co = TypeVar("C_co", bound=Named, covariant=True)


@entity
class Outcome(Generic[C_co]):
    """A candidate tried on a duty, exactly as its own calculator would."""

    candidate: C_co
    duty: Duty
    calculator: Calculator
    own: dict[str, Any]  # The calculator's inputs that the candidate decides.
    result: Result

    @property
    def name(self) -> str:
        return self.candidate.name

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

    @property
    def shared_inputs(self) -> dict[str, Any]:
        return {name: value for name, value in self.duty.shared(self.calculator).items() if name not in self.own}

    @cached_property
    def own_inputs(self) -> dict[str, Any]:
        return Inputs(self.own, frozenset(self.own)).plain()

    @property
    def request(self) -> dict[str, Any]:
        """That for which its own calculator gives the same figures."""
        return {"calculator": self.calculator.name, "inputs": self.shared_inputs | self.own_inputs}

    @cached_property
    def worked(self) -> Result:
        """The answer to that request, with its working, statements and pictures. Empty if it is refused."""
        try:
            return self.calculator.answer(self.request["inputs"], self.duty.catalogue, Result())
        except InputError:
            return Result()
