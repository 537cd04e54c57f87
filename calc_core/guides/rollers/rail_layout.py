"""A rail of any length: its holes, and the pieces that it is made of."""

import math
from collections.abc import Sequence
from functools import lru_cache

from calc_core.calculation.result import Work, quietly
from calc_core.catalogue.codes.variants import Variant
from calc_core.catalogue.parts import Part
from calc_core.guides.rollers import rail_formulas
from calc_core.quantities.records import record

_TOLERANCE_KEY = "length_tolerance_"  # Followed by the length from which it holds.


@record
class Piece:
    start: int
    length: int
    holes: int
    ground: tuple[bool, bool]  # At the first hole, and at the last.


class RailPattern:
    """The figures of one rail that decide its layout."""

    LONGEST = 100_000  # mm, of a whole run

    def __init__(self, part: Part) -> None:
        figures = {key: figure.value for key, figure in part.figures.items() if isinstance(figure.value, float)}
        self.pitch, self.end, self.longest = figures["hole_pitch"], figures["end_distance"], figures["max_length"]
        # Where the counterbore is not published, the maker's own end distance is the only one known to be safe.
        self.counterbore = figures.get("counterbore_diameter")
        self.hole_tolerance = figures.get("hole_position_tolerance", 0)
        self.mass_per_metre = figures.get("mass_per_metre")
        steps = ((key.removeprefix(_TOLERANCE_KEY), value) for key, value in figures.items())
        self._tolerances = sorted((int(start), value) for start, value in steps if start.isdecimal())

    @staticmethod
    @lru_cache(maxsize=256)
    def of(part: Part) -> "RailPattern":
        return RailPattern(part)

    def tolerance(self, length: float) -> float | None:
        return next((value for start, value in reversed(self._tolerances) if length >= start), None)

    def holes(self, length: float, work: Work = quietly) -> int:
        """The first is at the standard end distance, and no counterbore breaks the far end."""
        least = self.end
        if self.counterbore:
            slack = {"t_L": self.tolerance(length) or 0, "t_h": self.hole_tolerance}
            least = work(rail_formulas.least_end_distance, G=self.counterbore, **slack)
        return max(0, int(work(rail_formulas.hole_count, L=length, l_1=self.end, e_min=least, l=self.pitch)))

    def last_end(self, piece: Piece, work: Work = quietly) -> float:
        return work(rail_formulas.last_end_distance, L=piece.length, l_1=self.end, z=piece.holes, l=self.pitch)

    def standard(self, length: float, *, longer: bool, work: Work = quietly) -> float | None:
        """The nearest standard length on one side, which may be this one. It has at least two holes."""
        pitches = round((length - 2 * self.end) / self.pitch, 9)
        count = max(1, math.ceil(pitches)) if longer else math.floor(pitches)
        formula = rail_formulas.standard_length.named(f"Next {'longer' if longer else 'shorter'} standard length")
        return work(formula, n=count, l=self.pitch, l_1=self.end) if count >= 1 else None

    def cut(self, length: int) -> list[Piece]:
        """As few pieces as will do, about equal.

        All but the last are a whole number of pitches long. Each can then have the standard holes, with the first at
        the standard end distance, and the pitch still runs on across every joint.
        """
        most = math.floor(self.longest / self.pitch)
        count = 1 + max(0, math.ceil((length - self.longest) / (most * self.pitch)))
        pieces, start = [], 0
        for left in range(count, 0, -1):
            rest = length - start
            if left == 1:
                size = rest
            else:
                needed = math.ceil((rest - self.longest) / self.pitch) - (left - 2) * most
                size = round(min(most, max(needed, round(rest / left / self.pitch))) * self.pitch)
            pieces.append(Piece(start, size, self.holes(size), (start > 0, left > 1)))
            start += size
        return pieces


@record
class RailRun:
    """A rail as it is ordered, to be drawn."""

    rail: Variant
    pieces: Sequence[tuple[int, int, int]]  # Start, length and number of holes.
    codes: Sequence[str]  # One for each piece.
    end: float
    pitch: float

    @property
    def length(self) -> int:
        return sum(length for _, length, _ in self.pieces)

    @property
    def holes(self) -> list[float]:
        """The distance of each from the first end of the run."""
        return [start + self.end + i * self.pitch for start, _, count in self.pieces for i in range(count)]
