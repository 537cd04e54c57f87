"""An edition prices and hides profile rails, and imports a family of its own. Its figures are made up."""

import pytest

from calc_core.guides.profile_rails.publishing.interchange import interchangeable
from raceway.edition import open_edition
from raceway.site.schematics import draw
from support.editions import write_edition
from support.replies import ask, order_code

TABLE = {"wheelbase": 300, "track": 250, "masses": [{"mass": 200, "z": 80}], "stroke": 800, "speed": 0.8}
TABLE |= {"acceleration": 3, "required_life": 20_000}
PRICES = """Code,Price (EUR),Per
HGW25CC,40,piece
HGW25CC+ZZ,45,piece
HGR25R,50,metre
SHS25VSS,70,piece
SHS25,80,metre
HGH20CA2R1000Z0C,99,piece
"""


def test_a_set_costs_its_blocks_and_its_rail(desk):
    desk.take(PRICES)
    catalogue = desk.catalogue
    prices = {
        "HGW25CCZAH": 40,
        "HGR25R1300C": 65,
        "HGW25CC2R1300Z0CII": 2 * 40 + 65,
        "HGW25CC1R1000Z0C+ZZ": 45 + 50,
        "HGW25CC2T1300Z0C": None,
        "HGW25CC2R1300ZBSP": None,  # Neither is sold apart.
        "HGW25CC2R1300Z0C+RC": None,
        "SHS25V2SS+1000L-II": 2 * 70 + 80,
        "SHS25V2SS+1000LP": None,
        "SHS25V2SS+4000LT": None,
        "HGH20CA2R1000Z0C": 99,
        "HGH20CAZ0C": None,
    }
    assert {code: order_code(code, catalogue)["outputs"].get("price") for code in prices} == prices
    cheapest = desk.calc("axis", **TABLE, rank_by="price")["outputs"]["passing"][:2]
    assert [(each["name"], each["price"]) for each in cheapest] == [("HGW25CC", 290), ("SHS25V", 2 * (140 + 104))]


def test_a_hidden_series_is_not_tried_and_its_codes_still_read(tmp_path):
    catalogue = open_edition(write_edition(tmp_path, families=["thk-hsr", "rku", "gu"])).catalogue
    outputs = ask("axis", catalogue, **TABLE, compare="HGH25CA")["outputs"]
    tried = {each["name"][:3] for name in ("passing", "missing_data", "ruled_out") for each in outputs[name]}
    assert (tried, outputs["parts"][0]["code"][:3]) == ({"HSR", "RKU"}, "HSR")
    assert interchangeable(catalogue.by_designation["HSR20R"]) == []
    assert order_code("HSR20R2+3100L", catalogue)["status"] == "invalid"  # Though its rails are hidden.


def test_an_imported_family_is_sized_ordered_and_compared_with_its_own_figures(full_desk):
    catalogue = full_desk.catalogue
    lone = {"rails": 1, "blocks_per_rail": 1, "load_factor": 1, "forces": [{"fz": -1000, "y": 10}]}
    reply = full_desk.calc("profile-rail", block="qg15ca", **lone)
    assert reply["outputs"]["life"] == pytest.approx(100 * (8000 / (1000 + 14_000 / 100_000 * 10_000)) ** 3)
    assert (reply["status"], reply["outputs"]["edition"]) == ("pass", "Made up")
    assert full_desk.calc("profile-rail", block="QG 15 CA ZB", **lone)["status"] == "incomplete"
    assert full_desk.calc("profile-rail", block="QG 15 CA Z0 M", corrosive=True, **lone)["status"] == "incomplete"
    design = full_desk.calc("axis", **TABLE, choice="QG 20 CA")["outputs"]
    assert design["parts"] == [{"code": "QG 20 CA", "quantity": 4}, {"code": "QGR 20 1300", "quantity": 2}]
    assert "QG 15 CA" in [each["name"] for each in design["passing"]]
    own = catalogue.by_designation["QG 20 CA"]
    assert {part.designation for part in interchangeable(own)} == {"HGH20CA", "SHS20V", "HSR20R"}
    assert all(draw(catalogue.by_designation[name]) for name in ("QG 20 CA", "QGR 20"))


def test_a_look_alike_cannot_be_imported_under_the_originals_name(desk):
    heads = "Block,Nominal size,Height (mm),Width (mm),Length (mm),Roll moment (N·m)\n"
    assert "designation of its own" in desk.refusal(heads + "HGH20CA,20,30,44,76,200\n")["A2"]


def test_a_family_that_an_edition_had_first_stays_and_raceways_gives_way(desk):
    rows = "Roller,Profile,Rolling element,Outside diameter (mm),Dynamic load (N),Rating travel (km)\n"
    desk.take(rows + "QF 12,flat,roller,30,7000,100\n")
    for path in (desk.folder / "families/qf.json", desk.folder / "imported.json"):
        path.write_text(path.read_text("utf-8").replace("QF", "CF"), "utf-8")
    opened = open_edition(desk.folder)
    assert order_code("CF12", opened.catalogue)["outputs"]["family"] == "qf"
    assert "thk-cf" not in opened.catalogue.families
    assert "has its own CF 12" in str(opened.remarks[0])
