"""Every calculator, by its public name."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.fields import Group, Text
from calc_core.technologies import FOLDER_OF_CALCULATOR

_MODULES = {
    "axis": "axis.calculator",
    **{name: f"{folder}.calculators.{name.replace('-', '_')}" for name, folder in FOLDER_OF_CALCULATOR.items()},
    "order-code": "calculation.order_code",
}
_PROJECT = Group(
    "Project",
    (Text("project", "Project name", max_length=200, help="It heads the report and names the saved file."),),
    folded=True,
)


@cache
def _load(name: str) -> Calculator:
    declared = vars(import_module(f"calc_core.{_MODULES[name]}")).values()
    calculator = next(each for each in declared if isinstance(each, Calculator) and each.name == name)
    return calculator if name == "order-code" else replace(calculator, groups=(*calculator.groups, _PROJECT))


class _Calculators(Mapping[str, Calculator]):
    """One is imported when it is first asked for, since a page waits for every import."""

    def __getitem__(self, name: str) -> Calculator:
        if name not in _MODULES:
            raise KeyError(name)
        return _load(name)

    def __contains__(self, name: object) -> bool:
        return name in _MODULES

    def __iter__(self) -> Iterator[str]:
        return iter(_MODULES)

    def __len__(self) -> int:
        return len(_MODULES)


CALCULATORS: Mapping[str, Calculator] = _Calculators()
