"""What the browser's worker calls: JSON text in, JSON text out."""

import gc
import json
import sys
from binascii import a2b_base64
from functools import lru_cache
from importlib.machinery import ModuleSpec, PathFinder

from calc_core import technologies
from calc_core.catalogue.parts import Catalogue, Json, NotLoadedError
from calc_core.engine import calculate
from calc_core.loading import catalogue_of
from calc_core.render.view import FormView

# The modules and packages that only some pages use. Each feature is a zip of its own, as each technology is.
FEATURES = {
    "list": ("parts_list", "sheets", "catalogue.words", *(f"{folder}.words" for folder in technologies.FOLDERS))
}

_started: list[Catalogue] = []
_archives: dict[str, str] = {}  # The zips that have come, by technology or feature.
_unused: set[str] = set()  # Those that have come since the last answer.


def start(index_json: str) -> None:
    """The index is the catalogue with only the head of each family."""
    _started[:] = [catalogue_of(json.loads(index_json))]


def add_tables(text: str) -> None:
    _started[0].add_tables(json.loads(text))


class _InArchives:
    """Finds a module whose package, of the core or the standard library, may be in another zip than it is."""

    @staticmethod
    def find_spec(name: str, *_: object) -> ModuleSpec | None:
        folders = name.split(".")[:-1]
        return PathFinder.find_spec(name, ["/".join((archive, *folders)) for archive in _archives.values()])


def add_code(name: str, archive: str) -> None:
    """The zip of a feature, or of a technology, of which the core's own zip has only the ``__init__``."""
    if not _archives:
        sys.meta_path.append(_InArchives())
    _archives[name] = archive
    _unused.add(name)


_form_view = lru_cache(maxsize=4)(FormView)  # A form's two stages are two messages about one result.


def _view(message: Json, catalogue: Catalogue) -> FormView:
    return _form_view(message["calculator"], tuple(map(tuple, message["fields"])), catalogue, message["root"])


def handle(text: str) -> str | None:
    """None if the answer needs tables or code that have not been added. The page then adds all, and asks again."""
    if _unused:  # What this answer imports and reads stays for good. Collecting through it would stall a keystroke.
        gc.disable()
    try:
        return json.dumps(_reply(json.loads(text), _started[0]), allow_nan=False)
    except NotLoadedError:
        return None
    except ModuleNotFoundError:
        if {*technologies.FOLDERS, *FEATURES} - _archives.keys():
            return None
        raise
    finally:
        if _unused:
            _unused.clear()
            gc.freeze()
            gc.enable()


def _reply(message: Json, catalogue: Catalogue) -> Json:
    """What only some visitors use is imported when they do, to keep the start short."""
    reply: Json
    match message["op"]:
        case "calculate":
            reply = calculate(message["request"], catalogue)
        case "form":
            reply = _view(message, catalogue).verdict()
        case "details":
            reply = _view(message, catalogue).details()
        case "list":
            from calc_core.parts_list.messages import answer

            reply = answer(message, catalogue)
        case "save":
            from calc_core.projects import project_text

            reply = {"text": project_text(message["calculator"], message["fields"], catalogue)}
        case "open":
            from calc_core.projects import open_project

            reply = open_project(a2b_base64(message["file"]))
        case "dxf":
            from calc_core.cad.download import download

            reply = download(message["calculator"], message["fields"], catalogue)
        case unknown:
            raise ValueError(f"Unknown operation {unknown!r}")
    return reply
