"""Where Rino's guide prints each figure of the drive nuts and their shafts."""

import re
from collections.abc import Callable

from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.printed import compare_cell, compare_fact, compare_prose, compare_words, said, stated
from raceway.catalogue.compare.text import NotInSourceError, numbers, squash

GUIDE = "rino-linear-drive-nuts.txt"

FACTS = (
    ("rs", "min_temperature", r"from\s+\$(-\d+)\^"),
    ("rs", "max_temperature", r"to\s+\$\+(\d+)\^"),
    ("rs", "min_shaft_hardness", r"surface hardness: (\d+) HRC"),
    ("rs", "shaft_true_running", r"\\leq ([\d.]+)\$\s+mm/m"),
    ("rs", "pitch_difference", r"directions of travel is (\d+)%"),
    ("rino-shafts", "roughness", r"R_a \\leq ([\d.]+)"),
    ("rino-shafts", "true_running", r"\\leq ([\d.]+)\$\s+mm/m"),
    ("rino-shafts", "true_running_enhanced", r"1101\): ([\d.]+)mm/m"),
)
STEEL = r"(?m)^(.+): Material (.+), Mat\.? – ?Nr\. ([\d.]+), induction surface hardened, (\d+)-(\d+) HRC"
WORDS = {"ten": 10}


def compare_rino(ledger: Ledger, read: Callable[[str], str]) -> None:
    text = read(GUIDE)
    sizes = _nuts(ledger, text)
    for family, key, pattern in FACTS:
        compare_fact(ledger, [family], key, stated(text, pattern))
    compare_fact(ledger, ["rs"], "greasing_interval", WORDS.get(said(text, r"every (\w+) weeks")))
    tolerance = said(text, r"tolerance on diameter: (\w+)")
    compare_fact(ledger, ["rs"], "shaft_tolerance", tolerance)
    compare_fact(ledger, ["rino-shafts"], "tolerance", tolerance)
    compare_fact(ledger, ["rino-shafts"], "diameters", f"{min(sizes)} to {max(sizes)} mm")
    compare_fact(ledger, ["rino-shafts"], "listed_diameters", f"{', '.join(map(str, sizes))} mm")
    _pitches(ledger, text)
    _steels(ledger, text)
    for family in ("rs", "rino-shafts"):
        compare_words(ledger, family, numbers(text).__contains__)
        compare_prose(ledger, family, numbers(text).__contains__)


def _nuts(ledger: Ledger, text: str) -> list[int]:
    """Return the sizes. Only example 1 gives a thrust, and nothing gives an idling torque or a mass."""
    nuts = re.findall(r"(?m)^RS (\d-(\d+)-\d)\t=\t(\d+)", text)
    if not nuts:
        raise NotInSourceError("there is no table of shaft speeds")
    factors = re.findall(r"RS (\d+)(?: - (\d+))?\} & : \\text\{PR\} = ([\d.]+)", text)
    example = said(text, r"(?m)^(RS[\d-]+)R[\d.]+ speed")
    for name, size, speed in nuts:
        figures = {
            "shaft_diameter": int(size),
            "speed_limit": int(speed),
            "ring_rating": stated(text, rf"(?m)^RS {size}\t(\d+)$"),
            "ring_load_factor": next((float(k) for a, b, k in factors if int(a) <= int(size) <= int(b or a)), None),
            "rated_thrust": stated(text, r"(?m)^2\. PR = [\d.]+ • (\d+) N") if f"RS{name}" == example else None,
            "idling_torque": None,
            "mass": None,
        }
        for key, printed in figures.items():
            compare_cell(ledger, f"RS{name}", key, printed)
    return [int(size) for _, size, _ in nuts]


def _pitches(ledger: Ledger, text: str) -> None:
    others = numbers(said(text, r"Non-standard pitches (.+?) are available"))
    factors = [stated(text, r"standard pitch is\s+\$([\d.]+)"), *sorted(others, reverse=True)]
    for index, factor in enumerate(factors):
        ledger.compare("facts", ("rs", "code", "segments", "pitch", "multiples", "steps", str(index), "factor"), factor)


def _steels(ledger: Ledger, text: str) -> None:
    for style, material, number, low, high in re.findall(STEEL, text):
        part = "Rino " + squash(material.removeprefix("similar to "))
        compare_cell(ledger, part, "style", squash(style.replace("&", "and")))
        compare_cell(ledger, part, "material", squash(material[0].upper() + material[1:]))
        compare_cell(ledger, part, "material_number", number)
        compare_cell(ledger, part, "min_hardness", int(low))
        compare_cell(ledger, part, "max_hardness", int(high))
