from dataclasses import KW_ONLY, field, replace

import pytest

from calc_core.quantities.records import entity, record


@record
class Point:
    x: float
    y: float = 0


@record
class Labelled(Point):
    _: KW_ONLY
    label: str = ""


@entity
class Basket:
    items: list = field(default_factory=list)


def test_records_with_the_same_fields_are_one_key():
    assert {Point(1, 2): "found"}[Point(y=2, x=1)] == "found"


@pytest.mark.parametrize("other", [Point(1, 3), Point(0, 2), Labelled(1, 2), (1, 2)])
def test_another_field_or_another_class_makes_a_difference(other):
    assert Point(1, 2) != other


def test_a_subclass_compares_its_own_fields_too():
    assert Labelled(1, label="a") == Labelled(1, label="a") != Labelled(1, label="b")


def test_an_entity_equals_only_itself_and_hashes_whatever_it_holds():
    basket = Basket()
    assert len({basket, basket, Basket()}) == 2


def test_a_changed_copy_leaves_the_original_and_shows_its_fields():
    point = Labelled(1, label="a")
    assert repr(replace(point, y=5)) == "Labelled(x=1, y=5, label='a')"
    assert point.y == 0
