"""The DXF outlines of ball nuts and end supports, read back and held against the makers' tables."""

from calc_core.loading import shipped_catalogue
from raceway.site.cad import outlines
from support.dxf import Dxf

CATALOGUE = shipped_catalogue()


def outline(name):
    return Dxf(outlines(CATALOGUE.by_designation[name])[0].content)


def test_every_nut_and_support_has_one():
    for part in (*CATALOGUE.parts("ball-screw"), *CATALOGUE.parts("screw-support")):
        assert len(outlines(part)) == 1, part.designation


def test_a_nut_has_its_flange_body_flats_and_bolt_circle():
    dxf = outline("SFNU01605-4")
    assert [dxf.circles(layer) for layer in ("ENVELOPE", "OUTLINE")] == [[(0, 0, 48)], [(0, 0, 28)]]
    assert (dxf.circles("REFERENCE"), dxf.uprights("OUTLINE")) == ([(0, 0, 16), (0, 0, 38)], [-20, 20])
    along = sorted({x for x, _ in dxf.paths("ENVELOPE")[0]})
    assert [x - along[0] for x in along] == [0, 10, 45]
    assert "holes on the bolt circle are not published" in dxf.notes


def test_a_block_stands_at_its_centre_height_and_a_flange_has_its_pilot():
    block, flange = outline("BK12"), outline("FK12 HIWIN")
    assert (block.boxes("ENVELOPE")[0], block.circles("HOLES")) == ((-30, -25, 60, 43), [(0, 0, 12)])
    assert block.uprights("CENTRES") == [-23, 0, 23]
    assert (flange.circles("ENVELOPE"), flange.circles("REFERENCE")) == ([(0, 0, 54)], [(0, 0, 36), (0, 0, 44)])
