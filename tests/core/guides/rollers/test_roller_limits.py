"""Each limit of a roller, from both sides. Ratings are those that the Heavy-Line data sheet prints."""

import math

import pytest

from support.replies import carriage, checks, refusal, roller, stated, warnings


def light(designation, **inputs):
    """The same service for one roller and for a carriage, under a load that decides nothing."""
    return [roller(designation, radial_load=100, **inputs), carriage(designation, forces=[{"fy": 100}], **inputs)]


@pytest.mark.parametrize(
    ("inputs", "status"),
    [
        ({"radial_load": 16999}, "pass"),
        ({"radial_load": 17000}, "fail"),  # The maker asks for more than 1.
        ({"radial_load": 0, "axial_load": 6899}, "pass"),
        ({"radial_load": 0, "axial_load": 6900}, "fail"),
        ({"radial_load": 11949, "axial_load": 3450}, "pass"),  # Half of each limit: 3450 · tan 45° + 8500 = 11950.
        ({"radial_load": 11951, "axial_load": 3450}, "fail"),
        ({"radial_load": 8500, "required_safety": 2}, "pass"),
        ({"radial_load": 8501, "required_safety": 2}, "fail"),
        ({"radial_load": 16999, "overload_factor": 4}, "pass"),  # As in the source, fw is not in this check.
    ],
)
def test_limit_load(inputs, status):
    assert roller("RKU 65", **inputs)["status"] == status


def test_a_radial_load_below_what_the_groove_causes_is_raised():
    reply = roller("RKY 52", radial_load=10, axial_load=1000)
    assert reply["outputs"]["radial_load"] == pytest.approx(839.0996)
    assert reply["outputs"]["equivalent_load"] == pytest.approx(839.0996 + 3700)
    assert "raised" in warnings(reply)


@pytest.mark.parametrize(
    ("speed", "status"), [(4, "pass"), ("240 m/min", "pass"), (4.01, "incomplete"), (10, "incomplete"), (10.01, "fail")]
)
def test_speed(speed, status):
    assert [reply["status"] for reply in light("RKU 65", speed=speed)] == [status, status]


@pytest.mark.parametrize(("speed", "status"), [(6, "pass"), (6.01, "fail")])
def test_a_speed_that_the_maker_approved(speed, status):
    assert roller("RKU 65", radial_load=100, speed=speed, ratings={"max_speed": 6})["status"] == status


@pytest.mark.parametrize(
    ("designation", "duty", "status"),
    [
        ("RKU 65", {"stroke": 1000, "cycles_per_minute": 60}, "pass"),  # 2 m/s on average, so 4 m/s at the peak
        ("RKU 65", {"stroke": 1010, "cycles_per_minute": 60}, "incomplete"),
        ("RKU 65", {"stroke": 2510, "cycles_per_minute": 60}, "fail"),  # Over 10 m/s
        ("FG 50 90 SW", {"stroke": 1750, "cycles_per_minute": 60, "ratings": {"max_speed": 8}}, "fail"),  # 1485 rpm
    ],
)
def test_the_speed_that_a_duty_implies_is_checked(designation, duty, status):
    assert [reply["status"] for reply in light(designation, **duty)] == [status, status]


def test_a_duty_that_the_speed_cannot_achieve_is_refused():
    for reply in light("RKU 65", stroke=1000, cycles_per_minute=60, speed=1):
        assert "2\u00a0m/s" in refusal(reply, "cycles_per_minute")
    assert roller("RKU 65", radial_load=100, stroke=1000, cycles_per_minute=20, speed=1)["status"] == "pass"


@pytest.mark.parametrize(
    ("designation", "diameter", "lubrication", "limit"),
    [
        ("GC 90", 90, "grease", 900),
        ("GC 90", 90, "oil", 900),
        ("FG 50 90 SW", 90, "grease", 1300),
        ("FG 50 90 SW", 90, "oil", 1300 * 1.3),
        ("FG 50 90 SW", 90, "oil-intermittent", 1300 * 1.5),
        ("FG 50 90 EEM SW", 90, "oil", 1300),  # The gain is for followers without seals.
        ("FGU 75 130", 130, "oil", 1480),
    ],
)
def test_speed_of_rotation(designation, diameter, lubrication, limit):
    for share, status in ((0.999, "pass"), (1.001, "fail")):
        speed = share * limit / 60 * math.pi * diameter / 1000
        for reply in light(designation, speed=speed, lubrication=lubrication):
            assert reply["outputs"]["rpm"] == pytest.approx(share * limit)
            assert checks(reply)["rpm"] == status


@pytest.mark.parametrize(
    ("designation", "inputs", "status"),
    [
        ("RKU 65", {"temperature": 80}, "pass"),
        ("RKU 65", {"temperature": "176 °F"}, "pass"),
        ("RKU 65", {"temperature": 80.1}, "fail"),
        ("RKU 65", {"temperature": -20}, "pass"),
        ("RKU 65", {"temperature": -20.1}, "fail"),
        ("RKU 65", {"temperature": 80, "peak_temperature": 100}, "pass"),
        ("RKU 65", {"temperature": 80, "peak_temperature": 100.1}, "fail"),
        ("RKU 65", {"peak_temperature": 100.1}, "fail"),
        ("RKU 65", {"temperature": 81, "peak_temperature": 90}, "fail"),
        ("RKU 65", {"temperature": 80, "peak_temperature": 20}, "invalid"),
        ("RKU 65 V", {"temperature": 120}, "pass"),
        ("RKU 65 V", {"temperature": 120.1}, "fail"),
        ("RKU 65 V", {"temperature": 100, "peak_temperature": 120.1}, "fail"),
        ("RKU 65", {"temperature": 120, "viton_seals": True}, "pass"),
        ("RKU 115", {"temperature": 120, "viton_seals": True}, "invalid"),
        ("GC 62", {"temperature": 120, "viton_seals": True}, "invalid"),
        ("RKU 65", {"peak_temperature": 70, "ratings": {"max_temperature": 60}}, "fail"),
    ],
)
def test_temperature(designation, inputs, status):
    assert [reply["status"] for reply in light(designation, **inputs)] == [status, status]


def test_what_is_not_checked_is_said():
    reply = roller("RKU 65", radial_load=100)
    assert all(words in stated(reply, "Not checked").lower() for words in ("speed", "temperature", "required life"))
    assert "overload factor" in stated(reply, "Assumed")


def test_stainless_ratings_draw_a_warning():
    for reply in (roller("RKU 65 NX", radial_load=100), roller("RKU 65", radial_load=100, stainless=True)):
        assert "steel" in warnings(reply)


@pytest.mark.parametrize("inputs", [{"overload_factor": 0.99}, {"required_safety": 0.99}, {"reliability": 50}])
def test_a_factor_that_would_flatter_is_refused(inputs):
    assert refusal(roller("RKU 65", radial_load=100, **inputs), next(iter(inputs)))
