"""The declaration of a calculator: its inputs, its outputs and the function between them."""

from collections.abc import Callable, Mapping
from dataclasses import field
from typing import Any

from calc_core.catalogue import Catalogue
from calc_core.fields import Field, Group
from calc_core.inputs import InputReader, Inputs
from calc_core.records import record
from calc_core.result import Result
from calc_core.units import Dimension


@record
class Output:
    """Without a dimension it is a text or, if ``detail``, data for programs that pages show in another form."""

    name: str
    label: str
    dimension: Dimension | None = None
    headline: bool = False
    detail: bool = False
    help: str = ""


@record
class Calculator:
    name: str
    title: str
    summary: str
    groups: tuple[Group, ...]
    outputs: tuple[Output, ...]
    run: Callable[[Inputs, Catalogue, Result], None]
    example: Mapping[str, Any]  # What a form holds before anything is typed.
    verdicts: Mapping[str, str] = field(default_factory=dict)  # Words for a status, where the usual ones do not fit.

    @property
    def fields(self) -> tuple[Field, ...]:
        return tuple(field for group in self.groups for field in group.fields)

    def answer(self, raw: Mapping[Any, object], catalogue: Catalogue, result: Result) -> Result:
        """Read the inputs and, if they are sound, run. May raise ``InputError``."""
        inputs = InputReader(catalogue, result).read(self.fields, raw)
        if not result.errors:
            result.inputs = inputs
            self.run(inputs, catalogue, result)
        return result
