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
def _regular(browser, built_site):
    with serve(built_site, SUB_PATH) as running, visiting(browser, running.url, Regular) as visitor:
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
def _opened():
    """The pages that the module's tests have asked `stay_on` for."""
    return set()


@pytest.fixture
def stay_on(_regular, _opened):
    """Give a module's tests the tab of `running_python`, with its page opened again only when they ask for another.

    The page is as the module's last test left it, so a test sets all that it relies on, as `Form.enter` does.
    """

    def stay(address):
        if address not in _opened or _regular.page.url.partition("#")[0] != _regular.root + address:
            _regular.open(address)
            _opened.add(address)
        return _regular

    yield stay
    _regular.assert_no_faults()
