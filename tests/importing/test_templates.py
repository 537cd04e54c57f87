"""The tables that ``--template`` writes."""

import csv

import pytest
from openpyxl import load_workbook

from raceway.cli import main
from raceway.commands.importing import TEMPLATES


def write(desk, kind, name, *more):
    path = desk.root / name
    assert main(["import", "--edition", str(desk.folder), "--template", kind, str(path), *more]) == 0
    return path


@pytest.mark.parametrize(("suffix", "more"), [("xlsx", ()), ("csv", ()), ("comma.csv", ("--decimal", "comma"))])
def test_templates_hold_all_that_was_imported(full_desk, desk, suffix, more):
    paths = [write(full_desk, kind, f"{kind}.{suffix}", *more) for kind in TEMPLATES]
    desk.take(*paths, supplier="")
    mine, theirs = desk.files(), full_desk.files()
    assert mine.keys() == theirs.keys()
    assert all(mine[name] == theirs[name] for name in mine if name.startswith("families/"))
    assert (desk.offers(), desk.figures()) == (full_desk.offers(), full_desk.figures())


def test_templates_left_empty_change_nothing(desk):
    assert "No row states anything" in desk.take(*(write(desk, kind, f"{kind}.xlsx") for kind in TEMPLATES))
    assert list(desk.files()) == ["edition.toml"]


def test_every_code_of_the_price_template_can_have_a_price(desk):
    desk.take(desk.tables / "ratings.csv")
    book = load_workbook(write(desk, "prices", "prices.xlsx"))
    rows = list(book.active.iter_rows(min_row=5))
    for row in rows:
        row[3].value = 5
    assert rows[0][2].number_format == "@"
    desk.take(book)
    offers = desk.offers()
    assert len(offers) == len(rows)
    assert {"RKUR 65 NX V", "LM 20 UU-OP", "RS4-20-4L2", "GU 35 MT NW", "HG alloy, diameter 1 in"} < offers.keys()
    assert "RKU 115 V" not in offers


def test_every_empty_cell_of_the_ratings_template_is_an_open_figure(desk):
    rows = list(csv.reader(write(desk, "ratings", "ratings.csv").read_text(encoding="utf-8-sig").splitlines()))
    headings = next(row for row in rows if row[0] == "Part")
    cells = {row[0]: dict(zip(headings, row, strict=False)) for row in rows}
    assert [cells[part]["Rated thrust (N)"] for part in ("RS4-20-4", "RS4-35-4", "EXCEL")] == ["", "published", "n/a"]
    assert cells["XLEC12"]["Dynamic load (N)"] == cells["LBB"]["Bore"] == ""


def test_a_lone_price_with_three_decimals_comes_back_the_same(desk, second_desk):
    desk.take([["Code", "Price"], ["SAG 35", 1.125]])
    second_desk.take(write(desk, "prices", "prices.csv"))
    assert second_desk.offers() == {"SAG 35": {"price": 1.125}}


def test_an_earlier_figure_keeps_its_unit_under_a_changed_heading(desk):
    desk.take("Part,Rated thrust (N)\nRS4-20-4,420\n")
    book = load_workbook(write(desk, "ratings", "ratings.xlsx"))
    cells = {cell.value: cell for row in book["Drive nuts"].iter_rows() for cell in row}
    cells["Rated thrust (N)"].value = "Rated thrust (daN)"
    for heading, value in (("Rated thrust (N)", 26), ("Supplier", "Other")):
        book["Drive nuts"].cell(cells["RS4-15-4"].row, cells[heading].column, value)
    desk.take(book)
    assert desk.figures() == {("RS4-20-4", "rated_thrust"): 420, ("RS4-15-4", "rated_thrust"): 260}


def test_a_file_is_never_overwritten(desk, capsys):
    path = desk.file("mine", "prices.csv")
    assert main(["import", "--edition", str(desk.folder), "--template", "prices", str(path)]) == 2
    assert "exists already" in capsys.readouterr().err
    assert path.read_text() == "mine"


def test_text_never_becomes_a_formula(desk, second_desk):
    desk.take("Code,Stock number,Lead time\nRKU 65,=1+1,@SUM(1)\n")
    sheet = load_workbook(write(desk, "prices", "prices.xlsx")).active
    assert [cell.data_type for row in sheet.iter_rows() for cell in row if cell.value == "=1+1"] == ["s"]
    path = write(desk, "prices", "prices.csv")
    assert '"\'=1+1"' in path.read_text(encoding="utf-8")
    second_desk.take(path)
    assert second_desk.offers() == desk.offers()
