"""Run the measurements, and print them as a Markdown table."""

import argparse
import gzip
import importlib
import os
import platform
import sys
import tempfile
import zipfile
from collections.abc import Callable, Iterator, Mapping
from functools import partial
from pathlib import Path
from statistics import median

from playwright.sync_api import Browser, sync_playwright

from benchmark import lengths, price_lists, scaling, visits
from benchmark.host import Line, compressed, hosting
from benchmark.stock import FILES, write_stock
from benchmark.tenfold import write_tenfold
from calc_core.browser import FEATURES
from calc_core.loading import shipped_folder
from raceway.cli import main as raceway

SLOW_LINE = Line(rate=20e6 / 8, round_trip=0.04)
GROUPS = ("loopback", "throttled", "file", "bytes", "memory", "tenfold", "text", "parts_list", "prices")
_TIMES = {
    "paint": ("Table and default result painted", 0.10),
    "cold": ("Cold visit, to the first live result", 0.40),
    "next": ("Next datasheet, to a live result", 0.08),
    "carriage": ("Keystroke to shown result, carriage with its cycle", 0.01),
    "carriage_whole": ("… and to its charts and working", None),
    "guides": ("Keystroke to the ranking of all guides", 0.05),
    "axis": ("Keystroke to the ranking of whole axes: a lift", 0.10),
    "axis_whole": ("… and to its folded lists, charts and working", None),
    "slowest": ("Keystroke to the ranking, in the slowest of the starting points", 0.10),
}

Sample = Callable[[], Mapping[str, float]]


def _medians(runs: int, *samples: Sample) -> list[dict[str, float]]:
    """The samples take turns, so that a busy moment weighs on each alike."""
    taken = list(zip(*([sample() for sample in samples] for _ in range(runs)), strict=True))
    return [{name: median(each[name] for each in results) for name in results[0]} for results in taken]


def _row(title: str, target: float | None, ours: float, yardstick: float, figures: str) -> str:
    ratio = ours / yardstick
    verdict = "" if target is None else f"{target:g}{'' if ratio <= target else ', **missed**'}"
    return f"| {title} | {ratio:.{3 if ratio < 0.1 else 2}f} | {verdict} | {figures} |"


class Bench:
    """Each of ``GROUPS`` is a method that yields rows."""

    def __init__(self, browser: Browser, scratch: Path, runs: int) -> None:
        self.browser, self.scratch, self.runs = browser, scratch, runs
        self.stock, self.site = write_stock(scratch / "stock"), scratch / "site"
        scaling.build(Path(shipped_folder()), self.site)

    def _beside_stock(self, line: Line | None, sample: Sample) -> tuple[float, dict[str, float]]:
        with hosting(self.stock, line) as root:
            stock, ours = _medians(self.runs, lambda: visits.stock(self.browser, root), sample)
        return stock["stock"], ours

    def _hosted(self, where: str, line: Line | None) -> Iterator[str]:
        with hosting(self.site, line) as root:
            every = (visits.paint, visits.session, visits.starting_points)
            stock, ours = self._beside_stock(
                line, lambda: {name: time for visit in every for name, time in visit(self.browser, root).items()}
            )
        yield f"| **{where}**: stock Pyodide, to its first result | 1 | | {stock:.0f} ms |"
        for name, (title, target) in _TIMES.items():
            yield _row(title, target, ours[name], stock, f"{ours[name]:.0f} ms")

    def loopback(self) -> Iterator[str]:
        return self._hosted("On loopback", None)

    def throttled(self) -> Iterator[str]:
        return self._hosted(f"At {SLOW_LINE.rate * 8e-6:g} Mbit/s and {SLOW_LINE.round_trip * 1e3:g} ms", SLOW_LINE)

    def file(self) -> Iterator[str]:
        archive, folder = self.scratch / "bundle.zip", self.scratch / "unzipped"
        raceway(["bundle", "--out", str(archive)])
        with zipfile.ZipFile(archive) as opened:
            opened.extractall(folder)
        root = min(folder.rglob("index.html"), key=lambda file: len(file.parts)).parent.as_uri() + "/"
        stock, ours = self._beside_stock(None, lambda: visits.cold(self.browser, root))
        figures = f"{ours['cold']:.0f} ms against {stock:.0f} ms on loopback"
        yield _row("Cold start from `file://`", 0.6, ours["cold"], stock, figures)

    def bytes(self) -> Iterator[str]:
        stock = sum(len(compressed(self.stock / name)) for name in FILES)
        with hosting(self.site) as root:
            fetched, held = visits.loaded(self.browser, root)
        sheet = sum(len(compressed(self.site / path)) for path in fetched) + len(gzip.compress(held.encode(), 9))
        files = (file for file in self.site.glob("assets/runtime/*/*") if file.stem not in FEATURES)
        every = sum(len(compressed(file)) for file in files)
        for title, ours in (("Runtime, code and tables of a datasheet, gzipped", sheet), ("… and of the axis", every)):
            yield _row(title, 0.8, ours, stock, f"{ours / 1e6:.2f} MB against {stock / 1e6:.2f} MB")

    def memory(self) -> Iterator[str]:
        with hosting(self.site) as root:

            def sample() -> dict[str, float]:
                return dict(zip(("early", "late"), visits.memory(self.browser, root, 1000, 50), strict=True))

            (used,) = _medians(self.runs, sample)
        figures = f"{used['late'] / 1e6:.1f} MB against {used['early'] / 1e6:.1f} MB after ten of each"
        yield _row("Memory after 1000 recalculations and 50 pages", 1.1, used["late"], used["early"], figures)

    def tenfold(self) -> Iterator[str]:
        def sample(catalogue: Path, site: Path) -> Sample:
            def take() -> dict[str, float]:
                figures = scaling.build(catalogue, site) | scaling.selection_memory(catalogue)
                with hosting(site) as root:
                    return figures | visits.session(self.browser, root)

            return take

        large = self.scratch / "large"
        samples = sample(Path(shipped_folder()), self.site), sample(write_tenfold(self.scratch / "tenfold"), large)
        one, ten = _medians(self.runs, *samples)
        # Two cold visits may differ by a fifth, which is more than the catalogue's size does to them.
        with hosting(self.site) as first, hosting(large) as second:
            colds = _medians(4 * self.runs, *(partial(visits.cold, self.browser, root) for root in (first, second)))
        one, ten = one | colds[0], ten | colds[1]
        for name, title, target, scale, unit in (
            ("build", "build time", 12, 1, "s"),
            ("build_memory", "build memory", 12, 1e-6 if sys.platform == "darwin" else 1e-3, "MB"),
            ("axis", "selection time", 12, 1, "ms"),
            ("selection_memory", "selection memory", 12, 1e-6, "MB"),
            ("cold", "cold visit", 1.1, 1, "ms"),
        ):
            figures = f"{ten[name] * scale:.4g} {unit} against {one[name] * scale:.4g} {unit}"
            yield _row(f"With ten times the parts: {title}", target, ten[name], one[name], figures)

    def text(self) -> Iterator[str]:
        for reader in lengths.READERS:
            short, long = (median(lengths.seconds(reader, share) for _ in range(self.runs)) for share in (0.1, 1))
            figures = f"{long * 1e3:.3g} ms against {short * 1e3:.3g} ms in CPython"
            yield _row(f"Ten times the awkward text: {reader} reader", None, long, short, figures)

    def parts_list(self) -> Iterator[str]:
        with hosting(self.site) as root:
            stock, ours = self._beside_stock(None, lambda: visits.longest_list(self.browser, root))
        for name, title in (("read", "read and checked"), ("stall", "longest stall"), ("keystroke", "keystroke")):
            yield _row(f"5000 lines: {title}", None, ours[name], stock, f"{ours[name]:.0f} ms against {stock:.0f} ms")

    def prices(self) -> Iterator[str]:
        lists = {"short": (20_000, 1.0), "long": (200_000, 1.0), "mixed": (20_000, 0.1)}
        files = (price_lists.write_list(self.scratch / f"{n}.csv", r, known_share=s) for n, (r, s) in lists.items())
        samples = (partial(price_lists.seconds, file) for file in files)
        short, long, mixed = (each["import"] for each in _medians(self.runs, *samples))
        for title, target, ours in (("Ten times the rows", 12, long), ("Nine in ten codes unknown", None, mixed)):
            yield _row(f"Price list: {title.lower()}", target, ours, short, f"{ours:.3g} s against {short:.3g} s")


def main() -> None:
    parser = argparse.ArgumentParser(prog="scripts/bench", description="Measure the site beside stock Pyodide.")
    parser.add_argument("--only", nargs="+", choices=GROUPS, default=GROUPS)
    parser.add_argument("--runs", type=int, default=5, help="of which each figure is the median; default 5")
    options = parser.parse_args()
    with sync_playwright() as playwright, tempfile.TemporaryDirectory() as scratch:
        browser = importlib.import_module("support.chromium").launch(playwright)
        bench = Bench(browser, Path(scratch), options.runs)
        machine = f"{platform.system()} {platform.machine()}, {os.cpu_count()} cores"
        print(f"Chromium {browser.version} on {machine}; medians of {options.runs}.\n")
        print("| Measure | Ratio | At most | Figures |\n|---|---|---|---|")
        for group in options.only:
            for row in getattr(bench, group)():
                print(row, flush=True)


if __name__ == "__main__":
    main()
