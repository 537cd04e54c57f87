"""Shafts, against Nook's table and a finite-element beam."""

import math

import pytest

from calc_core.mechanics.shaft_supports import SUPPORTS
from support.replies import ask, checks, refusal

MODULUS = 206842.7  # 30·10⁶ psi
NODES = 41


def solve(ends, loads):
    """Deflections and slopes of a beam of unit length and stiffness, from nodal forces and moments."""
    h, size = 1 / (NODES - 1), 2 * NODES
    element = [[12, 6 * h, -12, 6 * h], [6 * h, 4 * h * h, -6 * h, 2 * h * h]]
    element += [[-12, -6 * h, 12, -6 * h], [6 * h, 2 * h * h, -6 * h, 4 * h * h]]
    rows = [[0.0] * size + [loads.get(i, 0)] for i in range(size)]
    for first in range(0, size - 2, 2):
        for i in range(4):
            for j in range(4):
                rows[first + i][first + j] += element[i][j] / h**3
    for held in [0, size - 2, *{"simple": [], "fixed-simple": [1], "fixed": [1, size - 1]}[ends]]:
        rows[held] = [float(j == held) for j in range(size + 1)]
    for i in range(size):
        for below in rows[i + 1 : i + 4]:
            factor = below[i] / rows[i][i]
            below[:] = [a - factor * b for a, b in zip(below, rows[i], strict=True)]
    u = [0.0] * size
    for i in reversed(range(size)):
        u[i] = (rows[i][-1] - sum(rows[i][j] * u[j] for j in range(i + 1, size))) / rows[i][i]
    return u[::2], u[1::2]


def under_weight(ends):
    h = 1 / (NODES - 1)
    return solve(ends, {2 * i: h for i in range(NODES)} | {1: h * h / 12, 2 * NODES - 1: -h * h / 12})


@pytest.mark.parametrize("ends", SUPPORTS)
def test_a_moment_on_a_lone_bushing_bends_its_shaft(ends):
    lines = [solve(ends, {2 * i + 1: 1}) for i in range(NODES)]
    deepest, steepest = (max(abs(each) for line in lines for each in line[index]) for index in (0, 1))
    stiffness, twist = MODULUS * math.pi * 20**4 / 64, [{"fx": 100, "z": 80}, {"fx": -100}]  # 4 N·m on each shaft
    slide = {"bearing": "LM20L", "blocks_per_rail": 1, "track": 100, "mounting": "vertical", "forces": twist}
    outputs = ask("slide", **slide, span=500, ends=ends)["outputs"]
    assert outputs["deflection"] == pytest.approx(deepest * 4000 * 500**2 / stiffness, rel=5e-3)
    assert outputs["slope"] == pytest.approx(math.degrees(steepest * 4000 * 500 / stiffness), rel=5e-3)
    assert outputs["stress"] == pytest.approx(4000 * 32 / (math.pi * 20**3))


def shaft(**changes):
    return ask("shaft", **{"diameter": 20, "span": 1000, "load": 100, **changes})


@pytest.mark.parametrize("ends", SUPPORTS)
@pytest.mark.parametrize("bore", [0, 14])
def test_deflection_and_slope_under_a_travelling_load_and_own_weight(ends, bore):
    stiffness = MODULUS * math.pi * (20**4 - bore**4) / 64
    weight = 7.85e-6 * 9.80665 * math.pi * (20**2 - bore**2) / 4 * 1000
    sag, tilt = under_weight(ends)
    lines = [solve(ends, {2 * i: 1}) for i in range(NODES)]
    deflection = max(100 * y + weight * own for line, _ in lines for y, own in zip(line, sag, strict=True))
    slope = max(abs(100 * slopes[i] + weight * tilt[i]) for i, (_, slopes) in enumerate(lines))
    outputs = shaft(ends=ends, bore=bore)["outputs"]
    assert outputs["deflection"] == pytest.approx(deflection * 1000**3 / stiffness, rel=2e-3)
    assert outputs["slope"] == pytest.approx(math.degrees(slope * 1000**2 / stiffness), rel=5e-3)
    steepest = max(abs(each) for _, slopes in lines for each in slopes), max(map(abs, tilt))
    assert SUPPORTS[ends].steepest == pytest.approx(steepest, rel=5e-3)


@pytest.mark.parametrize(
    ("inches", "simple", "fixed"), [(0.25, 3620, 905), (0.5, 226, 56.6), (1, 14.1, 3.54), (1.5, 2.79, 0.698)]
)
def test_nooks_table_of_n(inches, simple, fixed):
    for ends, printed in (("simple", simple), ("fixed", fixed)):
        reply = shaft(diameter=f"{inches} in", span="10 in", load="1 lbf", ends=ends, self_weight=False)
        assert reply["outputs"]["deflection"] / 25.4 == pytest.approx(printed * 1e-9 * 10**3, rel=4e-3)


def test_the_limit_is_held_against_the_real_slope_and_not_nooks_figure():
    reply = shaft(load=550, self_weight=False)
    outputs = reply["outputs"]
    assert outputs["slope"] == pytest.approx(1.54 * outputs["misalignment"], rel=2e-3)
    assert outputs["misalignment"] < 0.5 < outputs["slope"]
    assert reply["status"] == "fail"


def test_bending_stress():
    assert shaft(self_weight=False)["outputs"]["stress"] == pytest.approx(100 * 1000 / 4 / (math.pi * 20**3 / 32))
    assert checks(shaft(max_stress="30 MPa"))["stress"] == "fail"


def test_a_tube_whips_later_than_a_bar():
    assert shaft(bore=15)["outputs"]["critical_speed"] == pytest.approx(1.225e8 * 25 / 1000**2)


@pytest.mark.parametrize("more", [{}, {"bore": 12}, {"max_deflection": 0.1}, {"ends": "fixed", "load": 5000}])
def test_the_least_diameter_passes_and_a_thinner_one_does_not(more):
    least = shaft(**more)["outputs"]["min_diameter"]
    assert shaft(**more, diameter=least)["status"] == "pass"
    assert shaft(**more, diameter=least - 0.011)["status"] in ("fail", "incomplete")  # The latter for stress.


def test_the_smallest_listed_size():
    # 0.03208·P·l²/(E·I) ≤ ½° needs 21.8 mm.
    outputs = shaft(shaft="HG alloy", load=625, self_weight=False)["outputs"]
    assert (outputs["min_diameter"], outputs["size"]) == (pytest.approx(21.8, abs=0.05), "1 in")


def test_a_bore_as_wide_as_the_shaft_is_refused():
    assert refusal(shaft(bore=20), "bore")


def test_a_diameter_that_the_shafting_is_not_made_in_fails():
    assert [shaft(shaft="HG stainless", diameter=size)["status"] for size in ("2 in", "3 in")] == ["pass", "fail"]
