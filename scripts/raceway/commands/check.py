"""``raceway check``."""

import argparse
from pathlib import Path

from calc_core.loading import shipped_folder
from raceway.commands import Commands, edition


def add_to(commands: Commands) -> None:
    check = commands.add_parser("check", help="hold the catalogue against its schema and its rules")
    check.add_argument("folder", nargs="?", type=Path, help="a catalogue folder other than the shipped one")
    check.add_argument("--format", action="store_true", help="also rewrite sound files in the canonical layout")
    edition.add_option(check)
    check.set_defaults(run=_check)


def _check(options: argparse.Namespace) -> int:
    from raceway.catalogue import format_catalogue
    from raceway.edition import EditionError, open_edition

    folder = options.folder or Path(shipped_folder())
    try:
        opened = open_edition(options.edition, folder)
    except EditionError as error:
        problems = error.problems
        print(*problems, sep="\n")
        print(f"{len(problems)} {'fault' if len(problems) == 1 else 'faults'}")
        return 1
    if options.format:
        format_catalogue(folder)
    for remark in opened.remarks:
        print(remark)
    catalogue = opened.catalogue
    print(f"The catalogue is sound: {len(catalogue.families)} families, {len(catalogue.by_designation)} parts.")
    return 0
