"""The watch that every other test here relies on does catch each kind of fault."""

import pytest

from support.server import serve


@pytest.mark.parametrize(
    ("script", "event"),
    [("console.error('oops')", "console"), ("setTimeout(() => { throw new Error('oops') })", "weberror")],
)
def test_an_error_behind_the_page_is_a_fault(visitor, script, event):
    with visitor.open("index.html").page.context.expect_event(event):
        visitor.page.evaluate(script)
    with pytest.raises(AssertionError, match="oops"):
        visitor.assert_no_faults()


def test_a_request_to_another_origin_is_a_fault_and_is_not_sent(visitor, tmp_path):
    visitor.tolerate("Console: Failed to load")
    with serve(tmp_path) as other:
        visitor.open("index.html").page.evaluate("(url) => fetch(url).catch(() => {})", other.url)
    with pytest.raises(AssertionError, match="Left the origin"):
        visitor.assert_no_faults()
    assert other.requests == []
