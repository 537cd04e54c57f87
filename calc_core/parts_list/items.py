"""What the text of a line stands for."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from typing import NamedTuple, cast

from calc_core.calculation.order_code import ORDER_CODE
from calc_core.catalogue.codes.rules import code_rules
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.offers import Offer, offer_for
from calc_core.catalogue.parts import Catalogue, Json, Part
from calc_core.engine import evaluate
from calc_core.quantities.records import record

OTHER = "other"


class Suggestion(NamedTuple):
    """A part that the words may mean."""

    label: str
    address: str  # Of its builder, filled in, from the top of the site.
    code: str = ""  # If nothing more is to be chosen.


@record
class Item:
    """What a code stands for. ``code`` is as the maker writes it, or as typed if it cannot be ordered.

    The ``status`` of a code is ``pass``, ``incomplete`` or ``invalid``. Words have ``choose`` or ``other``.
    """

    status: str
    code: str
    description: str = ""
    segments: Sequence[Json] = ()
    remarks: Sequence[str] = ()
    nearest: Sequence[str] = ()
    part: Part | None = None
    mass: float | None = None
    mass_supplier: str = ""  # Where the mass is an edition's figure.
    offer: Offer | None = None
    kind: str = OTHER
    length: float | None = None  # In mm, of what is cut to length.
    maker: str = ""
    understood: str = ""  # Of words that are no whole code: “Profile rail, size 12, 400 mm long”.
    to_choose: Sequence[str] = ()  # What an order still needs: “preload”, “accuracy class”.
    suggestions: Sequence[Suggestion] = ()
    is_goods: bool = False  # It is known as something else that is bought, such as a washer.
    is_unknown_code: bool = False  # It has the shape of a code, and nothing in it is known.

    @property
    def meaning(self) -> str:
        return " · ".join(f"{segment['text']}: {segment['meaning']}" for segment in self.segments)


@lru_cache(maxsize=10_000)
def look_up(text: str, catalogue: Catalogue) -> Item:
    result = evaluate({"calculator": ORDER_CODE.name, "inputs": {"code": text}}, catalogue)[1]
    outputs = result.outputs
    if result.errors:
        faults = [error.message for error in result.errors]
        nearest = outputs.get("nearest", ())
        return Item("invalid", text, remarks=faults, nearest=nearest)
    part = catalogue.by_designation.get(outputs.get("part", ""))
    masses = [part.figures.get(key) for key in ("mass", "mass_per_metre")] if part else []
    doubts = (check.message for check in result.checks if check.status != "pass")
    return Item(
        result.status,
        outputs["code"],
        outputs["description"],
        outputs["segments"],
        (*doubts, *result.warnings),
        part=part,
        mass=_mass(part, outputs["segments"]) if part else None,
        mass_supplier=next((figure.source for figure in masses if figure and figure.supplied), ""),
        offer=offer_for(catalogue, outputs["code"]),
    )


def _mass(part: Part, segments: Iterable[Json]) -> float | None:
    values = {segment["name"]: segment["text"] for segment in segments}
    if weigh := getattr(code_rules(part), "mass", None):
        return cast("float | None", weigh(part, values))
    variant, length = Variant(part, values), values.get("length", "")
    per_metre = variant.number("mass_per_metre")
    return per_metre * int(length) / 1000 if per_metre and length.isdecimal() else variant.number("mass")
