"""Where Nook's PowerTrax introduction prints each figure of the shafts, bushings, pillow blocks and slides."""

import math
import re
from collections.abc import Callable

from calc_core.catalogue.codes.sizes import read_range, read_size
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_cell, compare_fact, compare_prose, compare_words, said, stated
from raceway.catalogue.compare.text import Grid, grid, numbers, passage, squash

INTRODUCTION = "nook-powertrax-introduction.txt"

BUSHINGS = ("nook-bushings", "xlec", "nook-pillow-blocks")
FAMILIES = ("hg", *BUSHINGS, "nook-slides", "nook-slide-numbers", "nsb")
TYPES = ("EXCEL", "LBB", "LBB stainless", "ILBB")  # The rows of figure 1.
MATERIALS = ("shell", "balls", "bearing_plate", "retainer", "end_rings", "seal_material")
BLOCKS = {"Single": 1, "Twin": 2, "Flanged single": 1, "Flanged twin": 2}
HARDNESS = {
    "alloy": "alloy shafting is induction",
    "stainless": "steel shafting is",
    "instrument": "Series Shafting is",
}
FACTS = (
    (("hg",), "roughness", r"finish of (\d+) micro-inches"),
    (("hg",), "straightness", r"straight within ([\d.]+) of an inch per foot"),
    (("nook-pillow-blocks",), "height_tolerance", r"held to ±([\d.]+) inch"),
    (BUSHINGS, "rating_hardness", r"based on a Rc (\d+) shaft"),
)
MILLIONS = {"two": 2}
KM_PER_MILLION_INCHES = 25.4
MODULUS = 30e6  # psi
AGREEMENT = 0.005  # A value of N further than this from beam theory is a misprint.
# In sentences and not in the print: the modulus in millions of psi, and the sixteenths that sizes seem to count.
DERIVED = frozenset({30.0, 16.0})


def compare_nook(ledger: Ledger, read: Callable[[str], str]) -> None:
    text = read(INTRODUCTION)
    for families, key, pattern in FACTS:
        compare_fact(ledger, families, key, stated(text, pattern))
    deflection = grid(passage(text, "FIG.13", "APPLICATION EXAMPLES"), 0)
    _deflection(ledger, deflection)
    _shafts(ledger, text, [row[0] for row in deflection.body])
    _bushings(ledger, text)
    _materials(ledger, grid(passage(text, "FIG. 1", "FIG. 2"), 0, head_rows=1))
    _friction(ledger, passage(text, "FIG. 4 Coefficients of Static Friction (f_s)", "FIG. 5"))
    _load_factor(ledger, grid(passage(text, "FIG. 2", "FIG. 3"), 0, head_rows=1))
    printed = numbers(re.sub(r"(?<!\d)\.(?=\d)", "0.", text)) | DERIVED
    for family in FAMILIES:
        compare_words(ledger, family, printed.__contains__)
        compare_prose(ledger, family, printed.__contains__)


def _deflection(ledger: Ledger, table: Grid) -> None:
    for name, *cells in table.body:
        inertia = math.pi * (read_size(f"{name} in").mm / 25.4) ** 4 / 64
        for key, stiffness, cell in zip(("simple", "fixed"), (48, 192), cells, strict=True):
            printed = float(cell.split()[0]) / (10 if cell.endswith("¹⁰") else 1)
            theory = 1e9 / (stiffness * MODULUS * inertia)
            address = ("hg", "references", "deflection", "rows", f"{name} in", key)
            if math.isclose(printed, theory, rel_tol=AGREEMENT):
                ledger.compare("table cells", address, printed)
            else:
                ledger.compare("misprinted cells, against beam theory", address, float(f"{theory:.3g}"))


def _range(text: str, pattern: str, unit: str) -> str:
    """The pattern has {} where the range stands."""
    found = said(text, pattern.format(r"""([\d/]+"? (?:to|thru) [\d/]+)"""))
    return f"""{found.replace("thru", "to").replace('"', "")} {unit}"""


def _shafts(ledger: Ledger, text: str, tabled: list[str]) -> None:
    for grade, words in HARDNESS.items():
        low, high = said(text, rf"{words} hardened to Rc (\d+-\d+)").split("-")
        compare_cell(ledger, f"HG {grade}", "min_hardness", int(low))
        compare_cell(ledger, f"HG {grade}", "max_hardness", int(high))
    metric = _range(text, "diameters from {}mm", "mm")
    inch = {"HG alloy": _range(text, "mm and {} inches", "in"), "HG stainless": _range(text, "available from {}", "in")}
    for part, span in inch.items():
        sizes = [name for name in tabled if read_range(span).holds(read_size(f"{name} in"))]
        compare_cell(ledger, part, "inch_diameters", squash(span))
        compare_cell(ledger, part, "listed_inch", squash(", ".join(sizes) + " in"))
    compare_cell(ledger, "HG alloy", "metric_diameters", squash(metric))
    compare_cell(ledger, "HG alloy", "listed_metric", squash(metric.replace(" to", ",")))
    compare_cell(ledger, "HG stainless", "drilled_diameters", squash(_range(text, "steel shafts from {}", "in")))
    compare_fact(ledger, ["hg"], "support_diameters", _range(text, "for inch sizes {}", "in"))
    compare_fact(ledger, ["hg"], "length_tolerance", said(text, r'length tolerance of (\S+)" up to 2"') + " in")
    compare_fact(ledger, ["hg"], "length_tolerance_large", said(text, r'up to 2" and (\S+) above') + " in")


def _bushings(ledger: Ledger, text: str) -> None:
    millions = MILLIONS.get(said(text, r"hardness and a travel life of (\w+) million inches"), 0)
    compare_fact(ledger, BUSHINGS, "rating_travel", millions * KM_PER_MILLION_INCHES)
    top, bottom = said(text, r"self-align up to ±(\d/\d)°").split("/")
    compare_fact(ledger, BUSHINGS[1:], "misalignment_limit", int(top) / int(bottom))
    compare_cell(ledger, "EXCEL", "misalignment_limit", int(top) / int(bottom))
    top, bottom = said(text, r"load rating is the (\d/\d) inch bearing").split("/")
    compare_cell(ledger, said(text, r"(XLEC\d+)"), "bore", int(top) / int(bottom))
    for block, count in BLOCKS.items():
        part = f"{block} pillow block"
        compare_cell(ledger, part, "bushings", count)
        compare_cell(ledger, part, "inch_bores", squash(_range(text, "fit shafts from {} inch", "in")))
        if "Flanged" not in block:
            compare_cell(ledger, part, "metric_bores", squash(_range(text, "inch and {}mm", "mm")))


def _materials(ledger: Ledger, table: Grid) -> None:
    def words(cell: object) -> list[str]:
        return re.findall(r"\w+", str(cell).lower().replace("plastic resin", "").replace("n/a", "none"))

    for part, (_, *cells) in zip(TYPES, table.body, strict=True):
        for key, cell in zip(MATERIALS, cells, strict=True):
            address = ("nook-bushings", "tables", "materials", "rows", part, key)
            ledger.compare("table cells", address, words(cell), words(ledger.values.get(address)))


def _friction(ledger: Ledger, figure: str) -> None:
    for index, friction in enumerate(("Static", "Rolling")):
        table = grid(figure, index)
        for lubricant, *cells in table.body:
            name = {"ANY": "any lubricant", "NONE": "dry"}.get(lubricant, lubricant.lower())
            for share, cell in zip(table.head[1][1:], cells, strict=True):
                row = ("nook-bushings", "references", "friction", "rows", f"{friction}, {name}")
                ledger.compare("table cells", (*row, f"at_{share.rstrip('%')}"), float(cell))


def _load_factor(ledger: Ledger, table: Grid) -> None:
    for duty, (_, *cells) in zip(("Light", "Medium", "Harsh"), table.body, strict=True):
        for key, cell in zip(("speed", "acceleration", "factor"), cells, strict=True):
            address = ("nook-bushings", "references", "load-factor", "rows", duty, key)
            held = numbers(str(ledger.values.get(address)))
            ledger.compare("table cells", address, sorted(numbers(cell)), sorted(held))
