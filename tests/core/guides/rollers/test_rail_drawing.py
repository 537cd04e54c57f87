"""A rail's file. Expected sizes are typed from the Heavy-Line data sheet, not read from the catalogue."""

import pytest

from calc_core import calculate
from calc_core.cad import download as cad
from calc_core.loading import shipped_catalogue
from calc_core.render.view import form_view
from support.dxf import Dxf
from support.supplier import supplied

# H, h, S, D, G, g, b and c. The pitch is 90 and the end distance 30.
V_RAILS = {
    "GU 28 MT": (19, 11, 28.8, 5.5, 10, 5.7, 10, 2.5),
    "GU 35 MT": (23.9, 15.7, 35.5, 6.6, 11, 6.8, 10, 3.8),
    "GU 50 MT": (35.5, 21, 50.8, 11, 18, 11, 16, 4.3),
    "GU 28 M": (18, 10, 28, 5.5, 10, 5.7, 10, 2),
    "GU 35 M": (23, 15, 35, 6.6, 11, 6.8, 10, 3.3),
    "GU 50 M": (34.5, 20, 50, 11, 18, 11, 16, 3.8),
}
# h, S, D, G, g, l and l1.
FLAT_RAILS = {
    "GP 2626 M": (26, 26, 9, 15, 9, 120, 50),
    "GP 3232 M": (32, 32, 9, 15, 9, 150, 60),
    "GP 3617 M": (36, 17, 6.5, 11, 6.8, 120, 50),
    "GP 4321 M": (43, 21, 9, 15, 9, 150, 60),
    "GP 5050 M": (50, 50, 18, 26, 17, 180, 60),
    "GP 6222 M": (62, 22, 9, 15, 9, 150, 60),
    "GP 7232 M": (72, 32, 13.5, 20, 13, 180, 70),
    "GP 8222 M": (82, 22, 13.5, 20, 13, 180, 70),
}


def download(catalogue=None, **fields):
    return cad.download("rail", fields.items(), catalogue or shipped_catalogue())


def drawn(catalogue=None, **fields):
    return Dxf(download(catalogue, **fields)["text"])


def sizes(boxes):
    return [box[2:] for box in boxes]


@pytest.mark.parametrize("rail", V_RAILS)
def test_a_v_rail(rail):
    apex, height, width, bore, counterbore, depth, slot, floor = V_RAILS[rail]
    dxf = drawn(rail=rail, length="330")
    assert dxf.circles("HOLES") == [(x, 0, bore) for x in (30, 120, 210, 300)]
    assert dxf.circles("COUNTERBORES") == [(x, 0, counterbore) for x in (30, 120, 210, 300)]
    assert sizes(dxf.boxes("OUTLINE")) == [(330, width), (330, height)]
    assert sizes(dxf.boxes("COUNTERBORES")) == [(counterbore, depth)] * 5
    assert sizes(dxf.boxes("HOLES")) == [pytest.approx((bore, height - depth - floor))] * 5

    profile = dxf.paths("OUTLINE")[-1]
    middle, base = sum(x for x, _ in profile) / len(profile), min(y for _, y in profile)
    right = [(apex - height, height), (width / 2, apex - width / 2), (width / 2, 0), (slot / 2, 0), (slot / 2, floor)]
    whole = [*right, *((-x, y) for x, y in reversed(right))]
    assert [(x - middle, y - base) for x, y in profile] == [pytest.approx(point) for point in whole]
    assert f"{rail} 330 SB" in dxf.notes
    assert "Heavy-Line data sheet, rev. 1.0 (model-transcribed)" in dxf.notes


@pytest.mark.parametrize("rail", FLAT_RAILS)
def test_a_flat_rails_holes_are_placed_along_it_but_not_across(rail):
    width, height, bore, counterbore, depth, pitch, end = FLAT_RAILS[rail]
    length, holes = 2 * pitch + 2 * end, [end, end + pitch, end + 2 * pitch]
    dxf = drawn(rail=rail, length=str(length))
    assert sizes(dxf.boxes("OUTLINE")) == [(length, width), (length, height), (width, height)]
    assert sizes(dxf.boxes("COUNTERBORES")) == [(counterbore, depth)] * 3
    assert dxf.uprights("CENTRES") == holes
    assert [(x, size) for x, _, size in dxf.circles("HOLES")] == [(x, bore) for x in holes]
    assert all(y - size / 2 > width / 2 for _, y, size in dxf.circles("COUNTERBORES"))
    assert "ACROSS the rail is not given" in dxf.notes


@pytest.mark.parametrize(
    "inputs",
    [
        {"rail": "GU 35 MT", "length": "4300"},
        {"rail": "GU 28 M", "length": "125"},
        {"rail": "GU 50 M 1000 SB NW"},
        {"rail": "GU 50 M", "length": "100 m"},
        {"rail": "GP 6222 M", "length": "300 in", "drilling": "SB"},
        {"rail": "GP 2626 M", "stroke": "3000", "carriage_length": "250", "standard_length": "true"},
    ],
)
def test_holes_and_pieces_are_the_calculators(inputs):
    outputs, dxf = calculate({"calculator": "rail", "inputs": inputs})["outputs"], drawn(**inputs)
    holes = [x for x, _, _ in dxf.circles("HOLES")]
    assert holes == [outputs["first_end_distance"] + n * outputs["hole_pitch"] for n in range(outputs["holes"])]
    assert outputs["length"] - holes[-1] == outputs["last_end_distance"]
    pieces = dxf.boxes("OUTLINE")[: outputs["pieces"]]
    assert [piece[2] for piece in pieces] == [int(code.split()[3]) for code in outputs["codes"]]
    assert dxf.uprights("JOINTS") == [piece[0] for piece in pieces[1:]]
    assert all(code in dxf.notes for code in outputs["codes"])


def test_a_failed_check_and_a_warning_go_with_the_file():
    notes = drawn(rail="GU 28 M", length="125").notes
    assert "One screw cannot hold a rail" in notes
    assert "would break through the end" in notes


@pytest.mark.parametrize("rail", ["GU 35 MT", "GP 4321 M"])
@pytest.mark.parametrize(("drilling", "words"), [("NF", "has no holes"), ("NZ", "follow your own drawing")])
def test_no_hole_is_invented(rail, drilling, words):
    for dxf in (drawn(rail=rail, length="5000", drilling=drilling), drawn(rail=f"{rail} 5000 {drilling}")):
        assert not dxf.on("HOLES") + dxf.on("COUNTERBORES")
        assert not [x for x in dxf.uprights("CENTRES") if x >= 0]
        assert len(dxf.uprights("JOINTS")) == 1
        assert words in dxf.notes


@pytest.mark.parametrize(
    "fields", [{}, {"length": "long"}, {"length": "20"}, {"length": "500", "drilling": "SA"}, {"length.x": "1"}]
)
def test_invalid_inputs_give_no_file_and_no_button(fields):
    assert download(rail="GU 35 MT", **fields).keys() == {"error"}
    view = form_view("rail", {"rail": "GU 35 MT", **fields}.items(), shipped_catalogue(), "./")
    assert "data-dxf" not in str(view)


def test_a_suppliers_rail_gets_what_its_figures_support():
    fields = {"rail": "GU 35 MT", "length": "330"}
    bare = drawn(supplied("gu"), **fields)
    assert [x for x, _, _ in bare.circles("HOLES")] == [30, 120, 210, 300]
    assert not bare.space.query("LWPOLYLINE")
    assert "Supplied by Acme" in bare.notes

    centres = drawn(supplied("gu", hole_diameter=None, counterbore_diameter=None), **fields)
    assert not centres.space.query("CIRCLE")
    assert centres.uprights("CENTRES") == [30, 120, 210, 300]

    assert sizes(drawn(supplied("gu", width=40), **fields).boxes("ENVELOPE")) == [(330, 40)]
    boxed = drawn(supplied("gu", width=40, height=12), **fields)
    assert sizes(boxed.boxes("ENVELOPE")) == [(330, 40), (330, 12), (40, 12)]
    assert not boxed.on("OUTLINE") + boxed.boxes("HOLES")


@pytest.mark.parametrize("change", [{"without": ["combinations"]}, {"without": ["b"]}, {"H": 60}])
def test_a_v_that_is_not_settled_is_an_envelope(change):
    dxf = drawn(supplied("gu", drawing=True, **change), rail="GU 35 MT", length="330")
    assert sizes(dxf.boxes("ENVELOPE")) == [(330, 35.5), (330, 15.7), (35.5, 15.7)]
    assert not dxf.on("OUTLINE")


def test_a_label_can_state_the_angle_of_the_flanks():
    catalogue = supplied("gu", drawing=True, without=["combinations"], labels={"H": "Base to the point of a 90° V"})
    fields = {"rail": "GU 35 MT", "length": "330"}
    assert drawn(catalogue, **fields).paths("OUTLINE") == drawn(**fields).paths("OUTLINE")


def test_with_neither_holes_nor_section_the_form_says_why():
    catalogue, fields = supplied("gu"), {"rail": "GU 35 MT", "length": "330", "drilling": "NF"}
    sketch = form_view("rail", fields.items(), catalogue, "./")["slots"]["sketch"]
    assert download(catalogue, **fields)["error"] in sketch
    assert "data-dxf" not in sketch
