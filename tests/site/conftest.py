"""The built site on a web server, and visitors to it."""

from contextlib import ExitStack

import pytest

from support.datasheet import Datasheet
from support.server import Hold, serve
from support.visitor import Regular, visiting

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
def visitor(request, new_visitor):
    return request.getfixturevalue("running_python") if "running_python" in request.fixturenames else new_visitor()


@pytest.fixture
def sheet(visitor):
    return Datasheet(visitor)


@pytest.fixture
def held_python(server):
    """Python stays loading until `release`. A test that reads no result runs faster for it."""
    server.faults["*.wasm"] = hold = Hold()
    return hold


@pytest.fixture(scope="session")
def _regular(stock_browser, built_site):
    with serve(built_site, SUB_PATH) as running, visiting(stock_browser, running.url, Regular) as visitor:
        yield visitor


@pytest.fixture
def running_python(_regular):
    """Make `visitor` the one tab in which Python is running already, and whose `open` follows a link.

    Each page opens as new. The rest of the tab is shared, so this is not for a test that is about how a page
    loads, or that changes the window or the units, adds routes or scripts, or uses `server` or `new_visitor`.
    """
    yield _regular
    _regular.assert_no_faults()


@pytest.fixture(scope="module")
def _stayer(browser, built_site):
    with serve(built_site, SUB_PATH) as running, visiting(browser, running.url) as visitor:
        yield visitor


@pytest.fixture
def stay_on(_stayer):
    """Give a module's tests one tab, loaded again only when they ask for another page, to save starting Python.

    The page is as the last test left it, so a test sets all that it relies on, as `Form.enter` does.
    """

    def stay(address):
        if _stayer.page.url.partition("#")[0] != _stayer.root + address:
            _stayer.open(address)
        return _stayer

    yield stay
    _stayer.assert_no_faults()
