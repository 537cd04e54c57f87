"""The motion is completed and refused in the same way by every calculator that has one."""

import pytest

from support.replies import FRAME, ask, refusal, stated

MASS = {"masses": [{"mass": 1}], **FRAME}
BASES = {
    "roller": {"roller": "RKU 65", "radial_load": 100},
    "carriage": {"roller": "RKU 65", **MASS},
    "bushing": {"bearing": "LM 40-OP", "load": 10},
    "slide": {"bearing": "LM 40-OP", **MASS},
}


@pytest.mark.parametrize("name", BASES)
@pytest.mark.parametrize(
    ("motion", "speed", "acceleration", "words"),
    [
        ({"stroke": 500, "speed": 1}, 1, 2, "acceleration of 2 m/s²"),  # v²/s
        ({"stroke": 500, "cycles_per_minute": 30}, 1, 2, "top speed of 1 m/s"),  # 2·s/t and 4·s/t², with t = 1 s
        ({"stroke": 500, "cycles_per_minute": 30, "speed": 0.75}, 0.75, 2.25, "2.25 m/s²"),  # A third each
        ({"stroke": 500, "cycles_per_minute": 30, "speed": 2}, 2, 8, "acceleration of 8 m/s²"),
        ({"stroke": 500, "speed": 2, "acceleration": 2}, 1, 2, "too short to reach"),  # √(a·s)
    ],
)
def test_what_the_other_inputs_force_is_used_and_stated(name, motion, speed, acceleration, words):
    reply = ask(name, **BASES[name], **motion)
    outputs = reply["outputs"]
    assert (outputs["peak_speed"], outputs["peak_acceleration"]) == pytest.approx((speed, acceleration))
    assert words in stated(reply, "Assumed")


@pytest.mark.parametrize(
    ("name", "inputs"),
    [
        *((name, base | {"acceleration": 1}) for name, base in BASES.items()),
        ("axis", MASS | {"acceleration": 1}),
        ("drive-nut", {"nut": "RS4-35-4", "mass": 1, "acceleration_time": 1}),
    ],
)
def test_a_rate_that_the_motion_cannot_make_is_refused_alike(name, inputs):
    # One way takes s/v + v/a = 2 s.
    made, missed = (ask(name, **inputs, stroke=1000, speed=1, cycles_per_minute=rate) for rate in (15, 15.1))
    assert made["status"] != "invalid"
    assert "4\u00a0s" in refusal(missed, "cycles_per_minute")


@pytest.mark.parametrize("name", ["carriage", "slide"])
def test_with_no_motion_inertia_is_named_as_not_checked(name):
    assert "inertia" in stated(ask(name, **BASES[name]), "Not checked")
    assert "inertia" not in stated(ask(name, **BASES[name], stroke=500, speed=1), "Not checked")
