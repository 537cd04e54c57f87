"""A suggestion for a line of a list opens its datasheet's builder, filled in."""

import pytest

from calc_core.loading import shipped_catalogue
from calc_core.parts_list.items import look_up


@pytest.mark.parametrize(
    ("text", "fields"),
    [
        ("MGN12H Z1", {"part": "MGN12H", "options.preload": "Z1", "options.length": "", "options.blocks": ""}),
        ("HGR20-900", {"part": "HGR20R", "options.length": "900"}),
        ("SFU1605 L750", {"part": "SFNU01605-4", "options.length": "750"}),
        ("2GT belt, 6 mm wide, 3 m", {"part": "GT3 2 mm 6", "options.length": "3000 mm"}),
    ],
)
def test_the_builder_holds_what_the_line_states(visitor, text, fields):
    suggestion = look_up(text, shipped_catalogue()).suggestions[0]
    builder = visitor.open(suggestion.address).form("order-code").wait()
    assert {name: builder.text(name) for name in fields} == fields
    if suggestion.code:
        assert builder.outputs["code"] == suggestion.code
