"""Firefox and WebKit, behind the few actions that their different drivers have in common.

Debian's builds are driven by Marionette and by WebDriver. Where they are absent, Playwright's own are used.
"""

import os
import shutil
import subprocess
import time
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Any

import pytest
from marionette_driver.marionette import Marionette
from playwright.sync_api import Page, Playwright
from selenium import webdriver

from support.server import free_port
from support.visitor import PATIENCE_MS

# Automation would otherwise relax the rules for files, which are the very thing under test.
_AS_SHIPPED = {"security.fileuri.strict_origin_policy": True, "remote.prefs.recommended": False}
_CSS = "css selector"
_MESSAGES = "[...document.querySelectorAll('#rw-alert, #rw-toast, .rw-engine')].map((each) => each.innerText)"


class Tab:
    """A tab of Marionette or Selenium."""

    def __init__(self, driver: Any):
        self._driver = driver

    def open(self, url: str) -> None:
        (self._driver.navigate if isinstance(self._driver, Marionette) else self._driver.get)(url)

    def evaluate(self, expression: str) -> Any:
        options = {"sandbox": None} if isinstance(self._driver, Marionette) else {}
        return self._driver.execute_script(f"return {expression}", **options)

    def click(self, selector: str) -> None:
        self._element(selector).click()

    def fill(self, selector: str, text: str) -> None:
        field = self._element(selector)
        field.clear()
        field.send_keys(text)

    def until(self, expression: str) -> Any:
        """Wait until it is true, and return its value."""
        deadline = time.monotonic() + PATIENCE_MS / 1000
        while not (value := self.evaluate(expression)):
            assert time.monotonic() < deadline, f"Never true: {expression}\n{self.evaluate(_MESSAGES)}"
            time.sleep(0.1)
        return value

    def _element(self, selector: str) -> Any:
        self.until(f"Boolean(document.querySelector({selector!r}))")
        self.evaluate(f"document.querySelector({selector!r}).scrollIntoView({{ block: 'center' }})")
        return self._driver.find_element(_CSS, selector)


class PlaywrightTab(Tab):
    _driver: Page

    def open(self, url):
        self._driver.goto(url)

    def evaluate(self, expression):
        return self._driver.evaluate(expression)

    def click(self, selector):
        self._driver.locator(selector).first.click()

    def fill(self, selector, text):
        self._driver.locator(selector).first.fill(text)


def _debian(name: str) -> str | None:
    if name == "firefox":
        return shutil.which("firefox-esr")
    programs = sorted(Path("/usr/lib").glob("*/webkit2gtk-4.*/MiniBrowser"))
    return str(programs[-1]) if programs and shutil.which("WebKitWebDriver") and shutil.which("Xvfb") else None


def find(name: str, playwright: Playwright) -> str | None:
    """Return the program of ``firefox`` or ``webkit``."""
    return _debian(name) or shutil.which(playwright[name].executable_path)


@contextmanager
def launched(name: str, playwright: Playwright, scratch: Path) -> Iterator[Tab]:
    """A tab in a browser with no history. Without the browser, the test fails rather than skips."""
    if program := _debian(name):
        with (_firefox if name == "firefox" else _webkit)(program, scratch) as driver:
            yield Tab(driver)
    elif find(name, playwright):
        options = {"firefox_user_prefs": _AS_SHIPPED} if name == "firefox" else {}
        with closing(playwright[name].launch(**options)) as browser:
            yield PlaywrightTab(browser.new_page())
    else:
        pytest.fail(f"{name} was not found. Run scripts/test, or: playwright install --with-deps {name}", pytrace=False)


@contextmanager
def _firefox(program: str, scratch: Path) -> Iterator[Marionette]:
    log = str(scratch / "firefox.log")
    driver = Marionette(
        bin=program, headless=True, port=free_port(), prefs=_AS_SHIPPED, workspace=str(scratch), gecko_log=log
    )
    try:
        driver.start_session()
        yield driver
    finally:
        driver.cleanup()


@contextmanager
def _webkit(program: str, scratch: Path) -> Iterator[webdriver.WebKitGTK]:
    options = webdriver.WebKitGTKOptions()
    options.binary_location = program
    options.add_argument("--automation")
    command = ["Xvfb", "-displayfd", "1", "-screen", "0", "1400x1000x24", "-nolisten", "tcp"]
    with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as screen:
        try:
            variables = {**os.environ, "DISPLAY": f":{screen.stdout.readline().strip()}", "HOME": str(scratch)}
            service = webdriver.WebKitGTKService(shutil.which("WebKitWebDriver"), env=variables)
            with webdriver.WebKitGTK(options=options, service=service) as driver:
                yield driver
        finally:
            screen.terminate()
