"""A source in full, for a file that will be read away from the site."""

from calc_core.catalogue.parts import Catalogue


def credit(catalogue: Catalogue, source_id: str, page: int | str | None = None) -> str:
    source = catalogue.sources[source_id]
    place = f"page {page}" if page else ""
    words = ", ".join(filter(None, (source["maker"], source["title"], source.get("edition", ""), place)))
    return f"Supplied by {words}" if source_id in catalogue.edition.sources else f"{words} (model-transcribed)"
