"""The profile-rail calculator, against the makers' rules worked by hand."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from calc_core.loading import shipped_catalogue
from support.replies import advice, ask, needs, refusal, stated, warnings

G = 9.80665
FRAME = {"wheelbase": 300, "track": 200, "load_factor": 1}
ONE = {"rails": 1, "blocks_per_rail": 1, "load_factor": 1}


def size(block="HGH20CA", frame=FRAME, **inputs):
    return ask("profile-rail", block=block, **frame | inputs)


def pushed(block, frame=ONE, **force):
    return size(block, frame, forces=[force])["outputs"]


PLACE = {axis: st.integers(-400, 400) for axis in "xyz"}
FORCE = st.fixed_dictionaries({**PLACE, **{f"f{axis}": st.integers(-900, 900) for axis in "xyz"}})
MASS = st.fixed_dictionaries({**PLACE, "mass": st.integers(1, 90)})
GRAVITY = {"horizontal": (0, 0, -G), "ceiling": (0, 0, G), "wall": (0, -G, 0), "vertical": (-G, 0, 0)}
ARRANGEMENTS = [
    *({"rails": rails, "blocks_per_rail": blocks, "wheelbase": 310} for rails in (1, 2) for blocks in (1, 2)),
    *({"rails": rails, "touching": True} for rails in (1, 2)),
]


def cross(r, f):
    return r[1] * f[2] - r[2] * f[1], r[2] * f[0] - r[0] * f[2], r[0] * f[1] - r[1] * f[0]


@pytest.mark.parametrize("arrangement", ARRANGEMENTS, ids=str)
@given(
    st.sampled_from(["HGH25CA", "MGW12H", "SHS25C", "SSR25XW"]),
    st.sampled_from(list(GRAVITY)),
    st.lists(FORCE, max_size=2),
    MASS,
    st.tuples(st.integers(-200, 200), st.integers(-200, 200)),
)
def test_the_blocks_and_the_drive_balance_any_load(arrangement, block, mounting, forces, mass, drive):
    motion = {"stroke": 400, "speed": 1, "acceleration": 5, "deceleration": 8, "drive_y": drive[0], "drive_z": drive[1]}
    reply = ask(
        "profile-rail", block=block, track=170, mounting=mounting, masses=[mass], forces=forces, **arrangement, **motion
    )
    blocks = reply["outputs"]["blocks"]
    assert len(blocks) == arrangement["rails"] * arrangement.get("blocks_per_rail", 2)
    for index, acceleration in enumerate((5, 0, -8, -5, 0, 8)):
        g = GRAVITY[mounting]
        weight = [mass["mass"] * each for each in (g[0] - acceleration, g[1], g[2])]
        acting = [([mass[axis] for axis in "xyz"], weight)]
        acting += [([each[axis] for axis in "xyz"], [each[f"f{axis}"] for axis in "xyz"]) for each in forces]
        acting.append(((0, *drive), (-sum(force[0] for _, force in acting), 0, 0)))
        couples = []
        for each in blocks:  # What the rail does to the block.
            load = each["phases"][index]
            acting.append(((each["x"], each["y"], 0), (0, -load["lateral_load"], load["radial_load"])))
            couples.append([-1000 * load[f"{name}_moment"] for name in ("roll", "pitch", "yaw")])
        moments = [*(cross(*each) for each in acting), *couples]
        assert [sum(force[axis] for _, force in acting) for axis in range(3)] == pytest.approx([0] * 3, abs=1e-6)
        assert [sum(moment[axis] for moment in moments) for axis in range(3)] == pytest.approx([0] * 3, abs=1e-4)


@pytest.mark.parametrize(
    ("block", "load"), [("HGH20CA", 700), ("EGH20CA", 700), ("SHS20V", 700), ("HSR20R", 700), ("MGN15H", 550)]
)
def test_each_series_combines_radial_and_lateral_load_by_its_own_rule(block, load):
    for force in ({"fz": -400, "fy": 300}, {"fz": 300, "fy": -400}):
        assert pushed(block, **force)["equivalent_load"] == pytest.approx(load)


@pytest.mark.parametrize(
    ("force", "dynamic", "static"),
    [
        ({"fz": -1000}, 1000, 1000),
        ({"fz": 1000}, 1000 / 0.5, 1000 / 0.5),
        ({"fy": 1000}, 1000 / 0.53, 1000 / 0.43),
        ({"fz": 600, "fy": 400}, (600 + 1.155 * 400) / 0.5, (600 + 1.155 * 400) / 0.5),
        ({"fz": -600, "fy": 400}, 600 + 400 * 1.155 / 0.5, 600 + 400 / 0.43),  # No rule: the harder neighbour.
        ({"fx": 1000, "y": 20}, 0.119 * 20_000 / 0.53, 0.119 * 20_000 / 0.43),  # Yaw is a side load.
    ],
)
def test_ssr_carries_less_when_lifted_or_pushed_sideways(force, dynamic, static):
    outputs = pushed("SSR20XW", **force)
    assert outputs["life"] == pytest.approx(50 * (19_600 / dynamic) ** 3)
    assert outputs["safety_factor"] == pytest.approx(23_400 / static)


@pytest.mark.parametrize("block", ["HGH20CA", "MGN9C", "MGW15H", "SHS25C", "HSR35LA", "SSR20XV"])
@pytest.mark.parametrize(
    ("name", "force"), [("roll", {"fz": -1, "y": 1}), ("pitch", {"fz": 1, "x": 1}), ("yaw", {"fy": 1, "x": -1})]
)
def test_a_lone_block_fails_at_its_static_moment(block, name, force):
    rating = shipped_catalogue().by_designation[block].number(f"{name}_moment")

    def at(share):  # A newton on a long arm.
        arm = {key: value * (1000 * rating * share if len(key) == 1 else 1) for key, value in force.items()}
        return size(block, ONE, forces=[arm])

    assert at(1.001)["status"] == "fail"
    assert at(0.5)["outputs"]["safety_factor"] == pytest.approx(2, rel=0.015)


def test_touching_blocks_have_their_own_factors():
    # SHS25C: half the weight, and K_AR2 = 0.019 on the pair's pitch; 0.81 on both ratings.
    load = 500 + 0.019 * 1000 * 150
    for frame in ({"touching": True}, {"wheelbase": 92}):
        outputs = pushed("SHS25C", {"rails": 1, "load_factor": 1, **frame}, fz=-1000, x=150)
        assert outputs["safety_factor"] == pytest.approx(0.81 * 52_400 / load)
        assert outputs["life"] == pytest.approx(50 * (0.81 * 31_700 / load) ** 3)
    assert "contact factor of 0.81" in stated(size(wheelbase=77.5, masses=[{"mass": 9}]), "Assumed")


@pytest.mark.parametrize(
    ("running", "factor"),
    [
        ({}, 1.2),
        ({"speed": 0.25}, 1.2),
        ({"speed": 0.26}, 1.5),
        ({"speed": 1.5}, 2),
        ({"speed": 2.1}, 3.5),
        ({"shock": "light"}, 2),
        ({"shock": "heavy"}, 3.5),
        ({"speed": 0.2, "stroke": 500, "acceleration": 12}, 2),
    ],
)
def test_the_load_factor_is_the_top_of_the_range(running, factor):
    assert size(load_factor=None, masses=[{"mass": 9}], **running)["outputs"]["load_factor"] == factor


@pytest.mark.parametrize(("block", "static", "least"), [("HGH20CA", 36_680, 3), ("SHS20V", 38_400, 2)])
def test_shocks_raise_the_least_static_safety(block, static, least):
    def check(safety, shock):
        reply = size(block, ONE, shock=shock, forces=[{"fz": -static / safety}])
        return next(each["status"] for each in reply["checks"] if each["name"] == "limit_load")

    assert [check(least - 0.1, "none"), check(least - 0.1, "light"), check(least, "light")] == ["pass", "fail", "pass"]


LIGHT = {"masses": [{"mass": 20}]}
MOVING = {**LIGHT, "stroke": 1000, "acceleration": 40}


@pytest.mark.parametrize(
    ("block", "changes", "status", "field"),
    [
        ("HGH20CA", {"speed": 3}, "pass", None),
        ("HGH20CA", {"speed": 3.1}, "incomplete", "ratings.max_speed"),
        ("HGH20CA", {"speed": 3.1, "ratings": {"max_speed": 5}}, "pass", None),
        ("HGH45CA", {"speed": 2.1}, "incomplete", "ratings.max_speed"),
        ("HSR85R", {"speed": 1.2}, "incomplete", "ratings.max_speed"),
        ("HGH20CA", {"speed": 1, "acceleration": 51}, "incomplete", "ratings.max_acceleration"),
        ("HGH20CA", {"temperature": 100}, "pass", None),
        ("HGH20CA", {"temperature": 101}, "fail", None),
        ("HGH20CA", {"temperature": 140, "end_caps": "SE"}, "incomplete", "ratings.temperature_factor"),
        ("HGH20CA", {"temperature": 140, "end_caps": "SE", "ratings": {"temperature_factor": 0.8}}, "pass", None),
        ("HGH20CA", {"temperature": 60, "end_caps": "SE", "lubricator": "E2"}, "fail", None),
        ("HGH20CA", {"temperature": -15}, "incomplete", "ratings.min_temperature"),
        ("SHS20V", {"temperature": 81}, "fail", None),
        ("HGH20CA", {"preload": "ZA"}, "incomplete", "ratings.preload_force"),
        ("HGH20CA2R1600ZBHII", {}, "incomplete", "ratings.preload_force"),
        ("HGH20CA", {"preload": "ZB", "ratings": {"preload_force": 3000}}, "pass", None),
        ("SHS20V", {"preload": "C0"}, "incomplete", "ratings.preload_force"),
        ("SHS20V", {"preload": "c1"}, "pass", None),
        ("MGN15H", {"preload": "Z1"}, "pass", None),
        ("HGH20CA", {"corrosive": True}, "fail", None),
        ("MGN15H", {"corrosive": True}, "incomplete", "material"),
        ("MGN15H", {"corrosive": True, "material": "M"}, "pass", None),
        ("HSR20R2M+1420L-II", {"corrosive": True}, "incomplete", "material"),
        ("HSR20R2M+1420LM-II", {"corrosive": True}, "pass", None),
        ("HGH20CA", {"stroke": 150, "required_life": 100}, "incomplete", None),
        ("MGN9H", {"stroke": 700}, "incomplete", "ratings.max_length"),
        ("SHS20V", {"stroke": 5000}, "pass", None),
        ("HGH20CA2R1360Z0CII", {}, "fail", None),  # 1000 + 300 + 77.5 mm do not fit.
        ("HGH20CA", {"forces": [{"fz": -56_000}]}, "incomplete", "ratings.max_load_share"),
    ],
)
def test_limits(block, changes, status, field):
    reply = size(block, **MOVING | {"speed": 0.5} | changes)
    assert (reply["status"], needs(reply)) == (status, {field} - {None}), advice(reply)


def test_a_preload_that_is_entered_adds_to_the_load():
    reply = size("HGH20CA", ONE, preload="ZA", forces=[{"fz": -1000}], ratings={"preload_force": 1710})
    assert reply["outputs"]["life"] == pytest.approx(50 * 10**3)


def test_friction_deflection_and_mounting_by_hand():
    outputs = size("HGH25CA", forces=[{"fz": -4000}], stroke=500, cycles_per_minute=10)["outputs"]
    assert outputs["friction_force"] == pytest.approx(0.004 * 4000 + 4 * 2 * 1.96)
    assert outputs["deflection"] == pytest.approx(1000 / 520 / 1000)
    assert (outputs["parallelism"], outputs["height_difference"]) == (0.03, 0.13)
    assert outputs["grease_hours"] == pytest.approx(100 / 0.6)
    stiffer = size("HGH25CA", forces=[{"fz": -4000}], preload="ZB", seals="DD")
    assert stiffer["outputs"]["deflection"] == pytest.approx(1000 / 730 / 1000)
    assert (stiffer["outputs"]["seal_drag"], stiffer["outputs"]["parallelism"]) == (pytest.approx(16 * 1.96), 0.02)
    assert any("understated" in note and "2024" in note for note in stiffer["notes"])
    assert size("SHS25C", forces=[{"fz": -4000}])["outputs"]["friction_force"] == pytest.approx(12 + 4 * 10.5)


def test_what_is_not_published_is_not_given():
    reply = size("MGN12H", **LIGHT)
    assert not {"seal_drag", "deflection"} & reply["outputs"].keys()
    assert "seals' drag" in stated(reply, "Not checked")


def test_the_edition_is_named():
    reply = size("HSR25CA", **LIGHT)
    assert reply["outputs"]["edition"] == "THK General Catalog 511RU"
    assert any("earlier edition gives 19" in note for note in reply["notes"])
    assert size(**LIGHT)["outputs"]["edition"] == "HIWIN G99TE20-1808"


def test_a_look_alike_has_none_of_the_originals_ratings():
    head = {"look_alike": True, "forces": [{"fz": -100, "x": 50}]}
    bare = size("MGN12H", ONE, **head, ratings={"dynamic_load": 2000})
    assert (bare["status"], needs(bare)) == ("incomplete", {"ratings.static_load", "ratings.pitch_moment"})
    assert not {"life", "safety_factor", "edition"} & bare["outputs"].keys()
    own = size("MGN12H", ONE, **head, ratings={"dynamic_load": 2000, "static_load": 3000, "pitch_moment": 20})
    assert own["outputs"]["life"] == pytest.approx(50 * (2000 / (100 + 3000 / 20_000 * 5000)) ** 3)
    weak = size("MGN12H", ONE, **head, ratings={"dynamic_load": 2000, "static_load": 3000, "pitch_moment": 4})
    assert (weak["status"], "MGN" in advice(weak)) == ("fail", False)
    assert "overlap" in refusal(size("MGN12H", wheelbase=40, **head), "wheelbase")


def test_a_rating_that_is_entered_does_not_raise_the_moment_that_a_block_takes():
    def safety(**ratings):
        return size("SHS25C", ONE, forces=[{"fz": -1, "x": 283_000}], ratings=ratings)["outputs"]["safety_factor"]

    assert safety(static_load=104_800) == pytest.approx(safety(), rel=1e-3)
    assert safety(pitch_moment=283) == pytest.approx(1, rel=0.015)
    assert "replaces" in warnings(size(**LIGHT, ratings={"static_load": 1e5}))


def test_a_whole_code_says_how_many_rails_and_blocks_there_are():
    def count(code, **more):
        return len(size(code, **LIGHT, **more)["outputs"]["blocks"])

    assert [count("HSR25CA2SS+1500L-II"), count("HSR25CA2SS+1500L"), count("HGH20CA1R1000Z0CII")] == [4, 2, 2]
    assert count("HSR25CA2SS+1500L", rails=2) == 4


@pytest.mark.parametrize(
    ("changes", "field", "words"),
    [
        ({"rails": 3}, "rails", "1 or 2"),
        ({"track": None}, "track", "two rails"),
        ({"wheelbase": None}, "wheelbase", "two blocks"),
        ({"track": 43}, "track", "overlap"),
        ({"wheelbase": 80, "seals": "KK"}, "wheelbase", "87.5"),
        ({"touching": True}, "wheelbase", "77.5"),
        ({"touching": True, "blocks_per_rail": 1}, "touching", "two blocks"),
        ({"preload": "C1"}, "preload", "Z0, ZA and ZB"),
        ({"material": "M"}, "material", "no such option"),
        ({"block": "MGN7C", "seals": "U"}, "seals", "sizes 9, 12 and 15"),
        ({"block": "HGH20CAZAC", "preload": "Z0"}, "preload", "The code has ZA"),
        ({"block": "HGH20CA3R1000Z0C"}, "block", "one or two"),
        ({"block": "HGH20CA1R1000Z0C", "blocks_per_rail": 2}, "blocks_per_rail", "says 1"),
        ({"block": "HGR20R"}, "block", "needs a block"),
        ({"block": None}, "block", "enter its ratings"),
    ],
)
def test_bad_input_is_refused_at_its_field(changes, field, words):
    assert words in refusal(size(**LIGHT | changes), field)


def test_a_block_that_is_too_small_names_one_that_passes():
    duty = {"masses": [{"mass": 800}], "required_life": 100_000}
    larger = size("HGH15CA", **duty)["outputs"]["larger_size"]
    assert (larger, size(larger, **duty)["status"]) == ("HGH20CA", "pass")
