"""Fixtures for every test."""

import os

import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright

from raceway.site.build import build_site
from support import chromium


@pytest.fixture(scope="session")
def browser():
    """Headless Chromium. Without one, the tests that need it fail rather than skip."""
    with sync_playwright() as playwright:
        path = chromium.find(playwright)
        if path is None:
            pytest.fail(chromium.MISSING, pytrace=False)
        launched = playwright.chromium.launch(executable_path=path, args=["--disable-quic"])
        yield launched
        launched.close()


@pytest.fixture(scope="session")
def built_site(tmp_path_factory):
    """The folder of the whole site, built once for all of a run's workers. Do not write to it."""
    run = tmp_path_factory.getbasetemp()
    if "PYTEST_XDIST_WORKER" in os.environ:
        run = run.parent
    site, draft = run / "built-site", tmp_path_factory.mktemp("draft-site")
    with FileLock(run / "built-site.lock"):
        if not site.exists():
            build_site(draft)
            draft.rename(site)
    return site
