"""The time of ``raceway import`` for made-up price lists."""

import csv
import resource
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from itertools import count, islice
from pathlib import Path

from calc_core.catalogue.codes.grammar import grammar_of
from calc_core.catalogue.codes.rules import review
from calc_core.loading import shipped_catalogue
from raceway.edition.start import start_edition
from raceway.kinds import KINDS


def _codes() -> Iterator[str]:
    """Every part that is cut to length, at one length after another."""
    parts = [part for part in shipped_catalogue().parts() if KINDS[part.family.kind].by_the_metre]
    usual = [(grammar_of(part), grammar_of(part).usual_values(part)) for part in parts]
    for length in count(500):
        codes = (review(key, values | {"length": str(length)}) for key, values in usual if "length" in values)
        yield from (code.text for code in codes if not code.faults)


def write_list(path: Path, rows: int, *, known_share: float = 1) -> Path:
    codes = _codes()
    names = (next(codes) if at % 100 < 100 * known_share else f"Screw DIN 912 M8x{at}" for at in count())
    with path.open("w", encoding="utf-8", newline="") as file:
        writer = csv.writer(file)
        writer.writerow(["Item no.", "Description", "Unit price"])
        writer.writerows([f"A{at}", name, f"{5 + at % 900}.50"] for at, name in enumerate(islice(names, rows)))
    return path


def seconds(file: Path) -> dict[str, float]:
    """Of the processor, for the whole command and a new edition."""
    with tempfile.TemporaryDirectory() as scratch:
        start_edition(edition := Path(scratch, "edition"), "Benchmark")
        options = ["--edition", str(edition), "--skip-unknown", "--skipped", str(Path(scratch, "skipped.csv"))]
        before = sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2])
        subprocess.run(
            [sys.executable, "-m", "raceway", "import", str(file), *options], capture_output=True, check=True
        )
        return {"import": sum(resource.getrusage(resource.RUSAGE_CHILDREN)[:2]) - before}
