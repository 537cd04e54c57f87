"""The project file: a request with a format and a version, so that it also runs as one."""

import json
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from calc_core.calculation.fields import MAX_ROWS, Field, Flag, Record, Rows, TextMap
from calc_core.calculation.json_text import read_json
from calc_core.calculation.paths import nest
from calc_core.calculation.reading import is_blank, read_flag, suggestion
from calc_core.calculation.result import InputError
from calc_core.catalogue.parts import Catalogue
from calc_core.engine import PROJECT_FORMAT, PROJECT_VERSION, open_request
from calc_core.quantities.display import quoted
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.render.addresses import field_text


def project_text(calculator: str, fields: Iterable[tuple[str, object]], catalogue: Catalogue) -> str:
    """The texts are saved as typed, even those that cannot be used yet."""
    head = {"format": PROJECT_FORMAT, "version": PROJECT_VERSION, "catalogue": catalogue.version}
    return json.dumps({**head, "calculator": calculator, "inputs": nest(fields)}, indent=1, ensure_ascii=False) + "\n"


def open_project(data: bytes) -> dict[str, Any]:
    """The ``calculator`` and its form's ``fields``, or the ``error`` that keeps the file from being opened whole."""
    try:
        request = read_json(data, "request")
        if not isinstance(request, Mapping) or not {"calculator", "format"} & request.keys():
            raise InputError("request", "It is JSON, but not a Raceway project.")
        calculator, inputs = open_request(request)
        if "inputs" not in request:
            raise InputError("inputs", "It has no inputs.")
        return {"calculator": calculator.name, "fields": list(_texts(calculator.fields, inputs, ""))}
    except InputError as error:
        return {"error": error.message}


def _texts(fields: Iterable[Field], inputs: object, prefix: str) -> Iterator[tuple[str, str]]:
    if not isinstance(inputs, Mapping):
        raise InputError("inputs", f"{prefix.rstrip('.')} should hold names with their values.")
    declared = {field.name: field for field in fields}
    for name, value in inputs.items():
        field, path = declared.get(name), prefix + name
        if field is None or isinstance(field, TextMap):
            raise InputError(
                "inputs", f"The form has no input {quoted(path)}.{suggestion(name, declared.keys() - {name})}"
            )
        if is_blank(value):
            continue
        if isinstance(field, Record):
            yield from _texts(field.fields, value, f"{path}.")
        elif isinstance(field, Rows):
            if not isinstance(value, list) or len(value) > MAX_ROWS:
                raise InputError("inputs", f"{path} should be a list of at most {MAX_ROWS} entries.")
            for index, row in enumerate(value):
                yield from _texts(field.fields, row, f"{path}[{index}].")
        elif isinstance(value, Mapping | list):
            raise InputError("inputs", f"{path} should be one number or text.")
        else:
            try:
                yield path, field_text(read_flag(value) if isinstance(field, Flag) else value)
            except UnreadableError as error:
                raise InputError("inputs", f"{path}: {error}") from None
