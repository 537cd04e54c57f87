"""``raceway edition``, and the option by which the other commands take one."""

import argparse
from pathlib import Path

from calc_core.catalogue.parts import Catalogue
from calc_core.loading import shipped_catalogue
from raceway.commands import Commands


def add_to(commands: Commands) -> None:
    parser = commands.add_parser("edition", help="start a folder for your own name, logo, prices and tables")
    parser.add_argument("folder", type=Path, metavar="DIR")
    parser.add_argument("--name", help="your company's or catalogue's name; default: the folder's")
    parser.set_defaults(run=_start)


def add_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--edition", type=Path, metavar="DIR", help="a folder that raceway edition started")


def catalogue_for(options: argparse.Namespace) -> Catalogue:
    if options.edition is None:
        return shipped_catalogue()
    from raceway.edition import open_edition

    return open_edition(options.edition).catalogue


def _start(options: argparse.Namespace) -> int:
    from raceway.edition.start import start_edition

    file = start_edition(options.folder, options.name or options.folder.resolve().name)
    folder = f'"{options.folder}"' if " " in str(options.folder) else options.folder
    print(
        f"Open {file} in a text editor, and fill it in. Then:\n\n"
        f"  raceway serve --edition {folder}\n      shows it in your browser\n"
        f"  raceway import --edition {folder} --template prices prices.xlsx\n      writes a price list to fill in\n"
        f"  raceway bundle --edition {folder} --out catalogue.zip\n      makes the zip for a USB stick"
    )
    return 0
