"""``raceway import``."""

import argparse
from pathlib import Path

from calc_core.sheets.rows import tidy
from raceway.commands import Commands
from raceway.errors import CommandError
from raceway.kinds import TABLES

TEMPLATES = {"prices": "prices", "ratings": "ratings", **{f"{kind}s": kind for kind in TABLES}}


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("import", help="read your prices, ratings and families from CSV or xlsx")
    parser.add_argument("files", nargs="*", type=Path, metavar="FILE", help="its headings tell what it holds")
    parser.add_argument(
        "--edition", type=Path, required=True, metavar="DIR", help="a folder that raceway edition started"
    )
    instead = parser.add_mutually_exclusive_group()
    instead.add_argument(
        "--template", choices=TEMPLATES, metavar="KIND", help=f"write FILE for you to fill in: {', '.join(TEMPLATES)}"
    )
    instead.add_argument("--replace", action="store_true", help="drop earlier prices, ratings or sizes that FILE lacks")
    instead.add_argument("--remove", nargs="+", metavar="WHAT", help="delete prices, ratings, or a family by its name")
    parser.add_argument("--supplier", default="", metavar="NAME", help="who states the figures, where no column says")
    parser.add_argument(
        "--decimal", choices=("point", "comma"), help="the decimal mark, where the file does not show it"
    )
    parser.add_argument("--encoding", metavar="NAME", help="of a CSV file that is not Unicode, such as cp1250")
    parser.set_defaults(run=_run)


def _run(options: argparse.Namespace) -> int:
    from raceway.importing.run import import_files, remove
    from raceway.importing.writing import write_template

    if options.template:
        if len(options.files) != 1:
            raise CommandError(f"Name one file to write, such as {options.template}.xlsx.")
        write_template(options.edition, TEMPLATES[options.template], options.files[0], options.decimal)
        folder, file = (f'"{path}"' if " " in str(path) else path for path in (options.edition, options.files[0]))
        print(f"Fill in {file} and save it. Then:\n\n  raceway import --edition {folder} {file}")
    elif bool(options.remove) == bool(options.files):
        raise CommandError("Name the CSV or xlsx files to import, or else what to --remove. --template writes a file.")
    elif options.remove:
        print(remove(options.edition, options.remove))
    else:
        how = {name: getattr(options, name) for name in ("encoding", "decimal", "replace")}
        print(import_files(options.edition, options.files, supplier=tidy(options.supplier)[:300], **how))
    return 0
