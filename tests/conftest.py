"""Fixtures for every test."""

import pytest
from playwright.sync_api import sync_playwright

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
