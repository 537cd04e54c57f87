"""The note under a drawing: what it is, what it leaves out, and whose figures it is made from."""

from collections.abc import Iterable, Iterator

from calc_core.drawing.flat import ENVELOPE, REFERENCE, Drawing

_WIDTH = 100  # characters
_LEADING = 1.7  # text heights
_LEGEND = {
    ENVELOPE: "overall sizes only, with the edges inside them left out. Do not machine to it.",
    REFERENCE: "published geometry that is not an edge of the part.",
}


def add_notes(drawing: Drawing, title: str, remarks: Iterable[str], provenance: Iterable[str]) -> None:
    """Call it last: the note goes below all that is there."""
    drawing.origin = (0, 0)
    (left, bottom), _ = drawing.extents()
    layers = {entity.layer for entity in drawing.entities}
    paragraphs = [
        f"{title}. Millimetres, full size, from published dimensions only.",
        *remarks,
        *(f"Layer {layer.name}: {meaning}" for layer, meaning in _LEGEND.items() if layer in layers),
        *provenance,
    ]
    lines = (line for paragraph in paragraphs for line in _wrapped(paragraph))
    for number, line in enumerate(lines, 3):
        drawing.text((left, bottom - number * _LEADING * drawing.text_height), line)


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
