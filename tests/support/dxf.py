"""A DXF file as another program reads it."""

import io

import ezdxf
from ezdxf.lldxf.encoding import decode_dxf_unicode


def _rounded(*values):
    return tuple(round(value, 4) for value in values)


class Dxf:
    """Reading one checks that it is sound, and in millimetres."""

    def __init__(self, content: bytes | str):
        text = content.decode("ascii") if isinstance(content, bytes) else content
        assert text.isascii()
        self.document = ezdxf.read(io.StringIO(text, newline=None))
        audit = self.document.audit()
        assert (audit.errors, audit.fixes) == ([], [])
        assert (self.document.dxfversion, self.document.units) == ("AC1015", ezdxf.units.MM)
        self.space = self.document.modelspace()
        assert all(entity.dxf.layer in self.document.layers for entity in self.space)
        assert all((entity.dxftype() == "TEXT") == (entity.dxf.layer == "NOTES") for entity in self.space)

    def on(self, layer, kinds="*"):
        return list(self.space.query(f'{kinds}[layer=="{layer}"]'))

    def circles(self, layer):
        """The centre's x and y, and the diameter."""
        return [_rounded(*each.dxf.center.vec2, 2 * each.dxf.radius) for each in self.on(layer, "CIRCLE")]

    def lines(self, layer):
        return [_rounded(*each.dxf.start.vec2, *each.dxf.end.vec2) for each in self.on(layer, "LINE")]

    def paths(self, layer):
        return [[_rounded(*point) for point in each.get_points("xy")] for each in self.on(layer, "LWPOLYLINE")]

    def boxes(self, layer):
        """The left, bottom, width and height of each rectangle."""
        corners = (zip(*path, strict=True) for path in self.paths(layer) if len(path) == 4)
        return [_rounded(min(xs), min(ys), max(xs) - min(xs), max(ys) - min(ys)) for xs, ys in corners]

    def uprights(self, layer):
        """The x of each upright line, once."""
        return sorted({x for x, _, other, _ in self.lines(layer) if x == other})

    @property
    def notes(self):
        return " ".join(" ".join(decode_dxf_unicode(each.dxf.text) for each in self.on("NOTES")).split())
