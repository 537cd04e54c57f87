"""Every arrangement through a whole cycle: equilibrium, rebuilt from the reported loads, and symmetry."""

import math
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.replies import ask, checks, refusal

G = 9.80665
GRAVITY = {"horizontal": (0, 0, -G), "ceiling": (0, 0, G), "wall": (0, -G, 0), "vertical": (-G, 0, 0)}
SIGNS = {"front": 1, "rear": -1, "left": 1, "right": -1}
WHEELBASE, TRACK = 500, 400
SYSTEMS = {
    "between": ("carriage", {"roller": "RKU 65", "arrangement": "between"}),
    "outside": ("carriage", {"roller": "RKU 65", "arrangement": "outside"}),
    "flat": ("carriage", {"roller": "PK 62 C", "side_roller": "GC 40", "arrangement": "flat"}),
    "floating": ("carriage", {"roller": "RKU 65", "arrangement": "floating"}),
    "slide": ("slide", {"bearing": "LM 40"}),
}

places = {axis: st.integers(-600, 600) for axis in "xyz"} | {"on": st.sampled_from(["out", "back", "both"])}
applications = st.fixed_dictionaries(
    {
        "mounting": st.sampled_from(list(GRAVITY)),
        "masses": st.lists(st.fixed_dictionaries({"mass": st.integers(1, 200), **places}), min_size=1, max_size=3),
        "forces": st.lists(
            st.fixed_dictionaries({f"f{axis}": st.integers(-900, 900) for axis in "xyz"} | places), max_size=2
        ),
        "drive_y": places["y"],
        "drive_z": places["z"],
        "stroke": st.sampled_from([100, 3000]),
        "speed": st.just(1),
        "acceleration": st.integers(1, 9),
        "deceleration": st.integers(1, 9),
    }
)


def size(system, application, **more):
    calculator, own = SYSTEMS[system]
    return ask(calculator, wheelbase=WHEELBASE, track=TRACK, **{**own, **application, **more})


def applied(application, phase):
    """Each force with its point of action, the drive's too."""
    way, stage = phase.lower().split(", ")
    a = {"starting": application["acceleration"], "running": 0, "braking": -application["deceleration"]}[stage]
    gx, gy, gz = GRAVITY[application["mounting"]]
    per_kg = (gx - (a if way == "out" else -a), gy, gz)
    acting = [each for each in application["masses"] + application["forces"] if each["on"] in (way, "both")]
    forces = [
        (
            [each["mass"] * g for g in per_kg] if "mass" in each else [each["fx"], each["fy"], each["fz"]],
            [each["x"], each["y"], each["z"]],
        )
        for each in acting
    ]
    drive = [-sum(force[0] for force, _ in forces), 0, 0]
    return [*forces, (drive, [0, application["drive_y"], application["drive_z"]])]


def reaction(system, position, load, sign):
    """The force of the guide on one bearing, and where. ``sign`` is the direction of its axial load."""
    end, side, *role = position.lower().split()
    sx, sy = SIGNS[end], SIGNS[side]
    x, y = sx * WHEELBASE / 2, sy * TRACK / 2
    if system == "slide":
        return [0, -load["lateral_load"], -load["normal_load"]], [x, y, 0]
    radial, axial = load["radial_load"], sign * load["axial_load"]
    if not role:
        outwards = 1 if system == "between" else -1
        return [0, sy * outwards * radial, axial], [x, y - sy * outwards * 65 / 2, 0]
    if role == ["side"]:
        return [0, sy * radial, 0], [x, y, 0]
    up = 1 if role == ["supporting"] else -1
    return [0, axial, up * radial], [x, y, 0]


def unbalance(forces):
    totals = [sum(force[i] for force, _ in forces) for i in range(3)]
    pairs = ((1, 2), (2, 0), (0, 1))
    moments = [sum(at[i] * force[j] - at[j] * force[i] for force, at in forces) / TRACK for i, j in pairs]
    return math.hypot(*totals, *moments)


@pytest.mark.parametrize("system", SYSTEMS)
@given(applications)
def test_the_bearings_balance_the_load_in_every_phase(system, application):
    outputs = size(system, application)["outputs"]
    bearings = outputs.get("rollers") or outputs["bushings"]
    assert len(bearings) == {"flat": 12, "floating": 8}.get(system, 4)
    corners = sorted({" ".join(each["position"].split()[:2]) for each in bearings})
    for index, phase in enumerate(bearings[0]["phases"]):
        outer = applied(application, phase["phase"])

        def left_over(signs, index=index, outer=outer):
            sign = dict(zip(corners, signs, strict=True))
            inner = [
                reaction(system, b["position"], b["phases"][index], sign[" ".join(b["position"].split()[:2])])
                for b in bearings
            ]
            return unbalance(outer + inner)

        # A reply gives the size of an axial load. Some choice of its direction at each corner must balance.
        assert min(map(left_over, product((1, -1), repeat=4))) < 1e-6


def flipped(application, names):
    def flip(entries):
        return {name: -value if name in names else value for name, value in entries.items()}

    return flip(application) | {rows: list(map(flip, application[rows])) for rows in ("masses", "forces")}


@pytest.mark.parametrize("system", SYSTEMS)
@given(applications)
def test_mirroring_an_axis_changes_no_life(system, application):
    life = size(system, application)["outputs"]["life"]
    mounting = application["mounting"]
    if mounting != "wall":
        other_side = {"fixed_side": "right"} if system == "floating" else {}
        mirrored = size(system, flipped(application, {"y", "fy", "drive_y"}), **other_side)
        assert mirrored["outputs"]["life"] == pytest.approx(life)
    if mounting != "vertical":
        turned = flipped(application, {"x", "fx"})
        for each in turned["masses"] + turned["forces"]:
            each["on"] = {"out": "back", "back": "out", "both": "both"}[each["on"]]
        assert size(system, turned)["outputs"]["life"] == pytest.approx(life)
    upside_down = {"horizontal": "ceiling", "ceiling": "horizontal"}.get(mounting, mounting)
    mirrored = size(system, flipped(application, {"z", "fz", "drive_z"}), mounting=upside_down)
    assert mirrored["outputs"]["life"] == pytest.approx(life)


def test_a_flat_carriage_loads_each_roller_one_way_only():
    # 8000 N at the front axle's left end: 6000 N there, 2000 N beside it and behind it, and 2000 N lifting opposite.
    outputs = size("flat", {"forces": [{"fz": -8000, "x": 250, "y": 200}]}, overload_factor=1)["outputs"]
    loads = {each["position"]: load for each in outputs["rollers"] if (load := each["phases"][0]["radial_load"])}
    assert loads == {
        "Front left supporting": 6000,
        "Front right supporting": 2000,
        "Rear left supporting": 2000,
        "Rear right counter": 2000,
    }
    assert (outputs["life"], outputs["safety_factor"]) == pytest.approx((100 * 8 ** (10 / 3), 22100 / 6000))


def test_the_weaker_floating_roller_decides_the_safety_factor():
    outputs = size("floating", {"forces": [{"fz": -8000}]})["outputs"]
    assert outputs["safety_factor"] == pytest.approx(6850 / 2000)  # RKUL 65


def test_every_kind_of_roller_on_a_carriage_has_its_limits_checked():
    loads = {"forces": [{"fz": -1000, "fy": 100}]}
    assert size("flat", loads, speed=3.5)["status"] == "pass"
    assert checks(size("flat", loads, speed=3.9))["rpm"] == "fail"  # The GC 40 side rollers: 1862 rpm against 1800.
    assert size("flat", loads, side_roller="GCR 40")["status"] == "incomplete"


@pytest.mark.parametrize(
    ("system", "changes", "field"),
    [
        ("flat", {"roller": "RKU 65"}, "roller"),
        ("flat", {"side_roller": "RKUL 65"}, "side_roller"),
        ("floating", {"roller": "PK 62 C"}, "floating_roller"),
        ("floating", {"roller": "PK 62 C", "floating_roller": "PK 62 C"}, "roller"),
        ("floating", {"floating_roller": "RKU 65"}, "floating_roller"),
        ("between", {"side_roller": "PK 62 C"}, "side_roller"),
    ],
)
def test_a_roller_that_does_not_suit_its_place_is_refused(system, changes, field):
    assert refusal(size(system, {"forces": [{"fz": 1}]}, **changes), field)
