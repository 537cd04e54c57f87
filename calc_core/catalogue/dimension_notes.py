"""What a drawing's note says of the figures that it is made from."""

from collections.abc import Iterator

from calc_core.catalogue.credit import credit
from calc_core.catalogue.dimensions import Sizes
from calc_core.quantities.display import millimetres


def provenance(sizes: Sizes) -> list[str]:
    """Paragraphs on which figures are drawn, which are not, and whose they are."""
    return [*_figures(sizes), *_sources(sizes)]


def _figures(sizes: Sizes) -> Iterator[str]:
    for heading, keys in (("Drawn from", sizes.used), ("Published, but not drawn", sizes.unused())):
        if keys:
            yield f"{heading}: {'; '.join(_figure(sizes, key) for key in keys)}."
    notes = dict.fromkeys(note for key in sizes.used for note in sizes.headings[key].get("notes", ()))
    for note in notes:
        marked = (_symbol(sizes, key) for key in sizes.used if note in sizes.headings[key].get("notes", ()))
        yield f"{', '.join(marked)}: {sizes.family.data['footnotes'][note]}"


def _symbol(sizes: Sizes, key: str) -> str:
    heading = sizes.headings[key]
    return str(heading.get("symbol", heading["label"])).replace("_", "")


def _figure(sizes: Sizes, key: str) -> str:
    heading, value, symbol = sizes.headings[key], sizes.figures[key].value, _symbol(sizes, key)
    name: str = heading["label"]
    if name.startswith("Dimension "):
        name = name.removeprefix("Dimension ")
    elif not name.endswith(symbol):
        name += f" {symbol}"
    unit = heading.get("unit")
    shown = millimetres(value) + ("°" if unit == "deg" else "") if isinstance(value, float) else value
    tolerance = f" {heading['tolerance']}{' in' if unit == 'in' else ''}" if "tolerance" in heading else ""
    return name + f" = {shown}{tolerance}".replace(" ", "\u00a0")  # A figure stays on one line.


def _sources(sizes: Sizes) -> Iterator[str]:
    catalogue = sizes.family.catalogue
    cited = {sizes.figures[key].source for key in (*sizes.used, *sizes.unused())}
    for name, source in catalogue.sources.items():
        if source["short"] in cited:
            yield f"Source: {credit(catalogue, name)}."
    yield (
        "This is not the maker's drawing, and the meaning of each letter is read from tables and text. "
        f"Confirm the sizes with the maker before machining. {catalogue.edition.name}, catalogue {catalogue.version}."
    )
