"""``edition.toml``: the name, the look and the choices of an edition."""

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


def read_settings(folder: Path) -> tuple[dict[str, Any], list[Problem]]:
    try:
        settings = tomllib.loads(decode((folder / SETTINGS).read_bytes())[0])
    except FileNotFoundError:
        return {}, [Problem(SETTINGS, f"{folder} has no such file. Start an edition with: raceway edition FOLDER")]
    except OSError as error:
        return {}, [Problem(SETTINGS, f"the file cannot be read: {error.strerror}")]
    except (SheetError, RecursionError):
        return {}, [Problem(SETTINGS, "the file is not plain text, or is too large or too deeply nested")]
    except ValueError as error:
        return {}, [Problem(SETTINGS, f'{error}. Each line is like name = "Text", with straight quotation marks')]
    # What is left empty is not set.
    settings = {key: value for key, value in settings.items() if value != ""}
    if problems := too_new(SETTINGS, settings) or list(schema_problems(SETTINGS, _as_json(settings), "edition")):
        return {}, problems
    return settings, list(_meaning_problems(folder, settings))


def _as_json(value: Any) -> Any:
    """TOML has dates, which no setting is, and which a message could not show."""
    if isinstance(value, dict):
        return {key: _as_json(item) for key, item in value.items()}
    if isinstance(value, list):
        return [_as_json(item) for item in value]
    return value if isinstance(value, str | int | float) else None


def too_new(file: str, document: object) -> list[Problem]:
    version = document.get("format") if isinstance(document, dict) else None
    newer = isinstance(version, int) and version > FORMAT
    return [Problem(file, "the file is from a newer version of Raceway; upgrade to open it")] if newer else []


def _meaning_problems(folder: Path, settings: Json) -> Iterator[Problem]:
    if name := settings.get("logo"):
        logo = (folder / name).resolve()
        if not logo.is_relative_to(folder.resolve()) or not logo.is_file():
            yield Problem(SETTINGS, f"there is no {shown(name)} in the edition's folder", column="logo")
        elif logo.suffix.lower() not in LOGO_TYPES or logo.stat().st_size > MAX_LOGO_BYTES:
            yield Problem(SETTINGS, "must be an SVG, PNG, JPEG, WebP or GIF picture of at most 1 MB", column="logo")
