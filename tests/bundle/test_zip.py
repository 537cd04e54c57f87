"""``raceway bundle`` and the zip that it writes."""

import os
import random
import re
import shutil
import struct
import subprocess
import sys
import zipfile
import zlib
from html import unescape
from urllib.parse import unquote

import pytest

from raceway.cli import main
from raceway.paths import PROJECT
from raceway.runtime import fetch
from raceway.site import bundle


def test_it_is_under_12_mb_with_the_first_page_on_top_and_the_licences(built_bundle, unzipped):
    assert built_bundle.stat().st_size < 12_000_000
    assert (unzipped / "index.html").is_file()
    notices = (unzipped / "licences/README.txt").read_text(encoding="utf-8")
    for name in (f"Pyodide {fetch.PYODIDE.version}", "Python", "Material for MkDocs"):
        assert name in notices
    for name in re.findall(r"[\w.-]+\.txt", notices):
        assert (unzipped / "licences" / name).is_file()


def test_every_link_leads_to_a_file_and_nothing_is_loaded_from_elsewhere(unzipped):
    for page in unzipped.rglob("*.html"):
        links = re.findall(r'<(\w+)\s[^>]*?\b(?:href|src|action)="([^"#?]+)', page.read_text(encoding="utf-8"))
        for tag, address in set(links):
            if not (tag == "a" and address.startswith(("https:", "http:", "mailto:"))):
                assert (page.parent / unquote(unescape(address))).is_file(), f"{page.name}: {address}"


def test_a_build_elsewhere_gives_the_same_bytes(built_bundle, tmp_path):
    """Another folder, file times, time zone, hash seed and umask, and a cache that holds only the downloads."""
    copy, cache = tmp_path / "autre dépôt", tmp_path / "cache"
    for name in ("calc_core", "catalog_json", "docs", "scripts"):
        shutil.copytree(PROJECT / name, copy / name, copy_function=shutil.copy)
    shutil.copy(PROJECT / "mkdocs.yml", copy)
    for download in map(fetch.fetched, (fetch.PYODIDE, fetch.ESBUILD)):
        shutil.copytree(download, cache / "runtime" / download.name)
    variables = {
        "PYTHONPATH": os.pathsep.join([str(copy), str(copy / "scripts")]),
        "RACEWAY_CACHE": str(cache),
        "PYTHONHASHSEED": "4711",
        "TZ": "XXX-14",
        "SOURCE_DATE_EPOCH": "1000000000",
    }
    command = [sys.executable, "-m", "raceway", "bundle", "--out", "new folder/again.zip"]
    subprocess.run(command, cwd=tmp_path, env=os.environ | variables, umask=0o077, check=True)

    again = tmp_path / "new folder/again.zip"
    with zipfile.ZipFile(built_bundle) as first, zipfile.ZipFile(again) as second:
        listings = [{member.filename: member.CRC for member in each.infolist()} for each in (first, second)]
    assert listings[0] == listings[1]
    assert again.read_bytes() == built_bundle.read_bytes()


def test_each_member_is_whole_by_its_own_header_too(tmp_path):
    """A program that unzips a stream never sees the directory at the end, by which zipfile goes."""
    files = {"a.html": b"<p>" * 9999, "empty": b"", "Tür/b.bin": random.Random(1).randbytes(70_000)}
    bundle.write_zip(tmp_path / "site.zip", files)
    with zipfile.ZipFile(tmp_path / "site.zip") as archive:
        assert {name: archive.read(name) for name in archive.namelist()} == files
    with (tmp_path / "site.zip").open("rb") as stream:
        for name, content in sorted(files.items()):
            method, crc, packed, size, name_size = struct.unpack("<8xH4xIIIH2x", stream.read(30))
            assert (method, crc, size) == (zipfile.ZIP_DEFLATED, zlib.crc32(content), len(content))
            assert (stream.read(name_size).decode(), zlib.decompress(stream.read(packed), -15)) == (name, content)


def test_other_content_has_another_date(tmp_path):
    def date(content):
        bundle.write_zip(tmp_path / "site.zip", {"index.html": content})
        with zipfile.ZipFile(tmp_path / "site.zip") as archive:
            return archive.getinfo("index.html").date_time

    assert date(b"old") == date(b"old") != date(b"new")


@pytest.mark.builds
def test_an_edition_is_bundled(tmp_path):
    edition = tmp_path / "edition"
    edition.mkdir()
    (edition / "edition.toml").write_text('format = 1\nname = "Acme Motion"\n')
    assert main(["bundle", "--out", str(tmp_path / "acme.zip"), "--edition", str(edition)]) == 0
    with zipfile.ZipFile(tmp_path / "acme.zip") as archive:
        assert b"Acme Motion" in archive.read("index.html")


@pytest.fixture
def earlier(tmp_path):
    """An earlier zip, which the test must leave as it is, and alone in its folder."""
    file = tmp_path / "site.zip"
    file.write_text("earlier")
    yield file
    assert [(each, each.read_text()) for each in tmp_path.iterdir()] == [(file, "earlier")]


def test_a_failed_build_leaves_the_earlier_zip(earlier):
    assert main(["bundle", "--out", str(earlier), "--edition", str(earlier.with_name("missing"))]) == 2


def test_a_full_disk_leaves_the_earlier_zip(earlier, monkeypatch, capsys):
    def write_half(path, _):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    monkeypatch.setattr(bundle, "build_site", lambda *_, **__: None)
    monkeypatch.setattr(bundle, "write_zip", write_half)
    assert main(["bundle", "--out", str(earlier)]) == 2
    assert "No space left" in capsys.readouterr().err


def test_a_name_that_is_no_zip_is_refused(earlier, capsys):
    for out in (earlier.parent, earlier.with_name("notes.txt")):
        assert main(["bundle", "--out", str(out)]) == 2
        assert "ends in .zip" in capsys.readouterr().err
