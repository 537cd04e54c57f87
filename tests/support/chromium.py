"""Find and start Chromium."""

import os
import shutil

import pytest
from playwright.sync_api import Browser, Playwright

MISSING = "Chromium was not found. Run scripts/test, which installs it, or set RACEWAY_CHROMIUM to its path."


def find(playwright: Playwright) -> str | None:
    """Return the path of RACEWAY_CHROMIUM, else of a Chromium on PATH, else of Playwright's own."""
    if chosen := os.environ.get("RACEWAY_CHROMIUM"):
        return shutil.which(chosen)
    # The headless shell is the same engine without the browser's own pages, which cost seconds at each new window.
    names = (
        "chromium-headless-shell",
        "chromium",
        "chromium-browser",
        "google-chrome",
        playwright.chromium.executable_path,
    )
    return next(filter(None, map(shutil.which, names)), None)


def launch(playwright: Playwright, *flags: str) -> Browser:
    """Without Chromium, the test fails rather than skips."""
    path = find(playwright)
    if path is None:
        pytest.fail(MISSING, pytrace=False)
    return playwright.chromium.launch(executable_path=path, args=["--disable-quic", *flags])
