"""What the browser's worker calls: JSON text in, JSON text out."""

import json
from binascii import a2b_base64

from calc_core.catalogue import Catalogue
from calc_core.engine import calculate
from calc_core.render.view import form_view

_started: list[Catalogue] = []


def start(catalogue_json: str) -> None:
    _started[:] = [Catalogue.from_json(catalogue_json)]


def handle(text: str) -> str:
    """What only some visitors use is imported when they do, to keep the start short."""
    message, (catalogue,) = json.loads(text), _started
    match message["op"]:
        case "calculate":
            reply = calculate(message["request"], catalogue)
        case "form":
            reply = form_view(message["calculator"], message["fields"], catalogue, message["root"])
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
