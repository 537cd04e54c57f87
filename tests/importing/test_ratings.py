"""Figures that the sources do not publish."""

import pytest
from openpyxl import Workbook

LBF = 4.4482216152605  # N, NIST SP 811
THRUST = ("RS4-20-4", "rated_thrust")


def test_importing_a_thrust_turns_incomplete_into_a_verdict(desk):
    """Uhing's rule is twice m·v/t on the level: 2 · 20 · 0.5 / 0.1 = 200 N."""
    duty = {"nut": "RS4-20-4", "mass": 20, "speed": 0.5, "acceleration_time": 0.1, "span": 400}
    assert desk.calc("drive-nut", **duty)["status"] == "incomplete"
    desk.take("Part,Rated thrust (N),Idling torque (Ncm),Supplier\nRS4-20-4,210,5,Nut & Co\n")
    reply = desk.calc("drive-nut", **duty)
    assert (reply["status"], reply["outputs"]["required_thrust"]) == ("pass", pytest.approx(200))
    assert "Supplied by Nut & Co" in str(reply)
    desk.take("Part,Rated thrust (N),Supplier\nRS4-20-4,190,Other\n")
    assert desk.calc("drive-nut", **duty)["status"] == "fail"
    assert desk.figures()["RS4-20-4", "idling_torque"] == 0.05
    assert [source["short"] for source in desk.json("sources")["sources"]] == ["Nut & Co", "Other"]


@pytest.mark.parametrize(
    ("heading", "cell", "newtons"),
    [
        ("Rated thrust (kN)", "0,42", 420),
        ("RATED THRUST [lbf]", "100", 100 * LBF),
        ("Rated thrust in daN", "42", 420),
        ("rated_thrust_N", "420", 420),
        ("Thrust, N", "0.4 kN", 400),
        ("Rated thrust", "100 lbf", 100 * LBF),
        ("Rated thrust\n;kN", "0.4", 400),
    ],
)
def test_the_unit_is_the_cells_or_else_the_headings(desk, heading, cell, newtons):
    desk.take(f"Part;{heading}\nRS4-20-4;{cell}\n")
    assert desk.figures()[THRUST] == pytest.approx(newtons)


@pytest.mark.parametrize(
    ("table", "cell", "words"),
    [
        ("Part;Rated thrust\nRS4-20-4;420\nRS4-15-4;300\n", "B1", "unit is not stated"),
        ("Part;Rated thrust (N)\n;kN\nRS4-20-4;1\n", "B2", "not a number"),
        ("Part;Rated thrust (kg)\nRS4-20-4;42\n", "B2", "needs a force"),
        ("Part;Rated thrust (N)\nRS4-20-4;1.200\n", "B2", "could be 1200 or 1.2"),
        ("Part;Rated thrust (N)\nRS4-20-4;420/2\n", "B2", "not one number"),
        ("Part;Rated thrust (N)\nRS4-20-4;300-420\n", "B2", "not one number"),
        ("Part;Rated thrust (N)\nRS4-20-4;<420\n", "B2", "not a number"),
        ("Part;Rated thrust (N)\nRS4-20-4;420²\n", "B2", "not a unit"),
        ("Part;Rated thrust (N)\nRS4-20-4;0\n", "B2", "must be positive"),
        ("Part;Rated thrust (kN)\nRS4-20-4;420\n", "B2", "loads the rings"),
        ("Part;Rated thrust (N)\nRS4-35-4;950\n", "B2", "contradicts the 900"),
        ("Part;Rated thrust (N)\nRKU 65;950\n", "B2", "No calculation reads"),
        ("Part;Rated thrust (N)\nRS4-21-4;420\n", "A2", "Nearest"),
        ("Part;Rated thrust (N)\nRS4-20-4;420\nrs4 20 4;421\n", "B3", "given twice"),
        ("Part;Rated thrust (N);Idling torqe (Nm)\nRS4-20-4;420;1\n", "C1", "Is this “Idling torque"),
        ("Part;Rated thrust (N);Idling torque (Nm)\nRS4-20-4;1\n", "2", "slipped"),
        ("Part;Rated thrust (N)\nRS4-20-4;420\nPart;Rated thrust (kN)\n", "3", "Other headings"),
        ("Part;Speed limit (rpm)\nRKU 65 NX;900\n", "A2", "every form"),
        ("Part;Dynamic load (N)\nEXCEL;900\n", "B2", "give the bore"),
        ("Part;Bore;Dynamic load (N)\nEXCEL;1;900\n", "B1", "unit is not stated"),
        ("Part;Bore;Dynamic load (N)\nXLEC12;1 in;900\n", "B2", "contradicts"),
        ("Part;Bore;Dynamic load (N);Rating travel (km)\nEXCEL;1 in;900;100\n", "D2", "contradicts the 50.8"),
        ("Part;Form;Maximum load (N)\nLM 20;open;900\n", "B2", "open form"),
        ("Part;Dynamic load (N);Maximum load (N)\nXLEC12;900;800\n", "C2", "must not exceed “Maximum load”"),
    ],
)
def test_a_doubtful_rating_is_refused_at_its_cell(desk, table, cell, words):
    assert words in desk.refusal(table)[cell]


def test_a_figure_needs_its_supplier(desk):
    assert "--supplier" in desk.refusal("Part,Rated thrust (N)\nRS4-20-4,420\n", supplier="")["1"]


def test_a_published_figure_may_be_repeated_and_stays_the_makers(desk):
    desk.take("Part,Rated thrust (lbf),Mass (g)\nRS4-35-4,202,1500\n")  # 900 N
    assert desk.figures() == {("RS4-35-4", "mass"): 1.5}


def test_a_bushings_rating_holds_for_its_bore_and_form_alone(desk):
    desk.take("Part,Bore (in),Form,Dynamic load (lbf)\nEXCEL,0.75,,100\nEXCEL,3/4,open,50\nLBB,20 mm,,70\n")
    figures = [(f["part"], f["bore"], f.get("form"), f["value"] / LBF) for f in desk.json("figures")["figures"]]
    assert figures == [
        ("EXCEL", "3/4 in", None, pytest.approx(100)),
        ("EXCEL", "3/4 in", "open", pytest.approx(50)),
        ("LBB", "20 mm", None, pytest.approx(70)),
    ]
    statuses = [
        desk.calc("bushing", bearing=f"EXCEL {bore} in", load=50, travel=100)["status"] for bore in ("3/4", "1")
    ]
    assert statuses == ["pass", "incomplete"]


def test_what_a_workbook_only_shows_is_not_lost(desk):
    book = Workbook()
    for row in (["Part", "Rated thrust (N)"], ["RS4-20-4", 0.42]):
        book.active.append(row)
    cell = book.active["B2"]
    cell.number_format = '0.00" kN"'
    desk.take(book)
    assert desk.figures()[THRUST] == 420
    cell.number_format = '0.0," kN"'
    assert "another number" in desk.refusal(book)["B2"]
