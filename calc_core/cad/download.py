"""The file that the rail form's button asks for."""

from collections.abc import Iterable

from calc_core.catalogue import Catalogue


def rail_download(fields: Iterable[tuple[str, object]], catalogue: Catalogue) -> dict[str, str]:
    return {"error": "There is no drawing."}
