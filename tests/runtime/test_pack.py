"""What is packed, what it is called, and when it is packed again."""

import inspect
import io
import json
import re
import shutil
import zipfile
from importlib.metadata import requires, version
from pathlib import Path

import pytest
from pyodide_build._py_compile import _py_compile_archive

from raceway.runtime import RuntimeBuildError, cache, fetch, site_files

PYTHON_3_14_MAGIC = (3627).to_bytes(2, "little") + b"\r\n"


def members(runtime, role):
    entry = (runtime.manifest["files"] | runtime.manifest["pieces"])[role]
    with zipfile.ZipFile(runtime.files[entry["path"]]) as wrapper:
        (inner,) = wrapper.namelist()
        archive = zipfile.ZipFile(io.BytesIO(wrapper.read(inner)))
    return {name: archive.read(name) for name in archive.namelist()}


def changed_roles(before, after):
    return {
        role for role, file in after.manifest["files"].items() if file["path"] != before.manifest["files"][role]["path"]
    }


@pytest.fixture
def edited_core(toy_core, tmp_path):
    def edit(source):
        core = shutil.copytree(toy_core, tmp_path / "core")
        (core / "extra.py").write_text(source)
        return core

    return edit


def test_the_private_function_is_pinned_and_takes_our_arguments():
    assert any(line.startswith(f"pyodide-build=={version('pyodide-build')};") for line in requires("raceway"))
    assert list(inspect.signature(_py_compile_archive).parameters) == [
        "input_path",
        "keep",
        "verbose",
        "compression_level",
    ]


def test_everything_is_the_runtimes_bytecode(toy_runtime):
    core = members(toy_runtime, "core")
    assert list(core) == ["calc_core/__init__.pyc", "calc_core/browser.pyc"]
    assert {content[:4] for content in (core | members(toy_runtime, "stdlib")).values()} == {PYTHON_3_14_MAGIC}


def test_docstrings_leave_the_standard_library_but_not_the_core(toy_runtime):
    assert b"JavaScript Object Notation" not in members(toy_runtime, "stdlib")["json/__init__.pyc"]
    assert b"The worker's contract" in members(toy_runtime, "core")["calc_core/browser.pyc"]


def test_the_standard_library_is_cut_to_what_can_be_imported(toy_runtime):
    stdlib = set(members(toy_runtime, "stdlib"))
    assert {"dataclasses.pyc", "fractions.pyc", "encodings/cp1252.pyc", "traceback.pyc"} <= stdlib
    assert not {"ssl.pyc", "logging/__init__.pyc", "asyncio/tasks.pyc"} & stdlib
    assert not {"argparse.pyc", "sqlite3/__init__.pyc", "encodings/cp1251.pyc", "py_compile.pyc"} & stdlib


def test_the_manifest_describes_every_file(toy_runtime):
    described = json.loads(json.dumps(toy_runtime.manifest))["files"].values()
    assert {file["path"]: file["size"] for file in described} == {
        path: source.stat().st_size if isinstance(source, Path) else len(source)
        for path, source in toy_runtime.files.items()
    }
    for path in toy_runtime.files:
        assert re.fullmatch(r"assets/runtime/[0-9a-f]{16}/[a-z.]+\.(js|json|wasm|zip)", path)


def test_another_catalogue_renames_one_file_and_packs_nothing(toy_runtime, toy_core, capsys):
    assert changed_roles(toy_runtime, site_files("{}", core=toy_core)) == {"catalogue"}
    assert capsys.readouterr().err == ""


def test_an_edited_core_is_packed_again_with_its_new_imports(toy_runtime, edited_core):
    edited = site_files("{}", core=edited_core("def later():\n    from xml.dom import minidom\n"))
    assert changed_roles(toy_runtime, edited) == {"catalogue", "core", "stdlib"}
    assert "xml/dom/minidom.pyc" in members(edited, "stdlib")


def test_a_feature_takes_the_library_modules_that_the_rest_does_not_need(toy_runtime, edited_core):
    core = edited_core("import csv, fractions\n\ndef later():\n    return b''.decode('cp1251')\n")
    (core / "other").mkdir()
    (core / "other/__init__.py").write_text("import csv, json\n\ndef later():\n    return json.detect_encoding(b'')\n")
    runtime = site_files("{}", features={"one": ["extra", "absent"], "two": ["other"]}, core=core)
    assert changed_roles(toy_runtime, runtime) == {"catalogue"}
    assert set(members(runtime, "code:one")) == {"calc_core/extra.pyc", "csv.pyc", "encodings/cp1251.pyc"}
    assert {"calc_core/other/__init__.pyc", "csv.pyc", "encodings/utf_32_be.pyc"} <= set(members(runtime, "code:two"))


@pytest.mark.builds
def test_a_feature_that_the_rest_cannot_load_without_stops_the_build(edited_core):
    core = edited_core("")
    (core / "eager.py").write_text("import calc_core.extra\n")
    with pytest.raises(RuntimeBuildError, match=r"No module named 'calc_core\.extra'"):
        site_files("{}", features={"one": ["extra"]}, core=core)


def test_packing_afresh_elsewhere_gives_the_same_bytes(toy_runtime, toy_core, tmp_path, monkeypatch, capsys):
    download = fetch.fetched(fetch.PYODIDE)
    monkeypatch.setenv("RACEWAY_CACHE", str(tmp_path / "cache é #1"))
    shutil.copytree(download, cache.root() / download.name)
    afresh = site_files("{}", core=shutil.copytree(toy_core, tmp_path / "core", copy_function=shutil.copyfile))
    assert "Compiling Python's standard library" in capsys.readouterr().err
    assert changed_roles(toy_runtime, afresh) == {"catalogue"}


@pytest.mark.builds
@pytest.mark.parametrize(
    ("source", "message"),
    [
        ("def later():\n    import jsonschema\n", "calc_core/extra.py imports jsonschema, which is not in the browser"),
        ("def broken(:\n", 'calc_core/extra.py", line 1'),
        ("raise ValueError('on import')\n", "ValueError: on import"),
    ],
    ids=["third-party import", "syntax error", "error on import"],
)
def test_a_core_that_cannot_run_in_the_browser_stops_the_build(edited_core, source, message):
    with pytest.raises(RuntimeBuildError, match=re.escape(message)):
        site_files("{}", core=edited_core(source))
