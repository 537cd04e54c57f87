"""The declaration of a calculator: its inputs, its outputs and the function between them."""

from collections.abc import Callable, Mapping
from dataclasses import field
from typing import Any

from calc_core.calculation.fields import Choice, Field, Flag, Group
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.larger_size import name_larger_size
from calc_core.calculation.reading import InputReader
from calc_core.calculation.result import Result
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Catalogue
from calc_core.quantities.records import entity, record
from calc_core.quantities.units import Dimension


@record
class Output:
    """Without a dimension it is a text or, if ``detail``, data for programs that pages show in another form."""

    name: str
    label: str
    dimension: Dimension | None = None
    headline: bool = False
    detail: bool = False
    help: str = ""
    tried: bool = False  # It lists parts that were tried, each with a name and a reason.


@entity
class Calculator:
    name: str
    title: str
    summary: str
    groups: tuple[Group, ...]
    outputs: tuple[Output, ...]
    run: Callable[[Inputs, Catalogue, Result], None]
    example: Mapping[str, Any]  # What a form holds before anything is typed.
    verdicts: Mapping[str, str] = field(default_factory=dict)  # Words for a status, where the usual ones do not fit.
    sized: str = ""  # The field with the part of which to name a larger size, when this one will not do.
    unchecked: tuple[str, ...] = ()  # Phrases for the ways of failing that it never checks.

    @property
    def fields(self) -> tuple[Field, ...]:
        return tuple(field for group in self.groups for field in group.fields)

    def answer(self, raw: Mapping[Any, object], catalogue: Catalogue, result: Result) -> Result:
        """Read the inputs and, if they are sound, run. May raise ``InputError``."""
        inputs = InputReader(catalogue, result).read(self.fields, raw)
        if not result.errors:
            result.inputs = inputs
            self.run(inputs, catalogue, result)
            if result.explained:
                self._state_blanks(inputs, result)
                if self.sized and result.wants_larger_size:
                    self._name_larger_size(inputs, catalogue, result)
        return result

    def _state_blanks(self, inputs: Inputs, result: Result) -> None:
        """A form always sends its lists and tick boxes, so for those the default counts as left blank."""
        for each in self.fields:
            value = inputs.value(each.name)
            untouched = value == each.default if isinstance(each, Choice | Flag) else each.name not in inputs.given
            if untouched or value == []:
                if each.assumed:
                    result.assume(each.assumed, each.name)
                if each.unchecked:
                    result.leave_unchecked(each.unchecked, each.name)
        for phrase in self.unchecked:
            result.leave_unchecked(phrase)

    def _name_larger_size(self, inputs: Inputs, catalogue: Catalogue, result: Result) -> None:
        own_figures = [each for each in self.fields if each.of == self.sized]
        bare = inputs.overlaid(InputReader(catalogue, Result()).read(own_figures, {}))

        def size(other: Variant, trial: Result) -> None:
            self.run(bare.replaced(**{self.sized: other}), catalogue, trial)

        name_larger_size(inputs.part(self.sized), size, result)
