"""Which function draws each kind of picture."""

from collections.abc import Callable
from typing import Any

from calc_core.pictures import CarriagePicture, Chart, RailPicture, ShaftPicture
from calc_core.render import carriage_sketch, rail_sketch, shaft_sketch
from calc_core.render.chart import chart
from calc_core.render.markup import Markup, join
from calc_core.result import Result

_SKETCHES: dict[type, Callable[[Any], Markup]] = {
    CarriagePicture: carriage_sketch.sketch,
    ShaftPicture: shaft_sketch.sketch,
    RailPicture: rail_sketch.sketch,
}


def sketches(result: Result) -> Markup:
    return join(_SKETCHES[type(each)](each) for each in result.pictures if type(each) in _SKETCHES)


def charts(result: Result) -> Markup:
    pictures = (*result.pictures, *(make() for make in result.charts))
    return join(chart(each) for each in pictures if isinstance(each, Chart))
