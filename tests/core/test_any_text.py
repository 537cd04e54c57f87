"""Whatever text a reader is given, it gives a sound reply, for work in proportion to the text's length.

Work is counted in calls, which no other process can disturb. scripts/bench times the same texts, and so also sees
inside regular expressions.
"""

import json
import sys
from base64 import b64decode
from io import BytesIO
from urllib.parse import urlencode

import pytest
from hypothesis import given
from hypothesis import strategies as st
from openpyxl import load_workbook

from benchmark.lengths import FILLINGS, READERS
from calc_core import browser
from calc_core.calculators import CALCULATORS
from calc_core.loading import shipped_catalogue
from calc_core.render.addresses import calculation_address
from calc_core.render.describe import described

PIECES = st.sampled_from(
    [
        *"0123456789.,/-+e ×x()\"'<>&=#%\\\0\ud800½²٣",
        "RKU",
        "GU 35",
        "MT",
        "NX",
        "RS4-",
        "HG alloy",
        "in",
        "kN",
        "nan",
        "inf",
    ]
)
TEXTS = st.text() | st.lists(PIECES, max_size=14).map("".join)


@pytest.fixture(scope="module", autouse=True)
def _started():
    browser.start(json.dumps(shipped_catalogue().document))


def sent(**message):
    """As a page gets it. A NaN or an infinity would raise in ``handle``."""
    return json.loads(browser.handle(json.dumps(message)))


@pytest.mark.parametrize("name", CALCULATORS)
@given(data=st.data())
def test_any_text_in_any_field_of_a_link_gets_a_view(name, data):
    paths = st.sampled_from([path.replace("[i]", "[0]") for path, _, _ in described(CALCULATORS[name].fields)])
    fields = data.draw(st.lists(st.tuples(paths | TEXTS, TEXTS), max_size=3))
    message = {"calculator": name, "fields": fields, "root": ""}
    view = sent(op="form", **message)
    assert view["status"] in ("pass", "fail", "incomplete", "invalid")
    assert bool(view["errors"]) == (view["status"] == "invalid")
    assert sent(op="details", **message)["slots"]["report"]


def finished(job, **message):
    reply = sent(op="list", do=job, **message)
    while "progress" in reply:
        reply = sent(op="list", do=job, more=True)
    return reply


@given(TEXTS, TEXTS, TEXTS)
def test_any_line_of_a_list_is_checked_and_exported(code, quantity, note):
    lines = [{"code": code, "quantity": quantity, "note": note}]
    (line,) = sent(op="list", do="check", lines=lines, root="")["lines"]
    assert line["status"] in ("pass", "incomplete", "choose", "invalid", "other")
    assert "1 line" in finished("total", lines=lines)["summary"]
    assert b64decode(finished("save", lines=lines, ending="csv", decimalComma=False)["file"]).count(b"\r\n") == 2
    assert load_workbook(BytesIO(b64decode(finished("save", lines=lines, ending="xlsx")["file"]))).active.max_row == 2


def calls(read, text):
    count = 0

    def counter(*_):
        nonlocal count
        count += 1

    sys.setprofile(counter)
    try:
        read(text)
    finally:
        sys.setprofile(None)
    return count


@pytest.mark.parametrize("reader", READERS)
@pytest.mark.parametrize("filling", FILLINGS)
def test_ten_times_the_text_is_at_most_about_ten_times_the_work(reader, filling):
    read, longest = READERS[reader]
    longest = min(longest, 3000)
    read(FILLINGS[filling](longest // 20))  # What is made once is not counted.
    short, long = (calls(read, FILLINGS[filling](size)) for size in (longest // 10, longest))
    assert long <= 20 * short + 20_000


@given(st.text())
def test_a_link_holds_any_text(text):
    assert calculation_address("roller", {"project": text}).partition("#")[2] == urlencode(
        {"roller.project": text, "v": 1}
    )
