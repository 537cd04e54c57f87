"""The rollers' files. Expected sizes are typed from the makers' tables, not read from the catalogue."""

import pytest

from calc_core.loading import shipped_catalogue
from raceway.edition import open_edition
from raceway.paths import PROJECT
from raceway.site.cad import outlines
from raceway.site.open_data import site_files
from support.dxf import Dxf
from support.supplier import supplied

# De, d1, the thread, T, m (at most), L and the head: B, or C on the RKUL.
STUD_ROLLERS = {
    "rku/RKU-55": (55, 21, 20, 14.6, 19.8, 73, 41),
    "rku/RKU-65": (65, 27, 24, 18, 20.8, 83, 44),
    "rku/RKU-75": (75, 36, 30, 23.7, 27, 100, 55),
    "rku/RKU-95": (95, 38, 36, 25.5, 30, 115, 62),
    "rku/RKU-115": (115, 42, 36, 33.5, 34, 135, 70),
    "rkul/RKUL-55": (55, 21, 20, 14.6, 30, 83, 51),
    "rkul/RKUL-115": (115, 42, 36, 33.5, 47, 148, 83),
    "pk/PK-52-C": (52, 21, 20, None, 19.8, 73, 41),
    "pk/PK-110-C": (110, 42, 36, None, 34, 135, 70),
}
# De, the bore, B and T.
WHEELS = {
    "fku/FKU-55": (55, 15, 42, 14.6),
    "fku/FKU-95": (95, 28, 64, 25.5),
    "fk/FK-72-C": (72, 25, 56, None),
    "fg/FG-6-19-SW": (19, 6, 12, None),
    "fgu/FGU-75-130": (130, 75, 42, None),
}
# d1, L, B1, G1, C, C1, de and k.
FOLLOWERS = {
    16: (6, 28.2, 12.2, 8, 11, 0.6, 9, 0.5),
    35: (16, 52.2, 19.6, 17, 18, 0.8, 21, 1.5),
    90: (30, 100, 37, 32, 35, 1, 42, 3),
}
SOURCES = {"thk-cf": "511RU (Russian)", "thk-nart": "volumes A and B", "ntn-nutr": "Cat. No. 2300/E"}


@pytest.fixture(scope="module")
def files():
    return site_files(shipped_catalogue())


def near(shapes):
    return [pytest.approx(shape) for shape in shapes]


def assert_groove(dxf, diameter, apex, middle):
    if apex is None:
        assert dxf.paths("REFERENCE") == []
        return
    mouth, radius = diameter / 2 - apex, diameter / 2
    for path, side in zip(dxf.paths("REFERENCE"), (1, -1), strict=True):
        assert path == near([(middle - mouth, side * radius), (middle, side * apex), (middle + mouth, side * radius)])


def test_every_file_is_sound_and_says_what_it_is(files):
    drawn = [(part, each) for part in shipped_catalogue().parts("roller") for each in outlines(part) if each.address]
    folders = tuple({f"cad/{part.family.id}/" for part, _ in drawn})
    assert len(drawn) == len([name for name in files if name.startswith(folders) and name.endswith(".dxf")]) == 156
    for part, outline in drawn:
        dxf = Dxf(files[outline.address])
        assert max(circle[2] for circle in dxf.circles("OUTLINE")) == part.number("diameter")
        assert f"{outline.name}. Millimetres" in dxf.notes
        assert f"{SOURCES.get(part.family.id, 'Heavy-Line data sheet, rev. 1.0')} (model-transcribed)" in dxf.notes
        assert "Too little is published" not in dxf.notes
        assert "\\U+" not in outline.content.decode()


@pytest.mark.parametrize("name", STUD_ROLLERS)
def test_a_stud_roller_and_its_eccentric_form(files, name):
    diameter, seat, thread, apex, middle, length, head = STUD_ROLLERS[name]
    for offset, address in enumerate((name, name.replace("-", "R-", 1))):  # k is 1 in every row.
        dxf = Dxf(files[f"cad/{address}.dxf"])
        stud = (0, offset - seat / 2, length - head, seat)
        assert dxf.boxes("ENVELOPE") == near([(-head, -diameter / 2, head, diameter), stud])
        assert [circle[1:] for circle in dxf.circles("OUTLINE")] == [(0, diameter), (offset, seat)]
        assert [circle[2] for circle in dxf.circles("REFERENCE")] == ([] if offset else [thread])
        assert dxf.uprights("CENTRES")[0] == -middle
        assert_groove(dxf, diameter, apex, -middle)


@pytest.mark.parametrize("name", WHEELS)
def test_a_wheel(files, name):
    diameter, bore, width, apex = WHEELS[name]
    dxf = Dxf(files[f"cad/{name}.dxf"])
    assert dxf.boxes("ENVELOPE") == [(-width, -diameter / 2, width, diameter)]
    assert dxf.lines("HIDDEN") == [(-width, y, 0, y) for y in (-bore / 2, bore / 2)]
    assert [circle[2] for circle in dxf.circles("HOLES")] == [bore]
    assert_groove(dxf, diameter, apex, -width / 2)


def test_a_yoke_rollers_ring_stands_apart(files):
    ((left, _, width, height),) = Dxf(files["cad/fg/FG-40-80-SW.dxf"]).boxes("OUTLINE")
    assert (width, height) == (30, 80)
    assert left + width < -32


@pytest.mark.parametrize("size", FOLLOWERS)
def test_a_cam_follower_and_its_collar(files, size):
    stud, length, head, thread, ring, margin, collar, offset = FOLLOWERS[size]
    plain, eccentric = (Dxf(files[f"cad/gc/{prefix}-{size}.dxf"]) for prefix in ("GC", "GCR"))
    assert plain.boxes("OUTLINE") == near(
        [(-margin - ring, -size / 2, ring, size), (0, -stud / 2, length - head, stud)]
    )
    assert plain.uprights("REFERENCE") == near([length - head - thread])
    assert [circle[1:] for circle in plain.circles("OUTLINE")] == [(0, size), (0, stud)]
    assert [circle[1:] for circle in eccentric.circles("OUTLINE")] == [(0, size), (0, stud), (offset, collar)]


def test_a_stud_follower_whose_ring_has_no_published_place(files):
    dxf = Dxf(files["cad/thk-cf/CF16-AB.dxf"])
    stud, (left, _, *ring) = dxf.boxes("OUTLINE")
    assert (dxf.boxes("ENVELOPE"), stud, ring) == ([(-19.5, -17.5, 19.5, 35)], (0, -8, 32.5, 16), [18, 35])
    assert left + 18 < -19.5
    assert dxf.uprights("REFERENCE") == [32.5 - 17]


@pytest.mark.parametrize(
    ("name", "diameter", "bore", "width", "ring"),
    [("thk-nart/NART20R", 47, 20, 25, 24), ("ntn-nutr/NUTR308", 90, 40, 32, 30)],
)
def test_a_follower_with_a_bore(files, name, diameter, bore, width, ring):
    dxf = Dxf(files[f"cad/{name}.dxf"])
    assert dxf.boxes("ENVELOPE") == [(-width, -diameter / 2, width, diameter)]
    assert [box[2:] for box in dxf.boxes("OUTLINE")] == [(ring, diameter)]
    assert [circle[2] for circle in dxf.circles("HOLES")] == [bore]


def test_a_letter_of_uncertain_meaning_is_listed_and_shapes_nothing(files):
    dxf = Dxf(files["cad/rku/RKU-65.dxf"])
    assert all(each in dxf.notes.partition("but not drawn")[2] for each in ("A = 37", "I1 = 18", "M = 35"))
    other = Dxf(outlines(supplied("rku", drawing=True, A=5, I1=5, M=5).by_designation["RKU 65"])[0].content)
    for layer in ("OUTLINE", "ENVELOPE", "REFERENCE"):
        assert (other.paths(layer), other.circles(layer)) == (dxf.paths(layer), dxf.circles(layer))


@pytest.mark.parametrize(
    ("name", "missing"), [("RKY 52", "width"), ("PFV 3518", "width"), ("FRN 32 EI", "width"), ("BL 252", "diameter")]
)
def test_a_roller_known_from_an_example_has_a_reason_and_no_file(name, missing):
    for outline in outlines(shipped_catalogue().by_designation[name]):
        assert not outline.address
        assert outline.reason.endswith(f"{missing} is not published")


def test_a_suppliers_roller_needs_a_width_and_its_letters_mean_nothing():
    assert not outlines(supplied("rku").by_designation["RKU 65"])[0].address
    dxf = Dxf(outlines(supplied("rku", width=30, bore=12).by_designation["RKU 65"])[0].content)
    assert dxf.boxes("ENVELOPE") == [(-30, -32.5, 30, 65)]
    assert [circle[2] for circle in dxf.circles("HOLES")] == [12]
    assert "Supplied by Acme, Our own table" in dxf.notes
    assert "model-transcribed" not in dxf.notes


@pytest.mark.parametrize("change", [{"T": 40}, {"m": 60}, {"L": 20}, {"d1": 70}, {"without": ["k"]}])
def test_sizes_that_do_not_give_the_shape_leave_an_envelope(change):
    dxf = Dxf(outlines(supplied("rku", drawing=True, **change).by_designation["RKU 65"])[1].content)
    assert dxf.boxes("ENVELOPE") == [(-44, -32.5, 44, 65)]
    assert not dxf.on("REFERENCE")


def test_labels_that_state_a_meaning_are_drawn_from():
    def forms(labels):
        part = supplied("rku", labels=labels, without=["k"]).by_designation["RKU 65"]
        return [Dxf(each.content) for each in outlines(part)]

    assert forms({"A": "Ring width"})[0].boxes("ENVELOPE") == [(-37, -32.5, 37, 65)]
    body, labels = (-44, -32.5, 44, 65), {"B": "Body width", "L": "Overall length"}
    assert forms(labels)[0].boxes("ENVELOPE") == [body, (0, -13.5, 39, 27)]
    labels |= {"A": "Ring width", "m": "Face to track centre", "T": "Axis to groove point", "I1": "Stud seat length"}
    concentric, eccentric = forms(labels)
    assert concentric.boxes("ENVELOPE") == [body, (-39.3, -32.5, 37, 65), (18, -12, 21, 24)]
    assert concentric.boxes("OUTLINE") == [(0, -13.5, 18, 27)]
    assert_groove(concentric, 65, 18, -20.8)
    assert eccentric.boxes("ENVELOPE") == concentric.boxes("ENVELOPE")[:2]
    assert "eccentricity is not published" in eccentric.notes


def test_the_labels_that_an_import_writes_are_understood():
    catalogue = open_edition(PROJECT / "examples" / "edition").catalogue
    dxf = Dxf(outlines(catalogue.by_designation["EXV 40"])[0].content)
    assert dxf.boxes("ENVELOPE") == [(-28, -20, 28, 40), (-26, -20, 24, 40), (10, -6, 14, 12)]
    assert_groove(dxf, 40, 11, -14)


def test_a_suppliers_text_stays_text():
    maker = "Müller 株\r\n  0\r\nCIRCLE %%c \\P " + "x" * 400
    dxf = Dxf(outlines(supplied("fk", width=30, maker=maker).by_designation["FK 52 C"])[0].content)
    assert len(dxf.space.query("CIRCLE")) == 2  # The outside and the bore.
    assert "Müller 株 0 CIRCLE % % c /P" in dxf.notes
    assert max(len(each.dxf.text) for each in dxf.on("NOTES")) < 255
