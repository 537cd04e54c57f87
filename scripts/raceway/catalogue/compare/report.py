"""Running the comparison of every publication, and putting the outcome into words."""

from collections.abc import Callable, Iterable, Iterator
from pathlib import Path

from calc_core.catalogue.parts import Json
from raceway.catalogue.compare.ball_screws import compare_ball_screws
from raceway.catalogue.compare.belts import compare_belts
from raceway.catalogue.compare.followers import compare_followers
from raceway.catalogue.compare.heavy_line import compare_heavy_line
from raceway.catalogue.compare.indexes import compare_indexes
from raceway.catalogue.compare.lead_screws import compare_lead_screws
from raceway.catalogue.compare.ledger import Ledger
from raceway.catalogue.compare.motors import compare_motors
from raceway.catalogue.compare.nook import compare_nook
from raceway.catalogue.compare.profile_rails import compare_profile_rails
from raceway.catalogue.compare.rino import compare_rino
from raceway.catalogue.compare.round_shafts import compare_round_shafts
from raceway.catalogue.compare.thk import compare_thk

Publication = Callable[[Ledger, Callable[[str], str]], None]
"""Enters a publication's figures in the ledger, given a function that returns the text of a named file."""

PUBLICATIONS: tuple[Publication, ...] = (
    compare_heavy_line,
    compare_indexes,
    compare_rino,
    compare_nook,
    compare_thk,
    compare_profile_rails,
    compare_followers,
    compare_round_shafts,
    compare_belts,
    compare_ball_screws,
    compare_lead_screws,
    compare_motors,
)


def compare(families: Iterable[Json], folder: Path, publications: Iterable[Publication] = PUBLICATIONS) -> Ledger:
    ledger = Ledger(families)
    for publication in publications:
        publication(ledger, lambda name: (folder / name).read_text(encoding="utf-8-sig"))
    return ledger


def report(ledger: Ledger) -> Iterator[str]:
    unplaced = ledger.unplaced()
    yield from (f"Mismatch: {mismatch}" for mismatch in ledger.mismatches)
    yield from (f"Not placed: {figure}" for figure in unplaced)
    yield from (f"{count:6} {what}" for what, count in ledger.counts.most_common())
    yield f"{ledger.counts.total()} compared, {len(ledger.mismatches)} mismatched, {len(unplaced)} not placed"
