"""Which slides get a trial: one for each of the long tables, and all of the rest."""

from collections.abc import Iterator, Sequence

from calc_core.guides.bushings import room
from calc_core.guides.bushings.selection.candidates import Series, Slide, every_series
from calc_core.guides.bushings.selection.screening import Promise, Screen
from calc_core.trials.duty import Duty

_BEST = Promise(carries=True, passes=True, has_supports=True)


def offered(duty: Duty) -> list[Slide]:
    slides: list[Slide] = []
    screen, order = Screen(duty), duty.inputs.word("rank_by")
    for series in _arrangements(duty):
        if not series.is_short_listed:
            slides += series.slides
            continue
        slides.append(best := _best(series.slides, screen, order))
        if order == "price":
            priced = (each for each in series.slides if each.main.part.designation in duty.catalogue.offers_by_part)
            slides += (each for each in priced if each is not best and screen.promise(each).carries)
    return slides


def _arrangements(duty: Duty) -> Iterator[Series]:
    """Only a long bushing stands alone on its shaft, unless the user asks for one on each."""
    dirty, in_pairs = duty.inputs.flag("dirty"), duty.allows(2, 2)
    if in_pairs:
        yield from every_series(duty.catalogue, 2, dirty=dirty)
    if duty.allows(2, 1):
        alone = every_series(duty.catalogue, 1, dirty=dirty)
        yield from (series for series in alone if not in_pairs or room.is_long(series.slides[0].main.part))


def _best(slides: Sequence[Slide], screen: Screen, order: str) -> Slide:
    """The size that would rank first. If none carries the load, the largest that has room."""
    by_mass = order not in ("size", "margin")
    best, most = None, Promise()
    for slide in reversed(slides) if order == "margin" else slides:
        promise = screen.promise(slide)
        if promise == _BEST or (promise.passes and not by_mass):
            return slide
        if promise > most:
            best, most = slide, promise
    return best or next(filter(screen.has_room, reversed(slides)), slides[0])
