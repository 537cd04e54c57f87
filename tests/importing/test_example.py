"""The example edition, and the manual's tables."""

import re
import shutil

from calc_core.engine import calculate
from raceway.edition import open_edition
from raceway.paths import PROJECT
from support.machines import EXAMPLES

EXAMPLE = PROJECT / "examples" / "edition"


def test_its_files_are_what_its_tables_give(desk):
    shutil.copytree(EXAMPLE, desk.folder, dirs_exist_ok=True, ignore=shutil.ignore_patterns("*.json"))
    desk.take(*sorted((EXAMPLE / "tables").glob("*.csv")), supplier="")
    made = {name: content for name, content in desk.files().items() if name.endswith(".json")}
    assert made == {path.relative_to(EXAMPLE).as_posix(): path.read_bytes() for path in EXAMPLE.rglob("*.json")}


def test_it_is_marked_as_made_up():
    catalogue = open_edition(EXAMPLE).catalogue
    assert [catalogue.cite(source) for source in catalogue.edition.sources] == ["Made-up example supplier"]
    assert "made up" in catalogue.edition.price_note
    assert all(path.read_text(encoding="utf-8").lstrip('"').startswith("# Made up") for path in EXAMPLE.rglob("*.csv"))


def test_the_lift_can_be_ranked_by_price():
    request = {"calculator": "axis", "inputs": {**EXAMPLES["Lift"], "rank_by": "price"}}
    passing = calculate(request, open_edition(EXAMPLE).catalogue)["outputs"]["passing"]
    prices = [entry["price"] for entry in passing[:4]]
    assert prices == sorted(prices)
    assert {entry["name"][:3] for entry in passing[:4]} == {"EXV", "RKU"}


def test_the_manuals_export_gives_what_it_says(desk):
    manual = (PROJECT / "docs" / "manual" / "importing.md").read_text(encoding="utf-8")
    desk.take(desk.file(re.findall(r"```text\n(.*?)```", manual, re.DOTALL)[0], "export.csv"), skip_unknown=True)
    assert [(offer["price"], offer.get("per")) for offer in desk.offers().values()] == [(1.45, None), (66, "metre")]
    assert "6204-2RS" in (desk.root / "export-skipped.csv").read_text("utf-8")


def test_the_manuals_tables_import(desk):
    manual = (PROJECT / "docs" / "manual" / "importing.md").read_text(encoding="utf-8")
    tables = re.findall(r"```csv\n(.*?)```", manual, re.DOTALL)
    assert len(tables) == 17
    desk.take(*tables)
