"""Compare every figure in the catalogue with the text extracted from the makers' publications.

Exits with 0 if all agree, 1 if a figure differs or could not be placed, and 2 if the texts cannot be read.
"""

import argparse
import sys
from pathlib import Path

from calc_core.loading import load_catalogue
from raceway.catalogue.compare.indexes import index_entry
from raceway.catalogue.compare.report import compare, report
from raceway.catalogue.compare.text import NotInSourceError


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path, help="the folder of extracted texts")
    parser.add_argument("--catalogue", type=Path, help="a catalogue folder other than Raceway's own")
    arguments = parser.parse_args()
    try:
        catalogue = load_catalogue(arguments.catalogue)
        ledger = compare([*catalogue.document["families"], index_entry(catalogue)], arguments.folder)
    except (OSError, ValueError, NotInSourceError) as error:
        print(f"Cannot compare: {error}", file=sys.stderr)
        return 2
    print("\n".join(report(ledger)))
    return 1 if ledger.mismatches or ledger.unplaced() else 0


if __name__ == "__main__":
    sys.exit(main())
