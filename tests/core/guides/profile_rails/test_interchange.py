"""Which of another maker's blocks can take a block's place."""

import pytest

from calc_core.guides.profile_rails.publishing import interchange
from calc_core.guides.profile_rails.publishing.interchange import INTERCHANGE, interchangeable
from calc_core.loading import shipped_catalogue

PARTS = shipped_catalogue().by_designation


@pytest.mark.parametrize(
    ("block", "others"),
    [
        ("HGH20CA", {"SHS20V", "HSR20R"}),
        ("HGL25HA", {"SHS25LV"}),
        ("HSR25R", {"HGH25CA"}),
        ("SSR20XV", {"EGH20SA"}),
        ("SSR15XW", {"EGH15CA", "HGL15CA"}),
        ("SHS15C", {"HGW15CA", "HGW15CB", "HGW15CC"}),
        ("MGN12H", set()),
        ("HSR85A", set()),
    ],
)
def test_the_same_height_width_and_holes_from_the_other_maker(block, others):
    assert {part.designation for part in interchangeable(PARTS[block])} == others


def test_it_goes_both_ways():
    pairs = {(part, other) for part in shipped_catalogue().parts("block") for other in interchangeable(part)}
    assert len(pairs) > 300
    assert pairs == {(other, part) for part, other in pairs}


def test_the_ratings_stand_side_by_side_with_what_differs():
    shown = INTERCHANGE.of(PARTS["EGH20CA"])
    lines = {line.label: line.cells for line in shown.lines}
    assert [part.designation for part in shown.parts] == ["EGH20CA", "SSR20XW"]
    assert lines["Ratings from"] == ["HIWIN G99TE20-1808", "THK General Catalog 511RU"]
    assert (lines["Dynamic load"], lines["Length"]) == ([10_310, 19_600], [69.1, 66.5])
    assert lines["Share of the ratings when lifted"] == [1, 0.5]
    assert not {"Thread", "Rail width", "Rail height"} & lines.keys()
    assert "never goes on another series" in shown.words


def test_those_for_which_there_is_no_column_are_named(monkeypatch):
    monkeypatch.setattr(interchange, "_MOST", 1)
    shown = INTERCHANGE.of(PARTS["SHS15C"])
    assert [part.designation for part in shown.parts] == ["SHS15C", "HGW15CA"]
    assert "The same holds for HGW15CB and HGW15CC" in shown.words
