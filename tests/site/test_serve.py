"""The two ways to serve a checkout both give live forms."""

import os
import socket
import subprocess
import sys
from contextlib import contextmanager

import pytest

from raceway.paths import PROJECT
from support.visitor import visiting

COMMANDS = {"raceway": "raceway serve --port {port}", "mkdocs": "mkdocs serve --dev-addr 127.0.0.1:{port}"}


@contextmanager
def serving(command):
    with socket.create_server(("127.0.0.1", 0)) as free:
        port = free.getsockname()[1]
    with subprocess.Popen(
        [sys.executable, "-m", *command.format(port=port).split()],
        cwd=PROJECT,
        env={**os.environ, "PYTHONUTF8": "1"},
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
