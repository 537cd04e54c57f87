"""``raceway import``."""

import argparse
import gc
import sys
from pathlib import Path

from calc_core.sheets.rows import tidy
from raceway.commands import Commands
from raceway.errors import CommandError
from raceway.kinds import TABLES

TEMPLATES = {"prices": "prices", "ratings": "ratings", **{f"{kind}s": kind for kind in TABLES}}
_ROLES = ("code", "stock", "price", "per", "unit", "lead-time", "currency")


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("import", help="read your prices, ratings and families from CSV, xlsx or ods")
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
    parser.add_argument(
        "--sheet", action="append", default=[], metavar="NAME", help="read only this sheet; it can be given again"
    )
    parser.add_argument(
        "--column",
        action="append",
        default=[],
        type=_column,
        metavar="WHAT=HEADING",
        help=f"name a price list's column, by heading or letter, for one of: {', '.join(_ROLES)}",
    )
    parser.add_argument(
        "--skip-unknown", action="store_true", help="take a price list's sound rows, and write the others to a file"
    )
    parser.add_argument("--skipped", type=Path, metavar="OUT", help="that file, CSV or xlsx; default: FILE-skipped.csv")
    parser.set_defaults(run=_run)


def _column(text: str) -> tuple[str, str]:
    role, sign, heading = text.partition("=")
    if not sign or (role := role.strip().lower().replace("_", "-")) not in _ROLES:
        raise argparse.ArgumentTypeError(f"write it like price=VK or code=B, for one of: {', '.join(_ROLES)}")
    if role == "code" and not heading.strip():
        raise argparse.ArgumentTypeError("a price list needs its codes; name their column, as in code=B")
    return role.replace("-", "_"), tidy(heading)


def _run(options: argparse.Namespace) -> int:
    from raceway.importing.run import remove

    if options.template:
        from raceway.importing.writing import write_template

        if len(options.files) != 1:
            raise CommandError(f"Name one file to write, such as {options.template}.xlsx.")
        write_template(options.edition, TEMPLATES[options.template], options.files[0], options.decimal)
        folder, file = (f'"{path}"' if " " in str(path) else path for path in (options.edition, options.files[0]))
        print(f"Fill in {file} and save it. Then:\n\n  raceway import --edition {folder} {file}")
    elif bool(options.remove) == bool(options.files):
        raise CommandError(
            "Name the CSV, xlsx or ods files to import, or else what to --remove. --template writes a file."
        )
    elif options.remove:
        print(remove(options.edition, options.remove))
    else:
        print(_import(options))
    return 0


def _import(options: argparse.Namespace) -> str:
    from raceway.importing.progress import Progress
    from raceway.importing.run import import_files

    if options.skipped and not options.skip_unknown:
        raise CommandError("--skipped names the file for --skip-unknown. Give both.")
    how = {name: getattr(options, name) for name in ("encoding", "decimal", "replace", "skip_unknown", "skipped")}
    how |= {"supplier": tidy(options.supplier)[:300], "sheets": options.sheet, "columns": dict(options.column)}
    progress, thresholds = Progress(sys.stderr), gc.get_threshold()
    gc.set_threshold(200_000)  # Millions of cells are made and kept, and collecting would only look at them again.
    try:
        return str(import_files(options.edition, options.files, progress=progress, **how))
    except MemoryError:
        pass  # Leaving this block frees what the import held.
    finally:
        progress.clear()
        gc.set_threshold(*thresholds)
    raise CommandError("Nothing is changed: there is too little memory for this import. Split it into several.")
