"""Fetching Pyodide."""

import pytest

from raceway.runtime import RuntimeBuildError, cache, fetch


@pytest.fixture
def _offline(tmp_path, monkeypatch):
    monkeypatch.setenv("npm_config_offline", "true")
    monkeypatch.setenv("npm_config_cache", str(tmp_path / "npm"))


@pytest.mark.usefixtures("_offline")
def test_a_first_build_offline_says_what_to_do(tmp_path, monkeypatch, capsys):
    monkeypatch.setenv("RACEWAY_CACHE", str(tmp_path / "cache"))
    with pytest.raises(RuntimeBuildError, match="The first build needs a network connection"):
        fetch.fetched(fetch.PYODIDE)
    assert "Fetching Pyodide" in capsys.readouterr().err
    assert not any(cache.root().iterdir())


@pytest.mark.usefixtures("toy_runtime", "_offline")
def test_a_later_build_needs_no_network():
    assert (fetch.fetched(fetch.PYODIDE) / "pyodide.asm.wasm").read_bytes().startswith(b"\0asm")


def test_a_download_with_another_hash_is_refused(tmp_path):
    tarball = tmp_path / "pyodide.tgz"
    tarball.write_bytes(b"something else")
    with pytest.raises(RuntimeBuildError, match="does not match its pinned hash"):
        fetch.unpack(fetch.PYODIDE, tarball, tmp_path)
    assert list(tmp_path.iterdir()) == [tarball]
