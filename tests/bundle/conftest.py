"""The bundle, unzipped into a folder with an awkward name."""

import shutil

import pytest

from support.visitor import visiting

AWKWARD = "clé USB #2 (100%)"


@pytest.fixture(scope="session")
def unzipped(built_bundle, tmp_path_factory):
    """Do not write to it."""
    folder = tmp_path_factory.mktemp("stick") / AWKWARD
    shutil.unpack_archive(built_bundle, folder)
    return folder


@pytest.fixture
def spoilable(unzipped, tmp_path):
    return shutil.copytree(unzipped, tmp_path / AWKWARD)


@pytest.fixture
def visitor(browser, unzipped):
    with visiting(browser, f"{unzipped.as_uri()}/", offline=True) as visitor:
        yield visitor
