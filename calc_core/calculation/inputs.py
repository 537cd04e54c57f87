"""A calculator's inputs, once they are checked."""

from typing import Any

from calc_core.catalogue.codes.variants import Variant


class Inputs:
    """Checked inputs in standard units, with defaults filled in."""

    def __init__(self, values: dict[str, Any], given: frozenset[str], path: str = "") -> None:
        self._values = values
        self.given = given
        self.path = path

    def number(self, name: str) -> float:
        """A quantity that is required or has a default."""
        return float(self._values[name])

    def maybe(self, name: str) -> float | None:
        value: float | None = self._values[name]
        return value

    def word(self, name: str) -> str:
        """A choice or a text; empty when it is not given."""
        return str(self._values[name] or "")

    def flag(self, name: str) -> bool:
        return bool(self._values[name])

    def part(self, name: str) -> Variant | None:
        value: Variant | None = self._values[name]
        return value

    def texts(self, name: str) -> dict[str, str]:
        return dict(self._values[name] or {})

    def record(self, name: str) -> "Inputs":
        value: Inputs = self._values[name]
        return value

    def rows(self, name: str) -> list["Inputs"]:
        return list(self._values[name])

    def value(self, name: str) -> Any:
        """Whatever kind of input it is."""
        return self._values[name]

    def replaced(self, **values: Any) -> "Inputs":
        """The same inputs with some values, already checked, given anew."""
        return Inputs(self._values | values, self.given.union(values), self.path)

    def overlaid(self, other: "Inputs") -> "Inputs":
        """The same inputs with the other's in their place, whether those are given or blank."""
        return Inputs(self._values | other._values, self.given.difference(other._values) | other.given, self.path)

    def plain(self) -> dict[str, Any]:
        """What the user gave, as the inputs of a request."""
        return {name: _plain(value) for name, value in self.entered().items()}

    def entered(self) -> dict[str, Any]:
        """The values that the user gave, without defaults."""
        return {name: value for name, value in self._values.items() if name in self.given}


def _plain(value: object) -> object:
    if isinstance(value, Inputs):
        return value.plain()
    if isinstance(value, list):
        return [_plain(row) for row in value]
    return value.name if isinstance(value, Variant) else value
