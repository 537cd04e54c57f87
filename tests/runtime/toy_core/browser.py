"""The worker's contract, with operations that exercise the runtime rather than calculate."""

import json
import sys
from dataclasses import asdict, dataclass
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    import sqlite3

catalogue = {}


@dataclass(frozen=True)
class Facts:
    platform: str
    catalogue: dict
    connection: "sqlite3.Connection | None" = None


def start(text):
    catalogue.update(json.loads(text))


def lazy_imports():
    from datetime import datetime
    from fractions import Fraction

    return {
        "fraction": str(Fraction(3, 4) + 1),
        "codec": "€".encode("cp1252").hex(),
        "year": datetime.strptime("2024 +0000", "%Y %z").year,
        "remainder": 10**20_000 // 10**9_000 % 7,
    }


def handle(text):
    message = json.loads(text)
    match message["op"]:
        case "echo":
            return text
        case "facts":
            return json.dumps(asdict(Facts(sys.platform, catalogue)))
        case "lazy":
            return json.dumps(lazy_imports())
        case "divide":
            return json.dumps(1 / message["by"])
        case "misspell":
            return catalogue.itmes()
        case "not-json":
            return "Infinity"
        case "exit":
            import os

            os._exit(1)
        case "hang":
            while True:
                pass
    raise ValueError(message["op"])
