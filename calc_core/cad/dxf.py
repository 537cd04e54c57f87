"""Write a drawing as DXF R2000, the oldest version that states its unit. The text is ASCII, and has no date in it."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import count
from typing import TypeAlias

from calc_core.drawing.flat import Circle, Drawing, Layer, Path, Point, Text
from calc_core.quantities.display import printable

Tag: TypeAlias = tuple[int, str | float]  # A group code and its value.

_MILLIMETRES, _METRIC = 4, 1
_DASHES: dict[str, Sequence[float]] = {
    "ByBlock": (),
    "ByLayer": (),
    "Continuous": (),
    "DASHED": (2, -1),
    "CENTER": (6, -1, 1, -1),
}
# The handles that other objects refer to. The rest are counted from _FIRST_FREE.
_ROOT, _GROUPS, _PLOT_STYLES, _PLOT_STYLE, _MODEL, _PAPER = "ABCDEF"
_FIRST_FREE = 0x10
_SPACES = {"*Model_Space": _MODEL, "*Paper_Space": _PAPER}
_SCREEN = 1.6  # The width of the first view, for a height of 1.
# Signs that the plainest CAD fonts lack, and those that start a control code in a text.
_PLAIN = str.maketrans({"×": "x", "−": "-", "–": "-", "±": "+/-", "°": " deg", "α": "alpha", "^": "^ ", "\\": "/"})


def write_dxf(drawing: Drawing) -> str:
    handles = (f"{number:X}" for number in count(_FIRST_FREE))
    low, high = drawing.extents()
    layers = dict.fromkeys([Layer("0", 7), *(entity.layer for entity in drawing.entities)])
    sections: dict[str, list[Tag]] = {
        "CLASSES": [],
        "TABLES": list(_tables(layers, low, high, handles)),
        "BLOCKS": list(_blocks(handles)),
        "ENTITIES": [tag for entity in drawing.entities for tag in _entity(entity, next(handles))],
        "OBJECTS": list(_objects()),
    }
    tags: list[Tag] = []
    for name, content in {"HEADER": list(_header(low, high, next(handles))), **sections}.items():
        tags += [(0, "SECTION"), (2, name), *content, (0, "ENDSEC")]
    return "".join(f"{code:3}\r\n{_written(value)}\r\n" for code, value in [*tags, (0, "EOF")])


def _written(value: str | float) -> str:
    return value if isinstance(value, str) else f"{round(value, 6) + 0:.6f}".rstrip("0").rstrip(".")


def _literal(words: str) -> str:
    """Text may come from anyone. It stays on its line, and is shown as it is."""
    plain = printable(words).translate(_PLAIN).replace("%%", "% % ")
    return "".join(c if c.isascii() else f"\\U+{ord(c):04X}" if ord(c) <= 0xFFFF else "?" for c in plain)


def _xy(point: Point, code: int = 10) -> list[Tag]:
    return [(code, point[0]), (code + 10, point[1])]


def _xyz(point: Point, code: int = 10) -> list[Tag]:
    return [*_xy(point, code), (code + 20, 0)]


def _header(low: Point, high: Point, free_handle: str) -> Iterator[Tag]:
    yield from ((9, "$ACADVER"), (1, "AC1015"), (9, "$DWGCODEPAGE"), (3, "ANSI_1252"))
    yield from ((9, "$EXTMIN"), *_xyz(low), (9, "$EXTMAX"), *_xyz(high))
    yield from ((9, "$INSUNITS"), (70, _MILLIMETRES), (9, "$MEASUREMENT"), (70, _METRIC))
    yield from ((9, "$HANDSEED"), (5, free_handle))


def _tables(layers: Iterable[Layer], low: Point, high: Point, handles: Iterator[str]) -> Iterator[Tag]:
    """AutoCAD wants every one of these tables, even if it is empty."""
    middle = ((low[0] + high[0]) / 2, (low[1] + high[1]) / 2)
    height = 1.1 * max(high[1] - low[1], (high[0] - low[0]) / _SCREEN)
    view = [*_xy((0, 0)), *_xy((1, 1), 11), *_xy(middle, 12), *_xy((0, 0), 16), (36, 1), (40, height), (41, _SCREEN)]
    tables: dict[str, tuple[str, dict[str, Sequence[Tag]]]] = {
        "VPORT": ("Viewport", {"*Active": view}),
        "LTYPE": ("Linetype", {name: list(_line_type(dashes)) for name, dashes in _DASHES.items()}),
        "LAYER": ("Layer", {each.name: [(62, each.colour), (6, each.line), (390, _PLOT_STYLE)] for each in layers}),
        "STYLE": ("TextStyle", {"Standard": [(40, 0), (41, 1), (50, 0), (71, 0), (42, 2.5), (3, "txt"), (4, "")]}),
        "VIEW": ("View", {}),
        "UCS": ("UCS", {}),
        "APPID": ("RegApp", {"ACAD": []}),
        "DIMSTYLE": ("DimStyle", {"Standard": []}),
        "BLOCK_RECORD": ("Block", dict.fromkeys(_SPACES, ())),
    }
    for table, (kind, records) in tables.items():
        owner = next(handles)
        yield from ((0, "TABLE"), (2, table), (5, owner), (330, "0"), (100, "AcDbSymbolTable"), (70, len(records)))
        if table == "DIMSTYLE":
            yield 100, "AcDbDimStyleTable"
        for name, tags in records.items():
            yield from ((0, table), (105 if table == "DIMSTYLE" else 5, _SPACES.get(name) or next(handles)))
            yield from ((330, owner), (100, "AcDbSymbolTableRecord"), (100, f"AcDb{kind}TableRecord"), (2, name))
            if name not in _SPACES:
                yield from ((70, 0), *tags)
        yield 0, "ENDTAB"


def _line_type(dashes: Sequence[float]) -> Iterator[Tag]:
    length = sum(abs(dash) for dash in dashes)
    yield from ((3, ""), (72, 65), (73, len(dashes)), (40, length))
    for dash in dashes:
        yield from ((49, dash), (74, 0))


def _start(kind: str, handle: str, owner: str, layer: str) -> list[Tag]:
    paper: list[Tag] = [(67, 1)] if owner == _PAPER else []
    return [(0, kind), (5, handle), (330, owner), (100, "AcDbEntity"), *paper, (8, layer)]


def _blocks(handles: Iterator[str]) -> Iterator[Tag]:
    for name, owner in _SPACES.items():
        yield from _start("BLOCK", next(handles), owner, "0")
        yield from ((100, "AcDbBlockBegin"), (2, name), (70, 0))
        yield from (*_xyz((0, 0)), (3, name), (1, ""))
        yield from (*_start("ENDBLK", next(handles), owner, "0"), (100, "AcDbBlockEnd"))


def _entity(entity: Path | Circle | Text, handle: str) -> list[Tag]:
    def start(kind: str, subclass: str) -> list[Tag]:
        return [*_start(kind, handle, _MODEL, entity.layer.name), (100, subclass)]

    match entity:
        case Circle(_, centre, diameter):
            return [*start("CIRCLE", "AcDbCircle"), *_xyz(centre), (40, diameter / 2)]
        case Text(_, place, height, words):
            return [*start("TEXT", "AcDbText"), *_xyz(place), (40, height), (1, _literal(words)), (100, "AcDbText")]
        case Path(_, (one, other), _):
            return [*start("LINE", "AcDbLine"), *_xyz(one), *_xyz(other, 11)]
    corners = [tag for point in entity.points for tag in _xy(point)]
    return [*start("LWPOLYLINE", "AcDbPolyline"), (90, len(entity.points)), (70, int(entity.closed)), *corners]


def _objects() -> Iterator[Tag]:
    yield from ((0, "DICTIONARY"), (5, _ROOT), (330, "0"), (100, "AcDbDictionary"), (281, 1))
    yield from ((3, "ACAD_GROUP"), (350, _GROUPS), (3, "ACAD_PLOTSTYLENAME"), (350, _PLOT_STYLES))
    yield from ((0, "DICTIONARY"), (5, _GROUPS), (330, _ROOT), (100, "AcDbDictionary"), (281, 1))
    yield from ((0, "ACDBDICTIONARYWDFLT"), (5, _PLOT_STYLES), (330, _ROOT), (100, "AcDbDictionary"), (281, 1))
    yield from ((3, "Normal"), (350, _PLOT_STYLE), (100, "AcDbDictionaryWithDefault"), (340, _PLOT_STYLE))
    yield from ((0, "ACDBPLACEHOLDER"), (5, _PLOT_STYLE), (330, _PLOT_STYLES))
