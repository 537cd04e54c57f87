"""The commands and examples of the README and the manual, run as they are written."""

import json
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from markdown_it import MarkdownIt

from calc_core import calculate

ROOT = Path(__file__).parents[2]
PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*/*.md"))]
# These serve for ever, run these very tests, or need another party's account. The first has a test of its own.
NOT_RUN = re.compile(r"(?:\w+=\w+ )*(?:scripts/(?:serve|test|bench)|raceway serve|aws|pipx?|py|python3? -m pip) ")


def blocks(page, language):
    tokens = MarkdownIt().parse(page.read_text("utf-8"))
    return [token.content for token in tokens if token.type == "fence" and token.info == language]


def having(language):
    return pytest.mark.parametrize(
        "page", [page for page in PAGES if blocks(page, language)], ids=lambda page: page.name
    )


@pytest.mark.builds
@having("sh")
def test_a_pages_commands_succeed_in_order(page, tmp_path):
    shutil.copytree(ROOT / "examples", tmp_path / "examples")
    (tmp_path / ".venv").symlink_to(sys.prefix)
    path = os.pathsep.join([str(Path(sys.executable).parent), os.environ["PATH"]])
    for line in "".join(blocks(page, "sh")).replace("\\\n", "").splitlines():
        if not NOT_RUN.match(line + " "):
            ran = subprocess.run(
                line, shell=True, cwd=tmp_path, env=os.environ | {"PATH": path}, capture_output=True, check=False
            )
            assert ran.returncode == 0, f"{line}\n{ran.stdout.decode()}{ran.stderr.decode()}"


@having("json")
def test_json_is_sound_and_a_request_passes(page):
    for example in map(json.loads, blocks(page, "json")):
        assert "calculator" not in example or calculate(example)["status"] == "pass"


@having("python")
def test_python_runs(page):
    for code in blocks(page, "python"):
        subprocess.run([sys.executable, "-c", code], check=True)


def test_the_readmes_links_lead_to_files():
    tokens = (
        child
        for token in MarkdownIt().enable("table").parse(PAGES[0].read_text("utf-8"))
        for child in token.children or ()
    )
    targets = [
        str(token.attrs.get("href") or token.attrs["src"]) for token in tokens if token.type in ("link_open", "image")
    ]
    assert [each for each in targets if "://" not in each and not (ROOT / each.partition("#")[0]).exists()] == []


def test_the_manuals_addresses_open(built_site):
    text = "".join(page.read_text("utf-8") for page in PAGES)
    addresses = set(re.findall(r"`((?:parts|calculators|data|cad)[-/][\w./-]+\.\w+)[#`]", text))
    assert len(addresses) > 3
    assert [each for each in addresses if not (built_site / each).is_file()] == []
