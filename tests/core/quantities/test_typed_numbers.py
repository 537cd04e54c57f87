"""Numbers as people type them."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core.quantities.typed_numbers import UnreadableError, read_quantity
from calc_core.quantities.units import FORCE, LENGTH, NUMBER, ROTATION, SPEED, TEMPERATURE
from support.replies import carriage, refusal, roller, warnings


@pytest.mark.parametrize(
    ("text", "dimension", "value"),
    [
        ("1,5", NUMBER, 1.5),
        ("0,125", NUMBER, 0.125),
        ("0.125", NUMBER, 0.125),
        (",5", NUMBER, 0.5),
        ("1 800", NUMBER, 1800),
        ("1\u00a0800", NUMBER, 1800),
        ("1\u202f800,25", NUMBER, 1800.25),
        ("1'800", NUMBER, 1800),
        ("1.800,5", NUMBER, 1800.5),
        ("1,800.5", NUMBER, 1800.5),
        ("1,800,000", NUMBER, 1_800_000),
        ("1.800.000", NUMBER, 1_800_000),
        ("1800,125", NUMBER, 1800.125),
        ("1e3", NUMBER, 1000),
        ("2,5E−2", NUMBER, 0.025),
        ("−300", NUMBER, -300),
        (" +7 ", NUMBER, 7),
        ("3/4 in", LENGTH, 19.05),
        ('1-1/2"', LENGTH, 38.1),
        ("1 1/2 in", LENGTH, 38.1),
        ("1½″", LENGTH, 38.1),
        ("-1-1/2 in", LENGTH, -38.1),
        ("2'", LENGTH, 609.6),
        ("2.5kN", FORCE, 2500),
        ("2.5 KN", FORCE, 2500),
        ("200 lbs", FORCE, 889.6443230521),
        ("40 m/min", SPEED, 2 / 3),
        ("900 1/min", ROTATION, 900),
        ("−40 °F", TEMPERATURE, -40),
        ("176F", TEMPERATURE, 80),
    ],
)
def test_a_spelling_reads_as_meant(text, dimension, value):
    typed = read_quantity(text, dimension)
    assert (typed.value, typed.caution) == (pytest.approx(value, rel=1e-12), "")


@given(st.integers(0, 10**9), st.integers(0, 99), st.sampled_from([",.", ".,", " .", " ,", "'."]))
def test_any_countrys_grouping_reads_as_meant(whole, hundredths, marks):
    text = f"{whole:,}.{hundredths:02}".translate(str.maketrans(",.", marks))
    assert read_quantity(text, NUMBER).value == pytest.approx(whole + hundredths / 100, rel=1e-15)


@pytest.mark.parametrize(
    ("text", "readings"),
    [("1,800", ("1800", "1.8")), ("12,345 kN", ("12345", "12.345")), ("250,000", ("250000", "250"))],
)
def test_a_comma_before_three_digits_is_refused_with_both_readings(text, readings):
    message = refusal(roller("PK 110 C", radial_load=text), "radial_load")
    assert set(readings) <= {word.rstrip(".") for word in message.split()}


def test_a_point_before_three_digits_is_a_decimal_point_with_a_caution():
    reply = roller("PK 110 C", radial_load="1.800")
    assert reply["outputs"]["radial_load"] == 1.8
    assert "1800" in warnings(reply)
    assert "2500" in warnings(carriage("RKU 65", forces=[{"fz": "-2.500"}]))
    assert not warnings(roller("PK 110 C", radial_load=1.825))


NOT_FORCES = [
    *(
        "nan",
        "NaN",
        "inf",
        "-Infinity",
        "∞",
        "1e999",
        "1e308 kN",
        "1e10",
        "-5",
        "",
        "  ",
        "kN",
        "five",
        "0x10",
        "1_000",
    ),
    *("1 80", "1 8000", "1,2,3", "1..5", "1,80.5", "18,00,000", "1e", "--5", "5-", "2+3", "2*3", "3-4", "3 4 kN"),
    *("1/0", "1 3/2", "1/2/3", "1.5/2", "3/4.5", "12 mm", "5 kg", "5 N m", "5 MN", "5 mN", "5k", "5 %", "2 kN 500 N"),
    *("12 000/4", "1 001/2", "2 500/4"),  # Thousands divided, which must not be read as 12 and no quarters.
    *(float("nan"), float("inf"), 10**400, -1, True, None, [5], {"value": 5}),
]


@pytest.mark.parametrize("value", NOT_FORCES, ids=lambda value: ascii(value)[:20])
def test_what_is_no_load_is_refused_at_its_field(value):
    reply = roller("PK 110 C", radial_load=value)
    assert refusal(reply, "radial_load")
    assert (reply["outputs"], reply["checks"]) == ({}, [])


def test_a_wrong_dimension_is_named():
    message = refusal(roller("PK 110 C", radial_load="200 kg"), "radial_load")
    assert all(word in message for word in ("mass", "force", "kgf"))


@given(st.text("0123456789.,'/-+e ½kNin\"", max_size=12))
def test_any_text_is_read_or_refused(text):
    try:
        value = read_quantity(text, LENGTH).value
    except UnreadableError:
        return
    assert abs(value) < float("inf")


def test_an_unknown_name_is_refused_with_the_likely_one():
    assert "axial_load" in refusal(roller("RKU 65", radial_load=1, axial_laod=9000), "axial_laod")
    assert "fz" in refusal(carriage("RKU 65", forces=[{}, {"Fz": 9000}]), "forces[1].Fz")
    assert refusal(roller("RKU 65", radial_load=1, ratings={"limit": 5}), "ratings.limit")


def test_one_reply_names_every_bad_field():
    reply = carriage(
        "RKU 66", track="wide", mounting="floor", masses=[{"mass": 1}, {"x": "1,800"}], stainless="perhaps"
    )
    fields = {error["field"] for error in reply["errors"]}
    assert fields == {"roller", "track", "mounting", "masses[1].mass", "masses[1].x", "stainless"}


def test_the_units_typed_do_not_alter_the_result():
    metric = carriage("RKU 65", wheelbase=406.4, track=304.8, masses=[{"mass": 453.59237, "y": 38.1}], speed=0.508)
    inch = carriage(
        "RKU 65", wheelbase='16"', track="1 ft", masses=[{"mass": "1000 lb", "y": "1½ in"}], speed="100 fpm"
    )
    for name in ("life", "life_hours", "safety_factor", "rpm"):
        assert inch["outputs"][name] == pytest.approx(metric["outputs"][name], rel=1e-12)


@pytest.mark.parametrize(
    ("text", "doubted"), [("0.35", True), ("-2", True), ("0.35 m", False), ("5 mm", False), ("0", False), ("10", False)]
)
def test_a_small_bare_position_may_have_been_meant_as_metres(text, doubted):
    reply = carriage("RKU 65", masses=[{"mass": 50, "z": text}])
    assert ("For metres type" in warnings(reply)) == doubted
