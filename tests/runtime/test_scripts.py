"""Joining the site's modules."""

import shutil

import pytest

from raceway.paths import PROJECT
from raceway.runtime import RuntimeBuildError
from raceway.runtime.scripts import scripts


@pytest.mark.builds
@pytest.mark.parametrize(
    ("line", "words"),
    [('import "./missing.js";', "missing.js"), ("console.log(import.meta.url);", "import.meta")],
)
def test_a_module_that_cannot_be_joined_stops_the_build_and_is_named(tmp_path, line, words):
    sources = shutil.copytree(PROJECT / "docs/assets/js", tmp_path / "js")
    with (sources / "dom.js").open("a") as module:
        module.write(line)
    with pytest.raises(RuntimeBuildError, match=rf"(?s){words}.*dom\.js"):
        scripts(sources)
