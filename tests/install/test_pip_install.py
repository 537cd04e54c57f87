"""``pip install`` gives a ``raceway`` that works away from the checkout."""

import json
import os
import subprocess
import sysconfig
import venv
from pathlib import Path

import pytest


class Environment:
    """A new virtual environment that borrows this one's dependencies.

    A folder named in a .pth file joins the path, but its own .pth files are not read. The editable install of the
    checkout is one of those, so it stays out.
    """

    def __init__(self, folder):
        self.home, self.elsewhere = folder / "venv", folder / "elsewhere"
        self.elsewhere.mkdir()
        venv.create(self.home, symlinks=os.name != "nt")
        paths = sysconfig.get_paths("venv", vars={"base": self.home, "platbase": self.home})
        self.scripts = Path(paths["scripts"])
        borrowed = {sysconfig.get_path("purelib"), sysconfig.get_path("platlib")}
        Path(paths["purelib"], "borrowed.pth").write_text("\n".join(sorted(borrowed)), encoding="utf-8")

    def run(self, program, *arguments):
        variables = {name: value for name, value in os.environ.items() if name != "PYTHONPATH"}
        ran = subprocess.run(
            [self.scripts / program, *arguments],
            cwd=self.elsewhere,
            env=variables,
            capture_output=True,
            encoding="utf-8",
            check=False,
        )
        assert ran.returncode == 0, ran.stdout + ran.stderr
        return ran.stdout

    def origins(self):
        """Where the two packages would be imported from."""
        program = (
            "import json; from importlib.util import find_spec; "
            "print(json.dumps([(spec := find_spec(name)) and spec.origin for name in ('calc_core', 'raceway')]))"
        )
        return json.loads(self.run("python", "-c", program))


@pytest.mark.parametrize("source", ["wheel", "git_url"])
def test_an_installed_raceway_builds_the_site(source, request, checkout, tmp_path):
    environment = Environment(tmp_path)
    assert environment.origins() == [None, None]

    # Without --ignore-installed, pip would take the borrowed record of the editable install for this one.
    options = ("--no-index", "--no-deps", "--no-build-isolation", "--ignore-installed", "--no-cache-dir")
    environment.run("python", "-m", "pip", "install", *options, request.getfixturevalue(source))
    assert all(Path(origin).resolve().is_relative_to(environment.home.resolve()) for origin in environment.origins())

    reply = json.loads(environment.run("raceway", "calc", "roller", "roller=RKU 65", "radial_load=3400", "--json"))
    assert reply["outputs"]["safety_factor"] == 17000 / 3400

    environment.run("raceway", "build", "--out", "site")
    site = environment.elsewhere / "site"
    families = {file.stem for file in (checkout / "catalog_json" / "families").glob("*.json")}
    assert families <= {page.stem for page in (site / "parts").glob("*.html")}
    assert 'data-output="life"' in (site / "parts" / "rku.html").read_text(encoding="utf-8")
    assert any(site.glob("assets/js/site.*.js"))
    assert any(file.stat().st_size > 1_000_000 for file in site.rglob("*")), "the runtime is missing"
