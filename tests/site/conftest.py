"""The built site on a web server, and visitors to it."""

from contextlib import ExitStack

import pytest

from support.datasheet import Datasheet
from support.server import Hold, serve
from support.visitor import visiting

SUB_PATH = "/a shop/catalogue/"


@pytest.fixture
def server(built_site):
    with serve(built_site, SUB_PATH) as running:
        yield running


@pytest.fixture
def new_visitor(browser, server):
    """Make a visitor with no history or storage. Takes the options of `Browser.new_context`."""
    with ExitStack() as stack:
        yield lambda **options: stack.enter_context(visiting(browser, server.url, **options))


@pytest.fixture
def visitor(new_visitor):
    return new_visitor()


@pytest.fixture
def sheet(visitor):
    return Datasheet(visitor)


@pytest.fixture
def held_python(server):
    """Python stays loading until `release`. A test that reads no result runs faster for it."""
    server.faults["*.wasm"] = hold = Hold()
    return hold


@pytest.fixture(scope="module")
def _regular(browser, built_site):
    with serve(built_site, SUB_PATH) as running, visiting(browser, running.url) as visitor:
        yield visitor


@pytest.fixture
def stay_on(_regular):
    """Give a module's tests one tab, loaded again only when they ask for another page, to save starting Python.

    The page is as the last test left it, so a test sets all that it relies on, as `Form.enter` does.
    """

    def stay(address):
        if _regular.page.url.partition("#")[0] != _regular.root + address:
            _regular.open(address)
        return _regular

    yield stay
    _regular.assert_no_faults()
