import json
import shutil

import pytest

from calc_core.loading import shipped_folder
from raceway.catalogue import check_catalogue


class Copy:
    """A copy of the shipped catalogue for a test to spoil."""

    def __init__(self, folder):
        self.folder = folder

    def path(self, name):
        return self.folder / (f"{name}.json" if name in ("sources", "misprints", "index") else f"families/{name}.json")

    def replace(self, name, old, new):
        text = self.path(name).read_text(encoding="utf-8")
        assert old in text
        self.path(name).write_text(text.replace(old, new, 1), encoding="utf-8")

    def edit(self, name, path, value):
        """Set the value at a path such as ``tables/ratings/rows/RKU 55/mass``. ``+`` appends, and ``...`` deletes."""
        document = json.loads(self.path(name).read_text(encoding="utf-8"))
        *steps, last = path.split("/")
        holder = document
        for step in steps:
            holder = holder[_index(holder, step)]
        if last == "+":
            holder.append(value)
        elif value is ...:
            del holder[_index(holder, last)]
        else:
            holder[_index(holder, last)] = value
        self.path(name).write_text(json.dumps(document), encoding="utf-8")

    def problems(self):
        return [str(problem) for problem in check_catalogue(self.folder)]


def _index(holder, step):
    if isinstance(holder, dict):
        return step
    names = ("part", "designation", "id", "key", "name", "text")
    return next(index for index, item in enumerate(holder) if step in map(item.get, names))


@pytest.fixture(scope="session")
def spoilable():
    skipped = shutil.ignore_patterns("schema")
    return lambda folder: Copy(shutil.copytree(shipped_folder(), folder / "catalogue", ignore=skipped))


@pytest.fixture
def copy(tmp_path, spoilable):
    return spoilable(tmp_path)
