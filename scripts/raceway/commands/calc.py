"""``raceway calc``."""

import argparse
import json
import sys
from collections.abc import Iterable
from pathlib import Path
from typing import Any

from calc_core.calculation.calculator import Calculator
from calc_core.calculation.json_text import MAX_BYTES, read_json
from calc_core.calculation.paths import nest
from calc_core.calculation.result import InputError, Result
from calc_core.calculators import CALCULATORS
from calc_core.engine import evaluate
from calc_core.render.text import as_text, inputs_help
from raceway.commands import Commands, edition
from raceway.errors import CommandError

MAX_REQUESTS = 10_000
_EXIT = {"pass": 0, "fail": 1, "incomplete": 1, "invalid": 2}


def add_to(commands: Commands) -> None:
    calc = commands.add_parser(
        "calc",
        help="run a calculator and print its working",
        epilog='Example: raceway calc roller roller="RKU 65" radial_load="3 kN"',
    )
    calc.add_argument("calculator", nargs="?", help=f"{', '.join(CALCULATORS)}; alone, it lists its inputs")
    calc.add_argument("inputs", nargs="*", metavar="NAME=VALUE", help="such as speed=2 or forces[0].fz=400")
    calc.add_argument("--input", metavar="FILE", help="a JSON request or a list of them; - is standard input")
    calc.add_argument("--json", action="store_true", help="print the reply as JSON")
    edition.add_option(calc)
    calc.set_defaults(run=_calc)


def _calc(options: argparse.Namespace) -> int:
    if (options.input is None) == (options.calculator is None):
        raise CommandError(f"Name a calculator ({', '.join(CALCULATORS)}) or give --input FILE, but not both.")
    if options.calculator in CALCULATORS and not options.inputs and not options.json:
        print(inputs_help(CALCULATORS[options.calculator]))
        return 0
    try:
        given = _typed_request(options) if options.input is None else _read(options.input)
    except InputError as error:
        if options.json:
            print(json.dumps(Result(errors=[error]).to_json(), indent=1))
        raise CommandError(error.message) from None

    requests = given if isinstance(given, list) else [given]
    catalogue = edition.catalogue_for(options)
    answers = (evaluate(request, catalogue) for request in requests)  # An axis's is a megabyte, so none is kept.
    if not options.json:
        return _print_texts(answers)
    replies = (json.dumps(result.to_json(), indent=1, allow_nan=False) for _, result in answers)
    if isinstance(given, list):
        _print_array(replies)
    else:
        print(next(replies))
    return 0


def _print_texts(answers: Iterable[tuple[Calculator | None, Result]]) -> int:
    worst, rule = 0, ""
    for calculator, result in answers:
        print(rule + as_text(calculator, result), end="")
        worst, rule = max(worst, _EXIT[result.status]), f"\n\n{'=' * 72}\n\n"
    print()
    return worst


def _print_array(items: Iterable[str]) -> None:
    """JSON texts, as ``json.dumps`` with an indent of 1 would write the list of them."""
    before = "["
    for item in items:
        print(before + f"\n{item}".replace("\n", "\n "), end="")
        before = ","
    print("[]" if before == "[" else "\n]")


def _typed_request(options: argparse.Namespace) -> dict[str, Any]:
    pairs: list[tuple[str, object]] = []
    for word in options.inputs:
        name, equals, text = word.partition("=")
        if not equals:
            raise InputError("inputs", f'“{word}” is not NAME=VALUE. Quote a value with spaces: roller="RKU 65".')
        is_json = text.startswith(("[", "{"))
        pairs.append((name, read_json(text.encode(errors="replace"), name) if is_json else text))
    return {"calculator": options.calculator, "inputs": nest(pairs)}


def _read(name: str) -> Any:
    try:
        with sys.stdin.buffer if name == "-" else Path(name).open("rb") as file:
            given = read_json(file.read(MAX_BYTES + 1), "request")
    except OSError as error:
        raise InputError("request", f"Cannot read {name}: {error.strerror}.") from None
    if isinstance(given, list) and len(given) > MAX_REQUESTS:
        raise InputError("request", f"A file can hold at most {MAX_REQUESTS} requests.")
    return given
