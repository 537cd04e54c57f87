"""The runtime, packed around a toy core."""

from pathlib import Path

import pytest

from raceway.runtime import site_files


@pytest.fixture(scope="session")
def toy_core():
    return Path(__file__).with_name("toy_core")


@pytest.fixture(scope="session")
def toy_runtime(toy_core):
    return site_files('{"family": "RKU ⌀65"}', core=toy_core)
