"""What the machine asks of an axis, and the trial of a part against it."""

import math
from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from copy import copy
from typing import Any

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import InputError, Result, Trial
from calc_core.catalogue.parts import Catalogue
from calc_core.mechanics.application import Application, read_application

SHOCKS = {
    "steady": "Smooth, steady load",
    "varying": "Smooth, varying load",
    "light": "Small shocks, vibration",
    "heavy": "Shocks, high acceleration",
}
OVERHANG = 3  # A lone bearing suits a carriage of up to so many times its own size: Raceway's own rule.


class Duty:
    """The axis's inputs, read once for all the candidates.

    A calculator gets each input that has the same name in its own form, unless the candidate decides that one.
    """

    def __init__(self, inputs: Inputs, application: Application, catalogue: Catalogue) -> None:
        self.inputs, self.application, self.catalogue = inputs, application, catalogue
        self._given = inputs.plain()
        self._changes: dict[str, Any] = {}
        self._shared: dict[str, dict[str, Any]] = {}  # These two are by calculator, and serve every variation.
        self._read: dict[str, tuple[Inputs, list[InputError]]] = {}

    def varied(self, **values: Any) -> "Duty":
        """The same with other inputs, already checked. Raises ``InputError`` if they contradict the rest."""
        other = copy(self)
        other.inputs, other._changes = self.inputs.replaced(**values), self._changes | values
        other.application = read_application(other.inputs, Trial())
        return other

    @property
    def wheelbase(self) -> float:
        """Zero if it is left blank, as it may be for one bearing on each rail. Likewise the track, for one rail."""
        return self.inputs.maybe("wheelbase") or 0

    @property
    def track(self) -> float:
        return self.inputs.maybe("track") or 0

    def allows(self, lines: int, places: int) -> bool:
        """Whether the user leaves it open to have so many rails, and so many bearings along each."""
        fixed = self.inputs.word("rails"), self.inputs.word("blocks_per_rail")
        return fixed[0] in ("", str(lines)) and fixed[1] in ("", str(places))

    def overhangs(self, lines: int, places: int, length: float, width: float) -> bool:
        """Whether the carriage is too large for a lone rail or bearing of this size that the user has not asked for."""
        is_wide = lines == 1 and self.track > OVERHANG * width and not self.inputs.word("rails")
        return is_wide or (
            places == 1 and self.wheelbase > OVERHANG * length and not self.inputs.word("blocks_per_rail")
        )

    def length(self, bearing: float, places: int = 2) -> float:
        """Of a rail or a shaft: the stroke, the carriage over bearings of this length, and the overtravel."""
        carriage = bearing + (self.wheelbase if places > 1 else 0)
        return math.ceil(round(self.inputs.number("stroke") + carriage + 2 * self.inputs.number("overtravel"), 6))

    def shared(self, calculator: Calculator) -> dict[str, Any]:
        """The inputs that this calculator asks for too, as a request has them."""
        if not self._changes:
            return self._unvaried(calculator)
        names = frozenset(field.name for field in calculator.fields)
        return self._unvaried(calculator) | Inputs(self._changes, names).plain()

    def _unvaried(self, calculator: Calculator) -> dict[str, Any]:
        if calculator.name not in self._shared:
            names = (field.name for field in calculator.fields)
            self._shared[calculator.name] = {name: self._given[name] for name in names if name in self._given}
        return self._shared[calculator.name]

    def attempt(
        self, calculator: Calculator, own: Mapping[str, Any], size: Callable[[Inputs, Result], None] | None = None
    ) -> Result:
        """Run a calculator with the candidate's ``own`` inputs, already checked, laid over the shared ones.

        ``size`` may stand in for its ``run``, to leave out what is the same for every candidate.
        """
        if calculator.name not in self._read:
            reading = Trial()
            inputs = InputReader(self.catalogue, reading).read(calculator.fields, self._unvaried(calculator))
            self._read[calculator.name] = inputs, reading.errors
        inputs, errors = self._read[calculator.name]
        inputs, result = inputs.replaced(**{**self._changes, **own}), Trial()
        with as_failure(result):
            for error in errors:
                if error.field not in own:
                    raise InputError(error.field, error.message)
            if size:
                size(inputs, result)
            else:
                calculator.run(inputs, self.catalogue, result)
        return result


@contextmanager
def as_failure(result: Result) -> Iterator[None]:
    """What a calculator refuses rules the candidate out."""
    try:
        yield
    except InputError as error:
        result.failed(
            error.field, "Space" if error.field in ("track", "wheelbase", "span") else "Option", error.message
        )
