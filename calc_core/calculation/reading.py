"""Hold a request's inputs against their declarations."""

import difflib
import math
from collections.abc import Iterable, Mapping
from typing import Any

from calc_core.calculation.fields import MAX_ROWS, Choice, Field, Flag, PartName, Quantity, Record, Rows, Text, TextMap
from calc_core.calculation.inputs import Inputs
from calc_core.calculation.result import InputError, Result
from calc_core.catalogue.codes.variants import identify
from calc_core.catalogue.parts import Catalogue
from calc_core.quantities.display import listed, number, printable, quantity, quoted
from calc_core.quantities.typed_numbers import Typed, UnreadableError, read_quantity

MAX_NAMES = 100
MAX_TEXT = 100
MAX_CODE = 300  # Room for an ordering description.
NEGLIGIBLE = 1e-9
METRES_BELOW = 10
_FLAG_WORDS = {"true": True, "yes": True, "on": True, "1": True, "false": False, "no": False, "off": False, "0": False}


def is_blank(raw: object) -> bool:
    return raw is None or (isinstance(raw, str) and not raw.strip())


def suggestion(name: str, known: Iterable[str]) -> str:
    close = difflib.get_close_matches(name[:MAX_TEXT].lower(), list(known), n=1)
    return f" Did you mean {close[0]}?" if close else ""


class InputReader:
    """Reads every field, so that one reply names all the faults. Errors and cautions go into the result."""

    def __init__(self, catalogue: Catalogue, result: Result) -> None:
        self.catalogue = catalogue
        self.result = result

    def read(self, fields: Iterable[Field], raw: Mapping[Any, object], path: str = "") -> Inputs:
        declared = {field.name: field for field in fields}
        if len(raw) > MAX_NAMES:
            raise InputError(path or "inputs", f"There can be at most {MAX_NAMES} names here.")
        prefix = path and path + "."
        for name in raw:
            if name not in declared:
                message = f"{quoted(name)} is not an input of this calculator.{suggestion(str(name), declared)}"
                self.result.errors.append(InputError(prefix + quoted(name)[1:-1], message))
        values: dict[str, Any] = {}
        for name, field in declared.items():
            try:
                values[name] = self._field(field, raw.get(name), prefix + name)
            except InputError as error:
                self.result.errors.append(error)
            except UnreadableError as error:
                self.result.errors.append(InputError(prefix + name, str(error)))
        return Inputs(values, frozenset(name for name in declared if not is_blank(raw.get(name))), path)

    def _field(self, field: Field, raw: object, path: str) -> object:
        if isinstance(field, Record):
            return self.read(field.fields, _mapping({} if is_blank(raw) else raw, path), path)
        if isinstance(field, Rows):
            return self._rows(field, [] if is_blank(raw) else raw, path)
        if is_blank(raw):
            if field.required:
                raise InputError(path, f"{field.label} is needed.")
            return getattr(field, "default", None)
        match field:
            case Quantity():
                return self._quantity(field, raw, path)
            case Choice():
                return _choice(field, raw)
            case Flag():
                return read_flag(raw)
            case PartName():
                return identify(self.catalogue, _text(raw, MAX_CODE), field.kind)
            case TextMap():
                return _text_map(raw, path)
        assert isinstance(field, Text)
        return _text(raw, field.max_length)

    def _rows(self, field: Rows, raw: object, path: str) -> list[Inputs]:
        if not isinstance(raw, list | tuple):
            raise InputError(path, f"Give a list, with one entry for each {field.noun}.")
        if len(raw) > MAX_ROWS:
            raise InputError(path, f"There can be at most {MAX_ROWS} entries here, and there are {len(raw)}.")
        return [self.read(field.fields, _mapping(row, f"{path}[{i}]"), f"{path}[{i}]") for i, row in enumerate(raw)]

    def _quantity(self, field: Quantity, raw: object, path: str) -> float:
        typed = read_quantity(raw, field.dimension) if isinstance(raw, str) else Typed(_finite(raw))
        value = 0.0 if abs(typed.value) < NEGLIGIBLE else typed.value
        if field.positive and value <= 0:
            raise UnreadableError(f"{field.label} must be more than zero.")
        # The allowance lets a limit be typed in another unit, whose conversion is not exact.
        if value < field.minimum - NEGLIGIBLE:
            bound = "negative" if field.minimum == 0 else f"less than {quantity(field.minimum, field.dimension)}"
            raise UnreadableError(f"{field.label} cannot be {bound}.")
        if value > field.maximum + NEGLIGIBLE:
            raise UnreadableError(f"{field.label} cannot be more than {quantity(field.maximum, field.dimension)}.")
        if field.whole and value != int(value):
            raise UnreadableError(f"{field.label} must be a whole number.")
        caution = typed.caution
        if field.machine_size and isinstance(raw, str) and raw.strip()[-1].isdigit() and 0 < abs(value) < METRES_BELOW:
            caution = f"{caution} It is read as millimetres. For metres type {number(value, 6)} m.".strip()
        self.result.understood[path] = (value, field.dimension, caution)
        if caution:
            self.result.warn(f"{field.label}: {caution}")
        return value


def _mapping(raw: object, path: str) -> Mapping[Any, object]:
    if not isinstance(raw, Mapping):
        raise InputError(path, "Give names with their values here.")
    return raw


def _finite(raw: object) -> float:
    if isinstance(raw, bool) or not isinstance(raw, int | float):
        raise UnreadableError("Give a number, or text such as “2.5 kN”.")
    if not abs(raw) < 1e300 or math.isnan(raw):
        raise UnreadableError("Give a finite number.")
    return float(raw)


def _text(raw: object, max_length: int) -> str:
    if not isinstance(raw, str):
        raise UnreadableError("Give text here.")
    if len(raw) > max_length:
        raise UnreadableError(f"This can have at most {max_length} characters.")
    return printable(raw).strip()


def _word(raw: object) -> str:
    """Text, or a number that stands for it: 99 and 99.0 both choose “99”."""
    if isinstance(raw, int | float) and not isinstance(raw, bool):
        return f"{_finite(raw):.12g}"
    return _text(raw, MAX_TEXT)


def _choice(field: Choice, raw: object) -> str:
    word = _word(raw)
    key = "-".join(word.lower().removesuffix("%").replace("_", " ").split())
    for option in field.options:
        if option.lower() == key:
            return option
    raise UnreadableError(f"{quoted(word)} is not a choice here. Use {listed(field.options, 'or')}.")


def read_flag(raw: object) -> bool:
    value = raw if isinstance(raw, bool) else _FLAG_WORDS.get(_word(raw).lower())
    if value is None:
        raise UnreadableError("Give true or false.")
    return value


def _text_map(raw: object, path: str) -> dict[str, str]:
    entries = _mapping(raw, path)
    if len(entries) > MAX_NAMES:
        raise InputError(path, f"There can be at most {MAX_NAMES} names here.")
    return {quoted(name)[1:-1]: _word(value) for name, value in entries.items() if not is_blank(value)}
