"""Fixtures for every test, and the groups that tests fall into."""

import gc
import os
import sys

import pytest
from filelock import FileLock
from playwright.sync_api import sync_playwright

from raceway.site.build import build_site
from raceway.site.bundle import bundle_site
from support import chromium

# A test gets the marker if it uses one of the fixtures, however indirectly. `scripts/test --quick` leaves both out.
MARKERS = {
    "browser": {"playwright"},
    "builds": {"built_site", "built_bundle", "site", "toy_runtime", "checkout"},
}


@pytest.hookimpl(tryfirst=True)  # Before -m selects by the markers.
def pytest_collection_modifyitems(items):
    for item in items:
        for marker, fixtures in MARKERS.items():
            if fixtures.intersection(item.fixturenames):
                item.add_marker(marker)


def pytest_configure():
    gc.set_threshold(20_000)  # At the default, collecting takes an eighth of the time of a test that reads catalogues.


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def browser(playwright):
    """Headless Chromium, which does not optimise WebAssembly: that takes longer than most tests keep Python."""
    with chromium.launch(playwright, "--js-flags=--liftoff-only") as launched:
        yield launched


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


@pytest.fixture(autouse=True)
def _let_go_of_catalogues(request):
    """The core's caches hold on to each catalogue whose part they have seen, and these tests make thousands."""
    yield
    if request.path.parent.name in ("importing", "edition"):
        for name, module in list(sys.modules.items()):
            for each in vars(module).values() if name.startswith(("calc_core.", "raceway.")) else ():
                if hasattr(each, "cache_clear") and each.cache_parameters()["maxsize"]:
                    each.cache_clear()
