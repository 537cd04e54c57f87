"""Rail lengths, and the lubricators and pins that go with them."""

from itertools import pairwise

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core.loading import shipped_catalogue
from support.replies import ask, order_code, refusal, warnings

RAILS = [part.designation for part in shipped_catalogue().parts("rail")]


def rail(name="GU 35 MT", **inputs):
    return ask("rail", rail=name, **inputs)


@given(st.sampled_from(RAILS), st.integers(300, 30000) | st.sampled_from([3000, 3001, 4020, 4021, 6000, 7980, 7981]))
def test_pieces_add_up_and_their_standard_holes_keep_the_pitch(name, length):
    figures = {key: figure.value for key, figure in shipped_catalogue().by_designation[name].figures.items()}
    pitch, longest = figures["hole_pitch"], figures["max_length"]
    outputs = rail(name, length=length)["outputs"]
    start, holes, ends = 0, [], []
    for code in outputs["codes"]:
        segments = {each["name"]: each["text"] for each in order_code(code)["outputs"]["segments"]}
        size = int(segments["length"])
        own = [figures["end_distance"] + i * pitch for i in range(rail(code)["outputs"]["holes"])]
        assert size <= longest
        assert size - own[-1] > figures["counterbore_diameter"] / 2
        holes += [start + at for at in own]
        start += size
        ends.append(segments.get("ends"))
    assert (start, len(holes), length - holes[-1]) == (length, outputs["holes"], outputs["last_end_distance"])
    assert {b - a for a, b in pairwise(holes)} == {pitch}
    assert ends == ([None] if len(ends) == 1 else ["2R", *["RR"] * (len(ends) - 2), "1R"])
    if len(ends) > 1:  # One piece fewer would not do.
        assert (len(ends) - 2) * (longest // pitch * pitch) + longest < length


def test_a_length_that_rounds_to_nothing_is_too_short():
    assert rail(length=2e-9)["errors"] == rail(length=1)["errors"]
    assert [error["field"] for error in rail(length=1)["errors"]] == ["length"]


def test_a_hole_that_would_break_the_end_is_left_out():
    reply = rail(length=935)  # The eleventh would be 5 mm from the end, in a counterbore of 11 mm.
    assert (reply["outputs"]["holes"], reply["outputs"]["last_end_distance"]) == (10, 95)
    assert "no screw" in warnings(reply)


def test_the_nearest_standard_lengths():
    outputs = rail(length=1000)["outputs"]
    assert (outputs["shorter_standard"], outputs["longer_standard"]) == (960, 1050)
    assert "longer_standard" not in rail(length=960)["outputs"]


@pytest.mark.parametrize(
    ("length", "tolerance"), [(149, None), (150, 0.5), (419, 0.5), (420, 0.8), (1050, 1.2), (2040, 2)]
)
def test_tolerance(length, tolerance):
    assert rail(length=length)["outputs"].get("length_tolerance") == tolerance


def test_length_from_the_stroke():
    assert rail(stroke=1000, carriage_length=400, overtravel=25)["outputs"]["length"] == 1450
    assert rail(stroke=1000, carriage_length=400, standard_length=True)["outputs"]["codes"] == ["GU 35 MT 1410 SB"]
    assert refusal(rail(stroke=1000), "carriage_length")
    assert refusal(rail(length=900, stroke=1000, carriage_length=400), "length")


def test_options_reach_every_piece():
    codes = rail("GP 6222 M 4300 SB RR", nickel_plated=True)["outputs"]["codes"]
    assert [code.split()[4:] for code in codes] == [["SB", "NW", "RR"]] * 2
    assert refusal(rail("GP 2626 M", length=1000, drilling="SB"), "drilling")
    assert rail("GU 35 MT 960 SB NX")["status"] == "incomplete"


def test_a_rail_needs_two_holes():
    assert rail(length=100)["status"] == "fail"
    assert refusal(rail(length=30), "length")


def test_lubricators_pins_and_the_interval():
    reply = ask("lubrication", roller="RKUR 75", rail="GU 35 MT", purpose="wipe", cycles_per_minute=5, hours_per_day=8)
    expected = {"lubricator": "LUBU 75", "lubricators": 4, "pin": "SAG 35", "pins": 4}
    assert reply["outputs"] == pytest.approx(expected | {"interval_without": 100000 / 2400, "interval": 1000000 / 2400})
    assert "rule of thumb" in warnings(reply)


def test_no_lubricator_is_offered_where_none_is_listed():
    reply = ask("lubrication", roller="GC 40", cycles_per_minute=5)
    assert (reply["status"], set(reply["outputs"])) == ("incomplete", {"interval_without"})
