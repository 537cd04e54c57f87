"""What families of lubricators and guide pins must hold."""

from collections.abc import Iterator

from calc_core.publishing.files import CatalogueFiles, FamilyFile
from calc_core.publishing.problem import Problem
from calc_core.publishing.rules import Key, Rules, below


def _fits_something(family: FamilyFile, _catalogue: CatalogueFiles) -> Iterator[Problem]:
    for part in family.data["parts"]:
        if "fits" not in part:
            yield family.problem(f"a {family.data['kind']} must list what it fits", part["designation"], "fits")


def _fills_slot(family: FamilyFile, catalogue: CatalogueFiles) -> Iterator[Problem]:
    for part in family.data["parts"]:
        for rail in part.get("fits", ()):
            pin, slot = catalogue.number(part["designation"], "D"), catalogue.number(rail, "b")
            if pin and slot and pin != slot:
                yield family.problem(
                    f"{pin:g} must equal slot b of {rail}, which is {slot:g}", part["designation"], "D"
                )


LUBRICATOR_RULES = Rules(
    fits="roller",
    keys={"mass": Key(("kg", "g"))},
    rules=(_fits_something,),
)

PIN_RULES = Rules(
    fits="rail",
    keys={"mass": Key(("kg", "g"))},
    relations=(below("P", "L", "pin"),),
    rules=(_fits_something, _fills_slot),
)
