"""One person's browser tab on the site, watched for anything that goes wrong behind the page.

```python
with visiting(browser, server.url) as visitor:
    form = visitor.open("calculators/roller.html").form("roller")
    form.fill(radial_load="3 kN")
    assert form.status == "pass"
```
"""

import re
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Self
from urllib.parse import urldefrag, urljoin

from playwright.sync_api import Browser, BrowserContext, ConsoleMessage, Locator, Route, expect

from support.form import Form

PATIENCE_MS = 60_000  # Only ever used up by a test that fails.

# Typed ratings outlast their page unless its forms start again.
_DROP_RATINGS = """() => {
    if ((sessionStorage.getItem("raceway.figures.1") ?? "[]") === "[]") return;
    for (const button of document.querySelectorAll("[data-start-again]")) button.click();
}"""

# Says whether there was more than drafts. The site keeps the rest in memory too, until a page is loaded afresh.
_CLEAR_STORAGE = """() => {
    const entries = [localStorage, sessionStorage].flatMap(Object.entries);
    localStorage.clear();
    sessionStorage.clear();
    return entries.some(([key, text]) => !key.startsWith("raceway.draft.") && text !== "[]");
}"""


class Visitor:
    def __init__(self, context: BrowserContext, root: str):
        self.root = root
        self.faults: list[str] = []
        """Console errors, uncaught exceptions and requests to another origin. The last are never sent."""

        self._tolerated: list[str] = []
        context.set_default_timeout(PATIENCE_MS)
        expect.set_options(timeout=PATIENCE_MS)
        context.on("console", self._on_console)
        context.on("weberror", lambda event: self.faults.append(f"Uncaught: {event.error.stack or event.error}"))
        context.route(re.compile(f"^(?!blob:|data:|{re.escape(urljoin(root, '/'))})"), self._refuse)
        self.page = context.new_page()

    def _on_console(self, message: ConsoleMessage) -> None:
        if message.type == "error":
            self.faults.append(f"Console: {message.text} ({message.location.get('url')})")

    def _refuse(self, route: Route) -> None:
        self.faults.append(f"Left the origin: {route.request.url}")
        route.abort()

    def tolerate(self, pattern: str) -> None:
        """Allow the faults that match, in a test that causes them."""
        self._tolerated.append(pattern)

    def assert_no_faults(self) -> None:
        faults, self.faults = self.faults, []
        unexpected = [fault for fault in faults if not any(re.search(each, fault) for each in self._tolerated)]
        assert not unexpected, "\n".join(unexpected)

    def open(self, address: str) -> Self:
        """Load a page afresh. The address is whole, or counts from the top of the site."""
        if self.page.url != "about:blank":
            self.page.goto("about:blank")
        self.page.goto(urljoin(self.root, address))
        return self

    def follow(self, address: str) -> Self:
        """Click a link to another page, and wait for it. The address counts from the top of the site."""
        self.page.evaluate(
            """(href) => {
                const content = document.querySelector(".md-content");
                content.dataset.left = "";
                content.appendChild(Object.assign(document.createElement("a"), { href })).click();
            }""",
            urljoin(self.root, address),
        )
        self.page.locator(".md-content:not([data-left])").wait_for()
        return self

    def jump(self, fragment: str) -> None:
        """Change what follows the # as if in the address bar, and return once the page has reacted."""
        self.page.evaluate(
            """(fragment) => new Promise((resolve) => {
                if (new URL(fragment, location.href).href === location.href) return resolve();
                addEventListener("hashchange", () => resolve(), { once: true });
                location.hash = fragment;
            })""",
            fragment,
        )

    def address_with(self, text: str) -> str:
        """The page's address, once it holds the text. It trails typing by a moment."""
        self.page.wait_for_function("(text) => location.href.includes(text)", arg=text)
        return self.page.evaluate("location.href")

    def form(self, calculator: str) -> Form:
        return Form(self.page.locator(f'form[data-calculator="{calculator}"]'))

    def set_units(self, system: str) -> None:
        self.page.locator(f'[data-set-units="{system}"]').first.click()

    def clipboard(self) -> str:
        self.page.context.grant_permissions(["clipboard-read"])
        return self.page.evaluate("navigator.clipboard.readText()")

    @property
    def alert(self) -> Locator:
        """The message at the top of the page."""
        return self.page.locator("#rw-alert")


class Regular(Visitor):
    """A visitor whose tab serves many tests, and keeps Python running between them."""

    def open(self, address: str) -> Self:
        """Come to a page by a link, with Python up and nothing stored."""
        if self.page.url == "about:blank" or not self._forget(address) or not self.page.workers:
            super().open("calculators/order-code.html").form("order-code").wait()
            self._forget(address)
        return self.follow(address)

    def _forget(self, address: str) -> bool:
        """Make ready to go to the address, and say whether that leaves nothing of earlier tests in the tab."""
        self.page.evaluate(_DROP_RATINGS)
        if urldefrag(self.page.url).url == urldefrag(urljoin(self.root, address)).url:
            self.follow("handbook/sources.html")  # A link to the page on show would not replace it.
        return not self.page.evaluate(_CLEAR_STORAGE)


@contextmanager
def visiting(browser: Browser, root: str, kind: type[Visitor] = Visitor, **options) -> Iterator[Visitor]:
    """A visitor with no history or storage, whose faults fail the test. The options are `Browser.new_context`'s."""
    with browser.new_context(**{"viewport": {"width": 1400, "height": 1000}, **options}) as context:
        visitor = kind(context, root)
        yield visitor
        visitor.assert_no_faults()
