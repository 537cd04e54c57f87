"""Addresses within the site, from its top. They are public: a stored link must go on working."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any

from calc_core.calculation.paths import flatten

LINK_VERSION = 1

_UNSAFE = re.compile(r"[^A-Za-z0-9_.~ -]+")


def family_address(family_id: str) -> str:
    return f"parts/{family_id}.html"


def part_anchor(designation: str) -> str:
    return re.sub(r"[^A-Za-z0-9.]+", "-", designation)


def part_address(family_id: str, designation: str) -> str:
    return f"{family_address(family_id)}#{part_anchor(designation)}"


def field_text(value: object) -> str:
    """A value as a form's field holds it."""
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        text = repr(value).removesuffix(".0")
        # Exactly three decimals would draw the caution that is meant for a typed 1.800.
        return text + "0" if re.fullmatch(r"-?[1-9][0-9]{0,2}\.[0-9]{3}", text) else text
    return "" if value is None else str(value)


def _quoted(text: str) -> str:
    """As ``urllib.parse.quote_plus``, which would add 40 kB to every visitor's download."""
    return _UNSAFE.sub(lambda run: "%" + run[0].encode().hex("%").upper(), text).replace(" ", "+")


@lru_cache(maxsize=2048)
def _pair(calculator: str, path: str, text: str) -> str:
    return f"{_quoted(f'{calculator}.{path}')}={_quoted(text)}"


class Links:
    """Addresses of a calculator's own page that share most of their inputs."""

    def __init__(self, calculator: str, shared: Mapping[str, Any]) -> None:
        self.calculator = calculator
        self._shared = self._encoded(shared)

    def _encoded(self, inputs: Mapping[str, Any]) -> str:
        return "&".join(_pair(self.calculator, path, field_text(value)) for path, value in flatten(inputs))

    def with_inputs(self, own: Mapping[str, Any]) -> str:
        pairs = filter(None, (self._encoded(own), self._shared, f"v={LINK_VERSION}"))
        return f"calculators/{self.calculator}.html#{'&'.join(pairs)}"


def builder_address(family_id: str, designation: str, calculator: str, inputs: Mapping[str, Any]) -> str:
    """A datasheet with a part chosen, if it has any, and these inputs in one of its forms."""
    chosen = [f"part={_quoted(designation)}"] if designation else []
    pairs = (_pair(calculator, path, field_text(value)) for path, value in flatten(inputs))
    return f"{family_address(family_id)}#{'&'.join((*chosen, *pairs, f'v={LINK_VERSION}'))}"


def calculation_address(calculator: str, inputs: Mapping[str, Any]) -> str:
    """The calculator's own page, opened with these inputs."""
    return Links(calculator, inputs).with_inputs({})
