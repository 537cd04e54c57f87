"""An empty edition, and ways to import into it."""

import csv
import json
from pathlib import Path

import pytest
from openpyxl import Workbook

from calc_core.engine import calculate
from raceway.edition import open_edition
from raceway.edition.start import start_edition
from raceway.importing.report import RefusedError
from raceway.importing.run import import_files


class Desk:
    """Every figure in these tests is made up."""

    tables = Path(__file__).parent / "tables"

    def __init__(self, root):
        self.root, self.folder = root, root / "edition"
        start_edition(self.folder, "Test")

    def file(self, content, name="table.csv"):
        """From text, bytes, or a list of rows for a workbook."""
        if isinstance(content, Path):
            return content
        if isinstance(content, list):
            content, rows = Workbook(), content
            for row in rows:
                content.active.append(row)
        if isinstance(content, Workbook):
            content.save(path := (self.root / name).with_suffix(".xlsx"))
            return path
        (self.root / name).write_bytes(content.encode() if isinstance(content, str) else content)
        return self.root / name

    def take(self, *contents, supplier="Made up", **options):
        paths = [self.file(content, f"table{count or ''}.csv") for count, content in enumerate(contents)]
        return str(import_files(self.folder, paths, supplier=supplier, **options))

    def refusal(self, *contents, **options):
        """The faults by cell, as in B3. Nothing may have changed."""
        before = self.files()
        with pytest.raises(RefusedError) as raised:
            self.take(*contents, **options)
        assert self.files() == before
        faults = raised.value.faults.items()
        return {f"{chr(65 + at.column) if at.column >= 0 else ''}{at.row or ''}": fault for at, fault in faults}

    def files(self):
        paths = (path for path in self.folder.rglob("*") if path.is_file())
        return {path.relative_to(self.folder).as_posix(): path.read_bytes() for path in paths}

    def json(self, name):
        return json.loads((self.folder / f"{name}.json").read_bytes())

    def offers(self):
        return {offer.pop("code"): offer for offer in self.json("offers")["offers"]}

    def figures(self):
        return {(each["part"], each["key"]): each["value"] for each in self.json("figures")["figures"]}

    def sample(self, name):
        return list(csv.reader((self.tables / f"{name}.csv").read_text(encoding="utf-8").splitlines()))

    @property
    def catalogue(self):
        return open_edition(self.folder).catalogue

    def calc(self, calculator, **inputs):
        return calculate({"calculator": calculator, "inputs": inputs}, self.catalogue)


@pytest.fixture
def desk(tmp_path):
    return Desk(tmp_path)


@pytest.fixture
def second_desk(tmp_path):
    return Desk(tmp_path / "second")


@pytest.fixture(scope="module")
def full_desk(tmp_path_factory):
    """With a table of every kind imported."""
    desk = Desk(tmp_path_factory.mktemp("full"))
    desk.take(*sorted(desk.tables.glob("*.csv")))
    return desk
