"""``raceway list``."""

import argparse
import sys
from pathlib import Path

from calc_core.parts_list import exports
from calc_core.parts_list.lines import check
from calc_core.parts_list.reading import read_file
from calc_core.sheets.rows import MAX_BYTES, SheetError
from raceway.commands import Commands, edition
from raceway.errors import CommandError


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("list", help="check a list of order codes and quantities")
    parser.add_argument("file", metavar="FILE", help="CSV, xlsx or plain text; - is standard input")
    parser.add_argument("--csv", type=Path, metavar="OUT", help="also write the checked list as CSV")
    parser.add_argument("--decimal-comma", action="store_true", help="in that CSV, write 1,5 and use semicolons")
    edition.add_option(parser)
    parser.set_defaults(run=_list)


def _list(options: argparse.Namespace) -> int:
    catalogue = edition.catalogue_for(options)
    try:
        with sys.stdin.buffer if options.file == "-" else Path(options.file).open("rb") as file:
            reading = read_file(file.read(MAX_BYTES + 1), catalogue)
    except OSError as error:
        raise CommandError(f"Cannot read {options.file}: {error.strerror}.") from None
    except SheetError as error:
        raise CommandError(str(error)) from None
    lines = [check(line, catalogue) for line in reading.lines]
    for remark in reading.remarks:
        print(remark, file=sys.stderr)
    print(exports.as_text(lines, catalogue))
    if options.csv:
        options.csv.write_bytes(exports.as_csv(lines, catalogue, decimal_comma=options.decimal_comma).encode())
    return int(any(each.status != "pass" for each in lines))
