"""Between nested inputs and the flat names, such as ``forces[0].fx``, of forms, links and the command line."""

import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from calc_core.calculation.fields import MAX_ROWS
from calc_core.calculation.result import InputError
from calc_core.quantities.display import quoted

_PATH = re.compile(r"([^.\[\]]+)(?:(?:\[([0-9]{1,9})\])?\.([^.\[\]]+))?")


def nest(pairs: Iterable[tuple[str, object]]) -> dict[str, Any]:
    inputs: dict[str, Any] = {}
    for path, value in pairs:
        match = _PATH.fullmatch(path)
        if not match:
            raise InputError("inputs", f"{quoted(path)} is not an input's name. Write it like load or forces[0].fx.")
        name, index, inner = match.groups()
        holder = inputs
        if inner is not None:
            shape = dict if index is None else list
            holder = inputs.setdefault(name, shape())
            if not isinstance(holder, shape):
                raise InputError(name, f"{quoted(name)} is given in two ways.")
        if isinstance(holder, list):
            if int(index) >= MAX_ROWS:
                raise InputError(name, f"There can be at most {MAX_ROWS} entries here.")
            holder.extend({} for _ in range(len(holder), int(index) + 1))
            holder = holder[int(index)]
        if not isinstance(holder, dict) or (inner or name) in holder:
            raise InputError(name, f"{quoted(path)} is given twice.")
        holder[inner or name] = value
    return inputs


def flatten(inputs: Mapping[str, Any], prefix: str = "") -> Iterator[tuple[str, Any]]:
    for name, value in inputs.items():
        if isinstance(value, Mapping):
            yield from flatten(value, f"{prefix}{name}.")
        elif isinstance(value, list):
            for index, row in enumerate(value):
                yield from flatten(row, f"{prefix}{name}[{index}].")
        else:
            yield prefix + name, value
