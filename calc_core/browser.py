"""What the browser's worker calls: JSON text in, JSON text out."""

import json
from binascii import a2b_base64
from functools import lru_cache

from calc_core.catalogue import Catalogue, Json
from calc_core.engine import calculate
from calc_core.render.view import FormView

_started: list[Catalogue] = []


def start(catalogue_json: str) -> None:
    _started[:] = [Catalogue.from_json(catalogue_json)]


_form_view = lru_cache(maxsize=4)(FormView)  # A form's two stages are two messages about one result.


def _view(message: Json, catalogue: Catalogue) -> FormView:
    return _form_view(message["calculator"], tuple(map(tuple, message["fields"])), catalogue, message["root"])


def handle(text: str) -> str:
    """What only some visitors use is imported when they do, to keep the start short."""
    message, (catalogue,) = json.loads(text), _started
    match message["op"]:
        case "calculate":
            reply = calculate(message["request"], catalogue)
        case "form":
            reply = _view(message, catalogue).verdict()
        case "details":
            reply = _view(message, catalogue).details()
        case "list":
            from calc_core.parts_list.view import answer

            reply = answer(message, catalogue)
        case "save":
            from calc_core.projects import project_text

            reply = {"text": project_text(message["calculator"], message["fields"], catalogue)}
        case "open":
            from calc_core.projects import open_project

            reply = open_project(a2b_base64(message["file"]))
        case "dxf":
            from calc_core.cad.download import rail_download

            reply = rail_download(message["fields"], catalogue)
        case unknown:
            raise ValueError(f"Unknown operation {unknown!r}")
    return json.dumps(reply, allow_nan=False)
