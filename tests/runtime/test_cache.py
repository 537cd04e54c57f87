"""The cache survives interruption, damage and concurrent builds."""

import os
import threading
from concurrent.futures import ThreadPoolExecutor

import pytest

from raceway.runtime import RuntimeBuildError, cache


@pytest.fixture(autouse=True)
def _empty_cache(tmp_path, monkeypatch):
    monkeypatch.setenv("RACEWAY_CACHE", str(tmp_path / "cache"))


def writing(text):
    return lambda folder: (folder / "file").write_text(text)


def names():
    return sorted(folder.name for folder in cache.root().iterdir())


def test_an_entry_is_made_once():
    cache.entry("a", writing("first"))
    assert (cache.entry("a", writing("second")) / "file").read_text() == "first"


def test_an_interrupted_build_leaves_nothing():
    def interrupted(folder):
        (folder / "file").write_text("half")
        raise KeyboardInterrupt

    with pytest.raises(KeyboardInterrupt):
        cache.entry("a", interrupted)
    assert names() == []


@pytest.mark.parametrize("name", ["file", "contents.json"])
@pytest.mark.parametrize("damage", [os.remove, lambda file: file.write_text("x")], ids=["removed", "changed"])
def test_a_damaged_entry_is_made_again(name, damage):
    damage(cache.entry("a", writing("first")) / name)
    assert (cache.entry("a", writing("second")) / "file").read_text() == "second"


def test_concurrent_builds_share_one_entry():
    builds = 4
    all_filling = threading.Barrier(builds)

    def build(number):
        def fill(folder):
            (folder / "file").write_text(str(number))
            all_filling.wait(60)

        return (cache.entry("a", fill) / "file").read_text()

    with ThreadPoolExecutor(builds) as pool:
        assert len(set(pool.map(build, range(builds)))) == 1
    assert names() == ["a"]


def test_long_unused_packs_are_removed_but_the_download_is_kept():
    for folder in [cache.entry(name, writing("")) for name in ("core-old", "core-reused", "pyodide-1")]:
        os.utime(folder, (0, 0))
    cache.entry("core-reused", writing(""))
    cache.entry("core-new", writing(""))
    assert names() == ["core-new", "core-reused", "pyodide-1"]


def test_an_unwritable_cache_is_explained(tmp_path):
    (tmp_path / "cache").write_text("a file is in the way")
    with pytest.raises(RuntimeBuildError, match="Set RACEWAY_CACHE"):
        cache.entry("a", writing(""))
