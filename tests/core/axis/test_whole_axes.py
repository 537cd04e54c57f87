"""Guide, drive and motor, chosen together."""

import math
import re

import pytest

from calc_core import calculate
from calc_core.axis.examples import EXAMPLES
from calc_core.engine import evaluate
from calc_core.loading import shipped_catalogue
from support.cases import CASES
from support.replies import advice, ask, needs, order_code, refusal, stated, warnings
from support.whole_axes import whole_axes

CASE = {case["name"]: case["inputs"] for case in CASES if case["id"].startswith("whole-axes")}
MACHINES = CASE | EXAMPLES
LIFT, PRINTER, PLACER = CASE["300 kg lift"], CASE["printer X axis"], CASE["pick and place"]
TABLE = {
    "drive": "any",
    "wheelbase": 200,
    "track": 200,
    "masses": [{"mass": 40, "z": 60}],
    "stroke": 400,
    "speed": 0.2,
    "acceleration": 2,
    "cycles_per_minute": 6,
}
G = 9.80665


def axis(inputs=TABLE, **changes):
    return ask("axis", **inputs | changes)


def design(reply):
    return {part["role"]: part for part in reply["outputs"]["design"]}


def alone(reply, role):
    return calculate(design(reply)[role]["request"])


def to_source(reply):
    return " | ".join(" ".join(line["text"].split()) for line in reply["outputs"]["to_source"])


def assert_can_be_ordered(reply):
    outputs = reply["outputs"]
    for line in outputs["parts"]:
        assert (order_code(line["code"])["status"], line["quantity"] >= 1) == ("pass", True), line
        assert line["maker"]
        assert len(line["description"].split()) > 2
    listed = [order_code(line["code"])["outputs"].get("part") for line in outputs["parts"]]
    assert {outputs["drive"], outputs["motor"]} <= set(listed)
    assert all(line["quantity"] >= 1 for line in outputs["to_source"])


@pytest.mark.parametrize("name", MACHINES)
def test_a_common_machine_gets_a_guide_a_drive_and_a_motor_that_pass_alone(name):
    reply = axis(MACHINES[name])
    assert reply["status"] == "pass"
    assert [alone(reply, role)["status"] for role in ("guide", "drive", "motor")] == ["pass"] * 3
    assert reply["outputs"]["drive"] in design(reply)["drive"]["name"]
    assert_can_be_ordered(reply)


@pytest.mark.parametrize("inputs", whole_axes(40))
def test_each_part_has_the_verdict_and_the_figures_of_its_own_calculator(inputs):
    reply = axis(inputs)
    outputs = reply["outputs"]
    for each in outputs.get("axes", ()):
        statuses = {calculate(each[key])["status"] for key in ("drive_request", "motor_request") if key in each}
        not_made = "endless belt" in each["reason"]  # Alone, the belt's length is the user's affair.
        assert (statuses == {"pass"} and not not_made) == (each["status"] == "pass"), each
        assert bool(each["reason"]) == (each["status"] != "pass")
    assert (reply["status"] == "pass") == any(each["status"] == "pass" for each in outputs.get("axes", ()))
    if reply["status"] == "pass":
        assert_can_be_ordered(reply)
        motor = alone(reply, "motor")["outputs"]
        for figure in ("motor_speed", "peak_torque", "rms_torque", "inertia_ratio"):
            assert outputs[figure] == motor[figure]
        # The drive's thrust is the force along X of the guide's own working, with the drag at most added to it.
        assert abs(outputs["peak_force"] - outputs["drive_force"]) <= outputs["guide_drag"] * (1 + 1e-6)


def test_the_lifts_drag_thrust_and_torque_by_hand():
    reply = axis(LIFT, choice="HGH15CA", drive_choice="WTF50100-2", motor="SGM7A-25A", ratio=10)
    outputs, motor = reply["outputs"], design(reply)["motor"]["request"]["inputs"]
    # Four blocks take the overhang. HIWIN gives 0.004 of their load, and 1.18 N for each of a block's two seals.
    drag = 0.004 * 4 * 300 * (G + 1) * 400 / (2 * 500) + 4 * 2 * 1.18
    assert drag <= outputs["guide_drag"] <= 1.005 * drag
    assert outputs["peak_force"] == pytest.approx(300 * (G + 1) + outputs["guide_drag"])
    assert (motor["lead"], motor["efficiency"], outputs["motor_speed"]) == pytest.approx((100, 0.9 * 0.9, 3000))
    turning = (2.5e-4 + motor["drive_inertia"] / 100, 4e-4 + motor["drive_inertia"] / 100)  # Round the rotor's 3.44e-4.
    thrust_torque = outputs["peak_force"] * 0.1 / (2 * math.pi * 10 * 0.81)
    low, high = (thrust_torque + inertia * 2 * math.pi * 10 / 0.1 for inertia in turning)
    assert low < outputs["peak_torque"] < high


def test_what_a_guides_maker_does_not_publish_is_allowed_for_and_said():
    reply = axis(choice="RKU 55", masses=[{"mass": 100}])
    # The rollers carry the weight along their axes, and are wedged apart by tan 45° of it.
    load = 100 * G * (1 + math.tan(math.radians(45)))
    assert reply["outputs"]["guide_drag"] == pytest.approx(0.01 * load + 4 * 0.1 * 55, rel=0.005)
    assert "friction coefficient of 0.01" in stated(reply, "Assumed")
    entered = axis(choice="RKU 55", masses=[{"mass": 100}], friction=0.05, drag=30)
    assert entered["outputs"]["guide_drag"] == pytest.approx(0.05 * load + 22 + 30, rel=0.008)


def test_a_friction_below_the_makers_is_not_used():
    plain, low = axis(choice="HGH15CA"), axis(choice="HGH15CA", friction=0)
    assert low["outputs"]["guide_drag"] == plain["outputs"]["guide_drag"]
    assert "less than the maker's" in warnings(low)


def test_every_kind_of_guide_gives_its_drag():
    for leader in axis()["outputs"]["technologies"]:
        reply = axis(choice=leader["name"])
        assert (reply["status"], reply["outputs"]["guide_drag"] > 0.001 * 40 * G) == ("pass", True), leader


def test_masses_and_forces_of_one_way_reach_the_drive():
    masses = [{"mass": 10}, {"mass": 30, "on": "back"}]
    reply = axis(mounting="inclined", incline=-30, masses=masses, forces=[{"fx": 70, "on": "back"}])
    # Back is uphill, with 40 kg, and the force pushes out.
    assert reply["outputs"]["peak_force"] == pytest.approx(40 * (G / 2 + 2) + 70 + reply["outputs"]["guide_drag"])


def test_a_lift_gets_a_brake_and_a_catch_and_a_level_axis_neither():
    lift, level = to_source(axis(LIFT)), to_source(axis(PLACER))
    assert (lift.count("brake"), lift.lower().count("catch")) == (1, 1)
    assert not re.search("brake|catch", level.lower())


@pytest.mark.parametrize("name", MACHINES)
def test_no_machine_gets_a_screw_at_its_whirl_limit_or_a_motor_far_too_large(name):
    reply = axis(MACHINES[name])
    drive, motor = alone(reply, "drive")["outputs"], alone(reply, "motor")
    assert drive.get("screw_speed", 0) <= 0.8 * drive.get("whirl_limit", 1)
    used = [check["value"] / check["limit"] for check in motor["checks"] if check.get("relation") == "≤"]
    is_smallest = reply["outputs"]["motor"].startswith("QSH4218")
    assert is_smallest or max(used) > 0.6


def test_a_printer_gets_a_belt_and_a_stepper_with_no_gearbox():
    reply = axis(PRINTER)
    assert [part["description"].split(":")[0] for part in reply["outputs"]["design"][1:]] == [
        "Timing belt",
        "NEMA 17 stepper, direct",
    ]
    assert re.search(r"pulley: GT3 2 mm, \d+ teeth", to_source(reply))


def test_each_technology_is_shown_with_what_stops_it():
    axes = {each["technology"]: each for each in axis(PLACER)["outputs"]["axes"]}
    assert axes.keys() == {"ball-screw", "lead-screw", "belt", "rack", "drive-nut"}
    screw = axes["ball-screw"]  # 3 m/s needs 1800 rpm even of the longest lead, and that screw allows 1340.
    assert (screw["status"], screw["tried"]) == ("fail", 152)
    assert sum(each["drives"] for each in screw["obstacles"]) == 152


@pytest.mark.parametrize("kind", ["ball-screw", "belt"])
def test_one_technology_can_be_asked_for(kind):
    reply = axis(drive=kind)
    assert (reply["status"], [each["technology"] for each in reply["outputs"]["axes"]]) == ("pass", [kind])


def test_a_rack_passes_only_on_the_users_figures():
    asked = axis(drive="rack")
    assert (asked["status"], "rack_force" in needs(asked)) == ("incomplete", True)
    assert "Rack" in to_source(asked)
    statuses = [axis(drive="rack", pinion_diameter=40, rack_force=force)["status"] for force in (50, 2000)]
    assert statuses == ["fail", "pass"]


@pytest.mark.parametrize(
    ("pin", "output", "name"),
    [
        ({"choice": "rku 55"}, "choice", "RKU 55"),
        ({"drive_choice": "sfnu 01605-4"}, "drive", "SFNU01605-4"),
        ({"drive_choice": "ELATECH M AT5 25"}, "drive", "ELATECH M AT5 25"),
        ({"motor": "hg-kn73j"}, "motor", "HG-KN73J"),
        ({"ratio": 4}, "ratio", 4),
    ],
)
def test_a_part_can_be_pinned_and_the_rest_is_chosen_round_it(pin, output, name):
    reply = axis(**pin)
    assert (reply["status"], reply["outputs"][output]) == ("pass", name)
    assert axis()["outputs"][output] != name


@pytest.mark.parametrize(("field", "name"), [("drive_choice", "SFU01204-4"), ("motor", "SGM7J-A5A")])
def test_a_pinned_part_that_will_not_do_fails_and_orders_nothing(field, name):
    reply = axis(LIFT, **{field: name})
    assert (reply["status"], "parts" in reply["outputs"]) == ("fail", False)
    assert name in [part["name"] for part in reply["outputs"]["design"] if part["status"] == "fail"]
    assert (reply["outputs"]["remedies"][0]["input"], field in needs(reply)) == (field, True)


def test_a_pinned_stepper_without_a_curve_is_incomplete_until_one_is_entered():
    light = TABLE | {"masses": [{"mass": 10}], "motor": "QSH5718-76-28-189"}
    assert axis(light)["status"] == "incomplete"
    curve = [{"speed": 30, "torque": 1.5}, {"speed": 900, "torque": 0.8}]
    assert axis(light, motor_curve=curve)["status"] == "pass"


def test_an_unknown_drive_is_refused_and_one_of_another_kind_left_out():
    assert "<b>" in refusal(axis(drive_choice="<b>"), "drive_choice")
    assert "left out" in warnings(axis(drive="belt", drive_choice="SFNU01605-4"))


def test_a_guide_with_less_drag_is_taken_where_the_first_one_is_too_much_for_the_drive():
    # The belt may pull 26 N. By margin the largest guide stands first, and its seals alone drag more than that.
    reply = axis(PRINTER, wheelbase=300, track=300, rank_by="margin", drive_choice="GT3 2 mm 6")
    passing = [each["name"] for each in reply["outputs"]["passing"]]
    assert (reply["status"], passing.index(reply["outputs"]["choice"]) > 0) == ("pass", True)
    for name in passing[: passing.index(reply["outputs"]["choice"])][::9]:
        assert axis(PRINTER, wheelbase=300, track=300, choice=name, drive_choice="GT3 2 mm 6")["status"] != "pass"


def test_an_accuracy_is_met_or_the_axis_does_not_pass():
    reply = axis(accuracy=0.2)
    assert (reply["status"], reply["outputs"]["position_error"] <= 0.2) == ("pass", True)
    assert reply["outputs"]["position_error"] > 0.023 * 400 / 300  # The lead error of the best grade alone.
    assert axis(accuracy=0.01)["status"] != "pass"
    assert axis(accuracy=0.2, drive="belt")["status"] != "pass"


def test_an_accuracy_without_a_drive_is_not_a_pass():
    reply = axis(drive="none", accuracy=0.2)
    assert (reply["status"], needs(reply)) == ("incomplete", {"drive"})


def test_without_a_drive_the_reply_is_of_the_guide_alone():
    reply = axis(drive=None)
    assert reply == axis(drive="none")
    assert not {"drive", "motor", "axes", "design"} & reply["outputs"].keys()
    assert "the drive" in stated(reply, "Not checked")
    assert "not used" in warnings(axis(drive=None, motor="HG-KN73J"))


def test_when_no_drive_passes_the_least_change_does():
    fast = LIFT | {"speed": 1.6, "acceleration": 2, "required_years": None, "drive": "any"}
    reply = axis(fast)
    best = reply["outputs"]["remedies"][0]
    assert (reply["status"] != "pass", "The least change that helps" in advice(reply)) == (True, True)
    change = (
        {"masses": [{"mass": best["value"], "z": 400}]} if best["input"] == "masses" else {best["input"]: best["value"]}
    )
    assert axis(fast, **change)["status"] == "pass"


def test_with_no_guide_there_is_no_drive():
    reply = axis(masses=[{"mass": 400_000}])
    assert (reply["status"] != "pass", "drive" in reply["outputs"]) == (True, False)


def rail_in_sketch(inputs):
    """The width and the height on the page of the first thing that is drawn of the machine."""
    sketch = evaluate({"calculator": "axis", "inputs": inputs}, shipped_catalogue())[1].sketches[0]()
    corners = re.search(r'points="([^"]*)" class="(?:body|ghost)"', sketch)[1].split()
    xs, ys = zip(*(map(float, corner.split(",")) for corner in corners), strict=True)
    return max(xs) - min(xs), max(ys) - min(ys), sketch


def test_a_lift_stands_upright_in_the_sketch_with_its_overhang_dimensioned():
    width, height, sketch = rail_in_sketch(LIFT)
    assert height > 10 * width
    assert {"motor", "400\u00a0mm", "2500\u00a0mm", "300\u00a0kg"} <= set(re.findall(r"motor|\d+\u00a0\w+", sketch))
    width, height, _ = rail_in_sketch(TABLE)
    assert width > 10 * height


def test_a_pinned_order_code_must_be_long_enough():
    short, long = (axis(drive_choice=f"WTF2040-2 ZZ +{length}L C7 T") for length in (500, 1000))
    assert (short["status"], "Shorten the stroke" in advice(short)) == ("fail", True)
    assert (long["status"], "Only the size" in warnings(long)) == ("pass", True)


@pytest.mark.parametrize(
    ("entry", "field"),
    [
        ({"coupling": {"rated_torque": 0.001}}, "coupling.rated_torque"),
        ({"coupling": {"max_bore": 2}, "drive": "ball-screw"}, "coupling.max_bore"),
        ({"gearbox": {"max_speed": 10}}, "gearbox.max_speed"),
        ({"mounting": "vertical", "brake_torque": 0.0001}, "brake_torque"),
        ({"temperature": 50}, "temperature"),
    ],
)
def test_what_stops_every_train_is_named(entry, field):
    reply = axis(**entry)
    assert reply["status"] != "pass"
    assert field in [each["input"] for each in reply["outputs"]["remedies"]]


def test_in_the_heat_the_axis_shown_has_no_other_doubt():
    hot = axis(temperature=50)
    assert hot["outputs"]["motor"] == axis()["outputs"]["motor"]
    assert {check["title"] for check in hot["checks"][1:] if check["status"] != "pass"} == {"Temperature"}


def test_a_screws_coupling_has_a_bore_that_its_bearings_lock_nut_passes_over():
    text = to_source(axis(drive_choice="SFNU02005-4"))
    bearing, seat = (
        float(re.search(pattern, text)[1]) for pattern in (r"bearing of (\d+) mm", r"drive's (\d+) mm shaft")
    )
    assert (bearing, seat) == (15, 12)


def test_a_motor_that_is_too_weak_is_not_shown_geared_beyond_its_speed():
    reply = axis(LIFT, motor="SGM7J-A5A")
    assert (reply["status"], reply["outputs"]["motor_speed"] <= 6000) == ("fail", True)


def test_a_motors_missing_curve_is_asked_for_only_once_it_is_pinned():
    heavy = TABLE | {"motor_type": "stepper", "ratio": 1, "masses": [{"mass": 300}], "drive": "ball-screw"}
    free = axis(heavy)
    assert (free["status"], "motor" in needs(free), "motor_curve" in needs(free)) == ("incomplete", True, False)
    assert "motor_curve" in needs(axis(heavy, motor=free["outputs"]["motor"]))
