"""The architecture page's picture shows the layers that import-linter holds."""

import configparser
import re
from itertools import groupby

from calc_core.technologies import FOLDERS
from raceway.paths import PROJECT


def test_it_has_each_layer_in_order_and_only_real_technologies():
    page = (PROJECT / "docs/manual/architecture.md").read_text("utf-8")
    picture = page.partition('class="rw-layers"')[2].partition("</div>")[0]
    rows = (set(re.findall(r"`(\w+)[./]", line)) for line in picture.splitlines() if line.startswith("- "))
    contracts = configparser.ConfigParser()
    contracts.read(PROJECT / ".importlinter")
    layers = contracts["importlinter:contract:layers"]["layers"].strip().splitlines()
    assert [row for row, _ in groupby(rows)] == [set(layer.split(" | ")) for layer in layers]
    assert {path.replace("/", ".") for path in re.findall(r"\*\*`(\S+)/`", picture)} <= set(FOLDERS)
