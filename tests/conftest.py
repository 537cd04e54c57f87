"""Fixtures for every test."""

import os

import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright

from raceway.site.build import build_site
from raceway.site.bundle import bundle_site
from support import chromium


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def browser(playwright):
    """Headless Chromium. Without one, the tests that need it fail rather than skip."""
    path = chromium.find(playwright)
    if path is None:
        pytest.fail(chromium.MISSING, pytrace=False)
    launched = playwright.chromium.launch(executable_path=path, args=["--disable-quic"])
    yield launched
    launched.close()


def made_once(name, make, tmp_path_factory):
    """The file or folder that ``make`` writes, once for all of a run's workers."""
    run = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        run = run.parent
    made, draft = run / name, tmp_path_factory.mktemp("draft") / name
    with FileLock(run / f"{name}.lock"):
        if not made.exists():
            make(draft)
            draft.rename(made)
    return made


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The folder of the whole site. Do not write to it."""
    return made_once("built-site", build_site, tmp_path_factory)


@pytest.fixture(scope="session")
def built_bundle(tmp_path_factory):
    """The zip of the whole site. Do not write to it."""
    return made_once("built-bundle.zip", bundle_site, tmp_path_factory)
