"""What a family of ball bushings must hold."""

from collections.abc import Iterator

from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Relation, Rules, always, at_most, below

SIZES = ("bore", "outside_diameter", "length")
LEAST_ROWS = 3


def _holds_a_shaft(rows: float) -> str:
    return "" if rows >= LEAST_ROWS and rows == int(rows) else f"{rows:g} must be a whole number, {LEAST_ROWS} or more"


def _two_rows(factor: float) -> str:
    return "" if 1 <= factor <= 2 else f"{factor:g} must lie between 1 and 2: two rows share the load of one"


def _one_unit(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    """The relations compare figures as the file gives them."""
    published = {key for _, key, value in family.values() if value is not None}
    units = {heading["key"]: heading["unit"] for heading in family.headings if heading["key"] in published & {*SIZES}}
    if len(set(units.values())) > 1:
        yield family.problem("bore, outside_diameter and length must have one unit", column=next(iter(units)))


BUSHING_RULES = Rules(
    keys={
        "bore": Key(("mm", "in"), needed=always),
        "outside_diameter": Key(("mm", "in")),
        "length": Key(("mm", "in")),
        "ball_rows": Key(),
        "form": Key(words=("closed", "open"), needed=always, essential=True, fact=True),
        "dynamic_load": Key(("N",), needed=always),
        "rating_travel": Key(("km",), needed=always, essential=True),
        "maximum_load": Key(("N",)),
        "shared_load_factor": Key(),
        "static_load": Key(("N",)),
        "misalignment_limit": Key(("deg",), needed=always),
        "max_temperature": Key(("°C",), needed=always, signed=True),
    },
    relations=(
        below("bore", "outside_diameter"),
        at_most("dynamic_load", "maximum_load"),
        Relation(("ball_rows",), _holds_a_shaft),
        Relation(("shared_load_factor",), _two_rows),
    ),
    rules=(_one_unit,),
)
