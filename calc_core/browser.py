"""What the browser's worker calls: JSON text in, JSON text out."""

import json

from calc_core import parts_list, projects
from calc_core.catalogue import Catalogue
from calc_core.engine import calculate
from calc_core.render.view import form_view

_started: list[Catalogue] = []


def start(catalogue_json: str) -> None:
    _started[:] = [Catalogue(json.loads(catalogue_json))]


def handle(text: str) -> str:
    message, (catalogue,) = json.loads(text), _started
    match message["op"]:
        case "calculate":
            reply = calculate(message["request"], catalogue)
        case "form":
            reply = form_view(message["calculator"], message["fields"], catalogue, message["root"])
        case "list":
            reply = parts_list.answer(message, catalogue)
        case "project" | "report":
            reply = projects.answer(message, catalogue)
        case unknown:
            raise ValueError(f"Unknown operation {unknown!r}")
    return json.dumps(reply, allow_nan=False)
