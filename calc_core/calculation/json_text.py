"""Read JSON that a user supplies, within limits, with a plain message for each way that it can be wrong."""

import json
import re
from itertools import accumulate
from typing import Any

from calc_core.calculation.result import InputError
from calc_core.quantities.display import quoted

MAX_BYTES = 10_000_000
MAX_DEPTH = 20

_BETWEEN_BRACKETS = re.compile(r'(?:"(?:[^"\\]++|\\.?)*+"?|[^"\[\]{}]++)++', re.DOTALL)
_STEPS = {"[": 1, "{": 1, "]": -1, "}": -1}


def read_json(data: bytes, field: str) -> Any:
    """UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. A fault is reported at ``field``."""
    if len(data) > MAX_BYTES:
        raise InputError(field, f"The file is larger than {MAX_BYTES // 1_000_000} MB.")
    try:
        text = data.decode(json.detect_encoding(data))
    except UnicodeDecodeError:
        raise InputError(field, "The file is not Unicode text. Save it as UTF-8.") from None
    if max(accumulate(map(_STEPS.__getitem__, _BETWEEN_BRACKETS.sub("", text))), default=0) > MAX_DEPTH:
        raise InputError(field, f"The JSON is nested more than {MAX_DEPTH} deep.")

    def unique(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
        found: dict[str, Any] = {}
        for name, value in pairs:
            if name in found:
                raise InputError(field, f"{quoted(name)} is given twice in one object.")
            found[name] = value
        return found

    try:
        return json.loads(text, object_pairs_hook=unique, parse_int=_whole)
    except json.JSONDecodeError as error:
        raise InputError(
            field, f"This is not JSON: {error.msg} at line {error.lineno}, column {error.colno}."
        ) from None


def _whole(digits: str) -> int | float:
    """Python refuses to make an int of thousands of digits; as a float it is infinite, and its field says so."""
    return int(digits) if len(digits) < 20 else float(digits)
