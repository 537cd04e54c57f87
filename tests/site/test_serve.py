"""The two ways to serve a checkout both give live forms."""

import os
import shutil
import subprocess
import sys
from contextlib import contextmanager

import pytest
from playwright.sync_api import expect

from raceway.paths import PROJECT
from support.server import free_port
from support.visitor import visiting

COMMANDS = {"raceway": "raceway serve --port {port}", "mkdocs": "mkdocs serve --dev-addr 127.0.0.1:{port}"}


@contextmanager
def serving(command, project=PROJECT):
    port = free_port()
    with subprocess.Popen(
        [sys.executable, "-m", *command.format(port=port).split()],
        cwd=project,
        env={**os.environ, "PYTHONUTF8": "1", "PYTHONPATH": str(project / "scripts")},
        stdout=subprocess.PIPE,
        stderr=subprocess.STDOUT,
        encoding="utf-8",
    ) as process:
        try:
            said = []
            for line in process.stdout:
                said.append(line)
                if "Serving on" in line:
                    break
            else:
                pytest.fail("".join(said))
            yield f"http://127.0.0.1:{port}/"
        finally:
            process.terminate()


@pytest.mark.parametrize("name", COMMANDS)
def test_a_served_checkout_has_live_forms(browser, name):
    with serving(COMMANDS[name]) as root, visiting(browser, root) as visitor:
        form = visitor.open("parts/rku.html#RKU-65").form("roller").fill(radial_load="8500", axial_load="0")
        assert form.outputs["safety_factor"] == pytest.approx(17_000 / 8500)


def test_an_edited_module_or_style_sheet_reaches_the_open_page(browser, tmp_path):
    for name in ("docs", "scripts"):
        shutil.copytree(PROJECT / name, tmp_path / name)
    shutil.copy(PROJECT / "mkdocs.yml", tmp_path)
    with serving(COMMANDS["raceway"], tmp_path) as root, visiting(browser, root) as visitor:
        body = visitor.open("handbook/sources.html").page.locator("body")
        for name, line in {
            "js/dom.js": 'globalThis.document.body.id = "edited";',
            "css/pages.css": "#edited { order: 7 }",
        }.items():
            with (tmp_path / "docs/assets" / name).open("a") as source:
                source.write(line)
        expect(body).to_have_css("order", "7")
