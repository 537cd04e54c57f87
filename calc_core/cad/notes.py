"""The note under a drawing: what it is, what it leaves out, and whose figures it is made from."""

from collections.abc import Iterable, Iterator

from calc_core.cad.credit import credit
from calc_core.cad.drawing import ENVELOPE, REFERENCE, Drawing
from calc_core.cad.sizes import Sizes

_WIDTH = 100  # characters
_LEADING = 1.7  # text heights
_LEGEND = {
    ENVELOPE: "overall sizes only, with the edges inside them left out. Do not machine to it.",
    REFERENCE: "published geometry that is not an edge of the part.",
}


def add_notes(drawing: Drawing, title: str, sizes: Sizes, remarks: Iterable[str]) -> None:
    """Call it last: the note goes below all that is there."""
    drawing.origin = (0, 0)
    (left, bottom), _ = drawing.extents()
    layers = {entity.layer for entity in drawing.entities}
    paragraphs = [
        f"{title}. Millimetres, full size, from published dimensions only.",
        *remarks,
        *(f"Layer {layer.name}: {meaning}" for layer, meaning in _LEGEND.items() if layer in layers),
        *_figures(sizes),
        *_sources(sizes),
    ]
    lines = (line for paragraph in paragraphs for line in _wrapped(paragraph))
    for number, line in enumerate(lines, 3):
        drawing.text((left, bottom - number * _LEADING * drawing.text_height), line)


def millimetres(value: float) -> str:
    return f"{round(value, 4):.10g}"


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


def _wrapped(paragraph: str) -> Iterator[str]:
    """Lines after the first are indented. ``textwrap`` would add to every visitor's download."""
    line = ""
    for word in paragraph.split(" "):
        for start in range(0, len(word), _WIDTH):
            if line and len(line) + len(word[start : start + _WIDTH]) > _WIDTH:
                yield line.rstrip()
                line = "   "
            line += word[start : start + _WIDTH] + " "
    yield line.rstrip()
