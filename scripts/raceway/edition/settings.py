"""``edition.toml``: the name, the look and the choices of an edition."""

import os
import re
import tomllib
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from calc_core.catalogue.parts import Json
from calc_core.publishing.problem import Problem, shown
from calc_core.sheets.rows import SheetError
from calc_core.sheets.text import decode
from raceway.catalogue.schema import schema_problems

SETTINGS = "edition.toml"
FORMAT = 1
LOGO_TYPES = (".svg", ".png", ".jpg", ".jpeg", ".webp", ".gif")
MAX_LOGO_BYTES = 1_000_000
MAX_BYTES = 200_000

# No setting has a dot in its name, and tomllib's memory grows with the square of their number.
_DOTTED_NAME = re.compile(
    r"""^[ \t[]*+(?:(?:[\w-]++|"(?:[^"\\\n]|\\.)*+"|'[^'\n]*+')[ \t]*+\.[ \t]*+){20}""", re.MULTILINE
)


def read_settings(folder: Path) -> tuple[dict[str, Any], list[Problem]]:
    try:
        if (folder / SETTINGS).stat().st_size > MAX_BYTES:
            return {}, [Problem(SETTINGS, f"the file is larger than {MAX_BYTES // 1000} kB")]
        settings = _parsed(decode((folder / SETTINGS).read_bytes())[0])
    except FileNotFoundError:
        return {}, [Problem(SETTINGS, f"{folder} has no such file. Start an edition with: raceway edition FOLDER")]
    except OSError as error:
        return {}, [Problem(SETTINGS, f"the file cannot be read: {error.strerror}")]
    except (SheetError, RecursionError):
        return {}, [Problem(SETTINGS, "the file is not plain text, or is too deeply nested")]
    except ValueError as error:
        return {}, [Problem(SETTINGS, f'{error}. Each line is like name = "Text", with straight quotation marks')]
    # What is left empty is not set.
    settings = {key: value for key, value in settings.items() if value != ""}
    if problems := too_new(SETTINGS, settings) or list(schema_problems(SETTINGS, settings, "edition")):
        return {}, problems
    return settings, list(_meaning_problems(folder, settings))


def _parsed(text: str) -> Any:
    """Too deep a nesting of any kind raises `RecursionError`, as that of lists does in tomllib."""
    if _DOTTED_NAME.search(text):
        raise RecursionError
    return _as_json(tomllib.loads(text), depth=20)


def _as_json(value: Any, depth: int) -> Any:
    """TOML has dates, which no setting is, and which a message could not show."""
    if not depth:
        raise RecursionError
    if isinstance(value, dict):
        return {key: _as_json(item, depth - 1) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_json(item, depth - 1) for item in value]
    return value if isinstance(value, str | int | float) else None


def too_new(file: str, document: object) -> list[Problem]:
    version = document.get("format") if isinstance(document, dict) else None
    newer = isinstance(version, int) and version > FORMAT
    return [Problem(file, "the file is from a newer version of Raceway; upgrade to open it")] if newer else []


def _meaning_problems(folder: Path, settings: Json) -> Iterator[Problem]:
    if name := settings.get("logo"):
        logo = (folder / name).resolve()
        if not logo.is_relative_to(folder.resolve()) or not os.path.isfile(logo):  # noqa: PTH113  (any name)
            yield Problem(SETTINGS, f"there is no {shown(name)} in the edition's folder", column="logo")
        elif logo.suffix.lower() not in LOGO_TYPES or logo.stat().st_size > MAX_LOGO_BYTES:
            yield Problem(SETTINGS, "must be an SVG, PNG, JPEG, WebP or GIF picture of at most 1 MB", column="logo")
