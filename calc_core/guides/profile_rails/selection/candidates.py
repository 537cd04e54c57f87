"""The guides to try: a short list for each series and arrangement, and any other that the user names."""

import re
from collections.abc import Mapping
from functools import lru_cache
from itertools import product

from calc_core.catalogue.codes.variants import identify, standard
from calc_core.guides.profile_rails.layout import Layout
from calc_core.guides.profile_rails.selection.rungs import Rung, Surroundings, ladders, rung_of
from calc_core.guides.profile_rails.selection.screening import Screen
from calc_core.guides.protocol import GuideCandidate
from calc_core.quantities.records import entity
from calc_core.quantities.typed_numbers import UnreadableError
from calc_core.trials.duty import Duty

SYSTEM = "profile"
_ARRANGEMENTS = tuple(product((2, 1), (2, 1)))
_NAME = re.compile(r"(.+?)(?:,\s*([124])\s*blocks?\s+on\s+([12])\s*rails?)?\s*", re.IGNORECASE | re.DOTALL)


@entity
class Blocks(GuideCandidate):
    rung: Rung

    @property
    def sizes(self) -> Mapping[str, float]:
        return {label: size for label in ("Height", "Width") if (size := self.main.number(label.lower()))}


def candidates(duty: Duty) -> list[Blocks]:
    screen = Screen(duty)
    return [
        _candidate(rung, rails, per_rail)
        for ladder in ladders(duty.catalogue, Surroundings.of(duty))
        for rails, per_rail in _ARRANGEMENTS
        if duty.allows(rails, per_rail)
        for rung in screen.short_list(ladder, rails, per_rail)
    ]


def named(duty: Duty, name: str) -> Blocks | None:
    """A designation alone stands for four blocks, or for as many as the user allows."""
    if not (match := _NAME.fullmatch(name)):
        return None
    try:
        block = identify(duty.catalogue, match[1], "block")
    except UnreadableError:
        return None
    allowed = [each for each in _ARRANGEMENTS if duty.allows(*each)]
    if match[2]:
        allowed = [(rails, each) for rails, each in allowed if (rails * each, rails) == (int(match[2]), int(match[3]))]
    if not (allowed and block.part.family.shown) or block.values != standard(block.part).values:
        return None
    return _candidate(rung_of(block.part, Surroundings.of(duty)), *allowed[0])


@lru_cache(maxsize=1024)
def _candidate(rung: Rung, rails: int, per_rail: int) -> Blocks:
    layout = Layout(rails, per_rail)
    name = rung.block.designation + (f", {layout.words}" if layout.blocks < 4 else "")
    return Blocks(name, rung.block, SYSTEM, rung.width, rung, lines=rails, places=per_rail)
