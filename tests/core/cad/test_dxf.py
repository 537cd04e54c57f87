"""What ezdxf forgives, and a stricter CAD program does not."""

from calc_core.cad.dxf import write_dxf
from calc_core.drawing.flat import OUTLINE, Drawing


def tags():
    drawing = Drawing(2.5)
    drawing.box(OUTLINE, (-0.0, -1e-9), (100_000, 0.1 + 0.2))
    lines = write_dxf(drawing).split("\r\n")
    return list(zip(map(int, lines[:-1:2]), lines[1::2], strict=True))


def test_handles_are_unique_below_the_seed_and_every_pointer_finds_one():
    seed, *handles = (int(value, 16) for code, value in tags() if code in (5, 105))
    assert len(set(handles)) == len(handles)
    assert max(handles) < seed
    assert {int(value, 16) for code, value in tags() if code in (330, 340, 350, 390)} <= {0, *handles}


def test_every_section_and_table_is_there():
    names = {value for code, value in tags() if code == 2}
    assert names >= {"HEADER", "CLASSES", "TABLES", "BLOCKS", "ENTITIES", "OBJECTS", "*Model_Space", "*Paper_Space"}
    assert names >= {"VPORT", "LTYPE", "LAYER", "STYLE", "VIEW", "UCS", "APPID", "DIMSTYLE", "BLOCK_RECORD"}


def test_numbers_are_plain():
    entities = tags()[tags().index((0, "LWPOLYLINE")) :]
    assert {value for code, value in entities if code in (10, 20)} == {"0", "100000", "0.3"}
