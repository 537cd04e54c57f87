"""The rail that a block runs on, its longest piece, and its holes at any length."""

import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from calc_core.calculation.result import Work, quietly
from calc_core.catalogue.codes.grammar import Values, grammar_of
from calc_core.catalogue.fits import within_reach
from calc_core.catalogue.parts import Part
from calc_core.guides.profile_rails import rail_formulas

LONGEST = 100_000  # mm: Raceway's own bound on a whole run.
MINIATURE = 20  # mm of height, below which Raceway calls a guide a miniature.
NEVER_ANOTHER = "A block never goes on another series’ rail."


@lru_cache(maxsize=1024)
def rails_for(block: Part) -> tuple[Part, ...]:
    """The standard one first. An edition that hides them does not change what a block's code means."""
    parts = within_reach(block.family)
    return tuple(parts[name] for name in block.data.get("fits", ()))


def rail_of(part: Part, values: Values) -> Part | None:
    """That of a block's code, or the rail itself."""
    if part.family.kind != "block":
        return part
    fixing = values.get("rail_fixing")
    return next((rail for rail in rails_for(part) if fixing in (None, rail.code.get("rail_fixing"))), None)


def marked(part: Part, values: Values, mark: str) -> dict[str, Mapping[str, object]]:
    """The choices of a code that have this mark, by the names of their segments."""
    segments = grammar_of(part).segments
    chosen = {name: segments[name].choices.get(text, {}) for name, text in values.items()}
    return {name: choice for name, choice in chosen.items() if choice.get(mark)}


def has_stainless_rail(part: Part, values: Values) -> bool:
    name = "rail_material" if "rail_material" in grammar_of(part).segments else "material"
    return name in marked(part, values, "rust_resistant")


def longest_piece(rail: Part, *, stainless: bool) -> float:
    """Where none is published for stainless steel, that of carbon steel is the most that it can be."""
    return (stainless and rail.number("max_length_stainless")) or rail.number("max_length") or math.inf


class Holes(NamedTuple):
    number: int  # In one row.
    first_end: float
    last_end: float


class Pattern(NamedTuple):
    pitch: float
    end: float  # The standard end distance.
    least_end: float

    @classmethod
    def of(cls, rail: Part, work: Work = quietly) -> "Pattern":
        pitch, end, least = (rail.number(key) for key in ("hole_pitch", "end_distance", "min_end_distance"))
        assert pitch
        assert end
        if least is None:
            opening = rail.number("counterbore_diameter")
            least = min(end, work(rail_formulas.least_end, D=opening, w=rail_formulas.WALL)) if opening else end
        return cls(pitch, end, least)

    def holes(self, length: float, first_end: float | None = None, work: Work = quietly) -> Holes:
        """With equal ends, unless the first is given."""
        if first_end is None and self.standard(length, longer=True) == length:
            first_end = self.end
        reach = {"L": length, "E_1": first_end or self.least_end, "E_min": self.least_end}
        count = max(0, int(work(rail_formulas.hole_count, **reach, P=self.pitch)))
        if first_end is None:
            both = work(rail_formulas.equal_ends, L=length, n=count, P=self.pitch)
            return Holes(count, both, both)
        return Holes(count, first_end, work(rail_formulas.last_end, L=length, E_1=first_end, n=count, P=self.pitch))

    def standard(self, length: float, *, longer: bool, work: Work = quietly) -> float | None:
        """The nearest standard length on one side, which may be this one. It has at least two holes."""
        pitches = round((length - 2 * self.end) / self.pitch, 9)
        holes = 1 + (max(1, math.ceil(pitches)) if longer else math.floor(pitches))
        formula = rail_formulas.standard_length.named(f"Next {'longer' if longer else 'shorter'} standard length")
        return work(formula, n=holes, P=self.pitch, E=self.end) if holes > 1 else None


def to_order(rail: Part, least: float, *, stainless: bool) -> int:
    """The next standard length, unless only that would need a joint."""
    least = max(least, rail.number("min_length") or 0)
    length = Pattern.of(rail).standard(least, longer=True) or least
    return math.ceil(least if least <= longest_piece(rail, stainless=stainless) < length else length)
