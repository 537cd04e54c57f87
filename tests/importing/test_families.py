"""Whole families from a table."""

import math

import pytest

from raceway.importing.report import RefusedError
from raceway.importing.run import remove
from raceway.site.schematics import draw
from support.machines import EXAMPLES

FLAT = "Roller,Profile,Rolling element,Outside diameter (mm),Radial limit load (N)"
V = "Roller,Profile,Rolling element,Contact angle (deg)"
RAIL = "Rail,Profile,Hole pitch (mm),End to first hole (mm),Longest piece (mm)"


def test_a_roller_is_sized_with_its_own_figures(full_desk):
    reply = full_desk.calc("roller", roller="RKYR 777 NX", radial_load=3000, axial_load=500, overload_factor=1)
    assert reply["outputs"]["life"] == pytest.approx(100 * (77000 / (3000 + 3.5 * 500)) ** (10 / 3))
    assert "Supplied by Müller (made up)" in str(reply)


def test_a_rating_gives_the_life_that_it_was_stated_for(full_desk):
    for roller, rating, km in (("QF-30", 8000, 12.5), ("QF-50", 20000, 1e6 * math.pi * 50e-6)):
        life = full_desk.calc("roller", roller=roller, radial_load=rating, overload_factor=1)["outputs"]["life"]
        assert km * 0.999 < life <= km * (1 + 1e-9)


@pytest.mark.parametrize(
    ("text", "code", "family"),
    [
        ("fs62mt1500sb", "FS 62 MT 1500 SB", "fs"),
        ("FS 99 MT 1500 SB", "FS 99 MT 1500 SB", "steel-rails"),
        ("FSR 777 M 500", "FSR 777 M 500", "fsr"),
        ("rkyr52 zz nx", "RKYR 52 NX ZZ", "rky"),
        ("QF 30 E", "QF-30 E", "qf"),
        ("QK 20 OP", "QK 20 OP", "qk-open"),
        ("qn25l6.25", "QN 25 L6.25", "qn"),
        ("QW CF53 20 x 500", "QW CF53 shaft, diameter 20 mm, length 500 mm, undrilled", "qw"),
        ("LUBY777", "LUBY 777", "luby"),
    ],
)
def test_codes_are_read(full_desk, text, code, family):
    outputs = full_desk.calc("order-code", code=text)["outputs"]
    assert (outputs["code"], outputs["family"]) == (code, family)


@pytest.mark.parametrize(
    "text",
    ["RKY 52 RS ZZ", "RKY 777 RS", "RKY 52 V", "RKYL 1", "FS 62 MT 900 SB NW", "QN 25 R10", "QW X46 20 x 500 drilled"],
)
def test_what_the_table_does_not_list_is_invalid(full_desk, text):
    assert full_desk.calc("order-code", code=text)["status"] == "invalid"


def test_a_rail_that_the_index_names_is_cut_to_its_own_longest_piece(full_desk):
    outputs = full_desk.calc("rail", rail="FSR 777 M", length=4500)["outputs"]
    assert (outputs["pieces"], outputs["holes"], outputs["mass"]) == (3, 45, 49.5)


def test_selection_offers_them_with_their_rails_and_accessories(full_desk):
    def parts(example, choice):
        outputs = full_desk.calc("axis", **EXAMPLES[example], choice=choice)["outputs"]
        return {line["code"].split(",")[0]: line["quantity"] for line in outputs["parts"]}

    lift = parts("Lift", "RKY 777 + RKYL 777")
    assert {"RKY 777": 2, "RKYR 777": 2, "RKYL 777": 4, "LUBY 777": 2}.items() <= lift.items()
    assert any(code.startswith("FS 62 MT ") for code in lift)
    assert "QP 8" in lift
    assert {"QF-50": 6, "QF-50 E": 6}.items() <= parts("Lift", "QF-50").items()
    assert parts("Transfer unit", "QK 20 OP") == {"QW CF53 shaft": 2, "QK 20 OP": 4}
    nuts = full_desk.calc("axis", **EXAMPLES["Transfer unit"])["outputs"]["drive_nuts"]
    assert ("QN 20 R10", "pass") in [(nut["name"], nut["status"]) for nut in nuts]


def test_an_open_bushing_passes_on_a_shaft_that_is_listed_as_drilled(full_desk):
    reply = full_desk.calc("axis", **EXAMPLES["Transfer unit"], choice="QK 20 OP")
    assert reply["status"] == "pass"
    assert reply["outputs"]["parts"][0]["code"].endswith(", drilled")


def test_a_shaft_table_that_says_nothing_of_holes_gives_a_code_without_them(desk):
    desk.take("Shaft,Diameters (mm),Least hardness (HRC)\nXW CF53,20,60\n")
    code = desk.calc("order-code", code="XW CF53 20 x 500")["outputs"]["code"]
    assert code == "XW CF53 shaft, diameter 20 mm, length 500 mm"


def test_a_part_is_drawn_where_its_figures_suffice(full_desk):
    parts = full_desk.catalogue.by_designation
    assert all(draw(parts[name]) for name in ("RKY 777", "QF-30", "QB 2020", "QK 20", "QN 20", "QW CF53", "QP 8"))
    assert not draw(parts["FS 62 MT"])


def test_nothing_is_taken_from_another_family_or_row(desk):
    said = desk.take(f"{FLAT},Highest speed (m/s)\nXY 30,flat,ball,30,5000,2\nXY 40,,,40,,\n")
    assert "stays incomplete" in said
    reply = desk.calc("roller", roller="XY 40", radial_load=10, speed=0.1, temperature=20)
    checks = {check["name"]: check for check in reply["checks"]}
    assert (checks["life"]["status"], checks["limit_load"]["status"]) == ("incomplete", "incomplete")
    assert checks["speed"]["limit"] == 4  # The general limit, and not the 2 m/s of the row above.
    assert all("general limit" in checks[name]["message"] for name in ("speed", "temperature"))


def test_further_columns_are_shown_and_never_drawn_or_checked(desk):
    desk.take(f"{FLAT},A (cm),Colour,Offset (mm),Ref\nXY 30,flat,ball,30,5000,1.5,red,-2,007\n")
    table = desk.json("families/xy")["tables"][1]
    assert [(column["label"], column.get("unit")) for column in table["columns"]] == [
        ("A", "mm"),
        ("Colour", None),
        ("Offset (mm)", None),
        ("Ref", None),
    ]
    assert table["rows"] == [{"part": "XY 30", "extra_1": 15, "extra_2": "red", "extra_3": "-2", "extra_4": "007"}]


@pytest.mark.parametrize(
    ("table", "cell", "words"),
    [
        (f"{FLAT}\nXY 30,,ball,30,1\n", "B2", "must be stated"),
        (f"{FLAT}\nXY 30,flat,needle,30,1\n", "C2", "Combined needle"),
        (f"{FLAT}\nXY 30,v,ball,30,1\n", "1", "“Contact angle (deg)” must be stated"),
        (f"{V}\nXY 30,v,ball,45\nXY 40,,,\n", "D3", "must be stated"),
        (f"{V}\nXY 30,v,ball,90\n", "D2", "half the angle"),
        (f"{FLAT},Dynamic load (N)\nXY 30,flat,ball,30,1,5\n", "1", "“Rating travel (km)” must be stated"),
        (f"{FLAT},Dynamic load for 50 km (N)\nXY 30,flat,ball,30,1,5\n", "F1", "Is this “Dynamic load"),
        (f"{FLAT},n max (rpm)\nXY 30,flat,ball,30,1,5\n", "F1", "Is this “Speed limit"),
        (f"{FLAT},Axial limit load (N)\nXY 30,flat,ball,30,1,5\n", "F2", "no such figure"),
        (f"{FLAT},Static limit load (N)\nXY 30,flat,ball,30,9,5\n", "E2", "must not exceed “Static limit load”"),
        (f"{FLAT}\nXY 30,flat,ball,30,1\nXY 40,flat,roller,40,1\n", "C3", "only one"),
        (f"{FLAT}\nXY 30,flat,ball,30,1\nxy 30,flat,ball,30,1\n", "A3", "given twice"),
        (f"{FLAT}\n../x,flat,ball,30,1\n", "A2", "cannot be a designation"),
        (f"{FLAT}\nRKU 45,flat,ball,30,1\n", "A2", "full table of RKU"),
        (f"{FLAT}\nRKUR 55,flat,ball,30,1\n", "A2", "could mean both"),
        (f"{FLAT}\nRKY 72,flat,ball,30,1\n", "A2", "needs a row for RKY 52"),
        (f"{FLAT},Options\nXY 30,flat,ball,30,1,S = Seals\nXY 30 S,,,30,9,\n", "A3", "could mean both"),
        (f"{FLAT},Options\nXY 30,flat,ball,30,1,NX\n", "F2", "what NX means"),
        (f"{FLAT},Eccentric form\nXY 30,flat,ball,30,1,XYR 40\n", "F2", "whole designation"),
        (f"{FLAT},Fits rails\nXY 30,flat,ball,30,1,GP 2627 M\n", "F2", "GP 2626 M"),
        (f"{FLAT},Fits rails\nXY 30,flat,ball,30,1,RKU 55\n", "F2", "not a rail"),
        (f"{FLAT},Fits rails\nXY 30,flat,ball,30,1,GU 35 MT\n", "F2", "one is flat"),
        (f"{V},Fits rails\nXY 30,v,ball,40,GU 35 MT\n", "E2", "40° and 45°"),
        (f"{RAIL}\nXR 1,flat,100,50,4\n", "E2", "too short for two holes"),
        ("Bushing,Form,Rating travel (km),Options\nXB 20,closed,50,OP = Open\n", "D2", "ratings of its own"),
        ("Bushing,Form,Dynamic load (N)\nXB 20,closed,50\n", "1", "“Rating travel (km)” must be stated"),
        ("Drive nut,Shaft diameter (mm),Pitch (mm),Hand\nXN 20,20,10,right\nXN 30,30,10,\n", "C3", "same shares"),
        ("Shaft,Diameters (mm)\nXW 20,20\n", "A2", "one steel"),
    ],
)
def test_a_doubtful_family_is_refused_at_its_cell(desk, table, cell, words):
    assert words in desk.refusal(table)[cell]


def test_importing_again_keeps_the_rows_and_columns_that_it_does_not_name(desk):
    desk.take(f"{FLAT}\nXY 30,flat,ball,30,5000\nXY 40,,,40,7000\n")
    said = desk.take("Roller,Radial limit load (kN),Price\nXY 40,6,9.5\nXY 50,9,\n")
    assert "Family XY: 1 added, 1 changed." in said
    parts = desk.catalogue.families["xy"].parts
    assert [(p.number("diameter"), p.number("radial_limit")) for p in parts] == [(30, 5000), (40, 6000), (None, 9000)]
    assert desk.offers() == {"XY 40": {"price": 9.5}}
    assert "--replace" in desk.refusal("Roller,Rolling element\nXY 60,roller\n")["B2"]
    assert "--replace" in desk.refusal("Roller,Mass (kg)\nXY 30,1\n", supplier="Another")["1"]
    assert "2 removed" in desk.take(f"{FLAT}\nXY 40,flat,roller,40,1\n", replace=True)
    with pytest.raises(RefusedError, match=r"offers\.json"):
        remove(desk.folder, ["XY"])
    remove(desk.folder, ["XY", "prices"])
    assert list(desk.files()) == ["edition.toml"]


def test_a_family_changed_by_hand_is_not_overwritten_unasked(desk):
    desk.take(table := f"{FLAT}\nXY 30,flat,ball,30,5000\n")
    file = desk.folder / "families" / "xy.json"
    file.write_bytes(file.read_bytes().replace(b"5000", b"4000"))
    assert "by hand" in desk.refusal(table)["A2"]
    desk.take(table, replace=True)


def test_a_name_cannot_take_a_file_that_is_not_its_own(desk):
    desk.take(f"{RAIL},Family\nXQ 1,flat,100,50,900,BL\nCON 1,v,100,50,900,\nXR 1,v,100,50,900,steel rails\n")
    assert sorted(name for name in desk.files() if "/" in name) == [
        "families/bl-rail.json",
        "families/con-rail.json",
        "families/steel-rails-rail.json",
    ]
