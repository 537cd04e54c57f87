"""The made-up guide of the architecture page, added to a copy of the project as that page says."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from support.parts_list import PartsList
from support.server import serve
from support.visitor import visiting

ROOT = Path(__file__).parents[2]
G = 9.80665
RATED = {"GLD 20": 500, "GLD 30": 2000}
FAMILY = {
    "format": 1,
    "id": "gld",
    "kind": "glider",
    "name": "GLD",
    "title": "GLD gliders",
    "section": "Gliders",
    "order": 400,
    "summary": "Made up.",
    "description": "Made up.",
    "source": "made-up",
    "parts": [{"designation": name, "code": {"size": name[4:]}} for name in RATED],
    "facts": [],
    "tables": [
        {
            "id": "ratings",
            "title": "Ratings",
            "source": "made-up",
            "columns": [
                {"key": "rated_load", "label": "Rated load", "unit": "N"},
                {"key": "width", "label": "Width", "unit": "mm"},
                {"key": "mass", "label": "Mass", "unit": "kg"},
            ],
            "rows": [
                {"part": name, "rated_load": load, "width": int(name[4:]), "mass": 0.05} for name, load in RATED.items()
            ],
        }
    ],
    "footnotes": {},
    "remarks": [],
    "code": {
        "template": "{type} {size}",
        "designation": "{type} {size}",
        "source": "made-up",
        "segments": [
            {"name": "type", "label": "Type", "choices": [{"text": "GLD", "meaning": "Glider"}]},
            {"name": "size", "label": "Size"},
        ],
    },
}
# 400 kg in the middle puts a quarter of its weight, 981 N, on each glider.
DUTY = {"wheelbase": 300, "track": 200, "masses": [{"mass": 400}], "stroke": 500, "speed": 0.1, "acceleration": 0.1}


@pytest.fixture(scope="module")
def project(tmp_path_factory):
    root = tmp_path_factory.mktemp("gliders")
    for name in ("calc_core", "catalog_json"):
        shutil.copytree(ROOT / name, root / name, ignore=shutil.ignore_patterns("__pycache__"))
    page = (ROOT / "docs/manual/architecture.md").read_text("utf-8")
    for code in (token.content for token in MarkdownIt().parse(page) if token.info == "py"):
        file = root / code.partition("\n")[0].removeprefix("# ")
        assert file.is_relative_to(root / "calc_core/guides/gliders")
        file.parent.mkdir(parents=True, exist_ok=True)
        file.write_text(code, "utf-8")
    (root / "calc_core/guides/gliders/calculators/__init__.py").touch()

    line, listing = re.search(r"Add `(.*)` to `FOLDERS`", page)[1], root / "calc_core/technologies.py"
    listing.write_text(listing.read_text("utf-8").replace("FOLDERS = (\n", f"FOLDERS = (\n    {line}\n"), "utf-8")

    (root / "catalog_json/families/gld.json").write_text(json.dumps(FAMILY), "utf-8")
    register = json.loads((root / "catalog_json/sources.json").read_bytes())
    register["sources"].append({"id": "made-up", "maker": "Nobody", "title": "Made-up figures", "short": "Made up"})
    (root / "catalog_json/sources.json").write_text(json.dumps(register), "utf-8")
    return root


def run(project, *command, given=""):
    """Python takes calc_core from the folder that it runs in."""
    environment = os.environ | {"PYTHONPATH": str(project)}
    done = subprocess.run(
        command, cwd=project, env=environment, input=given, capture_output=True, encoding="utf-8", check=False
    )
    assert done.returncode == 0, done.stdout + done.stderr
    return done.stdout


def raceway(project, *arguments, given=""):
    return run(project, sys.executable, "-m", "raceway", *arguments, given=given)


def axes(project, *changes):
    requests = [{"calculator": "axis", "inputs": DUTY | each} for each in changes]
    return json.loads(raceway(project, "calc", "--input", "-", "--json", given=json.dumps(requests)))


def test_it_is_ranked_among_the_others_and_gives_its_parts(project):
    among, alone = (reply["outputs"] for reply in axes(project, {}, {"system": "gliders"}))
    assert {"GLD 30", "RKU 55"} <= {each["name"] for each in among["passing"]}
    assert [each["name"] for each in alone["ruled_out"]] == ["GLD 20"]
    assert alone["safety_factor"] == pytest.approx(2000 / (400 * G / 4))
    assert alone["parts"] == [{"code": "GLD 30", "quantity": 4}]
    assert alone["to_source"][0] == {"text": "Track, 930 mm long", "quantity": 2}  # 500 + 300 + 30 + 2 × 50


def test_it_does_not_pass_a_requirement_that_its_calculator_never_sees(project):
    asked = [{"required_life": 100}, {"temperature": 0}, {"corrosive": True}]
    *replies, not_asked = axes(project, *({"system": "gliders"} | each for each in (*asked, {"corrosive": False})))
    assert [[each["name"] for each in reply["outputs"]["missing_data"]] for reply in replies] == [["GLD 30"]] * 3
    assert [reply["status"] for reply in replies] == ["incomplete"] * 3
    assert not_asked["status"] == "pass"


def test_a_list_knows_its_codes(project):
    assert "1 line: 1 valid. Mass 0.2 kg." in raceway(project, "list", "-", given="4 x gld30")


def test_it_keeps_the_layers_and_a_type_only_import_of_another_technology_breaks_them(project, tmp_path):
    lint = [str(Path(sys.executable).with_name("lint-imports")), "--no-cache", "--config", str(ROOT / ".importlinter")]
    assert "0 broken" in run(project, *lint)
    shutil.copytree(project / "calc_core", tmp_path / "calc_core")
    borrowing = "from typing import TYPE_CHECKING\nif TYPE_CHECKING:\n    from calc_core.guides.rollers import life\n"
    (tmp_path / "calc_core/guides/gliders/wear.py").write_text(borrowing, "utf-8")
    with pytest.raises(AssertionError, match=r"gliders\.wear ->\s+calc_core\.guides\.rollers\.life"):
        run(tmp_path, *lint)


def test_its_datasheet_calculates_and_its_code_reaches_the_parts_list(project, browser):
    raceway(project, "build", "--out", "site")
    assert 'href="calculators/glider.html"' in (project / "site/index.html").read_text("utf-8")
    with serve(project / "site") as server, visiting(browser, server.url) as visitor:
        form = visitor.open("parts/gld.html#GLD-30").form("glider").fill({"masses[0].mass": 400})
        assert (form.status, form.outputs["safety_factor"]) == ("pass", pytest.approx(2000 / (400 * G / 4)))
        assert [path for path in server.requests if "rollers" in path or "bushings" in path] == []

        axis = visitor.follow("calculators/axis.html").form("axis").enter(DUTY | {"system": "gliders"})
        assert axis.outputs["choice"] == "GLD 30"
        axis.slot("outcome").get_by_role("button", name="Add to list").click()
        listed = PartsList(visitor.follow("parts-list.html").page)
        assert (listed.statuses(), listed.lines()) == (["pass"], [("GLD 30", "4")])
