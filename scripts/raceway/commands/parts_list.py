"""``raceway list``."""

import argparse
import json
import os
import re
import sys
from collections.abc import Callable, Sequence
from contextlib import suppress
from pathlib import Path

from calc_core.parts_list import exports
from calc_core.parts_list.items import OTHER
from calc_core.parts_list.lines import Checked, checking
from calc_core.parts_list.reading import read_file
from calc_core.parts_list.sheet_lines import Choices
from calc_core.sheets.rows import LIMITS, SheetError
from calc_core.sheets.work import finished
from raceway.commands import Commands, edition
from raceway.errors import CommandError

_WORD = re.compile(r"[a-zà-ÿ]{3}|[A-Z]{5}")


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("list", help="find and check the linear motion in a parts list")
    parser.add_argument("file", metavar="FILE", help="xlsx, ods, CSV, Markdown or plain text; - is standard input")
    parser.add_argument("--json", action="store_true", help="print the lines and the remarks as JSON")
    parser.add_argument("--csv", type=Path, metavar="OUT", help="also write the checked list as CSV")
    parser.add_argument("--decimal-comma", action="store_true", help="in that CSV, write 1,5 and use semicolons")
    parser.add_argument("--xlsx", type=Path, metavar="OUT", help="also write the checked list as a workbook")
    parser.add_argument("--sheet", action="append", default=[], metavar="NAME", help="read this sheet; repeat for more")
    parser.add_argument("--code-column", default="", metavar="COLUMN", help="the parts' column, by letter or heading")
    parser.add_argument("--quantity-column", default="", metavar="COLUMN", help="likewise the quantities', or none")
    parser.add_argument("--no-multiply", action="store_true", help="do not multiply quantities by their assemblies'")
    edition.add_option(parser)
    parser.set_defaults(run=_list)


def _list(options: argparse.Namespace) -> int:
    catalogue = edition.catalogue_for(options)
    choices = Choices(options.sheet, options.code_column, options.quantity_column, not options.no_multiply)
    try:
        with sys.stdin.buffer if options.file == "-" else Path(options.file).open("rb") as file:
            _refuse_to_overwrite(options, file.fileno)
            reading = read_file(file.read(LIMITS.bytes + 1), catalogue, choices)
    except OSError as error:
        raise CommandError(f"Cannot read {options.file}: {error.strerror}.") from None
    except SheetError as error:
        raise CommandError(str(error)) from None
    lines = finished(checking(reading.lines, catalogue))
    if options.json:
        found = list(map(exports.as_json, lines, reading.texts))
        print(json.dumps({"lines": found, "remarks": reading.remarks}, indent=1))
    else:
        for remark in reading.remarks:
            print(remark, file=sys.stderr)
        if reading.is_doubtful:
            print("To read it another way, see the options of raceway list --help.", file=sys.stderr)
        print(exports.as_text(lines, catalogue))
    if options.csv:
        _save(options.csv, exports.as_csv(lines, catalogue, decimal_comma=options.decimal_comma).encode())
    if options.xlsx:
        _save(options.xlsx, exports.as_xlsx(lines, catalogue))
    return int(not _is_sound(lines))


def _is_sound(lines: Sequence[Checked]) -> bool:
    """Other goods are no fault. But in a list of nothing but codes, such as 6204-2RS, each must be valid."""
    goods = [each.line.code for each in lines if each.is_goods]
    is_of_codes = bool(goods) and not any(map(_WORD.search, goods))
    return {each.status for each in lines} - {OTHER} == {"pass"} and not is_of_codes


def _refuse_to_overwrite(options: argparse.Namespace, descriptor: Callable[[], int]) -> None:
    """Under any of its names, and also where the shell has opened it as standard input."""
    if options.csv and options.xlsx and options.csv.resolve() == options.xlsx.resolve():
        raise CommandError("--csv and --xlsx need a file each.")
    for out in filter(None, (options.csv, options.xlsx)):
        with suppress(OSError):
            if out.is_file() and os.path.samestat(out.stat(), os.fstat(descriptor())):
                raise CommandError(f"{out} is the file that is being read. Save the checked list under another name.")


def _save(out: Path, data: bytes) -> None:
    try:
        out.write_bytes(data)
    except OSError as error:
        raise CommandError(f"Cannot write {out}: {error.strerror}.") from None
