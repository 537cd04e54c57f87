"""The loads on a carriage's rollers, against a free-body diagram and the maker's three printed diagrams."""

import itertools
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from support.replies import carriage, checks, refusal

G = 9.80665
GRAVITY = {"horizontal": (0, 0, -G), "ceiling": (0, 0, G), "wall": (0, -G, 0), "vertical": (-G, 0, 0)}
CORNERS = {"Front left": (1, 1), "Front right": (1, -1), "Rear left": (-1, 1), "Rear right": (-1, -1)}
# As printed: half the groove angle, and what the contact distance differs from the track by.
ROLLERS = {"RKU 65": (45, 65), "RKY 52": (40, 52), "BL 252": (45, 2 * 85)}


def tenths(low, high):
    return st.integers(low * 10, high * 10).map(lambda number: number / 10)


PLACE = dict.fromkeys("xyz", tenths(-900, 900))
WAY = {"on": st.sampled_from(["both", "out", "back"])}
FORCES = st.lists(
    st.fixed_dictionaries(dict.fromkeys(["fx", "fy", "fz"], tenths(-5000, 5000)) | PLACE | WAY), max_size=3
)
MASSES = st.lists(st.fixed_dictionaries({"mass": tenths(0, 400)} | PLACE | WAY), max_size=2)
FRAMES = st.fixed_dictionaries(
    {
        "designation": st.sampled_from(list(ROLLERS)),
        "arrangement": st.sampled_from(["between", "outside"]),
        "wheelbase": tenths(100, 1500),
        "track": tenths(200, 1500),
    }
)
MOUNTINGS = st.one_of(
    st.fixed_dictionaries({"mounting": st.sampled_from(list(GRAVITY))}),
    st.fixed_dictionaries({"mounting": st.just("inclined"), "incline": tenths(-90, 90)}),
)
MOTIONS = st.fixed_dictionaries(
    {"stroke": tenths(50, 5000), "speed": tenths(1, 4), "acceleration": tenths(1, 20), "deceleration": tenths(1, 20)}
)


def geometry(frame):
    """tan α and the contact distance."""
    angle, size = ROLLERS[frame["designation"]]
    return math.tan(math.radians(angle)), frame["track"] + (-size if frame["arrangement"] == "between" else size)


def wrench(loads):
    """The total force, and the total moment about the origin, of (point, force) pairs."""
    rows = [(fx, fy, fz, y * fz - z * fy, z * fx - x * fz, x * fy - y * fx) for (x, y, z), (fx, fy, fz) in loads]
    return [math.fsum(row[axis] for row in rows) for axis in range(6)]


def applied(inputs, phase):
    """Everything that acts on the carriage but the rollers, in a phase such as "Back, braking"."""
    way, _, stage = phase.lower().partition(", ")
    gain = {"starting": inputs.get("acceleration"), "braking": -inputs.get("deceleration", 0)}.get(stage, 0)
    acceleration = -gain if way == "back" else gain
    slope = math.radians(inputs.get("incline", 0))
    gx, gy, gz = GRAVITY.get(inputs["mounting"], (-G * math.sin(slope), 0, -G * math.cos(slope)))
    pulls = [(row, (row["fx"], row["fy"], row["fz"])) for row in inputs["forces"]]
    pulls += [(row, tuple(row["mass"] * g for g in (gx - acceleration, gy, gz))) for row in inputs["masses"]]
    loads = [((row["x"], row["y"], row["z"]), force) for row, force in pulls if row["on"] in ("both", way)]
    return [*loads, ((0, inputs["drive_y"], inputs["drive_z"]), (-wrench(loads)[0], 0, 0))]


def phases(reply):
    """For each phase, each corner's radial and axial load."""
    found = {}
    for roller in reply["outputs"]["rollers"]:
        for load in roller["phases"]:
            corner = CORNERS[roller["position"]]
            found.setdefault(load["phase"], {})[corner] = (load["radial_load"], load["axial_load"])
    return found


def imbalance(frame, loads, rollers):
    """What is left over, in N. Axial loads are reported as sizes, so each may point either way."""
    _, distance = geometry(frame)
    outwards = 1 if frame["arrangement"] == "between" else -1  # A rail can only push.
    left = []
    for signs in itertools.product((1, -1), repeat=4):
        reactions = [
            ((sx * frame["wheelbase"] / 2, sy * distance / 2, 0), (0, outwards * sy * radial, sign * axial))
            for sign, ((sx, sy), (radial, axial)) in zip(signs, rollers.items(), strict=True)
        ]
        total = wrench([*loads, *reactions])
        # Equal rollers under a rigid plate: no two diagonals work against each other.
        twist = sum(math.copysign(1, x * y) * force[2] for (x, y, _), force in reactions)
        left.append(max(*map(abs, total[:3]), *(abs(moment) / 1000 for moment in total[3:]), abs(twist)))
    return min(left)


@given(FRAMES, MOUNTINGS, st.one_of(st.just({}), MOTIONS), FORCES, MASSES, tenths(-500, 500), tenths(-500, 500))
def test_the_rollers_balance_any_load(frame, mounting, motion, forces, masses, drive_y, drive_z):
    inputs = {**frame, **mounting, **motion, "forces": forces, "masses": masses, "drive_y": drive_y, "drive_z": drive_z}
    reply = carriage(**inputs)
    slope, distance = geometry(frame)
    assert reply["outputs"]["contact_distance"] == pytest.approx(distance)
    for phase, rollers in phases(reply).items():
        assert imbalance(frame, applied(inputs, phase), rollers) < 1e-6, phase
        for end in (1, -1):
            radials, axials = zip(rollers[end, 1], rollers[end, -1], strict=True)
            assert min(radials) == pytest.approx(max(axials) * slope, abs=1e-6), "the groove holds, with no preload"
    every = [load for rollers in phases(reply).values() for load in rollers.values()]
    assert reply["outputs"]["radial_load"] == max(radial for radial, _ in every)
    assert reply["outputs"]["axial_load"] == max(axial for _, axial in every)


@given(FRAMES, tenths(-5000, 5000), tenths(-5000, 5000), tenths(-900, 900), tenths(-900, 900))
def test_flat_rollers_balance_any_load_in_their_plane(frame, fx, fy, x, y):
    reply = carriage(**frame | {"designation": "PK 62 C"}, forces=[{"fx": fx, "fy": fy, "x": x, "y": y}])
    (rollers,) = phases(reply).values()
    assert imbalance(frame, [((x, y, 0), (fx, fy, 0)), ((0, 0, 0), (-fx, 0, 0))], rollers) < 1e-6
    assert "axial_load" not in checks(reply)


@pytest.mark.parametrize("designation", ["PK 62 C", "GC 62", "RKUL 65"])
@pytest.mark.parametrize("force", [{"fz": 1}, {"fy": 100, "z": 1}, {"fx": 100, "z": 1}])
def test_flat_and_floating_rollers_fail_on_any_load_out_of_their_plane(designation, force):
    reply = carriage(designation, forces=[force])
    assert (reply["status"], checks(reply)["axial_load"]) == ("fail", "fail")


def assert_peaks(reply, radial, axial):
    assert reply["outputs"]["radial_load"] == pytest.approx(radial, rel=1e-12, abs=1e-9)
    assert reply["outputs"]["axial_load"] == pytest.approx(axial, rel=1e-12, abs=1e-9)


# The diagrams print sizes, so each holds for a force and for levers of either sign.
FORCE, LEVER = tenths(-9000, 9000), tenths(-900, 900)


@given(FRAMES, FORCE, LEVER, LEVER, LEVER)
def test_diagram_a_force_along_y(frame, force, x, y, z):
    (slope, lc), lx, size = geometry(frame), frame["wheelbase"], abs(force)
    reply = carriage(**frame, forces=[{"fy": force, "x": x, "y": y, "z": z}])
    radial = size * (lx + 2 * abs(x)) / (2 * lx) + size * abs(z) * slope / (2 * lc)
    assert_peaks(reply, radial, size * abs(z) / (2 * lc))


@given(FRAMES, FORCE, LEVER, LEVER, LEVER)
def test_diagram_b_force_along_z(frame, force, x, y, z):
    (slope, lc), lx, size = geometry(frame), frame["wheelbase"], abs(force)
    reply = carriage(**frame, forces=[{"fz": force, "x": x, "y": y, "z": z}])
    axial = size / 4 + size * abs(x) / (2 * lx) + size * abs(y) / (2 * lc)
    assert_peaks(reply, axial * slope, axial)


@given(FRAMES, FORCE, LEVER, LEVER, LEVER, LEVER, LEVER)
def test_diagram_c_force_along_x(frame, force, x, y1, z1, y2, z2):
    (slope, _), lx, size = geometry(frame), frame["wheelbase"], abs(force)
    reply = carriage(**frame, forces=[{"fx": force, "x": x, "y": y1, "z": z1}], drive_y=y2, drive_z=z2)
    dy, dz = abs(y2 - y1), abs(z2 - z1)
    assert_peaks(reply, size / lx * (dz * slope / 2 + dy), size * dz / (2 * lx))


@given(FRAMES, MOTIONS, FORCES, MASSES)
def test_life_is_that_of_the_worst_roller_and_safety_that_of_the_worst_moment(frame, motion, forces, masses):
    """RKU 65: Cw 48000, Fr 17000, Fa 6900, X 1, Y 3.7, α 45°. Life by Miner's rule, safety by the printed Fk."""
    reply = carriage(**frame | {"designation": "RKU 65"}, **motion, forces=forces, masses=masses, overload_factor=1.3)
    stroke, a, b = motion["stroke"] / 1000, motion["acceleration"], motion["deceleration"]
    starting, braking = motion["speed"] ** 2 / (2 * a), motion["speed"] ** 2 / (2 * b)
    if starting + braking > stroke:
        starting, braking = stroke * b / (a + b), stroke * a / (a + b)
    lengths = {"starting": starting, "running": stroke - starting - braking, "braking": braking}
    share = {name: lengths[name.partition(", ")[2]] / (2 * stroke) for name in phases(reply)}
    assert sum(share.values()) == pytest.approx(1)

    damage, safeties = dict.fromkeys(CORNERS.values(), 0), []
    for phase, rollers in phases(reply).items():
        for corner, (radial, axial) in rollers.items():
            damage[corner] += share[phase] * (1.3 * (radial + 3.7 * axial) / 48000) ** (10 / 3) / 100
            if radial:
                k = axial / radial
                safeties.append(17000 * 6900 / (k * 17000 + (1 - k) * 6900) / radial)
    outputs = reply["outputs"]
    assert outputs["life"] == (pytest.approx(1 / max(damage.values())) if safeties else None)
    assert outputs["safety_factor"] == (pytest.approx(min(safeties)) if safeties else None)
    assert checks(reply)["limit_load"] == ("pass" if min(safeties, default=2) > 1 else "fail")


@pytest.mark.parametrize(
    ("inputs", "field"),
    [
        ({"designation": "RKU 65", "track": 65}, "track"),
        ({"designation": "RKU 65", "wheelbase": 65}, "wheelbase"),
        ({"designation": "BL 252", "track": 170}, "track"),
        ({"designation": "RKU 65", "incline": 30}, "incline"),
        ({"designation": "RKU 65", "mounting": "inclined"}, "incline"),
        ({"designation": "RKU 65", "stroke": 500, "speed": 1, "deceleration": 5}, "acceleration"),
        ({"designation": "RKU 65", "stroke": 500, "acceleration": 5}, "speed"),
        ({"designation": "RKU 65", "speed": 1, "acceleration": 5}, "stroke"),
        # Taken as given, it would lengthen the lever from 235 mm to 298 mm and so lower the loads.
        ({"designation": "RKU 65", "ratings": {"contact_offset": 1}}, "ratings.contact_offset"),
    ],
)
def test_a_carriage_that_cannot_be_is_refused(inputs, field):
    assert refusal(carriage(**inputs, masses=[{"mass": 10}]), field)
