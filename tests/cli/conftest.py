"""The command, run in this process, and a catalogue to spoil."""

import io
import shutil
import sys
from typing import NamedTuple

import pytest

from calc_core.loading import shipped_folder
from raceway.cli import main


class Ran(NamedTuple):
    code: int
    out: str
    err: str


@pytest.fixture
def raceway(capsys, monkeypatch, tmp_path):
    monkeypatch.chdir(tmp_path)

    def run(*arguments, stdin=b""):
        monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(stdin)))
        try:
            code = main([str(argument) for argument in arguments])
        except SystemExit as stop:
            code = stop.code
        return Ran(code, *capsys.readouterr())

    return run


@pytest.fixture
def catalogue(tmp_path):
    return shutil.copytree(shipped_folder(), tmp_path / "catalogue")


@pytest.fixture
def bad_catalogue(catalogue):
    """RKU 65 has a negative rating."""
    file = catalogue / "families" / "rku.json"
    file.write_bytes(file.read_bytes().replace(b'"dynamic_load": 48000', b'"dynamic_load": -48000'))
    return catalogue
