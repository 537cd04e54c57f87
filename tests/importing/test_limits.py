"""The stated limits of an import and of an edition, each from both sides."""

import json
import zipfile

import pytest

from calc_core.catalogue.offers import offer_for
from raceway.edition import EditionError, open_edition
from raceway.edition.offers import shape_problems
from raceway.importing import files
from raceway.importing.grid import LIMITS
from raceway.importing.price_lists import merging
from raceway.site import supply


@pytest.mark.sweep
def test_200_000_rows(desk):
    table = "Code,Price\n" + "RKU 65,5\n" * 200_000
    assert "1 added" in desk.take(table)
    assert "at most 200000 rows" in desk.refusal(table + "RKU 65,5\n")[""]


def test_the_rows_of_all_files_count_together(desk, monkeypatch):
    monkeypatch.setattr(files, "MAX_ROWS", 4)
    two = "Code,Price\nRKU 65,5\nRKU 55,5\n"
    desk.take(two, two.replace("\n", "\n# A hint\n", 1))
    assert "One import takes at most" in desk.refusal(two, two + "RKU 75,5\n")[""]


def test_the_cells_of_all_files_count_together(desk, monkeypatch):
    monkeypatch.setattr(files, "LIMITS", LIMITS._replace(cells=8))
    desk.take("Code,Price\nRKU 65,5\n", [["Code", "Price"], ["RKU 55", 5]])
    [fault] = desk.refusal("Code,Price\nRKU 65,5\n", [["Code", "Price"], ["RKU 55", 5, "x"]]).values()
    assert "more than 4 cells" in fault
    assert "the files before it" in fault


def test_a_file_of_50_mb(desk):
    def padded(size):
        path = desk.file([["Code", "Price"], ["RKU 65", 5]])
        entry = "padding"
        with zipfile.ZipFile(path, "a") as archive:  # An entry's two headers take 76 bytes, and each has its name.
            archive.writestr(entry, bytes(size - path.stat().st_size - 76 - 2 * len(entry)))
        assert path.stat().st_size == size
        return path

    assert "1 added" in desk.take(padded(50_000_000))
    assert "larger than 50 MB" in desk.refusal(padded(50_000_001))[""]


def test_200_columns(desk):
    assert "1 added" in desk.take("Code," + "x," * 198 + "Price\nRKU 65," + "y," * 198 + "5\n")
    assert "200 columns" in desk.refusal("Code," + "x," * 199 + "Price\nRKU 65," + "y," * 199 + "5\n")[""]


def test_headings_among_the_first_40_rows(desk):
    assert "1 added" in desk.take("A title\n" * 39 + "Code,Price\nRKU 65,5\n")
    assert "not headings" in desk.refusal("A title\n" * 40 + "Code,Price\nRKU 65,5\n")["1"]


def test_300_characters_in_a_cell_that_is_read(desk):
    desk.take(f"Code,SKU,Text\nRKU 65,{'x' * 300},{'y' * 5000}\n")
    assert "300 characters" in desk.refusal(f"Code,SKU\nRKU 65,{'x' * 301}\n")["B2"]


def test_the_limits_of_a_family(desk):
    def pins(*names, more="", cell=""):
        return f"Pin,Fits rails{more}\n" + "".join(f"{name},GU 35 MT{cell}\n" for name in names)

    def options(count):
        return pins("XO 1", more=",Options", cell="," + "; ".join(f"Q{chr(65 + n)} = Form {n}" for n in range(count)))

    sizes = [f"XP {size}" for size in range(1, 202)]
    desk.take(
        pins(*sizes[:200], "XL " + "1" * 37), pins("XD 1", more=",Description", cell="," + "x" * 3000), options(12)
    )
    for table, words in (
        (pins(*sizes), "200 parts"),
        (pins("XM " + "1" * 38), "at most 40"),
        (pins("XD 1", more=",Description", cell="," + "x" * 3001), "3000 characters"),
        (options(13), "12 options"),
    ):
        assert words in "".join(desk.refusal(table).values())


@pytest.mark.sweep
def test_100_families(desk):
    rows = [f"XX{chr(65 + n // 26)}{chr(65 + n % 26)} 1,GU 35 MT\n" for n in range(101)]
    assert "100 families" in desk.refusal("Pin,Fits rails\n" + "".join(rows))["A102"]
    desk.take("Pin,Fits rails\n" + "".join(rows[:100]))
    assert len(list((desk.folder / "families").iterdir())) == 100


def test_200_000_offers_in_an_edition(desk, monkeypatch):
    assert not shape_problems({"format": 1, "offers": [{"code": "RKU 65"}] * 200_000})
    (desk.folder / "offers.json").write_text(json.dumps({"format": 1, "offers": [{"code": "RKU 65"}] * 200_001}))
    with pytest.raises(EditionError, match="at most 200000 offers, not 200001"):
        open_edition(desk.folder)
    (desk.folder / "offers.json").unlink()
    monkeypatch.setattr(merging, "MAX_OFFERS", 2)
    desk.take("Code,Price\nRKU 65,5\nRKU 55,5\n")
    assert "would make 3" in desk.refusal("Code,Price\nRKU 75,5\n")[""]


def test_a_logo_of_1_mb(desk):
    (desk.folder / "edition.toml").write_text('format = 1\nname = "T"\nlogo = "logo.png"\n')
    (desk.folder / "logo.png").write_bytes(bytes(1_000_000))
    assert open_edition(desk.folder).logo
    (desk.folder / "logo.png").write_bytes(bytes(1_000_001))
    with pytest.raises(EditionError, match="at most 1 MB"):
        open_edition(desk.folder)


def test_among_many_lengths_each_has_its_price_and_a_datasheet_lists_some_of_each_part(desk):
    rows = "".join(f"GU 35 MT {length} SB,{length},\n" for length in range(1000, 2200))
    desk.take(f"Code,Price,Per\n{rows}GU 35 MT,50,m\nGU 28 MT 2000 SB,7,\n")
    catalogue = desk.catalogue
    assert [offer_for(catalogue, f"GU 35 MT {length} SB").price for length in (1000, 2199, 2200)] == [1000, 2199, 110]

    class Page:
        def render(self, _, **given):
            return given

    Page.catalogue = catalogue
    table = supply.offers(Page(), catalogue.families["gu"])
    listed = [entry["code"] for entry in table["entries"]]
    assert len(listed) <= 1000
    assert len(listed) + table["more"] == 1202
    assert {"GU 35 MT", "GU 28 MT 2000 SB"} <= set(listed)


@pytest.mark.parametrize("is_workbook", [False, True])
def test_cells_that_repeat_do_not_count_as_different(desk, monkeypatch, is_workbook):
    def table(last):
        rows = [["Code", "Price", "Group"], ["RKU 65", "5", "Rollers"], ["RKU 55", "5", last]]
        return rows if is_workbook else "\n".join(map(",".join, rows))

    monkeypatch.setattr(files, "LIMITS", LIMITS._replace(different=7))
    assert "2 added" in desk.take(table("Rollers"))
    assert "more than 7 cells that do not repeat" in desk.refusal(table("Wheels"))[""]
