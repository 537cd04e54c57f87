"""An edition's folder, and what the calculations make of it."""

import json
import re
import shutil
from pathlib import Path

import pytest

from calc_core.loading import shipped_folder
from calc_core.parts_list import exports
from calc_core.parts_list.lines import Line, check
from raceway.cli import main
from raceway.edition import EditionError, open_edition
from raceway.edition.colours import contrast, readable
from support.editions import figure, write_edition
from support.machines import EXAMPLES
from support.replies import ask, checks, order_code

LIFT = EXAMPLES["Lift"]
NUT = {"nut": "RS4-20-4", "mass": 5, "speed": 0.2, "acceleration_time": 0.2, "span": 500}
OFFERS = [
    {"code": "rku75", "stock": "007-A", "price": 80, "lead_time": "2 weeks"},
    {"code": "RKUR 75", "price": 90},
    {"code": "FKU 75", "price": 200},
    {"code": "GU 35 MT", "price": 50, "per": "metre"},
    {"code": "GU 35 MT 960 SB", "price": 40},
    {"code": "LUBU 75", "price": 10},
    {"code": "SAG 35", "price": 0.125},
    {"code": "HG alloy shaft, diameter 1 in", "price": 30, "per": "metre"},
    {"code": "FS 62 MT 2000 SB", "price": 70},
    {"code": "RKU 95", "price": 1},
]


@pytest.fixture
def opened(tmp_path):
    return lambda **content: open_edition(write_edition(tmp_path, **content))


@pytest.fixture(scope="module")
def priced(tmp_path_factory):
    return open_edition(write_edition(tmp_path_factory.mktemp("priced"), offers=OFFERS)).catalogue


def test_a_new_edition_is_sound_and_is_never_overwritten(tmp_path, capsys):
    folder = str(tmp_path / "new one")
    assert main(["edition", folder, "--name", 'Müller "&" \\ Söhne']) == 0
    assert open_edition(Path(folder)).catalogue.edition.name == 'Müller "&" \\ Söhne'
    assert main(["edition", folder]) == 2
    file = Path(folder, "edition.toml")
    head, mark, tail = file.read_text("utf-8").partition("# families = [")
    file.write_text(head + (mark + tail).replace("\n# ", "\n")[2:], "utf-16")
    assert main(["check", "--edition", folder]) == 0
    assert main(["calc", "order-code", "code=RKU 65", "--edition", str(tmp_path)]) == 2
    assert "Start an edition with" in capsys.readouterr().err


def test_a_version_1_edition_opens_whole():
    catalogue = open_edition(Path(__file__).parents[1] / "stored" / "edition-v1").catalogue
    assert order_code("007-A", catalogue)["outputs"]["price"] == 80
    assert ask("drive-nut", catalogue, **NUT)["status"] == "pass"
    assert catalogue.edition.units == "inch"


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"format": 2}, "newer version"),
        ({"colour": "red; } body { display: none"}, "colour: must be a colour"),
        ({"color": "#000000"}, 'did you mean "colour"'),
        ({"contact": "a@b.example?bcc=c@d.example"}, "contact: must be an e-mail address"),
        ({"logo": "../logo.png"}, "logo: there is no"),
        ({"logo": "offers.json"}, "logo: must be an SVG"),
        ({"families": ["rkuu"]}, 'no family "rkuu"'),
        ({"currency": "", "offers": OFFERS}, "prices need a currency"),
        ({"offers": [{"code": "RKU 66"}]}, "offers.json: RKU 66: code: RKU has no size"),
        ({"offers": [{"code": "RKU 65"}, {"code": "rku65"}]}, 'rku65: code: "RKU 65" has it already'),
        ({"offers": [{"code": "RKU 65", "stock": "a"}, {"code": "RKU 75", "stock": "A"}]}, "RKU 75: stock"),
        ({"offers": [{"code": "GU 35 MT", "price": 1}]}, "needs the length"),
        ({"offers": [{"code": "RKU 65", "price": 1, "per": "metre"}]}, "only a rail, a profile rail, a shaft"),
        ({"offers": [{"code": "RKU 65", "price": -1}]}, "RKU 65: price"),
        ({"figures": [figure("RS4-21-4", "rated_thrust", 400)]}, "no such part"),
        ({"figures": [figure("RS4-20-4", "thrust", 400)]}, 'did you mean "rated_thrust"'),
        ({"figures": [figure("RS4-20-4", "rated_thrust", 4, "kN")]}, "the unit must be N"),
        ({"figures": [figure("RS4-20-4", "rated_thrust", 0)]}, "must be positive"),
        ({"figures": [figure("RS4-20-4", "rated_thrust", 4000)]}, "loads the rings"),
        ({"figures": [figure("RS4-20-4", "rated_thrust", 400)] * 2}, "given twice"),
        ({"figures": [figure("RS4-20-4", "rated_thrust", 400, source="rino")]}, "not in the edition's sources"),
        ({"figures": [figure("EXCEL", "dynamic_load", 900)]}, "give the bore"),
        ({"figures": [figure("ILBB", "dynamic_load", 90, bore="1/4 in", form="open")]}, "not made in that form"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_fault_is_named(opened, content, message):
    with pytest.raises(EditionError) as raised:
        opened(**content)
    assert message in str(raised.value)


def test_a_supplied_figure_completes_a_check_and_is_credited(opened):
    supplied = [figure("RS4-20-4", "rated_thrust", 400), figure("RS4-20-4", "idling_torque", 0.05, "N·m")]
    catalogue = opened(figures=supplied).catalogue
    assert ask("drive-nut", **NUT)["status"] == "incomplete"
    reply = ask("drive-nut", catalogue, **NUT)
    assert reply["status"] == "pass"
    assert "Supplied by Acme tables, for RS4-20-4: rated thrust and idling torque." in reply["notes"]
    assert ask("drive-nut", catalogue, **{**NUT, "mass": 300})["status"] == "fail"


def test_a_published_figure_is_never_replaced(opened):
    edition = opened(figures=[figure("RKU 65", "radial_limit", 99000)])
    assert edition.catalogue.by_designation["RKU 65"].number("radial_limit") == 17000
    assert "the published figure is used" in str(edition.remarks[0])


def test_a_bushings_figure_holds_for_its_bore_and_form_alone_and_joins_selection(opened):
    catalogue = opened(figures=[figure("EXCEL", "dynamic_load", 3000, bore="1 in")]).catalogue

    def life(name):
        return ask("bushing", catalogue, bearing=name, load=1000, travel=100)["outputs"].get("life")

    own = ask("bushing", bearing="EXCEL bore 1 in", load=1000, travel=100, ratings={"dynamic_load": 3000})
    assert life("EXCEL bore 25.4 mm") == own["outputs"]["life"]
    assert [life(name) for name in ("EXCEL", "EXCEL bore 3/4 in", "EXCEL bore 1 in open", "LBB bore 1 in")] == [
        None
    ] * 4
    light = {**LIFT, "mounting": "horizontal", "stroke": 200, "masses": [{"mass": 5}], "choice": "EXCEL 1 in"}
    outputs = ask("axis", catalogue, **light)["outputs"]
    (entry,) = (each for each in outputs["passing"] if each["name"] == "EXCEL 1 in")
    assert entry["suppliers"] == ["Acme tables"]
    assert ask("slide", catalogue, **entry["request"]["inputs"])["outputs"]["life"] == entry["life"]
    bushings = outputs["to_source"][0]  # No source lists the bores that are made.
    assert "EXCEL linear bearing, bore 1 in, closed, unsealed, to be confirmed" in bushings["text"]


@pytest.mark.parametrize(
    ("code", "price"),
    [
        ("RKU 75", 80),
        ("007-a", 80),
        ("RKU 75 NX", None),
        ("RKU 65", None),
        ("GU 35 MT 2000 NF", 100),
        ("GU 35 MT 960 SB", 40),
        ("GU 35 MT 960 SB NW", None),
        ("HG alloy shaft 25.4 mm x 20 in", 15.24),
        ("HG alloy shaft 3/4 in x 20 in", None),
        ("HG alloy shaft 1 in x 20 in, drilled and tapped", None),
        ("fs62mt2000sb", 70),
    ],
)
def test_which_price_holds(priced, code, price):
    reply = order_code(code, priced)
    assert (reply["errors"], reply["outputs"].get("price")) == ([], price)


def test_a_list_adds_up_its_prices_and_says_what_has_none(priced):
    lines = [check(Line(*each), priced) for each in [("007-A", "4"), ("SAG 35", "6"), ("LM 20", "1")]]
    assert exports.total_price(lines, priced) == "Total 320.75\u00a0EUR, without 1 line not priced"
    assert '"007-A",80,320,"2 weeks"' in exports.as_csv(lines, priced)
    assert re.search(r"4 x RKU 75 \[.+\] \(stock number 007-A\)", exports.as_quotation(lines))


def test_the_cheapest_stands_first_and_the_partly_priced_after(priced):
    outputs = ask("axis", priced, **LIFT, rank_by="price")["outputs"]
    rest = 2 * 2.58 * 50 + 2 * 10 + 4 * 0.125  # Two rails of 2580 mm, two lubricators and four pins.
    prices = [
        (each["name"], each.get("price"), each.get("price_is_whole")) for each in outputs["passing"] if "price" in each
    ]
    assert prices[:2] == [("RKU 75", 2 * 80 + 2 * 90 + rest, True), ("RKU 95", 2, False)]
    assert [each["name"] for each in outputs["passing"][:2]] == ["RKU 75", "RKU 95"]
    assert ("FKU 75", 4 * 200 + rest, False) in prices  # Its axles have no code, and so no price.
    assert "has no prices" in ask("axis", **LIFT, rank_by="price")["notes"][1]


def test_of_two_that_are_wholly_priced_the_cheaper_stands_first_though_it_is_heavier(opened):
    rest = [{"code": code, "price": 1} for code in ("RKUR 95", "LUBU 95", "SAG 50")]
    catalogue = opened(offers=[*OFFERS, *rest, {"code": "GU 50 MT", "price": 0.5, "per": "metre"}]).catalogue
    first, second, *_ = ask("axis", catalogue, **LIFT, rank_by="price")["outputs"]["passing"]
    assert [(each["name"], each["price_is_whole"]) for each in (first, second)] == [("RKU 95", True), ("RKU 75", True)]
    assert first["mass"] > second["mass"]


def test_a_hidden_family_is_not_selected_but_its_codes_are_explained(opened):
    catalogue = opened(families=["GU", "rku"]).catalogue
    outputs = ask("axis", catalogue, **LIFT)["outputs"]
    tried = [each["name"] for name in ("passing", "ruled_out", "missing_data", "drive_nuts") for each in outputs[name]]
    assert sorted(tried) == sorted(f"RKU {size}" for size in (55, 65, 75, 95, 115))
    assert [line["code"].split()[0] for line in outputs["parts"]] == ["GU", "RKU", "RKUR"]
    reply = order_code("LM 20", catalogue)
    assert (checks(reply), reply["notes"][0]) == ({"key": "pass"}, "Warning: Acme does not list this family.")


def test_a_family_with_a_shipped_id_takes_its_place(tmp_path):
    (write_edition(tmp_path) / "families").mkdir()
    file = Path(shutil.copy(Path(shipped_folder(), "families", "rky.json"), tmp_path / "families"))
    text = file.read_text("utf-8").replace('"heavy-line"', '"acme"').replace("RKY 52", "RKY 62")
    file.write_text(text.replace('"size": "52"', '"size": "62"'), "utf-8")
    catalogue = open_edition(tmp_path).catalogue
    assert [part.designation for part in catalogue.families["rky"].parts] == ["RKY 62"]
    file.write_text(json.dumps({"format": 2}))
    with pytest.raises(EditionError, match="newer version"):
        open_edition(tmp_path)


def test_links_are_shaded_until_they_can_be_read():
    assert contrast("#767676", "#ffffff") == pytest.approx(4.54, abs=0.005)  # WCAG's lightest grey on white.
    assert readable("#16324f", "#ffffff") == "#16324f"
    assert contrast(readable("#ffee00", "#ffffff"), "#ffffff") >= 4.5
    assert contrast(readable("#000080", "#23405f"), "#23405f") >= 4.5
