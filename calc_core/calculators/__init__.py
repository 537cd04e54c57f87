"""Every calculator, by its public name."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache
from importlib import import_module

from calc_core.calculator import Calculator
from calc_core.fields import Group, Text

# Each is declared in the module of its name, with an underscore for a hyphen.
_NAMES = ("axis", "carriage", "roller", "rail", "lubrication", "slide", "bushing", "shaft", "drive-nut", "order-code")
_PROJECT = Group(
    "Project",
    (Text("project", "Project name", max_length=200, help="It heads the report and names the saved file."),),
    folded=True,
)


@cache
def _load(name: str) -> Calculator:
    declared = vars(import_module(f"{__name__}.{name.replace('-', '_')}")).values()
    calculator = next(each for each in declared if isinstance(each, Calculator) and each.name == name)
    return calculator if name == "order-code" else replace(calculator, groups=(*calculator.groups, _PROJECT))


class _Calculators(Mapping[str, Calculator]):
    """One is imported when it is first asked for, since a page waits for every import."""

    def __getitem__(self, name: str) -> Calculator:
        if name not in _NAMES:
            raise KeyError(name)
        return _load(name)

    def __iter__(self) -> Iterator[str]:
        return iter(_NAMES)

    def __len__(self) -> int:
        return len(_NAMES)


CALCULATORS: Mapping[str, Calculator] = _Calculators()
