"""What must hold on every page of the built site."""

from functools import cache
from html.parser import HTMLParser
from urllib.parse import unquote, urlsplit


class Scanned(HTMLParser):
    def __init__(self, file):
        super().__init__()
        self.ids, self.addresses = [], []
        self.feed(file.read_text("utf-8"))

    def handle_starttag(self, tag, attrs):
        self.ids += [text for name, text in attrs if name == "id"]
        self.addresses += [text for name, text in attrs if name in ("href", "src", "action", "data-index") and text]


scanned = cache(Scanned)


def pages(site):
    return sorted(site.rglob("*.html"))


def test_every_link_and_anchor_leads_somewhere_and_no_id_is_used_twice(built_site):
    faults = []
    for file in pages(built_site):
        ids = scanned(file).ids
        faults += [f"{file.name}: id {each} twice" for each in set(ids) if ids.count(each) > 1]
        for address in set(scanned(file).addresses):
            scheme, host, path, _, fragment = urlsplit(address)
            target = (file.parent / unquote(path)).resolve() if path else file
            if scheme or host:
                continue
            if not (target.is_file() and target.is_relative_to(built_site.resolve())):
                faults.append(f"{file.name}: no file {address}")
            elif fragment and "=" not in fragment and unquote(fragment) not in scanned(target).ids:
                faults.append(f"{file.name}: no anchor {address}")
    assert faults == []


def test_no_page_logs_an_error_or_scrolls_sideways(built_site, new_visitor):
    """Pages follow one another in one tab, as a visitor's do, so the forms are live."""
    visitor = new_visitor()
    page = visitor.open("calculators/roller.html").page
    visitor.form("roller").wait()
    wide = []
    for file in pages(built_site):
        address = file.relative_to(built_site).as_posix()
        visitor.follow(address)
        page.evaluate("document.querySelectorAll('details').forEach((fold) => (fold.open = true))")
        for width in (375, 1024):
            page.set_viewport_size({"width": width, "height": 800})
            if page.evaluate("document.documentElement.scrollWidth") > width:
                wide.append((address, width))
        assert visitor.alert.is_hidden(), address
    assert wide == []
