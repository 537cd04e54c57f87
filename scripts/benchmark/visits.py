"""What is timed in the browser. Each visit is a new profile with an empty cache. Times are in ms."""

import subprocess
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import cycle, islice
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, Page

from calc_core.axis.examples import EXAMPLES
from calc_core.calculators import CALCULATORS
from calc_core.parts_list.lines import MAX_LINES
from calc_core.render.addresses import calculation_address

_PROBE = Path(__file__).with_name("probe.js")
_KEYSTROKES = 9
_PAUSE = 250  # Between keystrokes.
_READING = 1500  # On a page, before the next thing is done.
_AXIS = CALCULATORS["axis"].example
_CYCLE = {name: value for name, value in _AXIS.items() if name not in ("required_years", "drive")} | {
    "roller": "RKU 75"
}
_SHEETS = {"rku": "RKU 65", "fku": "FKU 65", "pk": "PK 62 C", "fk": "FK 62 C", "gc": "GC 40"}


def _datasheet(family: str, load: int) -> str:
    part = _SHEETS[family].replace(" ", "+")
    return f"parts/{family}.html#part={part}&roller.roller={part}&roller.radial_load={load}&v=1"


@contextmanager
def _visit(browser: Browser) -> Iterator[Page]:
    with browser.new_context(viewport={"width": 1400, "height": 1000}) as context:
        context.add_init_script(path=_PROBE)
        yield context.new_page()


def stock(browser: Browser, root: str) -> dict[str, float]:
    with _visit(browser) as page:
        page.goto(f"{root}index.html")
        return {"stock": page.evaluate("answered")}


def _arrive(page: Page, root: str) -> dict[str, float]:
    """By a link with another part and another load, so that Python must answer both of the datasheet's forms."""
    page.goto(root + _datasheet("rku", 1234), wait_until="commit")
    return {"cold": page.evaluate("probe.firstResult")}


def paint(browser: Browser, root: str) -> dict[str, float]:
    with _visit(browser) as page:
        page.goto(f"{root}parts/rku.html", wait_until="commit")
        return {"paint": page.evaluate("probe.firstPaint")}


def cold(browser: Browser, root: str) -> dict[str, float]:
    with _visit(browser) as page:
        return _arrive(page, root)


def loaded(browser: Browser, root: str) -> tuple[list[str], str]:
    """The runtime's files that a datasheet has fetched by its first result, and the tables that it holds itself."""
    with _visit(browser) as page:
        asked: list[str] = []
        page.on("request", lambda request: asked.append(request.url.removeprefix(root)))
        _arrive(page, root)
        held = page.locator("#rw-tables").text_content() or ""
        return [path for path in asked if path.startswith("assets/runtime/")], held


def _follow(page: Page, address: str, text: str) -> float:
    return float(page.evaluate("([href, text]) => probe.follow(href, text)", [address, text]))


def _type(page: Page, name: str, value: int, pause: int) -> list[float]:
    return list(page.evaluate("(given) => probe.type(...given)", [name, str(value), pause]))


def _keystrokes(page: Page, root: str, calculator: str, inputs: dict[str, object]) -> dict[str, float]:
    """Each changes the wheelbase, and so every load."""
    start = int(str(inputs["wheelbase"])) + 1
    _follow(page, root + calculation_address(calculator, inputs | {"wheelbase": start}), str(start))
    page.wait_for_timeout(_READING)
    times = [_type(page, "wheelbase", start + 1 + step, _PAUSE) for step in range(_KEYSTROKES)]
    return {calculator: median(each[0] for each in times), f"{calculator}_whole": median(each[1] for each in times)}


def session(browser: Browser, root: str) -> dict[str, float]:
    """A cold visit, the next datasheet, then typing into a carriage and into a selection."""
    with _visit(browser) as page:
        times = _arrive(page, root)
        page.wait_for_timeout(_READING)
        times["next"] = _follow(page, root + _datasheet("pk", 2345), "2345")
        times |= _keystrokes(page, root, "carriage", _CYCLE)
        times["guides"] = _keystrokes(page, root, "axis", {**_AXIS, "drive": "none"})["axis"]
        return times | _keystrokes(page, root, "axis", dict(_AXIS))


def starting_points(browser: Browser, root: str) -> dict[str, float]:
    with _visit(browser) as page:
        _arrive(page, root)
        return {"slowest": max(_keystrokes(page, root, "axis", each)["axis"] for each in EXAMPLES.values())}


def longest_list(browser: Browser, root: str) -> dict[str, float]:
    """All different: valid codes, mistyped sizes and prefixes, words and other goods, in equal shares."""
    forms = ("GU 35 MT {} SB", "GU 36 MT {} SB", "RUK {}", "smooth rod 8 x {} mm", "bracket no. {}")
    text = "\n".join(f"2 x {form.format(200 + n)}" for n in range(MAX_LINES // len(forms)) for form in forms)
    with _visit(browser) as page:
        page.goto(f"{root}parts-list.html")
        page.locator('[data-parts-list][data-state="live"]').wait_for()
        return dict(page.evaluate("(text) => probe.readList(text)", text))


def _resident(browser: Browser, page: Page) -> float:
    """The bytes that the tab's process holds, its worker's too, once it has let go of what it can."""
    tab = page.context.new_cdp_session(page)
    for _ in range(3):
        tab.send("HeapProfiler.collectGarbage")
        tab.send("Memory.simulatePressureNotification", {"level": "critical"})
        page.wait_for_timeout(_READING)
    processes = browser.new_browser_cdp_session().send("SystemInfo.getProcessInfo")["processInfo"]
    busiest = max((each for each in processes if each["type"] == "renderer"), key=lambda each: each["cpuTime"])
    return 1024 * float(subprocess.check_output(["ps", "-o", "rss=", "-p", str(busiest["id"])]))


def memory(browser: Browser, root: str, recalculations: int, pages: int) -> tuple[float, float]:
    """Bytes of the page and its worker after the first ten of each, and after them all, on the same datasheet."""
    with _visit(browser) as page:
        _arrive(page, root)
        loads = iter(range(2001, 10_000))

        def work(recalculations: int, pages: int) -> float:
            for family in islice(cycle(reversed(_SHEETS)), pages):
                load = next(loads)
                _follow(page, root + _datasheet(family, load), str(load))
                for _ in range(recalculations // pages):
                    _type(page, "radial_load", next(loads), 0)
            return _resident(browser, page)

        return work(10, 10), work(recalculations, pages)
