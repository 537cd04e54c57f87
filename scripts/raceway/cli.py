"""The ``raceway`` command."""

import argparse
import io
import sys
from collections.abc import Sequence
from importlib.metadata import version

from raceway.commands import calc, check, edition, importing, parts_list, site
from raceway.errors import CommandError

USAGE_ERROR = 2


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):  # A Windows code page has no − or α.
            stream.reconfigure(encoding="utf-8", errors="replace")
    parser = argparse.ArgumentParser(prog="raceway", description="A linear-motion catalogue that calculates.")
    parser.add_argument("--version", action="version", version=f"raceway {version('raceway')}")
    commands = parser.add_subparsers(title="commands", metavar="COMMAND", required=True)
    for module in (site, edition, importing, check, calc, parts_list):
        module.add_to(commands)
    # Inputs may follow an option, as in "calc roller --json roller=…", which argparse alone would refuse.
    options, extra = parser.parse_known_args(arguments)
    if extra and not (hasattr(options, "inputs") and all("=" in word and word[0] != "-" for word in extra)):
        parser.error(f"unrecognised arguments: {' '.join(extra)}")
    if extra:
        options.inputs = [*options.inputs, *extra]
    try:
        return int(options.run(options))
    except (CommandError, OSError) as error:
        print(f"raceway: {error}", file=sys.stderr)
        return USAGE_ERROR
    except KeyboardInterrupt:
        return 130
